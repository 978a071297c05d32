"""What passes over a board's port, as a sensor check hears it."""

from collections.abc import Iterable
from dataclasses import dataclass

from ..source import Feed
from .link import SerialLink
from .protocols.parser import Wiring


@dataclass(frozen=True, slots=True)
class PortRead:
    arrival_ms: float
    data: bytes


@dataclass(frozen=True, slots=True)
class PortWrite:
    data: bytes


@dataclass(frozen=True, slots=True)
class Understood:
    protocol: str | None
    """Its name in `PROTOCOLS`; None once its frames have stopped."""


class TappedLink(SerialLink):
    """A serial port that tells the feed's tap of its traffic."""

    def __init__(self, port: str, wiring: Wiring, feed: Feed) -> None:
        self._tap = feed.tap
        super().__init__(port, wiring, feed.clock)

    def rewire(self, wiring: Wiring) -> None:
        self._tap.note(wiring)
        super().rewire(wiring)

    def read(self) -> tuple[float, bytes]:
        arrival_ms, data = super().read()
        if data and (listener := self._tap.listener):
            listener(PortRead(arrival_ms, data))
        return arrival_ms, data

    def send(self, commands: Iterable[bytes]) -> None:
        commands = tuple(commands)
        if listener := self._tap.listener:
            listener(PortWrite(b"".join(commands)))
        super().send(commands)
