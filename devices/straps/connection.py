"""Connecting to a strap or a belt, and staying connected for as long as it takes."""

import asyncio
import logging
from collections.abc import Callable

from bleak.backends.device import BLEDevice
from bleak.exc import BleakError

from ...core.errors import HeartideError
from ...core.messages import message
from ...core.origin import Device
from ..clock import Clock
from ..source import SourceStatus, State
from .link import Link, LinkEvent, StrapDetails
from .problems import explain_belt_failure, explain_link_failure, may_pass, wants_pairing
from .request import StrapRequest, find_again, find_requested
from .scan import Strap
from .timeouts import Timeouts

FIRST_ATTEMPTS = 3  # interference spoils one attempt now and then; three failures have another cause

MakeLink = Callable[[StrapDetails, Clock, Timeouts, Callable[[LinkEvent], None]], Link]

log = logging.getLogger(__name__)


async def stay_connected(
    request: StrapRequest, make_link: MakeLink, clock: Clock, post: Callable[[LinkEvent], None]
) -> None:
    """Runs until cancelled. Raises HeartideError only before the first connection."""
    timeouts = Timeouts.at_speed(clock.speed)
    looking = message("Looking for {name}…", name=request.target) if request.target else request.looking
    post(SourceStatus(State.SEARCHING, looking))
    strap, device = await find_requested(request, timeouts)
    post(SourceStatus(State.CONNECTING, message("Connecting to {name}…", name=strap.label)))
    connection = _Connection(strap, make_link, clock, timeouts, post)
    await connection.hold_first_link(device, request.pair)
    await connection.keep_reconnecting()


class _Connection:
    def __init__(
        self,
        strap: Strap,
        make_link: MakeLink,
        clock: Clock,
        timeouts: Timeouts,
        post: Callable[[LinkEvent], None],
    ) -> None:
        self._strap = strap
        self._make_link = make_link
        self._clock = clock
        self._timeouts = timeouts
        self._post = post
        self._details = StrapDetails(Device(strap.label, strap.address), post)

    async def hold_first_link(self, device: BLEDevice, pair: bool) -> None:
        for attempt in range(1, FIRST_ATTEMPTS + 1):
            link, error = await self._hold(device, pair)
            if link.was_up or error is None:
                return
            if wants_pairing(error) and not pair:
                self._post(
                    SourceStatus(
                        State.NEEDS_PAIRING, message("{name} asks to be paired.", name=self._strap.label)
                    )
                )
            if attempt == FIRST_ATTEMPTS or not may_pass(error):
                raise HeartideError(self._explain(error)) from error
            await asyncio.sleep(self._timeouts.first_pause_s)

    async def keep_reconnecting(self) -> None:
        pause_s, problem = self._timeouts.first_pause_s, None
        while True:
            self._post(
                SourceStatus(
                    State.RECONNECTING, problem or message("Reconnecting to {name}…", name=self._strap.label)
                )
            )
            await asyncio.sleep(pause_s)
            pause_s, problem = min(2 * pause_s, self._timeouts.longest_pause_s), None
            try:
                device = await find_again(self._strap.address, self._timeouts.search_s, self._strap.is_belt)
            except HeartideError as unavailable:  # Bluetooth that is off now may be switched on again
                problem = str(unavailable)
                continue
            if device:
                link, error = await self._hold(device)
                if link.carried_packets:  # a link that drops as soon as it is made is still a failure
                    pause_s = self._timeouts.first_pause_s
                elif error:
                    problem = self._explain(error)

    def _explain(self, error: Exception) -> str:
        explain = explain_belt_failure if self._strap.is_belt else explain_link_failure
        return explain(error, self._strap.label)

    async def _hold(self, device: BLEDevice, pair: bool = False) -> tuple[Link, Exception | None]:
        link = self._make_link(self._details, self._clock, self._timeouts, self._post)
        try:
            await link.hold(device, pair)
        except (Exception, asyncio.CancelledError) as error:  # each backend adds errors of its own to bleak's
            if (task := asyncio.current_task()) and task.cancelling():
                raise asyncio.CancelledError from error  # it failed while being cancelled
            log.info("The link failed: %r", error)
            # bleak passes on Windows' cancelling of a request as if this task had been cancelled.
            return link, error if isinstance(error, Exception) else BleakError("cancelled by the system")
        return link, None
