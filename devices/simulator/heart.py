"""A heart that answers to breathing, one beat at a time."""

import math
from random import Random

from ...core.live.beat import Beat
from ..source import Breathing
from .baroreflex import Baroreflex
from .lungs import OwnBreathing
from .profiles import Profile

SETTLING_MS = 35_000.0  # time constant: four fifths of the way after one minute, all of it after two
UNSETTLING_MS = 90_000.0  # time constant: chosen so that a short rest keeps some of the calm
DRIFT_MS = 60_000.0  # time constant: puts the wander in the very-low-frequency band
RATE_LIMITS_BPM = (35.0, 180.0)  # what a sinus node can do; no built-in profile comes near them
EARLY_BY = (0.28, 0.40)  # share of the interval: well beyond the fifth at which a beat counts as premature
BEATS_BETWEEN_EARLY = 4  # keeps early beats single, with ordinary ones between them


class Heart:
    """The same profile and the same breathing give the same beats."""

    def __init__(self, profile: Profile) -> None:
        self.profile = profile
        self._random = Random(profile.seed)
        self._own_breathing = OwnBreathing(Random(self._random.random()))
        self._reflex = Baroreflex(profile.resonance_per_min, profile.reflex_gain)
        self._t_ms = 0.0
        self._sinus_ms = 60_000 / profile.resting_bpm
        self._offset_ms = 0.0
        self._settled = 0.0
        self._drift_bpm = 0.0
        self._ordinary_beats = 0

    def next_beat(self, breathing: Breathing) -> Beat:
        """Make one more interval. `breathing` is asked once, about the time at which it starts."""
        asked = breathing(self._t_ms)
        self._settle(paced=asked is not None)
        volume = self._own_breathing.volume(self._t_ms) if asked is None else min(1.0, max(0.0, asked))
        self._sinus_ms = self._next_sinus_interval_ms(volume)

        # The sinus node keeps its own time, so what one interval loses the next one gains.
        # That makes the pause after an early beat.
        offset_ms = self._next_offset_ms()
        rr_ms = round(self._sinus_ms + offset_ms - self._offset_ms, 3)
        self._offset_ms = offset_ms
        self._t_ms = round(self._t_ms + rr_ms, 3)
        return Beat(self._t_ms, rr_ms)

    def _settle(self, paced: bool) -> None:
        goal, time_constant_ms = (1.0, SETTLING_MS) if paced else (0.0, UNSETTLING_MS)
        self._settled = goal + (self._settled - goal) * math.exp(-self._sinus_ms / time_constant_ms)

    def _next_sinus_interval_ms(self, volume: float) -> float:
        profile, gauss = self.profile, self._random.gauss
        kept = math.exp(-self._sinus_ms / DRIFT_MS)
        self._drift_bpm = kept * self._drift_bpm + gauss(0, profile.drift_bpm * math.sqrt(1 - kept**2))
        # Drift and settling move the level that the reflex defends, so it does not fight them.
        resting_bpm = profile.resting_bpm + self._drift_bpm - self._settled * profile.settled_slowing_bpm
        breath_bpm = profile.breath_bpm + self._settled * (profile.settled_breath_bpm - profile.breath_bpm)
        rate_bpm = (
            resting_bpm
            + breath_bpm * (volume - 0.5)
            # Read at the interval's middle; at its start, half a beat would add to the loop's delay.
            + self._reflex.correction_bpm(ahead_ms=self._sinus_ms / 2)
            + gauss(0, profile.noise_bpm)
        )
        rate_bpm = min(RATE_LIMITS_BPM[1], max(RATE_LIMITS_BPM[0], rate_bpm))
        sinus_ms = 60_000 / rate_bpm
        self._reflex.advance(sinus_ms, rate_bpm - resting_bpm)
        return sinus_ms

    def _next_offset_ms(self) -> float:
        """How far the coming beat lies from the sinus node's time."""
        chance = self.profile.early_beats_per_min * self._sinus_ms / 60_000
        if self._random.random() < chance and self._ordinary_beats >= BEATS_BETWEEN_EARLY:
            self._ordinary_beats = 0
            return -self._sinus_ms * self._random.uniform(*EARLY_BY)
        self._ordinary_beats += 1
        return self._random.gauss(0, self.profile.conduction_jitter_ms)
