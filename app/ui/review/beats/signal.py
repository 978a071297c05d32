"""Review's chart of the recorded signal, with each beat marked and its interval written."""

from collections.abc import Iterable
from functools import partial

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt

from .....core.analysis.artifacts import reasons
from .....core.analysis.scored import ScoredSeries
from .....core.analysis.selection import Span
from .....core.channels import Channel, Outline
from ....painting.wording import tr, worded
from ...models.background import LatestTask
from ...plots.annotations import Gaps
from ...plots.chart import REACH_PX, SEARCH_PX, Point
from ...plots.lane import Lane, Layer, Text, width_of
from ...plots.series import CROSS, Dots, Line, Series
from ..model import ScoredRecording
from .chart import BeatChart
from .clock import ClockAxis
from .editor import lead_text

FIRST_VIEW_MS, NARROWEST_MS, WIDEST_MS = 10_000.0, 400.0, 120_000.0
COLUMNS = 4000  # for a view, so that the usual one is drawn from the samples themselves
MARK_PX = 7


class _SignalAxis(ClockAxis):
    """A time axis of at most `WIDEST_MS`, which keeps the waves visible and the reading short."""

    def _limited(self, start: float, end: float) -> Span:
        excess_ms = max(0.0, end - start - WIDEST_MS) / 2
        return super()._limited(start + excess_ms, end - excess_ms)


class _Intervals(Layer):
    """Each interval's length and an artifact's reason, between its beats, as far as they have room."""

    series: ScoredSeries | None = None

    def texts(self) -> Iterable[Text]:
        if not (series := self.series):
            return
        axes, beats, why = self.lane.axes, series.beats, reasons(series)
        first, last = beats.t_ms.searchsorted(axes.x_range)
        for row in map(int, first + np.flatnonzero(series.measured[first : last + 1])):
            box = axes.strip(beats.t_ms[row] - beats.rr_ms[row], beats.t_ms[row])
            length = f"{beats.rr_ms[row]:.0f}"
            label = worded(why[row].label) if why[row] else ""
            for words in (f"{length} {label}", label, length) if label else (length,):
                if width_of(words) + 2 * MARK_PX <= box.width():
                    yield Text(QRectF(box), words, colour="turn" if label else "muted")
                    break


class SignalChart(BeatChart):
    """The ECG or pulse wave. It reads only the samples in view and beside it, off the GUI thread."""

    draws_readout = False

    def __init__(self) -> None:
        super().__init__(tr("Signal"), _SignalAxis(NARROWEST_MS))
        self.setMinimumHeight(84)
        self.figure.shows_x_labels = False  # the tachogram's lit part says where this is
        self.lead: Channel | None = None
        self._reading = LatestTask(self, self._show_failure)
        self._read_ms: Span | None = None
        marks = self.add_lane(Lane(fixed=(0, 1), ticks=(), share=0.2))
        self.beats = marks.add(Dots(size=MARK_PX))
        self.artifacts = marks.add(Dots(colour="turn", symbol=CROSS, size=MARK_PX + 1, hollow=True))
        self.edited = marks.add(Dots(colour="turn", symbol="s", size=14, hollow=True))
        self.intervals = marks.add(_Intervals())
        self._lane = self.add_lane(Lane(heading=""))
        self.wave, self.gaps = self._lane.add(Line(colour="text", width=1.2)), self._lane.add(Gaps())
        self._add_stretches(self._lane)
        self.axis.changed.connect(self._read)

    def show_whole(self, whole: ScoredRecording) -> None:
        self._take(whole, home=(0.0, FIRST_VIEW_MS))
        self._read()

    def show_lead(self, lead: Channel | None) -> None:
        if not (lead and self.lead and lead.name == self.lead.name):
            self.wave.set((), ())
        self.lead, self._read_ms = lead, None
        self._reading.cancel()
        if lead:
            self.wave.name, self._lane.unit = lead_text(lead), lead.unit
            self._read()

    def centre_on(self, t_ms: float) -> None:
        half_ms = (self.axis.view[1] - self.axis.view[0]) / 2
        self.axis.look_at((t_ms - half_ms, t_ms + half_ms))

    def point_near(self, position: QPointF, reach: float | None = None) -> Point | None:
        """The nearest beat, at any height."""
        if self.empty or not len(self.beats_ms):
            return None
        row = self._row_near(self.x_at(position.x()))
        near = abs(self.axes().x(self.beats_ms[row]) - position.x()) <= (reach or SEARCH_PX / 2)
        return Point(self._layer_of(row), row) if near else None

    def click(self, position: QPointF) -> None:
        if not self._edit_by_click(position):
            self.point_to(self.point_near(position, REACH_PX))

    def cursor_at(self, position: QPointF) -> Qt.CursorShape:
        return self._edit_cursor(position) or Qt.CursorShape.OpenHandCursor

    def press_key(self, key: Qt.Key, shift: bool) -> bool:
        start_ms, end_ms = self.axis.view
        if key is key.Key_0:  # the first width, and not the first place
            self.axis.zoom(FIRST_VIEW_MS / (end_ms - start_ms))
        elif not len(self.beats_ms) and key in (key.Key_Left, key.Key_Right, key.Key_Home, key.Key_End):
            self.axis.pan(0.5 if key in (key.Key_Right, key.Key_End) else -0.5)
        else:
            return super().press_key(key, shift)
        return True

    def _show_beats(self, whole: ScoredRecording) -> None:
        series, t_ms, edits = whole.series, whole.series.beats.t_ms, whole.recording.edits
        left_out = series.measured & series.artifact
        self.beats.set(t_ms, np.where(left_out, np.nan, 0.5))
        self.artifacts.set(t_ms, np.where(left_out, 0.5, np.nan))
        edited_ms = sorted({*edits.added, *edits.moved.values(), *t_ms[list(series.beats.rulings)]})
        self.edited.set(edited_ms, np.full(len(edited_ms), 0.5))
        self.gaps.show(series.gaps)
        self.intervals.series = series
        self._describe()

    def _describe(self, failure: str = "") -> None:
        keys = self.tr("Arrows step through the beats, N finds the next flag, and plus and minus zoom.")
        self.show_data(keys, failure)

    def _layer_of(self, row: int) -> Series:
        return self.beats if np.isnan(self.artifacts.y[row]) else self.artifacts

    def _page_rows(self) -> int:
        return max(1, self._rows_in_view())

    def _read(self) -> None:
        """Read a view's width to either side too, so that moving shows no blank."""
        if not self.lead or not self.whole:
            return
        start_ms, end_ms = self.axis.view
        width_ms, held = end_ms - start_ms, self._read_ms
        covered = held and held[0] <= start_ms - width_ms / 3 and end_ms + width_ms / 3 <= held[1]
        if not (held and covered and held[1] - held[0] < 6 * width_ms):
            spare_ms = max(0.0, min(width_ms, (self.lead.widest_ms - width_ms) / 2 - 1))
            self._read_ms = start_ms - spare_ms, end_ms + spare_ms
            self._reading.run(partial(self.lead.outline, *self._read_ms, 3 * COLUMNS), self._show_outline)

    def _show_outline(self, outline: Outline | None) -> None:
        self.wave.set(*((outline.times_ms, outline.values) if outline else ((), ())))
        if self.whole:
            self._describe("" if outline else self.tr("Zoom in to see the signal."))

    def _show_failure(self, reason: str) -> None:
        self.wave.set((), ())
        if self.whole:
            self._describe(reason)
