"""A person's corrections to a recording's beats. They are keyed by time, and lie beside what was measured."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from itertools import groupby

import numpy as np

from .beat_series import BeatSeries, Floats, Span
from .live.beat import GAP_TOLERANCE_MS
from .live.gate import LONGEST_MS

SAME_BEAT_MS = 2.0  # a beat put this near to a deleted one is that beat: two ways to time a peak differ less


@dataclass(frozen=True, eq=False)
class FoundBeats:
    """Beats found anew from one lead, which stand in for the measured ones."""

    lead: str
    beats: BeatSeries

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, FoundBeats)
            and self.lead == other.lead
            and np.array_equal(_table(self.beats), _table(other.beats), equal_nan=True)
        )


@dataclass(frozen=True)
class Edits:
    """A user's corrections to a session's beats. Immutable, so to undo is to keep the earlier value.

    A beat is named by its `t_ms` in the edited series. Its length is the number of edits in force.
    """

    added: tuple[float, ...] = ()
    deleted: tuple[float, ...] = ()
    moved: Mapping[float, float] = field(default_factory=dict)
    """By the time at which a beat was found, the time at which it stands."""
    rulings: Mapping[float, bool] = field(default_factory=dict)
    """By a beat's time, whether the interval that it ends is normal. That of a deleted beat lies idle."""
    noise: tuple[Span, ...] = ()
    """In order, and apart from one another."""
    found: FoundBeats | None = None

    def __len__(self) -> int:
        return sum(self.counts.values())

    @property
    def counts(self) -> dict[str, int]:
        """How many edits of each kind are in force."""
        return {
            "added": len(self.added),
            "moved": len(self.moved),
            "deleted": len(self.deleted),
            "overruled": len(self.rulings.keys() - {*self.deleted}),
            "noise": len(self.noise),
            "found_anew": int(self.found is not None),
        }

    def add_beat(self, t_ms: float) -> "Edits":
        """Split the interval at this time. Where a beat was deleted or moved away, that beat comes back."""
        t_ms = self._own_time(t_ms)
        if t_ms in self.deleted:
            return replace(self, deleted=_without(self.deleted, t_ms))
        if t_ms in self.moved:
            added = _with(self.added, self.moved[t_ms])
            return replace(self, added=added, moved=_except(self.moved, t_ms))
        return self if t_ms in self.moved.values() else replace(self, added=_with(self.added, t_ms))

    def delete_beat(self, t_ms: float) -> "Edits":
        """Join the intervals on either side of this beat."""
        if t_ms in self.added:
            return replace(self, added=_without(self.added, t_ms), rulings=_except(self.rulings, t_ms))
        found_ms = self._found_at(t_ms)
        edits = self._ruling_moved(t_ms, found_ms)
        return replace(edits, deleted=_with(self.deleted, found_ms), moved=_except(self.moved, found_ms))

    def move_beat(self, from_ms: float, to_ms: float) -> "Edits":
        """Move a beat, and its ruling with it."""
        to_ms, found_ms = self._own_time(to_ms), self._found_at(from_ms)
        if to_ms == from_ms:
            return self
        edits = self._ruling_moved(from_ms, to_ms)
        if from_ms in self.added or to_ms in (*self.added, *self.deleted, *self.moved, *self.moved.values()):
            return edits.add_beat(to_ms).delete_beat(from_ms)
        return replace(edits, moved={**self.moved, found_ms: to_ms})

    def rule(self, t_ms: float, normal: bool | None) -> "Edits":
        """Say whether the interval that this beat ends is normal. None leaves it to the gate again."""
        others = _except(self.rulings, t_ms)
        return replace(self, rulings=others if normal is None else others | {_time(t_ms): bool(normal)})

    def mark_noise(self, start_ms: float, end_ms: float) -> "Edits":
        """Leave out every interval that reaches into this stretch. Only a later ruling keeps one of them."""
        start_ms, end_ms = sorted((_time(start_ms), _time(end_ms)))
        if start_ms == end_ms:
            return self
        apart = [span for span in self.noise if span[1] < start_ms or end_ms < span[0]]
        edges_ms = [start_ms, end_ms, *(edge for span in self.noise if span not in apart for edge in span)]
        rulings = {t: said for t, said in self.rulings.items() if not (said and start_ms < t <= end_ms)}
        return replace(self, noise=tuple(sorted([*apart, (min(edges_ms), max(edges_ms))])), rulings=rulings)

    def clear_noise(self, start_ms: float, end_ms: float) -> "Edits":
        """Take the mark of noise off this stretch. What is marked on either side of it stays so."""
        start_ms, end_ms = sorted((float(start_ms), float(end_ms)))
        if start_ms == end_ms:
            return self
        sides = (side for a, b in self.noise for side in ((a, min(b, start_ms)), (max(a, end_ms), b)))
        return replace(self, noise=tuple((a, b) for a, b in sides if a < b))

    def found_anew(self, lead: str, beats: BeatSeries) -> "Edits":
        """Use these beats for the measured ones. Edits of single beats go, and marks of noise stay."""
        return Edits(noise=self.noise, found=FoundBeats(lead, measured_of(beats)))

    def applied_to(self, measured: BeatSeries) -> BeatSeries:
        """Return the beats that result. An edit of a beat that is not there does nothing."""
        beats = self.found.beats if self.found else measured
        if self.added or self.moved or self.deleted:
            # Adding first, so that a moved beat is placed among the intervals as they were measured.
            table = _split(_table(beats), sorted({*self.added, *self.moved.values()}))
            beats = BeatSeries(*_joined(table, [*self.deleted, *self.moved]))
        rulings = {row: self.rulings[t_ms] for t_ms, row in _rows_at(beats.t_ms, self.rulings).items()}
        beats = BeatSeries(beats.t_ms, beats.rr_ms, beats.arrival_ms, beats.contact, rulings, self.noise)
        if self.only_rulings:
            return beats
        contact = np.where(beats.in_noise, 0.0, beats.contact)
        columns = beats.t_ms, beats.rr_ms, beats.arrival_ms, contact
        return _EditedBeats(*columns, rulings, self.noise, measured=measured, edits=self)

    @property
    def only_rulings(self) -> bool:
        return not (self.added or self.deleted or self.moved or self.noise or self.found)

    def _own_time(self, t_ms: float) -> float:
        """The time of the deleted or moved beat that was found here; failing one, the time itself."""
        t_ms = _time(t_ms)
        nearest_ms = min((*self.deleted, *self.moved), key=lambda gone: abs(gone - t_ms), default=t_ms)
        return nearest_ms if abs(nearest_ms - t_ms) <= SAME_BEAT_MS else t_ms

    def _found_at(self, t_ms: float) -> float:
        return next((found_ms for found_ms, to_ms in self.moved.items() if to_ms == t_ms), _time(t_ms))

    def _ruling_moved(self, from_ms: float, to_ms: float) -> "Edits":
        if from_ms not in self.rulings:
            return self
        return self.rule(from_ms, None).rule(to_ms, self.rulings[from_ms])


