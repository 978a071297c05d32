"""The layers that show points, which can be pointed at and read out: lines and dots."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
import pyqtgraph as pg
from numpy.typing import ArrayLike
from pyqtgraph.graphicsItems.ScatterPlotItem import drawSymbol
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPainterPath, QTransform

from ....core.recording import Floats
from ...painting.axes import Range
from ...painting.canvas import NO_PEN, dot, pen
from ...painting.series import DENSE_PX, Places
from ...painting.theme import FINE_LINE_WIDTH, LINE_WIDTH, MARKER_RADIUS
from ...painting.wording import tr
from .axis import value_text, with_unit
from .lane import CsvColumn, Layer, Text, colour_of

DOTS_PX = 7.0  # between a line's points, from which each can be drawn as a dot
ARROW_PX = 11
LONGEST_PATH = 250  # points: Qt outlines a wide pen's path as a whole, which costs far more than its strokes
CROWD = 2000  # dots in view, beyond which those that hide each other are drawn once


def _strokes(*lines: Sequence[tuple[float, float]]) -> QPainterPath:
    path = QPainterPath()
    for line in lines:
        path.addPolygon([QPointF(*corner) for corner in line])
    return path


CROSS = _strokes([(-0.5, -0.5), (0.5, 0.5)], [(-0.5, 0.5), (0.5, -0.5)])
_ARROW = _strokes([(0, 0.5), (0, -0.45)], [(-0.35, -0.1), (0, -0.45)], [(0.35, -0.1), (0, -0.45)])
ARROWS = [QTransform().rotate(degrees).map(_ARROW) for degrees in (0, 180, 90, 270)]  # up, down, right, left


def one_per_cell(x_px: Floats, y_px: Floats, width: float, height: float) -> Places:
    """The first of the points in each cell of a grid."""
    return np.unique((x_px // width) * 100_000 + y_px // height, return_index=True)[1]


class Series(Layer):
    """Points, of which those whose y is not a number are missing. One off the scale is shown by an arrow.

    The scale covers the points in view, unless `fits` is false. `colour` names one of the theme's `Colours`.
    """

    def __init__(self, name: str, colour: str, opacity: float, fits: bool, key: bool) -> None:
        super().__init__(name, key)
        self.colour, self.opacity, self.fits = colour, opacity, fits
        self.arrows = self.own(pg.ScatterPlotItem(antialias=True))
        self._keep((), ())

    def in_view(self, view: Range) -> Places:
        """The places of the points that are not missing and lie between two values of x."""
        if not self.rising:
            return self.known[(self._known_x >= view[0]) & (self._known_x <= view[1])]
        return self.known[self._known_x.searchsorted(view[0]) : self._known_x.searchsorted(view[1], "right")]

    def pixels(self, places: Any) -> tuple[Floats, Floats]:
        """Where points are drawn: those off the scale, at their arrows."""
        axes, inset = self.lane.axes, ARROW_PX / 2
        area, beyond = axes.area, self.lane.rim - inset
        x, y = axes.x(self.x[places]), axes.y(self.y[places])
        y = np.where(y < area.top() - 0.01, area.top() - beyond, y)
        y = np.where(y > area.bottom() + 0.01, area.bottom() + beyond, y)
        if not self.rising:
            x = np.where(
                x < area.left(), area.left() + inset, np.where(x > area.right(), area.right() - inset, x)
            )
        return x, y

    def reading(self, place: int) -> str:
        """A point's true value, for the readout."""
        y, (low, high) = float(self.y[place]), self.lane.axes.y_range
        if np.isnan(y):
            return ""
        if y > high:
            words = tr("{name}: {value}, above the scale")
        else:
            words = tr("{name}: {value}, below the scale") if y < low else tr("{name}: {value}")
        return words.format(name=self.name, value=value_text(y, self.lane.unit, self.lane.places))

    def draw_pointed(self, painter: QPainter, place: int, centre: QPointF) -> None:
        """Mark the point that is pointed at, in the chart's pixels."""
        dot(
            painter,
            centre,
            self._ring_px(place),
            colour_of("card", 0),
            pen(colour_of("text"), FINE_LINE_WIDTH),
        )

    def bounds(self, view: Range) -> Range | None:
        y = self.y[self.in_view(view)] if self.fits else np.empty(0)
        y = y[y > 0] if self.lane.log else y
        return (float(np.min(y)), float(np.max(y))) if len(y) else None

    def columns(self) -> Iterable[CsvColumn]:
        yield CsvColumn(
            with_unit(self.name, self.lane.unit), self._known_x.tolist(), self.y[self.known].tolist()
        )

    def refresh(self) -> None:
        lane, (start, end), (low, high) = self.lane, self.lane.axes.x_range, self.lane.axes.y_range
        places = self.in_view((start, end)) if self.rising else self.known
        x, y, slack = self.x[places], self.y[places], 1e-9 * (high - low)
        sides = [y > high + slack, y < low - slack, x > end, x < start]
        off = sides[0] | sides[1] | sides[2] | sides[3]
        self._draw(places, off)
        self.arrows.setVisible(bool(off.any()))
        if off.any():
            marked = np.flatnonzero(self._arrowed(y, off))
            x_px, y_px = self.pixels(places[marked])
            spots = one_per_cell(x_px, y_px, ARROW_PX, ARROW_PX)
            self.arrows.setData(
                x=lane.x_at(x_px[spots]),  # pyright: ignore[reportArgumentType]
                y=lane.y_at(y_px[spots]),
                symbol=[ARROWS[side] for side in np.array(sides)[:, marked[spots]].argmax(0)],
                size=ARROW_PX,
                pen=lane.pen(self.colour, FINE_LINE_WIDTH),
                brush=None,
            )

    def _keep(self, x: ArrayLike, y: ArrayLike) -> None:
        self.x, self.y = np.array(x, float), np.array(y, float)
        self.known = np.flatnonzero(np.isfinite(self.x) & np.isfinite(self.y))
        self._known_x = self.x[self.known]
        self.rising = bool((np.diff(self._known_x) >= 0).all())
        """False for a path or a cloud, whose x goes to and fro."""
        self.changed()

    def _ring_px(self, place: int) -> float:
        return 2 * MARKER_RADIUS

    def _arrowed(self, y: Floats, off: Any) -> Any:
        return off

    def _draw(self, places: Places, off: Any) -> None:
        """`places` are the points in view, and `off` tells which of them lie off the scale."""
        raise NotImplementedError


