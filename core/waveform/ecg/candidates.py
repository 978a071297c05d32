"""Filters an ECG, and measures each hump of its QRS envelope, to be judged without the samples."""

from collections import deque
from dataclasses import dataclass
from math import inf

import numpy as np
from numpy.typing import NDArray
from scipy.signal import bessel, butter, iirnotch, sosfilt, tf2sos

from ...recording import Floats

Indices = NDArray[np.intp]

MAINS_HZ = (50, 60)
NOTCH_WIDTH_HZ = 6  # wide, since a board's clock is inexact
QRS_BAND_HZ = (8, 28)  # above T waves and most electrode motion, yet a wide ventricular beat still shows
ENVELOPE_HZ = 5  # merges the lobes of one complex into one hump
OUTLINE_BAND_HZ = (0.5, 18)  # smooth enough for a parabola to fit a peak sampled at 100 Hz
# How long after an R peak each view has its top, measured on a narrow complex:
ENVELOPE_DELAY_S, OUTLINE_DELAY_S = 0.083, 0.018

# Times in seconds from the top of a hump:
AHEAD_S = 0.16  # how long it is watched before it is judged; with the envelope's delay, a beat's delay
FLANKS_S = np.array([-0.06, -0.03, 0.03, 0.06])  # a top lower than any of these is only a ripple
BEFORE_S = np.arange(-0.3, -0.14, 0.03)
AFTER_S = np.linspace(0.05, AHEAD_S, 7)
BACKGROUND_S = np.arange(-2, 0.15, 0.045)
RECENT = 18  # points of the background, or 0.8 s: two cycles of a fast heart
SHAPE_STEP_S = 0.005
SHAPE_S = np.arange(-0.17, 0.031, SHAPE_STEP_S)  # the complex in the QRS band, with room to slide

PEAK_REACH_S = 0.085  # half of a wide complex
CREST_AND_TROUGH = np.array([[1.0], [-1.0]])  # upside down, a trough is a crest
EDGE_S = 0.04  # nearer to an end of the signal, a complex is cut off, or is the filters' own jolt
MEMORY_S = 2.2  # a little more than is ever looked back
NOTHING = 1e-40  # below any 32-bit sample: the filters dying away on a flat line
TAIL = 0.6  # of its height: a hump's own tail keeps `after` from falling much lower
STEP = 1.5  # an outline that shifts by this many times its swing has jumped rather than beaten

# A T wave may stand taller than its complex, but is blunter. An R wave's sharpness is 2.2, that of a Gaussian
# of 22 ms 1.55, and of one of 34 ms 1.15. The limits lie under nearly all the early beats of MIT-BIH.
T_FIRST_S, T_LAST_S = 0.14, 0.45  # after the complex
T_SHARPEST, T_BLUNTING = 1.35, 2.4  # at the last, and how much more for each second sooner
T_SHARE = 0.8  # of the complex's sharpness, and of its height for its swing
T_LOWEST, T_TALLEST = 0.2, 4.0  # times the complex's height; under twice the lowest, it passes for no beat
T_DRIFT_S, T_MEMORY_S = 0.06, 2.5  # how far it moves from one cycle to the next, and the longest cycle
T_SWING = 8.0  # times the complex's; a spike or a P wave before a wide complex is smaller still
COMPLEX_CONTRAST, COMPLEX_SHARPNESS = 3.0, 1.6  # the least of a hump that may have such a T wave
NEXT_COMPLEX = 0.4  # of the last one's height; less is a P wave


class _Filter:
    def __init__(self, *sections: object) -> None:
        self._sos = np.vstack([np.asarray(section) for section in sections])
        self._state = np.zeros((len(self._sos), 2))

    def __call__(self, values: Floats) -> Floats:
        filtered, self._state = sosfilt(self._sos, values, zi=self._state)
        return np.asarray(filtered)