@dataclass(frozen=True, eq=False, kw_only=True)
class _EditedBeats(BeatSeries):
    """Beats that know what they were made from, so that a recording can never hold the two out of step."""

    measured: BeatSeries
    edits: Edits

    def ruled(self, row: int, normal: bool | None) -> BeatSeries:
        return self.edits.rule(_keys(self.t_ms)[row], normal).applied_to(self.measured)


def measured_of(beats: BeatSeries) -> BeatSeries:
    """Return the beats without their edits."""
    if isinstance(beats, _EditedBeats):
        return beats.measured
    return replace(beats, rulings={}) if beats.rulings else beats


def edits_of(beats: BeatSeries) -> Edits:
    """Return the edits behind these beats. Rulings by row, as format version 1 has them, count too."""
    if isinstance(beats, _EditedBeats):
        return beats.edits
    keys = _keys(beats.t_ms)
    rulings = {float(keys[row]): said for row, said in beats.rulings.items() if 0 <= row < len(keys)}
    return Edits(rulings=rulings)


def _split(table: Floats, added_ms: list[float]) -> Floats:
    """Return the table with beats added at these ordered times."""
    t_ms, rr_ms, _, contact = table
    held = _rows_at(t_ms, added_ms)
    rows, columns = [], []
    for row, group in groupby((t for t in added_ms if t not in held), lambda t: int(t_ms.searchsorted(t))):
        times_ms = list(group)
        last_ms = t_ms[row - 1] if row else -math.inf
        has_interval = row < len(t_ms) and not math.isnan(rr_ms[row])
        start_ms = math.inf
        if has_interval:
            start_ms = last_ms if _follows(table, row) else t_ms[row] - rr_ms[row]
        for added in (t for t in times_ms if t <= start_ms):  # in a gap, or beyond either end
            columns.append((added, _interval_ms(last_ms, added), math.nan, math.nan))
            last_ms = added
        if has_interval:
            # In proportion, since a strap's times are not exactly the sums of its intervals.
            inside_ms = [t for t in times_ms if t > start_ms]
            *parts_ms, rr_ms[row] = _shares(rr_ms[row], [start_ms, *inside_ms, t_ms[row]])
            columns += [
                (t, part, math.nan, contact[row]) for t, part in zip(inside_ms, parts_ms, strict=True)
            ]
        elif row < len(t_ms):
            rr_ms[row] = _interval_ms(last_ms, t_ms[row])
        rows += [row] * len(times_ms)
    return np.insert(table, rows, np.array(columns).T, axis=1) if rows else table


