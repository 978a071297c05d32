"""The pacer orb, ringed by the latest signals."""

import math
import time
from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPaintEvent, QPen, QPixmap, QRadialGradient

from ...core.live.beat import Feedback
from ...core.live.central_index import DEFAULT_WINDOW
from ..theme import Colours, Type, colours, font, tint
from .canvas import Canvas, pen

# Radii as shares of the ring of signals
EMPTY, FULL, GLOW, SIGNAL = 0.46, 0.84, 0.97, 0.033
CALM_EMPTY = 0.68  # with reduced motion: under half the travel, up to the same full-breath line
DRAWN_RADIUS = 220  # at which the theme's text sizes apply
STEP_MS = 200  # for the ring to make room for a new signal; over before the next beat at any resting rate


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
        self._face: tuple[object, QPixmap] = (None, QPixmap())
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

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:  # the backdrop covers everything, so nothing is cleared first
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self.draw(painter)

    def draw(self, painter: QPainter) -> None:
        sliding = self._stepped < 1
        painter.drawPixmap(0, 0, self._painted_backdrop() if sliding else self._painted_ring())
        if sliding:
            self._draw_signals(painter)
        radius, face = self._sphere_radius(self.level), self._painted_face()
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(face)
        painter.drawEllipse(QRectF(self.rect()).center(), radius, radius)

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
        ring, stepped, slots = self._radius, self._stepped, self._slots
        x, y, size = self.width() / 2, self.height() / 2, ring * min(SIGNAL, 1.8 / slots)
        for age, (fill, rim, share) in reversed(
            list(enumerate(_looks(self._signals, slots, size, colours())))
        ):
            # The new signal appears in its place at once; the older ones slide on by one.
            place = age and age - 1 + stepped
            angle = 2 * math.pi * place / slots
            radius = share * size
            if age < len(self._signals):
                radius *= 1.85 - 0.3 * stepped if age == 0 else 1 + 0.55 * max(0.0, 1 - place)
            painter.setPen(rim)
            painter.setBrush(fill)
            painter.drawEllipse(
                QPointF(x - ring * math.sin(angle), y - ring * math.cos(angle)), radius, radius
            )

    def _painted_face(self) -> QPixmap:
        """The sphere's shading and words. They stand still, and the sphere is a growing window on them."""
        c, ratio = colours(), self.devicePixelRatioF()
        key = self.size(), ratio, c, self.words
        if self._face[0] != key:
            self._face = key, QPixmap(self.size() * ratio)
            self._face[1].setDevicePixelRatio(ratio)
            centre, radius = QRectF(self.rect()).center(), self._radius
            light = QRadialGradient(centre - QPointF(0.16, 0.2) * radius, 1.1 * radius)
            light.setColorAt(0, QColor(c.orb_light))
            light.setColorAt(1, QColor(c.orb_deep))
            room = QPointF(0.9, 0.9) * EMPTY * radius  # within the empty orb
            with QPainter(self._face[1]) as painter:
                painter.fillRect(self.rect(), light)
                painter.setPen(QColor(c.on_orb))
                painter.setFont(font(Type.FIGURE, radius / DRAWN_RADIUS))
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(QRectF(centre - room, centre + room), flags, self.words)
        return self._face[1]

    def _painted_ring(self) -> QPixmap:
        """The backdrop with the signals at rest."""
        backdrop = self._painted_backdrop()
        key = self._backdrop[0], self._signals, self._slots
        if self._ringed[0] != key:
            self._ringed = key, backdrop.copy()
            with QPainter(self._ringed[1]) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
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


@lru_cache(maxsize=4)
def _looks(
    signals: tuple[Feedback, ...], slots: int, size: float, c: Colours
) -> list[tuple[QBrush, QPen, float]]:
    """The fill, the rim and the relative size of each mark, the newest first."""
    looks, bare = [], QPen(Qt.PenStyle.NoPen)
    for age in range(slots):
        opacity = 1 - 0.65 * age / slots
        if age >= len(signals):
            looks.append((QBrush(QColor(c.raised)), bare, 0.4))
        elif signals[-1 - age] is Feedback.POSITIVE:
            looks.append((QBrush(tint(c.accent, opacity)), bare, 1.0))
        else:
            looks.append((QBrush(QColor(c.card)), pen(tint(c.turn, opacity), 0.3 * size), 0.85))
    return looks
