"""File formats."""

from .options import AmbiguousFile, ReadOptions
from .reader import read_recording

__all__ = ["AmbiguousFile", "ReadOptions", "read_recording"]
