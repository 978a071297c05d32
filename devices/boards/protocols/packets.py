"""Finding packets of one size in a stream of bytes, again and again after garbage."""

from abc import abstractmethod
from typing import ClassVar

from .parser import Content, Frame, Parser


class PacketParser(Parser):
    """Checksums are weak or missing here, so a packet counts only if another begins where it ends."""

    size: int
    counts_to: ClassVar[int] = 1
    """Where the packet counter wraps; 1 without one."""

    def __init__(self, channel: str | None = None) -> None:
        self._buffer = b""
        self._position = 0
        self._counter: int | None = None

    @abstractmethod
    def counter(self, packet: bytes) -> int | None:
        """Its counter, or 0 where there is none; None unless it begins as a packet does."""

    @abstractmethod
    def read(self, packet: bytes) -> Content | None:
        """What it says; None if it is damaged."""

    @property
    def reach(self) -> int:
        """How many bytes `take` needs to see."""
        return 2 * self.size

    def push(self, data: bytes) -> list[Frame]:
        buffer, at, frames = self._buffer + data, 0, []
        while len(buffer) - at >= self.reach:
            if frame := self.take(buffer[at : at + self.reach], self._position + at):
                frames.append(frame)
            at += frame.size if frame else 1
        self._buffer, self._position = buffer[at:], self._position + at
        return frames

    def take(self, window: bytes, position: int) -> Frame | None:
        packet = window[: self.size]
        if (counter := self.counter(packet)) is None:
            return None
        if (following := self.counter(window[self.size : 2 * self.size])) is None:
            return None
        lost = 0 if self._counter is None else (counter - self._counter - 1) % self.counts_to
        # One damaged counter would pass for a whole round of lost packets.
        if (lost or self._counter is None) and following != (counter + 1) % self.counts_to:
            return None
        if (content := self.read(packet)) is None:
            return None
        self._counter = counter
        return Frame(content, position, self.size, lost)
