"""The heart rate and the breath over the guide, sliding past the present moment."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import groupby, pairwise

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPixmap

from ....core.live.beat import GAP_TOLERANCE_MS, Feedback, ScoredBeat, Status
from ....core.recording import Floats
from ....core.training.pacer import Pacer
from ...painting.annotations import draw_calm_onset, draw_markers
from ...painting.axes import Axes, Range
from ...painting.canvas import Canvas, curve, dot, draw_cross, draw_gap, pen, polyline
from ...painting.theme import FINE_LINE_WIDTH, LINE_WIDTH, MARKER_RADIUS, colours
from ...painting.wording import tr
from ..models.history import SessionHistory

AXIS_WIDTH, MARGIN = 32, 7
GUIDE_STEP_MS = 250
OVERLAP_MS = 3000  # the line enters from a beat just outside the view
BREATH_GAP_MS = 2500  # longer than lies between the levels of an estimate, which come once a beat
LATEST_BREATH_MS = 10_000  # no level comes later than this after its time
BREATH_STEP_MS = 400  # about four pixels
BREATH_PIECE = 25  # points
SMALLEST_RANGE_BPM = 16  # so that a flat rhythm looks flat

PAST_MS, AHEAD_MS = 80_000, 10_000
SPARE_MS = 3000  # drawn beyond the right edge, so that the picture can slide until the next beat
UNSETTLED_BEATS = 3  # the newest, between which the line bends anew when another comes
GUIDE_POINTS = 512  # more than one picture has


def draw_guide(painter: QPainter, frame: Axes, level: Callable[[float], float], since_ms: float) -> None:
    """The frame's height is a full breath."""
    # Sampled on a grid fixed in time, so that the outline does not shimmer as it scrolls.
    first, last = (int(t_ms // GUIDE_STEP_MS) for t_ms in (since_ms, frame.x_range[1]))
    times_ms = range((first - 1) * GUIDE_STEP_MS, (last + 2) * GUIDE_STEP_MS, GUIDE_STEP_MS)
    x = frame.x(np.array([times_ms[0], *times_ms, times_ms[-1]], float))
    painter.save()
    painter.setClipRect(frame.area, Qt.ClipOperation.IntersectClip)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colours().guide))
    painter.drawPolygon(polyline(x, frame.y(np.array([0, *map(level, times_ms), 0]))))
    painter.restore()


def draw_breath(painter: QPainter, frame: Axes, levels: Floats, estimated_too: bool) -> None:
    """Draw `SessionHistory.breath_levels` on the guide's scale: solid if measured, dashed if estimated."""
    t_ms, level, measured = levels
    kinds = np.where(np.isnan(level), -1, measured)
    starts = np.flatnonzero((np.diff(kinds) != 0) | (np.diff(t_ms) > BREATH_GAP_MS)) + 1
    for start, end in pairwise([0, *starts.tolist(), len(t_ms)]):
        if end - start > 1 and kinds[start] >= (0 if estimated_too else 1):
            style = Qt.PenStyle.SolidLine if kinds[start] else Qt.PenStyle.DashLine
            stroke = pen(colours().slow, FINE_LINE_WIDTH, style)
            stroke.setJoinStyle(Qt.PenJoinStyle.BevelJoin)
            painter.setPen(stroke)
            line = polyline(frame.x(t_ms[start:end]), frame.y(level[start:end]))
            # In short pieces, since the cost of a smooth line grows faster than its length.
            for first in range(0, end - start - 1, BREATH_PIECE):
                painter.drawPolyline(line.mid(first, BREATH_PIECE + 1))


def draw_events(painter: QPainter, axes: Axes, history: SessionHistory, normal: list[ScoredBeat]) -> None:
    """Hatching marks gaps, dots their repair, dashes markers, and triangles onsets."""
    first_ms = axes.x_range[0]
    for gap in history.gaps:
        if gap.end_ms > first_ms:
            draw_gap(painter, axes.strip(gap.start_ms, gap.end_ms), tr("gap"))
    for filling in history.fillings:
        if filling[-1].t_ms > first_ms:
            before = [beat for beat in normal if beat.t_ms < filling[0].t_ms][-1:]
            after = [beat for beat in normal if beat.t_ms > filling[-1].t_ms][:1]
            points = _points(axes, [*before, *filling, *after])
            dotted = pen(colours().muted, LINE_WIDTH, Qt.PenStyle.DotLine)
            painter.strokePath(curve(points, 0, len(points) - 1), dotted)
    # Without their words, which are the clinician's.
    draw_markers(painter, [axes], [replace(marker, text=tr("marker")) for marker in history.markers], lanes=1)
    for t_ms in history.onsets_ms:
        if t_ms > first_ms:
            draw_calm_onset(painter, QPointF(axes.x(t_ms), axes.area.bottom() - 9), named=True)


