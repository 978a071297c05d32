"""Stages, markers and possible stress onsets, as drawn on the live timeline."""

from collections.abc import Iterable, Reversible

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from ....core.recording import Marker, Stage
from ...charts.axes import LINE_HEIGHT, Axes
from ...theme import FINE_LINE_WIDTH, Type, colours, font, tint
from ...widgets.canvas import pen
from ...wording import tr

STAGES_HEIGHT = 24
MARKER_WIDTH, INSET = 180, 5
ONSET_SIZE = 5


def draw_stages(painter: QPainter, upper: Axes, lower: Axes, stages: Iterable[Stage], now_ms: float) -> None:
    """A band of names along the top, and a line where each stage begins."""
    for stage in stages:
        strip = upper.strip(stage.start_ms, min(stage.end_ms, now_ms))
        if strip.width() < 1:
            continue
        name = stage.name if stage.feedback else tr("{}, no feedback").format(stage.name)
        _tag(
            painter,
            QRectF(strip.left(), 0, max(1, strip.width() - 2), STAGES_HEIGHT - 6),
            name,
            colours().raised,
        )
        if stage.start_ms > upper.x_range[0]:
            _rule(painter, (upper, lower), stage.start_ms, tint(colours().faint, 0.6), Qt.PenStyle.SolidLine)


def draw_markers(painter: QPainter, upper: Axes, lower: Axes, markers: Reversible[Marker]) -> None:
    """The words stand left of the line where there is room, and the later marker's stay whole."""
    painter.setFont(font(Type.TICK))
    area, free_until = upper.area, upper.area.right()
    for marker in reversed(markers):
        x = upper.x(marker.t_ms)
        if not area.left() <= x <= area.right() + 2:
            continue
        _rule(painter, (upper, lower), marker.t_ms, QColor(colours().muted), Qt.PenStyle.DashLine)
        width = min(MARKER_WIDTH, painter.fontMetrics().horizontalAdvance(marker.text) + 2 * INSET + 2)
        left = max(area.left(), x - width)
        if left + width <= free_until + 2:
            _tag(painter, QRectF(left, area.top(), width, LINE_HEIGHT + 2), marker.text, colours().hover)
            free_until = left - 4
        elif x < free_until:
            _tag(painter, QRectF(left, area.top(), x - left, LINE_HEIGHT + 2), marker.text, colours().hover)
            free_until = left - 4


def draw_onsets(painter: QPainter, axes: Axes, onsets_ms: Iterable[float], solid: bool) -> None:
    """Triangles under the plot: solid for the beat-level detector, hollow for the spectral one."""
    c = colours()
    for t_ms in onsets_ms:
        if axes.x_range[0] <= t_ms <= axes.x_range[1]:
            _rule(painter, (axes,), t_ms, tint(c.turn, 0.8), Qt.PenStyle.DotLine)
            tip = QPointF(axes.x(t_ms), axes.area.bottom())
            painter.setPen(pen(c.turn, FINE_LINE_WIDTH))
            painter.setBrush(QColor(c.turn if solid else c.card))
            painter.drawPolygon([tip, *(tip + QPointF(side, 1.7) * ONSET_SIZE for side in (-1, 1))])


def _rule(painter: QPainter, plots: Iterable[Axes], t_ms: float, colour: QColor, style: Qt.PenStyle) -> None:
    painter.setPen(pen(colour, 1, style))
    for axes in plots:
        x = min(round(axes.x(t_ms)), axes.area.right() - 1) + 0.5
        painter.drawLine(QPointF(x, axes.area.top()), QPointF(x, axes.area.bottom()))


def _tag(painter: QPainter, box: QRectF, text: str, fill: str) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(fill))
    painter.drawRoundedRect(box, 4, 4)
    painter.setFont(font(Type.TICK))
    painter.setPen(QColor(colours().text))
    inner = box.adjusted(INSET, 0, -INSET, 0)
    text = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, max(0, int(inner.width())))
    painter.drawText(inner, Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextSingleLine, text)
