"""Monitor's chart of the intervals, the breath and the Central Index, with the stages, markers and onsets."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent

from ....core.analysis.catalogue import Measure
from ....core.analysis.selection import Span
from ....core.live.beat import GAP_TOLERANCE_MS
from ....core.live.central_index import BAND_EDGES
from ....core.recording import PAUSE, Floats
from ...painting.series import stretches_of
from ...painting.wording import tr, worded
from ..models.history import SessionHistory
from ..plots.annotations import Artifacts, Gaps, Markers, Onsets, Spans, Stages
from ..plots.breath import BreathLane
from ..plots.chart import Chart, Point
from ..plots.lane import Lane
from ..plots.series import Dots, Line
from .time_axes import CloseUpAxis

BREATH_SHARE, INDEX_SHARE = 0.52, 0.56  # of the intervals' height
SMALLEST_RANGE_MS = 150  # so that a flat rhythm looks flat
STEP_MS = 1000  # while no beat comes, the view moves on this often
ROOM_FOR_BANDS = 430  # px of height, from which the grid marks the Central Index's bands


class LiveTachogram(Chart):
    """Every beat of the history. While the waveform shows the past, its seconds are shaded here."""

    refreshed = Signal()

    def __init__(self, history: SessionHistory, close_up: CloseUpAxis) -> None:
        super().__init__(tr("Intervals and Central Index over time"), close_up.whole)
        self.setMinimumHeight(180)
        upper = self.add_lane(Lane(self.tr("Intervals"), "ms", least_span=SMALLEST_RANGE_MS, places=0))
        self.add_lane(breath := BreathLane(BREATH_SHARE))
        self.breath = breath
        lower = self.add_lane(
            Lane(self.tr("Central Index"), "%", fixed=(0, 100), places=0, share=INDEX_SHARE)
        )
        self.intervals = upper.add(Line(self.tr("Interval"), dots=True))
        self.artifacts = upper.add(Artifacts(key=True))
        self.filled = upper.add(Dots(self.tr("Filled in"), "muted", size=4, fits=False, key=True))
        self.bridges = upper.add(Line(colour="muted", style=Qt.PenStyle.DotLine, fits=False))
        self.index = lower.add(Line(self.tr("Central Index"), "slow"))
        self.trend = lower.add(Line(colour="middle", dots=True))
        self._followed: Measure | None = None
        self.gaps = upper.add(Gaps())
        self.onsets = upper.add(Onsets(key=True))
        self.reference_onsets = upper.add(Onsets(by_spectrum=True, key=True))
        self.stages = upper.add(Stages()), *(each.add(Stages(named=False)) for each in (breath, lower))
        self.markers = upper.add(Markers()), *(each.add(Markers(named=False)) for each in (breath, lower))
        self.close_up = upper.add(Spans("turn"))
        self._history, self._close_up = history, close_up
        self._stale, self._latest, self._shaded = True, (0.0, 0.0), []
        history.changed.connect(self._note_change)
        history.forgotten.connect(self._forget)
        close_up.changed.connect(self._shade_close_up)
        self.chosen.connect(self._hold_waveform)

    def refresh(self, latest: Span) -> None:
        """Catch up with the history. `latest` is the live view; it moves on with each beat."""
        history, axis = self._history, self._close_up.whole
        moved_ms = max(abs(new - old) for new, old in zip(latest, self._latest, strict=True))
        if not self._stale and (axis.is_past or max(moved_ms, history.now_ms - axis.now_ms) < STEP_MS):
            return
        if self._stale:
            self._show_history()
        self._stale, self._latest, axis.origin_ms = False, latest, history.origin_ms
        axis.advance(history.start_ms, history.now_ms, latest)
        stages = [
            replace(stage, name=self.tr("Pause") if stage.name == PAUSE else stage.name)
            for stage in history.stretches
        ]
        for layer in self.stages:
            layer.show(stages, axis.now_ms)
        self.refreshed.emit()

    def follow(self, measure: Measure | None) -> None:
        """Give the lowest lane to a measure of the breathing, or with None back to the Central Index."""
        self._followed, lane = measure, self.index.lane
        lane.name = worded(measure.name) if measure else self.tr("Central Index")
        lane.unit, lane.places = (worded(measure.unit), measure.places) if measure else ("%", 0)
        lane.fixed, lane.include, lane.heading = None if measure else (0, 100), (0, 10), None
        self.trend.name = lane.name
        self.trend.set((), ())
        self._choose_ticks()
        self._show_history()

    def show_trend(self, t_ms: Floats, values: Floats) -> None:
        lane = self.trend.lane
        self.trend.set(t_ms, values)
        unknown = self.tr("{name}: none in view").format(name=lane.name)
        if lane.unit == "°":
            unknown = self.tr("{name}: it needs a measured breath").format(name=lane.name)
        lane.heading = None if len(self.trend.known) else unknown

    def add_reference_onsets(self, onsets_ms: Sequence[float], since_ms: float) -> None:
        """Show the spectral detector's latest findings. Those from before `since_ms` stay as they were."""
        shown = self.reference_onsets.t_ms.tolist()
        found = [t_ms for t_ms in shown if t_ms < since_ms] + [t_ms for t_ms in onsets_ms if t_ms >= since_ms]
        if found != shown:
            self.reference_onsets.show(found)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._choose_ticks()

    def _choose_ticks(self) -> None:
        bands = [0, *BAND_EDGES, 100] if self.height() > ROOM_FOR_BANDS else [0, 50, 100]
        self.index.lane.ticks = None if self._followed else bands

    def _note_change(self) -> None:
        self._stale = True

    def _forget(self) -> None:
        self.reference_onsets.show(())

    def _hold_waveform(self, point: Point) -> None:
        if self._history.waveform.pieces:
            self._close_up.hold(point.x)

    def _shade_close_up(self) -> None:
        shown = self._history.waveform.pieces and not self._close_up.is_live
        if (spans := [self._close_up.view] if shown else []) != self._shaded:
            self._shaded = spans
            self.close_up.set(spans)

    def _show_history(self) -> None:
        history = self._history
        if not history.beats:
            self.show_note(self.tr("Waiting for the first heartbeat…"))
            return
        t_ms, rr_ms, ci, passed = history.columns()
        normal = (passed == 1) & np.isfinite(rr_ms)
        stretches = stretches_of(np.diff(t_ms) <= np.nan_to_num(rr_ms[1:]) + GAP_TOLERANCE_MS)
        self.intervals.set(t_ms, np.where(normal, rr_ms, np.nan), stretches)
        self.artifacts.set(t_ms[passed == 0], rr_ms[passed == 0])
        self.index.set(t_ms, np.full(len(ci), np.nan) if self._followed else ci, stretches)
        self._show_fillings(t_ms[normal], rr_ms[normal])
        self.gaps.show(list(history.gaps))
        self.onsets.show(history.onsets_ms)
        for layer in self.markers:
            layer.show(history.markers)
        self.show_data(
            self.tr("Arrows step through the beats, Page Up goes back, plus and minus zoom, and L goes live.")
        )

    def _show_fillings(self, t_ms: Floats, rr_ms: Floats) -> None:
        """Draw the filled beats on a dotted line, from the normal beat before each gap to the one after."""
        rows = [(beat.t_ms, beat.rr_ms) for filling in self._history.fillings for beat in filling]
        filled_t_ms, filled_rr_ms = np.array(rows, float).reshape(-1, 2).T
        self.filled.set(filled_t_ms, filled_rr_ms)
        after = t_ms.searchsorted(filled_t_ms)
        around = np.union1d(after[after > 0] - 1, after[after < len(t_ms)])
        x, y = np.r_[filled_t_ms, t_ms[around]], np.r_[filled_rr_ms, rr_ms[around]]
        order = x.argsort()
        is_filled = order < len(rows)
        self.bridges.set(x[order], y[order], stretches_of(is_filled[:-1] | is_filled[1:]))
