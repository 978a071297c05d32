"""The Middle portrait as a scene: a trail of light, within a halo that swells with the breath guide."""

import time
from collections.abc import Callable

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QRadialGradient

from ....core.analysis.gliding_portrait import GlidingPortrait
from ....core.live.beat import Feedback
from ....core.live.smoothing import Portraits
from ...painting.canvas import Canvas, dot, pen
from ...painting.theme import GAP, Type, colours, font, tint
from ...painting.wording import tr
from .portrait import draw_trail

# Radii as shares of the largest circle that fits
EMPTY, CALM_EMPTY, FULL, TRAIL = 0.72, 0.87, 0.99, 0.80
DRAWN_HEIGHT = 480  # at which the theme's text sizes apply
WORDS_HEIGHT, CAPTION_HEIGHT = 40, 22
WORDS_WIDTH = 200  # beside the halo, where the scene is low and wide
FRAME_S = 0.03  # every other frame of the orb's, since a trail costs several orbs
TRAVEL_BEATS = 1.3  # the head takes a little over a beat to arrive, so that a late beat does not stop it
GLOW_S = 4.0  # for the glow to follow the reward
FADE_STEPS, GLOW_STEPS = 30, 10


class LargePortrait(Canvas):
    """The head of the trail is filled after a positive signal, and hollow after a negative one."""

    def __init__(self, now_s: Callable[[], float] = time.perf_counter) -> None:
        super().__init__(tr("Portrait of the rhythm, within the breathing guide"))
        self.setMinimumSize(260, 260)
        self.level, self.words = 0.0, ""
        self.portrait = GlidingPortrait("middle")
        self._now_s, self._calm, self._paper_lags = now_s, False, False
        self._signal: Feedback | None = None
        self._reward = self._glow = 0.0
        self._frame_s = self._beat_s = 0.0
        self._travel_s = 1.0

    def show_breath(self, level: float, words: str) -> None:
        """Called for every frame, which also moves the trail on."""
        if words != self.words:
            self.setAccessibleDescription(words)
        moving = (level, words) != (self.level, self.words) or self._arrived < 1
        if (since_s := self._now_s() - self._frame_s) >= FRAME_S and moving:
            self.level, self.words = level, words
            self._frame_s += since_s
            self._glow += (self._reward - self._glow) * min(since_s, 1) / GLOW_S
            self.update()

    def show_portraits(self, portraits: Portraits | None, paper_lags: bool = False) -> None:
        if portraits and portraits.slow.values_ms:
            self.portrait.follow(portraits, paper_lags, self._arrived)
            self._beat_s, self._paper_lags = self._now_s(), paper_lags
            self._travel_s = TRAVEL_BEATS * portraits.slow.values_ms[-1] / 1000
        else:
            self.portrait.clear()
            self._signal, self._glow = None, 0.0
        self.update()

    def show_signals(self, signals: tuple[Feedback, ...], slots: int, fresh: bool = False) -> None:
        self._signal = signals[-1] if signals else None

    def show_reward(self, reward: float | None) -> None:
        self._reward = reward or 0.0

    def set_reduced_motion(self, reduced: bool) -> None:
        """Move the trail only once a beat, and let the halo change less."""
        self._calm = reduced
        self.update()

    def draw(self, painter: QPainter) -> None:
        width, height = self.width(), self.height()
        scale = max(0.8, min(height, 1.1 * width) / DRAWN_HEIGHT)
        if height < DRAWN_HEIGHT and width > height + WORDS_WIDTH + GAP:
            left = (width - height - WORDS_WIDTH - GAP) / 2
            radius, centre = height / 2 - 2, QPointF(width - left - height / 2, height / 2)
            words = QRectF(left, centre.y() - 2.5 * WORDS_HEIGHT, WORDS_WIDTH, 2.4 * WORDS_HEIGHT)
            caption = QRectF(left, words.bottom(), WORDS_WIDTH, 5 * CAPTION_HEIGHT)
        else:
            below = (WORDS_HEIGHT + CAPTION_HEIGHT) * scale
            radius, centre = min(width, height - below) / 2 - 2, QPointF(width, height - below) / 2
            words = QRectF(0, centre.y() + radius, width, WORDS_HEIGHT * scale)
            caption = QRectF(0, words.bottom(), width, 2 * CAPTION_HEIGHT * scale)
        self._draw_halo(painter, centre, radius)
        centred = Qt.AlignmentFlag.AlignHCenter | Qt.TextFlag.TextWordWrap
        painter.setPen(QColor(colours().text))
        painter.setFont(font(Type.FIGURE, max(0.85, 0.9 * scale)))
        painter.drawText(words.adjusted(0, 0, 0, -3), centred | Qt.AlignmentFlag.AlignBottom, self.words)
        if not self.portrait.ready:
            return
        if not self._paper_lags:
            painter.setPen(QColor(colours().muted))
            painter.setFont(font(Type.SMALL, max(1.0, scale)))
            sentence = self.tr("Slow, even breaths open a ring. A restless rhythm knots it.")
            painter.drawText(caption, centred, sentence)
        self._draw_portrait(painter, centre, radius)

    @property
    def _arrived(self) -> float:
        return 1.0 if self._calm else min(1.0, (self._now_s() - self._beat_s) / self._travel_s)

    def _draw_halo(self, painter: QPainter, centre: QPointF, radius: float) -> None:
        c, empty = colours(), CALM_EMPTY if self._calm else EMPTY
        dot(painter, centre, FULL * radius, tint(c.card, 0), pen(tint(c.accent, 0.18)))
        radius *= empty + (FULL - empty) * self.level
        light = QRadialGradient(centre, radius)
        for place, opacity in (0, 0.02), (0.6, 0.06), (0.86, 0.17), (1, 0.42):
            light.setColorAt(place, tint(c.orb_deep, opacity))
        painter.setBrush(light)
        painter.setPen(pen(tint(c.accent, 0.75), 2))
        painter.drawEllipse(centre, radius, radius)

    def _draw_portrait(self, painter: QPainter, centre: QPointF, radius: float) -> None:
        c, path, width = colours(), self.portrait.path(self._arrived), max(3.0, radius / 48)
        if self._glow > 0.02:
            painter.setOpacity(0.22 * self._glow)
            draw_trail(painter, path, centre, TRAIL * radius, c.middle, 3.4 * width, GLOW_STEPS)
            painter.setOpacity(1)
        head = draw_trail(painter, path, centre, TRAIL * radius, c.middle, width, FADE_STEPS)
        light = QRadialGradient(head, 6 * width)
        light.setColorAt(0, tint(c.middle, 0.55))
        light.setColorAt(1, tint(c.middle, 0))
        painter.fillRect(QRectF(head.x() - 6 * width, head.y() - 6 * width, 12 * width, 12 * width), light)
        if self._signal is Feedback.NEGATIVE:
            dot(painter, head, 1.4 * width, c.card, pen(c.text, 0.55 * width))
        else:
            dot(painter, head, 1.5 * width, c.text)
