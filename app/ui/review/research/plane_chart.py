"""The chart of a recording's path through the plane of functional reserve against tension."""

from collections.abc import Iterable, Sequence
from itertools import cycle

import numpy as np
import pyqtgraph as pg
from pyqtgraph.graphicsItems.ScatterPlotItem import drawSymbol
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPainterPath, QTransform

from .....core.analysis.state_plane import PlacedStretch, PlanePoint
from .....core.cautions import footnote
from ....painting.annotations import INSET
from ....painting.axes import LINE_HEIGHT, round_range
from ....painting.canvas import NO_PEN
from ....painting.theme import FINE_LINE_WIDTH
from ....painting.wording import dotted, filled, tr, worded
from ...plots.annotations import Rules
from ...plots.axis import Axis, TimeAxis
from ...plots.chart import Chart, Point
from ...plots.lane import CsvColumn, Lane, Layer, Text, colour_of, width_of
from ...plots.series import Line
from ..samples import ListedSample

SYMBOLS = "s", "d", "t1", "p", "star", "t", "h"  # seven against six colours, so that pairs seldom repeat
WINDOW_PX, SAMPLE_PX, ARROW_PX = 6, 15, 13
ARROWS_APART_PX, CLEAR_STEP_PX = 70, 9  # along the path; a shorter step has no direction that can be seen
LEAST_MARGIN = 0.15  # around the path, so that a steady rhythm is not blown up into a journey
MOST_ARROWS, CLEAR_WINDOWS = 16, 61  # more would be a blot, so a longer path is drawn fainter too
MOST_KEYED = 8  # samples; more would leave the plane no room, and the list beside it names them all
SOLID = Qt.PenStyle.SolidLine

PlacedSample = tuple[ListedSample, PlacedStretch]


class PlaneChart(Chart):
    """A point for each window, joined in order of time, and a large one for each sample as a whole."""

    def __init__(self, time: TimeAxis) -> None:
        """Pointing at a window marks its middle on `time`."""
        axis = Axis(tr("Functional reserve"))
        super().__init__(tr("The path through the plane of reserve and tension"), axis, left=34)
        self._time, self._samples = time, list[ListedSample]()
        self.lane = lane = self.add_lane(Lane(self.tr("Tension"), places=2))
        self._zeros = [lane.add(Rules(level=level, style=SOLID, opacity=0.7)) for level in (False, True)]
        self._with_origin = False
        self.path = lane.add(_Route(self.tr("Tension"), "muted", width=1))
        self.marks: list[_Marks] = []
        self.pointed.connect(self._point_in_time)

    def show_path(self, windows: Sequence[PlacedStretch], samples: Sequence[PlacedSample]) -> None:
        """At least one window or sample must have a state."""
        self.point_to(None)
        self._samples = [sample for sample, _ in samples]
        self.path.show(windows)
        for marks in self.marks:
            self.lane.remove(marks)
        owners = [self._sample_at(window.middle_ms) for window in windows]

        def states_in(sample: ListedSample | None) -> list[PlanePoint]:
            return [w.state for w, owner in zip(windows, owners, strict=True) if owner is sample and w.state]

        self.marks = [_Marks("", "muted", "o", states_in(None))]
        for (sample, whole), symbol in zip(samples, cycle(SYMBOLS)):
            if (own := states_in(sample)) or whole.state:
                self.marks.append(_Marks(sample.name, sample.colour, symbol, own, whole.state))
        for marks in self.marks:
            self.lane.add(marks).key = len(self.marks) <= MOST_KEYED + 1
        self._fit()
        self.show_data(self.tr("The arrow keys step through the windows and show each on the tachogram."))

    def show_origin(self, shown: bool) -> None:
        """Widen the scales until both cross zero, or fit them to the path."""
        self._with_origin = shown
        if self.marks:
            self._fit()

    def readout(self, point: Point) -> list[str]:
        window = self.path.windows[point.place]
        state, sample = window.state, self._sample_at(window.middle_ms)
        assert state
        span = "–".join(self._time.text(t_ms) for t_ms in (window.start_ms, window.end_ms))
        place = self.tr("Reserve {reserve} · tension {tension}")
        inputs = self.tr("{rate:.0f} bpm · stress index {index:.0f} · pNN50 {pnn50:.1f} % · HF {hf:.0f} %")
        lines = (
            dotted(span, sample.name if sample else ""),
            place.format(
                reserve=worded(state.reserve.text(2)), tension=worded(state.tension.text(2))
            ).replace("-", "−"),
            filled(
                inputs, rate=state.rate_bpm, index=state.stress_index, pnn50=state.pnn50_pct, hf=state.hf_pct
            ),
            worded(footnote([state.reserve])),
        )
        return list(filter(None, lines))

    def _fit(self) -> None:
        places, scales = _places([state for marks in self.marks for state in marks.states]), []
        for values, zero in zip(places, self._zeros, strict=True):
            values = np.r_[values, [0] * self._with_origin]
            spare = max(LEAST_MARGIN, 0.08 * float(np.ptp(values)))
            scales.append(scale := round_range(values.min() - spare, values.max() + spare, 20))
            zero.set([0] if scale[0] <= 0 <= scale[1] else [])
        self.axis.set_extent(*scales[0])
        self.lane.fixed = scales[1]
        self.redraw()

    def _sample_at(self, t_ms: float) -> ListedSample | None:
        """Return the shortest sample that holds this time."""
        holding = (s for s in self._samples if any(low < t_ms <= high for low, high in s.spans_ms))
        return min(holding, key=lambda sample: sample.length_ms, default=None)

    def _point_in_time(self, point: Point | None) -> None:
        self._time.point_at(self.path.windows[point.place].middle_ms if point else None)


