"""Deciding whether a few seconds hold a pulse, which way up it is, and what it looks like."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from .ppg_slope import Slope
from .ppg_upstrokes import Upstroke, look_ahead, shapes, upstrokes

# The stretch that is judged: three beats of a heart at 30 a minute.
WINDOW_S = 6.0
# Hearts beat between 30 and 240 times a minute.
SHORTEST_S, LONGEST_S = 0.25, 2.0
# A dicrotic wave stays below this share of its pulse's steepness.
PULSE_SHARE = 0.6
# Whole cycles are compared over this span around the upstroke.
CYCLE_S = (-0.35, 0.45)
# Fisher's z of neighbouring cycles' correlation must pass NOISE_Z + CHANCE_Z / sqrt(pairs); an hour each of
# white, pink and brown noise does not.
NOISE_Z, CHANCE_Z = 0.75, 1.9
# A sine, such as aliased hum, leans neither way.
LEAST_LEAN = 0.15
# Earlier rises belong to the same run of pulses while they correlate with it this well.
EARLIER_LIKENESS = 0.8


@dataclass(frozen=True, eq=False)
class Pulse:
    """What was learned. `first` is the index of the earliest upstroke that fits it."""

    sign: int
    height: float
    interval_s: float
    shape: NDArray[np.float64]
    first: int


def lean(values: NDArray[np.float64], rate_hz: float) -> float:
    """Positive for the slope of an upright pulse, negative for one upside down.

    A pulse rises faster than it falls, and its crests are narrower than its troughs. Neither is enough
    alone: a PulseSensor's filter makes the fall the steeper, and stiff arteries make the crest broad.
    """
    wave = np.cumsum(values - values.mean())
    width = min(round(rate_hz), len(wave) // 2)
    sums = np.cumsum(wave)
    baseline = (sums[width:] - sums[:-width]) / width
    return _skew(values) + _skew(wave[(width + 1) // 2 :][: len(baseline)] - baseline)


def _skew(values: NDArray[np.float64]) -> float:
    centred = values - values.mean()
    squares = centred * centred
    return float((squares * centred).mean() / squares.mean() ** 1.5) if squares.any() else 0.0


def learn(slope: Slope, start: int, stop: int) -> Pulse | None:
    """The pulse in the last seconds before `stop`, traced back no further than `start`."""
    recent = max(start, stop - round(WINDOW_S * slope.rate_hz))
    if stop - recent < LONGEST_S * slope.rate_hz:
        return None
    leaning = lean(slope.between(recent, stop), slope.rate_hz)
    if abs(leaning) < LEAST_LEAN:
        return None
    sign = 1 if leaning > 0 else -1
    rises = upstrokes(slope, sign, start, stop - look_ahead(slope))
    pulses = _pulses([rise for rise in rises if rise.index >= recent], (stop - recent) / slope.rate_hz)
    edges_s = [recent / slope.rate_hz, *(pulse.time_s for pulse in pulses), stop / slope.rate_hz]
    if np.diff(edges_s).max() > LONGEST_S or not _repeats(slope, pulses, stop):
        return None
    height = float(np.median([pulse.height for pulse in pulses]))
    shape = shapes(np.mean([pulse.shape for pulse in pulses], axis=0, keepdims=True))[0]
    first = pulses[0]
    for rise in reversed(rises):
        alike = rise.shape @ shape > EARLIER_LIKENESS and 1 / 3 < rise.height / height < 3
        if (
            alike
            and 0 < first.time_s - rise.time_s < LONGEST_S
            and rise.height > PULSE_SHARE * min(height, first.height)
        ):
            first = rise
    return Pulse(sign, height, float(np.median(np.diff(edges_s[1:-1]))), shape, first.index)


def _pulses(rises: list[Upstroke], span_s: float) -> list[Upstroke]:
    """The rises that are not dwarfed by a neighbour or by the rest."""
    heights = np.array([rise.height for rise in rises])
    fewest = max(2, int(span_s / LONGEST_S))
    if len(rises) < fewest:
        return []
    times_s = np.array([rise.time_s for rise in rises])
    neighbours = np.abs(times_s - times_s[:, None]) < 0.3 * LONGEST_S
    rivals = np.maximum((neighbours * heights).max(axis=1), 0.7 * np.sort(heights)[-fewest])
    return [rise for rise, rival in zip(rises, rivals, strict=True) if rise.height > PULSE_SHARE * rival]


def _repeats(slope: Slope, pulses: list[Upstroke], stop: int) -> bool:
    """Whether neighbouring cycles are more alike than peaks of noise would be."""
    offsets = np.arange(round(CYCLE_S[0] * slope.rate_hz), round(CYCLE_S[1] * slope.rate_hz))
    whole = [pulse for pulse in pulses if pulse.index + offsets[-1] < stop]
    if len(whole) < 3:
        return False
    low = whole[0].index + offsets[0] - 1
    values = slope.between(low, stop)
    places = np.array([pulse.time_s for pulse in whole])[:, None] * slope.rate_hz + offsets - low
    cycles = shapes(np.interp(places, np.arange(len(values)), values))
    likeness = np.arctanh((cycles[1:] * cycles[:-1]).sum(axis=1).clip(-0.99, 0.99))
    return bool(likeness.mean() > NOISE_Z + CHANCE_Z / np.sqrt(len(likeness)))
