"""Decodes a belt's packets and link events into samples and status."""

from ...core.messages import message
from ...core.origin import Device
from ..source import Feed, SourceStatus, State
from ..straps.link import LinkChange, LinkEvent, Notification
from ..tap import Opened, Sensor
from .force_clock import ForceClock
from .go_direct import forces_n


class BeltDecoder:
    """Writes a belt's events to the feed."""

    def __init__(self, feed: Feed) -> None:
        self._feed, self._clock, self._name = feed, ForceClock(), ""
        self._status: SourceStatus | None = None
        feed.tap.note(Opened(Sensor.BELT))

    def take(self, event: LinkEvent) -> None:
        if not isinstance(event, Notification):
            self._feed.tap.note(event)
        elif listener := self._feed.tap.listener:
            listener(event)
        match event:
            case Notification(arrival_ms, packet):
                if self._status and self._status.state is not State.CONNECTED:
                    self._connected()
                for piece in self._clock.push(arrival_ms, forces_n(packet)):
                    self._feed.offer(piece)
            case Device():
                self._name = event.name
                self._feed.put(event)
            case SourceStatus():
                self._report(event)
            case LinkChange.UP:
                self._connected()
            case LinkChange.SILENT | LinkChange.DOWN:
                lost = message(
                    "The breath signal is lost; check that {name} is on and near the computer.",
                    name=self._name,
                )
                self._report(SourceStatus(State.SIGNAL_LOST, lost))
                if event is LinkChange.DOWN:
                    self.flush()
            case _:
                pass

    def flush(self) -> None:
        """Pass on what is still held back."""
        for piece in self._clock.interrupt():
            self._feed.offer(piece)

    def _connected(self) -> None:
        self._report(SourceStatus(State.CONNECTED, message("Connected to {name}.", name=self._name)))

    def _report(self, status: SourceStatus) -> None:
        if status != self._status:
            self._status = status
            self._feed.put(status)
