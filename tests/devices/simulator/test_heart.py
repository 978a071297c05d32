import math
from dataclasses import replace
from itertools import accumulate

import numpy as np
import pytest

from heartide.devices.simulator.heart import Heart
from heartide.devices.simulator.profiles import PROFILES

TRAINEE, STRESSED, ECTOPIC = PROFILES["trainee"], PROFILES["stressed"], PROFILES["ectopic"]
SEEDS = range(20)
SETTLED_MIN = 2


def unpaced(_t_ms):
    return None


def paced(rate_per_min):
    return lambda t_ms: (1 - math.cos(math.tau * rate_per_min * t_ms / 60_000)) / 2


def paced_with_holds(rate_per_min):
    return lambda t_ms: min(1, max(0, 1.5 - abs(rate_per_min * t_ms / 15_000 % 4 - 1.5)))


def record(profile, breathing, minutes, after_min=SETTLED_MIN):
    """Beat times and intervals over `minutes`, once `after_min` have passed."""
    heart, rows = Heart(profile), []
    while (beat := heart.next_beat(breathing)).t_ms < (after_min + minutes) * 60_000:
        if beat.t_ms > after_min * 60_000:
            rows.append((beat.t_ms, beat.rr_ms))
    return np.array(rows).T


def central_index(rr_ms):
    changes = np.diff(rr_ms)
    return 100 * np.mean(changes[1:] * changes[:-1] > 0)


