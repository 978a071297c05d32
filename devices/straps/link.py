"""One Bluetooth connection, and what a strap does over it until it drops or falls silent."""

import asyncio
import logging
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import partial

from bleak import BleakClient
from bleak.backends.device import BLEDevice

from ...core.origin import Device
from ..clock import Clock
from ..source import SourceStatus
from . import pmd
from .pmd import PpiFrame
from .polar import PmdNotification, PolarEvent, PolarStream, PpiChange, needs_pmd
from .scan import printable
from .system import is_macos, prepare_backend, withdraw_connection
from .timeouts import Timeouts, read_within

# The Heart Rate, Battery and Device Information services, and their characteristics.
STANDARD_SERVICES = ("180d", "180f", "180a")
HEART_RATE_MEASUREMENT = "2a37"
BATTERY_LEVEL = "2a19"
TEXT_FIELDS = {"maker": "2a29", "model": "2a24", "firmware": "2a26"}

log = logging.getLogger(__name__)


class StrapDetails:
    """What is known of one strap, kept across reconnections."""

    def __init__(self, device: Device, changed: Callable[[Device], None]) -> None:
        self.device = device
        self._changed = changed

    async def follow(self, client: BleakClient, timeout_s: float = Timeouts().prompt_s) -> None:
        """Read what the strap offers, each within `timeout_s`, and subscribe to its battery."""
        device = self.device
        for field, uuid in TEXT_FIELDS.items():
            with _optional(field):
                text = await read_within(timeout_s, partial(client.read_gatt_char, uuid))
                device = replace(device, **{field: printable(text.decode(errors="replace"))})
        with _optional("battery level"):
            level = await read_within(timeout_s, partial(client.read_gatt_char, BATTERY_LEVEL))
            device = _with_battery(device, level)
        self._update(device)
        log.info("Connected to %s %s, firmware %s", device.maker, device.model, device.firmware)
        with _optional("battery notifications"):
            await client.start_notify(
                BATTERY_LEVEL, lambda _, level: self._update(_with_battery(self.device, level))
            )

    def _update(self, device: Device) -> None:
        if device != self.device:
            self.device = device
            self._changed(device)


def _with_battery(device: Device, level: bytearray) -> Device:
    return replace(device, battery_pct=level[0]) if level and level[0] <= 100 else device


@contextmanager
def _optional(what: str) -> Iterator[None]:
    try:
        yield
    except Exception as error:
        log.debug("The strap gives no %s: %r", what, error)


@dataclass(frozen=True, slots=True)
class Notification:
    arrival_ms: float
    data: bytes


class LinkChange(Enum):
    UP = auto()
    SILENT = auto()
    DOWN = auto()


LinkEvent = Notification | LinkChange | Device | SourceStatus | PolarEvent
"""What the Bluetooth thread tells the source's."""


