"""Made-up rhythms for tests."""

import math
from itertools import accumulate

from heartide.core import Beat


def unbroken(rr_ms):
    return [Beat(t_ms, float(rr)) for t_ms, rr in zip(accumulate(map(float, rr_ms)), rr_ms, strict=True)]


def wave(swing_ms=100, seconds=300, mean_ms=1000, per_min=6):
    """Intervals that follow a sine in time."""
    rr_ms, now_s = [], 0.0
    while now_s < seconds:
        rr_ms.append(round(mean_ms + swing_ms / 2 * math.sin(2 * math.pi * per_min / 60 * now_s + 0.3), 3))
        now_s += rr_ms[-1] / 1000
    return rr_ms


def write_intervals(path, rr_ms):
    path.write_text("".join(f"{rr}\n" for rr in rr_ms))
    return path
