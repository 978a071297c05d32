"""Where the Central Index stands among the paper's bands."""

from itertools import pairwise

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from ...core.live.central_index import BAND_EDGES
from ..theme import colours
from .canvas import Canvas, dot, pen, tick

KNOB_RADIUS = 9
BAR_HEIGHT = 8


class BandBar(Canvas):
    def __init__(self) -> None:
        super().__init__("")
        self.setAccessibleName(self.tr("Central Index among its bands"))
        self.setFixedHeight(40)
        self._percent: float | None = None

    def show_value(self, percent: float | None) -> None:
        self._percent = percent
        self.update()

    def draw(self, painter: QPainter) -> None:
        c, middle, per_percent = colours(), KNOB_RADIUS + 2, self.width() / 100
        painter.setPen(Qt.PenStyle.NoPen)
        for (low, high), colour in zip(pairwise((0, *BAND_EDGES, 100)), c.bands, strict=True):
            painter.setBrush(QColor(colour))
            band = QRectF(low * per_percent, middle - BAR_HEIGHT / 2, (high - low) * per_percent, BAR_HEIGHT)
            painter.drawRoundedRect(band.adjusted(1.5, 0, -1.5, 0), BAR_HEIGHT / 2, BAR_HEIGHT / 2)
        for edge in BAND_EDGES:
            tick(painter, QRectF(edge * per_percent - 20, 2 * middle, 40, 18), str(edge))
        if self._percent is not None:
            x = min(self.width() - middle, max(middle, self._percent * per_percent))
            dot(painter, QPointF(x, middle), KNOB_RADIUS, c.text, pen(c.card, 2))
