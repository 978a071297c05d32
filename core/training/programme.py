"""A session's course: what is asked of the person, stage by stage."""

from dataclasses import dataclass
from enum import StrEnum
from itertools import accumulate
from typing import Literal

from .pacer import Pattern

Method = Literal["stepped", "sliding"]


class Pace(StrEnum):
    OWN = "own"
    """The pace that is set for the person."""
    FREE = "free"
    """No pacer."""


@dataclass(frozen=True, slots=True)
class Step:
    """A stage as planned."""

    name: str
    seconds: float
    pace: Pattern | Pace = Pace.OWN
    feedback: bool = True
    say: str = ""
    glide: bool = False
    """The pacer starts at the rate at which the person is breathing."""
    end_per_min: float | None = None
    """The pace slides to this rate over the whole stage."""


@dataclass(frozen=True, slots=True)
class Programme:
    title: str
    steps: tuple[Step, ...]
    about: str = ""
    assessment: Method | None = None
    """It ends with an estimate of the resonance rate."""

    @property
    def edges_ms(self) -> list[float]:
        """When each stage begins, and when the last one ends."""
        return list(accumulate((1000 * step.seconds for step in self.steps), initial=0.0))
