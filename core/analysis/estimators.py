"""Three ways from one window of beats to its power density, in ms²/Hz at the frequencies `HZ`."""

from collections.abc import Callable, Mapping

import numpy as np

from ..recording import Floats
from .options import SpectrumMethod
from .windows import RATE_HZ, Window

POINTS = 4096  # zero-padding to steps just under 0.001 Hz
STEP_HZ = RATE_HZ / POINTS
HZ: Floats = STEP_HZ * np.arange(round(0.5 / STEP_HZ) + 1.0)
AR_ORDER = 64  # 16 s of memory: the usual order 16, had it been fitted to beats a second apart
AR_FLOOR = 1e-6  # white noise, as a share of the power: resampled beats have next to none above 0.5 Hz
AR_SUBSTEPS = 5  # a model's peak can be narrower than a step, so each step is the mean of this many


def _welch(window: Window) -> Floats:
    from scipy.signal import periodogram

    return periodogram(window.even_ms, RATE_HZ, "hann", POINTS)[1][: len(HZ)]


def _autoregression(window: Window) -> Floats:
    """Yule–Walker, which is always stable. A taper would split a pure wave's peak in two."""
    from scipy.linalg import solve_toeplitz

    even_ms = window.even_ms - window.even_ms.mean()
    covariance_ms2 = np.correlate(np.r_[even_ms, np.zeros(AR_ORDER)], even_ms) / len(even_ms)
    covariance_ms2[0] *= 1 + AR_FLOOR
    weights = solve_toeplitz(covariance_ms2[:-1], covariance_ms2[1:])
    noise_ms2 = covariance_ms2[0] - weights @ covariance_ms2[1:]
    gains = np.abs(np.fft.fft(np.r_[1, -weights], AR_SUBSTEPS * POINTS)) ** -2
    steps = np.roll(gains, AR_SUBSTEPS // 2).reshape(POINTS, AR_SUBSTEPS)[: len(HZ)]
    return 2 * noise_ms2 / RATE_HZ * steps.mean(axis=1)


def _lomb_scargle(window: Window) -> Floats:
    """On the measured beats, at their own times: nothing is resampled or bridged."""
    from scipy.signal import lombscargle

    mean_ms = window.rr_ms.mean()
    power = lombscargle((window.t_ms - window.start_ms) / 1000, window.rr_ms - mean_ms, 2 * np.pi * HZ[1:])
    # Above half the heart rate there is only the mirror image of what lies below.
    return np.where(500 / mean_ms >= HZ, np.r_[0.0, power] * 2 * mean_ms / 1000, 0.0)


ESTIMATORS: Mapping[SpectrumMethod, Callable[[Window], Floats]] = {
    "welch": _welch,
    "ar": _autoregression,
    "lomb": _lomb_scargle,
}
