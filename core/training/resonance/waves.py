"""The heart rate during each paced breath, on an even grid of that breath's own length."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...analysis.scored import score
from ...recording import BeatSeries, Floats
from .breaths import PacedBreath

POINTS = 32  # to a breath: more than its beats, at any likely rate
SHARES = (np.arange(POINTS) + 0.5) / POINTS
TURN = np.exp(-2j * np.pi * SHARES)
LEAST_COVER = 0.7  # of a breath, by normal intervals: an early beat and its pause do not cost the breath
LAGS_MS = np.arange(-2000.0, 7001.0, 50.0)  # a heart that leads the guide, to a late one on a slow strap


@dataclass(frozen=True, eq=False)
class Wave:
    breath: PacedBreath
    rate_bpm: Floats
    ripple_bpm: Floats
    """The rate less its mean over one breath around each point, which removes drift and keeps the wave."""

    @property
    def phasor_bpm(self) -> complex:
        """The sine at the pacer's rate: its size is from trough to crest."""
        return complex(4 * np.mean(self.ripple_bpm * TURN))


class HeartRate:
    """A recording's heart rate at any time, drawn through its steady beats only."""

    def __init__(self, beats: BeatSeries, raw: bool) -> None:
        from scipy.interpolate import PchipInterpolator

        series = score(beats, raw)
        steady = series.normal & ~series.irregular & ~series.flat
        rr_ms, ends_ms = beats.rr_ms[steady], beats.t_ms[steady]
        middles_ms, first = np.unique(ends_ms - rr_ms / 2, return_index=True)
        self._known = len(middles_ms) > 1
        if self._known:
            self._span_ms = middles_ms[0], middles_ms[-1]
            # A cubic that cannot overshoot in a gap; straight lines would shrink the faster waves more.
            self._curve = PchipInterpolator(middles_ms, 60_000 / rr_ms[first])
            covered_ms = np.cumsum(rr_ms)
            self._edges_ms = np.maximum.accumulate(np.column_stack([ends_ms - rr_ms, ends_ms]).ravel())
            self._covered_ms = np.column_stack([covered_ms - rr_ms, covered_ms]).ravel()

    def waves(self, breaths: Sequence[PacedBreath], lag_ms: float = 0.0) -> list[Wave]:
        """Of those breaths that have enough steady beats, looking `lag_ms` after each."""
        if not self._known:
            return []
        waves = []
        for breath in breaths:
            start_ms, length_ms = breath.start_ms + lag_ms, breath.end_ms - breath.start_ms
            before, after = np.interp([start_ms, start_ms + length_ms], self._edges_ms, self._covered_ms)
            if after - before >= LEAST_COVER * length_ms:
                around = self._at(start_ms + length_ms * np.r_[SHARES - 0.5, SHARES + 0.5])
                level = np.convolve(around, np.r_[0.5, np.ones(POINTS - 1), 0.5] / POINTS, "valid")
                rate_bpm = around[POINTS // 2 : -POINTS // 2]
                waves.append(Wave(breath, rate_bpm, rate_bpm - level.astype(float)))
        return waves

    def lag_ms(self, breaths: Sequence[PacedBreath]) -> float:
        """The shift that best lines the heart rate up with the guide. It takes up any delay in delivery."""
        if not (self._known and breaths):
            return 0.0
        times_ms = np.array([each.start_ms + (each.end_ms - each.start_ms) * SHARES for each in breaths])
        guide = -np.cos(2 * np.pi * SHARES)
        matches = [np.sum(self._at(times_ms + lag_ms) * guide) for lag_ms in LAGS_MS]
        return float(LAGS_MS[np.argmax(matches)])

    def _at(self, times_ms: Floats) -> Floats:
        return self._curve(np.clip(times_ms, *self._span_ms))
