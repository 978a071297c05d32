"""Complexes that look alike, and the point at which they are timed."""

from dataclasses import dataclass
from math import sqrt
from typing import NamedTuple

import numpy as np

from .ecg_candidates import Candidate
from .ecg_filters import Floats

SLIDE = 5  # points of a shape, either way: how far noise moves the top of a hump
SAME_SHAPE = 0.75  # correlation
PACE = 0.1  # the weight of the newest beat in what a family remembers
TURN_OVER = (
    1.4  # times more prominent: a change between crest and trough spoils an interval, so it must be rare
)
EARLIER = 1.7  # times as prominent as R, an S wave is timed in its place
OPPOSITE = 5.0  # times more prominent: this one complex points the other way


class Fit(NamedTuple):
    likeness: float
    """The correlation with the template, where it fits best."""
    size: float
    """As a share of the family's."""
    core: Floats


@dataclass(slots=True)
class Family:
    template: Floats
    size: float
    height: float
    share: float
    """Of the recent beats."""
    crest: float
    trough: float
    crest_first: float
    """From 1 if the crest always comes before the trough to -1 if it never does."""
    upright: bool = True

    @classmethod
    def of(cls, first: Candidate, share: float) -> "Family":
        core = first.shape[SLIDE:-SLIDE]
        size = sqrt(core.dot(core)) or 1.0
        crest_first = 1 if first.crest_s < first.trough_s else -1
        family = cls(core / size, size, first.height, share, first.crest, first.trough, crest_first)
        family.orient(1)
        return family

    def compare(self, candidate: Candidate) -> Fit:
        products = np.correlate(candidate.shape, self.template)
        lag = products.argmax()
        core = candidate.shape[lag : lag + len(self.template)]
        size = sqrt(core.dot(core)) or 1.0
        return Fit(products.item(lag) / size, size / self.size, core)

    def absorb(self, candidate: Candidate, fit: Fit) -> None:
        template = self.template + fit.core * (PACE / (fit.size * self.size))
        self.template = template / sqrt(template.dot(template))
        self.size *= fit.size**PACE
        self.height *= (candidate.height / self.height) ** PACE
        self.crest += PACE * (candidate.crest - self.crest)
        self.trough += PACE * (candidate.trough - self.trough)
        self.crest_first += PACE * ((1 if candidate.crest_s < candidate.trough_s else -1) - self.crest_first)
        self.orient(TURN_OVER)

    def orient(self, margin: float) -> None:
        """Takes the earlier of crest and trough for the R wave, unless it is much the smaller."""
        crest = self.crest * EARLIER**self.crest_first
        if max(crest, self.trough) > margin * min(crest, self.trough):
            self.upright = crest > self.trough

    def peak_s(self, candidate: Candidate) -> float:
        """Every beat is timed at the same wave, even where R and S are nearly as large as each other."""
        if self.upright:
            return candidate.trough_s if candidate.trough > OPPOSITE * candidate.crest else candidate.crest_s
        return candidate.crest_s if candidate.crest > OPPOSITE * candidate.trough else candidate.trough_s