class Link(ABC):
    """One Bluetooth connection to a sensor, with a watchdog for silence."""

    def __init__(
        self, details: StrapDetails, clock: Clock, timeouts: Timeouts, post: Callable[[LinkEvent], None]
    ) -> None:
        self.was_up = False
        self.carried_packets = False
        self._details = details
        self._clock = clock
        self._timeouts = timeouts
        self._post = post
        self._silence_s = timeouts.silence_s
        self._dropped = False
        self._stirred = asyncio.Event()

    async def hold(self, device: BLEDevice, pair: bool) -> None:
        """Connect, and post packets while the link lasts. Raises what bleak does if it cannot be made."""
        await prepare_backend()
        timeouts, connected = self._timeouts, False
        connect_s = timeouts.prompt_s if pair and not is_macos() else timeouts.connect_s
        client = BleakClient(device, self._on_drop, self._services(), timeout=connect_s, pair=pair)
        try:
            async with asyncio.timeout(connect_s) as limit:
                await client.connect()
                connected, self._dropped = True, False  # bleak's own retries also fire the callback
                if is_macos():  # which pairs only once a request needs it
                    limit.reschedule(asyncio.get_running_loop().time() + timeouts.prompt_s)
                await self._start(client)
            self._announce()
            self._accompany(client)
            await self._watch()
        finally:
            if self.was_up:
                self._post(LinkChange.DOWN)
            self._post = lambda _: None  # a last packet must not make a closing link look alive
            try:
                await self._stop(client)
            finally:
                await self._disconnect(client, None if connected else device)

    def _services(self) -> list[str] | None:
        """The services to discover, or None for all. An H10 can drop while Windows lists them all."""
        return None

    @abstractmethod
    async def _start(self, client: BleakClient) -> None:
        """Make the packets flow."""

    def _accompany(self, client: BleakClient) -> None:  # noqa: B027 - a belt has nothing to add
        """Begin whatever the link can do without."""

    @abstractmethod
    async def _stop(self, client: BleakClient) -> None:
        """End all that was begun. The link may be down already, or never have been up."""

    async def _disconnect(self, client: BleakClient, pending: BLEDevice | None) -> None:
        """Disconnect, after a drop too: on Linux that releases the client's D-Bus connection."""
        try:
            if pending and not client.is_connected:
                withdraw_connection(pending)
            async with asyncio.timeout(self._timeouts.connect_s):
                await client.disconnect()
        except Exception as error:
            log.info("Disconnecting failed: %r", error)

    async def _watch(self) -> None:
        while not self._dropped:
            if not await self._stirs_within(self._silence_s):
                self._post(LinkChange.SILENT)
                if not await self._stirs_within(self._timeouts.revival_s):
                    return

    async def _stirs_within(self, timeout_s: float) -> bool:
        with suppress(TimeoutError):
            async with asyncio.timeout(timeout_s):
                await self._stirred.wait()
        stirred = self._stirred.is_set()
        self._stirred.clear()
        return stirred

    def _announce(self) -> None:
        if not self.was_up:
            self.was_up = True
            self._post(self._details.device)
            self._post(LinkChange.UP)

    def _carry(self, packet: Notification) -> None:
        self._announce()  # the first packet can overtake the answer to the subscription
        self._post(packet)
        self.carried_packets = True
        self._stirred.set()

    def _on_drop(self, _: BleakClient) -> None:
        self._dropped = True
        self._stirred.set()


class StrapLink(Link):
    """The link to a heart-rate sensor, with its details and Polar's own streams."""

    def __init__(
        self,
        details: StrapDetails,
        clock: Clock,
        timeouts: Timeouts,
        post: Callable[[LinkEvent], None],
        ecg: bool = False,
        motion: bool = False,
    ) -> None:
        super().__init__(details, clock, timeouts, post)
        self._ecg, self._motion = ecg, motion
        self._polar: PolarStream | None = None
        self._extras: list[asyncio.Task[None]] = []

    def _services(self) -> list[str]:
        polar = needs_pmd(self._identity(), self._ecg, self._motion)
        return [*STANDARD_SERVICES, pmd.SERVICE] if polar else [*STANDARD_SERVICES]

    def _identity(self) -> str:
        return f"{self._details.device.name} {self._details.device.model}"

    async def _start(self, client: BleakClient) -> None:
        await client.start_notify(HEART_RATE_MEASUREMENT, self._on_packet)

    def _accompany(self, client: BleakClient) -> None:
        self._polar = PolarStream(client, self._clock, self._timeouts, self._on_polar)
        described = asyncio.create_task(self._details.follow(client, self._timeouts.prompt_s))
        self._extras = [described, asyncio.create_task(self._run_polar(self._polar, described))]

    async def _run_polar(self, polar: PolarStream, described: asyncio.Task[None]) -> None:
        if "Polar" not in self._details.device.name:  # then only its model tells an H10 from an armband
            await asyncio.wait([described], timeout=self._timeouts.request_s)
        await polar.run(self._identity(), self._ecg, self._motion)

    async def _stop(self, client: BleakClient) -> None:
        for task in self._extras:
            task.cancel()
        if self._polar:
            await self._polar.stop()

    def _on_packet(self, _: object, data: bytearray) -> None:
        self._carry(Notification(self._clock.now_ms(), bytes(data)))

    def _on_polar(self, event: PolarEvent) -> None:
        """Pass the event on. Pulses reset the watchdog; an ECG or motion is no sign of beats."""
        self._post(event)
        match event:
            case PpiChange.STARTED | PpiChange.STALLED:
                self._silence_s = self._timeouts.warm_up_s
            case PpiChange.REFUSED:
                self._silence_s = self._timeouts.silence_s
            case PmdNotification(frame=PpiFrame()):
                self._silence_s = self._timeouts.batch_s
                self.carried_packets = True
            case _:
                return
        self._stirred.set()
