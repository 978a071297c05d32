"""Keeps the unattended kiosk's sensor open, and reopens it after a failure."""

import logging
from collections.abc import Callable

from ....core.errors import HeartideError
from ....core.messages import Message, message
from ....core.origin import SourceKind
from ....devices.clock import Clock
from ....devices.source import Source, State
from ...services.log import explain_unexpected
from ..models.session import SessionModel

FIRST_PAUSE_MS = 1000.0
LONGEST_PAUSE_MS = 15_000.0  # a strap sleeps until it is worn, and its wearer waits this long at most
SOUND_MS = 30_000.0  # a connection that fails sooner than this has not ended the trouble
STUCK_MS = 120_000.0  # a source waits only for the sensor it had; staff may have put another in its place

ENDED = (State.FAILED, State.FINISHED)
LOST = (State.SIGNAL_LOST, State.RECONNECTING)
ORDINARY = (State.CONNECTED, State.NO_CONTACT, State.POOR_SIGNAL)
"""What a working sensor says, with or without a visitor."""
UNWORN = 'No strap called "{name}" was found', "No heart-rate strap was found", "Reconnecting to {name}"
"""How the messages begin that a strap causes by sleeping, as against Bluetooth that is off, say."""

log = logging.getLogger(__name__)


def for_staff(fault: str) -> str:
    """Return a sensor's fault with a way out that a kiosk has: it lacks the ordinary window's controls."""
    if not (isinstance(fault, Message) and (port := fault.parameters.get("port"))):
        return fault
    reworded = {
        "There is no port {port}": message(
            "There is no port {port}; plug the board in, or correct the port in the kiosk's set-up.",
            port=port,
        ),
        "{port} does not work as a serial port": message(
            "{port} does not work as a serial port; replug it, or correct the port in the kiosk's set-up.",
            port=port,
        ),
        "{port} sends a waveform and no intervals": message(
            "{port} sends a waveform and no intervals; take “signal” out of the kiosk's set-up.", port=port
        ),
        "{port} sends intervals and no waveform": message(
            "{port} sends intervals and no waveform; take “signal” out of the kiosk's set-up.", port=port
        ),
    }
    return reworded.get(fault.template.partition(";")[0], fault)


class SensorSupervisor:
    """Opens a new source whenever the last has failed, pausing longer each time, for ever."""

    def __init__(
        self, live: SessionModel, make_source: Callable[[], Source], make_clock: Callable[[], Clock]
    ) -> None:
        self.kind: SourceKind | None = None
        self.fault = ""
        """For the staff. It stays until the sensor works, so that it does not flicker with each attempt."""
        self._fell_silent = False
        self._live, self._make_source, self._make_clock = live, make_source, make_clock
        self._due_ms: float | None = 0.0
        self._pause_ms = FIRST_PAUSE_MS
        self._troubled_ms = self._found_ms = 0.0

    @property
    def down(self) -> bool:
        """Whether the fault keeps visitors out. A strap that sleeps until it is worn does not."""
        template = self.fault.template if isinstance(self.fault, Message) else ""
        asleep = self.kind is SourceKind.STRAP and (self._fell_silent or template.startswith(UNWORN))
        return bool(self.fault) and not asleep

    def tend(self, now_ms: float) -> None:
        live, state = self._live, self._live.status.state
        if self._due_ms is not None:
            if now_ms >= self._due_ms:
                self._open(now_ms)
        elif live.source is None or state in ENDED or now_ms - self._found_ms > STUCK_MS:
            self._fail(now_ms, live.status.message)
        elif state in ORDINARY:
            self.fault, self._found_ms = "", now_ms
            if now_ms - self._troubled_ms > SOUND_MS:
                self._pause_ms = FIRST_PAUSE_MS
        else:
            self._troubled_ms = now_ms
            if state not in LOST:
                self._found_ms = now_ms
            if state not in (State.SEARCHING, State.CONNECTING):
                self.fault, self._fell_silent = for_staff(live.status.message), state is State.SIGNAL_LOST

    def _open(self, now_ms: float) -> None:
        self._due_ms, self._troubled_ms, self._found_ms = None, now_ms, now_ms
        try:
            source = self._make_source()
            if source.kind is SourceKind.REPLAY:
                raise HeartideError(
                    message("A kiosk cannot replay a recording; give it a sensor or the simulator.")
                )
            self.kind = source.kind
            self._live.open(source, self._make_clock())
        except HeartideError as error:
            self._fail(now_ms, str(error))
        except Exception as error:
            self._fail(now_ms, explain_unexpected(error))

    def _fail(self, now_ms: float, fault: str) -> None:
        fault = for_staff(fault)
        if fault != self.fault:
            log.warning("The kiosk's sensor failed: %s", fault)
            self._fell_silent = False
        self.fault, self._due_ms = fault, now_ms + self._pause_ms
        self._pause_ms = min(LONGEST_PAUSE_MS, 2 * self._pause_ms)
        self._live.leave()
