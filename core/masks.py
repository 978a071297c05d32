"""Arrays of yes and no, and the stretches in them."""

import numpy as np
from numpy.typing import NDArray

Mask = NDArray[np.bool_]


def true_stretches(mask: Mask) -> NDArray[np.intp]:
    """A row for each unbroken stretch of True: its first index, and the one after its last."""
    return np.flatnonzero(np.diff(mask, prepend=False, append=False)).reshape(-1, 2)