def _has_events(history: SessionHistory, since_ms: float) -> bool:
    times_ms = [
        *(gap.end_ms for gap in history.gaps),
        *(filling[-1].t_ms for filling in history.fillings),
        *(marker.t_ms for marker in history.markers),
        *history.onsets_ms,
    ]
    return any(t_ms > since_ms for t_ms in times_ms)


def _rates_bpm(beats: Sequence[ScoredBeat]) -> Floats:
    return 60_000 / np.array([beat.rr_ms for beat in beats], float)


def _points(axes: Axes, beats: Sequence[ScoredBeat]) -> list[QPointF]:
    """A rate off the scale stands at its edge."""
    x, y = axes.x(np.array([beat.t_ms for beat in beats])), axes.y(_rates_bpm(beats).clip(*axes.y_range))
    return list(map(QPointF, x.tolist(), y.tolist()))


def draw_beats(painter: QPainter, axes: Axes, beats: list[ScoredBeat]) -> None:
    """Hollow dots mark turns, and crosses artifacts."""
    c, points = colours(), _points(axes, beats)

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
            draw_cross(painter, point)
        elif beat.feedback is Feedback.NEGATIVE:
            dot(painter, point, 0.8 * MARKER_RADIUS, c.card, pen(c.accent, FINE_LINE_WIDTH))
        elif beat.feedback is None or beat is beats[-1]:
            dot(painter, point, MARKER_RADIUS if beat.feedback else LINE_WIDTH, c.accent)


