"""The tide as a widget: it takes the breath, the signals and the reward, and eases the picture after them."""

import math
import time
from collections import deque
from collections.abc import Callable
from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QImage, QPainter, QPainterPath, QShowEvent

from .....core.live.beat import Feedback
from ....painting.canvas import Canvas
from ....painting.theme import ON_TIDE, Type, colours, font
from ....painting.wording import tr
from .backdrop import Backdrop
from .frame import HIGH_WATER, LOW_WATER, WORDS_TOP, TideFrame, draw_centred, sprite
from .sea import draw_boat, draw_glint, draw_reflection, draw_sun_path, draw_swells, draw_waterline

NEUTRAL = 0.3  # the clearness without a score: a quiet dusk, well short of a reward
EASE_S = 2.0  # twice over, so the sky starts and stops gently
FASTEST_PER_S = 0.07
LONGEST_STEP_S = 0.1  # after a stall, the picture carries on from where it was
CALM_RANGE = 0.4  # of the tide's travel, with reduced motion
SHADES = 300  # steps of clearness: too fine to see, and few enough for the layers to keep their colours
GLINT_S = 2.2
DRAWN_UNIT = 560  # at which the theme's text sizes apply
WORDS_WIDTH = 0.9  # of the picture's, at most
GOLDEN = (math.sqrt(5) - 1) / 2  # steps of this size never put two glints close together


class Tide(Canvas):
    """It has no timer: each `show_breath` is a frame. `radius` rounds its corners against a card."""

    covers_all = True

    def __init__(self, now_s: Callable[[], float] = time.perf_counter) -> None:
        super().__init__(tr("Breathing guide"))
        self.setMinimumSize(260, 200)
        self.level, self.words, self.radius = 0.0, "", 0.0
        self.clearness = self._leading = self._aim = NEUTRAL
        self._now_s, self._last_s = now_s, now_s()
        self._moved_s = 0.0
        self._calm = False
        self._glints: deque[tuple[float, int]] = deque(maxlen=8)
        self._glinted = 0
        self._backdrop = Backdrop()

    def show_breath(self, level: float, words: str) -> None:
        if words != self.words:
            self.setAccessibleDescription(words)
        before = (self.level, self.words, self.clearness, self._moved_s)
        glinting = bool(self._glints)
        self.level, self.words = level, words
        self._advance()
        if glinting or before != (level, words, self.clearness, self._moved_s):
            self.update()

    def show_signals(self, signals: tuple[Feedback, ...], slots: int, fresh: bool = False) -> None:
        """A positive signal that has only just come glints on the water."""
        if fresh and signals and signals[-1] is Feedback.POSITIVE:
            self._glinted += 1
            self._glints.append((self._now_s(), self._glinted))

    def show_reward(self, reward: float | None) -> None:
        """From 0 to 1, or None while there is no score."""
        self._aim = NEUTRAL if reward is None or math.isnan(reward) else min(1.0, max(0.0, reward))

    def settle(self) -> None:
        """Show the reward's sky at once."""
        self.clearness = self._leading = self._aim
        self._glints.clear()
        self._backdrop = Backdrop()
        self.update()

    def set_reduced_motion(self, reduced: bool) -> None:
        """Still the waves and clouds, and shorten the tide's travel."""
        self._calm = reduced
        self.update()

    def showEvent(self, event: QShowEvent) -> None:
        self.settle()  # the sky stood still while out of sight, and may be an earlier person's

    def draw(self, painter: QPainter) -> None:
        ratio = self.devicePixelRatioF()
        width, height = math.ceil(self.width() * ratio), math.ceil(self.height() * ratio)
        view = TideFrame(width, height, round(self.clearness * SHADES) / SHADES, self._moved_s)
        ebb = (1 - self.level) * (CALM_RANGE if self._calm else 1)
        surface = height * (HIGH_WATER + (LOW_WATER - HIGH_WATER) * ebb)
        painter.save()
        painter.scale(1 / ratio, 1 / ratio)
        sky = self._backdrop.picture(view)
        painter.drawImage(0, 0, sky, 0, 0, width, math.ceil(surface) + 1)
        draw_swells(painter, view, surface)
        draw_reflection(painter, view, surface, sky)
        draw_waterline(painter, view, surface)
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        draw_sun_path(painter, view, surface)
        draw_boat(painter, view, surface)
        for born_s, number in self._glints:
            across, down = 0.08 + 0.84 * (number * GOLDEN % 1), 0.16 + 0.26 * (number * math.sqrt(2) % 1)
            centre = QPointF(across * width, surface + down * (height - surface))
            draw_glint(painter, view, centre, min(1.0, max(0.0, self._last_s - born_s) / GLINT_S))
        words = _lettering(self.words, max(0.65 * ratio, view.unit / DRAWN_UNIT), width)
        draw_centred(painter, QPointF(width / 2, (WORDS_TOP + 0.045) * height), words)
        painter.restore()
        if self.radius:
            self._draw_corners(painter)

    def _advance(self) -> None:
        now_s = self._now_s()
        step_s, self._last_s = min(LONGEST_STEP_S, now_s - self._last_s), now_s
        share, furthest = 1 - math.exp(-step_s / EASE_S), FASTEST_PER_S * step_s
        if max(abs(self._aim - self._leading), abs(self._aim - self.clearness)) > 0.001:
            self._leading += min(furthest, max(-furthest, share * (self._aim - self._leading)))
            self.clearness += share * (self._leading - self.clearness)
        if not self._calm:
            self._moved_s += step_s
        while self._glints and now_s - self._glints[0][0] > GLINT_S:
            self._glints.popleft()

    def _draw_corners(self, painter: QPainter) -> None:
        corners = QPainterPath()
        corners.addRect(QRectF(self.rect()).adjusted(-1, -1, 1, 1))
        corners.addRoundedRect(QRectF(self.rect()), self.radius, self.radius)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillPath(corners, QColor(colours().card))


@lru_cache(maxsize=4)
def _lettering(words: str, scale: float, width: int) -> QImage:
    """Kept as a picture, since Qt traces large letters afresh each time."""
    needed = QFontMetricsF(font(Type.TITLE, scale)).size(0, words).width()
    face = font(Type.TITLE, scale * min(1.0, WORDS_WIDTH * width / max(needed, 1.0)))
    box = QRectF(QPointF(), QFontMetricsF(face).size(0, words))
    box.moveCenter(QPointF())
    with sprite(box.width(), box.height()) as (picture, painter):
        painter.setFont(face)
        painter.setPen(QColor(ON_TIDE))
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, words)
    return picture
