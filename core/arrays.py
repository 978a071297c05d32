"""Heartide for scripts and notebooks: plain arrays or lists in, measures, beats and breaths out."""

from collections.abc import Iterator
from contextlib import suppress
from os import PathLike
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from .analysis import measures
from .analysis.options import DEFAULT_OPTIONS, AnalysisOptions
from .analysis.selection import EVERYTHING, Selection
from .breathing.tracker import breaths_of
from .errors import HeartideError
from .formats import AmbiguousFile, ReadOptions, read_recording
from .formats.intervals import POSSIBLE_MS, USUAL_MS, typical
from .formats.sampled.detection import detected
from .formats.sampled.leads import Lead
from .formats.sampled.rates import POSSIBLE_HZ
from .formats.sampled.trace import Block, Trace, measured
from .recording import BeatSeries, Floats, Recording
from .samples import CARDIAC, LONGEST_PIECE, Samples, Signal
from .waveform.finder import HIGHEST_RATE_HZ, LOWEST_RATE_HZ


def hrv(
    rr_ms: ArrayLike,
    t_ms: ArrayLike | None = None,
    *,
    raw: bool = False,
    options: AnalysisOptions = DEFAULT_OPTIONS,
    age: int | None = None,
    sex: str | None = None,
) -> dict[str, Any]:
    """Return the measures of these intervals, as the dictionary that `heartide analyze --json` prints.

    NaN stands for an unknown interval. `t_ms` gives the time of the beat that ends each interval, and so
    shows gaps; without it the intervals follow one another unbroken. `age` and `sex` give the
    percentiles under `norms`.
    """
    return measures.analyze(_recording(rr_ms, t_ms), raw, options, age=age, sex=sex)


def analyze(
    recording: Recording | str | PathLike[str] | ArrayLike,
    raw: bool = False,
    options: AnalysisOptions = DEFAULT_OPTIONS,
    selection: Selection = EVERYTHING,
    *,
    age: int | None = None,
    sex: str | None = None,
) -> dict[str, Any]:
    """Return the measures of a recording, of the file at a path, or of intervals in ms."""
    if isinstance(recording, str | PathLike):
        recording = read_recording(recording)
    elif not isinstance(recording, Recording):
        recording = _recording(recording)
    return measures.analyze(recording, raw, options, selection, age=age, sex=sex)


def detect_beats(signal: ArrayLike, rate_hz: float, kind: Literal["ecg", "ppg"] | None = None) -> Floats:
    """Return the times of the heartbeats in an ECG or pulse wave, in ms from its first sample.

    Its unit and polarity do not matter, and NaN stands for a lost sample. Which of the two it is, is
    recognised unless `kind` says so.
    """
    values = _numbers(signal, "signal")
    if kind not in (None, *CARDIAC):
        raise HeartideError(f'`kind` cannot be {kind!r}; give "ecg" or "ppg", or leave it out.')
    lowest_hz = LOWEST_RATE_HZ[Signal(kind or Signal.PPG)]
    if not lowest_hz <= rate_hz <= HIGHEST_RATE_HZ:
        raise HeartideError(
            f"`rate_hz` cannot be {rate_hz!r}; "
            f"give the samples a second, from {lowest_hz} to {HIGHEST_RATE_HZ}."
        )

    def blocks(_: Lead) -> Iterator[Block]:
        for start in range(0, len(values), LONGEST_PIECE):
            yield Block(1000 * start / rate_hz, rate_hz, values[start : start + LONGEST_PIECE], 0.0)

    lead = Lead(1)
    try:
        return detected(Trace("`signal`", "", lead, [lead], blocks), ReadOptions(signal=kind)).beats.t_ms
    except AmbiguousFile:
        raise HeartideError(
            '`signal` is not clearly an ECG or a pulse wave; say which with kind="ecg" or kind="ppg".'
        ) from None


def detect_breaths(signal: ArrayLike, rate_hz: float) -> Floats:
    """Return the times at which the in-breaths end, in ms from the first sample.

    `signal` is a respiration trace that rises on the in-breath, or three columns of chest acceleration.
    Its unit does not matter, and NaN stands for a lost sample. A signal without breaths gives no times.
    """
    if not POSSIBLE_HZ[0] <= rate_hz <= POSSIBLE_HZ[1]:
        raise HeartideError(f"`rate_hz` cannot be {rate_hz!r}; give the samples a second, 1 or more.")
    kind, columns = Signal.RESPIRATION, [signal]
    with suppress(TypeError, ValueError):  # `_numbers` says what is wrong
        table = np.asarray(signal, float)
        if table.ndim == 2 and min(table.shape) == 3:
            kind, columns = Signal.MOTION, list(table.T if table.shape[1] == 3 else table)
    channels = [
        [Samples(kind, 0.0, rate_hz, measured(_numbers(column, "signal")).astype(np.float32))]
        for column in columns
    ]
    breaths = breaths_of(Recording(BeatSeries.of([]), "", other_channels=channels))
    return np.array([breath.t_ms for breath in breaths], float)


def _recording(rr_ms: ArrayLike, t_ms: ArrayLike | None = None) -> Recording:
    intervals = _numbers(rr_ms, "rr_ms")
    if len(impossible := np.flatnonzero((intervals < POSSIBLE_MS[0]) | (intervals > POSSIBLE_MS[1]))):
        raise HeartideError(
            f"`rr_ms[{impossible[0]}]` is {intervals[impossible[0]]:g}, which is no interval; "
            "put NaN where one is unknown."
        )
    if not USUAL_MS[0] <= (middle := typical(intervals)) <= USUAL_MS[1]:
        raise HeartideError(
            f"`rr_ms` holds values near {middle:.4g}, which are not a heart's intervals in ms; "
            "multiply seconds by 1000, and take `numpy.diff` of beat times."
        )
    times = None if t_ms is None else _numbers(t_ms, "t_ms")
    if times is not None and not (
        len(times) == len(intervals) and np.isfinite(times).all() and (np.diff(times) > 0).all()
    ):
        raise HeartideError("`t_ms` does not fit `rr_ms`; give one rising time, in ms, for each interval.")
    return Recording(BeatSeries.of(intervals, times), "")


def _numbers(values: ArrayLike, name: str) -> Floats:
    """Return the values as a flat array of floats. A single row or column is taken too."""
    try:
        numbers = np.asarray(values, float)
    except (TypeError, ValueError):
        raise HeartideError(f"`{name}` is not a sequence of numbers; give a list or an array.") from None
    if not numbers.ndim or not numbers.size or numbers.size != max(numbers.shape):
        raise HeartideError(f"`{name}` has the shape {numbers.shape}; give one column of numbers.")
    return numbers.ravel()
