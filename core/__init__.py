"""Mathematics and storage: no Qt, no devices, no threads."""

from .analysis.measures import analyze
from .cardiogram.coupling import couple
from .errors import HeartideError
from .formats import ReadOptions, read_recording
from .live.beat import Beat, Feedback, Gap, Status
from .live.engine import Engine, Reading
from .recording import Recording

__all__ = [
    "Beat",
    "Engine",
    "Feedback",
    "Gap",
    "HeartideError",
    "ReadOptions",
    "Reading",
    "Recording",
    "Status",
    "analyze",
    "couple",
    "read_recording",
]
