"""Following a learned pulse: which rises are beats, and when they can be trusted."""

from collections import deque
from statistics import median

from .ppg_learning import PULSE_SHARE, SHORTEST_S, Pulse
from .ppg_upstrokes import Upstroke

# Beats remembered for the usual height and interval: less than one slow breath.
MEMORY = 5
# A rise that comes on time needs this share of the usual height,
LEAST_SHARE = 0.25
# and must stand this far above the lesser waves of recent cycles.
ABOVE_RIPPLE = 1.5
# Before this share of the usual interval, or this long, a rise may be the dicrotic wave.
EARLY_SHARE, DICROTIC_S = 0.6, 0.45
# A pause of this many intervals is searched again, for a rise with this share of the usual height.
PAUSE, FAINT_SHARE = 1.6, 0.08
# Correlation with the usual shape that a beat, and the running mean, need for it to be reported at once.
LIKENESS = 0.8
# Weight of each beat in the running likeness and the usual shape.
ADAPTATION = 0.25
# With no trusted beat for this long the pulse is lost.
PATIENCE_S = 4.0


class Tracker:
    """Doubtful beats are held back until a clear one follows, so that noise ends in a gap."""

    def __init__(self, pulse: Pulse, start_s: float) -> None:
        self.sign = pulse.sign
        self._heights = deque([pulse.height] * MEMORY, MEMORY)
        self._intervals_s = deque([pulse.interval_s] * MEMORY, MEMORY)
        self._ripples = deque([pulse.height * PULSE_SHARE / ABOVE_RIPPLE] * MEMORY, MEMORY)
        self._height, self._interval_s, self._ripple = pulse.height, pulse.interval_s, self._ripples[0]
        self._shape = pulse.shape
        self._likeness = 1.0
        self._last: Upstroke | None = None
        self._passed: list[Upstroke] = []
        self._held_s: list[float] = []
        self.deadline_s = start_s + PATIENCE_S

    def offer(self, rise: Upstroke) -> list[float]:
        """The times of the beats that this rise settles."""
        if self._last is not None:
            if rise.height < self._needed(self._last, rise.time_s - self._last.time_s):
                self._passed.append(rise)
                return []
            self._close_cycle(self._last, rise)
        self._last = rise
        self._heights.append(rise.height)
        self._held_s.append(rise.time_s)
        clear = self._clear(rise)
        self._height = median(self._heights)
        if not clear:
            return []
        self.deadline_s = rise.time_s + PATIENCE_S
        settled, self._held_s = self._held_s, []
        return settled

    def _needed(self, last: Upstroke, since_s: float) -> float:
        if since_s < SHORTEST_S:
            return float("inf")
        if since_s < max(EARLY_SHARE * self._interval_s, min(DICROTIC_S, 0.8 * self._interval_s)):
            return PULSE_SHARE * max(self._height, last.height)
        height = min(self._height, last.height)
        return min(max(LEAST_SHARE * height, ABOVE_RIPPLE * self._ripple), PULSE_SHARE * height)

    def _close_cycle(self, last: Upstroke, rise: Upstroke) -> None:
        start_s = last.time_s
        if rise.time_s - start_s > PAUSE * self._interval_s and (faint := self._search_back(last, rise)):
            self._passed.remove(faint)
            self._held_s.append(faint.time_s)
            start_s = faint.time_s
        self._intervals_s.append(rise.time_s - start_s)
        self._ripples.append(max((each.height for each in self._passed), default=0.0))
        self._interval_s, self._ripple = median(self._intervals_s), median(self._ripples)
        self._passed.clear()

    def _search_back(self, last: Upstroke, rise: Upstroke) -> Upstroke | None:
        margin_s = max(EARLY_SHARE * self._interval_s, SHORTEST_S)
        least = max(FAINT_SHARE * self._height, self._ripple)
        fitting = [
            each
            for each in self._passed
            if last.time_s + margin_s < each.time_s < rise.time_s - margin_s and each.height > least
        ]
        return max(fitting, key=lambda each: each.height, default=None)

    def _clear(self, rise: Upstroke) -> bool:
        likeness = float(rise.shape @ self._shape / (self._shape @ self._shape) ** 0.5)
        self._likeness += ADAPTATION * (likeness - self._likeness)
        if min(likeness, self._likeness) < LIKENESS:
            return False
        self._shape = self._shape + ADAPTATION * (rise.shape - self._shape)
        return True
