"""What a chart shows only for the moment, and leaves out of a saved picture: pointer, readout and focus."""

from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter

from ...painting.annotations import INSET
from ...painting.axes import LINE_HEIGHT, Axes
from ...painting.canvas import pen
from ...painting.theme import FINE_LINE_WIDTH
from .annotations import FROM_LEFT
from .figure import MARGIN, draw_text
from .lane import Text, colour_of, elided, width_of

if TYPE_CHECKING:
    from .chart import Chart


def draw_overlay(painter: QPainter, chart: "Chart", with_readout: bool) -> None:
    if not chart.empty:
        _draw_overview(painter, chart)
        _draw_pointer(painter, chart, with_readout)
    if chart.hasFocus():
        painter.setPen(pen(colour_of("accent"), FINE_LINE_WIDTH))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRoundedRect(chart.rect().toRectF().adjusted(1, 1, -1, -1), 6, 6)


def _draw_overview(painter: QPainter, chart: "Chart") -> None:
    """Where the view lies within the whole."""
    if not chart.axis.at_home and chart.axis.view != chart.axis.extent and chart.figure.shows_x_labels:
        area = chart.axes().area
        bar = Axes(QRectF(area.left(), chart.height() - 6, area.width(), 3), chart.axis.extent, (0, 1))
        painter.fillRect(bar.area, colour_of("raised"))
        painter.fillRect(bar.strip(*chart.axis.view).adjusted(-2, 0, 2, 0), colour_of("muted"))


def _draw_pointer(painter: QPainter, chart: "Chart", with_readout: bool) -> None:
    point, (start, end) = chart.point, chart.axis.view
    on_path = point and not point.layer.rising
    if (x := chart.axis.pointer) is not None and start <= x <= end and not on_path:
        for axes in map(chart.axes, chart.figure.lanes):
            rule = QRectF(round(axes.x(x)) - 0.5, axes.area.top(), 1, axes.area.height())
            painter.fillRect(rule, colour_of("text", 0.45))
    if not point or not (on_path or start <= point.x <= end):
        return
    centre, area = chart.position(point), point.layer.lane.axes.area
    if np.isnan(centre.y()):
        centre.setY(area.center().y())
    else:
        point.layer.draw_pointed(painter, point.place, centre)
    if with_readout:
        lines = [elided(line, chart.width() - 4 * MARGIN) for line in chart.readout(point)]
        box = QRectF(0, 0, max(map(width_of, lines)) + 2 * INSET, len(lines) * (LINE_HEIGHT - 1) + 8)
        right = centre.x() + 14 + box.width() < chart.width() - MARGIN
        box.moveLeft(centre.x() + 14 if right else max(MARGIN, centre.x() - 14 - box.width()))
        box.moveTop(max(2, min(centre.y() - box.height() / 2, area.bottom() - box.height())))
        draw_text(painter, Text(box, "\n".join(lines), FROM_LEFT, "text", "hover"))