def _notch(mains_hz: float, rate_hz: float) -> Floats:
    folded_hz = min(abs(mains_hz - rate_hz * round(mains_hz / rate_hz)), 0.499 * rate_hz)
    return np.asarray(tf2sos(*iirnotch(folded_hz, folded_hz / NOTCH_WIDTH_HZ, fs=rate_hz)))


class EcgFilters:
    """Recursive filters only: their output is the same to the last bit however the input is cut."""

    def __init__(self, rate_hz: float) -> None:
        notches = [_notch(hz, rate_hz) for hz in MAINS_HZ]
        drift_hz, smooth_hz = OUTLINE_BAND_HZ
        self._zero: float | None = None
        self._band = _Filter(*notches, butter(2, QRS_BAND_HZ, "bandpass", fs=rate_hz, output="sos"))
        self._envelope = _Filter(bessel(3, ENVELOPE_HZ, fs=rate_hz, output="sos", norm="mag"))
        # A Bessel filter delays all frequencies alike, so a peak keeps its place whatever its width.
        self._outline = _Filter(
            *notches,
            bessel(4, smooth_hz, fs=rate_hz, output="sos", norm="mag"),
            butter(1, drift_hz, "highpass", fs=rate_hz, output="sos"),
        )

    def push(self, values: Floats) -> tuple[Floats, Floats, Floats]:
        """The QRS band, its envelope, and the outline."""
        if self._zero is None:
            self._zero = float(values[0])
        values = values - self._zero
        band = self._band(values)
        return band, self._envelope(np.abs(band)), self._outline(values)


@dataclass(eq=False, slots=True)  # quicker to make than a frozen one, and to read than a NamedTuple
class Candidate:
    at_s: float
    """Roughly where its R peak would be."""
    height: float
    background: float
    """The envelope between beats, over the last two seconds."""
    lull: float
    """The same over the last moments, which shows sooner that noise has set in."""
    before: float
    """The envelope's highest value just before, and (`after`) just after."""
    after: float
    crest_s: float
    crest: float
    """How far the outline's crest stands out on both sides, and (`trough`) its trough."""
    trough_s: float
    trough: float
    swing: float
    """The larger of the two."""
    shift: float
    """How far the outline ends from where it began."""
    sharpness: float
    """The size of its shape for its height, which grows with the frequencies in it."""
    shape: Floats
    """The slope of the QRS band, in which motion weighs less than in the band itself."""

    @property
    def is_step(self) -> bool:
        return self.shift > STEP * self.swing


class TWaves:
    """Leaves out the T waves that are tall enough to pass for beats.

    A wide early beat may look like one, but a T wave comes with every complex. So a hump is left out only if
    one of the last two complexes had its like, or if there are none to go by.
    """

    def __init__(self) -> None:
        self._complex: Candidate | None = None
        self._t_wave: tuple[float, float] | None = None  # the delay and height of that complex's
        self._earlier: deque[tuple[float, float] | None] = deque(maxlen=2)
        self._towering = False

    def without(self, candidates: list[Candidate]) -> list[Candidate]:
        kept = []
        for hump in candidates:
            last = self._complex
            since_s = hump.at_s - last.at_s if last else T_MEMORY_S
            share = hump.height / last.height if last and since_s < T_MEMORY_S else inf
            if last and share > T_LOWEST and since_s < T_LAST_S and _is_t_wave(hump, last):
                if self._towers(hump, last):
                    continue
            elif share > (1 if since_s < T_LAST_S else NEXT_COMPLEX) and _is_complex(hump):
                self._begin_cycle(hump, share)
            kept.append(hump)
        return kept

    def _towers(self, hump: Candidate, qrs: Candidate) -> bool:
        delay_s = hump.at_s - qrs.at_s
        if not self._t_wave or hump.height > self._t_wave[1]:
            self._t_wave = delay_s, hump.height
        usual = not self._earlier or any(
            abs(delay_s - earlier_s) < T_DRIFT_S and hump.height < 2 * height
            for earlier_s, height in filter(None, self._earlier)
        )
        towers = usual and hump.height > 2 * T_LOWEST * qrs.height
        self._towering |= towers
        return towers

    def _begin_cycle(self, qrs: Candidate, share: float) -> None:
        """`share` is its height over the last complex's."""
        if share < T_TALLEST:
            self._earlier.append(self._t_wave)
            if self._towering:
                # The T waves on either side must not overshadow it.
                qrs.before, qrs.after = qrs.background, min(qrs.after, TAIL * qrs.height)
        else:
            self._earlier.clear()
        self._complex, self._t_wave, self._towering = qrs, None, False


