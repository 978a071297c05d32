"""File formats."""

from .options import AmbiguousFile, ReadOptions
from .reader import channels, read_recording

__all__ = ["AmbiguousFile", "ReadOptions", "channels", "read_recording"]
