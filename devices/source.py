"""The interface of straps, boards, replays and the simulator, and the feed that they write to."""

import heapq
import threading
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum
from itertools import count

from ..core.live.beat import Beat, Gap
from ..core.live.ring import Ring
from ..core.origin import Device, SourceKind
from ..core.samples import Samples
from ..core.training.pacer import Pattern
from .clock import Clock
from .tap import Tap

RING_SLOTS = 4096  # about an hour of beats
SAMPLE_SLOTS = 4096  # minutes of a board's pieces
SHORTEST_NAP_S = 0.001
LONGEST_NAP_S = 0.1  # how soon a waiting source notices that a held clock runs again

Breathing = Callable[[float], float | None]
"""How full the pacer asks the lungs to be at a time in ms, from 0 to 1; None where it asks nothing."""


class State(StrEnum):
    SEARCHING = "searching"
    CONNECTING = "connecting"
    CONNECTED = "connected"
    NO_CONTACT = "no_contact"
    POOR_SIGNAL = "poor_signal"
    NO_INTERVALS = "no_intervals"
    COMPUTED_INTERVALS = "computed_intervals"
    REPEATED_INTERVALS = "repeated_intervals"
    NEEDS_PAIRING = "needs_pairing"
    SIGNAL_LOST = "signal_lost"
    RECONNECTING = "reconnecting"
    FINISHED = "finished"
    FAILED = "failed"


@dataclass(frozen=True, slots=True)
class SourceStatus:
    """A source's state, with a `Message` that explains it to the user."""

    state: State
    message: str


@dataclass(frozen=True, slots=True)
class Notice:
    """A one-off `Message` for the user, which changes no state."""

    message: str


SourceEvent = Beat | Gap | SourceStatus | Device | Notice | Samples


class Feed:
    """The ring buffer from a source's thread to the engine's, with the waiting that each side needs."""

    def __init__(self, clock: Clock | None = None, slots: int = RING_SLOTS) -> None:
        self.clock = clock or Clock()
        self.tap, self.breath_tap = Tap(), Tap()
        """For a sensor check: on this feed's source, and on that of any feed beside it."""
        self._ring: Ring[tuple[int, SourceEvent]] = Ring(slots)
        self._samples: Ring[tuple[int, SourceEvent]] = Ring(SAMPLE_SLOTS)
        self._numbers = count()  # give the order of writing across the two rings
        self._sets_time = True
        self._written = threading.Event()
        self._drained = threading.Event()
        self._stopped = threading.Event()
        self._on_stop: list[Callable[[], None]] = []

    def beside(self) -> "Feed":
        """Return a feed for a second source. It wakes this one's reader, and never moves their clock."""
        other = Feed(self.clock)
        other._written, other._sets_time, other.tap = self._written, False, self.breath_tap
        return other

    # The source's side

    def offer(self, event: Beat | Gap | Samples) -> None:
        """Pass on what a sensor measured, without waiting.

        A full ring loses the beat, and the next one's time then shows the gap.
        """
        self._write(event)
        self._written.set()

    def put(self, event: SourceEvent) -> None:
        """Pass on an event, waiting for room."""
        while True:
            self._drained.clear()
            if self._write(event) or self.stopped:
                break
            self._drained.wait(LONGEST_NAP_S)
        self._written.set()

    def _write(self, event: SourceEvent) -> bool:
        """Write without waiting. Samples have a ring of their own, so that they never crowd out a beat."""
        ring = self._samples if isinstance(event, Samples) else self._ring
        return ring.put((next(self._numbers), event))

    def report(self, state: State, message: str) -> None:
        self.tap.note(status := SourceStatus(state, message))
        self.put(status)

    def wait_until(self, t_ms: float) -> bool:
        """Sleep until the clock shows this time. False if the feed was stopped first."""
        while (seconds := self.clock.seconds_until(t_ms)) > 0:
            if self._stopped.wait(min(seconds, LONGEST_NAP_S)):
                return False
        while not self._sets_time and self.clock.now_ms() < t_ms:
            if self._stopped.wait(SHORTEST_NAP_S):
                return False
        self.clock.advance_to(t_ms)
        return not self.stopped

    @property
    def stopped(self) -> bool:
        return self._stopped.is_set()

    def on_stop(self, callback: Callable[[], None]) -> None:
        """Have `callback` called, from any thread and maybe twice, when the source is to leave."""
        self._on_stop.append(callback)
        if self.stopped:
            callback()

    # The engine's side

    def take(self, timeout_s: float) -> list[SourceEvent]:
        """Everything written so far, waiting up to `timeout_s` for the first event."""
        self._written.wait(timeout_s)
        self._written.clear()
        return self.drain()

    def drain(self) -> list[SourceEvent]:
        """Everything written so far, in the order of writing, without waiting."""
        samples = list(self._samples.drain())  # first, so that none overtakes a beat written before it
        events = [event for _, event in heapq.merge(list(self._ring.drain()), samples)]
        self._drained.set()
        return events

    def wake(self) -> None:
        """Make a waiting `take` return."""
        self._written.set()

    def stop(self) -> None:
        self._stopped.set()
        self._drained.set()
        for callback in self._on_stop:
            callback()


class Source(ABC):
    """Turns bytes into beats, samples and status. It knows nothing of scores."""

    kind: SourceKind
    name: str
    start_ms: float = 0.0
    """Where on the clock a file's first interval begins."""
    duration_ms: float | None = None
    """How long it lasts, where that is known in advance."""
    has_beats: bool = True
    """False for a source of breath alone."""
    feed: Feed | None = None
    """The one that a heart sensor fills, once it runs, so that a sensor check can listen in."""

    @abstractmethod
    def run(self, feed: Feed) -> None:
        """Fill the feed, on the calling thread, until it is stopped or the beats run out.

        Reports CONNECTED before the first beat. Raises HeartideError if it cannot go on.
        """

    def asked_pattern(self, t_ms: float, guide: Pattern | None) -> Pattern | None:
        """Return the breath that was asked of the person at this moment, given the session's guide."""
        return guide

    def follow(self, breathing: Breathing) -> None:  # noqa: B027 - only a simulated heart listens
        """Learn what the pacer asks for. May be called from any thread."""

    def follow_tasks(self, is_tasked: Callable[[float], bool]) -> None:  # noqa: B027 - likewise
        """Learn how to tell whether the person is working on a task at a moment."""
