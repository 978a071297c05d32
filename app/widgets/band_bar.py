"""Where the score stands on its scale, and against the goal."""

from itertools import pairwise

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from ...core.live.central_index import BAND_EDGES
from ...core.training.coach import Standing
from ...core.training.scores import ScoreKind
from ..theme import colours
from ..wording import tr
from .canvas import Canvas, dot, pen, tick

KNOB_RADIUS = 9
BAR_HEIGHT = 8
GOAL_HEIGHT = 8
EDGES = {ScoreKind.CENTRAL_INDEX: BAND_EDGES, ScoreKind.COHERENCE: (1, 3, 7), ScoreKind.SWING: (5, 12, 25)}


class BandBar(Canvas):
    def __init__(self) -> None:
        super().__init__(tr("The score on its scale, with the goal as a small triangle"))
        self.setToolTip(self.tr("The triangle is your goal."))
        self.setFixedHeight(40 + GOAL_HEIGHT)
        self._standing = Standing()

    def show_standing(self, standing: Standing) -> None:
        self._standing = standing
        self.update()

    def draw(self, painter: QPainter) -> None:
        c, middle, standing = colours(), GOAL_HEIGHT + KNOB_RADIUS + 2, self._standing
        edges = EDGES[standing.kind]

        def x_of(value: float) -> float:
            return min(
                self.width() - KNOB_RADIUS - 2,
                max(KNOB_RADIUS + 2, standing.kind.level(value) * self.width()),
            )

        painter.setPen(Qt.PenStyle.NoPen)
        for (left, right), colour in zip(
            pairwise((0, *map(x_of, edges), self.width())), c.bands, strict=True
        ):
            painter.setBrush(QColor(colour))
            band = QRectF(left + 1.5, middle - BAR_HEIGHT / 2, right - left - 3, BAR_HEIGHT)
            painter.drawRoundedRect(band, BAR_HEIGHT / 2, BAR_HEIGHT / 2)
        if standing.goal is not None:
            x = x_of(standing.goal)
            painter.setBrush(QColor(c.text))
            painter.drawPolygon([QPointF(x - 5, 1), QPointF(x + 5, 1), QPointF(x, GOAL_HEIGHT + 1)])
        for edge in edges:
            tick(painter, QRectF(x_of(edge) - 20, middle + KNOB_RADIUS + 2, 40, 18), str(edge))
        if standing.score is not None:
            dot(painter, QPointF(x_of(standing.score), middle), KNOB_RADIUS, c.text, pen(c.card, 2))
