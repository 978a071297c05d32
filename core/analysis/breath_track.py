"""A recording's breaths, breath level and guide, worked out by range and only when asked for."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from ..breathing.breath import Breath, BreathOrigin
from ..breathing.phase import may_be_late
from ..breathing.tracker import BreathTracker, arrivals
from ..recording import Floats, PacerChange, Recording
from ..training.pacer import Pacer
from .scored import ScoredSeries
from .selection import Span

LONGEST_MS = 7_200_000  # the tracker takes several times as long as all other measures together
BLOCK_MS, RUN_IN_MS = 600_000, 120_000  # of a longer recording; the tracker forgets within two minutes


@dataclass(frozen=True, eq=False)
class BreathTrack:
    """What the tracker gave over a stretch of time."""

    breaths: Sequence[Breath]
    t_ms: Floats
    levels: Floats
    """From 0, breathed out, to 1; NaN where unknown."""
    measured: Floats
    """1 where the level was measured, and 0 where it was estimated."""

    def where_trusted(self) -> "BreathTrack":
        """Return the track without the estimated levels that lie in no trusted breath."""
        trusted = self.measured == 1
        for each in self.breaths:
            if each.rate_per_min:
                trusted[
                    slice(*self.t_ms.searchsorted((each.t_ms - 60_000 / each.rate_per_min, each.t_ms)))
                ] = True
        return replace(self, levels=np.where(trusted, self.levels, np.nan))


class RecordedBreaths:
    """Runs the live tracker over a recording: in one pass, or over a long one in the blocks that are read."""

    def __init__(self, recording: Recording, whole: ScoredSeries, raw: bool = False) -> None:
        self._recording, self._whole, self._raw = recording, whole, raw
        self._blocks: dict[Span, BreathTrack] = {}

    def within(self, spans_ms: Iterable[Span]) -> BreathTrack:
        """Return a track that covers at least these spans."""
        blocks = [(-math.inf, math.inf)]
        if self._whole.beats.duration_ms > LONGEST_MS:
            numbers = {n for a, b in spans_ms for n in range(int(a // BLOCK_MS), int(b // BLOCK_MS) + 1)}
            blocks = [(n * BLOCK_MS, (n + 1) * BLOCK_MS) for n in sorted(numbers) or [0]]
        for block in blocks:
            if block not in self._blocks:
                self._blocks[block] = self._track(*block)
        tracks = [self._blocks[block] for block in blocks]
        columns = zip(*((each.t_ms, each.levels, each.measured) for each in tracks), strict=True)
        return BreathTrack([b for each in tracks for b in each.breaths], *map(np.concatenate, columns))

    def _track(self, start_ms: float, end_ms: float) -> BreathTrack:
        reach_ms = start_ms - RUN_IN_MS, end_ms + RUN_IN_MS / 4  # a breath is known only after its end
        channels = [replace(each, pieces=each.pieces_near(*reach_ms)) for each in self._recording.channels]
        excerpt = Recording(self._whole.between(*reach_ms).beats, "", other_channels=channels)
        tracker = BreathTracker(late_beats=may_be_late(excerpt.beats))
        breaths, rows, last_ms = [], [], start_ms
        for item in arrivals(excerpt, self._raw):
            breaths += [each for each in tracker.push(item) if start_ms < each.t_ms <= end_ms]
            t_ms, level, origin = tracker.level_ms, tracker.level, tracker.origin
            if origin and t_ms is not None and last_ms < t_ms <= end_ms:
                rows.append((last_ms := t_ms, math.nan if level is None else level, origin.is_measured))
        return BreathTrack(breaths, *np.array(rows, float).reshape(-1, 3).T)


def main_origin(breaths: Iterable[Breath]) -> BreathOrigin | None:
    """Return the origin of most of the trusted breaths, or None if none is trusted."""
    origins = [each.origin for each in breaths if each.rate_per_min]
    return max(BreathOrigin, key=origins.count) if origins else None


def guide_levels(changes: Sequence[PacerChange], t_ms: Floats) -> Floats:
    """Return how full the guide asked the lungs to be at these rising times; NaN where it rested."""
    levels = np.full(len(t_ms), np.nan)
    for pacer, span_ms in _pacers(changes):
        first, stop = t_ms.searchsorted(span_ms)
        levels[first:stop] = [pacer.asked_level(each) for each in t_ms[first:stop].tolist()]
    return levels


def _pacers(changes: Sequence[PacerChange]) -> Iterator[tuple[Pacer, Span]]:
    """Yield each span between changes with the pacer as it then was, since a pacer forgets old changes."""
    pacer = Pacer()
    for change, following in pairwise([*changes, PacerChange(math.inf, None)]):
        pacer = pacer.changed(change.t_ms, change.pattern)
        yield pacer, (change.t_ms, following.t_ms)
