"""The visitor's pulse: a heart that beats with it, and its rate as a line over the breath that was asked."""

import math
from collections import deque
from collections.abc import Callable

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt, QTimer
from PySide6.QtGui import QColor, QHideEvent, QPainter

from ....core.live.beat import Status
from ....core.live.engine import Reading
from ....core.recording import Floats
from ....core.training.pacer import Pacer
from ...painting.canvas import Canvas, curve, dot, pen, polyline
from ...painting.theme import colours
from ...painting.wording import tr
from .pictograms import draw_pictogram, square

KEPT_BEATS = 1200  # a quarter of an hour, far beyond any visit
LEAST_SPAN_BPM = 16.0  # so that a calm line is not blown up into waves
BREAK_MS = 4000.0  # a left-out beat is bridged; a longer hole stays a hole
GUIDE_POINTS = 240
LINE_SHARE = 0.005  # of the screen's shorter side
FRAME_MS = 33
SWELL_MS, EBB_MS = 70.0, 150.0  # a pulse wave's quick rise and slower fall
RESTING_SIZE = 0.8


class BeatingHeart(Canvas):
    """Beats reach the screen late, or several at once, so it carries on from the last at the present rate."""

    def __init__(self, now_ms: Callable[[], float], reduced_motion: bool) -> None:
        super().__init__("")
        self.rate_bpm: float | None = None
        """None shows an empty outline, which beats while a pulse is felt and not yet sure."""
        self.swell = self._period_ms = self._last_rr_ms = 0.0
        self._now_ms, self._beat_ms, self._depth = now_ms, 0.0, 0.3 if reduced_motion else 1.0
        self._timer = QTimer(self, interval=FRAME_MS)
        self._timer.timeout.connect(self._frame)

    def hear(self, reading: Reading) -> None:
        if reading.beat.status is Status.NORMAL and reading.beat.rr_ms:
            self._beat_ms, self._last_rr_ms = reading.beat.t_ms, reading.beat.rr_ms

    def show_rate(self, rate_bpm: float | None, felt: bool = False) -> None:
        if (rate_bpm is None) != (self.rate_bpm is None):
            self.update()
        self.rate_bpm, self._period_ms = rate_bpm, self._last_rr_ms if rate_bpm or felt else 0.0
        if self._period_ms and self.isVisible() and not self._timer.isActive():
            self._timer.start()

    def hideEvent(self, event: QHideEvent) -> None:
        self._timer.stop()

    def draw(self, painter: QPainter) -> None:
        size = RESTING_SIZE + (1 - RESTING_SIZE) * self._depth * self.swell
        box = square(QRectF(self.rect()).center(), size * min(self.width(), self.height()))
        draw_pictogram(painter, "heart" if self.rate_bpm else "seeking", box)

    def _frame(self) -> None:
        swell = 0.0
        if self._period_ms:
            since_ms = (self._now_ms() - self._beat_ms) % self._period_ms
            swell = round(min(since_ms / SWELL_MS, math.exp((SWELL_MS - since_ms) / EBB_MS)), 2)
        else:
            self._timer.stop()
        if swell != self.swell:
            self.swell = swell
            self.update()


class HeartWave(Canvas):
    def __init__(self) -> None:
        super().__init__(tr("Heart rate over time"))
        self.beats: deque[tuple[float, float]] = deque(maxlen=KEPT_BEATS)
        """Time in ms, and heart rate in bpm."""
        self.since_ms = 0.0
        """When this visitor came. The pacer also remembers what it asked of the last."""
        self._from_ms, self._to_ms, self._pacer = 0.0, 1.0, Pacer()

    def add(self, reading: Reading) -> None:
        if reading.beat.status is Status.NORMAL and reading.beat.rr_ms:
            self.beats.append((reading.beat.t_ms, 60_000 / reading.beat.rr_ms))

    def clear(self, since_ms: float = 0.0) -> None:
        self.beats.clear()
        self._pacer, self.since_ms = Pacer(), since_ms
        self.update()

    def show_span(self, from_ms: float, to_ms: float, pacer: Pacer) -> None:
        self._from_ms, self._to_ms, self._pacer = from_ms, max(to_ms, from_ms + 1), pacer
        self.update()

    def guide(self) -> Floats:
        """Return the breath that was asked of this visitor, from 0 to 1, across the chart."""
        times_ms = np.linspace(self._from_ms, self._to_ms, GUIDE_POINTS)
        return np.array([self._pacer.level(t_ms) if t_ms >= self.since_ms else 0.0 for t_ms in times_ms])

    def draw(self, painter: QPainter) -> None:
        c, line = colours(), LINE_SHARE * min(self.window().width(), self.window().height())
        width, height = self.width() - 3 * line, self.height()
        levels = self.guide()
        x, y = np.linspace(0, width, GUIDE_POINTS), (height - line) * (1 - levels)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(c.guide))
        painter.drawPolygon(polyline([0, *x, width], [height, *y, height]))
        beats = [beat for beat in self.beats if self._from_ms - BREAK_MS <= beat[0] <= self._to_ms]
        if not beats:
            return
        low, high = min(bpm for _, bpm in beats), max(bpm for _, bpm in beats)
        per_bpm = (height - 6 * line) / max(LEAST_SPAN_BPM, high - low)
        points = [
            QPointF(
                width * (t_ms - self._from_ms) / (self._to_ms - self._from_ms),
                height / 2 - per_bpm * (bpm - (low + high) / 2),
            )
            for t_ms, bpm in beats
        ]
        for n in range(1, len(points)):  # piece by piece: Qt strokes one long, wide path far more slowly
            if beats[n][0] - beats[n - 1][0] <= BREAK_MS:
                stroke = pen(c.accent, line)
                stroke.setCapStyle(Qt.PenCapStyle.RoundCap)
                painter.strokePath(curve(points, n - 1, n), stroke)
        dot(painter, points[-1], 1.8 * line, c.text)
