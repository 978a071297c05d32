"""The Poincaré plot's axes, detrended fluctuation and sample entropy. No pattern spans a break."""

import math

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..masks import Mask, true_stretches
from ..recording import Floats
from .components import FLAT_MS
from .scored import ScoredSeries

FEWEST_PAIRS = 3  # two points have no spread across their own line
DFA_BOXES = 4  # the fewest of the largest size
ENTROPY_TOLERANCE = 0.2  # of the standard deviation; the usual choice, with patterns of two intervals
ENTROPY_PATTERNS = 100  # Richman and Moorman found the estimate unsteady below this
ENTROPY_BLOCK = 1000  # comparing every pattern with every other is quadratic, so only within a block


def poincare_ms(series: ScoredSeries) -> tuple[float, float] | None:
    """SD1 and SD2: the spread across and along the diagonal."""
    rr_ms, adjacent = series.beats.rr_ms, series.adjacent
    first_ms, second_ms = rr_ms[:-1][adjacent], rr_ms[1:][adjacent]
    if len(first_ms) < FEWEST_PAIRS:
        return None
    across, along = (second_ms - first_ms).std(ddof=1), (second_ms + first_ms).std(ddof=1)
    return float(across) / math.sqrt(2), float(along) / math.sqrt(2)


def dfa_alpha(series: ScoredSeries, smallest: int, largest: int) -> float | None:
    """Return the slope of detrended fluctuation over boxes of these sizes, in beats.

    Boxes lie side by side from the start of each unbroken stretch that can hold the largest.
    """
    sizes = np.arange(smallest, largest + 1)
    starts, stops = true_stretches(series.adjacent).T
    lengths = stops - starts + 1
    starts, lengths = starts[lengths >= largest], lengths[lengths >= largest]
    if lengths.sum() < DFA_BOXES * largest:
        return None
    profile_ms, fluctuations_ms = np.nancumsum(series.beats.rr_ms - series.normal_ms.mean()), []
    for size in sizes.tolist():
        boxes = lengths // size
        within = np.arange(boxes.sum()) - np.repeat(np.cumsum(boxes) - boxes, boxes)
        firsts = np.repeat(starts, boxes) + size * within
        fluctuations_ms.append(_fluctuation_ms(sliding_window_view(profile_ms, size)[firsts]))
    if min(fluctuations_ms) < FLAT_MS:
        return None
    return float(np.polyfit(np.log(sizes), np.log(fluctuations_ms), 1)[0])


def _fluctuation_ms(boxes_ms: Floats) -> float:
    """What a straight line leaves of the running sum in each box, as a root mean square."""
    line = np.linspace(-1, 1, boxes_ms.shape[1])
    left_ms = boxes_ms - boxes_ms.mean(axis=1, keepdims=True)
    left_ms -= np.outer(np.einsum("ij,j", left_ms, line) / (line @ line), line)
    return math.sqrt(np.mean(left_ms**2))


def sample_entropy(series: ScoredSeries) -> float | None:
    """The mean over equal blocks of at most `ENTROPY_BLOCK` normal intervals, each with its own tolerance."""
    normal_ms, adjacent = series.normal_ms, series.adjacent
    if len(normal_ms) < ENTROPY_PATTERNS:
        return None
    starts_three = np.r_[adjacent[:-1] & adjacent[1:], False, False][series.normal]
    count = math.ceil(len(normal_ms) / ENTROPY_BLOCK)
    blocks = map(_block_entropy, np.array_split(normal_ms, count), np.array_split(starts_three, count))
    found = [entropy for entropy in blocks if entropy is not None]
    return float(np.mean(found)) if found else None


def _block_entropy(rr_ms: Floats, starts_three: Mask) -> float | None:
    usable = starts_three[:-2]
    patterns = int(usable.sum())
    if patterns < ENTROPY_PATTERNS or np.ptp(rr_ms) < FLAT_MS:
        return None
    close = _close(rr_ms, ENTROPY_TOLERANCE * rr_ms.std(ddof=1))
    two_alike = close[:-2, :-2] & close[1:-1, 1:-1] & usable & usable[:, None]
    # Every pattern matches itself, which does not count.
    twos, threes = (np.count_nonzero(alike) - patterns for alike in (two_alike, two_alike & close[2:, 2:]))
    return math.log(twos / threes) if threes else None


def _close(rr_ms: Floats, tolerance_ms: float) -> Mask:
    """Whether each interval lies within the tolerance of each other one.

    Their ranks are compared in their place, as small integers, which is several times as quick.
    """
    ranked_ms = np.sort(rr_ms)
    ranks = ranked_ms.searchsorted(rr_ms).astype(np.int16)[:, None]
    lowest = ranked_ms.searchsorted(rr_ms - tolerance_ms).astype(np.int16)
    beyond = ranked_ms.searchsorted(rr_ms + tolerance_ms, "right").astype(np.int16)
    return (ranks >= lowest) & (ranks < beyond)
