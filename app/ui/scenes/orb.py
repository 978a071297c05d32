"""The pacer orb, ringed by the latest signals. What stands still is painted once."""

import math
import time

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import (
    QBrush,
    QColor,
    QHideEvent,
    QPainter,
    QPixmap,
    QRadialGradient,
    QResizeEvent,
)

from ....core.live.beat import Feedback
from ....core.live.central_index import DEFAULT_WINDOW
from ...painting.canvas import NO_PEN, SMOOTH, Canvas, dot, pen
from ...painting.theme import Colours, Type, colours, font, tint
from ...painting.wording import tr

# Radii as shares of the ring of signals
EMPTY, FULL, GLOW, SIGNAL = 0.46, 0.84, 0.97, 0.033
DRAWN_RADIUS = 220  # at which the theme's text sizes apply

Signals = tuple[Feedback, ...]

NEWEST, ARRIVING = 1.55, 1.85  # times the size of the other marks

CALM_EMPTY = 0.68  # with reduced motion: under half the travel, up to the same full-breath line
STEP_MS = 160  # for the ring to make room for a new signal
RING_REACH = 1 + 2 * SIGNAL


class OrbPictures:
    """For one size and theme."""

    def __init__(self, size: QSize, ratio: float, c: Colours) -> None:
        self.colours, self._size, self.ratio = c, size, ratio
        self.centre = QPointF(size.width(), size.height()) / 2
        self.x, self.y = size.width() // 2, size.height() // 2
        self.radius = min(size.width(), size.height()) / 2 / (1 + 2 * SIGNAL)
        reach = QPointF(1, 1) * (FULL * self.radius + 2)
        corner = ((self.centre - reach) * ratio).toPoint().toPointF() / ratio
        self.sphere = QRectF(corner, self.centre + reach)
        """The square around a full breath. It begins on one of the screen's pixels."""

    def halo(self) -> QPixmap:
        """The glow around the sphere, and the line of a full breath."""
        c, picture, full = self.colours, self._blank(self._size), self.radius * FULL + 2
        glow = QRadialGradient(self.centre, self.radius * GLOW)
        glow.setColorAt(EMPTY / GLOW, tint(c.orb_deep, 0.30))
        glow.setColorAt(1, tint(c.orb_deep, 0))
        with QPainter(picture) as painter:
            painter.setRenderHint(SMOOTH)
            painter.fillRect(QRectF(QPointF(), self._size), glow)
            painter.setPen(pen(tint(c.accent, 0.18), 1.5))
            painter.drawEllipse(self.centre, full, full)
        return picture

    def face(self, words: str) -> QBrush:
        """The sphere's shading and words. They stand still, and the sphere is a growing window on them."""
        c, room = self.colours, QPointF(0.9, 0.9) * EMPTY * self.radius
        square = self.sphere
        picture = self._blank(square.size().toSize())
        light = QRadialGradient(self.centre - QPointF(0.16, 0.2) * self.radius, 1.1 * self.radius)
        light.setColorAt(0, QColor(c.orb_light))
        light.setColorAt(1, QColor(c.orb_deep))
        with QPainter(picture) as painter:
            painter.translate(-square.topLeft())
            painter.fillRect(square, light)
            painter.setPen(QColor(c.on_orb))
            flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
            box = QRectF(self.centre - room, self.centre + room)
            for scale in 1.0, 0.85, 0.7, 0.55:  # for long words, or two languages
                painter.setFont(font(Type.FIGURE, scale * self.radius / DRAWN_RADIUS))
                if box.contains(painter.boundingRect(box, flags, words)):
                    break
            painter.drawText(box, flags, words)
        return QBrush(picture)

    def _blank(self, size: QSize) -> QPixmap:
        picture = QPixmap(size * self.ratio)
        picture.setDevicePixelRatio(self.ratio)
        picture.fill(QColor(self.colours.card))
        return picture


