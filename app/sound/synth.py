"""Turns the mix into samples, in step with the pacer's clock and whatever the sound card's does."""

import numpy as np

from ...core.training.pacer import Breath
from .mix import Cue, Mix, Pacing
from .oscillators import Audio, Oscillators
from .voices import FADE_S, STEP_S, Bed, Bells, Guide, toward

PULL = 0.05  # of the timing error, per block: a card takes samples in gulps, which must not wobble the pitch
LOST_MS = 200.0  # an error beyond any gulp: the clock has jumped


class Synth:
    """It starts from silence, fading in."""

    def __init__(self, rate_hz: int) -> None:
        self.frames = round(rate_hz * STEP_S)
        self._rate_hz = rate_hz
        self._guide, self._bed, self._bells = Guide(), Bed(), Bells()
        self._volume = 0.0
        self._heard_ms: float | None = None
        self.restart()

    @property
    def silent(self) -> bool:
        return self._oscillators.silent

    def strike(self, cue: Cue) -> None:
        self._bells.strike(cue)

    def restart(self) -> None:
        """Fade in afresh, because the card ran dry and has been playing silence."""
        count = len(Guide.HARMONICS) + len(Bed.HZ) + len(Bells.NOTES)
        self._oscillators, self._heard_ms = Oscillators(self._rate_hz, self.frames, count), None

    def render(self, mix: Mix, queued_s: float) -> Audio:
        """The next block, which will be heard when the `queued_s` seconds before it have been."""
        breath = self._breath(mix.guide, queued_s) if mix.guide else None
        hz, gains = np.concatenate([self._guide.step(breath), self._bed.step(mix.bed), self._bells.step()], 1)
        self._volume = mix.volume if self.silent else toward(self._volume, mix.volume, FADE_S)
        # Squared, so that equal moves of the slider sound about equal.
        return self._oscillators.render(hz, gains * self._volume**2)

    def _breath(self, pacing: Pacing, queued_s: float) -> Breath | None:
        block_ms = 1000 * self.frames / self._rate_hz
        measured_ms = pacing.now_ms() + 1000 * queued_s + block_ms
        counted_ms = measured_ms if self._heard_ms is None else self._heard_ms + block_ms
        error_ms = measured_ms - counted_ms
        self._heard_ms = measured_ms if abs(error_ms) > LOST_MS else counted_ms + PULL * error_ms
        return pacing.pacer.breath(self._heard_ms)
