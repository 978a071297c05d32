"""What a source measures, and what the engine says about it."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Any

# Above any rounding of times (an Empatica counts in 16 ms steps), and far below a lost beat.
GAP_TOLERANCE_MS = 50.0
LONG_GAP_MS = 15_000  # beyond this, what came before says nothing of the rhythm after


class Status(StrEnum):
    NORMAL = "normal"
    ARTIFACT = "artifact"
    FILLED = "filled"


class Feedback(StrEnum):
    """PBFS: the rhythm kept its direction. NBFS: it turned or stood still."""

    POSITIVE = "positive"
    NEGATIVE = "negative"


class Quality(StrEnum):
    """Whether the recent rhythm can be scored. It describes the signal, and diagnoses nothing."""

    GOOD = "good"
    IRREGULAR = "irregular"
    FLAT = "flat"


# For the code that runs on every beat: Python 3.11 is slow to find a member in its enum.
POSITIVE, NEGATIVE = Feedback.POSITIVE, Feedback.NEGATIVE
GOOD, IRREGULAR, FLAT = Quality.GOOD, Quality.IRREGULAR, Quality.FLAT


@dataclass(frozen=True, slots=True)
class Beat:
    """One heartbeat as measured: its time, and the interval that it ends."""

    t_ms: float
    rr_ms: float | None
    """None for a detected beat with no predecessor."""
    arrival_ms: float | None = None
    """When its packet arrived, for a sensor that sends no times of its own."""
    contact: bool | None = None
    """False where the interval is not to be trusted, on the sensor's word or its source's; None if unsaid."""
    undecided: bool = False
    """The beat clock cannot yet tell whether a gap lies shortly before this beat."""
    ruling: bool | None = None
    """A person's word that the interval is normal, or is not, whatever the gate says."""
    final: bool = False
    """Its time stands as it is, and is not worked out again from the arrivals when the session is saved."""


@dataclass(frozen=True, slots=True)
class Gap:
    """Time that no interval accounts for."""

    start_ms: float
    end_ms: float

    @property
    def length_ms(self) -> float:
        return self.end_ms - self.start_ms


@dataclass(frozen=True, slots=True)
class ScoredBeat:
    """One row of the beat table."""

    t_ms: float
    rr_ms: float | None
    status: Status
    feedback: Feedback | None
    ci: float | None
    """The live Central Index in percent; None while too few recent beats gave a signal."""
    gap: Gap | None = None
    """The gap that ends where this interval begins."""
    quality: Quality = Quality.GOOD
    """Unless it is good, the score is withdrawn: `feedback` and `ci` are None."""


def slots_of(part: Any) -> dict[str, object]:
    """Return the state of a part of the scorer, by name.

    The parts have slots because a checkpoint copies them, and CPython reads the attributes of an object
    whose `__dict__` has been looked at a third more slowly.
    """
    return {name: getattr(part, name) for name in part.__slots__}
