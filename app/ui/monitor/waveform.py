"""Monitor's chart of the raw ECG or pulse wave, with its beats marked."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QPointF, QTimer
from PySide6.QtGui import QPainter

from ....core.live.beat import ScoredBeat
from ....core.recording import Floats
from ...painting.series import Places, draw_series, stretches_of
from ...painting.theme import GAP, Type, colours
from ...painting.wording import clock_text, tr
from ..models.history import KEPT_WAVEFORM_MS, SessionHistory
from ..models.session import SessionModel
from ..plots.chart import Chart
from ..plots.figure import MARGIN
from ..plots.lane import Lane, Layer
from ..plots.series import Series
from ..sensors.waveform import FRAME_MS, draw_beat_mark, eased_scale, waveform_title
from ..widgets.basics import Card, Label, column, row
from .time_axes import CloseUpAxis

OVERLAP_MS = 100  # of samples beyond the view, for the arrow keys to step on to
MARKS_SHARE = 0.15  # of the signal's height, above it for the beats' marks


class WaveformCard(Card):
    """The chart beside its title, which gives the time whenever that is not the present."""

    def __init__(self, live: SessionModel, history: SessionHistory, axis: CloseUpAxis) -> None:
        self.chart = WaveformChart(history, axis)
        self.title, self.time = Label("", Type.TICK, "muted"), Label("", Type.TICK, "turn")
        super().__init__(
            row(column(None, self.title, self.time, None, spacing=0), (self.chart, 1), spacing=4)
        )
        self.setContentsMargins(GAP, 2, GAP - MARGIN, 0)
        self.title.setMinimumWidth(self.time.fontMetrics().horizontalAdvance(self._time_text(3_600_000)))
        self._history, self._axis = history, axis
        self._soon = QTimer(self, interval=0, singleShot=True)  # pieces that waited are drawn together
        self._soon.timeout.connect(lambda: axis.advance(self._end_ms()))
        live.samples.connect(self._follow)

    def refresh(self) -> None:
        axis = self._axis
        axis.advance(self._end_ms())
        self.title.setText(waveform_title(self._history.waveform.signal))
        self.time.setVisible(not axis.is_live)
        if not axis.is_live:
            self.time.setText(self._time_text(sum(axis.view) / 2 - axis.origin_ms))

    def _end_ms(self) -> float:
        """Where the live view ends. It moves on by a frame's worth of samples, or not at all."""
        recent, shown_ms = self._history.waveform, self._axis.extent[1]
        if not recent.pieces:
            return self._axis.whole.now_ms
        return shown_ms if 0 < recent.end_ms - shown_ms < FRAME_MS else recent.end_ms

    def _time_text(self, t_ms: float) -> str:
        return self.tr("at {time}").format(time="−" * (t_ms < 0) + clock_text(abs(t_ms) / 1000))

    def _follow(self) -> None:
        if self._end_ms() != self._axis.extent[1] and self.isVisible():
            self._soon.start()


class _Trace(Series):
    """The samples as a line. It is painted directly, at a quarter of the cost of pyqtgraph's curve."""

    def __init__(self) -> None:
        super().__init__("", "text", 1.0, fits=False, key=False)
        self.items.clear()  # no arrows, since the scale holds every sample
        self._stretches: Places | None = None

    def set(self, times_ms: Floats, values: Floats, stretches: Places) -> None:
        self._keep(times_ms, values)
        self._stretches = stretches

    def refresh(self) -> None:
        """Do nothing, since this layer has no items to update."""

    def paint(self, painter: QPainter) -> None:
        axes, rim = self.lane.axes, self.lane.rim
        painter.save()
        painter.setClipRect(axes.area.adjusted(0, -rim, 0, rim))
        draw_series(painter, axes.x(self.x), axes.y(self.y), colours().text, self._stretches)
        painter.restore()


class _BeatMarks(Layer):
    def __init__(self) -> None:
        super().__init__()
        self.set((), np.empty(0))

    def set(self, beats: Sequence[ScoredBeat], marks_ms: Floats) -> None:
        self._beats, self.x = beats, marks_ms
        self.changed()

    def paint(self, painter: QPainter) -> None:
        axes = self.lane.axes
        for beat, x in zip(self._beats, axes.x(self.x).tolist(), strict=True):
            if axes.area.left() <= x <= axes.area.right():
                draw_beat_mark(painter, beat, QPointF(x, axes.area.top()), axes.area)


class WaveformChart(Chart):
    """The samples in view, as measured. A dot stands over each beat, and a cross over one left out."""

    def __init__(self, history: SessionHistory, axis: CloseUpAxis) -> None:
        super().__init__(tr("The sensor's waveform, with its beats marked"), axis, left=0)
        self.setMinimumHeight(76)
        self.figure.shows_x_labels = False
        self.lane = self.add_lane(Lane(ticks=(), heading=""))
        self.beats, self.trace = self.lane.add(_BeatMarks()), self.lane.add(_Trace())
        self._history, self._close_up = history, axis
        self._scale = self._shown = None
        axis.changed.disconnect(self.redraw)  # a view of the past need not be drawn again as the end moves on
        axis.changed.connect(self._show_view)
        history.forgotten.connect(self._forget)

    def _forget(self) -> None:
        self._scale = self._shown = None
        self.show_note("")

    def _show_view(self) -> None:
        history, recent, (start_ms, end_ms) = self._history, self._history.waveform, self.axis.view
        if not recent.pieces or self._shown == self.axis.view:
            return
        self._shown = self.axis.view
        times_ms, values = recent.between(start_ms - OVERLAP_MS, end_ms + OVERLAP_MS)
        if not len(values):
            dropped = self.tr("Only the last {minutes} min of the waveform are shown here.")
            gone = end_ms < recent.end_ms - KEPT_WAVEFORM_MS
            self.show_note(
                dropped.format(minutes=KEPT_WAVEFORM_MS // 60_000) if gone else self.tr("No signal")
            )
            return
        earlier = self._scale if self._close_up.is_live else None
        self._scale = low, high = eased_scale(earlier, float(values.min()), float(values.max()))
        top = high + MARKS_SHARE * (high - low)
        self.lane.fixed, self.lane.unit = (low, top), recent.pieces[-1].unit
        self.trace.name = waveform_title(recent.signal)
        self.trace.set(times_ms, values, stretches_of(recent.unbroken(times_ms)))
        beats = history.beats_between(start_ms, end_ms)
        marks_ms = recent.marks_ms([beat.t_ms for beat in beats], history.kind, times_ms, values)
        self.beats.set(beats, marks_ms)
        self.show_data()
