"""Mathematics and storage: no Qt, no devices, no threads."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .errors import HeartideError
from .formats import ReadOptions, read_recording
from .live.beat import Beat, Feedback, Gap, Quality, ScoredBeat, Status
from .live.engine import Engine, Reading
from .origin import SourceKind
from .recording import BeatSeries, Recording

if TYPE_CHECKING:
    from .analysis.measures import analyze
    from .cardiogram.coupling import couple

__all__ = [
    "Beat",
    "BeatSeries",
    "Engine",
    "Feedback",
    "Gap",
    "HeartideError",
    "Quality",
    "ReadOptions",
    "Reading",
    "Recording",
    "ScoredBeat",
    "SourceKind",
    "Status",
    "analyze",
    "couple",
    "read_recording",
]

# Loaded when first asked for, since the window's first frame needs none of the analyses.
_LATE = {"analyze": ".analysis.measures", "couple": ".cardiogram.coupling"}


def __getattr__(name: str) -> Any:
    if name not in _LATE:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_LATE[name], __name__), name)
