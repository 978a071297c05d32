"""The choices that an analysis leaves to the user."""

from dataclasses import dataclass
from typing import Literal, get_args

SpectrumMethod = Literal["welch", "ar", "lomb"]
SPECTRUM_METHODS: tuple[SpectrumMethod, ...] = get_args(SpectrumMethod)


@dataclass(frozen=True, slots=True)
class AnalysisOptions:
    detrend: bool = False
    """Take the slow trend out before the time-domain, frequency-domain and nonlinear measures."""
    spectrum: SpectrumMethod = "welch"


DEFAULT_OPTIONS = AnalysisOptions()
