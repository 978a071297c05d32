"""Every hump of the QRS envelope, measured so that it can be judged and timed without the samples."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .ecg_filters import EcgFilters, Floats

# Times in seconds from the top of a hump, which comes about ENVELOPE_DELAY_S after the R peak.
ENVELOPE_DELAY_S = 0.083
OUTLINE_DELAY_S = 0.018  # of the Bessel filter and the notches
AHEAD_S = 0.16  # how long a hump is watched before it is judged; most of a beat's delay
PEAK_REACH_S = 0.085  # half of a wide complex
SHAPE_S = np.arange(-0.17, 0.031, 0.005)  # a complex in the QRS band, with room to slide
BEFORE_S = np.arange(-0.3, -0.14, 0.03)
AFTER_S = np.linspace(0.05, AHEAD_S, 7)
BACKGROUND_S = np.arange(-2, 0.15, 0.045)
MEMORY_S = 2.2


class Candidate(NamedTuple):
    at_s: float
    height: float
    background: float
    """The envelope between beats, over the last two seconds."""
    before: float
    """The envelope's highest value just before, and (`after`) just after."""
    after: float
    crest_s: float
    crest: float
    """How far the highest point stands above the line on both sides, and (`trough`) the lowest below."""
    trough_s: float
    trough: float
    shape: Floats


class Candidates:
    def __init__(self, rate_hz: float) -> None:
        self._rate_hz = rate_hz
        self._filters = EcgFilters(rate_hz)
        self._memory = round(MEMORY_S * rate_hz)
        self._ahead = round(AHEAD_S * rate_hz) + 1
        self._rows = np.zeros((3, self._memory))
        self._first = -self._memory  # the sample number of the first column
        self._last_value = 0.0

    def push(self, values: Floats) -> list[Candidate]:
        self._last_value = values[-1]
        rows = np.concatenate([self._rows, self._filters.push(values)], axis=1)
        start, stop = self._rows.shape[1] - self._ahead, rows.shape[1] - self._ahead
        here, left, right = (rows[1, start + shift : stop + shift] for shift in (0, -1, 1))
        tops = start + np.flatnonzero((here > left) & (here >= right))
        found = self._measure(rows, tops) if len(tops) else []
        self._rows = rows[:, -self._memory - self._ahead :].copy()
        self._first += rows.shape[1] - self._rows.shape[1]
        return found

    def flush(self) -> list[Candidate]:
        end_s = (self._first + self._rows.shape[1]) / self._rate_hz
        found = self.push(np.full(2 * self._ahead, self._last_value))
        return [candidate for candidate in found if candidate.at_s < end_s - 0.02]

    def _measure(self, rows: Floats, tops: NDArray[np.intp]) -> list[Candidate]:
        band, envelope, outline = rows
        near = envelope[tops[:, None] + self._samples(np.array([-0.06, -0.03, 0.03, 0.06]))].max(axis=1)
        tops = tops[(envelope[tops] > near) & (tops + self._first > 0.09 * self._rate_hz)]
        column = tops[:, None]
        around = column + self._samples(BACKGROUND_S)
        # At the start there is no past, so what there is of the signal is used again and again.
        if self._first < 0:
            around = (around + self._first) % (column + self._first + self._ahead) - self._first
        quiet = len(BACKGROUND_S) // 3
        background = np.partition(envelope[around], quiet, axis=1)[:, quiet]
        before, after = (envelope[column + self._samples(s)].max(axis=1) for s in (BEFORE_S, AFTER_S))
        whole, part = np.divmod(SHAPE_S * self._rate_hz, 1)
        at = column + whole.astype(int)
        shapes = np.diff(band[at] * (1 - part) + band[at + 1] * part, axis=1)
        reach = round(PEAK_REACH_S * self._rate_hz)
        starts = tops - round((ENVELOPE_DELAY_S - OUTLINE_DELAY_S) * self._rate_hz) - reach
        windows = outline[starts[:, None] + np.arange(2 * reach + 1)]
        crest, trough = (self._peak(sign * windows, starts) for sign in (1, -1))
        at_s = (tops + self._first) / self._rate_hz - ENVELOPE_DELAY_S
        columns = at_s, envelope[tops], background, before, after, *crest, *trough
        return list(map(Candidate._make, zip(*(c.tolist() for c in columns), shapes, strict=True)))

    def _peak(self, windows: Floats, starts: NDArray[np.intp]) -> tuple[Floats, Floats]:
        """The time and prominence of each window's most prominent peak, from a parabola through its top."""
        left = np.minimum.accumulate(windows, axis=1)
        right = np.minimum.accumulate(windows[:, ::-1], axis=1)[:, ::-1]
        prominence = (windows - np.maximum(left, right))[:, 1:-1]
        row, top = np.arange(len(windows)), prominence.argmax(axis=1) + 1
        a, b, c = (windows[row, top + shift] for shift in (-1, 0, 1))
        bend = a - 2 * b + c
        shift = np.divide(a - c, 2 * bend, out=np.zeros(len(bend)), where=bend < 0).clip(-0.5, 0.5)
        return (starts + self._first + top + shift) / self._rate_hz - OUTLINE_DELAY_S, prominence[
            row, top - 1
        ]

    def _samples(self, seconds: Floats) -> NDArray[np.intp]:
        return np.rint(seconds * self._rate_hz).astype(np.intp)
