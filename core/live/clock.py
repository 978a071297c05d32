"""Times for the beats of a sensor that sends intervals only."""

from collections.abc import Sequence
from itertools import groupby
from operator import itemgetter

from .beat import Beat, Gap

# Longer than any packet is held up on a working link.
LOST_AFTER_MS = 4000.0


class BeatClock:
    """Sums the intervals from an offset that the packets' arrival times give."""

    def __init__(self) -> None:
        self._last_ms: float | None = None
        self._interrupted = False

    def interrupt(self) -> None:
        """Say that beats were lost for certain since the last packet, as when the link was down."""
        self._interrupted = True

    def push(
        self, arrival_ms: float, intervals_ms: Sequence[float], contact: bool | None = None
    ) -> list[Beat | Gap]:
        """The beats of one packet, and the gap before them if there is one."""
        if not intervals_ms:
            return []
        events: list[Beat | Gap] = []
        start_ms = arrival_ms - sum(intervals_ms)
        if self._last_ms is None:
            self._last_ms = start_ms
        elif start_ms - self._last_ms > (0 if self._interrupted else LOST_AFTER_MS):
            events.append(Gap(self._last_ms, start_ms))
            self._last_ms = start_ms
        self._interrupted = False
        for rr_ms in intervals_ms:
            self._last_ms += rr_ms
            events.append(Beat(self._last_ms, rr_ms, arrival_ms, contact))
        return events


def final_times(arrival_ms: Sequence[float], rr_ms: Sequence[float]) -> list[float]:
    """Each beat's time, from its interval and the arrival of its packet, with the whole recording known."""
    clock, times_ms = BeatClock(), []
    for arrival, packet in groupby(zip(arrival_ms, rr_ms, strict=True), itemgetter(0)):
        events = clock.push(arrival, [interval for _, interval in packet])
        times_ms += [event.t_ms for event in events if isinstance(event, Beat)]
    return times_ms
