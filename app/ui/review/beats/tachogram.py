"""Review's chart of every interval, in which a range is selected and the signal's place is chosen."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt, Signal

from .....core.analysis.selection import Span
from .....core.recording import Sample
from ....painting.annotations import INSET
from ....painting.axes import LINE_HEIGHT
from ....painting.series import stretches_of
from ....painting.wording import tr
from ...plots.annotations import FROM_LEFT, Artifacts, Gaps, Markers, Onsets, Stages
from ...plots.chart import REACH_PX
from ...plots.lane import CsvColumn, Lane, Layer, Text, colour_of, elided, width_of
from ...plots.series import NO_PEN, Dots, Line, Series
from ..model import ScoredRecording
from ..samples import ListedSample, listed_samples
from .breath import RecordedBreathLane
from .chart import BeatChart, Gesture
from .clock import ClockAxis
from .editor import Tool

CLOSE_UP_MS = 90_000.0  # where single beats can be told apart
SMALLEST_RANGE_MS = 100.0  # so that a flat rhythm looks flat
SHORTEST_SAMPLE_MS = 1000.0
LEAST_LIT_PX = 12  # enough to take hold of
TINT = 0.09


class _SampleTints(Layer):
    """Each sample tinted and named. Stages are named above the lane, and saved samples just inside it."""

    depth = -4

    def __init__(self) -> None:
        super().__init__(tr("Sample"))
        self.tints = self.own(pg.BarGraphItem(x0=[0], x1=[0], y0=0, y1=0, pen=NO_PEN))
        self.samples: Sequence[ListedSample] = ()
        self.labels: list[tuple[Text, ListedSample]] = []

    def set(self, samples: Sequence[ListedSample]) -> None:
        self.samples, self.headroom = samples, LINE_HEIGHT - 4 if samples else 0
        self.changed()

    def refresh(self) -> None:
        lane, (start_ms, end_ms) = self.lane, self.lane.axes.x_range
        shown = [
            (a, b, each) for each in self.samples for a, b in each.spans_ms if a < end_ms and start_ms < b
        ]
        self.tints.setVisible(bool(shown))
        if shown:
            self.tints.setOpts(
                x0=[max(a, start_ms) for a, _, _ in shown],
                x1=[min(b, end_ms) for _, b, _ in shown],
                y0=lane.y_view[0],
                y1=lane.y_view[1],
                brushes=[pg.mkBrush(colour_of(each.colour, TINT)) for *_, each in shown],
                pens=[lane.pen(each.colour, opacity=0.7) if each.saved else NO_PEN for *_, each in shown],
            )
        self.labels = []
        for sample in dict.fromkeys(each for *_, each in shown):
            strip = lane.axes.strip(sample.start_ms, sample.end_ms)
            # A narrow saved sample is named beside itself, or its colour would be all that tells it.
            room = lane.axes.area.right() - strip.left() if sample.saved else strip.width()
            words = elided(sample.name, room - INSET)
            box = QRectF(strip.left() + INSET, lane.top - 3, width_of(words), LINE_HEIGHT)
            while any(box.intersects(text.box) for text, _ in self.labels):
                box.translate(0, LINE_HEIGHT)
            if words and box.bottom() < lane.axes.area.bottom():
                self.labels.append((Text(box, words, FROM_LEFT, sample.colour), sample))

    def texts(self) -> Iterable[Text]:
        return (text for text, _ in self.labels)

    def columns(self) -> Iterable[CsvColumn]:
        yield CsvColumn(
            self.name, [each.start_ms for each in self.samples], [each.name for each in self.samples]
        )


class _LitPart(Layer):
    """Highlights the span that the signal's chart shows."""

    depth = -1

    def __init__(self) -> None:
        super().__init__()
        self.light = self.own(pg.BarGraphItem(x0=[0], x1=[0], y0=0, y1=0))
        self.span: Span | None = None

    def set(self, span: Span | None) -> None:
        self.span = span
        self.changed()

    @property
    def edges_px(self) -> tuple[float, float]:
        assert self.span
        left, right = map(self.lane.axes.x, self.span)
        spare = max(0, LEAST_LIT_PX - (right - left)) / 2
        return left - spare, right + spare

    def refresh(self) -> None:
        lane = self.lane
        self.light.setVisible(self.span is not None)
        if self.span:
            (x0, x1), (y0, y1) = np.clip([*map(lane.x_at, self.edges_px)], *lane.axes.x_range), lane.y_view
            brush, rim = colour_of("text", 0.16), lane.pen("text", opacity=0.4)
            self.light.setOpts(x0=[x0], x1=[x1], y0=y0, y1=y1, brush=brush, pen=rim)


