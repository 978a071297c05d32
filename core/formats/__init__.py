"""File formats."""

from .options import ReadOptions
from .reader import read_recording

__all__ = ["ReadOptions", "read_recording"]