def _joined(table: Floats, deleted_ms: list[float]) -> Floats:
    """Return the table without the beats at these times. Before a gap or the end, their intervals go too."""
    t_ms, rr_ms, _, contact = table
    rows = sorted(_rows_at(t_ms, deleted_ms).values())
    for row in [row for row in rows if row + 1 < len(t_ms) and _follows(table, row + 1)]:
        rr_ms[row + 1] += rr_ms[row]
        contact[row + 1] = np.fmin(contact[row], contact[row + 1])
    return np.delete(table, rows, axis=1)


def _follows(table: Floats, row: int) -> bool:
    """Whether the row has an interval that begins at the beat before it."""
    return row > 0 and table[0, row] - table[1, row] - table[0, row - 1] <= GAP_TOLERANCE_MS


def _shares(rr_ms: float, edges_ms: list[float]) -> Floats:
    return np.diff(edges_ms) * (rr_ms / (edges_ms[-1] - edges_ms[0]))


def _interval_ms(from_ms: float, to_ms: float) -> float:
    """Unknown where no heart is so slow: what lies between the two stays a gap."""
    return to_ms - from_ms if to_ms - from_ms <= LONGEST_MS else math.nan


def _table(beats: BeatSeries) -> Floats:
    return np.array([beats.t_ms, beats.rr_ms, beats.arrival_ms, beats.contact], float)


def _keys(t_ms: Floats) -> Floats:
    """The beats' times. Where a file gives several the same, each later one is the next larger float."""
    if not len(ties := np.flatnonzero(np.diff(t_ms) <= 0)):
        return t_ms
    keys = t_ms.tolist()
    for row in range(ties[0] + 1, len(keys)):
        if keys[row] <= keys[row - 1]:
            keys[row] = math.nextafter(keys[row - 1], math.inf)
    return np.array(keys)


def _rows_at(t_ms: Floats, times_ms: Iterable[float]) -> dict[float, int]:
    """Return the row of each of these times at which there is a beat."""
    wanted, keys = list(times_ms), _keys(t_ms)
    rows = zip(wanted, keys.searchsorted(wanted).tolist(), strict=True)
    return {t: row for t, row in rows if row < len(keys) and keys[row] == t}


def _time(t_ms: float) -> float:
    if not math.isfinite(t_ms):
        raise ValueError(f"An edit needs a time in ms, not {t_ms}.")
    return float(t_ms)


def _with(times_ms: tuple[float, ...], t_ms: float) -> tuple[float, ...]:
    return tuple(sorted({*times_ms, t_ms}))


def _without(times_ms: tuple[float, ...], t_ms: float) -> tuple[float, ...]:
    return tuple(other for other in times_ms if other != t_ms)


def _except(by_time: Mapping, t_ms: float) -> dict:
    return {other: value for other, value in by_time.items() if other != t_ms}
