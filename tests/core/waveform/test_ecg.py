import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from heartide.core.samples import Signal
from heartide.core.waveform.ecg.candidates import AHEAD_S, ENVELOPE_DELAY_S, Candidates
from heartide.core.waveform.ecg.detector import EcgDetector
from rigs.waveforms import WAVES, breathing_rr, render

RR_MS = breathing_rr(40)
WIDE = [(0, 28, 30, -1.4), (260, 70, 60, 0.5)]  # a ventricular beat


def detect(values, rate_hz=250):
    detector = EcgDetector(rate_hz)
    return np.array(detector.push(values) + detector.flush()) * 1000 / rate_hz


def assert_found(found_ms, true_ms, within_ms=10):
    assert found_ms == pytest.approx(true_ms, abs=within_ms)


def interval_error_ms(found_ms, true_ms):
    return np.abs(np.diff(found_ms - true_ms)).mean()


@pytest.mark.parametrize("rate_hz", [100, 125, 130, 250, 360, 512, 1000])
def test_every_beat_is_timed_between_samples(rate_hz):
    values, true_ms = render(RR_MS, rate_hz)
    found_ms = detect(values, rate_hz)
    assert_found(found_ms, true_ms, within_ms=5)
    assert interval_error_ms(found_ms, true_ms) < 0.4


@pytest.mark.parametrize(("gain", "offset"), [(1e-6, 0), (-400, 512), (3e4, 8e6), (-1e-3, -2)])
def test_gain_offset_and_polarity_need_no_setting(gain, offset):
    usual_ms = detect(render(RR_MS, 250)[0])
    assert_found(detect(render(RR_MS, 250, gain=gain, offset=offset)[0]), usual_ms, within_ms=0.05)


@pytest.mark.parametrize("rate_hz", [100, 130, 250, 1000])
@pytest.mark.parametrize("hum_hz", [50, 59.8])
def test_hum_and_wander_as_large_as_the_beats_are_tolerated(rate_hz, hum_hz):
    values, true_ms = render(RR_MS, rate_hz, hum=0.5, hum_hz=hum_hz, wander=2)
    found_ms = detect(values, rate_hz)
    assert_found(found_ms, true_ms)
    assert interval_error_ms(found_ms, true_ms) < 1


@pytest.mark.parametrize("mean_ms", [300, 450, 1200, 2000])
def test_rates_from_30_to_200_a_minute(mean_ms):
    waves = [
        (crest * min(1, mean_ms / 600) if abs(crest) > 99 else crest, *rest)
        for crest, *rest in WAVES[Signal.ECG]
    ]
    values, true_ms = render(breathing_rr(30, mean_ms, mean_ms / 20), 250, waves=waves)
    assert_found(detect(values), true_ms)


def test_a_wholly_irregular_rhythm_loses_no_beat():
    values, true_ms = render(np.random.default_rng(1).uniform(380, 1300, 80), 250, noise=0.02)
    assert_found(detect(values), true_ms)


def test_wide_early_beats_of_the_other_polarity_are_beats():
    normal, normal_ms = render([1600] * 20, 250)
    wide, wide_ms = render([1600] * 20, 250, waves=WIDE, offset=0)
    values = normal + np.roll(wide, 130)
    assert_found(detect(values), np.sort(np.r_[normal_ms, wide_ms + 520]), within_ms=20)


def test_a_t_wave_taller_than_r_is_no_beat():
    values, true_ms = render(RR_MS, 250, waves=[*WAVES[Signal.ECG][:4], (260, 50, 36, 1.3)])
    assert_found(detect(values), true_ms)


@pytest.mark.parametrize(
    ("rate_hz", "mean_ms", "delay_ms", "width_ms", "height"),
    [
        (250, 860, 250, 34, 2.2),
        (130, 600, 190, 28, 3),
        (500, 1200, 400, 34, 4),
        (250, 860, 320, 22, -2.2),
        (100, 1000, 280, 45, -3.5),
    ],
)
@pytest.mark.parametrize("begins_before_a_t_wave", [False, True])
def test_a_towering_t_wave_is_no_beat(rate_hz, mean_ms, delay_ms, width_ms, height, begins_before_a_t_wave):
    waves = [*WAVES[Signal.ECG][:4], (delay_ms, width_ms, width_ms, height)]
    values, true_ms = render(breathing_rr(20, mean_ms, mean_ms / 25), rate_hz, waves=waves)
    cut = round((true_ms[0] + delay_ms / 2) * rate_hz / 1000) if begins_before_a_t_wave else 0
    true_ms -= 1000 * cut / rate_hz
    assert_found(detect(values[cut:], rate_hz), true_ms[true_ms > 0])


