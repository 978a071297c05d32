"""The interface of a protocol's parser, and the frames that it returns."""

import re
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, Self

from ....core.samples import Signal


@dataclass(frozen=True, slots=True)
class Content:
    """What one line or packet says."""

    labels: tuple[str, ...] = ()
    values: tuple[float, ...] = ()
    """A sample for each label. NaN where the board says that a lead or the finger is off."""
    rr_ms: float | None = None
    """An interval that the board measured itself."""


@dataclass(frozen=True, slots=True)
class Frame:
    """One line or packet, and its place in the stream."""

    content: Content
    position: int
    """How many bytes came before it."""
    size: int
    lost: int = 0
    """How many frames were damaged or dropped just before it."""


@dataclass(frozen=True, slots=True)
class Wiring:
    baud: int
    odd_parity: bool = False


@dataclass(frozen=True, slots=True)
class Commands:
    """The bytes that start and stop a board. `start` is sent only once `ask` has brought the `answer`."""

    ask: tuple[bytes, ...] = ()
    answer: re.Pattern[bytes] | None = None
    start: tuple[bytes, ...] = ()
    keep_alive: bytes = b""
    stop: bytes = b""
    refusal: str = ""
    """Why the board cannot be started as the user wishes."""
    silence_ms: float = 0.0
    """Some of its firmware takes a command only once nothing more has come for this long."""


class Parser(ABC):
    """Turns bytes into frames, the same however the bytes are cut up. No input makes it raise or grow."""

    title: ClassVar[str]
    wirings: ClassVar[tuple[Wiring, ...]] = ()
    """Those that such a board usually has."""
    signal: ClassVar[Signal | None] = None
    """Where such a board can measure only one thing."""
    has_waveform: ClassVar[bool] = True
    repeats_interval: ClassVar[bool] = False
    """Every frame states the latest interval, so a frame is not a beat."""
    commands = Commands()

    def __init__(self, channel: str | None = None) -> None:  # noqa: B027 - few boards are told the channel
        pass

    @classmethod
    def reading(cls, heart: bool, channel: str | None, breath_channel: str | None) -> Self:
        """Return a parser for the channels that the user named, and for the breath alone without `heart`."""
        return cls(channel)

    @abstractmethod
    def push(self, data: bytes) -> list[Frame]: ...

    def plausible(self, contents: Sequence[Content], span_ms: float) -> bool:
        """Tells this protocol from another that looks the same. `span_ms` runs from the first to the last."""
        return True

    def states_intervals(self, contents: Sequence[Content]) -> bool:
        """Whether a board that began with these frames times beats itself."""
        return any(content.rr_ms for content in contents)


def numbered(count: int) -> tuple[str, ...]:
    """Labels for channels that have none."""
    return tuple(str(number) for number in range(1, count + 1))
