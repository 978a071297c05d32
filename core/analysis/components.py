"""The slow, middle and fast components of a whole recording, with their spans and frequencies."""

from dataclasses import dataclass

import numpy as np

from ..live.beat import LONG_GAP_MS
from ..live.smoothing import PAPER_SMOOTHING, Smoothing
from ..recording import Floats
from .scored import ScoredSeries

FLAT_MS = 1e-6  # what is left of a constant series after rounding in the sums


@dataclass(frozen=True, eq=False)
class Components:
    """One value for each normal interval."""

    slow: Floats
    middle: Floats
    fast: Floats


def centred_average(values: Floats, window: int) -> Floats:
    """A moving average bound to its window's middle, and cut short at both ends."""
    places = np.arange(len(values))
    low = np.maximum(0, places - (window - 1) // 2)
    high = np.minimum(len(values), places + window // 2 + 1)
    sums = np.r_[0.0, np.cumsum(values)]
    return (sums[high] - sums[low]) / (high - low)


def decompose(series: ScoredSeries, smoothing: Smoothing = PAPER_SMOOTHING) -> Components:
    """Return the slow, middle and fast components.

    As in the live engine, no average reaches across a long gap.
    """
    stretch = np.cumsum(series.gap_before_ms > LONG_GAP_MS)[series.normal]
    starts = np.flatnonzero(np.diff(stretch)) + 1

    def average(values: Floats, window: int) -> Floats:
        return np.concatenate([centred_average(part, window) for part in np.split(values, starts)])

    slow = average(series.normal_ms, smoothing.slow_window)
    fast = series.normal_ms - slow
    return Components(slow, average(fast, smoothing.middle_window), fast)


def roundest_lag(values: Floats) -> float | None:
    """The first zero of the autocorrelation, between beats. None if no whole period fits the series."""
    if not len(values) or np.ptp(values) < FLAT_MS:
        return None
    lags = len(values) // 4 + 1
    size = 1 << (len(values) + lags).bit_length()  # padded so that none of these lags wraps round
    power = np.abs(np.fft.rfft(values - values.mean(), size)) ** 2
    correlation = np.fft.irfft(power, size)[:lags]
    crossings = np.flatnonzero(correlation <= 0)
    if not len(crossings):
        return None
    before, after = correlation[crossings[0] - 1], correlation[crossings[0]]
    return float(crossings[0] - 1 + before / (before - after))


def frequency_hz(lag: float, mean_rr_ms: float) -> float:
    """A portrait is roundest when its lag is a quarter of the period."""
    return 1000 / (4 * lag * mean_rr_ms)
