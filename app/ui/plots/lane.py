"""One plot of a chart: its y scale, its pyqtgraph view and axes, and what a layer in it must do."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPen
from PySide6.QtWidgets import QGraphicsItem

from ...painting.axes import BELOW, Axes, Range, round_range, round_ticks, tick_text, y_parts
from ...painting.canvas import NO_PEN, pen
from ...painting.theme import Type, colours, font, tint

RIM = 8  # px above and below the scale, for a mark on its end and the arrow of a value beyond it
HEADROOM = 0.04  # of the values' spread, at each end of a fitted scale
MOST_WIDENING = 1.25  # of a scale, for the sake of ending on grid lines
MOST_DECADES = 8  # of a fitted logarithmic scale, so that a value next to 0 does not flatten the rest

Item = TypeVar("Item", bound=QGraphicsItem)
AnyLayer = TypeVar("AnyLayer", bound="Layer")


@dataclass(frozen=True, slots=True)
class Text:
    """Plain words, never markup, in a box of the chart's pixels. Colours are named as in `Colours`."""

    box: QRectF
    words: str
    flags: Any = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip
    colour: str = "muted"
    fill: str = ""


@dataclass(frozen=True, slots=True)
class CsvColumn:
    """A column of the chart's CSV, with the x of each cell."""

    heading: str
    x: Sequence[float]
    cells: Sequence[float | str]


@dataclass(frozen=True, slots=True)
class LogAxes(Axes):
    """Axes whose y is logarithmic. 0 and less lie far below the area."""

    def y(self, value: Any) -> Any:
        low, high = self.y_range
        share = np.log(np.maximum(value / low, 1e-3)) / math.log(high / low)
        return self.area.bottom() - share * self.area.height()


def colour_of(role: str, opacity: float = 1.0) -> QColor:
    return tint(getattr(colours(), role), opacity)


def width_of(words: str) -> float:
    return QFontMetricsF(font(Type.TICK)).horizontalAdvance(words)


def elided(words: str, width: float) -> str:
    """Return words on one line, cut to a width. Empty if not even a letter has room."""
    metrics = QFontMetricsF(font(Type.TICK))
    fitted = metrics.elidedText(" ".join(words.split()), Qt.TextElideMode.ElideRight, max(0, width))
    return "" if fitted == "…" else fitted


class Layer:
    """Something drawn in a lane. It keeps its data, and is refreshed before a painting that needs it."""

    depth = 0
    """Layers of greater depth lie in front, and among equals the later one does."""
    headroom = 0.0
    """Pixels that it needs above its lane."""
    lane: "Lane"

    def __init__(self, name: str = "", key: bool = False) -> None:
        """A layer with a name is in the readout and the CSV, and with `key` in the key."""
        self.name, self.key = name, key
        self.items: list[QGraphicsItem] = []

    def own(self, item: Item) -> Item:
        """Have a pyqtgraph item, placed in the data's units, shown and removed with this layer."""
        self.items.append(item)
        return item

    def changed(self) -> None:
        if hasattr(self, "lane"):
            self.lane.changed()

    def bounds(self, view: Range) -> Range | None:
        """The least and the greatest y in view, if the scale should cover them."""
        return None

    def refresh(self) -> None:
        """Bring the items up to date with the data, the theme and `lane.axes`."""

    def paint(self, painter: QPainter) -> None:
        """Draw in the chart's pixels, over the items. For a layer that moves too often to afford items."""

    def texts(self) -> Iterable[Text]:
        return ()

    def columns(self) -> Iterable[CsvColumn]:
        return ()

    def draw_sample(self, painter: QPainter, box: QRectF) -> None:
        """What stands beside its name in the key."""


