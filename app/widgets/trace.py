"""The heart rate, drawn over the breath guide."""

import math
from collections.abc import Callable
from functools import lru_cache
from itertools import groupby

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPixmap, QPolygonF

from ...core.live.beat import GAP_TOLERANCE_MS, Feedback, ScoredBeat, Status
from ...core.training.pacer import Pacer
from ..charts.annotations import draw_calm_onset
from ..history import History
from ..theme import FINE_LINE_WIDTH, LINE_WIDTH, MARKER_RADIUS, colours, tint
from ..wording import tr
from .canvas import Canvas, curve, dot, draw_cross, draw_gap, pen, tick

PAST_MS, AHEAD_MS = 80_000, 10_000
GUIDE_STEP_MS = 250
SPARE_MS = 3000  # drawn beyond the right edge, so that the picture can slide until the next beat
GUIDE_POINTS = 512  # more than one picture has
AXIS_WIDTH = 32
SMALLEST_RANGE_BPM = 16  # so that a flat rhythm looks flat
OVERLAP_MS = 3000  # the line enters from a beat just outside the view


class Trace(Canvas):
    """Rings mark turns, crosses artifacts, hatching gaps, dots what fills them, and triangles onsets."""

    def __init__(self, history: History) -> None:
        super().__init__(tr("Heart rate over the breath guide"))
        self.setMinimumHeight(84)
        self.veiled = False
        """Only the breath guide is drawn."""
        self._history, self._pacer, self._now_ms = history, Pacer(), 0.0
        self._level: Callable[[float], float] = self._pacer.level
        self._picture, self._pictured, self._pictured_ms = QPixmap(), None, 0.0
        history.changed.connect(self._discard_picture)

    def show_moment(self, now_ms: float, pacer: Pacer) -> None:
        if pacer is not self._pacer:
            self._level = lru_cache(GUIDE_POINTS)(pacer.level)
        self._now_ms, self._pacer = now_ms, pacer
        self.update()

    def draw(self, painter: QPainter) -> None:
        """The picture is painted anew only when something has happened. In between, it slides."""
        ratio, per_ms = self.devicePixelRatioF(), (self.width() - AXIS_WIDTH) / (PAST_MS + AHEAD_MS)
        state = self.size(), ratio, colours(), self.veiled, self._pacer
        if state != self._pictured or not 0 <= self._now_ms - self._pictured_ms < SPARE_MS:
            # On a whole pixel, so that nothing shimmers from one picture to the next.
            self._pictured_ms = math.floor(self._now_ms * per_ms * ratio) / ratio / per_ms
            self._pictured = state
            self._picture = QPixmap(
                math.ceil((self.width() + SPARE_MS * per_ms) * ratio), math.ceil(self.height() * ratio)
            )
            self._picture.setDevicePixelRatio(ratio)
            self._picture.fill(QColor(colours().card))
            with QPainter(self._picture) as offscreen:
                offscreen.setRenderHint(QPainter.RenderHint.Antialiasing)
                self._paint(offscreen, per_ms)
        slid = math.floor((self._now_ms - self._pictured_ms) * per_ms * ratio) / ratio
        painter.drawPixmap(QPointF(-slid, 0), self._picture)
        painter.drawPixmap(QPointF(), self._picture, QRectF(0, 0, AXIS_WIDTH * ratio, self._picture.height()))
        if self.veiled:
            tick(
                painter,
                self.rect().toRectF(),
                self.tr("The heart rate is hidden in this stage, and is being recorded"),
            )
        else:
            x = AXIS_WIDTH + PAST_MS * per_ms
            painter.setPen(pen(colours().faint, 1, Qt.PenStyle.DashLine))
            painter.drawLine(QPointF(x, 7), QPointF(x, self.height() - 7))

    def _discard_picture(self) -> None:
        self._pictured = None

    def _paint(self, painter: QPainter, per_ms: float) -> None:
        c, history, first_ms = colours(), self._history, self._pictured_ms - PAST_MS
        area, left = QRectF(self.rect()).adjusted(AXIS_WIDTH, 7, SPARE_MS * per_ms, -7), AXIS_WIDTH

        def x_of(t_ms: float) -> float:
            return left + (t_ms - first_ms) * per_ms

        if self.veiled:
            painter.setClipRect(area)
            self._draw_guide(painter, area, x_of)
            return
        beats = [beat for beat in history.beats_between(first_ms - OVERLAP_MS, math.inf) if beat.rr_ms]
        rates = [60_000 / beat.rr_ms for beat in beats if beat.status is not Status.ARTIFACT and beat.rr_ms]
        low, high, step = _axis(rates, area.height())

        def y_of(bpm: float) -> float:
            return area.bottom() - (bpm - low) / (high - low) * area.height()

        def point_of(beat: ScoredBeat) -> QPointF:
            return QPointF(x_of(beat.t_ms), y_of(60_000 / (beat.rr_ms or 1)))

        levels = range(math.ceil(low / step) * step, high + 1, step)
        for bpm in levels:
            tick(painter, QRectF(0, y_of(bpm) - 8, AXIS_WIDTH - 8, 16), str(bpm), Qt.AlignmentFlag.AlignRight)
        painter.setClipRect(area.adjusted(0, -7, 0, 7))
        self._draw_guide(painter, area, x_of)
        for bpm in levels:
            painter.fillRect(QRectF(left, round(y_of(bpm)), area.width(), 1), tint(c.faint, 0.25))
        for gap in history.gaps:
            if gap.end_ms > first_ms:
                box = QRectF(
                    QPointF(x_of(gap.start_ms), area.top()), QPointF(x_of(gap.end_ms), area.bottom())
                )
                draw_gap(painter, box.intersected(area), self.tr("gap"))
        for filling in history.fillings:
            if filling[-1].t_ms > first_ms:
                normal = [beat for beat in beats if beat.status is Status.NORMAL]
                before = [beat for beat in normal if beat.t_ms < filling[0].t_ms][-1:]
                after = [beat for beat in normal if beat.t_ms > filling[-1].t_ms][:1]
                points = list(map(point_of, (*before, *filling, *after)))
                painter.strokePath(
                    curve(points, 0, len(points) - 1), pen(c.muted, LINE_WIDTH, Qt.PenStyle.DotLine)
                )
        for x in (x_of(marker.t_ms) for marker in history.markers if marker.t_ms > first_ms):
            painter.fillRect(QRectF(x, area.top(), 1, area.height()), QColor(c.muted))
            tick(painter, QRectF(x + 4, area.top(), 60, 16), self.tr("marker"), Qt.AlignmentFlag.AlignLeft)
        self._draw_beats(painter, beats, list(map(point_of, beats)), area)
        for t_ms in history.onsets_ms:
            if t_ms > first_ms:
                draw_calm_onset(painter, QPointF(x_of(t_ms), area.bottom() - 9), named=True)

    def _draw_guide(self, painter: QPainter, area: QRectF, x_of: Callable[[float], float]) -> None:
        # Sampled on a grid fixed in time, so that the outline does not shimmer as it scrolls.
        first_ms = int((self._now_ms - PAST_MS) // GUIDE_STEP_MS * GUIDE_STEP_MS)
        times_ms = range(
            first_ms, first_ms + PAST_MS + AHEAD_MS + SPARE_MS + 2 * GUIDE_STEP_MS, GUIDE_STEP_MS
        )
        bottom, height = area.bottom(), area.height()
        outline = [QPointF(x_of(t_ms), bottom - height * self._level(t_ms)) for t_ms in times_ms]
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(colours().guide))
        painter.drawPolygon(
            QPolygonF([QPointF(outline[0].x(), bottom), *outline, QPointF(outline[-1].x(), bottom)])
        )

    def _draw_beats(
        self, painter: QPainter, beats: list[ScoredBeat], points: list[QPointF], area: QRectF
    ) -> None:
        c = colours()

        def joined(end: int) -> bool:
            before, beat = beats[end - 1], beats[end]
            in_gap = beat.t_ms - before.t_ms > (beat.rr_ms or 0) + GAP_TOLERANCE_MS
            return before.status is beat.status is Status.NORMAL and not in_gap

        for is_line, ends in groupby(range(1, len(beats)), joined):
            if is_line:
                places = list(ends)
                stretch = points[places[0] - 1 : places[-1] + 1]
                painter.strokePath(curve(stretch, 0, len(stretch) - 1), pen(c.accent, LINE_WIDTH))
        for beat, point in zip(beats, points, strict=True):
            if beat.status is Status.ARTIFACT:
                point.setY(min(area.bottom(), max(area.top(), point.y())))
                draw_cross(painter, point)
            elif beat.feedback is Feedback.NEGATIVE:
                dot(painter, point, MARKER_RADIUS, c.card, pen(c.turn, FINE_LINE_WIDTH))
            elif beat.feedback is None or beat is beats[-1]:
                dot(painter, point, MARKER_RADIUS if beat.feedback else LINE_WIDTH, c.accent)


def _axis(rates_bpm: list[float], height: float) -> tuple[int, int, int]:
    """Bounds that hold the rates, in fives so that they seldom move, and a step that leaves labels room."""
    low, high = min(rates_bpm, default=70), max(rates_bpm, default=70)
    spare = max(0, SMALLEST_RANGE_BPM - (high - low)) / 2
    low, high = 5 * math.floor((low - spare) / 5), 5 * math.ceil((high + spare) / 5)
    step = next((s for s in (5, 10, 20, 50) if s / (high - low) * height >= 26), 100 * (1 + high // 400))
    return low, high, step
