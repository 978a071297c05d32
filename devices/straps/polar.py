"""Runs a Polar sensor's own streams over one link: an H10's ECG and motion, or optical pulses (PPI)."""

import asyncio
import logging
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum, auto
from functools import partial

from bleak import BleakClient

from ...core.messages import message
from ..clock import Clock
from ..source import Notice
from . import pmd
from .pmd import EcgFrame, MotionFrame, PpiFrame, Stream
from .problems import wants_pairing
from .timeouts import Timeouts, read_within

STOP_S = 1.0  # a write takes two connection intervals, and leaving must not hang on it

NO_ECG = message(
    "This sensor offers no ECG, so only its intervals are recorded; for an ECG, use a Polar H10."
)
NO_MOTION = message(
    "The strap did not start its motion sensor, so it cannot measure the breath; its beats go on."
)
UNPAIRED_MOTION = message(
    "The strap measures the breath only once it is paired; its beats go on. Pair it in the system's "
    "Bluetooth settings, then connect again."
)
STREAM_OF = {EcgFrame: Stream.ECG, MotionFrame: Stream.MOTION, PpiFrame: Stream.PPI}

log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class PmdNotification:
    arrival_ms: float
    frame: EcgFrame | MotionFrame | PpiFrame | None
    """None for a kind that is not read here, which only a sensor check keeps."""
    data: bytes = b""


class PpiChange(Enum):
    STARTED = auto()
    STALLED = auto()
    """No pulses have come for too long, and the stream is being started afresh."""
    REFUSED = auto()


@dataclass(frozen=True, slots=True)
class PairingNotice(Notice):
    """The sensor keeps its ECG or its pulses back until it is paired."""


PolarEvent = PmdNotification | PpiChange | Notice


def needs_pmd(name: str, ecg: bool, motion: bool) -> bool:
    """Whether to ask for Polar's streams. An H10 has no PPI, and asking could raise a pairing prompt."""
    return ecg or motion or "H10" not in name


class _Refusal(Exception):
    def __init__(self, status: int | None) -> None:
        super().__init__(status)
        self.status = status


