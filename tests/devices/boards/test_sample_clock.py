import random
from itertools import pairwise

import numpy as np
import pytest

from heartide.devices.boards.grid import Grid, RateEstimator, TickArrival
from heartide.devices.boards.sample_clock import Burst, SampleClock


def timed(arrival_ms, per_read=6):
    """The pieces, and each sample's given time by its number, where sample n arrives at `arrival_ms[n]`."""
    timeline, pieces, points = SampleClock(Grid(1, None, -np.inf)), [], []
    arrival_ms = np.maximum.accumulate(arrival_ms)
    for number, ms in enumerate(arrival_ms):
        points.append((number, number))
        if len(points) >= per_read and number + 1 < len(arrival_ms) and arrival_ms[number + 1] > ms:
            pieces += timeline.push(Burst(ms, points))
            points = []
    times_ms = np.full(len(arrival_ms), np.nan)
    for piece in pieces:
        times_ms[piece.values.astype(int)] = (
            piece.start_ms + 1000 * np.arange(len(piece.values)) / piece.rate_hz
        )
    return pieces, times_ms


def breaks_ms(pieces):
    steps = (after.start_ms - p.start_ms - 1000 * len(p.values) / p.rate_hz for p, after in pairwise(pieces))
    return [step for step in steps if abs(step) > 1e-6]


def steady(seconds, rate_hz=250.0):
    return np.arange(0, 1000 * seconds, 1000 / rate_hz)


def usb(true_ms, seed):
    """An adapter that hands over what it has every 16 ms, to a computer that is sometimes busy."""
    ticks = np.ceil(true_ms / 16.03).astype(int)
    return 16.03 * ticks + np.random.default_rng(seed).exponential(2, ticks[-1] + 1)[ticks]


@pytest.mark.parametrize("seed", range(5))
def test_a_settling_rate_puts_no_false_change_into_the_intervals(seed):
    true_ms = steady(90, 251.7)
    pieces, times_ms = timed(usb(true_ms, seed))
    errors_ms = np.diff((times_ms - true_ms)[:-20:200])  # of intervals of 0.8 s
    assert not breaks_ms(pieces)
    assert abs(np.diff(errors_ms)).max() < 0.1
    assert abs(errors_ms).max() < 2
    assert abs(errors_ms[-20:]).max() < 0.1


def test_times_follow_the_computers_clock_as_a_board_warms_up():
    true_ms = np.cumsum(np.linspace(10, 10.03, 60_000))
    pieces, times_ms = timed(true_ms, 3)
    assert not breaks_ms(pieces)
    assert np.nanmax(abs(times_ms - true_ms)) < 30


@pytest.mark.parametrize("stall_ms", [200, 3000])
def test_bytes_that_come_late_and_then_all_at_once_lose_no_time(stall_ms):
    true_ms = steady(15)
    pieces, times_ms = timed(np.where(true_ms > 6000, np.maximum(true_ms, 6000 + stall_ms), true_ms))
    assert not breaks_ms(pieces)
    assert np.nanmax(abs(times_ms - true_ms)) < 0.01


@pytest.mark.parametrize("when_ms", [700, 1600, 2900, 6000])
def test_samples_lost_without_a_trace_leave_the_others_their_true_times(when_ms):
    true_ms = steady(15)
    true_ms[true_ms > when_ms] += 400
    _, times_ms = timed(true_ms)
    assert np.nanmax(abs(times_ms - true_ms)) < 0.01
    assert np.isfinite(times_ms[1600:-20]).all()


@pytest.mark.parametrize("new_hz", [200, 300])
def test_a_new_rate_is_taken_up_and_time_never_runs_backwards(new_hz):
    pieces, _ = timed(np.r_[steady(10), 10_000 + steady(30, new_hz)])
    assert pieces[-1].rate_hz == pytest.approx(new_hz, rel=0.001)
    assert min(breaks_ms(pieces)) > 30


def test_the_measured_rate_does_not_depend_on_the_clocks_zero():
    chance = random.Random(1)
    times_ms = [20 * n + chance.uniform(0, 15) for n in range(1500)]

    def ticks_ms(zero_ms):
        arrivals = [TickArrival(5 * n, ms + zero_ms) for n, ms in enumerate(times_ms)]
        pace = RateEstimator(arrivals[:160])
        for arrival in arrivals[160:]:
            pace.add(arrival)
            yield pace.tick_ms

    assert [*ticks_ms(1234.5)] == pytest.approx([*ticks_ms(0)], rel=1e-9)
