"""Baevsky's measures of the histogram of intervals."""

from dataclasses import dataclass

import numpy as np

from ..recording import Floats
from .time_domain import TIE_MS

BIN_MS = 50.0


@dataclass(frozen=True, slots=True)
class Baevsky:
    mode_s: float
    """The lower edge of the fullest bin; of two as full, the shorter."""
    amo_pct: float
    range_s: float

    @classmethod
    def of(cls, normal_ms: Floats) -> "Baevsky":
        bins, counts = np.unique((normal_ms + TIE_MS) // BIN_MS, return_counts=True)
        mode_ms, range_ms = float(bins[counts.argmax()]) * BIN_MS, float(np.ptp(normal_ms))
        return cls(mode_ms / 1000, 100 * int(counts.max()) / len(normal_ms), range_ms / 1000)

    @property
    def vrr(self) -> float | None:
        """None where the intervals are all alike."""
        return 1 / (self.mode_s * self.range_s) if self.mode_s and 1000 * self.range_s > TIE_MS else None

    @property
    def stress_index(self) -> float | None:
        return self.vrr and self.amo_pct * self.vrr / 2

    def vegetative_index(self, pnn50_pct: float) -> float:
        """The paper prints no formula; this one gives all seven of its values."""
        return (pnn50_pct + 100 - self.amo_pct) / 10
