"""The beat clock, on made-up packets whose true times are known."""

import random

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from heartide.core import Beat, Engine, Gap, analyze, read_recording
from heartide.core.live.clock import BeatClock, beats_after, final_times
from rigs.packets import breathing_heart, packets

SEEDS = range(25)


def jitter(seed, most_ms=60):
    rng = random.Random(seed)
    return lambda _: rng.uniform(0, most_ms)


class Run:
    def __init__(self, sent):
        clock = BeatClock()
        self.events = [event for packet in sent for event in clock.push(packet.arrival_ms, packet.rr_ms)]
        self.beats = [event for event in self.events if isinstance(event, Beat)]
        self.gaps = [event for event in self.events if isinstance(event, Gap)]
        self.rr_ms = np.array([beat.rr_ms for beat in self.beats])
        self.true_ms = np.array([t_ms for packet in sent for t_ms in packet.true_ms])
        self.announced = beats_after(self.gaps, [beat.t_ms for beat in self.beats], self.rr_ms)
        self.final_ms = np.array(
            final_times([beat.arrival_ms for beat in self.beats], self.rr_ms, self.announced)
        )

    def breaks(self, t_ms):
        return (np.flatnonzero(np.diff(t_ms) - self.rr_ms[1:] > 50) + 1).tolist()

    @property
    def right(self):
        return self.announced == self.breaks(self.final_ms) == self.breaks(self.true_ms)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_steady_link_has_no_gap_and_true_times(seed):
    run = Run(packets(breathing_heart(seed), delay_ms=jitter(seed)))
    assert run.announced == run.breaks(run.final_ms) == []
    assert np.abs(run.final_ms - run.true_ms).max() < 100


@pytest.mark.parametrize("seed", SEEDS)
def test_lost_packets_are_gaps_in_the_right_place(seed):
    run = Run(packets(breathing_heart(seed), {30, 31, 32, 70, 71}, jitter(seed)))
    assert len(run.gaps) == 2
    assert run.right
    assert np.ptp(run.final_ms - run.true_ms) < 300


@pytest.mark.parametrize("second", range(34, 40))
def test_a_loss_among_the_beats_that_waited_on_another_lies_after_it(second):
    run = Run(packets(breathing_heart(0), {30, 31, 32, second, second + 1, second + 2}))
    earlier, later = run.gaps
    assert earlier.end_ms < later.start_ms
    assert run.right


def test_even_one_lost_packet_is_nearly_always_found():
    assert sum(Run(packets(breathing_heart(seed), {40}, jitter(seed))).right for seed in range(50)) >= 45


@pytest.mark.parametrize("seed", SEEDS)
def test_packets_three_seconds_late_and_then_a_burst_are_no_gap(seed):
    run = Run(packets(breathing_heart(seed), delay_ms=lambda second: 3000 * (second in (40, 70, 71, 72))))
    assert run.gaps == run.breaks(run.final_ms) == []
    assert np.diff([beat.t_ms for beat in run.beats]).min() > 300


def test_a_link_that_always_delivers_in_bursts_seldom_shows_a_gap():
    runs = [Run(packets(breathing_heart(seed), delay_ms=jitter(seed, 3000))) for seed in range(50)]
    assert sum(run.right for run in runs) >= 45


def test_a_gap_announced_for_packets_that_later_caught_up_is_not_saved():
    run = Run(packets(breathing_heart(1), delay_ms=lambda second: 3000 * (40 <= second < 50)))
    assert len(run.gaps) == 1
    assert run.breaks(run.final_ms) == []


def test_no_feedback_is_given_while_a_gap_is_undecided_and_it_is_announced_once():
    run, engine, rows = Run(packets(breathing_heart(2), {40, 41, 42})), Engine(raw=True), []
    for event in run.events:
        if isinstance(event, Gap):
            engine.skip(event)
        else:
            rows.append(engine.push(event).beat)
    [first] = run.announced
    assert [row.feedback for row in rows[first : first + 4]] == [None] * 4
    assert rows[first - 1].feedback
    assert rows[-1].feedback
    assert not any(row.gap for row in rows)


@pytest.mark.parametrize("slow_ppm", [-500, 500])
def test_a_straps_drift_is_followed_for_hours(slow_ppm):
    run = Run(packets(breathing_heart(3, 7200), delay_ms=jitter(3), slow_ppm=slow_ppm))
    assert run.right
    assert np.abs(run.final_ms - run.true_ms).max() < 150
    assert abs(run.beats[-1].t_ms - run.true_ms[-1]) < 300


def test_a_night_of_sleep_is_one_gap_announced_at_once():
    clock = BeatClock()
    for second in range(1, 30):
        clock.push(1000 * second, [1000])
    clock.interrupt()
    gap, beat = clock.push(8 * 3_600_000, [1000])
    assert (gap, beat.t_ms, beat.undecided) == (Gap(29_000, 8 * 3_600_000 - 1000), 8 * 3_600_000, False)


@given(st.lists(st.tuples(st.floats(0, 20_000), st.lists(st.floats(1, 64_000), max_size=4), st.booleans())))
def test_times_always_rise_whatever_arrives(steps):
    clock, arrival_ms, events = BeatClock(), 0.0, []
    for wait_ms, intervals_ms, link_down in steps:
        arrival_ms += wait_ms
        events += clock.interrupt() if link_down else []
        events += clock.push(arrival_ms, intervals_ms)
    beats = [event for event in events if isinstance(event, Beat)]
    assert all(event.length_ms > 0 for event in events if isinstance(event, Gap))
    assert (np.diff([beat.t_ms for beat in beats]) > 0).all()
    assert (np.diff(final_times([b.arrival_ms for b in beats], [b.rr_ms for b in beats], [3, 7])) > 0).all()


def test_real_files_stamped_with_arrivals(public_data):
    def gaps_s(name):
        gaps = analyze(read_recording(public_data / f"exports/hrv_logger/{name}_RRIntervals.csv"))["gaps"]
        return [(gap["end_ms"] - gap["start_ms"]) / 1000 for gap in gaps]

    assert gaps_s("ot_a60") == []
    assert gaps_s("ot_m65") == [pytest.approx(4, abs=1)]
