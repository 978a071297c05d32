"""Beats from pieces of a waveform, whether they come from a board or from a file."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..beat_series import BEATS_AT_A_TIME, BeatSeries
from ..channels import Channel
from ..errors import HeartideError
from ..live.beat import Beat
from ..messages import message
from ..samples import Samples, Signal
from .faults import Fault
from .segment import BRIDGED_MS, Detector, SegmentDetector

LOWEST_RATE_HZ = {Signal.ECG: 100, Signal.PPG: 25}
HIGHEST_RATE_HZ = 50_000  # a sound card's; anything faster is a slip in the units of time
RATE_TOLERANCE = 0.1  # a board's true rate strays from its nominal one; a larger change needs new filters
RELEARN_MS = 2000.0  # after a longer break the sensor may sit differently, so the detector starts afresh


class BeatFinder:
    """Finds the same beats however the waveform is cut into pieces."""

    def __init__(self, signal: Signal) -> None:
        self._signal = signal
        self._stretch: SegmentDetector | None = None
        self._troubled_ms: dict[Fault, float] = {}
        self._off_ms = 0.0  # how long a lead has now been off

    @property
    def trouble(self) -> Fault | None:
        """Why no beats are coming now."""
        if self._off_ms > BRIDGED_MS:
            return Fault.LEADS_OFF
        return self._stretch.trouble if self._stretch else None

    @property
    def troubled_ms(self) -> Mapping[Fault, float]:
        """How long each trouble has kept beats away so far."""
        totals = dict(self._troubled_ms)
        for trouble, ms in self._stretch.troubled_ms.items() if self._stretch else ():
            totals[trouble] = totals.get(trouble, 0) + ms
        return totals

    def push(self, samples: Samples) -> list[Beat]:
        """The beats that these samples settle. One that follows lost time has no interval."""
        self._check(samples.rate_hz)
        values, step_ms = samples.values.astype(np.float64), 1000 / samples.rate_hz
        if not len(values):
            return []
        measured, beats = np.isfinite(values), []
        if np.count_nonzero(measured) == len(values):
            return self._take(values, samples.start_ms, samples.rate_hz)
        edges = np.flatnonzero(measured[1:] != measured[:-1]) + 1
        for start, stop in pairwise([0, *edges.tolist(), len(values)]):
            if measured[start]:
                beats += self._take(values[start:stop], samples.start_ms + start * step_ms, samples.rate_hz)
            else:
                beats += self._lose((stop - start) * step_ms)
        return beats

    def flush(self) -> list[Beat]:
        """The beats still held back, when the waveform or a connection ends. More may be pushed after."""
        if not self._stretch:
            return []
        beats = self._stretch.close()
        self._troubled_ms, self._stretch = dict(self.troubled_ms), None
        return beats

    def _take(self, values: NDArray[np.float64], start_ms: float, rate_hz: float) -> list[Beat]:
        self._off_ms, beats = 0.0, []
        if self._stretch and not (
            -max(BRIDGED_MS, 1000 / rate_hz) <= start_ms - self._stretch.end_ms <= RELEARN_MS
            and math.isclose(rate_hz, self._stretch.rate_hz, rel_tol=RATE_TOLERANCE)
        ):
            beats = self.flush()
        self._stretch = self._stretch or SegmentDetector(lambda: self._detector(rate_hz), rate_hz, start_ms)
        return beats + self._stretch.push(values, start_ms, rate_hz)

    def _lose(self, length_ms: float) -> list[Beat]:
        self._off_ms += length_ms
        self._troubled_ms[Fault.LEADS_OFF] = self._troubled_ms.get(Fault.LEADS_OFF, 0) + length_ms
        return self.flush() if self._off_ms > RELEARN_MS + BRIDGED_MS else []

    def _check(self, rate_hz: float) -> None:
        lowest_hz = LOWEST_RATE_HZ[self._signal]
        if not rate_hz >= lowest_hz * (1 - RATE_TOLERANCE):
            facts: dict[str, Any] = {"rate_hz": rate_hz, "signal": self._signal.name, "lowest_hz": lowest_hz}
            raise HeartideError(
                message(
                    "{rate_hz:.4g} samples a second are too few to time the beats of this {signal}; "
                    "record at {lowest_hz} Hz or more, or give the true rate with --rate.",
                    on_screen=message(
                        "{rate_hz:.4g} samples a second are too few to time the beats of this {signal}; "
                        "record at {lowest_hz} Hz or more.",
                        **facts,
                    ),
                    **facts,
                )
            )
        if rate_hz > HIGHEST_RATE_HZ:
            raise HeartideError(
                message(
                    "{rate_hz:.0f} samples a second cannot be right; give the true rate with --rate.",
                    on_screen=message(
                        "{rate_hz:.0f} samples a second cannot be right; "
                        "check the rate that the file or board gives.",
                        rate_hz=rate_hz,
                    ),
                    rate_hz=rate_hz,
                )
            )

    def _detector(self, rate_hz: float) -> Detector:
        # Imported late: the detectors need scipy.signal, which would delay the first frame.
        if self._signal is Signal.PPG:
            from .ppg.detector import PpgDetector

            return PpgDetector(rate_hz)
        from .ecg.detector import EcgDetector

        return EcgDetector(rate_hz)


def can_time(signal: Signal, rate_hz: float) -> bool:
    """Whether beats can be found in this kind of signal at this rate."""
    return signal.is_cardiac and LOWEST_RATE_HZ[signal] * (1 - RATE_TOLERANCE) <= rate_hz <= HIGHEST_RATE_HZ


def beats_in(pieces: Iterable[Samples], finder: BeatFinder) -> BeatSeries:
    """Return the beats of a whole waveform, of which one piece is in memory at a time."""
    parts, beats = [], []
    for piece in pieces:
        beats += finder.push(piece)
        if len(beats) >= BEATS_AT_A_TIME:
            parts.append(BeatSeries.from_beats(beats))
            beats = []
    parts.append(BeatSeries.from_beats(beats + finder.flush()))
    columns = zip(*((part.t_ms, part.rr_ms, part.arrival_ms, part.contact) for part in parts), strict=True)
    t_ms, rr_ms, arrival_ms, contact = map(np.concatenate, columns)
    return BeatSeries.of(rr_ms, t_ms, arrival_ms, contact)


def find_beats(channel: Channel, progress: Callable[[float], object] | None = None) -> BeatSeries:
    """Find the beats anew in a channel. `progress` is given the share done, and may raise to cancel."""
    if not channel.signal.is_cardiac:
        raise HeartideError(
            message("{channel} is not an ECG or a pulse wave; choose another lead.", channel=channel.name)
        )

    def pieces() -> Iterator[Samples]:
        for piece in channel:
            yield piece
            if progress and len(piece.values):
                start_ms, end_ms = channel.span_ms
                progress(min((piece.end_ms - start_ms) / (end_ms - start_ms), 1.0))

    beats = beats_in(pieces(), BeatFinder(channel.signal))
    if np.isnan(beats.rr_ms).all():
        raise HeartideError(message("{channel} shows no beats; choose another lead.", channel=channel.name))
    return beats
