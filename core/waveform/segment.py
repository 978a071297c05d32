"""One detector's work on one stretch of waveform: its positions become beats on the recording's clock."""

from bisect import bisect_right
from collections import Counter, deque
from collections.abc import Callable
from operator import itemgetter
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from ..live.beat import Beat
from .faults import UNUSABLE, WINDOW_BLOCKS, Fault, SignalCheck

BRIDGED_MS = 30.0  # a straight line this long cannot hide a QRS complex
EDGE_MS = 60.0  # a beat this near to lost time may have lost its peak
LONGEST_RR_MS = 3000.0  # 20 a minute; a longer silence is a gap
PATIENCE_MS = 5000.0  # without a beat, before trouble is named: longer than learning or a search-back takes
REMEMBERED_MS = 60_000.0  # far longer than a detector holds a beat back


class Detector(Protocol):
    doubtful: set[float]
    """Of the beats returned, those that may be noise. The caller takes them out."""

    @property
    def unsure(self) -> bool: ...
    def push(self, values: NDArray[np.float64], /) -> list[float]: ...
    def flush(self) -> list[float]: ...


class SegmentDetector:
    """Takes finite values only. Holes are drawn over, so that the detector keeps what it learnt."""

    def __init__(self, new_detector: Callable[[], Detector], rate_hz: float, start_ms: float) -> None:
        self.rate_hz = rate_hz
        self.end_ms = start_ms
        self._new_detector = new_detector
        self._detector = new_detector()
        self._origin = 0  # the position of the detector's first sample
        self._health = SignalCheck(rate_hz)
        self._count = 0
        self._last_value = 0.0
        self._clock: list[tuple[int, float, float]] = []  # each piece's first position, time and step in ms
        self._holes: deque[tuple[float, float]] = deque()
        self._last_position = 0.0
        self._last_ms = start_ms
        self._chained = False
        self._lost_since_beat = False
        self._troubled_ms: Counter[Fault] = Counter()

    @property
    def trouble(self) -> Fault | None:
        verdicts = self._health.verdicts
        if len(verdicts) < WINDOW_BLOCKS:
            return None
        silence_ms = self.end_ms - self._last_ms
        lost = silence_ms > (LONGEST_RR_MS if self._detector.unsure else PATIENCE_MS)
        return verdicts[-1] if lost or verdicts[-1] in UNUSABLE else None

    @property
    def troubled_ms(self) -> Counter[Fault]:
        silent = self.end_ms - self._last_ms > LONGEST_RR_MS and self.trouble
        return self._troubled_ms + (self._causes(self._count, self.end_ms) if silent else Counter())

    def push(self, values: NDArray[np.float64], start_ms: float, rate_hz: float) -> list[Beat]:
        step_ms, hole_ms = 1000 / rate_hz, start_ms - self.end_ms
        missing = max(0, round(hole_ms / step_ms))
        if missing > 1 and hole_ms > BRIDGED_MS + step_ms / 100:
            self._holes.append((self.end_ms, start_ms))
        if missing:
            self._clock.append((self._count, self.end_ms, hole_ms / missing))
            values = np.concatenate([np.linspace(self._last_value, values[0], missing + 2)[1:-1], values])
        self._clock.append((self._count + missing, start_ms, step_ms))
        self._count += len(values)
        self._last_value, self.end_ms = values[-1], start_ms + (len(values) - missing) * step_ms
        beats = self._detect(values)
        if self.end_ms - self._clock[0][1] > 2 * REMEMBERED_MS:
            kept = bisect_right(self._clock, self.end_ms - REMEMBERED_MS, key=itemgetter(1))
            del self._clock[: kept - 1]
        return beats

    def close(self) -> list[Beat]:
        beats = self._beats(self._detector.flush())
        if self.end_ms - self._last_ms > LONGEST_RR_MS or not self._chained:
            self._troubled_ms += self._causes(self._count, self.end_ms)
        self._last_ms = self.end_ms
        return beats

    def _detect(self, values: NDArray[np.float64]) -> list[Beat]:
        beats = []
        for recovery in self._health.push(values):
            before, values = np.split(values, [len(values) - (self._count - recovery)])
            beats += self._beats(self._detector.push(before) + self._detector.flush())
            self._detector, self._origin = self._new_detector(), recovery
        return beats + self._beats(self._detector.push(values))

    def _beats(self, positions: list[float]) -> list[Beat]:
        beats = []
        for found in positions:
            position, doubtful = self._origin + found, found in self._detector.doubtful
            self._detector.doubtful.discard(found)
            t_ms, verdicts = self._time_ms(position), self._verdicts(position)
            if t_ms <= self._last_ms or (verdicts and verdicts[-1] in UNUSABLE):
                continue
            broken = not self._chained or not UNUSABLE.isdisjoint(verdicts)
            while self._holes and self._holes[0][1] + EDGE_MS < t_ms:
                self._holes.popleft()
                self._lost_since_beat = True
            if self._holes and self._holes[0][0] - EDGE_MS < t_ms:
                continue
            rr_ms = t_ms - self._last_ms
            if rr_ms > LONGEST_RR_MS:
                self._troubled_ms += self._causes(position, t_ms)
            broken = broken or doubtful or self._lost_since_beat or rr_ms > LONGEST_RR_MS
            beats.append(Beat(t_ms, None if broken else rr_ms))
            self._last_position, self._last_ms = position, t_ms
            self._chained, self._lost_since_beat = True, doubtful
        return beats

    def _time_ms(self, position: float) -> float:
        piece = bisect_right(self._clock, position, lo=1, key=itemgetter(0)) - 1
        first, start_ms, step_ms = self._clock[piece]
        return start_ms + (position - first) * step_ms

    def _verdicts(self, position: float) -> list[Fault]:
        """Return the faults of the blocks that ended since the last beat, and at least the latest."""
        block = self._health.block
        start, stop = int(self._last_position) // block, int(position) // block or 1
        return self._health.verdicts[start if start < stop else stop - 1 : stop]

    def _causes(self, position: float, t_ms: float) -> Counter[Fault]:
        """The silence since the last beat, shared among its causes."""
        verdicts, causes = self._verdicts(position), Counter[Fault]()
        for kind, blocks in Counter(verdicts).items():
            causes[kind] = round((t_ms - self._last_ms) * blocks / len(verdicts))
        return causes
