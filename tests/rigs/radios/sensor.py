"""A Polar H10 as a faked radio sees it, and the switch of system that both radios need."""

import asyncio
import platform
import struct
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from unittest.mock import MagicMock

import pytest

from rigs.strap_parts.uuids import HEART_RATE, MEASUREMENT, PMD, PMD_CONTROL, PMD_DATA, sig_uuid

NAME = "Polar H10 A25BC32B"
MODEL, FIRMWARE_UPDATE = sig_uuid(0x2A24), sig_uuid(0xFEEE)
SERVICES = {
    HEART_RATE: [MEASUREMENT],
    sig_uuid(0x180A): [MODEL],
    PMD: [PMD_CONTROL, PMD_DATA],
    FIRMWARE_UPDATE: [],
}
HANDLES = {uuid: n for n, uuid in enumerate([*SERVICES, MEASUREMENT, MODEL, PMD_CONTROL, PMD_DATA], 1)}
VALUES = {MODEL: b"H10", PMD_CONTROL: b"\x0f\x05"}  # it offers ECG and motion
READ_WRITE_NOTIFY = 0x1A
INSUFFICIENT_AUTHENTICATION = 5
SPEED = 20  # of the clock that a source is to be given
ECG_SAMPLES, ECG_RATE_HZ = 130, 130  # so a frame comes with each beat


@dataclass
class Sensor:
    """What the strap is like, and what was done to it."""

    name: str = NAME
    """Sent in the scan response, just after an advertisement without it."""
    guarded: tuple[str, ...] = ()
    """The characteristics that need pairing."""
    paired: bool = False
    answers: bool = True
    """False for one that advertises and never connects."""
    listing_fails: bool = False
    """The system raises when asked for its connected devices."""
    discovered: list[str] = field(default_factory=list)
    touched: list[str] = field(default_factory=list)
    _listeners: dict[str, Callable[[bytes], None]] = field(default_factory=dict)
    _ecg_frames: int | None = None

    def refuses(self, uuid: str) -> bool:
        self.touched.append(uuid)
        return uuid in self.guarded and not self.paired

    def discover(self, wanted: list[str] | None) -> list[str]:
        found = [uuid for uuid in SERVICES if wanted is None or uuid in wanted]
        self.discovered += found
        return found

    def subscribe(self, uuid: str, listener: Callable[[bytes], None]) -> None:
        self._listeners[uuid] = listener
        if uuid == MEASUREMENT:
            self._beat(listener)

    def write(self, command: bytes) -> None:
        if command[:2] == b"\x02\x00":
            self._ecg_frames = 0
        self._listeners[PMD_CONTROL](b"\xf0" + command[:2] + b"\x00")

    def disconnect(self) -> None:
        self._listeners, self._ecg_frames = {}, None

    def _beat(self, listener: Callable[[bytes], None]) -> None:
        if self._listeners.get(MEASUREMENT) is not listener:
            return
        listener(struct.pack("<BBH", 0x10, 60, 1024))
        if self._ecg_frames is not None:
            self._ecg_frames += 1
            last_ns = self._ecg_frames * ECG_SAMPLES * 10**9 // ECG_RATE_HZ
            self._listeners[PMD_DATA](struct.pack("<BQB", 0, last_ns, 0) + bytes(3 * ECG_SAMPLES))
        asyncio.get_running_loop().call_later(1 / SPEED, self._beat, listener)


def module(**names: object) -> MagicMock:
    """A module with these names. Any other is a constant that equals only itself."""
    fake = MagicMock()
    for name, value in names.items():
        setattr(fake, name, value)
    return fake


@contextmanager
def as_system(system: str, backend: str, modules: dict[str, object]) -> Iterator[pytest.MonkeyPatch]:
    """Make bleak choose this backend, and import it afresh over these modules."""
    from heartide.devices.straps import radio

    def take_backend() -> dict[str, object]:
        names = [name for name in sys.modules if name.startswith(f"bleak.backends.{backend}")]
        return {name: sys.modules.pop(name) for name in names}

    earlier = take_backend()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(platform, "system", lambda: system)
        for name, fake in modules.items():
            patch.setitem(sys.modules, name, fake)
        try:
            yield patch
        finally:
            radio._finish_jobs()
            patch.undo()
            take_backend()
            sys.modules.update(earlier)
