"""How much a candidate looks like this heart's QRS templates, and which point of it is its time."""

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass
from math import log
from statistics import fmean

import numpy as np
from scipy.linalg.blas import daxpy, dnrm2, dscal  # pyright: ignore[reportAttributeAccessIssue]

from ...recording import Floats
from .candidates import SHAPE_STEP_S, TAIL, Candidate

SLIDE = 5  # points of a shape, either way: how far noise moves the top of a hump
PACE = 0.1  # the weight of the newest beat: follows a change of posture, but not one breath

# How many times more prominent one wave must be than the other...
EARLIER = 1.7  # ...for the later to be timed: the earlier is the R wave, whichever way up the leads are
TURN_OVER = 2.2  # ...to change that choice later, which spoils one interval
OPPOSITE = 4.0  # ...for a single complex to count as pointing the other way
ASTRAY_S = 0.008  # a peak this far from its usual place in the complex is another wave's, or noise

# Evidence is in log odds: a constant, plus weights on the logarithms of ratios. The weights were fitted to
# MIT-BIH records, clean and under added electrode motion, and rounded. For a complex of a known shape:
KNOWN = -1.8
LIKENESS = 1.7  # on how near its correlation is to one
SMALLER, TALLER = 3.0, 4.5  # on its size against the family's
CONTRAST = 2.2  # on its height over the noise
RARE = 0.5  # on the share of the second family
JUMP, SHEER = 10.0, 3.5  # against a tall step so many times its swing and the noise: a lead come loose
CERTAIN = 3.0  # with this much from its shape alone, it is not weighed as any other
# For any other shape, such as a first ectopic beat:
STRANGE = -2.5
STRANGE_CONTRAST = 2.5
STRANGE_QUIET = 1.0  # on its height over the background
STRANGE_SWING = 1.2  # on its outline over the noise's, where a wide beat is large though its hump is low
STRANGE_SMALLER = 1.5
# For both:
OVERSHADOWED = 3.5  # on its height over what follows at once, as a QRS complex follows a P wave

PLAIN = 20.0  # a contrast beyond which nothing is gained
NEGLIGIBLE = 0.1  # of a family's height; not weighing these halves the cost
NOISE_RISE, NOISE_FALL = 0.25, 0.08  # the weight of the newest hump: noise sets in suddenly
SAME_SHAPE, UNMISTAKABLE = 0.8, 0.9  # correlations
SAME_SIZE = 2.0  # a ratio of heights
ALONE = 8.0  # times the lull: so tall a hump with nothing after it is not the start of noise
SHARE_PACE = 0.05  # shares cover about twenty beats
TAKE_OVER = 1.3  # times as common, so that bigeminy does not swap the families at every beat


@dataclass(eq=False, slots=True)
class TemplateMatch:
    """A candidate against a template, where the two agree best."""

    likeness: float
    """Their correlation."""
    size: float
    """As a share of the family's."""
    at_s: float
    core: Floats


class QrsTemplate:
    def __init__(self, first: Candidate, share: float) -> None:
        core = first.shape[SLIDE:-SLIDE]
        self._size = dnrm2(core) or 1.0
        self._template = core / self._size
        self.height = first.height
        self.share = share
        """Of the recent beats."""
        self.leads_s: deque[float] = deque(maxlen=15)
        """From where the template fitted each recent member to that member's peak."""

    def compare(self, candidate: Candidate) -> TemplateMatch:
        products = np.correlate(candidate.shape, self._template)
        lag = int(products.argmax())
        core = candidate.shape[lag : lag + len(self._template)]
        size = dnrm2(core) or 1.0
        at_s = candidate.at_s + (lag - SLIDE) * SHAPE_STEP_S
        return TemplateMatch(products.item(lag) / size, size / self._size, at_s, core)

    def absorb(self, candidate: Candidate, fit: TemplateMatch) -> None:
        # A weighted sum, scaled to length 1. On so few points, BLAS is far quicker than NumPy's operators.
        template = daxpy(fit.core, self._template, len(fit.core), PACE / (fit.size * self._size))
        self._template = dscal(1 / dnrm2(template), template)
        self._size *= fit.size**PACE
        self.height *= (candidate.height / self.height) ** PACE


