"""Finds the peak of a slide by fitting a resonator to the size of each breath's wave.

A resonator takes a few breaths to build up and to die away, so its largest wave comes after the slide has
passed its rate. The model is driven by the same breaths, pauses included, and so lags in the same way.
"""

from collections.abc import Sequence

import numpy as np

from ...recording import Floats
from .breaths import PacedBreath
from .result import Choice, Outcome, Point
from .waves import Wave

STEP_PER_MIN = 0.025
BEYOND_PER_MIN = 1.5  # resonances this far outside the slide are tried too, so that an edge shows as one
RING_S = np.geomspace(4, 40, 12)  # time constants, for half-widths of 2.4 down to 0.24 a minute
CLEAR_EVIDENCE = 12.0  # as chi-squared: what two more parameters gain by chance once in 400 times
LIKELY_EVIDENCE = 4.0  # as chi-squared: the rates within it form a 95 % interval
WIDEST_PER_MIN = 1.0  # of that interval: two steps of the stepped test
LEAST_RISE = 0.2  # of the peak, above the lowest fitted wave: less may be a change in the depth of breathing


def choose_on_slide(breaths: Sequence[PacedBreath], waves: Sequence[Wave]) -> Choice:
    """`breaths` are all that were paced; `waves` are those to be believed, in the same order."""
    rates = np.array([wave.breath.pattern.rate_per_min for wave in waves])
    sizes = np.array([abs(wave.phasor_bpm) for wave in waves])
    slowest, fastest = float(rates.min()), float(rates.max())
    steps = np.round(np.array([slowest - BEYOND_PER_MIN, fastest + BEYOND_PER_MIN]) / STEP_PER_MIN)
    tried = np.arange(*steps) * STEP_PER_MIN
    believed = {wave.breath for wave in waves}
    fits = _scaled(_responses(breaths, tried)[..., [breath in believed for breath in breaths]], sizes)
    errors = np.sum((fits - sizes) ** 2, axis=-1)
    best = np.unravel_index(np.argmin(errors), errors.shape)
    fit, rate = fits[best], float(tried[best[0]])

    noise = _noise_variance(sizes - fit)
    line = np.polyval(np.polyfit(rates, sizes, 1), rates)
    flat_error, line_error = np.sum((sizes - sizes.mean()) ** 2), np.sum((sizes - line) ** 2)
    if flat_error - errors[best] < CLEAR_EVIDENCE * noise or np.ptp(fit) < LEAST_RISE * fit.max():
        return Choice(Outcome.FLAT)
    if not slowest < rate < fastest or line_error - errors[best] < LIKELY_EVIDENCE * noise:
        if rate < (slowest + fastest) / 2:
            return Choice(Outcome.SLOW_EDGE, round(max(rate, slowest), 1))
        return Choice(Outcome.FAST_EDGE, round(min(rate, fastest), 1))
    if np.ptp(tried[errors.min(axis=1) <= errors[best] + LIKELY_EVIDENCE * noise]) > WIDEST_PER_MIN:
        return Choice(Outcome.FLAT)
    curve = tuple(Point(*pair, True) for pair in zip(rates.tolist(), fit.tolist(), strict=True))
    return Choice(Outcome.CLEAR, round(rate, 1), curve)


def _responses(breaths: Sequence[PacedBreath], tried_per_min: Floats) -> Floats:
    """The size of the wave in the middle of each breath, by resonance rate, time constant and breath."""
    state, sizes, now_ms = np.zeros((len(tried_per_min), len(RING_S)), complex), [], breaths[0].start_ms
    for breath in breaths:
        state *= np.exp(-(breath.start_ms - now_ms) / 1000 / RING_S)
        pole = 2j * np.pi * (tried_per_min[:, None] - breath.pattern.rate_per_min) / 60 - 1 / RING_S
        steady, half = -1 / (pole * RING_S), np.exp(pole * breath.pattern.period_s / 2)
        sizes.append(np.abs(steady + (state - steady) * half))
        state, now_ms = steady + (state - steady) * half**2, breath.end_ms
    return np.stack(sizes, axis=-1)


def _scaled(shapes: Floats, sizes: Floats) -> Floats:
    """Each shape fitted to the sizes by least squares, with a gain and a floor that are not negative."""
    means = shapes.mean(axis=-1, keepdims=True)
    centred = shapes - means
    gain = np.maximum(0, centred @ sizes / np.sum(centred**2, axis=-1))[..., None]
    floor = sizes.mean() - gain * means
    unfloored = (shapes @ sizes / np.sum(shapes**2, axis=-1))[..., None] * shapes
    return np.where(floor < 0, unfloored, floor + gain * shapes)


def _noise_variance(residuals: Floats) -> float:
    """Raised by as much as neighbouring breaths are alike, since they then tell less than their number."""
    power = float(residuals @ residuals)
    alike = float(np.clip(residuals[1:] @ residuals[:-1] / power, 0, 0.9))
    return power / (len(residuals) - 4) * (1 + alike) / (1 - alike)
