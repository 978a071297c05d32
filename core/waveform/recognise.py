"""Telling an ECG from a PPG by a few seconds of samples."""

import numpy as np
from numpy.typing import ArrayLike

from ..samples import Signal
from .ppg import PpgDetector


def recognise(values: ArrayLike, rate_hz: float) -> Signal | None:
    """What the samples show, or None for hum, noise or a flat line."""
    from scipy import signal, stats

    samples = np.asarray(values, dtype=float)
    samples = samples[np.isfinite(samples)][: round(60 * rate_hz)]
    if len(samples) < 2 * rate_hz or not np.ptp(samples):
        return None
    bands = [
        signal.sosfiltfilt(signal.butter(3, band, "bandpass", fs=rate_hz, output="sos"), samples)
        for band in ((10, min(30, 0.45 * rate_hz)), (1, 8))
    ]
    if bands[0].std() > 0.15 * bands[1].std() and stats.kurtosis(bands[0]) > 2 and rate_hz > 30:
        return Signal.ECG
    detector = PpgDetector(rate_hz)
    return Signal.PPG if detector.push(samples) + detector.flush() else None
