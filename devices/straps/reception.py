"""Turning a strap's packets, and the news of its link, into beats and status."""

from collections.abc import Iterable

from ...core.live.beat import Beat, Gap
from ...core.live.clock import BeatClock
from ...core.origin import Device
from ..source import Feed, SourceStatus, State
from .authenticity import Authenticity
from .condition import Condition
from .link import LinkChange, News, Packet
from .measurement import parse_measurement

MESSAGES = {
    State.CONNECTED: "Connected to {name}.",
    State.NO_CONTACT: "The strap has no contact with the skin; moisten its electrodes and tighten it.",
    State.NO_INTERVALS: "This sensor sends no beat intervals, only a heart rate; use a chest strap instead.",
    State.COMPUTED_INTERVALS: (
        "This sensor works its intervals out from its heart rate instead of measuring them, "
        "so they cannot be scored; use a chest strap that measures each beat."
    ),
    State.REPEATED_INTERVALS: (
        "This sensor sends the same intervals more than once, so they cannot be scored; "
        "update its firmware or use another strap."
    ),
    State.SIGNAL_LOST: "Signal lost; check that {name} is in place and near the computer.",
}


class Reception:
    """The only writer to the feed, on the source's thread, so that a full ring never holds up Bluetooth."""

    def __init__(self, feed: Feed) -> None:
        self._feed = feed
        self._beat_clock = BeatClock()
        self._condition, self._authenticity = Condition(), Authenticity()
        self._device = Device("")
        self._status: SourceStatus | None = None

    def take(self, news: News) -> None:
        match news:
            case Packet():
                self._measure(news)
            case SourceStatus():
                self._report(news)
            case Device():
                if news != self._device:
                    self._device = news
                    self._feed.put(news)
            case LinkChange.UP:
                self._condition.restart()
                self._enter(State.CONNECTED)
            case LinkChange.SILENT:
                self._enter(State.SIGNAL_LOST)
            case LinkChange.DOWN:
                self._offer(self._beat_clock.interrupt())
                self._enter(State.SIGNAL_LOST)

    def _measure(self, packet: Packet) -> None:
        measurement = parse_measurement(packet.data)
        if measurement is None:
            return
        state = self._condition.judge(packet.arrival_ms, measurement)
        contact = measurement.contact
        if state is State.CONNECTED:
            state = self._authenticity.judge(packet.arrival_ms, measurement)
            if state is not State.CONNECTED:
                contact = False  # so that they stay unscored in the saved session too
        self._enter(state)
        if state is State.NO_CONTACT and not measurement.intervals_ms:
            self._offer(self._beat_clock.interrupt())  # the heart beats on unmeasured
        self._offer(self._beat_clock.push(packet.arrival_ms, measurement.intervals_ms, contact))

    def _offer(self, events: Iterable[Beat | Gap]) -> None:
        for event in events:
            self._feed.offer(event)

    def _enter(self, state: State) -> None:
        self._report(SourceStatus(state, MESSAGES[state].format(name=self._device.name)))

    def _report(self, status: SourceStatus) -> None:
        if status != self._status:
            self._status = status
            self._feed.put(status)
