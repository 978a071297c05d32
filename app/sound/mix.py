"""What the window asks to be heard. It crosses to the sound's thread, so it is immutable."""

from dataclasses import dataclass
from enum import Enum, auto
from typing import Protocol

from ...core.training.pacer import Pacer


class Pacing(Protocol):
    """A pacer and its clock. Both are read on the sound's thread, and so outlast a frozen window."""

    @property
    def pacer(self) -> Pacer: ...

    def now_ms(self) -> float: ...


class Cue(Enum):
    BEAT = auto()
    STAGE = auto()
    END = auto()


@dataclass(frozen=True, slots=True)
class Mix:
    volume: float = 0.0
    """From 0 to 1, as on a slider."""
    guide: Pacing | None = None
    bed: float | None = None
    """How far the bed is open, from 0 to 1; None for no bed."""
    ready: bool = False
    """Cues are to be expected, so the device stays open through silences."""
