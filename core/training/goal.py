"""A goal that starts from the person's baseline, and moves so that they meet it two times in three."""

from collections import deque

SUCCESS = 2 / 3
STEP = 0.008  # of the scale, a beat: follows a person's settling within two minutes, and no single breath
# The paper's "trained" is the top: beyond it even a perfect wave would have to fail a third of the time.
LOWEST, HIGHEST = 0.03, 0.7
FEWEST_BASELINE_BEATS, MOST_BASELINE_BEATS = 15, 300  # over a slow breath; about five minutes


class Goal:
    """Works on a score's level, from 0 to 1."""

    def __init__(self, level: float | None = None, fixed: bool = False) -> None:
        self.level = level if fixed or level is None else _bounded(level)
        self._fixed = fixed
        self._baseline: deque[float] = deque(maxlen=MOST_BASELINE_BEATS)

    def observe(self, level: float) -> None:
        """Take in a beat of the baseline."""
        self._baseline.append(level)
        if not self._fixed and len(self._baseline) >= FEWEST_BASELINE_BEATS:
            self.level = _bounded(sorted(self._baseline)[int((1 - SUCCESS) * len(self._baseline))])

    def judge(self, level: float) -> bool:
        """Whether the goal was met. Without a goal yet, the first beats serve as the baseline."""
        if self.level is None:
            self.observe(level)
            return False
        met = level >= self.level
        if not self._fixed:
            # A rise on success and a fall twice as large on failure balance at two successes in three.
            self.level = _bounded(self.level + STEP * (met - SUCCESS))
        return met


def _bounded(level: float) -> float:
    return min(HIGHEST, max(LOWEST, level))
