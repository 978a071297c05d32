"""The spectra of an ECG, and their 400-point shape (Zimina, Novopashin and Shmid 2018)."""

from dataclasses import dataclass

import numpy as np

from ..analysis.scored import ScoredSeries
from ..recording import Floats, Recording
from .cleaning import RATE_HZ, clean
from .harmonics import Harmonic, find_harmonics
from .shape_spectrum import HZ, MeanSpectrum
from .strips import strips

SHAPE_HZ: Floats = np.arange(1, 401) / 10
WINDOW_HZ, TOP_SHARE = 2.0, 0.3  # the paper's
BANDS_HZ = (1.0, 12.0), (14.0, 20.0)  # the two that the paper contrasts
FEWEST_INTERVALS, SHORTEST_S = 4, 4.0  # with less, neighbouring harmonics run into one another


@dataclass(frozen=True, eq=False)
class SpectralStudy:
    shape: Floats
    """At `SHAPE_HZ`, with a mean of 1."""
    cut_pct: float
    """The share of the ECG between its outer R peaks that was cut as defective."""
    hz: Floats
    raw: Floats
    drift_free: Floats
    cleaned: Floats
    """The three amplitude spectra are at `hz`, in `unit`."""
    harmonics: tuple[Harmonic, ...]
    base_hz: float
    """One over the median of the intervals kept."""
    unit: str = ""


def spectral_study(recording: Recording, series: ScoredSeries) -> SpectralStudy | None:
    """Over the time that the series covers. None without an ECG, or with too few clean beats."""
    raw, drift_free, cleaned = MeanSpectrum(), MeanSpectrum(), MeanSpectrum()
    rr_ms: list[Floats] = []
    total, kept, level, unit = 0, 0, 0.0, ""
    for strip in strips(recording, series):
        part = clean(strip)
        if not len(part.raw):
            continue
        joined = part.raw - part.raw[0] + level  # a step between two strips would pass for drift
        raw.push(joined)
        drift_free.push(part.drift_free)
        cleaned.push(part.cleaned)
        rr_ms.append(part.rr_ms)
        total, kept, level, unit = total + len(part.raw), kept + len(part.cleaned), joined[-1], strip.unit
    if sum(map(len, rr_ms)) < FEWEST_INTERVALS or kept < SHORTEST_S * RATE_HZ:
        return None
    amplitudes, base_hz = cleaned.amplitudes(), 1000 / float(np.median(np.concatenate(rr_ms)))
    return SpectralStudy(
        shape=spectrum_shape(HZ, amplitudes),
        cut_pct=100 * (1 - kept / total),
        hz=HZ,
        raw=raw.amplitudes(),
        drift_free=drift_free.amplitudes(),
        cleaned=amplitudes,
        harmonics=find_harmonics(HZ, amplitudes, base_hz, cleaned.bandwidth_hz),
        base_hz=base_hz,
        unit=unit,
    )


def spectrum_shape(hz: Floats, amplitudes: Floats) -> Floats:
    """The median of the top 30 % of the values in a 2 Hz window about each point, over the mean of these."""
    reach_hz = WINDOW_HZ / 2 + 1e-9
    starts, stops = np.searchsorted(hz, [SHAPE_HZ - reach_hz, SHAPE_HZ + reach_hz])
    windows = (np.sort(amplitudes[start:stop]) for start, stop in zip(starts, stops, strict=True))
    shape = np.array([np.median(each[-max(1, round(TOP_SHARE * len(each))) :]) for each in windows])
    return shape / shape.mean()


def shape_distance(one: Floats, other: Floats) -> float:
    return float(np.linalg.norm(one - other))
