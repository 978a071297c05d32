"""The last seconds of the sensor's waveform, or of its beats if it sends none."""

from collections import deque

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter

from ....core.live.beat import Status
from ....core.live.engine import Reading
from ....core.samples import Samples
from ...painting.canvas import Canvas, dot, pen
from ...painting.series import draw_series
from ...painting.theme import colours
from ..models.session import SessionModel

SPAN_MS = 8000.0  # an armband sends its beats every five seconds
KEPT_PIECES, KEPT_BEATS = 4000, 40  # more than fit the span
RATE_BEATS = 5  # the latest, whose mean is the rate that is shown
HOLE_SAMPLES = 3  # a longer step between two samples breaks the line
MARGIN = 0.1  # of the height


class SensorTrace(Canvas):
    """Listens only while it is shown, and forgets everything when it is hidden."""

    def __init__(self, live: SessionModel) -> None:
        super().__init__("")
        self._live = live
        self._pieces: deque[Samples] = deque(maxlen=KEPT_PIECES)
        self._beats: deque[tuple[float, float | None]] = deque(maxlen=KEPT_BEATS)
        """Each one's time, and its interval if that is trusted."""
        live.samples.connect(self._add_samples)
        live.reading.connect(self._add_beat)
        live.opened.connect(self.clear)

    @property
    def has_waveform(self) -> bool:
        return bool(self._pieces)

    @property
    def rate_bpm(self) -> float | None:
        since_ms = self._live.now_ms() - SPAN_MS
        rr_ms = [rr_ms for t_ms, rr_ms in self._beats if rr_ms and t_ms > since_ms][-RATE_BEATS:]
        return 60_000 * len(rr_ms) / sum(rr_ms) if rr_ms and self._live.source else None

    def clear(self) -> None:
        self._pieces.clear()
        self._beats.clear()

    def draw(self, painter: QPainter) -> None:
        c, width, height = colours(), self.width(), self.height()
        from_ms, line = self._live.now_ms() - SPAN_MS, max(2.0, width / 300)
        painter.setPen(pen(c.line, 1))
        for second in range(int(SPAN_MS / 1000) + 1):
            x = second * 1000 * (width - 1) / SPAN_MS
            painter.drawLine(QPointF(x, 0), QPointF(x, height))
        if not self._live.source:
            return
        if pieces := [piece for piece in self._pieces if piece.end_ms > from_ms and len(piece.values)]:
            self._draw_waveform(painter, pieces, from_ms, line)
        for t_ms, rr_ms in self._beats:
            x, colour = width * (t_ms - from_ms) / SPAN_MS, c.accent if rr_ms else c.turn
            top = 2.5 * line if self._pieces else 0.25 * height
            if not self._pieces:
                painter.setPen(pen(colour, line))
                painter.drawLine(QPointF(x, top + 2 * line), QPointF(x, 0.75 * height))
            dot(painter, QPointF(x, top), 2 * line, colour if rr_ms else c.card, pen(colour, line / 2))

    def _draw_waveform(self, painter: QPainter, pieces: list[Samples], from_ms: float, line: float) -> None:
        t_ms = np.concatenate([p.start_ms + 1000 * np.arange(len(p.values)) / p.rate_hz for p in pieces])
        values = np.concatenate([piece.values for piece in pieces]).astype(np.float64)
        if not np.isfinite(values).any():
            return
        low, high = np.nanmin(values), np.nanmax(values)
        share = (values - low) / (high - low) if high > low else values - low + 0.5
        hole_ms = 1000 * HOLE_SAMPLES / pieces[-1].rate_hz
        holes = np.cumsum(np.abs(np.diff(t_ms, prepend=t_ms[0])) > hole_ms, dtype=np.intp)
        x, y = (
            self.width() * (t_ms - from_ms) / SPAN_MS,
            self.height() * (1 - MARGIN - (1 - 2 * MARGIN) * share),
        )
        draw_series(painter, x, y, colours().text, holes, line / 2)

    def _add_samples(self, samples: Samples) -> None:
        if self.isVisible():
            self._pieces.append(samples)
            while self._pieces[0].end_ms < samples.start_ms - SPAN_MS:
                self._pieces.popleft()

    def _add_beat(self, reading: Reading) -> None:
        if self.isVisible():
            beat = reading.beat
            self._beats.append((beat.t_ms, beat.rr_ms if beat.status is Status.NORMAL else None))
