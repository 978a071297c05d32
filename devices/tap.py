"""The place where a sensor check listens in on what a source receives, without disturbing it."""

import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import StrEnum

from .boards.options import BoardOptions


class Sensor(StrEnum):
    """Which decoder a sensor's packets are for."""

    STRAP = "strap"
    BELT = "belt"
    BOARD = "board"
    BREATH_BOARD = "breath_board"

    @property
    def has_beats(self) -> bool:
        return self in (Sensor.STRAP, Sensor.BOARD)

    @property
    def is_serial(self) -> bool:
        return self in (Sensor.BOARD, Sensor.BREATH_BOARD)


@dataclass(frozen=True, slots=True)
class Opened:
    """The first thing that a sensor's source tells its tap."""

    sensor: Sensor
    options: BoardOptions = field(default_factory=BoardOptions)


class Tap:
    """Hands a source's raw events to one listener, on the source's thread.

    Without a listener it keeps no packet, only the latest of each kind of the link's events.
    """

    def __init__(self) -> None:
        self.listener: Callable[[object], None] | None = None
        """A source gives it each packet directly."""
        self._latest: dict[type, object] = {}
        self._lock = threading.Lock()

    def note(self, event: object) -> None:
        """Pass on a change of the link, and keep it for a listener that comes later."""
        with self._lock:
            if isinstance(event, Opened):
                self._latest.clear()
            self._latest.pop(type(event), None)  # so that they stay in the order of their coming
            self._latest[type(event)] = event
            if self.listener:
                self.listener(event)

    def attach(self, listener: Callable[[object], None]) -> None:
        """Tell the listener how the link stands, and then all that happens. It must return at once."""
        with self._lock:
            for event in self._latest.values():
                listener(event)
            self.listener = listener

    def detach(self) -> None:
        self.listener = None
