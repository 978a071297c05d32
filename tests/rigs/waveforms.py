"""A made-up ECG or PPG whose beats fall at known times, between samples."""

import numpy as np

from heartide.core.samples import Samples, Signal

MARGIN_MS = 1000  # before the first beat and after the last
# Each wave's crest after the beat, the widths of its rise and of its fall (all in ms), and its height.
WAVES = {
    Signal.ECG: [
        (-160, 22, 20, 0.13),
        (-30, 7, 7, -0.1),
        (0, 11, 10, 1),
        (30, 8, 11, -0.22),
        (250, 55, 38, 0.28),
    ],
    Signal.PPG: [(55, 55, 110, 1), (330, 70, 150, 0.35)],
}


def render(
    rr_ms,
    rate_hz,
    signal=Signal.ECG,
    *,
    gain=400,
    offset=350,
    noise=0.004,
    hum=0,
    hum_hz=50,
    wander=0.1,
    seed=0,
    waves=None,
):
    """The values, and the times of the len(rr_ms) + 1 R peaks or steepest upstrokes.

    Noise, hum and wander are shares of a beat's height. The values fit 10 bits, but are not rounded.
    """
    beats_ms = MARGIN_MS + np.r_[0, np.cumsum(rr_ms)]
    t_ms = np.arange(0, beats_ms[-1] + MARGIN_MS, 1000 / rate_hz)
    trace = np.random.default_rng(seed).normal(0, noise, len(t_ms))
    trace += hum * np.sin(2 * np.pi * hum_hz * t_ms / 1000 + 1) + wander * np.sin(2 * np.pi * t_ms / 7300)
    for beat_ms in beats_ms:
        near = slice(*np.searchsorted(t_ms, [beat_ms - 400, beat_ms + 1000]))
        for crest_ms, rise_ms, fall_ms, height in waves or WAVES[Signal(signal)]:
            since_ms = t_ms[near] - beat_ms - crest_ms
            trace[near] += height * np.exp(-0.5 * (since_ms / np.where(since_ms < 0, rise_ms, fall_ms)) ** 2)
    return (offset + gain * trace).astype(np.float32), beats_ms


def breathing_rr(count, mean_ms=850, swing_ms=70, seed=0):
    """Intervals that rise and fall with slow breaths, no two alike."""
    jitter_ms = np.random.default_rng(seed).normal(0, swing_ms / 15, count)
    return mean_ms + swing_ms * np.sin(2 * np.pi * np.arange(count) / 11.3) + jitter_ms


def pieces(values, rate_hz, signal=Signal.ECG, size=None, start_ms=0.0):
    """The values as `Samples` of `size` values each, or as one."""
    values, size = np.asarray(values, np.float32), size or len(values)
    return [
        Samples(Signal(signal), start_ms + 1000 * at / rate_hz, rate_hz, values[at : at + size])
        for at in range(0, len(values), size)
    ]