def test_a_t_wave_that_grows_to_tower_is_no_beat():
    values, true_ms = render(RR_MS, 250, waves=WAVES[Signal.ECG][:4])
    t_waves, _ = render(RR_MS, 250, waves=[(260, 30, 30, 3.5)], offset=0, noise=0, wander=0)
    assert_found(detect(values + np.linspace(0, 1, len(values)) * t_waves), true_ms)


def test_one_blunt_beat_where_a_t_wave_could_be_is_a_beat():
    values, true_ms = render(np.r_[RR_MS[:12], 1700, RR_MS[:8]], 250)
    early_ms = true_ms[12] + 420
    values += 900 * np.exp(-0.5 * ((4 * np.arange(len(values)) - early_ms) / 28) ** 2)
    assert_found(detect(values), np.sort(np.r_[true_ms, early_ms]))


def test_the_timed_wave_stays_the_same_when_r_and_s_take_turns_to_be_larger():
    r_waves, true_ms = render(RR_MS, 250, waves=[(0, 10, 10, 1)], offset=0, wander=0)
    s_waves, _ = render(RR_MS, 250, waves=[(40, 10, 10, -1)], offset=0, wander=0)
    breath = 1 + 0.3 * np.sin(np.arange(len(s_waves)) / 200)
    assert_found(detect(r_waves + breath * s_waves), true_ms)


@pytest.mark.parametrize("factor", [0.05, 0.3, 4, 20, -1])
def test_a_sudden_change_of_gain_costs_a_beat_at_most(factor):
    values, true_ms = render(RR_MS, 250, offset=0, wander=0)
    values[round((true_ms[15] + 550) / 4) :] *= factor
    found_ms = detect(values)
    apart_ms = np.abs(found_ms[:, None] - true_ms)
    assert (apart_ms.min(axis=0) > 40).sum() + (apart_ms.min(axis=1) > 40).sum() <= 1


def test_p_waves_in_a_pause_are_no_beats():
    p_waves, _ = render([900] * 30, 250, waves=WAVES[Signal.ECG][:1])
    rest, true_ms = render([900] * 12 + [5400] + [900] * 12, 250, waves=WAVES[Signal.ECG][1:], offset=0)
    assert_found(detect(p_waves + rest), true_ms)


def test_beats_are_found_in_heavy_noise():
    values, true_ms = render(RR_MS, 250, noise=0.12)
    until_the_next_is_due = values[:-100]
    assert_found(detect(until_the_next_is_due), true_ms, within_ms=20)


@pytest.mark.parametrize("rate_hz", [100, 1000])
def test_the_first_beats_come_late_and_the_rest_within_300_ms(rate_hz):
    values, true_ms = render(RR_MS[:15], rate_hz)
    detector, size, reported_ms = EcgDetector(rate_hz), rate_hz // 50, []
    for start in range(0, len(values), size):
        reported_ms += [1000 * (start + size) / rate_hz] * len(detector.push(values[start : start + size]))
    delays_ms = reported_ms - true_ms
    assert delays_ms[0] < 3000
    assert delays_ms[4:].max() < 300


def test_beats_close_to_either_end_are_kept():
    values, true_ms = render(RR_MS[:6], 250)
    assert_found(detect(values[220:-225]), true_ms - 880)


def test_it_is_unsure_only_while_it_hears_no_heart():
    detector, heart = EcgDetector(250), render(RR_MS[:12], 250)[0]
    noise = np.random.default_rng(0).normal(350, 5, 2500)
    states = []
    for values in heart[:250], heart[250:], noise, heart:
        detector.push(values)
        states.append(detector.unsure)
    assert states == [False, False, True, False]


@settings(max_examples=40)
@given(st.lists(st.tuples(st.floats(-1e30, 1e30, width=64), st.integers(0, 120)), max_size=60))
def test_any_finite_values_give_ordered_positions_within_the_signal(runs):
    values = np.repeat([value for value, _ in runs], [count for _, count in runs])
    found_ms = detect(values, 100)
    assert np.all(np.diff(found_ms) > 0)
    assert np.all((found_ms >= 0) & (found_ms < 10 * len(values)))


@pytest.mark.parametrize("rate_hz", [100, 250])
def test_samples_that_wait_to_be_filtered_delay_no_hump(rate_hz):
    values, _ = render(RR_MS[:8], rate_hz, noise=0.05)
    candidates = Candidates(rate_hz)
    delays_s = [
        at / rate_hz - hump.at_s for at in range(len(values)) for hump in candidates.push(values[at : at + 1])
    ]
    assert len(delays_s) == len(Candidates(rate_hz).push(values)) > 8
    assert delays_s == pytest.approx([ENVELOPE_DELAY_S + AHEAD_S + 1 / rate_hz] * len(delays_s))
