"""How much a candidate looks like one of this heart's beats, whatever its place in the rhythm."""

from math import log
from typing import NamedTuple

from .ecg_candidates import Candidate
from .ecg_shapes import SAME_SHAPE, Family, Fit

# Evidence is in log odds. The weights began as a logistic fit to MIT-BIH records, clean and with added
# electrode motion, and were rounded.
KNOWN = -2.5
LIKENESS = 1.7
SMALLER = 3.0
TALLER = 6.0
CONTRAST = 2.2
OVERSHADOWED = 3.5
STRANGE = -3.0
STRANGE_SWING = 2.0
STRANGE_QUIET = 1.0
STRANGE_CONTRAST = 2.5
STRANGE_SMALLER = 1.5
RARE = 0.5

NEGLIGIBLE = 0.1  # of the usual height
NOISE_RISE = 0.25
NOISE_FALL = 0.08
SHARE_PACE = 0.05
TAKE_OVER = 1.3


class Verdict(NamedTuple):
    candidate: Candidate
    evidence: float
    family: Family
    fit: Fit


class Evidence:
    """Knows the usual complex, one other that keeps returning, and the height of the humps between beats."""

    def __init__(self, usual: Family) -> None:
        self.usual = usual
        self._other: Family | None = None
        self._noise = self._noise_swing = 0.0

    def weigh(self, candidate: Candidate) -> Verdict | None:
        """None for a hump too low to matter."""
        height, family = candidate.height, self.usual
        if height < NEGLIGIBLE * family.height or height < 0.5 * candidate.after:
            return None
        contrast = min(3.0, log(height / max(self._noise, candidate.background, 0.02 * height)))
        fit = family.compare(candidate)
        evidence = _as_member(candidate, family, fit)
        if self._other and fit.likeness < 0.9 and self._other.share > SHARE_PACE:
            other_fit = self._other.compare(candidate)
            as_other = _as_member(candidate, self._other, other_fit) + RARE * log(self._other.share)
            if as_other > evidence:
                evidence, family, fit = as_other, self._other, other_fit
        strange = (
            STRANGE + STRANGE_CONTRAST * contrast + STRANGE_SMALLER * min(0, log(height / self.usual.height))
        )
        swing = max(candidate.crest, candidate.trough, 1e-300)
        strange += STRANGE_SWING * min(2.5, log(swing / max(self._noise_swing, 0.02 * swing)))
        strange += STRANGE_QUIET * min(2.5, log(height / max(candidate.background, 0.02 * height)))
        evidence = max(evidence + CONTRAST * contrast, strange)
        evidence += OVERSHADOWED * log(height / max(candidate.after, 0.6 * height))
        return Verdict(candidate, evidence, family, fit)

    def learn_noise(self, candidate: Candidate) -> None:
        height, swing = candidate.height, max(candidate.crest, candidate.trough)
        self._noise_swing += (NOISE_RISE if swing > self._noise_swing else NOISE_FALL) * (
            swing - self._noise_swing
        )
        self._noise += (NOISE_RISE if height > self._noise else NOISE_FALL) * (height - self._noise)

    def learn_beat(self, verdict: Verdict) -> Family | None:
        """Returns the family that the beat joined."""
        candidate, _, family, fit = verdict
        self.usual.share *= 1 - SHARE_PACE
        if other := self._other:
            other.share *= 1 - SHARE_PACE
            if fit.likeness < SAME_SHAPE and family is not other:
                family, fit = other, other.compare(candidate)
        if fit.likeness < SAME_SHAPE:
            if not other or other.share < SHARE_PACE:
                self._other = Family.of(candidate, SHARE_PACE)
            return None
        family.absorb(candidate, fit)
        family.share += SHARE_PACE
        if other and other.share > TAKE_OVER * self.usual.share:
            self.usual, self._other = other, self.usual
        return family


def _as_member(candidate: Candidate, family: Family, fit: Fit) -> float:
    evidence = KNOWN - LIKENESS * log(1.02 - fit.likeness)
    if fit.size < 1:
        evidence += SMALLER * log(fit.size)
    if candidate.height > family.height:
        evidence -= TALLER * log(candidate.height / family.height)
    return evidence
