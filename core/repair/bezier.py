"""A cubic Bézier curve that leaves and meets the neighbours in their own direction."""

import numpy as np

from ..recording import Floats
from .hole import Hole

HANDLE_BEATS = 1.0  # a slope lasts only part of a breath; longer handles overshoot in long holes


def bezier(hole: Hole) -> Floats:
    count = hole.usual_count
    (left_ms, right_ms), (left_slope_ms, right_slope_ms) = hole.edges_ms, hole.slopes_ms
    reach = min((count + 1) / 3, HANDLE_BEATS)
    controls_ms = [left_ms, left_ms + reach * left_slope_ms, right_ms - reach * right_slope_ms, right_ms]
    along = np.arange(1, count + 1) / (count + 1)
    rest = 1 - along
    weights = np.stack([rest**3, 3 * rest**2 * along, 3 * rest * along**2, along**3], axis=1)
    curve_ms = weights @ controls_ms
    # Raising both inner control points meets the sum and leaves the ends where they are.
    bulge = weights[:, 1] + weights[:, 2]
    return curve_ms + bulge * (hole.length_ms - curve_ms.sum()) / bulge.sum()
