"""What the painted widgets share."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from ..theme import Type, colours, font


class Canvas(QWidget):
    """A drawing on a card. It paints its own background, so that nothing behind it is redrawn."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    def draw(self, painter: QPainter) -> None:
        raise NotImplementedError

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(event.rect(), QColor(colours().card))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self.draw(painter)


def pen(colour: QColor | str, width: float = 1.0, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> QPen:
    return QPen(QColor(colour), width, style, Qt.PenCapStyle.FlatCap, Qt.PenJoinStyle.RoundJoin)


def dot(
    painter: QPainter, centre: QPointF, radius: float, fill: QColor | str, rim: QPen | None = None
) -> None:
    painter.setPen(rim or Qt.PenStyle.NoPen)
    painter.setBrush(QColor(fill))
    painter.drawEllipse(centre, radius, radius)


def tick(
    painter: QPainter, box: QRectF, text: str, align: Qt.AlignmentFlag = Qt.AlignmentFlag.AlignCenter
) -> None:
    """A small muted label, as on an axis."""
    painter.setFont(font(Type.TICK))
    painter.setPen(QColor(colours().muted))
    painter.drawText(box, align | Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip, text)


def curve(points: Sequence[QPointF], first: int, last: int) -> QPainterPath:
    """A Catmull-Rom curve through points `first` to `last`, which joins its neighbours without a corner."""
    path = QPainterPath(points[first])
    for place in range(first, last):
        before, start, end = points[max(0, place - 1)], points[place], points[place + 1]
        after = points[min(len(points) - 1, place + 2)]
        path.cubicTo(start + (end - before) / 6, end - (after - start) / 6, end)
    return path
