"""Whether the recent rhythm can be scored at all."""

from collections import deque

from .beat import FLAT, GOOD, IRREGULAR, Quality, slots_of
from .gate import LONGEST_MS

# Disorder is the running mean of how jagged each interval is, from 0 (a wave) to 1 (an artifact).
DISORDER_BEATS = 24  # long enough that a few early beats close together do not withdraw the score
JAGGED = 0.2  # a zigzag of this share of the interval counts like an artifact: the classic 20 % rule
IRREGULAR_ABOVE = 0.45  # an early beat and its pause in every four or five beats
REGULAR_BELOW = 0.25  # one in every eight; far enough below that the state does not flicker

# A slow heart has only two to four beats to a breath, so its breathing wave is itself a zigzag.
SCATTER_BEATS = 48  # a dozen such breaths
LIVELY_SCATTER_PER_S = 0.13  # of the interval, for each second of it: vagal swings grow as the heart slows
LIVELY_SCATTER_MOST = 0.135  # healthy hearts scatter by 5 to 13 %, and fibrillating ones by 16 to 30 %
FURTHEST = 0.5  # from the level that an interval counts, so that one missed beat is soon forgotten
BREATH_WEIGHT = 0.25  # of a zigzag that may be breathing: too little to withdraw the score by itself
LOCKED = 0.1  # a pattern that repeats with under this share of its variance is early beats, not breathing

FLAT_BEATS = 20  # at least one slow breath at any resting rate
FLAT_WITHIN_MS = 10.0  # a tick either way at 200 Hz; a resting heart under stress still moves more
LIVELY_BEYOND_MS = 16.0  # more than a tick either way at 128 Hz, the coarsest common clock of an ECG


class Scatter:
    """How far each interval lies from each of the four before it, as running mean squares."""

    __slots__ = ("_beats", "_earlier_ms", "_level_ms", "_squares_ms2")

    def __init__(self) -> None:
        self._earlier_ms = (0.0, 0.0, 0.0, 0.0)
        self._squares_ms2 = (0.0, 0.0, 0.0, 0.0)
        self._level_ms = 0.0
        self._beats = 0

    def push(self, rr_ms: float) -> None:
        """Take in any interval, flagged or not."""
        if not self._beats:
            self._earlier_ms, self._level_ms = (rr_ms, rr_ms, rr_ms, rr_ms), rr_ms
        if self._beats < SCATTER_BEATS:
            self._beats += 1
        weight, level_ms = 1 / self._beats, self._level_ms
        self._level_ms += weight * (rr_ms - level_ms)
        if abs(rr_ms - level_ms) > FURTHEST * level_ms:
            rr_ms = level_ms * (1 + FURTHEST if rr_ms > level_ms else 1 - FURTHEST)
        # Written out, since a loop over the four would cost three times as much.
        a, b, c, d = self._earlier_ms
        one, two, three, four = self._squares_ms2
        self._earlier_ms = (rr_ms, a, b, c)
        self._squares_ms2 = (
            one + weight * ((rr_ms - a) * (rr_ms - a) - one),
            two + weight * ((rr_ms - b) * (rr_ms - b) - two),
            three + weight * ((rr_ms - c) * (rr_ms - c) - three),
            four + weight * ((rr_ms - d) * (rr_ms - d) - four),
        )

    @property
    def like_breathing(self) -> bool:
        """Narrower than fibrillation at this rate, and less exact than bigeminy or trigeminy."""
        one, two, three, four = self._squares_ms2
        mean_ms2, share = (one + two + three + four) / 4, LIVELY_SCATTER_PER_S * self._level_ms / 1000
        most_ms = self._level_ms * (share if share < LIVELY_SCATTER_MOST else LIVELY_SCATTER_MOST)
        locked_ms2 = LOCKED * mean_ms2
        locked = one <= locked_ms2 or two <= locked_ms2 or three <= locked_ms2 or four <= locked_ms2
        # The difference of two independent intervals has twice the variance of each.
        return mean_ms2 < 2 * most_ms * most_ms and not locked


class QualityMonitor:
    """Follows the gate's verdicts. Each state is left at a stricter limit than it is entered."""

    __slots__ = ("_beats", "_disorder", "_flat", "_irregular", "_last_step_ms", "_recent_ms", "_scatter")

    def __init__(self) -> None:
        self._recent_ms: deque[float] = deque(maxlen=FLAT_BEATS)
        self._last_step_ms = 0.0
        self._scatter = Scatter()
        # As if a few good beats came first: one early beat withdraws nothing, yet a bad start shows soon.
        self._beats = DISORDER_BEATS // 4
        self._disorder = 0.0
        self._irregular = False
        self._flat = False

    def push(self, rr_ms: float, normal: bool) -> Quality:
        """The state once this interval is counted."""
        jaggedness = 1.0
        if 0 < rr_ms <= LONGEST_MS:
            self._scatter.push(rr_ms)
        if normal:
            jaggedness = self._jaggedness(rr_ms)
            if jaggedness > 0 and self._scatter.like_breathing:
                jaggedness *= BREATH_WEIGHT
            self._watch_range(rr_ms)
        if self._beats < DISORDER_BEATS:
            self._beats += 1
        self._disorder += (jaggedness - self._disorder) / self._beats
        self._irregular = self._disorder > (REGULAR_BELOW if self._irregular else IRREGULAR_ABOVE)
        return IRREGULAR if self._irregular else FLAT if self._flat else GOOD

    @property
    def memory(self) -> dict[str, object]:
        """All that bears on later states."""
        return slots_of(self) | {"_scatter": slots_of(self._scatter)}

    def _jaggedness(self, rr_ms: float) -> float:
        """Return by how much the change of step exceeds the step.

        In a wave, however deep, it mostly does not.
        """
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
