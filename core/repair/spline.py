"""The spline of Buikis and Aldersons, "Time Registration and Life Science Data Registration" (2016)."""

import numpy as np

from ..recording import Floats
from .hole import Hole


def spline(hole: Hole) -> Floats:
    count = hole.usual_count
    left_ms, right_ms = hole.edges_ms
    if count == 1:
        return np.array([(left_ms + right_ms) / 2])
    slopes_ms = _slopes_ms(count, *hole.slopes_ms)
    from_left_ms = left_ms + np.cumsum(slopes_ms[:-2])
    from_right_ms = right_ms - np.cumsum(slopes_ms[:1:-1])[::-1]
    return (from_left_ms + from_right_ms) / 2


def _slopes_ms(count: int, first_ms: float, last_ms: float) -> Floats:
    """The paper's system (7) as printed, with the slopes at both ends given.

    Its knots are evenly spaced, so the spacing cancels: m[i-1] + 2 m[i] + m[i+1] = 0, in ms per beat.
    """
    system = np.eye(count, k=-1) + 2 * np.eye(count) + np.eye(count, k=1)
    known_ms = np.r_[-first_ms, np.zeros(count - 2), -last_ms]
    return np.r_[first_ms, np.linalg.solve(system, known_ms), last_ms]
