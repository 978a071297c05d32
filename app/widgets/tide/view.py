"""What the layers of the picture agree on: where things stand, and the light of the moment."""

from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QGradient

from ...theme import SKIES

# As shares of the height, from the top
HIGH_WATER, LOW_WATER = 0.46, 0.74
SUN_RADIUS = 0.052
SUN_ACROSS = 0.66  # of the width; off centre, so that its light on the water passes beside the words


@dataclass(frozen=True, slots=True)
class View:
    """One moment of the picture. Lengths are in the screen's own pixels."""

    width: int
    height: int
    clearness: float
    """From 0, overcast, to 1."""
    time_s: float
    """How long the waves and clouds have been moving."""

    @property
    def unit(self) -> float:
        """What things are sized by: the height, unless the picture is narrow."""
        return min(self.height, 0.8 * self.width)

    @property
    def sun(self) -> QPointF:
        """A full breath brings the water up to touch it."""
        return QPointF(SUN_ACROSS * self.width, HIGH_WATER * self.height - SUN_RADIUS * self.unit)

    def colour(self, name: str, opacity: float = 1.0) -> QColor:
        """A field of the theme's `Sky`, between the two skies nearest to this clearness."""
        place = self.clearness * (len(SKIES) - 1)
        lower = min(int(place), len(SKIES) - 2)
        duller, clearer = (QColor(getattr(sky, name)) for sky in SKIES[lower : lower + 2])
        colour = mix(duller, clearer, place - lower)
        colour.setAlphaF(min(1.0, max(0.0, opacity)))
        return colour


def mix(first: QColor, second: QColor, share: float) -> QColor:
    rest = 1 - share
    return QColor.fromRgbF(
        rest * first.redF() + share * second.redF(),
        rest * first.greenF() + share * second.greenF(),
        rest * first.blueF() + share * second.blueF(),
    )


def smoothstep(low: float, high: float, values: np.ndarray) -> np.ndarray:
    share = np.clip((values - low) / (high - low), 0, 1)
    return share * share * (3 - 2 * share)


def fade_out(gradient: QGradient, colour: QColor, power: float) -> QGradient:
    """From this colour to nothing along a curve, since a straight fade shows its rim."""
    for step in range(13):
        place, faded = (step / 12) ** 1.5, QColor(colour)
        faded.setAlphaF(colour.alphaF() * (1 - place) ** power)
        gradient.setColorAt(place, faded)
    return gradient
