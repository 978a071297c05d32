"""Decodes a strap's packets and link events into beats, samples and status."""

from collections.abc import Iterable, Sequence

from ...core.live.beat import Beat, Gap
from ...core.live.clock import BeatClock
from ...core.messages import message
from ...core.origin import Device
from ...core.samples import Samples
from ..source import Feed, Notice, SourceStatus, State
from ..tap import Opened, Sensor
from . import pulse_clock
from .checks import ContactCheck, IntervalCheck
from .frame_clock import EcgClock, MotionClock
from .link import LinkChange, LinkEvent, Notification
from .measurement import parse_measurement
from .pmd import EcgFrame, MotionFrame, PpiFrame, PpiSample
from .polar import PmdNotification, PpiChange
from .pulse_clock import PulseClock

ADVICE = {
    State.NO_CONTACT: message(
        "The strap has no contact with the skin; moisten its electrodes and tighten it."
    ),
    State.NO_INTERVALS: message(
        "This sensor sends no beat intervals, only a heart rate; use a chest strap instead."
    ),
    State.COMPUTED_INTERVALS: (
        message(
            "This sensor works its intervals out from its heart rate instead of measuring them, "
            "so they cannot be scored; use a chest strap that measures each beat."
        )
    ),
    State.REPEATED_INTERVALS: (
        message(
            "This sensor sends the same intervals more than once, so they cannot be scored; "
            "update its firmware or use another strap."
        )
    ),
}


class StrapDecoder:
    """Writes a strap's events to the feed.

    It runs on the source's thread, so a full ring never holds up Bluetooth.
    """

    def __init__(self, feed: Feed) -> None:
        self._feed = feed
        self._beat_clock, self._pulse_clock, self._ecg_clock = BeatClock(), PulseClock(), EcgClock()
        self._motion_clock = MotionClock()
        self._contact_check, self._interval_check = ContactCheck(), IntervalCheck()
        self._device = Device("")
        self._status: SourceStatus | None = None
        self._pulse_status: SourceStatus | None = None
        """How the pulses stand, while they take the place of the Heart Rate Service's intervals."""
        self._noticed: set[Notice] = set()
        feed.tap.note(Opened(Sensor.STRAP))

    def take(self, event: LinkEvent) -> None:
        if not isinstance(event, Notification | PmdNotification):
            self._feed.tap.note(event)
        elif listener := self._feed.tap.listener:
            listener(event)
        match event:
            case Notification():
                self._measure(event)
            case PmdNotification(arrival_ms, EcgFrame() as frame):
                self._offer(self._ecg_clock.push(arrival_ms, frame))
            case PmdNotification(arrival_ms, MotionFrame() as frame):
                self._offer(self._motion_clock.push(arrival_ms, frame))
            case PmdNotification(arrival_ms, PpiFrame(batch)):
                self._take_pulses(arrival_ms, batch)
            case PpiChange.STARTED:
                self._notify(pulse_clock.LAG)
                self._await_pulses(pulse_clock.WARMING_UP)
            case PpiChange.STALLED:
                self._await_pulses(pulse_clock.STALLED)
            case PpiChange.REFUSED:
                self._pulse_status = None
            case Notice():
                self._notify(event)
            case SourceStatus():
                self._report(event)
            case Device():
                if event != self._device:
                    self._device = event
                    self._feed.put(event)
            case LinkChange.UP:
                self._contact_check.restart()
                self._pulse_status = None
                self._enter(State.CONNECTED)
            case LinkChange.SILENT:
                self._enter(State.SIGNAL_LOST)
            case LinkChange.DOWN:
                self._offer(self._beat_clock.interrupt())
                self.flush()
                self._enter(State.SIGNAL_LOST)

    def flush(self) -> None:
        """Pass on what is still held back."""
        self._offer(self._pulse_clock.interrupt())
        self._offer(self._ecg_clock.interrupt())
        self._offer(self._motion_clock.interrupt())

    def _measure(self, packet: Notification) -> None:
        measurement = parse_measurement(packet.data)
        if measurement is None:
            return
        if self._pulse_status:
            self._report(self._pulse_status)  # ends a "signal lost"
            return
        state = self._contact_check.judge(packet.arrival_ms, measurement)
        contact = measurement.contact
        if state is State.CONNECTED:
            state = self._interval_check.judge(packet.arrival_ms, measurement)
            if state is not State.CONNECTED:
                contact = False  # so that they stay unscored in the saved session too
        self._enter(state)
        if state is State.NO_CONTACT and not measurement.intervals_ms:
            self._offer(self._beat_clock.interrupt())  # the heart beats on unmeasured
        self._offer(self._beat_clock.push(packet.arrival_ms, measurement.intervals_ms, contact))

    def _await_pulses(self, status: SourceStatus) -> None:
        self._offer([*self._beat_clock.interrupt(), *self._pulse_clock.interrupt()])
        self._beat_clock = BeatClock()  # or it would one day announce the pulses' time as a gap
        self._pulse_status = status
        self._report(status)

    def _take_pulses(self, arrival_ms: float, batch: Sequence[PpiSample]) -> None:
        self._pulse_status = pulse_clock.complaint(batch) or self._status_of(State.CONNECTED)
        self._report(self._pulse_status)
        self._offer(self._pulse_clock.push(arrival_ms, batch))

    def _notify(self, notice: Notice) -> None:
        if notice not in self._noticed:
            self._noticed.add(notice)
            self._feed.put(notice)

    def _offer(self, events: Iterable[Beat | Gap | Samples]) -> None:
        for event in events:
            if isinstance(event, Beat):
                self._pulse_clock.follow(event.t_ms)
            self._feed.offer(event)

    def _enter(self, state: State) -> None:
        self._report(self._status_of(state))

    def _status_of(self, state: State) -> SourceStatus:
        name = self._device.name
        if state is State.CONNECTED:
            return SourceStatus(state, message("Connected to {name}.", name=name))
        if state is State.SIGNAL_LOST:
            return SourceStatus(
                state, message("Signal lost; check that {name} is in place and near the computer.", name=name)
            )
        return SourceStatus(state, ADVICE[state])

    def _report(self, status: SourceStatus) -> None:
        if status != self._status:
            self._status = status
            self._feed.put(status)
