"""How long each step with a strap may take."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Self

from .system import is_macos

# A sped-up clock does not speed up the operating system, so this much real time is always allowed.
SHORTEST_TIMEOUT_S = 2.0
SHORTEST_STALL_S = 2.5
SHORTEST_LISTEN_S = 0.3
SHORTEST_PAUSE_S = 0.01


@dataclass(frozen=True, slots=True)
class Timeouts:
    """The time limits of a strap's connection, in real seconds."""

    search_s: float = 15.0
    """Time enough to put on a strap, which wakes only on the skin."""
    rivals_s: float = 1.5
    """Listening for a second strap after the first; longer than a once-a-second advertisement takes."""
    remembered_s: float = 4.0
    """The same while the remembered strap is missing, since the one heard may be someone else's."""
    connect_s: float = 15.0
    """Half of bleak's default, which feels like a hang."""
    silence_s: float = 4.5
    """Packets come each second and can be 3 s late; a lost signal should show within 5 s."""
    revival_s: float = 5.0
    """How much longer a silent link is kept before it is replaced."""
    answer_s: float = 5.0
    """For a Polar sensor to answer a command; short of the 8 s after which its intervals are missed."""
    warm_up_s: float = 40.0
    """For its first batch of pulses, which takes about 25 s."""
    batch_s: float = 8.0
    """In place of `silence_s` after that: batches come every 5 s, and can be 3 s late."""
    stall_s: float = 20.0
    """Before its stream is started afresh; longer than it takes to replace a link that is silent."""
    first_pause_s: float = 0.5
    """Between attempts to connect. It doubles with each failure."""
    longest_pause_s: float = 5.0
    """So that a strap that comes back is never left waiting for long."""
    prompt_s: float = 60.0
    """For someone to notice the system's pairing prompt and answer it."""
    name_s: float = 1.2
    """For a name that comes in the scan response, even if the first response is lost."""

    @property
    def request_s(self) -> float:
        """For a read, a write or a subscription, which macOS holds up while its pairing prompt is open."""
        return self.prompt_s if is_macos() else self.answer_s

    @classmethod
    def at_speed(cls, speed: float) -> Self:
        """The usual waits, as measured on a clock that runs `speed` times as fast."""
        usual = cls()
        return cls(
            search_s=max(usual.search_s / speed, SHORTEST_TIMEOUT_S),
            rivals_s=max(usual.rivals_s / speed, SHORTEST_LISTEN_S),
            remembered_s=max(usual.remembered_s / speed, SHORTEST_LISTEN_S),
            connect_s=max(usual.connect_s / speed, SHORTEST_TIMEOUT_S),
            silence_s=max(usual.silence_s / speed, SHORTEST_TIMEOUT_S),
            revival_s=max(usual.revival_s / speed, SHORTEST_LISTEN_S),
            answer_s=max(usual.answer_s / speed, SHORTEST_TIMEOUT_S),
            warm_up_s=max(usual.warm_up_s / speed, SHORTEST_STALL_S),
            batch_s=max(usual.batch_s / speed, SHORTEST_TIMEOUT_S),
            stall_s=max(usual.stall_s / speed, SHORTEST_STALL_S),
            first_pause_s=max(usual.first_pause_s / speed, SHORTEST_PAUSE_S),
            longest_pause_s=max(usual.longest_pause_s / speed, SHORTEST_PAUSE_S),
            prompt_s=max(usual.prompt_s / speed, SHORTEST_STALL_S),
            name_s=max(usual.name_s / speed, SHORTEST_LISTEN_S),
        )


async def read_within(timeout_s: float, read: Callable[[], Awaitable[bytearray]]) -> bytearray:
    """Read, and again whenever bleak gives up sooner, as it does after 20 s on macOS."""
    async with asyncio.timeout(timeout_s):
        while True:
            with suppress(TimeoutError):
                return await read()
            await asyncio.sleep(SHORTEST_PAUSE_S)