def swing_bpm(t_ms, rr_ms, rate_per_min):
    """Highest less lowest heart rate in each whole breath, averaged."""
    breaths = np.split(60_000 / rr_ms, np.flatnonzero(np.diff(t_ms * rate_per_min // 60_000)) + 1)
    return np.mean([breath.max() - breath.min() for breath in breaths[1:-1]])


def breath_wave(profile, rate_per_min, minutes):
    """The heart rate's wave at the paced rate, as a complex number whose angle is its lead on the lungs."""
    t_ms, rr_ms = record(profile, paced(rate_per_min), minutes)
    angle = math.tau * rate_per_min * (t_ms - rr_ms / 2) / 60_000
    terms = np.column_stack([-np.cos(angle), np.sin(angle), np.ones_like(angle)])
    in_step, ahead, _ = np.linalg.lstsq(terms, 60_000 / rr_ms)[0]
    return complex(in_step, ahead)


def spread(values):
    return f"{np.mean(values):.0f} ({min(values):.0f}-{max(values):.0f})"


@pytest.mark.parametrize("profile", PROFILES.values(), ids=PROFILES)
def test_the_same_profile_and_breathing_give_the_same_beats(profile):
    def breathing(t_ms):
        return paced(6)(t_ms) if t_ms > 60_000 else None

    first = record(profile, breathing, 3, after_min=0)
    assert np.array_equal(first, record(profile, breathing, 3, after_min=0))
    assert not np.array_equal(first, record(replace(profile, seed=99), breathing, 3, after_min=0))


def test_times_are_the_running_sum_of_intervals_to_a_microsecond():
    t_ms, rr_ms = (column.tolist() for column in record(ECTOPIC, paced(5), 30, after_min=0))
    assert t_ms == [round(total, 3) for total in accumulate(rr_ms)]
    assert rr_ms == [round(interval, 3) for interval in rr_ms]


def test_the_pacer_is_asked_only_about_the_start_of_the_interval():
    heart, asked_ms = Heart(ECTOPIC), []
    times_ms = [heart.next_beat(asked_ms.append).t_ms for _ in range(300)]
    assert asked_ms == [0, *times_ms[:-1]]


@pytest.mark.parametrize("hidden_per_min", [4.5, 5.0, 5.5, 6.0, 6.5])
@pytest.mark.parametrize("profile", [TRAINEE, STRESSED], ids=["trainee", "stressed"])
def test_without_noise_the_wave_peaks_at_the_resonance_rate(profile, hidden_per_min):
    quiet = replace(
        profile, resonance_per_min=hidden_per_min, noise_bpm=0, drift_bpm=0, conduction_jitter_ms=0
    )
    rates = [3, 4, 7, 10, 15, 20, *(hidden_per_min + step / 20 for step in range(-3, 4))]
    peak = max(rates, key=lambda rate: abs(breath_wave(quiet, rate, 6)))
    assert peak == pytest.approx(hidden_per_min, abs=0.051)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("hidden_per_min", [4.5, 5.2, 5.9, 6.5])
def test_through_the_noise_the_swing_peaks_at_the_resonance_rate(hidden_per_min, seed):
    profile = replace(TRAINEE, resonance_per_min=hidden_per_min, seed=seed)
    rates = hidden_per_min + np.linspace(-0.6, 0.6, 7)
    swings = [swing_bpm(*record(profile, paced(rate), 25), rate) for rate in rates]
    curvature, slope, _ = np.polyfit(rates, swings, 2)
    assert curvature < 0
    assert -slope / (2 * curvature) == pytest.approx(hidden_per_min, abs=0.1)


@pytest.mark.parametrize("hidden_per_min", [4.5, 5.5, 6.5])
def test_heart_rate_is_in_step_with_the_lungs_at_resonance_ahead_below_it_and_behind_above(hidden_per_min):
    profile = replace(TRAINEE, resonance_per_min=hidden_per_min)
    slower, at, faster = (
        np.angle(breath_wave(profile, hidden_per_min + step, 10), deg=True) for step in (-0.5, 0, 0.5)
    )
    assert abs(at) < 10
    assert slower > 15 and faster < -15


def test_unpaced_the_rhythm_carries_irregular_breathing_at_12_to_16_a_minute():
    t_ms, rr_ms = record(TRAINEE, unpaced, 60)
    even_ms = np.interp(np.arange(t_ms[0], t_ms[-1], 250), t_ms, rr_ms)
    power = np.abs(np.fft.rfft(even_ms - even_ms.mean())) ** 2
    per_min = 60 * np.fft.rfftfreq(len(even_ms), 0.25)
    below, breathing, above = (power[(low <= per_min) & (per_min < low + 4)] for low in (8, 12, 16))
    assert breathing.sum() > 2 * max(below.sum(), above.sum())
    assert breathing.max() < 0.2 * breathing.sum()


@pytest.mark.parametrize(
    ("name", "pace", "lowest_ci", "highest_ci"),
    [
        ("trainee", "unpaced", 35, 50),
        ("trainee", "paced", 60, 75),
        ("stressed", "unpaced", 25, 40),
        ("stressed", "paced", 25, 40),
        ("ectopic", "unpaced", 30, 50),
        ("ectopic", "paced", 55, 75),
    ],
)
def test_the_central_index_lands_where_real_peoples_does(name, pace, lowest_ci, highest_ci):
    profile = PROFILES[name]
    breathing = paced(profile.resonance_per_min) if pace == "paced" else unpaced
    runs = [record(replace(profile, seed=seed), breathing, 15) for seed in SEEDS]
    indices = [central_index(rr_ms) for _, rr_ms in runs]
    # These are the figures of docs/simulator.md.
    print("bpm", spread([60_000 / rr_ms.mean() for _, rr_ms in runs]))
    print("SDNN", spread([rr_ms.std() for _, rr_ms in runs]))
    print("RMSSD", spread([np.sqrt(np.mean(np.diff(rr_ms) ** 2)) for _, rr_ms in runs]))
    print("CI", spread(indices))
    if pace == "paced":
        print("swing", spread([swing_bpm(*run, profile.resonance_per_min) for run in runs]))
    assert lowest_ci <= min(indices) and max(indices) <= highest_ci


@pytest.mark.parametrize(("files", "span"), [("meditation/*_pre.txt", (31, 45)), ("paced/*.txt", (56, 68))])
def test_the_central_index_of_real_people_is_what_the_profiles_were_tuned_to(public_data, files, span):
    indices = [round(central_index(np.loadtxt(path))) for path in (public_data / "rr").glob(files)]
    assert (min(indices), max(indices)) == span


@pytest.mark.parametrize("seed", range(5))
def test_at_resonance_the_trainee_swings_widely_and_the_stressed_heart_stays_fast_and_rigid(seed):
    trainee, stressed = (
        record(replace(profile, seed=seed), paced(profile.resonance_per_min), 5)
        for profile in (TRAINEE, STRESSED)
    )
    assert 12 <= swing_bpm(*trainee, TRAINEE.resonance_per_min) <= 20
    assert swing_bpm(*stressed, STRESSED.resonance_per_min) < 8
    assert 60_000 / stressed[1].mean() > 85


def test_the_trainee_starts_ordinary_and_settles_within_two_minutes():
    def half_minute_index(after_min):
        runs = (record(replace(TRAINEE, seed=seed), paced(5.5), 0.5, after_min) for seed in SEEDS)
        return np.mean([central_index(rr_ms) for _, rr_ms in runs])

    first, later, settled = (half_minute_index(after_min) for after_min in (0, 1.5, 10))
    assert first < later - 10
    assert later == pytest.approx(settled, abs=5)


def test_the_trainee_returns_to_ordinary_when_the_pacer_stops():
    _, rr_ms = record(TRAINEE, lambda t_ms: paced(5.5)(t_ms) if t_ms < 300_000 else None, 10, after_min=8)
    assert 35 <= central_index(rr_ms) <= 50


@pytest.mark.parametrize("breathing", [unpaced, paced(5)], ids=["unpaced", "paced"])
def test_early_beats_come_a_few_a_minute_each_with_a_pause_that_makes_up_for_it(breathing):
    _, rr_ms = record(ECTOPIC, breathing, 30)
    _, sinus_ms = record(replace(ECTOPIC, early_beats_per_min=0), breathing, 30)
    before, this, after = rr_ms[:-2], rr_ms[1:-1], rr_ms[2:]
    early = (this < 0.85 * before) & (after > 1.5 * this)
    assert 2 <= early.sum() / 30 <= 4
    assert np.mean(this[early] + after[early]) == pytest.approx(2 * sinus_ms.mean(), rel=0.03)


@pytest.mark.parametrize("profile", [TRAINEE, STRESSED], ids=["trainee", "stressed"])
@pytest.mark.parametrize("rate_per_min", [3, 5.5, 6.2, 10, 20])
@pytest.mark.parametrize("pacer", [paced, paced_with_holds])
def test_any_pacer_gives_a_physiological_rhythm_without_early_beats(profile, rate_per_min, pacer):
    _, rr_ms = record(profile, pacer(rate_per_min), 10, after_min=0)
    assert rr_ms.min() > 550 and rr_ms.max() < 1250
    assert np.abs(np.diff(rr_ms) / rr_ms[:-1]).max() < 0.2


def test_a_day_at_resonance_ends_as_it_began():
    t_ms, rr_ms = record(TRAINEE, paced(5.5), 24 * 60)
    first, last = rr_ms[t_ms < 3_600_000], rr_ms[t_ms > 23 * 3_600_000]
    assert rr_ms.min() > 550 and rr_ms.max() < 1250
    assert last.mean() == pytest.approx(first.mean(), rel=0.02)
    assert last.std() == pytest.approx(first.std(), rel=0.1)


def test_lungs_cannot_be_fuller_than_full():
    assert np.array_equal(record(TRAINEE, lambda _: 50.0, 1), record(TRAINEE, lambda _: 1.0, 1))


@pytest.mark.parametrize(
    ("change", "named"), [({"reflex_gain": 1.2}, "1.2"), ({"resonance_per_min": -5}, "-5")]
)
def test_a_reflex_that_cannot_work_is_refused_with_the_bad_value(change, named):
    with pytest.raises(ValueError, match=named):
        Heart(replace(TRAINEE, **change))
