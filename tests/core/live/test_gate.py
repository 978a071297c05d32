"""Which intervals the gate flags, and which it lets pass."""

import tracemalloc
from itertools import cycle, islice

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from heartide.core import Beat, Status
from heartide.core.live.gate import LONGEST_MS, SHORTEST_MS, Gate
from heartide.core.live.scorer import Scorer
from rigs.series import unbroken, wave

REST = [800, 815, 825, 815, 800, 785, 775, 785] * 5
any_intervals = st.lists(st.floats(300, 1500) | st.floats(min_value=0, exclude_min=True), max_size=150)


def flagged(rr_ms, after=()):
    """Positions in `rr_ms` of the artifacts, for a gate that has first seen `after`."""
    gate = Gate()
    for rr in after:
        gate.judge(rr)
    return [n for n, rr in enumerate(rr_ms) if not gate.judge(rr)]


@pytest.mark.parametrize("ending", [REST, []], ids=["in the middle", "at the very end"])
@pytest.mark.parametrize(
    "fault",
    [[520, 1080], [660, 850], [500, 480, 1400], [1600], [2400], [400, 400], [300, 500], [120, 680], [9000]],
    ids=["early", "mildly early", "couplet", "missed", "two missed", "doubled", "split", "sliver", "dropout"],
)
def test_a_fault_is_flagged_and_nothing_else_is(fault, ending):
    assert flagged([*fault, *ending], after=REST) == list(range(len(fault)))


@pytest.mark.parametrize("rr_ms", [0, -800, 249, 2501, float("inf"), float("nan")])
def test_an_impossible_value_is_flagged_even_as_the_first(rr_ms):
    assert flagged([rr_ms, *REST]) == [0]


@pytest.mark.parametrize("start", range(10))
def test_a_clean_wave_of_300_ms_either_way_passes_from_any_phase(start):
    assert flagged(wave(600)[start:]) == []


@given(st.floats(650, 1200), st.floats(0, 0.4), st.floats(4, 7))
def test_slow_waves_pass_at_any_resting_rate(mean_ms, depth, per_min):
    assert flagged(wave(depth * mean_ms, 120, mean_ms, per_min)) == []


def test_a_wave_that_deepens_within_a_few_breaths_passes():
    depths = np.interp(np.arange(200), [50, 90], [20, 300])
    assert flagged(1000 + depths * np.sin(2 * np.pi * np.arange(200) / 10)) == []


def test_abrupt_vagal_lengthening_passes():
    assert flagged([1150, 1060, 950, 860, 790, 760] * 30) == []


def test_a_missed_beat_is_flagged_at_every_phase_of_a_deep_wave():
    clean = wave(300)
    for n in range(40, 50):
        assert flagged([*clean[:n], clean[n] + clean[n + 1], *clean[n + 2 :]]) == [n]


def test_a_quick_breath_in_costs_one_beat():
    assert flagged([680, 670, 700, 750, 790, *REST], after=REST) == [0]


def test_bigeminy_is_flagged_for_as_long_as_it_lasts():
    assert flagged([*[560, 1040] * 100, *REST], after=REST) == list(range(200))


@pytest.mark.parametrize(
    "pattern", [(600, 1100), (1100, 600), (850, 600, 1100), (600, 1100, 850), (1100, 850, 600)]
)
def test_bigeminy_and_trigeminy_are_found_from_the_very_first_beat(pattern):
    rr_ms = list(islice(cycle(pattern), 150))
    assert [n for n in flagged(rr_ms) if n >= 15] == [n for n in range(15, 150) if rr_ms[n] != 850]


@pytest.mark.parametrize("start", [[400], [1600], [2400, 300, 1500], [400, 400, 400], [800, 1600]])
def test_it_recovers_from_a_bad_start(start):
    assert set(flagged(REST, after=start)) <= {0, 1, 2}


@pytest.mark.parametrize("factor", [0.78, 0.85, 1.2, 1.5])
def test_a_step_of_rate_is_followed_within_three_beats(factor):
    assert set(flagged([rr * factor for rr in REST], after=REST)) <= {0, 1, 2}


def test_a_sprint_and_its_recovery_pass():
    rr_ms = np.interp(np.arange(400), [0, 40, 300, 400], [800, 320, 300, 750])
    assert flagged(rr_ms + np.random.default_rng(1).normal(0, 3, 400), after=REST) == []


def test_an_early_beat_is_found_at_an_exercise_rate():
    assert flagged([290, 430, 360, 361], after=[358, 360, 362, 360] * 10) == [0, 1]


def test_a_sudden_racing_run_is_flagged_until_it_has_lasted_thirty_seconds():
    assert flagged([400] * 100, after=REST) == list(range(74))


def test_after_a_gap_any_rate_is_followed_within_three_beats():
    scorer = Scorer()
    for beat in unbroken(REST):
        scorer.push(beat)
    rows = [scorer.push(Beat(90_000 + 400 * n, 400)) for n in range(20)]
    assert {row.status for row in rows[3:]} == {Status.NORMAL}


def test_beats_without_contact_are_artifacts_and_teach_the_gate_nothing():
    scorer = Scorer()
    beats = unbroken([*REST, *[1400] * 50, *REST])
    rows = [scorer.push(Beat(b.t_ms, b.rr_ms, contact=b.rr_ms != 1400)) for b in beats]
    assert [row.status is Status.ARTIFACT for row in rows] == [b.rr_ms == 1400 for b in beats]


@given(any_intervals, st.integers(0, 150))
def test_later_beats_change_no_verdict(rr_ms, cut):
    beats = unbroken(rr_ms)
    whole, prefix = list(map(Scorer().push, beats)), list(map(Scorer().push, beats[:cut]))
    assert prefix == whole[:cut]


@given(any_intervals)
def test_whatever_comes_only_possible_intervals_pass_and_a_calm_rhythm_is_found_again(rr_ms):
    gate = Gate()
    assert all(SHORTEST_MS <= rr <= LONGEST_MS for rr in rr_ms if gate.judge(rr))
    assert all([gate.judge(rr) for rr in REST][10:])


def test_memory_does_not_grow_with_the_artifacts():
    scorer, beats = Scorer(), unbroken(np.random.default_rng(2).uniform(200, 1500, 6000))
    parts, sizes = (beats[:1000], beats[1000:]), []
    tracemalloc.start()
    try:
        for part in parts:
            for beat in part:
                scorer.push(beat)
            sizes.append(tracemalloc.get_traced_memory()[0])
    finally:
        tracemalloc.stop()
    assert sizes[1] - sizes[0] < len(parts[1])


@pytest.mark.parametrize("folder", ["meditation", "paced", "stress"])
def test_under_one_percent_of_real_healthy_beats_are_flagged(public_data, folder):
    records = [np.loadtxt(path).tolist() for path in (public_data / "rr" / folder).glob("*.txt")]
    assert sum(len(flagged(rr_ms)) for rr_ms in records) < 0.01 * sum(map(len, records))
