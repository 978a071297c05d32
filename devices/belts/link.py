"""One connection to a Go Direct belt, from starting its measurement to stopping it."""

import asyncio
import logging
from collections.abc import Callable
from dataclasses import replace
from itertools import count

from bleak import BleakClient

from ...core.origin import Device
from ..clock import Clock
from ..straps.link import Link, LinkEvent, Notification, StrapDetails
from ..straps.scan import BELT_SERVICE
from ..straps.timeouts import Timeouts
from . import go_direct
from .go_direct import Op, PacketJoiner

MAKER, MODEL = "Vernier", "Go Direct Respiration Belt"
STOP_S = 1.0  # leaving must not hang on a belt that is out of reach

log = logging.getLogger(__name__)


class BeltLink(Link):
    """Posts each whole packet that holds forces."""

    def __init__(
        self, details: StrapDetails, clock: Clock, timeouts: Timeouts, post: Callable[[LinkEvent], None]
    ) -> None:
        super().__init__(details, clock, timeouts, post)
        self._joiner, self._numbers = PacketJoiner(), count()
        self._answers: asyncio.Queue[bytes] = asyncio.Queue()
        self._started = False

    def _services(self) -> list[str]:
        return [BELT_SERVICE]

    async def _start(self, client: BleakClient) -> None:
        await client.start_notify(go_direct.RESPONSE, self._on_notification)
        await self._ask(client, Op.INITIALISE)
        self._details.device = _described(self._details.device, await self._ask(client, Op.STATUS))
        await self._ask(client, Op.SET_PERIOD)
        self._started = True
        await self._ask(client, Op.START)

    async def _stop(self, client: BleakClient) -> None:
        """Stop measuring, or the belt drains its battery."""
        if self._started and client.is_connected:
            try:
                async with asyncio.timeout(STOP_S):
                    await self._ask(client, Op.STOP)
                    await self._send(client, Op.DISCONNECT)
            except Exception as error:  # each backend adds errors of its own to bleak's
                log.info("Stopping the belt failed: %r", error)

    async def _ask(self, client: BleakClient, op: Op) -> bytes:
        async with asyncio.timeout(self._timeouts.answer_s):
            sent = await self._send(client, op)
            while not go_direct.answers(sent, answer := await self._answers.get()):
                pass
        return answer

    async def _send(self, client: BleakClient, op: Op) -> bytes:
        command, size = go_direct.command(op, next(self._numbers)), go_direct.WRITE_BYTES
        for first in range(0, len(command), size):
            await client.write_gatt_char(go_direct.COMMAND, command[first : first + size], response=False)
        return command

    def _on_notification(self, _: object, data: bytearray) -> None:
        arrival_ms = self._clock.now_ms()
        if (packet := self._joiner.push(bytes(data))) is None:
            return
        if packet[0] != go_direct.DATA_MARK:
            self._answers.put_nowait(packet)
        elif self._started and go_direct.forces_n(packet):
            self._carry(Notification(arrival_ms, packet))


def _described(device: Device, status: bytes) -> Device:
    return replace(device, maker=MAKER, model=MODEL, battery_pct=go_direct.battery_pct(status))
