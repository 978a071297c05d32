"""The time-domain measures. No difference spans a gap or an artifact."""

from dataclasses import dataclass

import numpy as np

from .scored import ScoredSeries

NN50_MS = 50.0
TIE_MS = 1e-6  # a difference of exactly 50 ms must not count through floating-point noise


@dataclass(frozen=True, slots=True)
class TimeDomain:
    """None where there are too few normal intervals."""

    mean_rr_ms: float | None
    mean_rate_bpm: float | None
    sdnn_ms: float | None
    rmssd_ms: float | None
    pnn50_pct: float | None


def time_domain(series: ScoredSeries) -> TimeDomain:
    normal_ms, differences_ms = series.normal_ms, series.differences_ms
    mean_ms = float(normal_ms.mean()) if len(normal_ms) else None
    return TimeDomain(
        mean_ms,
        mean_ms and 60_000 / mean_ms,
        float(normal_ms.std(ddof=1)) if len(normal_ms) > 1 else None,
        float(np.sqrt(np.mean(differences_ms**2))) if len(differences_ms) else None,
        float(100 * np.mean(np.abs(differences_ms) > NN50_MS + TIE_MS)) if len(differences_ms) else None,
    )
