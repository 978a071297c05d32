"""The layer of bars, with rounded corners."""

from collections.abc import Iterable
from typing import Any

import numpy as np
import pyqtgraph as pg
from numpy.typing import ArrayLike
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter

from ...painting.axes import Range
from ...painting.canvas import NO_PEN
from ...painting.series import Places
from .lane import colour_of
from .series import Series

BAR_CORNER_PX = 3


class Bars(Series):
    """Bars from 0, each centred on its x. `width` is in units of x, and held to `widest_px`."""

    def __init__(
        self,
        name: str = "",
        colour: str = "accent",
        *,
        width: float = 0.72,
        widest_px: float = 44,
        opacity: float = 1.0,
        key: bool = False,
    ) -> None:
        super().__init__(name, colour, opacity, True, key)
        self.width, self.widest_px = width, widest_px
        self.bars = self.own(_RoundedBars())

    def set(self, x: ArrayLike, y: ArrayLike) -> None:
        self._keep(x, y)

    def bounds(self, view: Range) -> Range | None:
        ends = super().bounds((view[0] - self.width / 2, view[1] + self.width / 2))
        return ends if self.lane.log or not ends else (min(0, ends[0]), max(0, ends[1]))

    def draw_sample(self, painter: QPainter, box: QRectF) -> None:
        painter.fillRect(box.adjusted(2, 3, -2, -3), colour_of(self.colour, self.opacity))

    def draw_pointed(self, painter: QPainter, place: int, centre: QPointF) -> None:
        """Draw the bar under the pointer in full colour, and underlined."""
        bar, area = self._box(place), self.lane.axes.area
        painter.save()
        painter.setClipRect(area.adjusted(0, -self.lane.rim, 0, self.lane.rim))
        _draw_bars(painter, [bar], colour_of(self.colour))
        painter.fillRect(QRectF(bar.left(), area.bottom() + 2, bar.width(), 2), colour_of("text"))
        painter.restore()

    def _box(self, place: int) -> QRectF:
        """Return a bar's rectangle, which is at least a pixel high unless the value is 0."""
        axes, y = self.lane.axes, float(self.y[place])
        width = min(self.widest_px, axes.x(self.width) - axes.x(0))
        foot = axes.area.bottom() if self.lane.log else axes.y(0)
        height = max(1, np.sign(y) * (foot - axes.y(y))) if y else 0
        return QRectF(axes.x(self.x[place]) - width / 2, foot - height if y > 0 else foot, width, height)

    def _draw(self, places: Places, off: Any) -> None:
        start, end = self.lane.axes.x_range
        reaching = self.in_view((start - self.width / 2, end + self.width / 2))
        self.bars.boxes = [self._box(place) for place in reaching.tolist()]
        self.bars.colour = colour_of(self.colour, self.opacity)
        self.bars.cover(self.lane.box.viewRect())


class _RoundedBars(pg.GraphicsObject):
    """pyqtgraph's own bars have square corners. `boxes` are in the chart's pixels."""

    def __init__(self) -> None:
        super().__init__()
        self.boxes: list[QRectF] = []
        self.colour, self._view = QColor(), QRectF()

    def cover(self, view: QRectF) -> None:
        self.prepareGeometryChange()
        self._view = view

    def boundingRect(self) -> QRectF:
        return self._view

    def paint(self, painter: QPainter, *_: Any) -> None:  # pyright: ignore[reportIncompatibleMethodOverride]
        painter.setTransform(self.sceneTransform().inverted()[0], True)
        _draw_bars(painter, self.boxes, self.colour)


def _draw_bars(painter: QPainter, boxes: Iterable[QRectF], colour: QColor) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(NO_PEN)
    painter.setBrush(colour)
    for box in boxes:
        corner = min(BAR_CORNER_PX, box.width() / 4)
        painter.drawRoundedRect(box, corner, corner)
