"""The last seconds of a raw ECG or pulse wave, with its beats marked."""

from collections import deque

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from ....core.live.beat import ScoredBeat, Status
from ....core.live.engine import Reading
from ....core.samples import Samples, Signal
from ....core.waveform.recent import RecentWaveform
from ...painting.axes import Range
from ...painting.canvas import Canvas, dot, draw_cross, tick
from ...painting.series import draw_series, stretches_of
from ...painting.theme import MARKER_RADIUS, colours, tint
from ...painting.wording import tr
from ..models.session import SessionModel

MARKS_HEIGHT = 14
FRAME_MS = 60  # of signal between two paintings
EASING = 0.15  # how far the scale closes in on a smaller signal with each painting
KEPT_BEATS = 64


def waveform_title(signal: Signal | None) -> str:
    if signal is None:
        return tr("Waveform")
    return tr("ECG") if signal is Signal.ECG else tr("Pulse wave")


def eased_scale(earlier: Range | None, low: float, high: float) -> Range:
    """Return a scale that widens at once and narrows gently, so that the picture does not pump."""
    if low == high:
        low, high = low - 1, high + 1
    old_low, old_high = earlier or (low, high)
    return min(low, old_low + EASING * (low - old_low)), max(high, old_high + EASING * (high - old_high))


def draw_beat_mark(painter: QPainter, beat: ScoredBeat, mark: QPointF, area: QRectF) -> None:
    """A dot, or a cross for a beat that is left out, with a line below it across the area."""
    painter.fillRect(QRectF(mark.x() - 0.5, area.top(), 1, area.height()), tint(colours().faint, 0.35))
    if beat.status is Status.ARTIFACT:
        draw_cross(painter, mark)
    else:
        dot(painter, mark, MARKER_RADIUS, colours().accent)


class WaveformView(Canvas):
    """The samples as measured, painted without pyqtgraph. A dot marks a beat, and a cross one left out."""

    def __init__(self, live: SessionModel, span_ms: float) -> None:
        super().__init__(tr("The sensor's waveform, with its beats marked"))
        self.setMinimumHeight(56)
        self.recent = RecentWaveform(span_ms)
        self.beats: deque[ScoredBeat] = deque(maxlen=KEPT_BEATS)
        self._live, self._painted_ms = live, 0.0
        self._scale: Range | None = None
        live.samples.connect(self._add_samples)
        live.reading.connect(self._add_reading)
        live.opened.connect(self._clear)
        live.person_switched.connect(self._clear)

    def title(self) -> str:
        return waveform_title(self.recent.signal)

    def draw(self, painter: QPainter) -> None:
        c, area, recent = colours(), QRectF(self.rect()).adjusted(0, MARKS_HEIGHT, 0, -2), self.recent
        per_ms, first_ms = area.width() / recent.kept_ms, recent.end_ms - recent.kept_ms
        times_ms, values = recent.between(first_ms, recent.end_ms)
        if not len(values):
            tick(painter, area, self.tr("No signal") if recent.pieces else self.tr("Waiting for the signal…"))
            return
        self._scale = low, high = eased_scale(self._scale, float(values.min()), float(values.max()))
        kind = self._live.source.kind if self._live.source else None
        marks_ms = recent.marks_ms([beat.t_ms for beat in self.beats], kind, times_ms, values)
        for beat, t_ms in zip(self.beats, marks_ms.tolist(), strict=True):
            draw_beat_mark(painter, beat, QPointF((t_ms - first_ms) * per_ms, MARKS_HEIGHT / 2 - 1), area)
        x, y = (times_ms - first_ms) * per_ms, area.bottom() - (values - low) / (high - low) * area.height()
        draw_series(painter, x, y, c.text, stretches_of(recent.unbroken(times_ms)))

    def _add_samples(self, piece: Samples) -> None:
        self.recent.add(piece)
        if abs(piece.end_ms - self._painted_ms) >= FRAME_MS:
            self._painted_ms = piece.end_ms
            self.update()

    def _add_reading(self, reading: Reading) -> None:
        self.beats.append(reading.beat)

    def _clear(self) -> None:
        self.recent.pieces.clear()
        self.beats.clear()
        self._scale = None
        self.update()
