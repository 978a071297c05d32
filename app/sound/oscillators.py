"""Sine waves whose pitch and loudness move in straight lines from block to block, and so never jump."""

import numpy as np
from numpy.typing import NDArray

Values = NDArray[np.float64]
Audio = NDArray[np.float32]


class Oscillators:
    def __init__(self, rate_hz: int, frames: int, count: int) -> None:
        self._radians_per_hz = 2 * np.pi * frames / rate_hz
        self._hz, self._gains, self._phases = np.zeros((3, count))
        ramp = np.arange(frames, dtype=np.float32) / frames
        self._powers = np.stack([np.ones_like(ramp), ramp, ramp**2])

    @property
    def silent(self) -> bool:
        return not self._gains.any()

    def render(self, hz: Values, gains: Values) -> Audio:
        """One block, which arrives at these frequencies and gains as it ends."""
        from_hz, from_gains = np.where(self._gains > 0, self._hz, hz), self._gains
        turn, bend = from_hz * self._radians_per_hz, (hz - from_hz) * self._radians_per_hz / 2
        heard = from_gains + gains > 0
        courses = np.array([self._phases, turn, bend], np.float32).T[heard]
        # Phases are carried in double precision; within one block single precision is ample.
        self._hz, self._gains, self._phases = hz, gains, (self._phases + turn + bend) % (2 * np.pi)
        waves = np.sin(np.einsum("wp,pf->wf", courses, self._powers))
        levels = np.array([from_gains, gains - from_gains], np.float32)[:, heard]
        # Not matmul, whose worker threads would spin on the other cores.
        steady, change = np.einsum("lw,wf->lf", levels, waves)
        return steady + change * self._powers[1]
