"""How a person breathes when nothing paces them."""

import math
from random import Random

OWN_RATE_PER_MIN = (12.0, 16.0)  # an adult at rest
OWN_DEPTH = (0.6, 1.0)  # as a share of a paced breath; chosen so that no two breaths look alike


class OwnBreathing:
    """Breaths that each have a length and a depth of their own."""

    def __init__(self, random: Random) -> None:
        self._random = random
        self._start_ms = self._length_ms = self._depth = 0.0

    def volume(self, t_ms: float) -> float:
        """How full the lungs are, from 0 to 1. Times must not go back."""
        while t_ms >= self._start_ms + self._length_ms:
            self._start_ms += self._length_ms
            self._length_ms = 60_000 / self._random.uniform(*OWN_RATE_PER_MIN)
            self._depth = self._random.uniform(*OWN_DEPTH)
        return self._depth * (1 - math.cos(math.tau * (t_ms - self._start_ms) / self._length_ms)) / 2
