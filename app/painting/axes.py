"""Where values lie in a chart, and the round ticks and labels that say so."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from .canvas import tick
from .theme import Type, colours, font, tint
from .wording import clock_text, numerals

Range = tuple[float, float]
Values = TypeVar("Values")  # a number, or an array of them

LEFT, ABOVE, BELOW = 42, 24, 22  # room for the values, the unit over them, and the labels underneath
LINE_HEIGHT = 16
Y_LABEL_ROOM, X_LABEL_ROOM, TIME_LABEL_ROOM = 24, 56, 72  # the least distance between two labels
TIME_STEPS_S = (1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200)
DAY_S = 86_400


def round_step(span: float, most: float) -> float:
    """1, 2 or 5 times a power of ten: the smallest that cuts the span into at most so many parts."""
    least = (span if span > 0 else 1) / max(1, most)
    power = 10.0 ** math.floor(math.log10(least))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least * (1 - 1e-9))


def round_ticks(low: float, high: float, most: float) -> list[float]:
    return _multiples(low, high, round_step(high - low, most))


def round_range(low: float, high: float, most: float) -> Range:
    """Widened to round ends, and never empty."""
    step = round_step(high - low, most)
    first = math.floor(low / step + 1e-9)
    return first * step, max(first + 1, math.ceil(high / step - 1e-9)) * step


def time_ticks_ms(start_ms: float, end_ms: float, most: float) -> list[float]:
    """Steps that are round on a clock."""
    least_s = (end_ms - start_ms) / 1000 / max(1, most)
    step_s = next((s for s in TIME_STEPS_S if s >= least_s), None) or DAY_S * math.ceil(least_s / DAY_S)
    return _multiples(start_ms, end_ms, 1000 * step_s)


def tick_text(value: float) -> str:
    """Short enough for the margin: 20 000 is "20k"."""
    for size, prefix in (1e6, "M"), (1e3, "k"):
        if abs(value) >= max(size, 10_000):
            return tick_text(value / size) + prefix
    return numerals(f"{round(value, 9) + 0:g}").replace("-", "−")


def y_parts(area: QRectF) -> float:
    """How many steps a y axis may have: as many as have room, yet few enough to keep a tall grid calm."""
    return min(area.height() / Y_LABEL_ROOM, 4 + area.height() / 100)


def plot_area(rect: QRectF) -> QRectF:
    """What is left of a chart's rectangle inside its labels."""
    return QRectF(rect).adjusted(LEFT, ABOVE, 0, -BELOW)


def draw_note(painter: QPainter, rect: QRectF, text: str) -> None:
    """Says why a chart is empty."""
    painter.setFont(font(Type.TICK))
    painter.setPen(QColor(colours().muted))
    flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
    painter.drawText(QRectF(rect).adjusted(8, 0, -8, 0), flags, text)


def draw_footnote(painter: QPainter, rect: QRectF, text: str) -> QRectF:
    """Writes a chart's cautions along its foot, and returns the room that is left for the chart."""
    if not text:
        return rect
    painter.setFont(font(Type.TICK))
    painter.setPen(QColor(colours().text))
    flags = Qt.AlignmentFlag.AlignBottom | Qt.TextFlag.TextWordWrap
    painter.drawText(rect, flags, text)
    return rect.adjusted(0, 0, 0, -painter.boundingRect(rect, flags, text).height() - 2)


@dataclass(frozen=True, slots=True)
class Axes:
    """The labels are drawn outside `area`."""

    area: QRectF
    x_range: Range
    y_range: Range

    def x(self, value: Values) -> Values:
        return _place(value, self.x_range, self.area.left(), self.area.width())

    def y(self, value: Values) -> Values:
        return _place(value, self.y_range, self.area.bottom(), -self.area.height())

    def point(self, x: float, y: float) -> QPointF:
        return QPointF(self.x(x), self.y(y))

    def strip(self, start: float, end: float) -> QRectF:
        """The full height between two values of x, as far as it is in view."""
        left, right = max(self.area.left(), self.x(start)), min(self.area.right(), self.x(end))
        return QRectF(left, self.area.top(), max(0, right - left), self.area.height())

    def draw_y(self, painter: QPainter, unit: str = "", values: list[float] | None = None) -> None:
        """Grid lines, their values to the left, and the unit above those."""
        area = self.area
        for value in values or round_ticks(*self.y_range, y_parts(area)):
            y = self.y(value)
            painter.fillRect(QRectF(area.left(), round(y), area.width(), 1), tint(colours().faint, 0.25))
            box = QRectF(area.left() - LEFT, y - LINE_HEIGHT / 2, LEFT - 8, LINE_HEIGHT)
            tick(painter, box, tick_text(value), Qt.AlignmentFlag.AlignRight)
        box = QRectF(area.left() - LEFT, area.top() - ABOVE, area.width(), LINE_HEIGHT)
        tick(painter, box, unit, Qt.AlignmentFlag.AlignLeft)

    def draw_x(self, painter: QPainter, unit: str = "") -> None:
        """The unit follows the last value."""
        values = round_ticks(*self.x_range, self.area.width() / X_LABEL_ROOM)
        labels = {value: tick_text(value) for value in values}
        if values and unit:
            labels[values[-1]] += f" {unit}"
        self.draw_labels(painter, labels)

    def draw_time(self, painter: QPainter, origin_ms: float = 0.0) -> None:
        """For x in ms: the time since the origin, as on a clock."""
        start_ms, end_ms = (t_ms - origin_ms for t_ms in self.x_range)
        times_ms = time_ticks_ms(start_ms, end_ms, self.area.width() / TIME_LABEL_ROOM)
        self.draw_labels(
            painter, {origin_ms + t: "−" * (t < 0) + clock_text(abs(t) / 1000) for t in times_ms}
        )

    def draw_labels(self, painter: QPainter, labels: Mapping[Any, str]) -> None:
        """Below the area, each at its x. Of two that would touch, the later one stays."""
        painter.setFont(font(Type.TICK))
        free_until = self.area.right()
        for value, text in sorted(labels.items(), reverse=True):
            width = painter.fontMetrics().horizontalAdvance(text)
            left = min(self.x(value) - width / 2, self.area.right() - width)
            if left + width <= free_until + 0.01:
                tick(painter, QRectF(left, self.area.bottom() + 5, width, LINE_HEIGHT), text)
                free_until = left - 4


def _place(value: Values, ends: Range, start: float, length: float) -> Values:
    return start + (value - ends[0]) * (length / (ends[1] - ends[0] or 1))  # pyright: ignore


def _multiples(low: float, high: float, step: float) -> list[float]:
    counts = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    return [round(count * step, 12) for count in counts]
