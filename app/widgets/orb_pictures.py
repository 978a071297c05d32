"""The parts of the orb that stand still, painted once."""

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPixmap, QRadialGradient

from ..theme import Colours, Type, font, tint
from .canvas import pen

# Radii as shares of the ring of signals
EMPTY, FULL, GLOW, SIGNAL = 0.46, 0.84, 0.97, 0.033
DRAWN_RADIUS = 220  # at which the theme's text sizes apply


class OrbPictures:
    """For one size and theme."""

    def __init__(self, size: QSize, ratio: float, c: Colours) -> None:
        self.colours, self._size, self.ratio = c, size, ratio
        self.centre = QPointF(size.width(), size.height()) / 2
        self.x, self.y = size.width() // 2, size.height() // 2
        self.radius = min(size.width(), size.height()) / 2 / (1 + 2 * SIGNAL)
        self.backdrop = self._blank()
        halo, full = QRadialGradient(self.centre, self.radius * GLOW), self.radius * FULL + 2
        halo.setColorAt(EMPTY / GLOW, tint(c.orb_deep, 0.30))
        halo.setColorAt(1, tint(c.orb_deep, 0))
        with QPainter(self.backdrop) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(QRectF(QPointF(), size), halo)
            painter.setPen(pen(tint(c.accent, 0.18), 1.5))
            painter.drawEllipse(self.centre, full, full)

    def face(self, words: str) -> QBrush:
        """The sphere's shading and words. They stand still, and the sphere is a growing window on them."""
        c, picture, room = self.colours, self._blank(), QPointF(0.9, 0.9) * EMPTY * self.radius
        light = QRadialGradient(self.centre - QPointF(0.16, 0.2) * self.radius, 1.1 * self.radius)
        light.setColorAt(0, QColor(c.orb_light))
        light.setColorAt(1, QColor(c.orb_deep))
        with QPainter(picture) as painter:
            painter.fillRect(QRectF(QPointF(), self._size), light)
            painter.setPen(QColor(c.on_orb))
            painter.setFont(font(Type.FIGURE, self.radius / DRAWN_RADIUS))
            flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
            painter.drawText(QRectF(self.centre - room, self.centre + room), flags, words)
        return QBrush(picture)

    def _blank(self) -> QPixmap:
        picture = QPixmap(self._size * self.ratio)
        picture.setDevicePixelRatio(self.ratio)
        picture.fill(QColor(self.colours.card))
        return picture
