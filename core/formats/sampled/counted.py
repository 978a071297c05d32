"""Samples timed by their count, where a packet counter shows which went missing."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from ...recording import Floats
from .trace import Block


def counted_blocks(
    batches: Iterable[tuple[Floats, NDArray[np.int64], float]], rate_hz: float
) -> Iterator[Block]:
    """From batches of values, how many were lost before each, and the share of the file read."""
    count = 0
    for values, lost, share in batches:
        edges = sorted({0, *np.flatnonzero(lost).tolist(), len(values)})
        for start, stop in pairwise(edges):
            count += int(lost[start])
            yield Block(1000 * count / rate_hz, rate_hz, values[start:stop], share)
            count += stop - start