def _scale(rates_bpm: list[float], height: float) -> tuple[int, int, int]:
    """Bounds that hold the rates, in fives so that they seldom move, and a step that leaves labels room."""
    low, high = min(rates_bpm, default=70), max(rates_bpm, default=70)
    spare = max(0, SMALLEST_RANGE_BPM - (high - low)) / 2
    low, high = 5 * math.floor((low - spare) / 5), 5 * math.ceil((high + spare) / 5)
    step = next((s for s in (5, 10, 20, 50) if s / (high - low) * height >= 26), 100 * (1 + high // 400))
    return low, high, step


class HeartRateTrace(Canvas):
    """Train's heart-rate chart. Its picture slides along, and a new beat repaints only the newest part."""

    covers_all = True

    def __init__(self, history: SessionHistory) -> None:
        super().__init__(tr("Heart rate over the breath guide"))
        self.setMinimumHeight(56)
        self.shows_estimate = False
        """Whether an estimated breath is drawn. One read from the intervals only repeats the heart's line."""
        self._breath_until_ms = 0.0
        self._history, self._pacer, self._now_ms = history, Pacer(), 0.0
        self._level: Callable[[float], float] = self._pacer.level
        self._picture, self._pictured, self._pictured_ms = QPixmap(), None, 0.0
        self._stale = False
        self._settled: tuple[Range, float] | None = None
        """The picture's scale, and the time up to which later beats change nothing in it."""
        history.changed.connect(self._note_change)
        history.forgotten.connect(self._discard_picture)

    def show_moment(self, now_ms: float, pacer: Pacer) -> None:
        if pacer is not self._pacer:
            self._level = lru_cache(GUIDE_POINTS)(pacer.level)
        self._now_ms, self._pacer = now_ms, pacer
        self.update()

    def show_newest_breath(self) -> None:
        """Repaint only the strip around the present."""
        per_ms = (self.width() - AXIS_WIDTH) / (PAST_MS + AHEAD_MS)
        left = AXIS_WIDTH + (PAST_MS - BREATH_GAP_MS) * per_ms
        self.update(round(left), 0, round(1.5 * BREATH_GAP_MS * per_ms), self.height())

    def draw(self, painter: QPainter) -> None:
        ratio, per_ms = self.devicePixelRatioF(), (self.width() - AXIS_WIDTH) / (PAST_MS + AHEAD_MS)
        state = self.size(), ratio, colours(), self.shows_estimate, self._pacer
        if state != self._pictured or not 0 <= self._now_ms - self._pictured_ms < SPARE_MS:
            self._pictured = state
            self._discard_picture()
        if self._stale:
            self._paint_picture(ratio, per_ms)
        slid = math.floor((self._now_ms - self._pictured_ms) * per_ms * ratio) / ratio
        painter.drawPixmap(QPointF(-slid, 0), self._picture)
        painter.drawPixmap(QPointF(), self._picture, QRectF(0, 0, AXIS_WIDTH * ratio, self._picture.height()))
        self._draw_newest_breath(painter, slid)
        x = AXIS_WIDTH + PAST_MS * per_ms
        painter.setPen(pen(colours().faint, 1, Qt.PenStyle.DashLine))
        painter.drawLine(QPointF(x, MARGIN), QPointF(x, self.height() - MARGIN))

    def _draw_newest_breath(self, painter: QPainter, slid: float) -> None:
        """Add what has arrived since the picture was painted, so that it does not wait for a beat."""
        levels = self._history.breath_levels(self._breath_until_ms, math.inf)
        if levels.shape[1] > 1:
            painter.save()
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.translate(-slid, 0)
            draw_breath(painter, self._frame, levels, self.shows_estimate)
            painter.restore()

    def _note_change(self) -> None:
        self._stale = True

    def _discard_picture(self) -> None:
        self._stale, self._settled = True, None

    def _paint_picture(self, ratio: float, per_ms: float) -> None:
        # On a whole pixel, so that nothing shimmers from one picture to the next.
        now_ms = math.floor(self._now_ms * per_ms * ratio) / ratio / per_ms
        moved_px, self._pictured_ms = round((now_ms - self._pictured_ms) * per_ms * ratio), now_ms
        area = self.rect().toRectF().adjusted(AXIS_WIDTH, MARGIN, SPARE_MS * per_ms, -MARGIN)
        history, first_ms = self._history, now_ms - PAST_MS
        self._frame = frame = Axes(area, (first_ms, now_ms + AHEAD_MS + SPARE_MS), (0, 1))
        beats = [beat for beat in history.beats_between(first_ms - OVERLAP_MS, math.inf) if beat.rr_ms]
        normal = [beat for beat in beats if beat.status is Status.NORMAL]
        low, high, step = _scale(_rates_bpm(normal).tolist(), area.height())
        axes, has_events = replace(frame, y_range=(low, high)), _has_events(history, first_ms)

        if self._settled and self._settled[0] == axes.y_range and not has_events:
            since_ms, edge_px = max(first_ms, self._settled[1]), math.ceil(area.left() * ratio)
            self._picture.scroll(-moved_px, 0, self._picture.rect().adjusted(edge_px, 0, 0, 0))
            left = math.floor(frame.x(since_ms) * ratio) / ratio
        else:
            since_ms, left = first_ms, 0.0
            self._picture = QPixmap(math.ceil(area.right() * ratio), math.ceil(self.height() * ratio))
            self._picture.setDevicePixelRatio(ratio)
        with QPainter(self._picture) as painter:
            painter.setClipRect(part := QRectF(left, 0, area.right() + 1, self.height() + 1))
            painter.fillRect(part, QColor(colours().card))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            draw_guide(painter, frame, self._level, since_ms)
            self._draw_earlier_breath(painter, max(first_ms, since_ms - OVERLAP_MS))
            axes.draw_y(painter, values=list(range(math.ceil(low / step) * step, high + 1, step)))
            painter.setClipRect(area.adjusted(0, -MARGIN, 0, MARGIN), Qt.ClipOperation.IntersectClip)
            if has_events:
                draw_events(painter, axes, history, normal)
            earlier = sum(beat.t_ms < since_ms for beat in beats)
            draw_beats(painter, axes, beats[max(0, earlier - UNSETTLED_BEATS) :])

        # An event's words make way at the left edge, so a picture with events cannot be slid on.
        self._stale, self._settled = False, None
        if len(beats) >= UNSETTLED_BEATS and not has_events:
            breath_ms = max(self._breath_until_ms - BREATH_STEP_MS, now_ms - LATEST_BREATH_MS)
            self._settled = axes.y_range, min(beats[-UNSETTLED_BEATS].t_ms, breath_ms, now_ms)

    def _draw_earlier_breath(self, painter: QPainter, since_ms: float) -> None:
        levels = self._history.breath_levels(since_ms, math.inf)
        self._breath_until_ms = levels[0, -1] if levels.size else since_ms
        # Thinned on a grid fixed in time, like the guide. The newest, and every unknown, stay.
        kept = (np.diff(levels[0] // BREATH_STEP_MS, append=math.inf) > 0) | np.isnan(levels[1])
        draw_breath(painter, self._frame, levels[:, kept], self.shows_estimate)
