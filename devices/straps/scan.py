"""Finding the heart-rate sensors and the breathing belts in range."""

import asyncio
import logging
import platform
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass

from bleak import BleakAdapter, BleakScanner
from bleak.backends.device import BLEDevice
from bleak.backends.scanner import AdvertisementData
from bleak.uuids import normalize_uuid_str

from ...core.errors import HeartideError
from ...core.messages import message
from .problems import explain_scan_failure
from .radio import RadioJob
from .system import check_permission
from .timeouts import Timeouts

HEART_RATE_SERVICE = normalize_uuid_str("180d")  # a scan for the short form silently finds nothing
BELT_SERVICE, BELT_PREFIX = "d91714ef-28b9-4f91-ba16-f0d9a604f112", "GDX-RB"  # Vernier's Go Direct
NEEDS_FILTER = ("12.0", "12.1", "12.2")  # versions of macOS that find nothing without one
UNKNOWN_RSSI_DBM = -127  # what bleak reports where BlueZ has no reading
START_TIMEOUT_S = 30.0  # long enough to answer the permission prompt of macOS
LISTING_TIMEOUT_S = 3.0  # for the devices that are connected already, which the system knows by heart
STOP_TIMEOUT_S = 5.0  # stopping takes milliseconds unless the Bluetooth service hangs

log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Strap:
    """A heart-rate sensor or a breathing belt that is in range."""

    name: str
    """As advertised; may be empty."""
    address: str
    """On macOS, an identifier that holds on this computer only."""
    rssi_dbm: int | None
    """None for a strap that the system already holds connected."""
    is_belt: bool = False

    @property
    def source_name(self) -> str:
        """Its name for `open_source`, or a belt's for `open_breath_source`."""
        return f"{'belt' if self.is_belt else 'ble'}:{self.address}"

    @property
    def label(self) -> str:
        return self.name or message("Unnamed heart-rate sensor")


def scan(
    seconds: float,
    found: Callable[[Strap], None] | None = None,
    cancelled: Callable[[], bool] | None = None,
    belts: bool = False,
) -> list[Strap]:
    """The straps heard within `seconds`, and with `belts` those too, in order of appearance. Blocks.

    `found` hears of each strap once, when its name has come or has been waited for. Both callbacks run on
    the calling thread. Raises HeartideError where Bluetooth cannot be used.
    """

    async def listen(post: Callable[[Strap], None]) -> None:
        latest: dict[str, Strap] = {}

        def heard(strap: Strap, _: BLEDevice) -> None:
            if strap.name:
                post(strap)
            elif strap.address not in latest:
                asyncio.get_running_loop().call_later(Timeouts().name_s, lambda: post(latest[strap.address]))
            latest[strap.address] = strap

        async with listening(heard, belts):
            await asyncio.sleep(seconds)
        for strap in latest.values():
            post(strap)

    straps: dict[str, Strap] = {}
    with RadioJob(listen) as job:
        for strap in job.items(cancelled):
            if found and strap.address not in straps:
                found(strap)
            straps[strap.address] = strap
    return list(straps.values())


Listener = Callable[[Strap, BLEDevice], None]


class _SharedScan:
    """One scan for all listeners: BlueZ refuses a second, and stopping either would stop both."""

    def __init__(self) -> None:
        self._listeners: dict[Listener, bool] = {}  # and whether each listens for belts too
        self._scanner: BleakScanner | None = None
        self._changing = asyncio.Lock()
        self._names: dict[str, str] = {}  # of the straps heard since the first listener joined, by address

    async def join(self, heard: Listener, belts: bool) -> None:
        """Starts the scan afresh, so that the newcomer hears of the straps that the others know."""
        async with self._changing:
            await self._stop()
            self._listeners[heard] = belts
            async with asyncio.timeout(START_TIMEOUT_S):
                await check_permission()
                # A strap that is still connected, as after a crash, does not advertise.
                for device in await _held_by_the_system(HEART_RATE_SERVICE):
                    heard(Strap(printable(device.name or ""), device.address, None), device)
                for device in await _held_by_the_system(BELT_SERVICE) if belts else ():
                    if (name := printable(device.name or "")).startswith(BELT_PREFIX):
                        heard(Strap(name, device.address, None, is_belt=True), device)
                scanner = BleakScanner(self._advertised, self._services())
                await scanner.start()
            self._scanner = scanner

    async def leave(self, heard: Listener, joining: asyncio.Task[None]) -> None:
        with suppress(Exception):  # `listening` has reported it, or nobody is waiting any more
            await joining
        async with self._changing:
            del self._listeners[heard]
            if not self._listeners:
                self._names.clear()
                await self._stop()

    def _services(self) -> list[str] | None:
        """What to scan for. A belt is known by its name, and need not advertise its service."""
        if not any(self._listeners.values()):
            return [HEART_RATE_SERVICE]
        return [HEART_RATE_SERVICE, BELT_SERVICE] if platform.mac_ver()[0][:4] in NEEDS_FILTER else None

    def _advertised(self, device: BLEDevice, data: AdvertisementData) -> None:
        # An advertisement and its scan response can come apart: one with the service, one with the name.
        name = printable(data.local_name or device.name or "") or self._names.get(device.address, "")
        is_belt = name.startswith(BELT_PREFIX)
        if not (is_belt or HEART_RATE_SERVICE in data.service_uuids or device.address in self._names):
            return
        self._names[device.address] = name
        strap = Strap(name, device.address, None if data.rssi == UNKNOWN_RSSI_DBM else data.rssi, is_belt)
        for heard, belts in self._listeners.items():
            if belts or not is_belt:
                heard(strap, device)

    async def _stop(self) -> None:
        scanner, self._scanner = self._scanner, None
        if scanner:
            try:
                async with asyncio.timeout(STOP_TIMEOUT_S):
                    await scanner.stop()
            except Exception as error:
                log.debug("No scan to stop: %r", error)


_shared = _SharedScan()


@asynccontextmanager
async def listening(heard: Listener, belts: bool = False) -> AsyncIterator[None]:
    """Scan for the length of the block, calling `heard` on every sign of a strap, or with `belts` a belt."""
    # Shielded, because a scan that is cancelled halfway through starting can never be stopped.
    joining = asyncio.create_task(_shared.join(heard, belts))
    try:
        try:
            await asyncio.shield(joining)
        except HeartideError:
            raise
        except Exception as error:
            log.info("The scan did not start: %r", error)
            raise HeartideError(explain_scan_failure(error)) from error
        yield
    finally:
        await asyncio.shield(_shared.leave(heard, joining))


def printable(text: str) -> str:
    """Text from a sensor, without its padding and control characters."""
    return "".join(filter(str.isprintable, text)).strip()


async def _held_by_the_system(service: str) -> list[BLEDevice]:
    """The connected devices with this service. A failure is passed over: the scan may work all the same."""
    try:
        async with asyncio.timeout(LISTING_TIMEOUT_S):
            return await (await BleakAdapter.get()).get_connected_devices([service])
    except Exception as error:
        log.info("The connected devices were not listed: %r", error)
        return []
