"""The parts of a recording that are whole enough for a spectrum, with their short holes bridged."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from ..live.beat import GAP_TOLERANCE_MS, LONG_GAP_MS
from ..masks import Mask
from ..recording import Floats
from ..repair.fill import fill
from ..repair.hole import CONTEXT_BEATS
from .detrend import trend_ms
from .options import AnalysisOptions
from .scored import ScoredSeries

RATE_HZ = 4.0
# The standard's least for LF and for HF, which are tried where no window of the set length is whole.
FALLBACKS_MS = (120_000.0, 60_000.0)
SHORTEST_MS = 50_000.0  # a one-minute stage, less the beats at its edges
MOST_BRIDGED = 0.2  # of a window's time; tests/benchmarks/analysis.py measures the error up to here
SPLINE_BEATS = 2.5  # an early beat and its pause; across more, the resampling spline would swing freely
FEWEST_BEATS = 20  # the shortest window at the lowest rate that the gate passes
SPLINE_SWEEPS = 53  # each at least halves the error, and a float has this many bits


@dataclass(frozen=True, eq=False)
class Window:
    start_ms: float
    end_ms: float
    weight_ms: float
    """The time that it stands for, with overlaps shared."""
    t_ms: Floats
    rr_ms: Floats
    """The measured beats only."""
    even_ms: Floats
    """Bridged, and resampled at `RATE_HZ`."""


def windows(series: ScoredSeries, options: AnalysisOptions) -> Iterator[Window]:
    """Yield the windows for a spectrum. None reaches across a long gap, or a long stretch of artifacts."""
    t_ms, rr_ms = series.beats.t_ms[series.normal], series.normal_ms
    steps_ms = np.diff(t_ms)
    broken = (steps_ms - rr_ms[1:] > LONG_GAP_MS) | (steps_ms <= 0) | (rr_ms[1:] > LONG_GAP_MS)
    starts = np.flatnonzero(broken) + 1
    for times_ms, intervals_ms in zip(np.split(t_ms, starts), np.split(rr_ms, starts), strict=True):
        if len(times_ms) >= FEWEST_BEATS and times_ms[-1] - times_ms[0] >= SHORTEST_MS:
            yield from _of_stretch(times_ms, intervals_ms, options)


def _of_stretch(t_ms: Floats, rr_ms: Floats, options: AnalysisOptions) -> Iterator[Window]:
    holes_ms = np.r_[0.0, np.diff(t_ms) - rr_ms[1:]]
    holes_ms[holes_ms <= GAP_TOLERANCE_MS] = 0
    spans = _whole_spans(t_ms, holes_ms, options)
    if not spans:
        return
    used = np.zeros(len(t_ms), bool)
    for rows in spans:
        used[rows] = True
    knots_ms, values_ms = _bridged(t_ms, rr_ms, holes_ms, used)
    if options.detrend:
        slow_ms = trend_ms(knots_ms, values_ms, options.detrend_lambda) - values_ms.mean()
        values_ms, rr_ms = values_ms - slow_ms, rr_ms - np.interp(t_ms, knots_ms, slow_ms)
    spline = natural_spline(knots_ms, values_ms)
    weight_ms = float(np.diff(t_ms)[used[1:] & used[:-1]].sum()) / len(spans)
    for rows in spans:
        start_ms, end_ms = float(t_ms[rows][0]), float(t_ms[rows][-1])
        even_ms = spline(np.arange(start_ms, end_ms, 1000 / RATE_HZ))
        yield Window(start_ms, end_ms, weight_ms, t_ms[rows], rr_ms[rows], even_ms)


def natural_spline(knots: Floats, values: Floats) -> Callable[[Floats], Floats]:
    """Return the natural cubic spline through these points, for times from the first knot to the last.

    It is SciPy's `CubicSpline`, whose import takes longer than all the spectra of a day.
    """
    steps = np.diff(knots)
    slopes = np.diff(values) / steps
    # The second derivatives are zero at both ends, and Jacobi's method solves for those between.
    diagonal = 2 * (steps[:-1] + steps[1:])
    left, right, bends = steps[:-1] / diagonal, steps[1:] / diagonal, 6 * np.diff(slopes) / diagonal
    second = np.zeros(len(knots))
    for _ in range(SPLINE_SWEEPS):
        second[1:-1] = bends - left * second[:-2] - right * second[2:]
    first, third = slopes - steps * (2 * second[:-1] + second[1:]) / 6, np.diff(second) / steps

    def spline(times: Floats) -> Floats:
        piece = knots[1:-1].searchsorted(times, "right")
        since = times - knots[piece]
        return values[piece] + since * (first[piece] + since * (second[piece] / 2 + since * third[piece] / 6))

    return spline


def _whole_spans(t_ms: Floats, holes_ms: Floats, options: AnalysisOptions) -> list[slice]:
    """The windows' rows, overlapping by half or more, at the longest length that gives any."""
    lost_ms, total_ms = np.cumsum(holes_ms), float(t_ms[-1] - t_ms[0])
    longest_ms = min(1000 * options.longest_window_s, total_ms)
    for length_ms in dict.fromkeys(
        np.minimum((longest_ms, 1000 * options.window_s, *FALLBACKS_MS), longest_ms)
    ):
        halves = 2 * (total_ms - length_ms) / length_ms
        if options.steps_by_half:  # what fills no further window is left out
            starts_ms = t_ms[0] + length_ms / 2 * np.arange(1 + math.floor(halves))
        else:
            starts_ms = t_ms[0] + np.linspace(0, total_ms - length_ms, 1 + math.ceil(halves))
        first = t_ms.searchsorted(starts_ms)
        last = t_ms.searchsorted(starts_ms + length_ms + GAP_TOLERANCE_MS) - 1
        spanned_ms = t_ms[last] - t_ms[first]
        whole = (lost_ms[last] - lost_ms[first] <= MOST_BRIDGED * spanned_ms) & (spanned_ms >= SHORTEST_MS)
        if whole.any():
            return [slice(low, high + 1) for low, high in zip(first[whole], last[whole], strict=True)]
    return []


def _bridged(t_ms: Floats, rr_ms: Floats, holes_ms: Floats, used: Mask) -> tuple[Floats, Floats]:
    """Return the times and intervals, with beats filled into holes too long to leave to the spline."""
    places, times_ms, values_ms = [], [], []
    for row in np.flatnonzero(used & (holes_ms > SPLINE_BEATS * rr_ms)).tolist():
        before_ms, after_ms = rr_ms[max(0, row - CONTEXT_BEATS) : row], rr_ms[row : row + CONTEXT_BEATS]
        filled_ms = fill(before_ms.tolist(), after_ms.tolist(), float(holes_ms[row]))
        places += [row] * len(filled_ms)
        times_ms += (t_ms[row - 1] + np.cumsum(filled_ms)).tolist()
        values_ms += filled_ms
    return np.insert(t_ms, places, times_ms), np.insert(rr_ms, places, values_ms)
