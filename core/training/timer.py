"""How long a session has run, pauses left out."""

import math
from dataclasses import dataclass, replace


@dataclass(frozen=True, slots=True)
class Timer:
    began_ms: float
    length_ms: float | None = None
    paused_at_ms: float | None = None
    rested_ms: float = 0.0

    @property
    def paused(self) -> bool:
        return self.paused_at_ms is not None

    @property
    def ends_ms(self) -> float:
        """The moment at which the time is up; infinite while paused or open-ended."""
        return math.inf if self.length_ms is None else self.moment_of(self.length_ms)

    def moment_of(self, elapsed_ms: float) -> float:
        """When so much time will have been practised; infinite while paused."""
        return math.inf if self.paused else self.began_ms + self.rested_ms + elapsed_ms

    def elapsed_ms(self, now_ms: float) -> float:
        until_ms = min(now_ms, self.ends_ms) if self.paused_at_ms is None else self.paused_at_ms
        return max(0.0, until_ms - self.began_ms - self.rested_ms)

    def pause(self, now_ms: float) -> "Timer":
        return self if self.paused else replace(self, paused_at_ms=now_ms)

    def resume(self, now_ms: float) -> "Timer":
        if self.paused_at_ms is None:
            return self
        return replace(self, paused_at_ms=None, rested_ms=self.rested_ms + now_ms - self.paused_at_ms)
