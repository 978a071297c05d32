"""How closely two series move together, by the matrix of Bikulciene, Venskaityte and Jarusevicius."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..analysis.components import centred_average
from ..recording import Floats


@dataclass(frozen=True, eq=False)
class Coupling:
    """One value for each pair of inputs; NaN where an input, or a neighbour that it needs, is missing."""

    trace: Floats
    discriminant: Floats
    """Near zero the two are tightly coupled. It may be negative."""

    @property
    def eigenvalues(self) -> NDArray[np.complex128]:
        """Two rows, the larger first. They are complex where the discriminant is negative."""
        with np.errstate(invalid="ignore"):  # Windows' complex root warns of a missing value
            root = np.sqrt(self.discriminant.astype(complex))
        return np.array([(self.trace + root) / 2, (self.trace - root) / 2], complex)

    def smoothed(self, window: int) -> "Coupling":
        """Each value becomes the mean of those known in a window around it. What is missing stays so."""
        return Coupling(_smoothed(self.trace, window), _smoothed(self.discriminant, window))


def couple(x: ArrayLike, y: ArrayLike, follows: ArrayLike | None = None) -> Coupling:
    """Return the coupling of any two series on a common scale.

    `follows` is False where a value follows a break.
    """
    x, y = np.asarray(x, float), np.asarray(y, float)
    if x.ndim != 1 or x.shape != y.shape:
        raise ValueError(f"Coupling needs two series of one length, not of shapes {x.shape} and {y.shape}.")
    difference, discriminant = x - y, np.full(len(x), np.nan)
    discriminant[1:-1] = difference[1:-1] ** 2 + 4 * difference[:-2] * difference[2:]
    if follows is not None:
        joined = np.asarray(follows, bool)
        discriminant[1:-1][~(joined[1:-1] & joined[2:])] = np.nan
    return Coupling(x + y, discriminant)


def _smoothed(values: Floats, window: int) -> Floats:
    known = ~np.isnan(values)
    total, share = (centred_average(v, window) for v in (np.where(known, values, 0), known.astype(float)))
    return np.divide(total, share, out=np.full(len(values), np.nan), where=known)
