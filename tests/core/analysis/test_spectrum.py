import json
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.interpolate import CubicSpline

from heartide.core.analysis.catalogue import MEASURES
from heartide.core.analysis.measures import measure
from heartide.core.analysis.options import SPECTRUM_METHODS, AnalysisOptions
from heartide.core.analysis.scored import score
from heartide.core.analysis.windows import natural_spline
from heartide.core.recording import BeatSeries
from rigs.series import wave

SINE_MS2 = 50**2 / 2  # the power of a wave that swings by 100 ms


def measured(rr_ms, kept=slice(None), raw=False, **options):
    beats = BeatSeries.of(np.array(rr_ms)[kept], np.cumsum(rr_ms)[kept])
    return measure(score(beats, raw), AnalysisOptions(**options))


@pytest.mark.parametrize("method", SPECTRUM_METHODS)
@pytest.mark.parametrize(("per_min", "band", "other"), [(5.5, "lf", "hf"), (15, "hf", "lf")])
def test_a_sine_has_its_power_in_its_band_and_its_rate_at_the_peak(method, per_min, band, other):
    found = measured(wave(100, 400, 700, per_min), spectrum=method)["frequency"]
    assert found[f"{band}_ms2"] == pytest.approx(SINE_MS2, rel=0.03)
    assert found[f"{other}_ms2"] < 0.02 * SINE_MS2
    assert found["peak_hz"] == pytest.approx(per_min / 60, abs=0.001)


def test_a_change_of_level_across_a_long_gap_adds_no_power():
    before = wave(100, 330, 700)
    rr_ms = [*before, 16_000, *wave(100, 330, 1100)]
    found = measured(rr_ms, np.arange(len(rr_ms)) != len(before), raw=True)["frequency"]
    assert found["vlf_ms2"] < 1
    assert found["lf_ms2"] == pytest.approx(SINE_MS2, rel=0.01)


def test_short_gaps_and_early_beats_are_bridged():
    rr_ms = np.array(wave(100, 300, 800))
    rr_ms[[60, 61, 250, 251]] += [-300, 300, -300, 300]
    found = measured(rr_ms, np.r_[:150, 162 : len(rr_ms)])
    assert (found["artifacts"], len(found["gaps"])) == (4, 1)
    assert found["frequency"]["lf_ms2"] == pytest.approx(SINE_MS2, rel=0.03)
    assert found["frequency"]["hf_ms2"] < 0.01 * SINE_MS2


@pytest.mark.parametrize(("seconds", "bands"), [(30, []), (60, ["hf"]), (120, ["lf", "hf"])])
def test_a_band_needs_a_recording_long_enough_for_it(seconds, bands):
    found = measured(wave(seconds=seconds))
    assert [band for band in ("vlf", "lf", "hf") if found["frequency"][f"{band}_ms2"] is not None] == bands
    assert found["notes"]["frequency.vlf_ms2"] == "It needs 240 s of beats."


def test_a_recording_full_of_short_gaps_has_no_spectrum_and_says_why():
    rr_ms = wave(seconds=900)
    found = measured(rr_ms, np.arange(len(rr_ms)) % 20 < 9)
    assert found["frequency"]["hf_ms2"] is None
    assert "missing" in found["notes"]["frequency.hf_ms2"]
    assert found["gaps_pct"] == pytest.approx(55, abs=1)
    assert "cover only 45 %" in found["notes"]["time"]


def test_a_spectrum_of_a_small_part_says_so():
    rr_ms = wave(seconds=600)
    found = measured(rr_ms, np.r_[:151, len(rr_ms) - 1])
    assert found["frequency"]["covered_pct"] == pytest.approx(25, abs=1)
    assert "only 25 %" in found["notes"]["frequency.lf_ms2"]


stretches = st.tuples(
    st.sampled_from([np.nan, 0.5, 200, 800, 1500, 40_000]),
    st.sampled_from([0, 0.05]),
    st.sampled_from([1, 2, 30, 150]),
    st.sampled_from([0, 60, 5000, 1e7]),
)


@settings(max_examples=80, deadline=None, derandomize=True)
@given(st.lists(stretches, max_size=5), st.booleans(), st.booleans(), st.sampled_from(SPECTRUM_METHODS))
def test_any_series_gives_finite_numbers_or_reasons(parts, raw, detrend, method):
    rng, rr_ms, gaps_ms = np.random.default_rng(0), [], []
    for mean_ms, spread, count, gap_ms in parts:
        rr_ms += list(mean_ms * rng.normal(1, spread, count))
        gaps_ms += [gap_ms, *[0] * (count - 1)]
    beats = BeatSeries.of(rr_ms, np.cumsum(np.nan_to_num(rr_ms, nan=900) + gaps_ms))
    found = measure(score(beats, raw), AnalysisOptions(detrend, method))
    assert json.loads(json.dumps(found, allow_nan=False)) == found
    for value, note in (each.read(found) for each in MEASURES):
        assert value is not None or note


@pytest.mark.parametrize("count", [2, 3, 400])
def test_the_resampling_spline_is_scipys_however_uneven_the_beats(count):
    rng = np.random.default_rng(count)
    t_ms, rr_ms = rng.choice([1.0, 250.0, 800.0, 15_000.0], count).cumsum(), rng.normal(800, 100, count)
    times_ms = np.r_[t_ms, rng.uniform(t_ms[0], t_ms[-1], 1000)]
    expected_ms = CubicSpline(t_ms, rr_ms, bc_type="natural")(times_ms)
    assert natural_spline(t_ms, rr_ms)(times_ms) == pytest.approx(expected_ms, rel=1e-9)


def test_the_default_analysis_of_intervals_does_not_import_scipy():
    code = (
        "import sys, heartide.core; heartide.core.hrv([800, 820, 840] * 200); print('scipy' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"
