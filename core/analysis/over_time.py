"""How the main measures move through a recording: sliding windows, a spectrogram and a table by the hour."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

import numpy as np

from ..cautions import Estimate
from ..errors import HeartideError
from ..masks import Mask
from ..messages import message
from ..recording import Floats
from .catalogue import BY_KEY, Measure
from .detrend import detrended
from .measures import central_index, measure
from .options import DEFAULT_OPTIONS, AnalysisOptions
from .scored import ScoredSeries
from .spectrum import Spectrum, frequencies_hz, refusal, spectrum
from .time_domain import time_domain

KEYS = "time.mean_rate_bpm", "central_index", "time.rmssd_ms", "frequency.lf_ms2", "frequency.hf_ms2"
# By the least length of recording, in s: the standard five minutes, then its least for LF and for HF.
WINDOWS_S = {1800: 300.0, 180: 120.0, 90: 60.0, 0: 20.0}
SHORTEST_WINDOW_S = 10.0
USUAL_WINDOWS = 300  # as many as a chart can show; a long recording has more, to overlap by half
MOST_WINDOWS = 6000  # ten days' worth; a clock that jumped may leave years between two beats
WINDOWS_AT_ONCE = 32  # cut from one part of the series, so that each cut need not search the whole
HOUR_MS = 3_600_000


@dataclass(frozen=True, eq=False)
class SlidingMeasure:
    """One measure in each window."""

    measure: Measure
    estimates: tuple[Estimate, ...]

    @property
    def values(self) -> Floats:
        """NaN where the window was refused."""
        return np.array([each.value for each in self.estimates], float)

    @property
    def cautioned(self) -> Mask:
        return np.array([bool(each.caution) for each in self.estimates], bool)


@dataclass(frozen=True, eq=False)
class OverTime:
    """Measures in evenly spaced windows, each what `measure` gives for `series.between(start, end)`."""

    window_ms: float
    step_ms: float
    starts_ms: Floats
    trends: dict[str, SlidingMeasure]
    """By the keys in `KEYS`."""
    hz: Floats
    density_ms2_hz: Floats
    """The spectrogram: a row for each window and a column for each of `hz`. NaN where a band was refused."""
    options: AnalysisOptions

    @property
    def ends_ms(self) -> Floats:
        return self.starts_ms + self.window_ms

    @property
    def middles_ms(self) -> Floats:
        return self.starts_ms + self.window_ms / 2


def usual_window_s(series: ScoredSeries) -> float:
    """Return the length of sliding window that suits a recording's length."""
    return next(s for least_s, s in WINDOWS_S.items() if max(0, series.beats.duration_ms) >= 1000 * least_s)


def over_time(
    series: ScoredSeries, options: AnalysisOptions = DEFAULT_OPTIONS, window_s: float | None = None
) -> OverTime:
    """Measure sliding windows from the series' start to its end. A series shorter than one is one window."""
    window_s = usual_window_s(series) if window_s is None else window_s
    if not window_s >= SHORTEST_WINDOW_S:
        raise HeartideError(
            message("A sliding window must last {seconds:.0f} s or more.", seconds=SHORTEST_WINDOW_S)
        )
    duration_ms = max(0.0, series.beats.duration_ms)
    window_ms = min(1000 * window_s, duration_ms)
    room_ms = duration_ms - window_ms
    steps = min(USUAL_WINDOWS, room_ms // 1000)
    steps = int(min(MOST_WINDOWS, max(steps, math.ceil(2 * room_ms / window_ms)))) if room_ms else 0
    starts_ms = series.beats.start_ms + np.linspace(0, room_ms, steps + 1 if len(series.beats) else 0)

    hz = frequencies_hz(options)
    hz = hz[hz <= options.hf_hz[1]]
    density, rows = np.full((len(starts_ms), len(hz)), np.nan), []
    for row, part in enumerate(_parts(series, starts_ms, window_ms)):
        found = spectrum(part, options)
        rows.append(_estimates(part, found, options))
        if found:
            density[row] = np.where(hz >= found.lowest_hz, found.density_ms2_hz[: len(hz)], np.nan)
    trends = {
        key: SlidingMeasure(BY_KEY[key], tuple(row[place] for row in rows)) for place, key in enumerate(KEYS)
    }
    return OverTime(
        window_ms, room_ms / steps if steps else window_ms, starts_ms, trends, hz, density, options
    )


def _parts(series: ScoredSeries, starts_ms: Floats, window_ms: float) -> Iterator[ScoredSeries]:
    for first in range(0, len(starts_ms), WINDOWS_AT_ONCE):
        batch_ms = starts_ms[first : first + WINDOWS_AT_ONCE].tolist()
        near = series.between(batch_ms[0], batch_ms[-1] + window_ms)
        yield from (near.between(start_ms, start_ms + window_ms) for start_ms in batch_ms)


def _estimates(part: ScoredSeries, found: Spectrum | None, options: AnalysisOptions) -> tuple[Estimate, ...]:
    """Return one window's measures, in the order of `KEYS`."""
    basis, time = (
        part.basis,
        time_domain(detrended(part, options.detrend_lambda) if options.detrend else part),
    )
    return (
        basis.level(time.mean_rate_bpm),
        central_index(part),
        basis.variability(time.rmssd_ms),
        *(found.power_ms2(band) if found else refusal(band, basis, options) for band in ("lf", "hf")),
    )


@dataclass(frozen=True, eq=False)
class Hour:
    """One hour of the clock, or the part of it that was recorded."""

    start_ms: float
    end_ms: float
    clock: datetime | None
    """The full hour at which it begins; None where the recording's start is unknown."""
    measures: dict[str, Any]
    """As from `measure`."""


def hourly(
    series: ScoredSeries, started: datetime | None, options: AnalysisOptions = DEFAULT_OPTIONS
) -> list[Hour]:
    """Measure each hour that holds a beat: by the clock or, without `started`, from time 0."""
    beats, hours = series.beats, []
    full_hour = started and started.replace(minute=0, second=0, microsecond=0)
    past_ms = (started - full_hour) / timedelta(milliseconds=1) if started and full_hour else 0.0
    ends_ms = beats.t_ms[~np.isnan(beats.rr_ms)]
    for number in np.unique(np.ceil((ends_ms + past_ms) / HOUR_MS) - 1).tolist():
        start_ms = number * HOUR_MS - past_ms
        measures = measure(series.between(start_ms, start_ms + HOUR_MS), options)
        span_ms = max(start_ms, beats.start_ms), min(start_ms + HOUR_MS, float(beats.t_ms[-1]))
        hours.append(Hour(*span_ms, full_hour and full_hour + timedelta(hours=number), measures))
    return hours
