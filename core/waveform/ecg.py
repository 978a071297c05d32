"""R peaks of a streaming ECG, timed between samples."""

import numpy as np
from numpy.typing import ArrayLike
from scipy.signal import butter, sosfilt


class EcgDetector:
    def __init__(self, rate_hz: float) -> None:
        self._rate_hz = rate_hz
        self._sos = np.asarray(butter(3, (8, 25), "bandpass", fs=rate_hz, output="sos"))
        self._state = np.zeros((3, 2))
        self._zero: float | None = None
        self._band = np.empty(0)
        self._first = self._next = 0
        self.unsure = False

    def push(self, values: ArrayLike) -> list[float]:
        values = np.asarray(values, float)
        self._zero = values[0] if self._zero is None else self._zero
        band, self._state = sosfilt(self._sos, values - self._zero, zi=self._state)
        y = self._band = np.concatenate([self._band, band])
        reach, memory, found = round(0.2 * self._rate_hz), round(2 * self._rate_hz), []
        if len(y) < memory:
            return []
        for i in np.flatnonzero((y[1:-1] > y[:-2]) & (y[1:-1] >= y[2:])) + 1:
            if self._next <= i + self._first and i < len(y) - reach:
                around = y[max(0, i - memory) : max(i, memory)]
                if y[i] >= y[max(0, i - reach) : i + reach].max() and y[i] > 0.4 * around.max():
                    shift = (y[i - 1] - y[i + 1]) / (2 * (y[i - 1] - 2 * y[i] + y[i + 1]))
                    found.append(float(self._first + i + shift - 0.02 * self._rate_hz))
        self._next = self._first + len(y) - reach
        self._band = y[-2 * memory :]
        self._first += len(y) - len(self._band)
        return found

    def flush(self) -> list[float]:
        return []
