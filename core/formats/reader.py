"""Reads a file of intervals: one per line, or the beat table's `t_ms,rr_ms`."""

import csv
from pathlib import Path

import numpy as np

from ..errors import HeartideError
from ..recording import BeatSeries, Recording
from .options import ReadOptions


def read_recording(path: Path, options: ReadOptions | None = None) -> Recording:
    try:
        lines = path.read_text("utf-8-sig").splitlines()
    except (OSError, UnicodeError) as error:
        raise HeartideError(f"Cannot read {path.name} ({error}); choose a text file of intervals.") from error
    lines = [line for line in lines if line.strip() and not line.startswith("#")]
    try:
        if lines and lines[0].startswith("t_ms,rr_ms"):
            rows = np.array([[cell or "nan" for cell in row[:2]] for row in csv.reader(lines[1:])], float)
            return Recording(BeatSeries.of(rows[:, 1], rows[:, 0]), "Beat table")
        values = np.array(lines, float)
        unit = (options and options.unit) or ("s" if values.max() < 20 else "ms")
    except (ValueError, IndexError) as error:
        raise HeartideError(f"{path.name} holds no intervals; give one interval per line.") from error
    return Recording(BeatSeries.of(values * 1000 if unit == "s" else values), "Plain intervals")