class SignalRing:
    """Marks on one unbroken thread. The newest appears at once, and the older ones slide on by one."""

    def __init__(self, pictures: OrbPictures, slots: int) -> None:
        self._pictures, self._slots = pictures, slots
        self._size = pictures.radius * min(SIGNAL, 1.8 / max(1, slots))
        self._reach = math.ceil(self._size) + 1
        self._stamps: dict[tuple[int, Feedback | None], QPixmap] = {}
        self.backdrop = pictures.halo()
        self._at_rest, self._resting = self.backdrop.copy(), None
        if slots:
            with QPainter(self.backdrop) as painter:
                painter.setRenderHint(SMOOTH)
                painter.setPen(pen(tint(pictures.colours.accent, 0.22), 1.5))
                painter.drawEllipse(QPointF(pictures.x, pictures.y), pictures.radius, pictures.radius)

    def at_rest(self, signals: Signals) -> QPixmap:
        """On the backdrop. One picture is painted over, which costs less than fresh memory."""
        if signals != self._resting:
            self._resting = signals
            with QPainter(self._at_rest) as painter:
                painter.drawPixmap(0, 0, self.backdrop)
                painter.setRenderHint(SMOOTH)
                self.draw(painter, signals, 1.0)
        return self._at_rest

    def draw(self, painter: QPainter, signals: Signals, stepped: float) -> None:
        """`stepped` is how far the slide has got, from 0 to 1."""
        if not self._slots:
            return
        by_age = [*reversed(signals), *[None] * self._slots][: self._slots]
        for age, signal in enumerate(by_age[2:], 2):
            x, y = self._place(age - 1 + stepped)
            stamp = self._stamps.get((age, signal)) or self._stamp(age, signal)
            painter.drawPixmap(round(x) - self._reach, round(y) - self._reach, stamp)
        for age, place, (first, last) in (1, stepped, (NEWEST, 1)), (0, 0, (ARRIVING, NEWEST)):
            self._mark(
                painter, QPointF(*self._place(place)), age, by_age[age], first + (last - first) * stepped
            )

    def _place(self, place: float) -> tuple[float, float]:
        pictures, angle = self._pictures, math.tau * place / self._slots
        return pictures.x - pictures.radius * math.sin(angle), pictures.y - pictures.radius * math.cos(angle)

    def _stamp(self, age: int, signal: Feedback | None) -> QPixmap:
        """Copying a mark costs a tenth of drawing it."""
        ratio = self._pictures.ratio
        stamp = self._stamps[age, signal] = QPixmap(*[math.ceil(2 * self._reach * ratio)] * 2)
        stamp.setDevicePixelRatio(ratio)
        stamp.fill(Qt.GlobalColor.transparent)
        with QPainter(stamp) as painter:
            painter.setRenderHint(SMOOTH)
            self._mark(painter, QPointF(self._reach, self._reach), age, signal, 1)
        return stamp

    def _mark(
        self, painter: QPainter, centre: QPointF, age: int, signal: Feedback | None, scale: float
    ) -> None:
        c, size, opacity = self._pictures.colours, self._size, 1 - 0.65 * age / self._slots
        if signal is None:
            dot(painter, centre, 0.4 * size, c.raised)
            return
        dot(painter, centre, scale * size, c.card)  # hides the thread
        if signal is Feedback.POSITIVE:
            dot(painter, centre, scale * size, tint(c.accent, opacity))
        else:  # as large as the others and of their colour, since a turn is part of the same wave
            rim = pen(tint(c.accent, opacity), 0.28 * size)
            dot(painter, centre, (scale - 0.14) * size, tint(c.accent, 0.14 * opacity), rim)


class Orb(Canvas):
    """Filled dots are positive signals and hollow ones negative. The newest stands at the top."""

    covers_all = True

    def __init__(self) -> None:
        super().__init__(tr("Breathing guide"))
        self.setMinimumSize(260, 260)
        self.level, self.words = 0.0, ""
        self._signals: Signals = ()
        self._slots, self._empty = DEFAULT_WINDOW, EMPTY
        self._stepped, self._step_began_s = 1.0, 0.0
        self._pictures: OrbPictures | None = None
        self._face: QBrush | None = None
        self._ring: SignalRing | None = None

    def show_breath(self, level: float, words: str) -> None:
        """Called for every frame, which also moves the ring on."""
        if self._stepped < 1:
            self._stepped = 1 - max(0.0, 1 - 1000 * (time.perf_counter() - self._step_began_s) / STEP_MS) ** 2
            self._update_within(RING_REACH)
        if words != self.words:
            self._face = None
            self.setAccessibleDescription(words)
        elif level == self.level:
            return
        self._update_within(self._share(max(level, self.level)))
        self.level, self.words = level, words

    def show_signals(self, signals: Signals, slots: int, fresh: bool = False) -> None:
        """`fresh` says that the last signal has only just come. With no slots there is no ring."""
        if slots != self._slots:
            self._ring = None
        self._signals, self._slots = signals, slots
        if fresh and self._empty == EMPTY:
            self._stepped, self._step_began_s = 0.0, time.perf_counter()
        self._update_within(RING_REACH)

    def set_reduced_motion(self, reduced: bool) -> None:
        """Keep the ring from sliding, and let the orb change less."""
        if (empty := CALM_EMPTY if reduced else EMPTY) != self._empty:
            self._empty, self._stepped = empty, 1.0
            self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._discard_pictures()

    def hideEvent(self, event: QHideEvent) -> None:
        self._discard_pictures()  # they take megabytes

    def draw(self, painter: QPainter) -> None:
        pictures, ratio = self._pictures, self.devicePixelRatioF()
        if pictures is None or pictures.colours is not colours() or pictures.ratio != ratio:
            self._pictures = pictures = OrbPictures(self.size(), ratio, colours())
            self._face = self._ring = None
        painter.setRenderHint(SMOOTH)
        if self._ring is None:
            self._ring = SignalRing(pictures, self._slots)
        if self._stepped < 1:
            painter.drawPixmap(0, 0, self._ring.backdrop)
            self._ring.draw(painter, self._signals, self._stepped)
        else:
            painter.drawPixmap(0, 0, self._ring.at_rest(self._signals))
        if self._face is None:
            self._face = pictures.face(self.words)
        radius = pictures.radius * self._share(self.level)
        painter.setPen(NO_PEN)
        painter.setBrush(self._face)
        painter.setBrushOrigin(pictures.sphere.topLeft())
        painter.drawEllipse(pictures.centre, radius, radius)

    def _discard_pictures(self) -> None:
        self._pictures = self._face = self._ring = None

    def _share(self, level: float) -> float:
        return self._empty + (FULL - self._empty) * level

    def _update_within(self, share: float) -> None:
        """The square around the middle that holds this share of the ring's radius."""
        if pictures := self._pictures:
            half = int(pictures.radius * share) + 3
            self.update(pictures.x - half, pictures.y - half, 2 * half, 2 * half)
        else:
            self.update()
