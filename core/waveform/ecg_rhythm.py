"""How well an interval fits the recent rhythm."""

from collections import deque
from math import exp, inf, log

from .ecg_candidates import Candidate

REFRACTORY_S = 0.2  # no heart beats again sooner
LONGEST_S = 2.5  # a longer interval says nothing of the rate
# Log odds, fitted together with the weights of the evidence:
ON_TIME, OFF_TIME = 2.5, -1.0
EARLY = 2.0  # on the logarithm of the interval's share of the usual one
SPREAD = 0.13  # of that logarithm, in a steady rhythm
T_WAVE_S = 0.45  # a hump sooner than this after a beat may be its T wave...
T_WAVE = 7.0  # ...if the heart is not simply this fast...
T_LOWER = 7.0  # ...and the more so the lower it is
FAST = -0.3  # three quarters of the usual interval, as a logarithm
PACE = 0.05  # steadiness covers about twenty beats


class Rhythm:
    """Its word counts only as far as it has lately been right, so fibrillation and bigeminy lose no beats."""

    def __init__(self, rr_s: float) -> None:
        self._intervals_s = deque([rr_s], maxlen=9)
        self._rr_s = rr_s
        self._steadiness = 0.5

    def odds(self, earlier: Candidate, later: Candidate) -> float:
        """At most ON_TIME."""
        rr_s = later.at_s - earlier.at_s
        if rr_s < REFRACTORY_S:
            return -inf
        stretch = log(rr_s / self._rr_s)
        odds = OFF_TIME + (ON_TIME - OFF_TIME) * _punctuality(stretch) + EARLY * min(0, stretch)
        odds *= self._steadiness
        if rr_s < T_WAVE_S:
            nearness = (T_WAVE_S - rr_s) / (T_WAVE_S - REFRACTORY_S)
            lower = max(0, log(earlier.height / later.height))
            odds -= (T_WAVE * (stretch < FAST) + T_LOWER * lower) * nearness**2
        return odds

    def learn(self, rr_s: float) -> None:
        if rr_s < LONGEST_S:
            self._steadiness += PACE * (_punctuality(log(rr_s / self._rr_s)) - self._steadiness)
            self._intervals_s.append(rr_s)
            self._rr_s = sorted(self._intervals_s)[len(self._intervals_s) // 2]


def _punctuality(stretch: float) -> float:
    return exp(-0.5 * (stretch / SPREAD) ** 2)