def _is_complex(hump: Candidate) -> bool:
    return hump.height > COMPLEX_CONTRAST * hump.background and hump.sharpness > COMPLEX_SHARPNESS


def _is_t_wave(hump: Candidate, qrs: Candidate) -> bool:
    delay_s = hump.at_s - qrs.at_s
    return (
        delay_s > T_FIRST_S
        and hump.sharpness < min(T_SHARPEST + T_BLUNTING * (T_LAST_S - delay_s), T_SHARE * qrs.sharpness)
        and hump.height * qrs.swing < T_SHARE * qrs.height * hump.swing
        and hump.height < T_TALLEST * qrs.height
        and hump.swing < T_SWING * qrs.swing
    )


class Candidates:
    """Finds and measures the humps. Small pieces wait unfiltered for as long as that delays no hump."""

    def __init__(self, rate_hz: float) -> None:
        self._rate_hz = rate_hz
        self._filters = EcgFilters(rate_hz)
        self._t_waves = TWaves()
        self._ahead = round(AHEAD_S * rate_hz) + 1
        self._kept = round(MEMORY_S * rate_hz) + self._ahead
        self._past = [np.zeros(self._kept)] * 3  # of the band, the envelope and the outline
        self._first = -self._kept  # the sample number at which they begin
        self._waiting = np.empty(0)
        self._due = 1  # how many samples must wait before a hump can be ready
        self._last_value = 0.0
        self._flanks, self._before, self._after, self._background = (
            np.rint(seconds * rate_hz).astype(np.intp)
            for seconds in (FLANKS_S, BEFORE_S, AFTER_S, BACKGROUND_S)
        )

    def push(self, values: Floats) -> list[Candidate]:
        self._last_value = values[-1]
        self._waiting = np.concatenate([self._waiting, values])
        if len(self._waiting) < self._due:
            return []
        views = [
            np.concatenate(both) for both in zip(self._past, self._filters.push(self._waiting), strict=True)
        ]
        band, envelope, outline = views
        tops, self._due = self._tops(envelope)
        found = self._t_waves.without(self._measure(band, envelope, outline, tops)) if len(tops) else []
        self._past = [view[-self._kept :].copy() for view in views]
        self._first += len(self._waiting)
        self._waiting = np.empty(0)
        return found

    def flush(self) -> list[Candidate]:
        """Lets the filters run out, for the humps of the last moments."""
        end_s = (self._first + self._kept + len(self._waiting)) / self._rate_hz
        found = self.push(np.full(2 * self._ahead, self._last_value))
        return [candidate for candidate in found if candidate.at_s < end_s - EDGE_S]

    def _tops(self, envelope: Floats) -> tuple[Indices, int]:
        """Return the tops that have been watched long enough, and in how many samples the next one can be."""
        start, stop = self._kept - self._ahead, len(envelope) - self._ahead
        rising = envelope[start:] > envelope[start - 1 : -1]
        tops = start + (rising[:-1] > rising[1:]).nonzero()[0]
        ready = tops.searchsorted(stop)
        due = int(tops[ready]) + 1 - stop if ready < len(tops) else self._ahead
        tops = tops[:ready]
        if ready:
            flanks = envelope[self._flanks[:, None] + tops].max(axis=0, initial=NOTHING)
            whole = tops + self._first > (ENVELOPE_DELAY_S + EDGE_S) * self._rate_hz
            tops = tops[(envelope[tops] > flanks) & whole]
        return tops, due

    def _measure(self, band: Floats, envelope: Floats, outline: Floats, tops: Indices) -> list[Candidate]:
        at_s = (tops + self._first) / self._rate_hz - ENVELOPE_DELAY_S
        before, after = (envelope[side[:, None] + tops].max(axis=0) for side in (self._before, self._after))
        heights = envelope[tops], *self._backgrounds(envelope, tops), before, after
        shapes = self._shapes(band, tops)
        sharpness = np.sqrt((shapes * shapes).sum(axis=1)) / heights[0]
        columns = [measure.tolist() for measure in (at_s, *heights, *self._waves(outline, tops), sharpness)]
        return list(map(Candidate, *columns, shapes))

    def _backgrounds(self, envelope: Floats, tops: Indices) -> tuple[Floats, Floats]:
        column = tops[:, None]
        around = column + self._background
        if self._first < 0:  # at the start there is no past, so the little there is of the signal is repeated
            around = (around + self._first) % (column + self._first + self._ahead) - self._first
        levels = envelope.take(around)
        return np.sort(levels)[:, len(BACKGROUND_S) // 3], np.sort(levels[:, -RECENT:])[:, RECENT // 3]

    def _shapes(self, band: Floats, tops: Indices) -> Floats:
        whole, part = np.divmod(SHAPE_S * self._rate_hz, 1)
        at = tops[:, None] + whole.astype(np.intp)
        points = band.take(at) * (1 - part) + band[1:].take(at) * part
        return points[:, 1:] - points[:, :-1]

    def _waves(self, outline: Floats, tops: Indices) -> tuple[Floats, ...]:
        reach = round(PEAK_REACH_S * self._rate_hz)
        starts = tops - round((ENVELOPE_DELAY_S - OUTLINE_DELAY_S) * self._rate_hz) - reach
        stops = starts + 2 * reach
        turns = _turns(outline, starts, stops)
        places, (crest, trough) = _most_prominent(outline, turns)
        crest_s, trough_s = (places + self._first) / self._rate_hz - OUTLINE_DELAY_S
        shift = abs(outline[stops] - outline[starts])
        return crest_s, crest, trough_s, trough, np.maximum(crest, trough), shift


def _turns(wave: Floats, starts: Indices, stops: Indices) -> Indices:
    """Return a column for each window: its first two samples, those where the wave turns, and its last.

    These few decide how prominent every peak is. Short columns are filled with their last sample.
    """
    rising = wave[1:] > wave[:-1]
    turns = np.append((rising[1:] != rising[:-1]).nonzero()[0] + 1, len(wave))
    first = turns.searchsorted(starts, "right")
    most = (turns.searchsorted(stops) - first).max()
    inside = np.minimum(turns.take(first + np.arange(most + 1)[:, None], mode="clip"), stops)
    return np.concatenate([[starts, starts + 1], inside])


def _most_prominent(wave: Floats, turns: Indices) -> tuple[Floats, Floats]:
    """Return the place and the prominence of each column's main crest (the first row) and trough.

    A place lies between samples, at the top of a parabola.
    """
    levels = wave[turns][:, None] * CREST_AND_TROUGH
    left, right = levels.copy(), levels.copy()
    for row in range(1, len(levels)):  # several times faster than np.minimum.accumulate
        np.minimum(left[row], left[row - 1], out=left[row])
        np.minimum(right[-row - 1], right[-row], out=right[-row - 1])
    prominence = (levels - np.maximum(left, right))[1:]
    peaks = turns[1 + prominence.argmax(axis=0), np.arange(turns.shape[1])]
    a, b, c = (wave[peaks + step] * CREST_AND_TROUGH for step in (-1, 0, 1))
    bend = a - 2 * b + c
    shift = np.divide(a - c, 2 * bend, out=np.zeros(bend.shape), where=bend < 0).clip(-0.5, 0.5)
    return peaks.astype(float) + shift, prominence.max(axis=0)