class PolarStream:
    def __init__(
        self, client: BleakClient, clock: Clock, timeouts: Timeouts, post: Callable[[PolarEvent], None]
    ) -> None:
        self._client = client
        self._clock = clock
        self._timeouts = timeouts
        self._post = post
        self._asked_for: list[Stream] = []
        self._subscribed = False
        self._control = asyncio.Lock()  # the sensor takes one command at a time
        self._indications: asyncio.Queue[bytes] = asyncio.Queue()
        self._flowing = {stream: asyncio.Event() for stream in Stream}

    async def run(self, name: str, ecg: bool, motion: bool = False) -> None:
        """Start what is wanted or needed, and keep it going. A failure is a notice, and spares the link."""
        motion = motion and "H10" in name  # the others are worn on the arm
        if not needs_pmd(name, ecg, motion):
            return
        try:
            offered = await self._offered()
        except Exception as error:  # each backend adds errors of its own to bleak's
            needed = Stream.MOTION if motion else Stream.PPI
            self._refused(Stream.ECG if ecg else needed if wants_pairing(error) else None, error)
            return
        if ecg and Stream.ECG not in offered:
            self._post(Notice(NO_ECG))
        heart = Stream.ECG if ecg and Stream.ECG in offered else Stream.PPI
        wanted = [heart, Stream.MOTION] if motion else [heart]
        await asyncio.gather(*(self._run(stream) for stream in wanted if stream in offered))

    async def stop(self) -> None:
        """Stop the streams, or the sensor stays awake off the skin and drains its battery."""
        for stream in self._asked_for if self._client.is_connected else ():
            send = self._write if stream is self._asked_for[-1] else self._command
            try:
                async with asyncio.timeout(STOP_S):
                    await send(pmd.stop_command(stream))
            except Exception as error:
                log.info("Stopping Polar's stream failed: %r", error)

    async def _run(self, stream: Stream) -> None:
        try:
            await self._keep_going(stream)
        except Exception as error:
            self._refused(stream, error)

    def _refused(self, stream: Stream | None, error: Exception) -> None:
        log.info("Polar's stream failed: %r", error)
        if stream is not None and self._client.is_connected:
            # Motion is on unless declined, and so is no reason to ask at every connection.
            kind = PairingNotice if wants_pairing(error) and stream is not Stream.MOTION else Notice
            self._post(kind(_explain_refusal(stream, error)))
            if stream is Stream.PPI:
                self._post(PpiChange.REFUSED)

    async def _offered(self) -> set[Stream]:
        if self._client.services.get_characteristic(pmd.CONTROL) is None:
            return set()
        read = partial(self._client.read_gatt_char, pmd.CONTROL)
        return pmd.offered_streams(bytes(await read_within(self._timeouts.request_s, read)))

    async def _keep_going(self, stream: Stream) -> None:
        async with self._control, asyncio.timeout(self._timeouts.request_s):
            if not self._subscribed:
                await self._client.start_notify(pmd.CONTROL, self._on_indication)
                await self._client.start_notify(pmd.DATA, self._on_frame)
                self._subscribed = True
        self._asked_for.append(stream)
        await self._command(pmd.start_command(stream))
        if stream is Stream.PPI:
            self._post(PpiChange.STARTED)
        while True:  # some OH1 firmware stops after 20 minutes
            flowed = await self._flows_within(
                stream, self._timeouts.warm_up_s if stream is Stream.PPI else self._timeouts.stall_s
            )
            while flowed and await self._flows_within(stream, self._timeouts.stall_s):
                pass
            if stream is Stream.PPI:
                self._post(PpiChange.STALLED)
            elif not flowed:
                raise _Refusal(None)
            await self._command(pmd.stop_command(stream))
            await self._command(pmd.start_command(stream))

    async def _flows_within(self, stream: Stream, timeout_s: float) -> bool:
        flowing = self._flowing[stream]
        flowing.clear()
        with suppress(TimeoutError):
            async with asyncio.timeout(timeout_s):
                await flowing.wait()
        return flowing.is_set()

    async def _command(self, command: bytes) -> None:
        async with self._control:
            async with asyncio.timeout(self._timeouts.request_s):
                await self._write(command)
            async with asyncio.timeout(self._timeouts.answer_s):
                while (status := pmd.answer_status(command, await self._indications.get())) is None:
                    pass
        # A stream that a crash left running is as good as a new one.
        if status not in (pmd.DONE, pmd.ALREADY_SO):
            raise _Refusal(status)

    async def _write(self, command: bytes) -> None:
        await self._client.write_gatt_char(pmd.CONTROL, command, response=True)

    def _on_indication(self, _: object, data: bytearray) -> None:
        self._indications.put_nowait(bytes(data))

    def _on_frame(self, _: object, data: bytearray) -> None:
        arrival_ms, packet = self._clock.now_ms(), bytes(data)
        self._post(PmdNotification(arrival_ms, frame := pmd.parse_frame(packet), packet))
        if frame:
            self._flowing[STREAM_OF[type(frame)]].set()


def _explain_refusal(stream: Stream, error: Exception) -> str:
    if stream is Stream.MOTION:
        return UNPAIRED_MOTION if wants_pairing(error) else NO_MOTION
    charging = isinstance(error, _Refusal) and error.status == pmd.CHARGING
    if stream is Stream.ECG:
        if charging:
            return message(
                "The strap did not start its ECG, so only its intervals are recorded; take it off its "
                "charger, then connect again."
            )
        if wants_pairing(error):
            return message(
                "The strap did not start its ECG, so only its intervals are recorded; pair it in the "
                "system's Bluetooth settings, then connect again."
            )
        return message(
            "The strap did not start its ECG, so only its intervals are recorded; close any other app "
            "that uses it, then connect again."
        )
    if charging:
        return message(
            "The sensor did not start measuring pulse intervals; take it off its charger, then connect again."
        )
    if wants_pairing(error):
        return message(
            "The sensor did not start measuring pulse intervals; pair it in the system's Bluetooth "
            "settings, then connect again."
        )
    return message(
        "The sensor did not start measuring pulse intervals; close any other app that uses it, then "
        "connect again."
    )
