"""Whether the recent rhythm can be scored at all."""

from collections import deque

from .beat import Quality

# Disorder is the running mean of how jagged each interval is, from 0 (a wave) to 1 (an artifact).
DISORDER_BEATS = 24  # long enough that a few early beats close together do not withdraw the score
JAGGED = 0.2  # a zigzag of this share of the interval counts like an artifact: the classic 20 % rule
IRREGULAR_ABOVE = 0.45  # an early beat and its pause in every four or five beats
REGULAR_BELOW = 0.25  # one in every eight; far enough below that the state does not flicker

FLAT_BEATS = 20  # at least one slow breath at any resting rate
FLAT_WITHIN_MS = 10.0  # a tick either way at 200 Hz; a resting heart under stress still moves more
LIVELY_BEYOND_MS = 16.0  # more than a tick either way at 128 Hz, the coarsest common clock of an ECG


class QualityWatch:
    """Follows the gate's verdicts. Each state is left at a stricter limit than it is entered."""

    def __init__(self) -> None:
        self._recent_ms: deque[float] = deque(maxlen=FLAT_BEATS)
        self._last_step_ms = 0.0
        # As if a few good beats came first: one early beat withdraws nothing, yet a bad start shows soon.
        self._beats = DISORDER_BEATS // 4
        self._disorder = 0.0
        self._irregular = False
        self._flat = False

    def push(self, rr_ms: float, normal: bool) -> Quality:
        """The state once this interval is counted."""
        jaggedness = 1.0
        if normal:
            jaggedness = self._jaggedness(rr_ms)
            self._watch_range(rr_ms)
        if self._beats < DISORDER_BEATS:
            self._beats += 1
        self._disorder += (jaggedness - self._disorder) / self._beats
        self._irregular = self._disorder > (REGULAR_BELOW if self._irregular else IRREGULAR_ABOVE)
        return Quality.IRREGULAR if self._irregular else Quality.FLAT if self._flat else Quality.GOOD

    def _jaggedness(self, rr_ms: float) -> float:
        """By how much the change of step exceeds the step. In a wave, however deep, it mostly does not."""
        if not self._recent_ms:
            return 0.0
        step_ms = rr_ms - self._recent_ms[-1]
        excess = (abs(step_ms - self._last_step_ms) - abs(step_ms)) / (JAGGED * rr_ms)
        self._last_step_ms = step_ms
        return 1.0 if excess > 1 else -1.0 if excess < -1 else excess

    def _watch_range(self, rr_ms: float) -> None:
        recent_ms = self._recent_ms
        recent_ms.append(rr_ms)
        limit_ms = LIVELY_BEYOND_MS if self._flat else FLAT_WITHIN_MS
        self._flat = (
            len(recent_ms) == FLAT_BEATS
            and abs(rr_ms - recent_ms[0]) <= limit_ms  # spares most beats the search
            and max(recent_ms) - min(recent_ms) <= limit_ms
        )
