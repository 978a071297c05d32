"""The mark of a possible stress onset on the live drawings."""

from PySide6.QtCore import QCoreApplication, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from ..theme import colours
from .canvas import pen, tick

CORNERS = QPointF(0, -6), QPointF(6, 5), QPointF(-6, 5)


def draw_onset(painter: QPainter, centre: QPointF) -> None:
    """A triangle in the colour of the axes' labels, so that it can be found but does not alarm."""
    painter.setPen(pen(colours().card))
    painter.setBrush(QColor(colours().muted))
    painter.drawPolygon([centre + corner for corner in CORNERS])


def draw_named_onset(painter: QPainter, centre: QPointF) -> None:
    draw_onset(painter, centre)
    words = QCoreApplication.translate("Onset", "possible stress onset")
    tick(painter, QRectF(centre.x() + 10, centre.y() - 8, 130, 16), words, Qt.AlignmentFlag.AlignLeft)
