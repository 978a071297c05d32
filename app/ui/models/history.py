"""The open source's beats, breaths, events and waveform, kept for the live charts even while hidden."""

import math
from array import array
from bisect import bisect_left, bisect_right, insort
from collections import deque
from dataclasses import replace
from operator import attrgetter

import numpy as np
from PySide6.QtCore import QObject, Signal

from ....core.analysis.selection import Span
from ....core.breathing.breath import Breath
from ....core.live.beat import Gap, ScoredBeat, Status
from ....core.live.engine import Reading
from ....core.origin import SourceKind
from ....core.recording import PAUSE, Floats, Marker, Stage
from ....core.samples import Samples, joined
from ....core.training.programme_runner import StageBegan
from ....core.waveform.recent import RecentWaveform
from ...session.events import BreathLevel
from .session import SessionModel

KEPT_BEATS = 150_000  # a day at 100 bpm
KEPT_WAVEFORM_MS = 300_000
LONGEST_PIECE_MS = 4000
KEPT_BREATHS = 30_000  # a day at 20 a minute
KEPT_LEVELS = 36_000  # an hour of a measured breath
KEPT_GAPS = 15_000
KEPT_EVENTS = 2000  # of each other kind
COLUMNS = 4  # of `SessionHistory.columns`
_time = attrgetter("t_ms")