class Lane:
    """One y scale of a chart, with its layers. It fits their values in view, unless it is `fixed`.

    A fitted scale spans at least `least_span`, covers `include` and stays within `limits`. `heading` replaces
    the name and unit above the lane; with `beside` it stands to the left. `share` is of the chart's height.
    With `log` the scale is logarithmic: it fits whole decades, `least_span` does not apply, and 0 and less
    lie below it. After changing an attribute, call `changed`.

    A `PlotItem` would build a hidden menu of some forty widgets for each lane, so its parts are used bare.
    """

    def __init__(
        self,
        name: str = "",
        unit: str = "",
        *,
        fixed: Range | None = None,
        least_span: float = 0.0,
        include: Sequence[float] = (),
        limits: Range = (-math.inf, math.inf),
        ticks: Sequence[float] | None = None,
        places: int | None = None,
        heading: str | None = None,
        beside: bool = False,
        share: float = 1.0,
        square: bool = False,
        log: bool = False,
    ) -> None:
        self.name, self.unit, self.places, self.ticks = name, unit, places, ticks
        self.fixed, self.least_span, self.include, self.limits = fixed, least_span, include, limits
        self.heading, self.beside, self.share, self.square = heading, beside, share, square
        self.log = log
        self.layers: list[Layer] = []
        self.changed: Callable[[], None] = lambda: None
        self.axes = Axes(QRectF(0, 0, 1, 1), (0, 1), (0, 1))
        """Where the scales lay in the chart's pixels when it last settled."""
        self.top, self.rim, self.ratio = 0.0, float(RIM), 1.0
        self.box = pg.ViewBox(enableMouse=False, enableMenu=False)
        self.box.disableAutoRange()
        self.left, self.bottom = _Ticks("left", self.box), _Ticks("bottom", self.box)
        self.left.setGrid(255)

    @property
    def title(self) -> str:
        return ", ".join(filter(None, (self.name, self.unit))) if self.heading is None else self.heading

    @property
    def y_view(self) -> Range:
        """The scale with its rims."""
        low, high = self.axes.y_range
        spare = self.rim * (high - low) / self.axes.area.height()
        return low - spare, high + spare

    def add(self, layer: AnyLayer) -> AnyLayer:
        layer.lane = self
        self.layers.append(layer)
        for item in layer.items:
            item.setZValue(layer.depth)
            item.setParentItem(self.box.childGroup)
        self.changed()
        return layer

    def remove(self, layer: Layer) -> None:
        """Remove a layer and delete its items, so that it cannot be added again."""
        self.layers.remove(layer)
        for item in layer.items:
            item.hide()
            item.deleteLater()  # pyright: ignore[reportAttributeAccessIssue]
        self.changed()

    def x_at(self, px: float) -> float:
        area, (start, end) = self.axes.area, self.axes.x_range
        return start + (px - area.left()) / area.width() * (end - start)

    def y_at(self, px: Any) -> Any:
        """The y that puts an item at a pixel. On a linear scale, that is the value there."""
        area, (low, high) = self.axes.area, self.axes.y_range
        return low + (area.bottom() - px) / area.height() * (high - low)

    def placed(self, values: Any) -> Any:
        """The y that puts an item at these values. The view itself is linear between the scale's ends."""
        return self.y_at(self.axes.y(values)) if self.log else values

    def pen(
        self, role: str, width: float = 1.0, style: Qt.PenStyle = Qt.PenStyle.SolidLine, opacity: float = 1.0
    ) -> QPen:
        """Return a cosmetic pen, whose width is in pixels although its item is in the data's units."""
        cosmetic = pen(colour_of(role, opacity), width * self.ratio, style)
        cosmetic.setCosmetic(True)
        return cosmetic

    def arrange(self, room: QRectF, view: Range, labels: Mapping[float, str], ratio: float) -> None:
        """Take a place, fit the scale and refresh the layers. `labels` go below."""
        self.rim, self.ratio = min(RIM, room.height() / 6), ratio
        area = room.adjusted(0, self.rim, 0, -self.rim)
        parts = max(2.0, y_parts(area))
        if self.log:
            self.axes = LogAxes(area, view, self._log_scale(view))
        else:
            self.axes = Axes(area, view, self._scale(view, parts))
        self.box.setGeometry(room)
        low, high = self.axes.y_range
        ticks = self.ticks
        if ticks is None:
            ticks = (_log_ticks if self.log else _linear_ticks)(low, high, parts)
        if len(ticks) or labels or any(layer.items for layer in self.layers):
            self.box.setRange(xRange=view, yRange=self.y_view, padding=0)
        self.left.place(
            QRectF(0, room.top(), room.left(), room.height()),
            {float(self.placed(y)): tick_text(y) for y in ticks if low <= y <= high or math.isclose(y, high)},
            self.pen("faint", opacity=0.25),
        )
        below = QRectF(room.left(), room.bottom(), room.width(), BELOW - RIM)
        self.bottom.place(below, labels, NO_PEN)
        for layer in self.layers:
            layer.refresh()

    def _scale(self, view: Range, parts: float) -> Range:
        if self.fixed and self.fixed[1] > self.fixed[0]:
            return self.fixed
        ends = [end for layer in self.layers for end in layer.bounds(view) or ()]
        if not ends and self.axes.y_range != (0, 1):
            return self.axes.y_range  # over a gap, the scale stays as it was
        low, high = min(ends or self.include or [0]), max(ends or self.include or [0])
        spare = max(HEADROOM * (high - low), (self.least_span - (high - low)) / 2) or abs(high) / 10 or 1
        low = min([max(low - spare, 0) if low >= 0 else low - spare, *self.include])
        high = max([high + spare, low + self.least_span, *self.include])
        low, high = max(self.limits[0], low), min(self.limits[1], high)
        # Widening can lengthen the step, so ends that are to lie on grid lines are rounded twice.
        on_grid, tight = round_range(*round_range(low, high, parts), parts), round_range(low, high, 12)
        low, high = on_grid if on_grid[1] - on_grid[0] <= MOST_WIDENING * (tight[1] - tight[0]) else tight
        within = max(self.limits[0], low), min(self.limits[1], high)
        return within if within[1] > within[0] else (low, high)

    def _log_scale(self, view: Range) -> Range:
        if self.fixed and self.fixed[1] > self.fixed[0] > 0:
            return self.fixed
        ends = [end for layer in self.layers for end in layer.bounds(view) or () if end > 0]
        if not ends and isinstance(self.axes, LogAxes):
            return self.axes.y_range
        powers = [math.log10(end) for end in (*ends, *self.include) if end > 0] or [0.5]
        top = math.ceil(max(powers))
        bottom = min(top - 1, max(top - MOST_DECADES, math.floor(min(powers))))
        low, high = max(self.limits[0], 10.0**bottom), min(self.limits[1], 10.0**top)
        return (low, high) if high > low else (10.0**bottom, 10.0**top)


