"""The power spectrum of the intervals, averaged over a recording's windows, and its bands."""

from dataclasses import dataclass

import numpy as np

from ..recording import Floats
from .components import FLAT_MS
from .estimators import ESTIMATORS, HZ, STEP_HZ
from .options import DEFAULT_OPTIONS, AnalysisOptions
from .scored import ScoredSeries
from .windows import SHORTEST_MS, windows

BANDS_HZ = {"vlf": (0.003, 0.04), "lf": (0.04, 0.15), "hf": (0.15, 0.4)}
# The standard asks for five minutes, two and one; these let such a recording lose a sixth or so at its edges.
NEEDS_MS = {"vlf": 240_000.0, "lf": 100_000.0, "hf": SHORTEST_MS}


@dataclass(frozen=True, eq=False)
class Spectrum:
    hz: Floats
    density_ms2_hz: Floats
    covered_ms: dict[str, float]
    """By band, the time that lay in windows long enough for it."""

    def power_ms2(self, band: str) -> float | None:
        """None where no window was long enough for the band."""
        if not self.covered_ms[band]:
            return None
        low_hz, high_hz = BANDS_HZ[band]
        inside_hz = np.diff(np.clip(np.r_[self.hz, self.hz[-1] + STEP_HZ] - STEP_HZ / 2, low_hz, high_hz))
        return float(inside_hz @ self.density_ms2_hz)

    def peak_hz(self, low_hz: float = BANDS_HZ["lf"][0], high_hz: float = BANDS_HZ["hf"][1]) -> float | None:
        """The highest summit in the range. A slope that only falls into the range is none."""
        density, hz = self.density_ms2_hz[1:-1], self.hz[1:-1]
        summit = (density > self.density_ms2_hz[:-2]) & (density >= self.density_ms2_hz[2:])
        summit &= (hz >= low_hz) & (hz <= high_hz)
        return float(hz[summit][density[summit].argmax()]) if summit.any() else None


def spectrum(series: ScoredSeries, options: AnalysisOptions = DEFAULT_OPTIONS) -> Spectrum | None:
    """None where no part is long and whole enough. Each band comes from the windows that can resolve it."""
    estimate = ESTIMATORS[options.spectrum]
    sums, covered_ms = {band: np.zeros(len(HZ)) for band in BANDS_HZ}, dict.fromkeys(BANDS_HZ, 0.0)
    for window in windows(series, options.detrend):
        density = estimate(window) if np.ptp(window.rr_ms) > FLAT_MS else np.zeros(len(HZ))
        for band, needs_ms in NEEDS_MS.items():
            if window.end_ms - window.start_ms >= needs_ms:
                sums[band] += window.weight_ms * density
                covered_ms[band] += window.weight_ms
    if not covered_ms["hf"]:
        return None
    density = sums["hf"] / covered_ms["hf"]
    for band in "lf", "vlf":
        if covered_ms[band]:
            density = np.where(BANDS_HZ[band][1] > HZ, sums[band] / covered_ms[band], density)
    return Spectrum(HZ, density, covered_ms)
