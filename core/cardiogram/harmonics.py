"""The humps of an ECG's spectrum at the multiples of its heart rate."""

from dataclasses import dataclass

import numpy as np

from ..recording import Floats


@dataclass(frozen=True, slots=True)
class Harmonic:
    number: int
    frequency_hz: float
    amplitude: float
    """In the signal's unit."""
    energy: float
    """The mean square of the signal within its window: half the squared amplitude for a pure sine."""


def find_harmonics(
    hz: Floats, amplitudes: Floats, base_hz: float, bandwidth_hz: float
) -> tuple[Harmonic, ...]:
    """Each is the highest point within half the base frequency of a multiple of it."""
    found = []
    for number in range(1, int(hz[-1] / base_hz - 0.5) + 1):
        window = slice(*np.searchsorted(hz, [(number - 0.5) * base_hz, (number + 0.5) * base_hz]))
        top = window.start + np.argmax(amplitudes[window])
        energy = np.sum(amplitudes[window] ** 2) * (hz[1] - hz[0]) / (2 * bandwidth_hz)
        found.append(Harmonic(number, float(hz[top]), float(amplitudes[top]), float(energy)))
    return tuple(found)
