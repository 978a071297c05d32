"""Finding the heart-rate sensors in range."""

import asyncio
import logging
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass

from bleak import BleakAdapter, BleakScanner
from bleak.backends.device import BLEDevice
from bleak.backends.scanner import AdvertisementData
from bleak.uuids import normalize_uuid_str

from ...core.errors import HeartideError
from .problems import explain_scan_failure
from .radio import RadioJob

HEART_RATE_SERVICE = normalize_uuid_str("180d")  # a scan for the short form silently finds nothing
UNKNOWN_RSSI_DBM = -127  # what bleak reports where BlueZ has no reading
START_TIMEOUT_S = 30.0  # long enough to answer the permission prompt of macOS
STOP_TIMEOUT_S = 5.0  # stopping takes milliseconds unless the Bluetooth service hangs

log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Strap:
    name: str
    """As advertised; may be empty."""
    address: str
    """On macOS, an identifier that holds on this computer only."""
    rssi_dbm: int | None
    """None for a strap that the system already holds connected."""

    @property
    def label(self) -> str:
        return self.name or "Unnamed heart-rate sensor"


def scan(
    seconds: float,
    found: Callable[[Strap], None] | None = None,
    cancelled: Callable[[], bool] | None = None,
) -> list[Strap]:
    """The straps heard within `seconds`, in order of appearance. Blocks.

    `found` hears of each strap once. Both callbacks run on the calling thread. Raises HeartideError where
    Bluetooth cannot be used.
    """

    async def listen(post: Callable[[Strap], None]) -> None:
        async with listening(lambda strap, _: post(strap)):
            await asyncio.sleep(seconds)

    straps: dict[str, Strap] = {}
    with RadioJob(listen) as job:
        for strap in job.items(cancelled):
            if found and strap.address not in straps:
                found(strap)
            straps[strap.address] = strap
    return list(straps.values())


@asynccontextmanager
async def listening(heard: Callable[[Strap, BLEDevice], None]) -> AsyncIterator[None]:
    """Scan for the length of the block, calling `heard` on every sign of a strap."""

    def advertised(device: BLEDevice, data: AdvertisementData) -> None:
        rssi_dbm = None if data.rssi == UNKNOWN_RSSI_DBM else data.rssi
        heard(Strap(printable(data.local_name or device.name or ""), device.address, rssi_dbm), device)

    async def start() -> BleakScanner:
        async with asyncio.timeout(START_TIMEOUT_S):
            # A strap that is still connected, as after a crash, does not advertise.
            for device in await _held_by_the_system():
                heard(Strap(printable(device.name or ""), device.address, None), device)
            scanner = BleakScanner(advertised, [HEART_RATE_SERVICE])
            await scanner.start()
            return scanner

    # Shielded, because a scan that is cancelled halfway through starting can never be stopped.
    starting = asyncio.create_task(start())
    try:
        try:
            await asyncio.shield(starting)
        except Exception as error:
            log.info("The scan did not start: %r", error)
            raise HeartideError(explain_scan_failure(error)) from error
        yield
    finally:
        await asyncio.shield(_stop(starting))


def printable(text: str) -> str:
    """Text from a sensor, without its padding and control characters."""
    return "".join(filter(str.isprintable, text)).strip()


async def _held_by_the_system() -> list[BLEDevice]:
    with suppress(NotImplementedError):
        return await (await BleakAdapter.get()).get_connected_devices([HEART_RATE_SERVICE])
    return []


async def _stop(starting: asyncio.Task[BleakScanner]) -> None:
    try:
        scanner = await starting
        async with asyncio.timeout(STOP_TIMEOUT_S):
            await scanner.stop()
    except Exception as error:
        log.debug("No scan to stop: %r", error)
