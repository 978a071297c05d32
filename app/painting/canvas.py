"""What the painted widgets share."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPainterPath, QPaintEvent, QPen, QPolygonF
from PySide6.QtWidgets import QWidget
from shiboken6 import VoidPtr

from .theme import FINE_LINE_WIDTH, MARKER_RADIUS, Type, colours, font, tint

# Looking up one of Qt's constants costs as much as a small drawing.
NO_PEN, FLAT_CAP, ROUND_JOIN = QPen(Qt.PenStyle.NoPen), Qt.PenCapStyle.FlatCap, Qt.PenJoinStyle.RoundJoin
SMOOTH, UNCLIPPED = QPainter.RenderHint.Antialiasing, Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip


class Canvas(QWidget):
    """A drawing on a card. It paints its own background, so that nothing behind it is redrawn."""

    covers_all = False
    """`draw` leaves no pixel bare, so the card is not painted first; and it chooses what to smooth."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    def draw(self, painter: QPainter) -> None:
        raise NotImplementedError

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            if not self.covers_all:
                painter.fillRect(event.rect(), QColor(colours().card))
                painter.setRenderHint(SMOOTH)
            self.draw(painter)

    def draw_focus(self, painter: QPainter) -> None:
        """A frame around the whole, while it has the keyboard."""
        if self.hasFocus():
            painter.setClipping(False)
            painter.setPen(pen(colours().accent, FINE_LINE_WIDTH))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRoundedRect(self.rect().toRectF().adjusted(1, 1, -1, -1), 6, 6)


def pen(colour: QColor | str, width: float = 1.0, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> QPen:
    return QPen(QColor(colour), width, style, FLAT_CAP, ROUND_JOIN)


def dot(
    painter: QPainter, centre: QPointF, radius: float, fill: QColor | str, rim: QPen | None = None
) -> None:
    painter.setPen(rim or NO_PEN)
    painter.setBrush(QColor(fill))
    painter.drawEllipse(centre, radius, radius)


def tick(
    painter: QPainter, box: QRectF, text: str, align: Qt.AlignmentFlag = Qt.AlignmentFlag.AlignCenter
) -> None:
    """A small muted label, as on an axis."""
    painter.setFont(font(Type.TICK))
    painter.setPen(QColor(colours().muted))
    painter.drawText(box, align | UNCLIPPED, text)


def draw_gap(painter: QPainter, box: QRectF, word: str) -> None:
    painter.fillRect(box, QBrush(tint(colours().faint, 0.5), Qt.BrushStyle.BDiagPattern))
    if box.width() > 30:
        tick(painter, QRectF(box.left(), box.top(), box.width(), 16), word)


def draw_cross(painter: QPainter, centre: QPointF) -> None:
    painter.setPen(pen(colours().muted, FINE_LINE_WIDTH))
    for arm in QPointF(MARKER_RADIUS, MARKER_RADIUS), QPointF(MARKER_RADIUS, -MARKER_RADIUS):
        painter.drawLine(centre - arm, centre + arm)


def polyline(x: ArrayLike, y: ArrayLike) -> QPolygonF:
    """Written straight into Qt's memory: making a Python point for each costs more than drawing them."""
    points, line = np.column_stack([x, y]).astype(np.float64), QPolygonF()
    if len(points):
        line.resize(len(points))
        memory: Any = VoidPtr(line.data(), points.nbytes, True)  # pyright: ignore[reportCallIssue]
        np.frombuffer(memory, np.float64)[:] = points.ravel()
    return line


def curve(points: Sequence[QPointF], first: int, last: int) -> QPainterPath:
    """A Catmull-Rom curve through points `first` to `last`, which joins its neighbours without a corner."""
    path = QPainterPath(points[first])
    for place in range(first, last):
        before, start, end = points[max(0, place - 1)], points[place], points[place + 1]
        after = points[min(len(points) - 1, place + 2)]
        path.cubicTo(start + (end - before) / 6, end - (after - start) / 6, end)
    return path
