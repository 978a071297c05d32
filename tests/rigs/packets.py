"""A strap's packets as numbers, for testing the beat clock without Bluetooth."""

import math
import random
from dataclasses import dataclass
from itertools import accumulate


@dataclass(frozen=True)
class Sent:
    arrival_ms: float
    rr_ms: list[float]
    true_ms: list[float]


def breathing_heart(seed, seconds=120):
    rng = random.Random(seed)
    mean_ms, phase = rng.uniform(500, 1250), rng.uniform(0, 7)
    swing, rr_ms, now_ms = rng.uniform(0.02, 0.12), [], 0.0
    while now_ms < 1000 * seconds:
        rr_ms.append(mean_ms * (1 + swing * math.sin(phase + now_ms / 1600) + rng.gauss(0, 0.01)))
        now_ms += rr_ms[-1]
    return rr_ms


def packets(rr_ms, lost=(), delay_ms=lambda second: 0, slow_ppm=0):
    """One a second, in order, without those whose seconds are in `lost`."""
    times_ms = [t * (1 + slow_ppm / 1e6) for t in accumulate(rr_ms)]
    by_second = [[] for _ in range(math.ceil(times_ms[-1] / 1000) + 1)]
    for t_ms, rr in zip(times_ms, rr_ms, strict=True):
        by_second[math.ceil(t_ms / 1000)].append((rr, t_ms))
    sent, arrival_ms = [], 0.0
    for second, beats in enumerate(by_second):
        arrival_ms = max(arrival_ms + 0.5, 1000 * second + delay_ms(second))
        if second and second not in lost:
            sent.append(Sent(arrival_ms, [rr for rr, _ in beats], [t for _, t in beats]))
    return sent
