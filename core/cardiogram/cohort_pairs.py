"""Finds the pairs of vectors within a distance, without measuring most of the others.

Each short cut can only understate a distance, so it drops no true pair; float64 has the last word.
"""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from ..recording import Floats

ROUNDING = 1e-12  # of a squared length: lets equal vectors, and those just at the threshold, be joined
AXES = 30  # a shape is smoothed over 20 of its 400 points, so this many hold nearly all of a distance
SAMPLE = 4096  # rows from which the axes are found; any axes are correct, and good ones only quicker
TINY = 1e-30  # above what float32 loses by underflow

Places = NDArray[np.intp]


class NearPairs:
    def __init__(self, rows: Floats, threshold: float, block: int) -> None:
        self._rows, self._limit = rows, threshold * threshold
        self._centre = rows.mean(axis=0)  # small lengths keep distances from dot products exact
        sample = rows[:: len(rows) // SAMPLE + 1] - self._centre
        axes = np.linalg.svd(sample, full_matrices=False)[2][:AXES].T
        scale = float(np.ptp(rows, axis=0).max()) or 1.0  # into the range of float32
        self._scaled_limit = min(threshold / scale, rows.shape[1]) ** 2 + TINY
        self._full = np.empty(rows.shape, np.float32)
        self._shadow = np.empty((len(rows), axes.shape[1]), np.float32)
        for first in range(0, len(rows), block):
            part = (rows[first : first + block] - self._centre) / scale
            self._full[first : first + block], self._shadow[first : first + block] = part, part @ axes
        self._squares = np.einsum("ij,ij->i", self._full, self._full)
        # A sum of n float32 products errs by under n half-epsilons of the squared lengths; this is eight.
        self._slack = 4 * (rows.shape[1] + 8) * float(np.finfo(np.float32).eps)
        self._blocks = list(self._split(np.arange(len(rows)), block))

    def blocks(self) -> Iterator[tuple[Places, Places]]:
        """The pairs of blocks whose bounding boxes lie near enough, the nearest first."""
        lows = np.array([self._shadow[each].min(axis=0) for each in self._blocks], float)
        highs = np.array([self._shadow[each].max(axis=0) for each in self._blocks], float)
        reach = self._scaled_limit * (1 + self._slack) + self._slack * float(self._squares.max())
        for step in range(count := len(self._blocks)):
            gaps = np.maximum(lows[step:] - highs[: count - step], lows[: count - step] - highs[step:])
            for first in np.flatnonzero(np.sum(gaps.clip(0) ** 2, axis=1) <= reach):
                yield self._blocks[first], self._blocks[first + step]

    def between(self, one: Places, other: Places, labels: Places) -> tuple[Places, Places]:
        """Both ends of each near pair whose labels differ."""
        for vectors in self._shadow, self._full:
            if not len(one) or np.ptp(labels[np.r_[one, other]]) == 0:
                return one[:0], other[:0]
            maybe = self._maybe_near(vectors, one, other)
            some = maybe.any(axis=1)
            maybe = maybe[some] & (labels[one[some], None] != labels[other])
            one, other = one[some][maybe.any(axis=1)], other[maybe.any(axis=0)]
        left, right = self._rows[one] - self._centre, self._rows[other] - self._centre
        left_halves, right_halves = (np.sum(each**2, axis=1) * (1 - ROUNDING) / 2 for each in (left, right))
        near = left @ right.T - right_halves >= left_halves[:, None] - self._limit / 2
        starts, ends = np.nonzero(near & (labels[one, None] != labels[other]))
        return one[starts], other[ends]

    def _maybe_near(self, vectors: NDArray[np.float32], one: Places, other: Places) -> NDArray[np.bool_]:
        left, right = vectors[one], vectors[other]
        left_halves, right_halves = (
            (np.einsum("ij,ij->i", part, part) - self._slack * self._squares[places]) / 2
            for part, places in ((left, one), (right, other))
        )
        left_halves -= self._scaled_limit * (1 + self._slack) / 2
        # As two more columns, the lengths cost no pass of their own over the products.
        left = np.column_stack([left, -left_halves, np.ones_like(left_halves)])
        right = np.column_stack([right, np.ones_like(right_halves), -right_halves])
        return left @ right.T >= 0

    def _split(self, places: Places, block: int) -> Iterator[Places]:
        """Halves along the widest axis, so that a block holds neighbours."""
        if len(places) <= block:
            yield places
            return
        shadow = self._shadow[places]
        for half in np.array_split(places[np.argsort(shadow[:, shadow.std(axis=0).argmax()])], 2):
            yield from self._split(half, block)
