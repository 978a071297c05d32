"""Which of the straps in range to connect to."""

import asyncio
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from typing import ClassVar

from bleak.backends.device import BLEDevice

from ...core.errors import HeartideError
from ...core.messages import joined, message
from .scan import Strap, listening
from .timeouts import Timeouts


@dataclass(frozen=True, slots=True)
class StrapRequest:
    """The strap to connect to: a name, part of a name or an address; else the address used last time."""

    target: str | None = None
    remembered: str | None = None
    pair: bool = False
    """The user has agreed to pair with it."""
    ecg: bool = False
    """The user wants its ECG too."""
    motion: bool = False
    """The user wants its accelerometer too, if it is a Polar H10."""

    is_belt: ClassVar[bool] = False
    looking: ClassVar[str] = message("Looking for a heart-rate strap…")

    def is_certain(self, strap: Strap) -> bool:
        """Whether its address matches. A name is never certain, since names can be shared."""
        return strap.address.casefold() == (self.target or self.remembered or "").casefold()

    def candidates(self, straps: Iterable[Strap]) -> list[Strap]:
        straps, text = list(straps), (self.target or "").casefold()
        return (
            [strap for strap in straps if self.is_certain(strap)]
            or [strap for strap in straps if text and text == strap.name.casefold()]
            or [strap for strap in straps if text in strap.name.casefold()]
        )

    def choose(self, straps: list[Strap]) -> Strap:
        match self.candidates(straps):
            case [only]:
                return only
            case [] if straps:
                raise HeartideError(
                    message(
                        'No strap called "{name}" was found, only {straps}; choose from those, or '
                        "put it on with moistened electrodes and close any other app that uses "
                        "it.",
                        name=self.target,
                        straps=listed(straps),
                    )
                )
            case [] if self.target:
                raise HeartideError(
                    message(
                        'No strap called "{name}" was found; put it on with moistened electrodes and '
                        "close any other app that uses it.",
                        name=self.target,
                    )
                )
            case []:
                raise HeartideError(
                    message(
                        "No heart-rate strap was found; put it on with moistened electrodes and close "
                        "any other app that uses it."
                    )
                )
            case several:
                raise HeartideError(
                    message(
                        "Several straps are in range: {straps}; choose one by its name or address.",
                        straps=listed(several),
                    )
                )


async def find_requested(request: StrapRequest, timeouts: Timeouts) -> tuple[Strap, BLEDevice]:
    """Scan no longer than it takes to be sure. Raises HeartideError unless exactly one strap fits."""
    straps: dict[str, Strap] = {}
    devices: dict[str, BLEDevice] = {}
    possible, certain, news = asyncio.Event(), asyncio.Event(), asyncio.Event()

    def heard(strap: Strap, device: BLEDevice) -> None:
        if strap.is_belt != request.is_belt:
            return
        straps[strap.address], devices[strap.address] = strap, device
        news.set()
        if request.candidates([strap]):
            possible.set()
        if request.is_certain(strap):
            certain.set()

    async with listening(heard, request.is_belt):
        with suppress(TimeoutError):
            async with asyncio.timeout(timeouts.search_s):
                await possible.wait()
            expected = request.remembered and not request.target
            async with asyncio.timeout(timeouts.remembered_s if expected else timeouts.rivals_s):
                await certain.wait()
        with suppress(TimeoutError):
            async with asyncio.timeout(timeouts.name_s):
                while not all(strap.name for strap in request.candidates(straps.values())):
                    news.clear()
                    await news.wait()
    strap = request.choose(list(straps.values()))
    return strap, devices[strap.address]


async def find_again(address: str, timeout_s: float, is_belt: bool = False) -> BLEDevice | None:
    """Scan for the same strap again, since the system soon forgets one that is out of range."""
    found: asyncio.Queue[BLEDevice] = asyncio.Queue()

    def heard(strap: Strap, device: BLEDevice) -> None:
        if strap.address == address:
            found.put_nowait(device)

    async with listening(heard, is_belt):
        with suppress(TimeoutError):
            async with asyncio.timeout(timeout_s):
                return await found.get()
    return None


def listed(straps: list[Strap]) -> str:
    return joined((joined([strap.label, f"({strap.address})"]) for strap in straps), ", ")
