"""Each group of measures under its keys, with the reason for whatever it lacks."""

from dataclasses import asdict

import numpy as np

from ..live.smoothing import PAPER_SMOOTHING
from . import nonlinear
from .baevsky import Baevsky
from .components import FLAT_MS, decompose, frequency_hz, roundest_lag
from .options import AnalysisOptions
from .scored import ScoredSeries
from .spectrum import BANDS_HZ, NEEDS_MS, spectrum
from .time_domain import five_minute_segments, time_domain, triangular_index
from .windows import MOST_BRIDGED

Notes = dict[str, str]
Values = dict[str, float | None]

HISTOGRAM_BEATS = 50  # about a minute; with fewer, the fullest bin is a matter of chance
PARTIAL = 0.75  # a spectrum of less of the time than this says so
TOO_FEW = "Too few normal intervals stand in a row."
TOO_FEW_FOR_HISTOGRAM = f"It needs at least {HISTOGRAM_BEATS} normal intervals."
ALL_ALIKE = "The intervals do not vary."


def _explain(group: str, values: Values, notes: Notes, otherwise: str, **reasons: str) -> Values:
    for key, value in values.items():
        if value is None:
            notes[f"{group}.{key}"] = reasons.get(key, otherwise)
    return values


def time_group(series: ScoredSeries, with_trend: ScoredSeries, notes: Notes) -> Values:
    """SDANN measures the trend, so it is never detrended."""
    normal_ms, segments = series.normal_ms, five_minute_segments(series)
    means_ms = [rr_ms.mean() for rr_ms in five_minute_segments(with_trend)]
    values = asdict(time_domain(series)) | {
        "sdann_ms": float(np.std(means_ms, ddof=1)) if len(means_ms) > 1 else None,
        "sdnn_index_ms": float(np.mean([s.std(ddof=1) for s in segments])) if len(segments) > 1 else None,
        "triangular_index": triangular_index(normal_ms) if len(normal_ms) >= HISTOGRAM_BEATS else None,
    }
    short = "It needs two five-minute segments, each at least half normal beats."
    reasons = {"sdann_ms": short, "sdnn_index_ms": short, "triangular_index": TOO_FEW_FOR_HISTOGRAM}
    return _explain("time", values, notes, TOO_FEW, **reasons)


def frequency_group(series: ScoredSeries, options: AnalysisOptions, notes: Notes) -> Values:
    found = spectrum(series, options)
    vlf, lf, hf = (found.power_ms2(band) if found else None for band in BANDS_HZ)
    values: Values = {
        "vlf_ms2": vlf,
        "lf_ms2": lf,
        "hf_ms2": hf,
        "total_ms2": None if vlf is None or lf is None or hf is None else vlf + lf + hf,
        "lf_hf": lf / hf if lf and hf else None,
        "lf_nu": 100 * lf / (lf + hf) if lf and hf else None,
        "hf_nu": 100 * hf / (lf + hf) if lf and hf else None,
        "peak_hz": found.peak_hz() if found else None,
        "covered_pct": min(100.0, 100 * found.covered_ms["hf"] / series.duration_ms) if found else 0.0,
    }
    keys = {"vlf": ("vlf_ms2", "total_ms2"), "lf": ("lf_ms2", "lf_hf", "lf_nu", "hf_nu")}
    reasons = {}
    for band, needs_ms in NEEDS_MS.items():
        share = found.covered_ms[band] / series.duration_ms if found else 0
        for key in keys.get(band, ("hf_ms2", "peak_hz")):
            if not share:
                reasons[key] = _why_no_band(series, needs_ms)
            elif share < PARTIAL:
                notes[f"frequency.{key}"] = f"From only {100 * share:.0f} % of the time; the rest is broken."
    if options.detrend and vlf is not None:
        notes |= {f"frequency.{key}": "Detrending removes most of the VLF band." for key in keys["vlf"]}
    return _explain("frequency", values, notes, "The spectrum has no peak." if hf else ALL_ALIKE, **reasons)


def _why_no_band(series: ScoredSeries, needs_ms: float) -> str:
    needs = f"It needs {needs_ms / 1000:.0f} s of beats"
    if series.duration_ms < needs_ms:
        return f"{needs}."
    return f"{needs} with no long gap and at most {100 * MOST_BRIDGED:.0f} % missing."


def nonlinear_group(series: ScoredSeries, notes: Notes) -> Values:
    sd1_ms, sd2_ms = nonlinear.poincare_ms(series) or (None, None)
    values: Values = {
        "sd1_ms": sd1_ms,
        "sd2_ms": sd2_ms,
        "dfa_alpha1": nonlinear.dfa_alpha1(series),
        "sample_entropy": nonlinear.sample_entropy(series),
    }
    if sd1_ms is not None and sd1_ms < FLAT_MS:
        return _explain("nonlinear", values, notes, ALL_ALIKE)
    box, patterns = nonlinear.BOX_BEATS[-1], nonlinear.ENTROPY_PATTERNS
    reasons = {
        "dfa_alpha1": f"It needs {nonlinear.DFA_BEATS} normal intervals, in unbroken rows of {box} or more.",
        "sample_entropy": f"It needs {patterns} patterns of three normal intervals, some of them alike.",
    }
    return _explain("nonlinear", values, notes, TOO_FEW, **reasons)


def baevsky_group(series: ScoredSeries, notes: Notes) -> Values:
    if series.normal.sum() < HISTOGRAM_BEATS:
        keys = "mode_s", "amo_pct", "range_s", "vrr", "stress_index", "vegetative_index"
        return _explain("baevsky", dict.fromkeys(keys), notes, TOO_FEW_FOR_HISTOGRAM)
    found, pnn50_pct = Baevsky.of(series.normal_ms), time_domain(series).pnn50_pct
    values = asdict(found) | {
        "vrr": found.vrr,
        "stress_index": found.stress_index,
        "vegetative_index": None if pnn50_pct is None else found.vegetative_index(pnn50_pct),
    }
    reason = ALL_ALIKE if found.mode_s else "Most intervals are too short to be heartbeats."
    return _explain("baevsky", values, notes, reason, vegetative_index=TOO_FEW)


def components_group(series: ScoredSeries, notes: Notes) -> dict[str, Values]:
    names = "slow", "middle", "fast"
    if series.normal.sum() < PAPER_SMOOTHING.slow_window:
        notes["components"] = f"It needs at least {PAPER_SMOOTHING.slow_window} normal intervals."
        return {name: {"span_ms": None, "frequency_hz": None} for name in names}
    components, mean_ms, found = decompose(series), float(series.normal_ms.mean()), {}
    for name in names:
        values = getattr(components, name)
        lag = roundest_lag(values)
        if lag is None:
            notes[f"components.{name}.frequency_hz"] = "The recording holds no whole wave of this component."
        found[name] = {"span_ms": float(np.ptp(values)), "frequency_hz": lag and frequency_hz(lag, mean_ms)}
    return found
