"""The amplitude spectrum of a signal of any length, at one resolution and in bounded memory."""

import numpy as np

from ..recording import Floats
from .cleaning import RATE_HZ

# The longer one transform, the narrower its harmonics, and the less of them a shape's top 30 % would hold.
SEGMENT = 6 * RATE_HZ  # fits between the outer R peaks of a ten-second ECG
STEP_HZ = 0.025
TOP_HZ = 41.0  # the shape's last window reaches this far
HZ: Floats = np.linspace(0, TOP_HZ, round(TOP_HZ / STEP_HZ) + 1)


class MeanSpectrum:
    """The root mean square of the spectra of half-overlapping segments. A sine peaks at its amplitude."""

    def __init__(self) -> None:
        self._held = np.zeros(0)
        self._power, self._count = np.zeros(len(HZ)), 0

    def push(self, values: Floats) -> None:
        self._held = np.concatenate([self._held, values])
        while len(self._held) >= SEGMENT + SEGMENT // 2:
            self._power += _power(self._held[:SEGMENT])
            self._count += 1
            self._held = self._held[SEGMENT // 2 :]

    def amplitudes(self) -> Floats:
        """At `HZ`. What is still held makes two last segments, one from each of its ends."""
        last = _power(self._held[:SEGMENT]) + _power(self._held[-SEGMENT:])
        return np.sqrt((self._power + last) / (self._count + 2))

    @property
    def bandwidth_hz(self) -> float:
        """A squared amplitude over twice this is a power density."""
        taper = np.hanning(min(SEGMENT, len(self._held)))
        return float(RATE_HZ * np.sum(taper**2) / taper.sum() ** 2)


def _power(segment: Floats) -> Floats:
    taper = np.hanning(len(segment))
    centred = segment - np.average(segment, weights=taper)
    transform = np.fft.rfft(centred * taper, round(RATE_HZ / STEP_HZ))[: len(HZ)]
    return (2 * np.abs(transform) / taper.sum()) ** 2
