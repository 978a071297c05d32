"""The pacer orb, ringed by the latest signals."""

import math
import time

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPixmap, QRadialGradient, QTransform

from ...core.live.beat import Feedback
from ...core.live.central_index import DEFAULT_WINDOW
from ..theme import Type, colours, font, tint
from .canvas import Canvas, dot, pen

# Radii as shares of the ring of signals
EMPTY, FULL, GLOW, SIGNAL = 0.46, 0.84, 0.97, 0.033
CALM_EMPTY = 0.68  # with reduced motion: under half the travel, up to the same full-breath line
DRAWN_RADIUS = 220  # at which the theme's text sizes apply
STEP_MS = 320  # for the ring to make room for a new signal; over before the next beat at any resting rate


class Orb(Canvas):
    """Filled dots are positive signals and rings negative ones. The newest stands at the top."""

    def __init__(self) -> None:
        super().__init__("")
        self.setAccessibleName(self.tr("Breathing guide"))
        self.setMinimumSize(260, 260)
        self.level, self.words = 0.0, ""
        self._signals: tuple[Feedback, ...] = ()
        self._slots = DEFAULT_WINDOW
        self._calm = False
        self._backdrop: tuple[object, QPixmap] = (None, QPixmap())
        self._ringed: tuple[object, QPixmap] = (None, QPixmap())
        self._light: tuple[object, QPixmap] = (None, QPixmap())
        self._stepped, self._step_began_s = 1.0, 0.0

    def show_breath(self, level: float, words: str) -> None:
        """Called for every frame, which also moves the ring on."""
        if self._stepped < 1:
            self._stepped = 1 - max(0.0, 1 - 1000 * (time.monotonic() - self._step_began_s) / STEP_MS) ** 3
            self._update_ring()
        if words != self.words:
            self.setAccessibleDescription(words)
        elif level == self.level:
            return
        reach = self._sphere_radius(max(level, self.level))
        self.level, self.words = level, words
        self._update_within(reach)

    def show_signals(self, signals: tuple[Feedback, ...], slots: int, fresh: bool = False) -> None:
        """`fresh` says that the last signal has only just come."""
        self._signals, self._slots = signals, slots
        if fresh and not self._calm:
            self._stepped, self._step_began_s = 0.0, time.monotonic()
        self._update_ring()

    def set_reduced_motion(self, reduced: bool) -> None:
        """Keep the ring from sliding, and let the orb change less."""
        if reduced != self._calm:
            self._calm, self._stepped = reduced, 1.0
            self._update_ring()

    def draw(self, painter: QPainter) -> None:
        sliding = self._stepped < 1
        painter.drawPixmap(0, 0, self._painted_backdrop() if sliding else self._painted_ring())
        painter.translate(QRectF(self.rect()).center())
        if sliding:
            self._draw_signals(painter)
        c, radius, texture = colours(), self._sphere_radius(self.level), self._painted_light()
        light, scale = QBrush(texture), 2 * (radius + 2) / texture.width()
        light.setTransform(QTransform(scale, 0, 0, scale, -radius - 2, -radius - 2))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(light)
        painter.drawEllipse(QPointF(), radius, radius)
        painter.setPen(QColor(c.on_orb))
        painter.setFont(font(Type.FIGURE, self._radius / DRAWN_RADIUS))
        room = 0.9 * EMPTY * self._radius  # of the empty orb, so that the lines break alike at every size
        flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
        painter.drawText(QRectF(-room, -room, 2 * room, 2 * room), flags, self.words)

    @property
    def _radius(self) -> float:
        return min(self.width(), self.height()) / 2 / (1 + 2 * SIGNAL)

    def _sphere_radius(self, level: float) -> float:
        empty = CALM_EMPTY if self._calm else EMPTY
        return self._radius * (empty + (FULL - empty) * level)

    def _update_ring(self) -> None:
        self._update_within(min(self.width(), self.height()) / 2)

    def _update_within(self, radius: float) -> None:
        box = QRectF(0, 0, 2 * radius + 4, 2 * radius + 4)
        box.moveCenter(QRectF(self.rect()).center())
        self.update(box.toAlignedRect())

    def _draw_signals(self, painter: QPainter) -> None:
        c, ring, stepped = colours(), self._radius, self._stepped
        size = ring * min(SIGNAL, 1.8 / self._slots)
        for age in reversed(range(self._slots)):
            # The new signal appears in its place at once; the older ones slide on by one.
            place = age and age - 1 + stepped
            angle = 2 * math.pi * place / self._slots
            centre = QPointF(-ring * math.sin(angle), -ring * math.cos(angle))
            if age >= len(self._signals):
                dot(painter, centre, 0.4 * size, c.raised)
                continue
            opacity = 1 - 0.65 * place / self._slots
            radius = size * (1.85 - 0.3 * stepped if age == 0 else 1 + 0.55 * max(0.0, 1 - place))
            if self._signals[-1 - age] is Feedback.POSITIVE:
                dot(painter, centre, radius, tint(c.accent, opacity))
            else:
                dot(painter, centre, 0.85 * radius, c.card, pen(tint(c.turn, opacity), 0.3 * size))

    def _painted_light(self) -> QPixmap:
        """The sphere's shading. Scaling a picture of it costs a fraction of working the gradient out anew."""
        c, radius = colours(), round(self._radius * FULL * self.devicePixelRatioF())
        if self._light[0] != (radius, c):
            light = QRadialGradient(QPointF(0.72 * radius, 0.64 * radius), 1.5 * radius)
            light.setColorAt(0, QColor(c.orb_light))
            light.setColorAt(1, QColor(c.orb_deep))
            self._light = (radius, c), QPixmap(2 * radius, 2 * radius)
            with QPainter(self._light[1]) as painter:
                painter.fillRect(self._light[1].rect(), light)
        return self._light[1]

    def _painted_ring(self) -> QPixmap:
        """The backdrop with the signals at rest."""
        backdrop = self._painted_backdrop()
        key = self._backdrop[0], self._signals, self._slots
        if self._ringed[0] != key:
            self._ringed = key, backdrop.copy()
            with QPainter(self._ringed[1]) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.translate(QRectF(self.rect()).center())
                self._draw_signals(painter)
        return self._ringed[1]

    def _painted_backdrop(self) -> QPixmap:
        """The glow and the full-breath line, which change only with size and theme."""
        c, ratio = colours(), self.devicePixelRatioF()
        key = (self.size(), ratio, c)
        if self._backdrop[0] != key:
            picture = QPixmap(self.size() * ratio)
            picture.setDevicePixelRatio(ratio)
            picture.fill(QColor(c.card))
            centre, glow = QRectF(self.rect()).center(), self._radius * GLOW
            halo = QRadialGradient(centre, glow)
            halo.setColorAt(EMPTY / GLOW, tint(c.orb_deep, 0.30))
            halo.setColorAt(1, tint(c.orb_deep, 0))
            with QPainter(picture) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.fillRect(self.rect(), halo)
                painter.setPen(pen(tint(c.accent, 0.18), 1.5))
                painter.drawEllipse(centre, self._radius * FULL + 2, self._radius * FULL + 2)
            self._backdrop = (key, picture)
        return self._backdrop[1]
