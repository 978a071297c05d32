"""Measures how fast a board really samples, and lays its samples on an even grid of times.

A tick is the board's own measure of time: a sample, or a byte on a line that is never idle. Bytes can arrive
late but never early, so the truth is the line that runs along the underside of arrival against tick.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...core.waveform.segment import BRIDGED_MS

BLOCK_MS = 250.0  # the promptest arrival of each is kept
REMEMBERED_MS = 60_000.0  # gives a few parts in a million, and still follows a resonator as it warms
RECENT_BLOCKS = 8
PROVEN_MS = 10_000.0  # of fresh arrivals after lost time, before they outweigh what was known
STEADY_PARTS = 4

PIECE_MS = 30.0
STEER_EVERY_MS = 1000.0
SLEW_PER_STEER = 1e-4  # so that a correction moves one interval against the next by 0.1 ms at the most
DEAD_BAND = 2e-5  # 0.02 ms in an interval; pieces of exactly one rate are stored as one
CATCH_UP_MS = 60_000.0  # over which a lead on the computer's clock is given back
# Beyond these, easing over would leave the intervals wrong for longer than a gap costs.
ASTRAY_MS, ASTRAY_SHARE = 300.0, 0.02
BREAK_MS = 2 * BRIDGED_MS  # the least that lost time is made to last, so that nothing is drawn over it

Point = tuple[float, float]
"""A tick and its value."""


class TickArrival(NamedTuple):
    tick: float
    ms: float


class RateEstimator:
    """Estimates a tick's length from arrival times. It needs two arrivals that rise in both tick and time."""

    def __init__(self, arrivals: list[TickArrival]) -> None:
        self.tick_ms = _slope_beneath(arrivals)
        self._zero_ms = arrivals[0].ms  # of the blocks, so that a replay on another clock gives the same rate
        self._proven_ms = arrivals[-1].ms - arrivals[0].ms
        self.restart(arrivals)

    def restart(self, arrivals: Iterable[TickArrival]) -> None:
        """Go on after an unknown number of ticks was lost."""
        self._blocks: list[TickArrival] = []
        for arrival in arrivals:
            self._keep(arrival)

    def add(self, arrival: TickArrival) -> None:
        if self._keep(arrival) and self.span_ms >= min(self._proven_ms, PROVEN_MS):
            self.tick_ms, self._proven_ms = _slope_beneath(self._blocks), self.span_ms

    @property
    def span_ms(self) -> float:
        """How long it has been since ticks were last lost, as far as that is remembered."""
        return self._blocks[-1].ms - self._blocks[0].ms

    def due_ms(self, tick: float) -> float:
        """When this tick would arrive if nothing held it up, going by the last two seconds."""
        return min(map(self._offset_ms, self._blocks[-RECENT_BLOCKS:])) + tick * self.tick_ms

    def unevenness_ms(self) -> float:
        """How far the promptest arrivals stray from one line, as they do if time was lost among them."""
        size = -(-len(self._blocks) // STEADY_PARTS)
        parts = [self._blocks[at : at + size] for at in range(0, len(self._blocks), size)]
        floors_ms = [min(map(self._offset_ms, part)) for part in parts]
        return max(floors_ms) - min(floors_ms)

    def _keep(self, arrival: TickArrival) -> bool:
        """Whether it began a new block."""
        blocks = self._blocks
        if blocks and self._block_of(blocks[-1]) == self._block_of(arrival):
            blocks[-1] = min(blocks[-1], arrival, key=self._offset_ms)
            return False
        blocks.append(arrival)
        while len(blocks) > RECENT_BLOCKS and self.span_ms > REMEMBERED_MS:
            del blocks[0]
        return True

    def _block_of(self, arrival: TickArrival) -> float:
        return (arrival.ms - self._zero_ms) // BLOCK_MS

    def _offset_ms(self, arrival: TickArrival) -> float:
        return arrival.ms - arrival.tick * self.tick_ms


def _slope_beneath(arrivals: list[TickArrival]) -> float:
    """Of the lines beneath them all, the nearest is the lower hull's edge that passes under their middle."""
    hull: list[TickArrival] = []
    for arrival in arrivals:
        while len(hull) > 1 and _slope(hull[-2], hull[-1]) >= _slope(hull[-1], arrival):
            hull.pop()
        hull.append(arrival)
    middle = (hull[0].tick + hull[-1].tick) / 2
    return next(_slope(left, right) for left, right in pairwise(hull) if right.tick >= middle)


def _slope(left: TickArrival, right: TickArrival) -> float:
    return (right.ms - left.ms) / (right.tick - left.tick)


@dataclass(frozen=True, slots=True, eq=False)
class Piece:
    start_ms: float
    rate_hz: float
    values: NDArray[np.float32]


class Grid:
    """Resamples points to even, ever-rising times after `end_ms`.

    A `stated_hz` overrides the measured rate.
    """

    def __init__(self, step_ticks: float, stated_hz: float | None, end_ms: float) -> None:
        self.end_ms = end_ms
        self.astray = False
        """The board has changed its rate, which must be measured anew."""
        self._step_ticks, self._stated_hz = step_ticks, stated_hz
        self._values: list[float] = []
        self._last: Point | None = None
        self._tick = 0.0  # of the next value
        self._start_ms = self._steered_ms = self._earliest_ms = 0.0
        self._step_ms = 1.0

    @property
    def rate_hz(self) -> float:
        return 1000 / self._step_ms

    def restart(self, pace: RateEstimator, tick: float) -> list[Piece]:
        """Break off, and go on from where the pace puts this tick."""
        pieces = self.flush()
        self._step_ms = 1000 / self._stated_hz if self._stated_hz else pace.tick_ms * self._step_ticks
        self._earliest_ms = self.end_ms + max(BREAK_MS, 2 * self._step_ms)
        self._tick, self._last, self._start_ms = tick, None, pace.due_ms(tick)
        if self._stated_hz:
            self._start_ms = max(self._start_ms, self._earliest_ms)
        self._steered_ms, self.astray = self._start_ms, False
        return pieces

    def follow(self, pace: RateEstimator, points: list[Point]) -> list[Piece]:
        """Place these points, and ease the rate towards the measured one."""
        pieces = self._place(points)
        if self._stated_hz or self._start_ms - self._steered_ms < STEER_EVERY_MS:
            return pieces
        self._steered_ms = self._start_ms
        measured_ms = pace.tick_ms * self._step_ticks
        behind_ms = pace.due_ms(self._tick) - self._start_ms - len(self._values) * self._step_ms
        self.astray = abs(behind_ms) > ASTRAY_MS or abs(measured_ms / self._step_ms - 1) > ASTRAY_SHARE
        change = measured_ms * (1 + behind_ms / CATCH_UP_MS) / self._step_ms - 1
        if abs(change) > DEAD_BAND:
            self._step_ms *= 1 + max(-SLEW_PER_STEER, min(SLEW_PER_STEER, change))
        return pieces

    def flush(self) -> list[Piece]:
        piece = Piece(self._start_ms, self.rate_hz, np.array(self._values, np.float32))
        self._start_ms += len(self._values) * self._step_ms
        self._values = []
        # After a restart that went back in time, samples are dropped until the clock has caught up.
        if not len(piece.values) or piece.start_ms < self._earliest_ms:
            return []
        self.end_ms = self._start_ms
        return [piece]

    def _place(self, points: Iterable[Point]) -> list[Piece]:
        pieces, size = [], max(1, round(PIECE_MS / self._step_ms))
        for tick, value in points:
            if self._last is None or not self._bridges(tick - self._last[0]):
                pieces += self.flush()
                self._start_ms += (tick - self._tick) / self._step_ticks * self._step_ms
                self._tick, self._last = tick, (-math.inf, value)
            last_tick, last_value = self._last
            while (short := tick - self._tick) >= 0:
                self._values.append(
                    value + (last_value - value) * short / (tick - last_tick) if short else value
                )
                self._tick += self._step_ticks
                if len(self._values) >= size:
                    pieces += self.flush()
            self._last = tick, value
        return pieces

    def _bridges(self, ticks: float) -> bool:
        """Whether a straight line may stand in for what is missing between two points so far apart."""
        missing = ticks / self._step_ticks - 1
        return missing <= 1 or missing * self._step_ms <= BRIDGED_MS
