"""Following a learned pulse: which rises are beats, and when they can be trusted."""

from collections import deque
from statistics import median

from .ppg_learning import DICROTIC_S, PULSE_SHARE, REBOUND_SHARE, SHORTEST_S, Pulse
from .ppg_upstrokes import Upstroke

# Beats remembered for the usual height and interval: about one slow breath.
MEMORY = 7
# A rise that comes on time needs this share of the usual height,
LEAST_SHARE = 0.25
# and must stand this far above the lesser waves of recent cycles.
ABOVE_RIPPLE = 1.5
# At fast rates the dicrotic wave rises within this share of the interval.
DICROTIC_SHARE = 0.65
# A weak rise before this share of the usual interval waits for the next one to bear it out.
EARLY_SHARE = 0.85
# A doubtful beat is dropped if its neighbours are no more than this many intervals apart.
ROOM = 1.3
# A pause of this many intervals is searched again, for a rise with this share of the usual height.
PAUSE, FAINT_SHARE = 1.6, 0.15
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
        self.deadline_s = start_s + PATIENCE_S
        self._heights = deque([pulse.height] * 3, MEMORY)
        self._intervals_s = deque([pulse.interval_s] * 3, MEMORY)
        self._ripples = deque([pulse.height * PULSE_SHARE], MEMORY)
        self._height, self._interval_s, self._ripple = pulse.height, pulse.interval_s, self._ripples[0]
        self._shape = pulse.shape
        self._likeness = 1.0
        self._last: Upstroke | None = None
        self._held: list[Upstroke] = []
        self._passed: list[Upstroke] = []

    def offer(self, rise: Upstroke) -> list[float]:
        """The times of the beats that this rise settles."""
        if self._last is None:
            self._last = rise
            return [rise.time_s]
        if self._held and self._displaces(rise, self._last):
            self._passed.append(self._held.pop())
        before = self._held[-1] if self._held else self._last
        since_s = rise.time_s - before.time_s
        if since_s < SHORTEST_S or rise.height < self._needed(before, since_s):
            self._passed.append(rise)
            return []
        if since_s > PAUSE * self._interval_s:
            self._search_back(before, rise)
        self._held.append(rise)
        hasty = since_s < EARLY_SHARE * self._interval_s and rise.height < PULSE_SHARE * self._height
        return self._settle(self._last) if self._clear(rise) and not hasty else []

    def _displaces(self, rise: Upstroke, last: Upstroke) -> bool:
        before = self._held[-2] if len(self._held) > 1 else last
        return rise.height > self._held[-1].height and rise.time_s - before.time_s < ROOM * self._interval_s

    def _needed(self, before: Upstroke, since_s: float) -> float:
        if since_s < min(DICROTIC_S, DICROTIC_SHARE * self._interval_s):
            share = min(max(PULSE_SHARE, ABOVE_RIPPLE * self._ripple / self._height), REBOUND_SHARE)
            return share * max(self._height, before.height)
        height = min(self._height, before.height)
        return min(max(LEAST_SHARE * height, ABOVE_RIPPLE * self._ripple), PULSE_SHARE * height)

    def _search_back(self, before: Upstroke, rise: Upstroke) -> None:
        margin_s = max(DICROTIC_SHARE * self._interval_s, SHORTEST_S)
        fitting = [
            each for each in self._passed if before.time_s + margin_s < each.time_s < rise.time_s - margin_s
        ]
        faint = max(fitting, key=lambda each: each.height, default=None)
        if faint and faint.height > max(FAINT_SHARE * self._height, self._ripple):
            self._passed.remove(faint)
            self._held.append(faint)

    def _clear(self, rise: Upstroke) -> bool:
        likeness = float(rise.shape @ self._shape / (self._shape @ self._shape) ** 0.5)
        self._likeness += ADAPTATION * (likeness - self._likeness)
        return min(likeness, self._likeness) > LIKENESS

    def _settle(self, last: Upstroke) -> list[float]:
        settled, self._held = self._held, []
        for beat in settled:
            self._heights.append(beat.height)
            self._intervals_s.append(beat.time_s - last.time_s)
            last = beat
        self._ripples.append(max((each.height for each in self._passed), default=0.0))
        self._passed.clear()
        self._height, self._interval_s = median(self._heights), median(self._intervals_s)
        self._ripple = median(self._ripples)
        self._shape = self._shape + ADAPTATION * (last.shape - self._shape)
        self._last, self.deadline_s = last, last.time_s + PATIENCE_S
        return [beat.time_s for beat in settled]
