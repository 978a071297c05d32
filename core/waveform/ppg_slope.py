"""The smoothed slope of a pulse wave, kept for a few seconds as samples arrive."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

# A Gaussian this wide passes an upstroke (half power at 3.3 Hz) and nothing of the mains.
SMOOTHING_S = 0.04
# Each width of the kernel delays the beat; at three, little is cut off.
KERNEL_WIDTHS = 3
# Faster input is thinned to between this rate and its double: the smoothed wave holds nothing finer.
WORKING_RATE_HZ = 100
# Outputs computed at once, so that the products stay in the processor's cache.
BLOCK = 1024


class Slope:
    """The derivative of a Gaussian over the samples, indexed from the first one and with no delay."""

    def __init__(self, rate_hz: float) -> None:
        self.step = max(1, int(rate_hz // WORKING_RATE_HZ))
        self.rate_hz = rate_hz / self.step
        width = max(SMOOTHING_S * rate_hz, 0.9)
        self._reach = round(KERNEL_WIDTHS * width) + 1
        # Smoothing the differences, not differencing the smoothed, keeps a huge offset out of the sums.
        self._kernel = np.exp(-0.5 * ((np.arange(2 * self._reach) - self._reach + 0.5) / width) ** 2)
        self._kernel -= self._kernel[0]  # a step at the ends would let hum through
        self._waiting = np.empty(0)
        self._values = np.empty(0)
        self.start = 0

    @property
    def stop(self) -> int:
        return self.start + len(self._values)

    def push(self, samples: NDArray[np.float64]) -> None:
        if not len(samples):
            return
        before = self._waiting if len(self._waiting) else np.full(self._reach, samples[0])
        joined = np.concatenate([before, samples])
        made = 0
        if len(joined) > len(self._kernel):
            rows = sliding_window_view(np.diff(joined), len(self._kernel))[:: self.step]
            made = len(rows)
            # A sum along each row rounds alike whatever the chunk size; a matrix product does not.
            blocks = [(rows[i : i + BLOCK] * self._kernel).sum(axis=1) for i in range(0, made, BLOCK)]
            self._values = np.concatenate([self._values, *blocks])
        self._waiting = joined[made * self.step :]

    def finish(self) -> None:
        """Carry the slope up to the last sample."""
        self.push(np.repeat(self._waiting[-1:], self._reach))

    def between(self, start: int, stop: int) -> NDArray[np.float64]:
        """The slope from `start` up to `stop`, with zeros before the first sample and after the last."""
        low, high = start - self.start, stop - self.start
        if low >= 0 and high <= len(self._values):
            return self._values[low:high]
        known = self._values[max(low, 0) : max(high, 0)]
        missing = min(max(-low, 0), high - low)
        return np.pad(known, (missing, high - low - missing - len(known)))

    def forget(self, before: int) -> None:
        if before > self.start:
            self._values = self._values[before - self.start :]
            self.start = before
