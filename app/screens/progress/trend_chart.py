"""Each recording's trend index over time, sized by its weight, and the forecast with its band."""

import math
from collections.abc import Sequence
from datetime import datetime, time, timedelta

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter

from ....core.cardiogram.trend import DAY, Forecast, TrendPoint
from ...charts.axes import (
    LINE_HEIGHT,
    TIME_LABEL_ROOM,
    Axes,
    draw_note,
    plot_area,
    round_range,
    time_ticks_ms,
    y_parts,
)
from ...theme import FINE_LINE_WIDTH, LINE_WIDTH, colours, tint
from ...widgets.canvas import Canvas, dot, pen, polyline, tick
from ...wording import tr
from .sentences import day_text

MS = timedelta(milliseconds=1)
DAY_MS = DAY / MS
FULL_RADIUS, LEAST_RADIUS = 7.0, 1.5  # a dot's area is its weight
MARGIN_SHARE, LEAST_MARGIN_MS = 0.04, 120_000
LEAST_RANGE = 0.8, 1.2  # so that the line at 1, and both of its sides, always show


class TrendChart(Canvas):
    """Its x is in ms from the midnight before the first point."""

    def __init__(self) -> None:
        super().__init__(tr("Trend index of each recording"))
        self.setMinimumHeight(120)
        self.points: Sequence[TrendPoint] = ()
        self.forecast: Forecast | None = None
        self._mean: float | None = None
        self._when_empty = ""

    def show_points(
        self, points: Sequence[TrendPoint], mean: float | None, forecast: Forecast | None, when_empty: str
    ) -> None:
        self.points, self._mean, self.forecast, self._when_empty = points, mean, forecast, when_empty
        self.update()

    def draw(self, painter: QPainter) -> None:
        if not self.points:
            draw_note(painter, QRectF(self.rect()), self._when_empty)
            return
        origin = datetime.combine(min(point.moment for point in self.points), time())
        marks = np.array([[(p.moment - origin) / MS, p.index, p.weight] for p in self.points])
        expected = self.forecast.expected if self.forecast else ()
        ahead = np.array([[(e.moment - origin) / MS, e.index, e.low, e.high] for e in expected]).reshape(
            -1, 4
        )
        axes = self._axes(
            np.r_[marks[:, 0], ahead[:, 0]], np.r_[marks[:, 1], ahead[:, 1:].ravel(), LEAST_RANGE]
        )
        axes.draw_y(painter)
        axes.draw_labels(painter, _dates(axes, origin))
        self._draw_levels(painter, axes)
        if expected:
            _draw_forecast(painter, axes, ahead)
        rim = pen(colours().accent)
        for x, index, weight in marks.tolist():
            radius = max(LEAST_RADIUS, FULL_RADIUS * math.sqrt(weight))
            dot(painter, axes.point(x, index), radius, tint(colours().accent, 0.45), rim)

    def _axes(self, x: np.ndarray, y: np.ndarray) -> Axes:
        area, margin_ms = plot_area(QRectF(self.rect())), max(LEAST_MARGIN_MS, MARGIN_SHARE * np.ptp(x))
        # Widening can lengthen the step, and the ends must still lie on grid lines.
        ends = round_range(*round_range(y.min(), y.max(), y_parts(area)), y_parts(area))
        return Axes(area, (x.min() - margin_ms, x.max() + margin_ms), ends)

    def _draw_levels(self, painter: QPainter, axes: Axes) -> None:
        (start, end), area = axes.x_range, axes.area
        painter.setPen(pen(colours().muted))
        painter.drawLine(axes.point(start, 1), axes.point(end, 1))
        if self._mean is not None:
            painter.setPen(pen(colours().accent, FINE_LINE_WIDTH, Qt.PenStyle.DotLine))
            painter.drawLine(axes.point(start, self._mean), axes.point(end, self._mean))
        key = tr("Below 1: nearer the young shape. Big dots weigh more. Dotted: the mean.")
        tick(painter, QRectF(0, 0, area.right(), LINE_HEIGHT), key, Qt.AlignmentFlag.AlignLeft)


def _draw_forecast(painter: QPainter, axes: Axes, ahead: np.ndarray) -> None:
    x, (middle, low, high) = axes.x(ahead[:, 0]), axes.y(ahead[:, 1:].T)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(tint(colours().slow, 0.22))
    painter.drawPolygon(polyline(np.r_[x, x[::-1]], np.r_[high, low[::-1]]))
    painter.setPen(pen(colours().slow, LINE_WIDTH, Qt.PenStyle.DashLine))
    painter.drawPolyline(polyline(x, middle))


def _dates(axes: Axes, origin: datetime) -> dict[float, str]:
    """Hours within a day, with the date at midnight; days; and months once the year matters."""
    start_ms, end_ms = axes.x_range
    labels = {}
    for t_ms in time_ticks_ms(start_ms, end_ms, axes.area.width() / TIME_LABEL_ROOM):
        if t_ms % 60_000 or not (datetime.min - origin) / MS <= t_ms <= (datetime.max - origin) / MS:
            continue
        moment = origin + t_ms * MS
        form = "MMM yyyy" if end_ms - start_ms > 365 * DAY_MS else "d MMM"
        labels[t_ms] = f"{moment:%H:%M}" if t_ms % DAY_MS else day_text(moment, form)
    return labels
