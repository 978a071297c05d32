"""Why a waveform gives no beats, judged block by block from its raw values, and what to do about it."""

from enum import StrEnum

import numpy as np
from numpy.typing import NDArray

from ..messages import message
from ..samples import Signal

BLOCK_S = 0.5
WINDOW_BLOCKS = 4  # long enough to hold a beat of any heart
LONG_SPELL_BLOCKS = 6  # long enough for a detector to have learnt the fault as a heartbeat
PINNED_SHARE = 0.4  # of the time at the highest or lowest value; cut-off R peaks or pulse tops take less
# A loose lead throws an amplifier from rail to rail, and a rail is seldom one exact value.
NEAR_RAIL = 0.03  # of the range
RAILS_SHARE, EACH_RAIL_SHARE = 0.7, 0.1  # no heartbeat stays near both its top and its foot so long
PROBES = 16  # values kept of each block for that test
FLAT_RANGE = 0.02  # of the level: the last digits of a converter at rest
HUM_BAND_HZ = (46, 64)  # both mains frequencies, seen through a board's inexact clock
HUM_SHARE = 0.6  # of the power above SLOW_HZ; white noise sampled at 100 Hz has 0.3 there
SLOW_HZ = 4
LOWEST_HUM_RATE_HZ = 90  # below it, hum folds onto the pulse and cannot be told from it


class Fault(StrEnum):
    LEADS_OFF = "leads_off"
    FLAT = "flat"
    CLIPPING = "clipping"
    HUM = "hum"
    NOISE = "noise"


def advice(fault: Fault, signal: Signal) -> str:
    """Return one sentence with the fault's cause and the way out."""
    if signal is Signal.PPG:
        return {
            Fault.LEADS_OFF: message("The sensor feels no finger; rest a fingertip on it lightly."),
            Fault.FLAT: message(
                "The signal is a flat line; rest a fingertip on the sensor and check its wires."
            ),
            Fault.CLIPPING: message(
                "The signal is cut off at its limits; press more lightly and shade the sensor."
            ),
            Fault.HUM: message("The signal is only mains flicker; shade the sensor from lamps."),
            Fault.NOISE: message("No pulse can be made out; warm the hand, keep it still and press lightly."),
        }[fault]
    return {
        Fault.LEADS_OFF: message("An electrode is off; press each one back onto clean skin."),
        Fault.FLAT: message(
            "The signal is a flat line; check the electrodes and the wire to the board's input."
        ),
        Fault.CLIPPING: message("The signal is cut off at its limits; sit still and use fresh electrodes."),
        Fault.HUM: message(
            "The signal is only mains hum; check all three electrodes and unplug the charger."
        ),
        Fault.NOISE: message(
            "No heartbeat can be made out; sit still, relax the arms and check the electrodes."
        ),
    }[fault]


UNUSABLE = frozenset({Fault.FLAT, Fault.CLIPPING})


class SignalCheck:
    """Judges each half second of a waveform: which fault would explain two seconds without beats."""

    def __init__(self, rate_hz: float) -> None:
        self.block = round(BLOCK_S * rate_hz)
        self.verdicts: list[Fault] = []
        self._spell = 0
        self._rest = np.empty(0)
        self._recent = np.empty(0)
        # Unevenly spread, so as not to fall in step with hum.
        self._probes = (np.arange(PROBES) * (5**0.5 - 1) / 2 % 1 * self.block).astype(int)
        hz = np.fft.rfftfreq(self.block, 1 / rate_hz)
        low, high = HUM_BAND_HZ
        mains = ((low <= hz) & (hz <= high)) | ((low <= rate_hz - hz) & (rate_hz - hz <= high))
        self._mains = np.flatnonzero(mains & (rate_hz >= LOWEST_HUM_RATE_HZ))
        self._fast = slice(np.searchsorted(hz, SLOW_HZ, "right"), None)
        self._taper = np.hanning(self.block)

    def push(self, values: NDArray[np.float64]) -> list[int]:
        """Return the sample numbers at which a long spell of flat or clipped signal has just ended."""
        values = np.concatenate([self._rest, values])
        whole = len(values) - len(values) % self.block
        self._rest = values[whole:]
        if not whole:
            return []
        summaries = self._summaries(values[:whole].reshape(-1, self.block))
        if not len(self._recent):
            self._recent = np.repeat(summaries[:, :1], WINDOW_BLOCKS - 1, axis=1)
        summaries = np.concatenate([self._recent, summaries], axis=1)
        self._recent = summaries[:, 1 - WINDOW_BLOCKS :]
        recoveries = []
        for verdict in self._judge(summaries):
            self.verdicts.append(verdict)
            if verdict in UNUSABLE:
                self._spell += 1
                continue
            if self._spell >= LONG_SPELL_BLOCKS:
                recoveries.append(len(self.verdicts) * self.block)
            self._spell = 0
        return recoveries

    def _summaries(self, blocks: NDArray[np.float64]) -> NDArray[np.float64]:
        """Return a column for each block: its limits, its time at each, its powers, and its probes."""
        low, high = blocks.min(axis=1), blocks.max(axis=1)
        pinned = ((blocks == limit[:, None]).sum(axis=1, dtype=np.uint16) for limit in (low, high))
        tapered = blocks - blocks.mean(axis=1, keepdims=True)
        tapered *= self._taper
        spectrum = np.fft.rfft(tapered)
        powers = (np.vecdot(spectrum[:, band], spectrum[:, band]).real for band in (self._mains, self._fast))
        return np.concatenate([[low, high, *pinned, *powers], blocks.T[self._probes]])

    def _judge(self, summaries: NDArray[np.float64]) -> list[Fault]:
        count = summaries.shape[1] - WINDOW_BLOCKS + 1
        windows = np.stack([summaries[:, first : first + count] for first in range(WINDOW_BLOCKS)], axis=1)
        (lows, highs, at_low, at_high, mains, fast), probes = windows[:-PROBES], windows[-PROBES:]
        low, high = lows.min(axis=0), highs.max(axis=0)
        at_limits = (at_low * (lows == low) + at_high * (highs == high)).sum(axis=0)
        pinned = at_limits > PINNED_SHARE * WINDOW_BLOCKS * self.block
        near = NEAR_RAIL * (high - low)
        foot, top = (rail.mean(axis=(0, 1)) for rail in (probes < low + near, probes > high - near))
        pinned |= (foot + top > RAILS_SHARE) & (np.minimum(foot, top) > EACH_RAIL_SHARE)
        still = high - low <= FLAT_RANGE * abs(high)
        hum = mains.sum(axis=0) > HUM_SHARE * fast.sum(axis=0)
        verdicts = np.array([Fault.NOISE], object).repeat(count)
        verdicts[hum] = Fault.HUM
        verdicts[pinned] = Fault.CLIPPING
        verdicts[pinned & still] = Fault.FLAT
        return verdicts.tolist()