class Line(Series):
    """With `dots`, each point is marked once there is room. `fill` is the opacity of the area down to 0."""

    thins = True
    """Whether crowded points get a hairline. A short, smooth curve can keep its width."""

    def __init__(
        self,
        name: str = "",
        colour: str = "accent",
        *,
        width: float = FINE_LINE_WIDTH,
        style: Qt.PenStyle = Qt.PenStyle.SolidLine,
        opacity: float = 1.0,
        fill: float = 0.0,
        dots: bool = False,
        fits: bool = True,
        key: bool = False,
    ) -> None:
        super().__init__(name, colour, opacity, fits, key)
        self.width, self.style, self.fill, self.dots = width, style, fill, dots
        self._area = self.own(pg.PlotCurveItem(pen=None, fillLevel=0)) if fill else None
        self.curve = self.own(pg.PlotDataItem(dynamicRangeLimit=None, skipFiniteCheck=True))
        self.specks = self.own(pg.ScatterPlotItem(antialias=True, pen=NO_PEN))
        self.set((), ())

    def set(self, x: ArrayLike, y: ArrayLike, stretches: Places | None = None) -> None:
        """The line breaks at each missing point, and wherever the number in `stretches` changes."""
        self._keep(x, y)
        joined = np.diff(self.known) == 1
        if stretches is not None:
            joined &= np.diff(stretches[self.known]) == 0
        self._joined = np.r_[joined, False][: len(self.known)]
        self._alone = np.zeros(len(self.x), bool)
        self._alone[self.known] = ~self._joined & ~np.r_[False, joined][: len(self.known)]
        self._drawn_for = None

    def draw_sample(self, painter: QPainter, box: QRectF) -> None:
        painter.setPen(pen(colour_of(self.colour, self.opacity), max(self.width, 2), self.style))
        painter.drawLine(QPointF(box.left(), box.center().y()), QPointF(box.right(), box.center().y()))

    def _arrowed(self, y: Floats, off: Any) -> Any:
        """One at each peak, not one for each point on the way there."""
        steps = np.diff(y)
        return off & np.r_[True, steps[:-1] * steps[1:] <= 0, True][: len(y)] if self.rising else off

    def _draw(self, places: Places, off: Any) -> None:
        lane, x = self.lane, self.x[places]
        for item in self.curve, self.specks:
            item.setVisible(len(self.known) > 0)
        if self._area:
            self._area.setVisible(False)
        if not len(self.known):
            return
        is_whole = bool(self._joined[:-1].all())
        if self._area and not is_whole:
            self._fill_pieces(self._area, places)
        spread_px = (
            lane.axes.x(x[-1]) - lane.axes.x(x[0]) if len(x) and self.rising else lane.axes.area.width()
        )
        apart_px = spread_px / (len(x) - 1) if len(x) > 1 else np.inf
        dense = apart_px < DENSE_PX and len(x) > LONGEST_PATH and self.thins
        line = lane.pen(self.colour, min(1, self.width) if dense else self.width, self.style, self.opacity)
        if dense and apart_px * lane.ratio < 1:  # it fills its band of pixels, however fine the pen
            line.setWidthF(1)
        in_strokes = len(x) > LONGEST_PATH and line.widthF() > 1 and self.style is Qt.PenStyle.SolidLine
        log_range = lane.log and lane.axes.y_range
        if self._drawn_for != (
            wanted := (line, dense, in_strokes, self.fill, lane.axes.area.width(), log_range)
        ):
            self._drawn_for = wanted
            self.curve.curve.setSegmentedLineMode("on" if in_strokes else "off")
            self.curve.setData(
                self._known_x,
                lane.placed(self.y[self.known]),
                connect="all" if is_whole else self._joined,
                pen=line,
                antialias=not (dense and in_strokes),
                fillLevel=0 if self.fill and is_whole else None,
                fillBrush=colour_of(self.colour, self.fill),
                clipToView=self.rising,
                autoDownsample=self.rising,
                downsampleMethod="peak",
                autoDownsampleFactor=lane.ratio,
            )
        every = self.dots and apart_px >= DOTS_PX
        marked = places[~off if every else ~off & self._alone[places]]
        self.specks.setVisible(len(marked) > 0)
        if len(marked):
            marked = marked[one_per_cell(*self.pixels(marked), 2, 2)]
            size, brush = 5 if every else LINE_WIDTH + self.width / 2, colour_of(self.colour, self.opacity)
            self.specks.setData(x=self.x[marked], y=lane.placed(self.y[marked]), size=size, brush=brush)

    def _fill_pieces(self, area: pg.PlotCurveItem, places: Places) -> None:
        """Fill under each piece of a broken line. pyqtgraph would fill across the breaks."""
        x, y = self.x[places], self.lane.placed(self.y[places])
        ends = np.flatnonzero(~self._joined[np.searchsorted(self.known, places[:-1])])
        at, feet = np.repeat(ends + 1, 2), np.c_[x[ends], x[ends + 1]].ravel()
        area.setData(np.insert(x, at, feet), np.insert(y, at, 0), brush=colour_of(self.colour, self.fill))
        area.setVisible(True)