class _Route(Line):
    """The line through the windows, with arrows along it and words at its ends."""

    thins = False
    windows: Sequence[PlacedStretch] = ()

    def __init__(self, name: str, colour: str, width: float) -> None:
        super().__init__(name, colour, width=width)
        self.heads = self.own(pg.ScatterPlotItem(antialias=True))

    def show(self, windows: Sequence[PlacedStretch]) -> None:
        self.windows, self.opacity = windows, min(1, CLEAR_WINDOWS / len(windows))
        self.set(*_places([window.state for window in windows]))

    def refresh(self) -> None:
        super().refresh()
        x, y = self.lane.axes.x(self.x), self.lane.axes.y(self.y)
        dx, dy = np.diff(x), np.diff(y)
        steps_px = np.nan_to_num(np.hypot(dx, dy))
        clear = np.flatnonzero(steps_px >= CLEAR_STEP_PX)
        stretches = np.cumsum(steps_px)[clear] // max(ARROWS_APART_PX, steps_px.sum() / MOST_ARROWS)
        longest = [max(clear[stretches == n], key=lambda step: steps_px[step]) for n in np.unique(stretches)]
        self.heads.setZValue(_Marks.depth + 1)
        self.heads.setVisible(bool(longest))
        if longest:
            self.heads.setData(
                x=(self.x[:-1] + self.x[1:])[longest] / 2,
                y=(self.y[:-1] + self.y[1:])[longest] / 2,
                symbol=[_arrowhead(degrees) for degrees in np.degrees(np.arctan2(dy, dx))[longest].tolist()],
                size=ARROW_PX,
                pen=self.lane.pen("text", FINE_LINE_WIDTH),
                brush=None,
            )

    def texts(self) -> Iterable[Text]:
        area, name = self.lane.axes.area, tr("Functional reserve →")
        yield Text(
            QRectF(area.right() - width_of(name), area.bottom() - LINE_HEIGHT, width_of(name), LINE_HEIGHT),
            name,
        )
        if len(self.known) > 1:
            (x0, x1), (y0, y1) = self.pixels(self.known[[0, -1]])
            away = LINE_HEIGHT if y0 > y1 else -LINE_HEIGHT  # from each other, as they may lie close
            for x, y, words in (x0, y0 + away, tr("start")), (x1, y1 - away, tr("end")):
                box = QRectF(0, 0, width_of(words) + 2 * INSET, LINE_HEIGHT)
                box.moveCenter(QPointF(x, y))
                yield Text(box, words, colour="text", fill="raised")

    def columns(self) -> Iterable[CsvColumn]:
        yield from super().columns()
        rows = [
            (
                w.start_ms / 1000,
                w.end_ms / 1000,
                s.rate_bpm,
                s.stress_index,
                s.pnn50_pct,
                s.hf_pct,
                worded(s.caution),
            )
            for w in self.windows
            if (s := w.state)
        ]
        times = tr("From (s)"), tr("To (s)")
        headings = *times, tr("Heart rate (bpm)"), tr("Stress index"), "pNN50 (%)", "HF (%)", tr("Caution")
        for heading, cells in zip(headings, zip(*rows, strict=True), strict=False):
            yield CsvColumn(heading, self.x[self.known].tolist(), cells)


class _Marks(Layer):
    """The windows of one sample, and the sample as a `whole`. Those with a caution are hollow."""

    depth = 1

    def __init__(
        self,
        name: str,
        colour: str,
        symbol: str,
        windows: Sequence[PlanePoint],
        whole: PlanePoint | None = None,
    ) -> None:
        super().__init__(name)
        self.colour, self.symbol, self.states = colour, symbol, [*windows, *filter(None, [whole])]
        self.sizes = [WINDOW_PX] * len(windows) + [SAMPLE_PX] * bool(whole)
        self.hollow = [bool(state.caution) for state in self.states]
        self.spots = self.own(pg.ScatterPlotItem(antialias=True))

    def refresh(self) -> None:
        if self.states:
            x, y = _places(self.states)
            brushes = [pg.mkBrush(colour_of("card" if hollow else self.colour)) for hollow in self.hollow]
            rims = [self.lane.pen("text" if size == SAMPLE_PX else self.colour, 1.2) for size in self.sizes]
            self.spots.setData(x=x, y=y, symbol=self.symbol, size=self.sizes, pen=rims, brush=brushes)

    def draw_sample(self, painter: QPainter, box: QRectF) -> None:
        painter.translate(box.center())
        drawSymbol(painter, self.symbol, 10, NO_PEN, pg.mkBrush(colour_of(self.colour)))


def _places(states: Sequence[PlanePoint | None]) -> np.ndarray:
    """A row of reserves and a row of tensions, with NaN where there is no state."""
    places = [(each.reserve.value, each.tension.value) if each else (None, None) for each in states]
    return np.array(places, float).reshape(-1, 2).T


def _arrowhead(degrees: float) -> QPainterPath:
    head = QPainterPath()
    head.addPolygon([QPointF(-0.3, -0.4), QPointF(0.3, 0), QPointF(-0.3, 0.4)])
    return QTransform().rotate(degrees).map(head)