def _linear_ticks(low: float, high: float, most: float) -> list[float]:
    """Return round ticks, and at least two, since one alone tells no scale."""
    ticks = round_ticks(low, high, most)
    if len(ticks) < 2 and (finer := round_ticks(low, high, 6)):
        return [finer[0], finer[-1]]
    return ticks


def _log_ticks(low: float, high: float, most: float) -> list[float]:
    """Powers of ten: with their doubles and fivefolds if those have room, and thinned if they have none."""
    decades = math.log10(high / low)
    if decades < 1 - 1e-9:
        return round_ticks(low, high, most)
    factors, step = (1, 2, 5) if 3 * decades <= most else (1,), math.ceil(decades / most)
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    return [factor * 10.0**power for power in powers if power % step == 0 for factor in factors]


class _Ticks(pg.AxisItem):
    """Labels without an axis line. None is cut off, and of two that would touch, the later one stays."""

    def __init__(self, side: str, box: pg.ViewBox) -> None:
        super().__init__(side, linkView=box, maxTickLength=0)
        self.setZValue(-1000)
        self.enableAutoSIPrefix(False)
        self._placed: object = None
        self.setStyle(tickFont=font(Type.TICK), hideOverlappingLabels=100, autoExpandTextSpace=False)
        self.setStyle(tickTextOffset=8 if side == "left" else 0, tickAlpha=64)
        self.setPen(NO_PEN)

    def place(self, rect: QRectF, labels: Mapping[float, str], grid: QPen) -> None:
        self.setVisible(bool(labels))  # even an empty axis is costly to lay out and paint
        if not labels or self._placed == (wanted := (rect, dict(labels), grid, colours())):
            return
        self._placed = wanted
        if self.orientation == "left":
            self.setWidth(round(rect.width()))
        else:
            self.setHeight(round(rect.height()))
        self.setGeometry(rect)
        self.setTextPen(colour_of("muted"))
        self.setTickPen(grid)
        self.setTicks([sorted(labels.items(), reverse=True)])

    def boundingRect(self) -> QRectF:
        return super().boundingRect().adjusted(-40, -RIM, 0, RIM)

    def generateDrawSpecs(self, p: QPainter) -> Any:
        if not (specs := super().generateDrawSpecs(p)):
            return None
        line, grid, labels = specs
        kept: list[tuple[QRectF, Any, str]] = []
        for box, flags, words in labels:
            if self.orientation == "bottom":
                box.moveRight(min(box.right(), self.size().width()))
                box.moveLeft(max(box.left(), -self.x()))
            if not kept or not box.adjusted(-4, 0, 4, 0).intersects(kept[-1][0]):
                kept.append((box, flags, words))
        return line, grid if self.orientation == "left" else [], kept
