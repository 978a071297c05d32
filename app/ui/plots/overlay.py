"""What a chart shows only for the moment, and leaves out of a saved picture: pointer, readout and focus."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from ...painting.annotations import INSET
from ...painting.axes import LINE_HEIGHT, Axes
from ...painting.canvas import pen
from ...painting.theme import FINE_LINE_WIDTH
from .annotations import FROM_LEFT
from .figure import MARGIN, Figure, draw_text
from .lane import Text, colour_of, elided, width_of
from .series import Series


def draw_focus(painter: QPainter, figure: Figure) -> None:
    painter.setPen(pen(colour_of("accent"), FINE_LINE_WIDTH))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRoundedRect(figure.rect().toRectF().adjusted(1, 1, -1, -1), 6, 6)


def draw_overview(painter: QPainter, figure: Figure) -> None:
    """Where the view lies within the whole."""
    axis, area = figure.axis, figure.lanes[0].axes.area
    if not axis.at_home and axis.view != axis.extent and figure.shows_x_labels:
        bar = Axes(QRectF(area.left(), figure.height() - 6, area.width(), 3), axis.extent, (0, 1))
        painter.fillRect(bar.area, colour_of("raised"))
        painter.fillRect(bar.strip(*axis.view).adjusted(-2, 0, 2, 0), colour_of("muted"))


def draw_pointer(painter: QPainter, figure: Figure) -> None:
    """A line across the lanes, at the x that this chart or another on its axis points at."""
    x, (start, end) = figure.axis.pointer, figure.axis.view
    if x is not None and start <= x <= end:
        for axes in (lane.axes for lane in figure.lanes):
            rule = QRectF(round(axes.x(x)) - 0.5, axes.area.top(), 1, axes.area.height())
            painter.fillRect(rule, colour_of("text", 0.45))


def draw_point(painter: QPainter, figure: Figure, layer: Series, place: int, readout: list[str]) -> None:
    """Mark a layer's point, with any lines of readout in a box beside it."""
    centre, area = QPointF(*map(float, layer.pixels(place))), layer.lane.axes.area
    if np.isnan(centre.y()):
        centre.setY(area.center().y())
    else:
        layer.draw_pointed(painter, place, centre)
    if lines := [elided(line, figure.width() - 4 * MARGIN) for line in readout]:
        box = QRectF(0, 0, max(map(width_of, lines)) + 2 * INSET, len(lines) * (LINE_HEIGHT - 1) + 8)
        right = centre.x() + 14 + box.width() < figure.width() - MARGIN
        box.moveLeft(centre.x() + 14 if right else max(MARGIN, centre.x() - 14 - box.width()))
        box.moveTop(max(2, min(centre.y() - box.height() / 2, area.bottom() - box.height())))
        draw_text(painter, Text(box, "\n".join(lines), FROM_LEFT, "text", "hover"))
