"""The filtered views of an ECG in which complexes are sought, compared and timed."""

import numpy as np
from scipy.signal import bessel, butter, iirnotch, sosfilt, tf2sos

from ..recording import Floats

MAINS_HZ = (50, 60)
NOTCH_WIDTH_HZ = 6  # wide, since a board's clock is inexact
QRS_BAND_HZ = (8, 28)  # above T waves and most electrode motion, yet a wide ventricular beat still shows
ENVELOPE_HZ = 5  # merges the lobes of one complex into one hump
OUTLINE_BAND_HZ = (0.5, 18)  # smooth enough for a parabola to fit a peak sampled at 100 Hz
# How long after an R peak each view has its top, measured on a narrow complex:
ENVELOPE_DELAY_S, OUTLINE_DELAY_S = 0.083, 0.018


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