class SessionHistory(QObject):
    """What has happened since the source was opened.

    Times are on the live clock. A stage that is under way ends at infinity.
    """

    changed = Signal()
    """Emitted for everything but samples and breath levels."""
    forgotten = Signal()
    """Emitted when a new source or person has emptied it."""

    def __init__(self, parent: QObject, live: SessionModel) -> None:
        super().__init__(parent)
        self._live = live
        self._forget()
        live.opened.connect(self._forget)
        live.person_switched.connect(self._forget)
        live.began.connect(self._begin)
        live.reading.connect(self._add_reading)
        live.samples.connect(self._add_samples)
        live.breath.connect(self._add_breath)
        live.breath_level.connect(self._add_level)
        live.gap.connect(self._add_gap)
        live.marked.connect(self._add_marker)
        live.staged.connect(self._add_stage)
        live.changed.connect(self._follow_timer)

    @property
    def now_ms(self) -> float:
        """The live clock's time. It stands still once the source has gone."""
        return max(self._live.now_ms() if self._live.source else 0.0, self._latest_ms)

    @property
    def start_ms(self) -> float:
        return self.beats[0].t_ms - (self.beats[0].rr_ms or 0) if self.beats else self.now_ms

    @property
    def origin_ms(self) -> float:
        """Where the time axis has its zero: at the start of the latest session, or of the first beat."""
        return self.start_ms if self._origin_ms is None else self._origin_ms

    def span(self, length_ms: float | None) -> Span:
        """Return the last `length_ms`. For None, the latest stage, or everything if there is none."""
        start_ms, end_ms = self.start_ms, self.now_ms
        if length_ms:
            start_ms = max(start_ms, end_ms - length_ms)
        elif self.stage:
            start_ms, end_ms = max(start_ms, self.stage.start_ms), min(end_ms, self.stage.end_ms)
        return min(start_ms, end_ms), end_ms

    def beats_between(self, start_ms: float, end_ms: float) -> list[ScoredBeat]:
        beats = self.beats
        return beats[bisect_left(beats, start_ms, key=_time) : bisect_right(beats, end_ms, key=_time)]

    def breaths_between(self, start_ms: float, end_ms: float) -> list[Breath]:
        breaths = self.breaths
        return breaths[bisect_left(breaths, start_ms, key=_time) : bisect_right(breaths, end_ms, key=_time)]

    def breath_levels(self, start_ms: float, end_ms: float) -> Floats:
        """Return three rows: the time, the level (NaN where unknown), and 1 if it was measured."""
        times_ms = self._levels[0]
        span = slice(bisect_left(times_ms, start_ms), bisect_right(times_ms, end_ms))
        return np.array([row[span] for row in self._levels])

    def columns(self) -> Floats:
        """Return four rows: each beat's time, interval, Central Index, and 1 if it is normal. None is NaN."""
        return np.array(self._numbers).reshape(-1, COLUMNS).T

    def _forget(self) -> None:
        source = self._live.source
        self.kind: SourceKind | None = source and source.kind
        self.reading: Reading | None = None
        self.beats: list[ScoredBeat] = []
        self._numbers = array("d")  # reading a day of beats afresh for each frame would take too long
        self.waveform = RecentWaveform(KEPT_WAVEFORM_MS)
        self.breaths: list[Breath] = []
        self._levels = array("d"), array("d"), array("d")
        self.gaps: deque[Gap] = deque(maxlen=KEPT_GAPS)
        self.fillings: deque[tuple[ScoredBeat, ...]] = deque(maxlen=KEPT_EVENTS)
        self.onsets_ms: deque[float] = deque(maxlen=KEPT_EVENTS)
        self.markers: deque[Marker] = deque(maxlen=KEPT_EVENTS)
        self.stretches: deque[Stage] = deque(maxlen=KEPT_EVENTS)
        """The stages as they are recorded, cut apart by pauses."""
        self.stage: Stage | None = None
        """The latest stage, with any pauses in it."""
        self._origin_ms: float | None = None
        self._latest_ms, self._paused = 0.0, False
        self.forgotten.emit()
        self.changed.emit()

    def _begin(self) -> None:
        self._origin_ms = self._live.timer and self._live.timer.began_ms

    def _add_reading(self, reading: Reading) -> None:
        self.reading, self._origin_ms = reading, self.origin_ms if self.beats else self._origin_ms
        self.beats.append(beat := reading.beat)
        numbers = beat.t_ms, beat.rr_ms, beat.ci, beat.status is Status.NORMAL
        self._numbers.extend(math.nan if number is None else number for number in numbers)
        del self.beats[:-KEPT_BEATS], self._numbers[: -COLUMNS * KEPT_BEATS]
        if reading.filled:
            self.fillings.append(reading.filled)
        if reading.onset_ms is not None:
            self.onsets_ms.append(reading.onset_ms)
        self._advance_to(reading.beat.t_ms)

    def _add_samples(self, piece: Samples) -> None:
        """A board sends dozens of pieces a second, which are cheaper to read once they are joined."""
        pieces = self.waveform.pieces
        short = [pieces.pop()] if pieces and piece.end_ms - pieces[-1].start_ms <= LONGEST_PIECE_MS else []
        for each in joined([*short, piece]):
            self.waveform.add(each)

    def _add_breath(self, breath: Breath) -> None:
        insort(self.breaths, breath, key=_time)
        del self.breaths[:-KEPT_BREATHS]
        self._advance_to(breath.t_ms)

    def _add_level(self, level: BreathLevel) -> None:
        """An estimate lags a measurement, so after a change of origin the time is kept from running back."""
        times_ms = self._levels[0]
        numbers = (
            max(level.t_ms, times_ms[-1]) if times_ms else level.t_ms,
            math.nan if level.level is None else level.level,
            level.origin is not None and level.origin.is_measured,
        )
        for row, number in zip(self._levels, numbers, strict=True):
            row.append(number)
            if len(row) > 2 * KEPT_LEVELS:
                del row[:-KEPT_LEVELS]

    def _add_gap(self, gap: Gap) -> None:
        """Beats that came before the gap was known move to its far side."""
        self.gaps.append(gap)
        first = bisect_right(self.beats, gap.start_ms, key=_time)
        self.beats[first:] = [replace(beat, t_ms=beat.t_ms + gap.length_ms) for beat in self.beats[first:]]
        for place in range(COLUMNS * first, len(self._numbers), COLUMNS):
            self._numbers[place] += gap.length_ms
        self._advance_to(gap.end_ms)

    def _add_marker(self, marker: Marker) -> None:
        self.markers.append(marker)
        self._advance_to(marker.t_ms)

    def _add_stage(self, staged: StageBegan) -> None:
        self.stage = Stage(
            staged.t_ms, math.inf, staged.step.name, staged.step.feedback, task=staged.step.task
        )
        self._change_stage(staged.t_ms, self.stage)

    def _follow_timer(self) -> None:
        timer, stage = self._live.timer, self.stage
        if stage is None or stage.end_ms < math.inf:
            return
        if timer is None:
            self.stage, self._paused = replace(stage, end_ms=self.now_ms), False
            self._change_stage(self.stage.end_ms, None)
        elif timer.paused != self._paused:
            self._paused = timer.paused
            t_ms = timer.paused_at_ms or self.now_ms
            self._change_stage(
                t_ms, Stage(t_ms, math.inf, PAUSE) if timer.paused else replace(stage, start_ms=t_ms)
            )

    def _change_stage(self, t_ms: float, following: Stage | None) -> None:
        if self.stretches and self.stretches[-1].end_ms == math.inf:
            self.stretches[-1] = replace(self.stretches[-1], end_ms=t_ms)
        if following:
            self.stretches.append(following)
        self._advance_to(t_ms)

    def _advance_to(self, t_ms: float) -> None:
        self._latest_ms = max(self._latest_ms, t_ms)
        self.changed.emit()
