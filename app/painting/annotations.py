"""Markers and possible stress onsets, painted on a time axis."""

from collections.abc import Iterable, Reversible, Sequence

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from ...core.recording import Marker
from .axes import LINE_HEIGHT, Axes
from .canvas import pen, tick
from .theme import Type, colours, font
from .wording import marker_text, tr

STAGES_HEIGHT = 24
MARKER_WIDTH, INSET = 180, 5
LANE_HEIGHT = LINE_HEIGHT + 4
ONSET_CORNERS = QPointF(0, -5), QPointF(5, 4), QPointF(-5, 4)


def draw_markers(
    painter: QPainter, plots: Sequence[Axes], markers: Reversible[Marker], lanes: int = 3
) -> None:
    """Draw a dashed line for each, with its words in the highest lane with room. Later words stay whole."""
    area = plots[0].area
    shown = [each for each in reversed(markers) if area.left() <= plots[0].x(each.t_ms) <= area.right() + 2]
    for marker in shown:
        _rule(painter, plots, marker.t_ms, QColor(colours().muted), Qt.PenStyle.DashLine)
    painter.setFont(font(Type.TICK))
    free_until = [area.right()] * min(lanes, max(1, int(area.height() / 2 / LANE_HEIGHT)))
    for marker in shown:
        x = plots[0].x(marker.t_ms)
        words = marker_text(marker.text)
        width = min(MARKER_WIDTH, painter.fontMetrics().horizontalAdvance(words) + 2 * INSET + 2)
        left = max(area.left(), x - width)
        whole = [(lane, width) for lane, edge in enumerate(free_until) if left + width <= edge + 2]
        cut = [(lane, x - left) for lane, edge in enumerate(free_until) if x < edge]
        for lane, room in (whole or cut)[:1]:
            box = QRectF(left, area.top() + lane * LANE_HEIGHT, room, LINE_HEIGHT + 2)
            _tag(painter, box, words, colours().hover)
            free_until[lane] = left - 4


def draw_onset(painter: QPainter, centre: QPointF, colour: str, solid: bool = True, scale: float = 1) -> None:
    painter.setPen(pen(colour, 1.2))
    painter.setBrush(QColor(colour if solid else colours().card))
    painter.drawPolygon([centre + corner * scale for corner in ONSET_CORNERS])


def draw_calm_onset(painter: QPainter, centre: QPointF, named: bool = False) -> None:
    """Draw an onset for the trainee, in a muted colour, so that it does not alarm."""
    draw_onset(painter, centre, colours().muted)
    if named:
        box = QRectF(centre.x() + 10, centre.y() - 8, 130, LINE_HEIGHT)
        tick(painter, box, tr("possible stress onset"), Qt.AlignmentFlag.AlignLeft)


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
    inner, text = box.adjusted(INSET, 0, -INSET, 0), " ".join(text.split())
    fitted = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, max(0, int(inner.width())))
    if fitted != "…":
        painter.drawText(inner, Qt.AlignmentFlag.AlignVCenter, fitted)
