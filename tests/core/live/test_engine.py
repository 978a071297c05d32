"""The incremental engine against the plain definitions."""

import tracemalloc
from itertools import groupby, pairwise
from statistics import fmean

import pytest
from hypothesis import given
from hypothesis import strategies as st

from heartide.core import Beat, Engine, Feedback, Gap, Status
from heartide.core.live.smoothing import TRAIL_BEATS, Smoothing
from rigs.series import unbroken, wave

POSITIVE, NEGATIVE = Feedback.POSITIVE, Feedback.NEGATIVE
# Few distinct values, so that ties are common.
intervals = st.lists(st.integers(795, 803) | st.floats(400, 1500), max_size=200)


def run(beats, **options):
    engine = Engine(raw=True, **options)
    return engine, [engine.push(beat) for beat in beats]


def signs(rr_ms):
    return [(b > a) - (b < a) for a, b in pairwise(rr_ms)]


def plain_signals(rr_ms):
    return [POSITIVE if a == b != 0 else NEGATIVE for a, b in pairwise(signs(rr_ms))]


def plain_index(signals):
    return 100 * signals.count(POSITIVE) / len(signals) if signals else None


def plain_average(values, window):
    return [fmean(values[max(0, n - (window - 1) // 2) : n + window // 2 + 1]) for n in range(len(values))]


@pytest.mark.parametrize(
    ("rr_ms", "signal"),
    [
        ((800, 810, 820), POSITIVE),
        ((820, 810, 800), POSITIVE),
        ((800, 810, 800), NEGATIVE),
        ((810, 800, 810), NEGATIVE),
        ((800, 810, 810), NEGATIVE),
        ((810, 810, 800), NEGATIVE),
        ((810, 810, 810), NEGATIVE),
    ],
)
def test_the_fourth_beat_gives_the_first_signal(rr_ms, signal):
    _, readings = run(unbroken(rr_ms))
    assert [reading.beat.feedback for reading in readings] == [None, None, signal]


@given(intervals, st.integers(1, 40))
def test_signals_and_both_indices_follow_their_definitions(rr_ms, window):
    _, readings = run(unbroken(rr_ms), window=window)
    signals = plain_signals(rr_ms)
    assert [reading.beat.feedback for reading in readings[2:]] == signals
    for count, reading in enumerate(readings[2:], 1):
        assert reading.beat.ci == pytest.approx(plain_index(signals[:count][-window:]))
        assert reading.session_ci == pytest.approx(plain_index(signals[:count]))


@given(intervals)
def test_runs_follow_their_definition(rr_ms):
    engine, _ = run(unbroken(rr_ms))
    lengths = [min(15, len(list(steps))) for sign, steps in groupby(signs(rr_ms)) if sign]
    assert engine.runs == tuple(lengths.count(length) for length in range(1, 16))


def test_a_run_longer_than_fifteen_goes_in_the_last_bar():
    engine, _ = run(unbroken(range(800, 830)))
    assert engine.runs == (0,) * 14 + (1,)


@given(intervals, st.integers(1, 40), st.integers(1, 12))
def test_components_follow_their_definitions(rr_ms, slow_window, middle_window):
    engine, _ = run(unbroken(rr_ms), smoothing=Smoothing(slow_window, middle_window))
    slow = plain_average(rr_ms, slow_window)
    fast = [rr - average for rr, average in zip(rr_ms, slow, strict=True)]
    portraits = engine.portraits()
    for portrait, plain in (
        (portraits.slow, slow),
        (portraits.fast, fast),
        (portraits.middle, plain_average(fast, middle_window)),
    ):
        shown = plain[-TRAIL_BEATS:]
        assert portrait.values_ms == pytest.approx(shown, abs=1e-6)
        assert portrait.span_ms == pytest.approx(max(shown, default=0) - min(shown, default=0), abs=1e-6)


def test_only_the_newest_half_window_moves_as_beats_arrive():
    beats = unbroken(wave(seconds=90))
    before, after = run(beats[:70])[0].portraits(), run(beats)[0].portraits()
    assert (before.slow.provisional, before.fast.provisional, before.middle.provisional) == (15, 15, 18)
    assert after.slow.values_ms[:55] == before.slow.values_ms[:55]
    assert after.slow.values_ms[55] != before.slow.values_ms[55]
    assert after.middle.values_ms[:52] == before.middle.values_ms[:52]


def test_a_portrait_pairs_each_value_with_the_one_a_lag_later():
    middle = run(unbroken(wave(seconds=60)))[0].portraits().middle
    assert len(middle.points) == len(middle.values_ms) - 4
    assert middle.points[10] == (middle.values_ms[10], middle.values_ms[14])


@given(intervals)
def test_heart_rate_is_that_of_the_last_ten_intervals(rr_ms):
    _, readings = run(unbroken(rr_ms))
    for count, reading in enumerate(readings, 1):
        assert reading.heart_rate_bpm == pytest.approx(60_000 / fmean(rr_ms[:count][-10:]))


@given(st.floats(4, 12), st.floats(60, 300), st.floats(650, 950))
def test_swing_and_breathing_rate_are_those_of_a_clean_wave(per_min, swing_ms, mean_ms):
    last = run(unbroken(wave(swing_ms, 150, mean_ms, per_min)))[1][-1]
    swing_bpm = 60_000 / (mean_ms - swing_ms / 2) - 60_000 / (mean_ms + swing_ms / 2)
    assert last.breaths_per_min == pytest.approx(per_min, rel=0.06)
    # Beats seldom fall on the very crest.
    assert 0.8 * swing_bpm < last.swing_bpm <= 1.001 * swing_bpm


def test_swing_and_breathing_rate_go_when_the_waves_do():
    last = run(unbroken([*wave(seconds=60), *[1000] * 30]))[1][-1]
    assert (last.swing_bpm, last.breaths_per_min) == (None, None)


def test_breathing_rate_is_read_from_real_paced_breathing(public_data):
    for path in (public_data / "rr/paced").glob("*.txt"):
        _, readings = run(unbroken(path.read_text().split()))
        rates = sorted(reading.breaths_per_min for reading in readings if reading.breaths_per_min)
        assert rates[len(rates) // 2] == pytest.approx(float(path.stem), abs=0.35)


def test_a_perfect_wave_of_ten_beats_scores_eighty():
    assert run(unbroken([800, 820, 840, 860, 880, 900, 880, 860, 840, 820] * 5))[1][-1].beat.ci == 80


def test_the_index_is_provisional_for_twenty_seconds():
    _, readings = run(unbroken([1000] * 22))
    assert [reading.provisional for reading in readings] == [True] * 19 + [False] * 3


def test_no_signal_spans_a_gap():
    times = [(800, 800), (1610, 810), (2430, 820), (9000, 830), (9840, 840), (10_690, 850)]
    _, readings = run(Beat(*pair) for pair in times)
    assert [reading.beat.feedback for reading in readings] == [None, None, POSITIVE, None, None, POSITIVE]
    assert [reading.beat.gap for reading in readings if reading.beat.gap] == [Gap(2430, 8170)]


def test_an_announced_gap_is_not_found_again_in_the_times():
    engine, _ = run(unbroken([800, 810, 820]))
    engine.skip(Gap(2430, 7430))
    beat = engine.push(Beat(8260, 830)).beat
    assert (beat.gap, beat.feedback) == (None, None)


def test_the_index_is_withdrawn_not_frozen_when_under_half_the_beats_give_a_signal():
    engine = Engine()
    good = unbroken(wave(seconds=40))
    assert [engine.push(beat) for beat in good][-1].beat.ci == 80
    bad = [engine.push(Beat(good[-1].t_ms + 1000 * n, 1000, contact=False)).beat for n in range(1, 13)]
    assert {beat.status for beat in bad} == {Status.ARTIFACT}
    assert [beat.ci is None for beat in bad[-2:]] == [True, True]


def test_memory_does_not_grow_with_the_session():
    engine, beats = Engine(), unbroken(wave(seconds=12_000))
    parts, sizes = (beats[:2000], beats[2000:]), []
    tracemalloc.start()
    try:
        for part in parts:
            for beat in part:
                engine.push(beat)
            sizes.append(tracemalloc.get_traced_memory()[0])
    finally:
        tracemalloc.stop()
    assert sizes[1] - sizes[0] < len(parts[1])  # not even a byte a beat