class FiducialPoint:
    """Times every beat at the same wave, even where R and S are nearly as large as each other."""

    def __init__(self, beats: Sequence[Candidate]) -> None:
        self._crest = fmean(beat.crest for beat in beats)
        self._trough = fmean(beat.trough for beat in beats)
        crest_first = fmean(1 if beat.crest_s < beat.trough_s else -1 for beat in beats)
        self._upright = self._crest * EARLIER**crest_first > self._trough

    def peak_s(self, beat: Candidate) -> float:
        if self._upright:
            return beat.trough_s if beat.trough > OPPOSITE * beat.crest else beat.crest_s
        return beat.crest_s if beat.crest > OPPOSITE * beat.trough else beat.trough_s

    def member_s(self, beat: Candidate, family: QrsTemplate, fit: TemplateMatch) -> float:
        """The peak's time, unless the fit of the whole complex says that it is the wrong peak."""
        peak_s = self.peak_s(beat)
        family.leads_s.append(peak_s - fit.at_s)
        leads_s, count = sorted(family.leads_s), len(family.leads_s)
        usual_s, scatter_s = fit.at_s + leads_s[count // 2], leads_s[3 * count // 4] - leads_s[count // 4]
        return usual_s if abs(peak_s - usual_s) > ASTRAY_S + scatter_s else peak_s

    def learn(self, beat: Candidate, family: QrsTemplate) -> None:
        self._crest += PACE * (beat.crest - self._crest)
        self._trough += PACE * (beat.trough - self._trough)
        timed, other = (self._crest, self._trough) if self._upright else (self._trough, self._crest)
        if other > TURN_OVER * timed:
            self._upright = not self._upright
            family.leads_s.clear()


@dataclass(eq=False, slots=True)
class Verdict:
    candidate: Candidate
    evidence: float
    family: QrsTemplate
    fit: TemplateMatch
    familiar: bool
    """Whether it has the shape and the size of its family."""
    doubtful: bool = False
    """Whether it may be noise, though it passed for a beat."""


class Evidence:
    """Knows the usual complex, one other that keeps returning, and the size of the humps between beats."""

    def __init__(self, usual: QrsTemplate, timing: FiducialPoint) -> None:
        self.usual = usual
        self._other: QrsTemplate | None = None
        self._timing = timing
        self._noise = self._noise_swing = 0.0

    def weigh(self, candidate: Candidate) -> Verdict | None:
        """Judge a candidate for a QRS complex. Returns None for a hump too low to matter."""
        height, family = candidate.height, self.usual
        other = self._other
        negligible = height < NEGLIGIBLE * family.height and (not other or height < NEGLIGIBLE * other.height)
        if negligible or 2 * height < candidate.after:
            return None
        fit = family.compare(candidate)
        known = _as_member(candidate, family, fit)
        if other and fit.likeness < UNMISTAKABLE and other.share > SHARE_PACE:
            other_fit = other.compare(candidate)
            as_other = _as_member(candidate, other, other_fit) + RARE * log(other.share)
            if as_other > known:
                known, family, fit = as_other, other, other_fit
        contrast = _over(height, self._noise if self._noise > candidate.background else candidate.background)
        evidence = known + CONTRAST * contrast
        if candidate.shift > SHEER * candidate.swing and contrast > log(SHEER) and height > self.usual.height:
            evidence -= JUMP
        elif known < CERTAIN and not candidate.is_step:
            evidence = max(evidence, self._as_stranger(candidate) + STRANGE_CONTRAST * contrast)
        evidence += OVERSHADOWED * log(
            height / candidate.after if candidate.after > TAIL * height else 1 / TAIL
        )
        return Verdict(candidate, evidence, family, fit, _is_familiar(candidate, family, fit))

    def reject(self, candidate: Candidate) -> None:
        """Learns from a hump that is no beat."""
        rise, swing_rise = candidate.height - self._noise, candidate.swing - self._noise_swing
        self._noise += rise * (NOISE_RISE if rise > 0 else NOISE_FALL)
        self._noise_swing += swing_rise * (NOISE_RISE if swing_rise > 0 else NOISE_FALL)

    def accept(self, verdict: Verdict) -> float:
        """Learns from a beat, and returns its time."""
        candidate, family, fit = verdict.candidate, verdict.family, verdict.fit
        self.usual.share *= 1 - SHARE_PACE
        if other := self._other:
            other.share *= 1 - SHARE_PACE
            if fit.likeness < SAME_SHAPE and family is not other:
                family, fit = other, other.compare(candidate)
        if fit.likeness < SAME_SHAPE:
            if not verdict.doubtful and (not other or other.share < SHARE_PACE):
                self._other = QrsTemplate(candidate, SHARE_PACE)
            return self._timing.peak_s(candidate)
        peak_s = self._timing.member_s(candidate, family, fit)
        family.absorb(candidate, fit)
        family.share += SHARE_PACE
        if family is self.usual:
            self._timing.learn(candidate, family)
        elif other and other.share > TAKE_OVER * self.usual.share:
            self.usual, self._other = other, self.usual
        return peak_s

    def _as_stranger(self, candidate: Candidate) -> float:
        return (
            STRANGE
            + STRANGE_QUIET * _over(candidate.height, candidate.background)
            + STRANGE_SWING * _over(candidate.swing, self._noise_swing)
            + STRANGE_SMALLER * min(0, log(candidate.height / self.usual.height))
        )


def _is_familiar(candidate: Candidate, family: QrsTemplate, fit: TemplateMatch) -> bool:
    height = candidate.height
    alone = candidate.after < TAIL * height and height > ALONE * candidate.lull
    return (
        fit.likeness > (SAME_SHAPE if alone else UNMISTAKABLE)
        and 1 / SAME_SIZE < height / family.height < SAME_SIZE
    )


def _as_member(candidate: Candidate, family: QrsTemplate, fit: TemplateMatch) -> float:
    evidence = KNOWN - LIKENESS * log(1.02 - fit.likeness)
    if fit.size < 1:
        evidence += SMALLER * log(fit.size)
    if candidate.height > family.height:
        evidence -= TALLER * log(candidate.height / family.height)
    return evidence


def _over(size: float, noise: float) -> float:
    if size >= PLAIN * noise:
        return log(PLAIN)
    return log(size / noise if PLAIN * size > noise else 1 / PLAIN)
