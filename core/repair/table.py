"""A whole beat table with its gaps filled and its artifacts replaced."""

from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import accumulate, islice

import numpy as np

from ..live.beat import GAP_TOLERANCE_MS, LONG_GAP_MS, ScoredBeat, Status
from .fill import fill
from .hole import CONTEXT_BEATS


@dataclass(frozen=True, slots=True)
class _Damage:
    """Time that no trusted interval covers, and the rows that lie in it."""

    start_ms: float
    end_ms: float
    rows: list[ScoredBeat]


def repaired(rows: Iterable[ScoredBeat], method: str) -> Iterator[ScoredBeat]:
    """Normal rows pass unchanged, and so does whatever cannot be filled.

    A beat without an interval keeps its time, and becomes the last filled row of the gap that it ends.
    """
    before_ms: deque[float] = deque(maxlen=CONTEXT_BEATS)
    for piece, coming in _with_lookahead(_pieces(rows)):
        if isinstance(piece, ScoredBeat):
            before_ms.append(piece.rr_ms or 0)
            yield piece
            continue
        length_ms = piece.end_ms - piece.start_ms
        after_ms = list(_until_damage(coming))
        filled_ms = fill(before_ms, after_ms, length_ms, method)
        if length_ms > LONG_GAP_MS:
            before_ms.clear()
        if not filled_ms:
            yield from piece.rows
            continue
        # Filled beats keep the wave's phase for the next hole, but must not widen what counts as plausible.
        known_ms = [*before_ms, *after_ms]
        before_ms.extend(np.clip(filled_ms, min(known_ms), max(known_ms)).tolist())
        yield from _filled_rows(piece, filled_ms)


def _pieces(rows: Iterable[ScoredBeat]) -> Iterator[ScoredBeat | _Damage]:
    """The rows with a trusted interval, and the damage between them."""
    held: list[ScoredBeat] = []
    sound_ms = last_ms = None  # where the damage, if any, begins; and the time of the latest row
    for row in rows:
        start_ms = row.t_ms - (row.rr_ms or 0)
        if sound_ms is None or last_ms is None:
            sound_ms = last_ms = start_ms
        if start_ms - last_ms > LONG_GAP_MS:
            # Artifacts beside a long gap are repaired without it, like those at the ends of a recording.
            if held:
                yield _Damage(sound_ms, last_ms, held)
            yield _Damage(last_ms, start_ms, [])
            held, sound_ms = [], start_ms
        last_ms = row.t_ms
        if row.rr_ms is None:
            yield _Damage(sound_ms, row.t_ms, [*held, row])
        elif row.status is Status.ARTIFACT:
            held.append(row)
            continue
        else:
            if held or start_ms - sound_ms > GAP_TOLERANCE_MS:
                yield _Damage(sound_ms, start_ms, held)
            yield row
        held, sound_ms = [], row.t_ms
    if held and sound_ms is not None:
        yield _Damage(sound_ms, held[-1].t_ms, held)


def _with_lookahead(
    pieces: Iterator[ScoredBeat | _Damage],
) -> Iterator[tuple[ScoredBeat | _Damage, Iterable[ScoredBeat | _Damage]]]:
    """Each piece with those that follow it, without holding a whole recording."""
    coming = deque(islice(pieces, CONTEXT_BEATS))
    while coming:
        coming.extend(islice(pieces, 1))
        yield coming.popleft(), coming


def _until_damage(pieces: Iterable[ScoredBeat | _Damage]) -> Iterator[float]:
    for piece in pieces:
        if isinstance(piece, _Damage):
            return
        yield piece.rr_ms or 0


def _filled_rows(damage: _Damage, filled_ms: list[float]) -> Iterator[ScoredBeat]:
    times_ms = [*(damage.start_ms + elapsed_ms for elapsed_ms in accumulate(filled_ms[:-1])), damage.end_ms]
    for t_ms, rr_ms in zip(times_ms, filled_ms, strict=True):
        yield ScoredBeat(t_ms, rr_ms, Status.FILLED, None, None)
