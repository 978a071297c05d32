"""Tells a waveform from intervals. A hobby board's samples, near 500, pass for intervals by size alone.

The thresholds lie between the public ECGs and pulse waves and the public series of intervals.
"""

import numpy as np

from ..recording import Floats

FEWEST_SAMPLES = 200  # two pulses at 100 Hz
JUDGED_SAMPLES = 20_000
# Deep, slow breathing can be as smooth as a pulse wave, but its steps are even, like a sine's, whose
# kurtosis is 1.5. A pulse rises in a rush, and a QRS complex is a burst.
SMOOTH_CORRELATION, PULSE_KURTOSIS = 0.85, 3.5
BURST_KURTOSIS, BURST_RECURRENCE = 6.0, 0.25
BEAT_SAMPLES = (20, 1500)  # from a fast heart at 50 Hz to a slow one at 1000 Hz
# Among intervals of this size, recurring one-step spikes are early beats. Their steps correlate negatively.
RESTING_MS, WIDE_CORRELATION = (600, 1500), 0.3


def is_waveform(values: Floats) -> bool:
    samples = np.clip(values[np.isfinite(values)][:JUDGED_SAMPLES], -1e12, 1e12)
    if len(samples) < FEWEST_SAMPLES:
        return False
    if np.mean(samples < 0) > 0.2:
        return True
    steps = np.diff(samples) - np.diff(samples).mean()
    if steps.std() < 1e-9:
        return False
    steps /= steps.std()
    correlation, kurtosis = np.mean(steps[1:] * steps[:-1]), np.mean(steps**4)
    if correlation > SMOOTH_CORRELATION and kurtosis > PULSE_KURTOSIS:
        return True
    resting = any(RESTING_MS[0] <= np.median(samples) * ms <= RESTING_MS[1] for ms in (1, 1000))
    if kurtosis < BURST_KURTOSIS or (resting and correlation < WIDE_CORRELATION):
        return False
    return _recurrence(np.abs(steps)) > BURST_RECURRENCE


def _recurrence(sizes: Floats) -> float:
    """How far their autocorrelation climbs again, at the length of a heartbeat, after it has fallen."""
    sizes = np.minimum(sizes, np.quantile(sizes, 0.99))
    power = np.abs(np.fft.rfft(sizes - sizes.mean(), 2 * len(sizes))) ** 2
    correlation = np.fft.irfft(power)[: min(BEAT_SAMPLES[1], len(sizes) // 4)]
    climb = correlation - np.maximum(np.minimum.accumulate(correlation), 0)
    return float(climb[BEAT_SAMPLES[0] :].max() / correlation[0]) if correlation[0] > 1e-9 else 0.0