class Dots(Series):
    """`symbol` is one of pyqtgraph's, such as "o" or "s", or a path of unit size, such as `CROSS`."""

    depth = 1

    def __init__(
        self,
        name: str = "",
        colour: str = "accent",
        *,
        symbol: str | QPainterPath = "o",
        size: float = 2 * MARKER_RADIUS,
        hollow: bool = False,
        opacity: float = 1.0,
        fits: bool = True,
        key: bool = False,
    ) -> None:
        super().__init__(name, colour, opacity, fits, key)
        self.symbol, self.size, self.hollow = symbol, size, hollow
        self.spots = self.own(pg.ScatterPlotItem(antialias=True))
        self.set((), ())

    def set(
        self, x: ArrayLike, y: ArrayLike, sizes: ArrayLike | None = None, labels: Sequence[str] = ()
    ) -> None:
        """`sizes` are diameters in px. Each of `labels` is written on its dot."""
        self._keep(x, y)
        self._sizes, self._labels = None if sizes is None else np.array(sizes, float).round(1), labels
        self.drawn: Places = self.known[:0]

    def texts(self) -> Iterable[Text]:
        if self._labels:
            for place, x, y in zip(self.drawn, *self.pixels(self.drawn), strict=True):
                yield Text(QRectF(x, y, 0, 0), self._labels[int(place)], colour="text")

    def draw_sample(self, painter: QPainter, box: QRectF) -> None:
        colour = colour_of(self.colour, self.opacity)
        rim = pen(colour, FINE_LINE_WIDTH * painter.device().devicePixelRatioF()) if self.hollow else NO_PEN
        rim.setCosmetic(True)
        painter.translate(box.center())
        drawSymbol(painter, self.symbol, min(9, self.size), rim, pg.mkBrush(None if self.hollow else colour))

    def _ring_px(self, place: int) -> float:
        return MARKER_RADIUS + max(
            MARKER_RADIUS, (self.size if self._sizes is None else self._sizes[place]) / 2
        )

    def _cell_px(self, count: int) -> tuple[float, float] | None:
        return (2, 2) if count > CROWD else None

    def _draw(self, places: Places, off: Any) -> None:
        places = places[~off]
        if cell := self._cell_px(len(places)):
            places = places[one_per_cell(*self.pixels(places), *cell)]
        self.drawn = places
        self.spots.setVisible(len(places) > 0)
        if len(places):
            self.spots.setData(
                x=self.x[places],
                y=self.lane.placed(self.y[places]),
                symbol=self.symbol,
                size=self.size if self._sizes is None else self._sizes[places],
                pen=self.lane.pen(self.colour, FINE_LINE_WIDTH, opacity=self.opacity)
                if self.hollow
                else NO_PEN,
                brush=None if self.hollow else colour_of(self.colour, self.opacity),
            )