class Tachogram(BeatChart):
    lit_moved = Signal(float)
    """The time on which the signal should centre."""
    sample_changed = Signal(object, object)
    """A saved sample, and what dragging an edge has made of it."""

    def __init__(self) -> None:
        super().__init__(tr("Tachogram"), ClockAxis())
        self.setMinimumHeight(124)
        lane = self.add_lane(Lane(unit=self.tr("ms"), least_span=SMALLEST_RANGE_MS, places=0, beside=True))
        self.intervals = lane.add(Line(self.tr("Interval"), dots=True))
        self.artifacts = lane.add(Artifacts(key=True))
        self.artifacts.colour = "turn"
        self.rulings = lane.add(
            Dots(self.tr("Overruled"), "turn", symbol="s", size=12, hollow=True, fits=False, key=True)
        )
        self.samples, self.lit = lane.add(_SampleTints()), lane.add(_LitPart())
        self.stages = lane.add(Stages(named=False))
        self.markers, self.gaps = lane.add(Markers()), lane.add(Gaps())
        self.onsets = lane.add(Onsets(key=True))
        self.reference_onsets = lane.add(Onsets(by_spectrum=True, key=True))
        self._add_stretches(lane)
        self.breath = RecordedBreathLane(self, self.axis)
        self.add_lane(self.breath)

    def show_whole(self, whole: ScoredRecording) -> None:
        if len(whole.series.beats) or whole.channels:
            self.breath.make_room_for(whole)
            self._take(whole)
        else:
            self.show_note(self.tr("This session has no beats."))

    def show_note(self, note: str) -> None:
        self.breath.show_whole(None)
        super().show_note(note)

    def show_samples(self, saved: Sequence[Sample]) -> None:
        self.samples.set(listed_samples(self.whole.recording, saved) if self.whole else ())

    def look_at(self, span: Span | None) -> None:
        self.axis.look_at(span)

    def close_up(self, t_ms: float) -> None:
        half_ms = min(CLOSE_UP_MS, self.axis.view[1] - self.axis.view[0]) / 2
        self.look_at((t_ms - half_ms, t_ms + half_ms))
        self.point_at(t_ms)

    def click(self, position: QPointF) -> None:
        t_ms, span = self._time_at(position), self.selection.span
        if sample := self._named_at(position):
            self.select((sample.start_ms, sample.end_ms))
        elif not self._edit_by_click(position):
            point = self.point_near(position, REACH_PX)
            if not point and span and not span[0] <= t_ms <= span[1]:
                self.select(None)
            if self.lit.span:
                self.lit_moved.emit(point.x if point else t_ms)
            elif (point or self.editor) and not self.beats_are_apart:
                self.close_up(point.x if point else t_ms)
            if point:
                self.point_at(point.x)
                self.visited.emit(point.x)

    def cursor_at(self, position: QPointF) -> Qt.CursorShape:
        if self._named_at(position):
            return Qt.CursorShape.PointingHandCursor
        if editing := self._edit_cursor(position):
            return editing
        if self._on_axis(position) or self._on_lit(position):
            return Qt.CursorShape.OpenHandCursor
        on_edge = self._other_edge_ms(self.selection.span, position) is not None or self._sample_edge(
            position
        )
        return Qt.CursorShape.SplitHCursor if on_edge else Qt.CursorShape.IBeamCursor

    def _show_beats(self, whole: ScoredRecording) -> None:
        series, beats = whole.series, whole.series.beats
        ruled = np.zeros(len(beats), bool)
        ruled[list(beats.rulings)] = True
        unbroken = stretches_of(series.gap_before_ms[1:] == 0)
        self.intervals.set(beats.t_ms, np.where(series.normal, beats.rr_ms, np.nan), unbroken)
        self.artifacts.set(beats.t_ms, np.where(series.measured & ~series.normal, beats.rr_ms, np.nan))
        self.rulings.set(beats.t_ms, np.where(ruled, beats.rr_ms, np.nan))
        self.stages.show(whole.recording.stages)
        self.markers.show(whole.recording.markers)
        self.gaps.show(series.gaps)
        self.onsets.show(whole.onsets_ms)
        self.reference_onsets.show(whole.reference_onsets_ms)
        self.show_data(
            self.tr(
                "Arrows step through the beats, and with Shift select a range. N finds the next flag, "
                "plus and minus zoom, and Escape selects everything."
            )
        )

    def _layer_of(self, row: int) -> Series:
        return self.intervals if np.isnan(self.artifacts.y[row]) else self.artifacts

    def _page_rows(self) -> int:
        return max(1, self._rows_in_view() // 8)

    def _edits_at(self, position: QPointF) -> bool:
        """Below a signal the beats are edited there, and this chart only finds the place or marks noise."""
        if not self.editor or not super()._edits_at(position) or self._on_axis(position):
            return False
        return not self.lit.span or (self.editor.tool is Tool.NOISE and not self._on_lit(position))

    def _begin_drag(self, press: QPointF) -> tuple[Gesture | None, Gesture | None]:
        """Choose what a drag does: pan on the time axis, and elsewhere move a span or an edge, or select."""
        from_ms = self._time_at(press)
        if self._on_axis(press):
            return None, None
        if edge := self._sample_edge(press):  # before the range's, which a click on its name puts there too
            return partial(self._stretch, *edge, False), partial(self._stretch, *edge, True)
        if (other_ms := self._other_edge_ms(self.selection.span, press)) is not None:
            return partial(self._select_between, other_ms), None
        if self.lit.span and self._on_lit(press):
            offset_ms = sum(self.lit.span) / 2 - from_ms
            return lambda t_ms: self.lit_moved.emit(t_ms + offset_ms), None
        return partial(self._select_between, from_ms), None

    def _stretch(self, sample: Sample, fixed_ms: float, for_good: bool, t_ms: float) -> None:
        if fixed_ms == sample.start_ms:
            changed = replace(sample, end_ms=max(t_ms, fixed_ms + SHORTEST_SAMPLE_MS))
        else:
            changed = replace(sample, start_ms=min(t_ms, fixed_ms - SHORTEST_SAMPLE_MS))
        spans_ms = ((changed.start_ms, changed.end_ms),)
        listed = self.samples.samples
        self.samples.set(
            [replace(each, spans_ms=spans_ms) if each.saved is sample else each for each in listed]
        )
        if for_good:
            self.sample_changed.emit(sample, changed)

    def _named_at(self, position: QPointF) -> ListedSample | None:
        """The sample whose name is here, or above which the pointer is."""
        lane, t_ms = self.samples.lane, self._time_at(position)
        named = [sample for text, sample in self.samples.labels if text.box.contains(position)]
        if position.y() < lane.top + self.samples.headroom:
            named += [each for each in self.samples.samples if each.start_ms <= t_ms < each.end_ms]
        return named[0] if named else None

    def _on_axis(self, position: QPointF) -> bool:
        return position.y() > self.axes(self.breath).area.bottom() + self.breath.rim

    def _on_lit(self, position: QPointF) -> bool:
        self.figure.settle()
        return bool(self.lit.span) and self.lit.edges_px[0] <= position.x() <= self.lit.edges_px[1]

    def _sample_edge(self, position: QPointF) -> tuple[Sample, float] | None:
        """The saved sample that has an edge here, and its other edge."""
        for each in reversed(self.samples.samples):
            other_ms = self._other_edge_ms((each.start_ms, each.end_ms), position)
            if each.saved and other_ms is not None:
                return each.saved, other_ms
        return None

    def _other_edge_ms(self, span: Span | None, position: QPointF) -> float | None:
        """If an edge of the span lies here, the one opposite."""
        for edge_ms, other_ms in (span, span[::-1]) if span else ():
            if abs(self.axes().x(edge_ms) - position.x()) < REACH_PX / 2:
                return other_ms
        return None
