"""McCraty's coherence ratio: how much of the rhythm's power lies in one slow wave."""

import numpy as np
from numpy.typing import NDArray

WINDOW_MS = 64_000
PEAK_BAND_HZ = (0.04, 0.26)
HALF_WIDTH_HZ = 0.015
WHOLE_BAND_HZ = (0.0033, 0.4)
RATE_HZ = 2.0
PADDED = 2048  # places the peak to 0.001 Hz
# With less of the window covered by normal beats, the lines drawn across the holes would make a wave.
LEAST_COVER = 0.9


def coherence_ratio(t_ms: NDArray, rr_ms: NDArray) -> float | None:
    """Of the normal beats in one window; None if they do not fill it."""
    # The span is the less where, without the gate, a dropout passed for one long interval.
    if not len(t_ms) or min(rr_ms.sum(), t_ms[-1] - t_ms[0]) < LEAST_COVER * WINDOW_MS:
        return None
    grid_ms = np.arange(t_ms[0], t_ms[-1], 1000 / RATE_HZ)
    even_ms, places = np.interp(grid_ms, t_ms, rr_ms), np.arange(len(grid_ms))
    even_ms -= np.polyval(np.polyfit(places, even_ms, 1), places)
    # No taper: in 64 s it would spread even a pure wave beyond the peak's 0.03 Hz.
    power = np.abs(np.fft.rfft(even_ms, PADDED)) ** 2
    hz = np.fft.rfftfreq(PADDED, 1 / RATE_HZ)
    peak_hz = hz[np.argmax(power * _within(hz, *PEAK_BAND_HZ))]
    in_peak = _within(hz, peak_hz - HALF_WIDTH_HZ, peak_hz + HALF_WIDTH_HZ)
    rest = power[_within(hz, *WHOLE_BAND_HZ) & ~in_peak].sum()
    return float(power[in_peak].sum() / rest) if rest else None


def _within(hz: NDArray, low: float, high: float) -> NDArray:
    return (hz >= low) & (hz <= high)
