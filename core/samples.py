"""A piece of a raw waveform."""

from dataclasses import dataclass
from enum import StrEnum

import numpy as np
from numpy.typing import NDArray


class Signal(StrEnum):
    ECG = "ecg"
    PPG = "ppg"


@dataclass(frozen=True, eq=False)
class Samples:
    """Evenly spaced values as measured. NaN stands where the sensor said that a lead was off."""

    signal: Signal
    start_ms: float
    """The time of the first value."""
    rate_hz: float
    values: NDArray[np.float32]
    channel: str = ""
    unit: str = ""

    @property
    def end_ms(self) -> float:
        """When the value after the last is due."""
        return self.start_ms + 1000 * len(self.values) / self.rate_hz
