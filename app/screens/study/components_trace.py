"""A value over time, thinned to what a screen can show and broken at every gap."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from PySide6.QtGui import QPainter

from ....core.analysis.scored import ScoredSeries
from ....core.recording import Floats
from ...charts.axes import Axes
from ...theme import tint
from ...widgets.canvas import pen, polyline

Places = NDArray[np.intp]

COLUMNS = 700  # about one for each pixel of the widest trace
MOST_BRIDGED = 2  # intervals left out in a row that a line may pass over: a premature beat and its pause


def normal_beats(series: ScoredSeries) -> tuple[Floats, Places]:
    """For each normal interval, its time and the number of the unbroken stretch that it lies in."""
    rows = np.flatnonzero(series.normal)
    gaps = np.cumsum(series.gap_before_ms > 0, dtype=np.intp)[rows]
    return series.beats.t_ms[rows], gaps + np.cumsum(np.diff(rows, prepend=rows[:1]) > MOST_BRIDGED + 1)


@dataclass(frozen=True, eq=False)
class Trace:
    t_ms: Floats
    values: Floats
    stretches: Places

    @classmethod
    def thinned(cls, t_ms: Floats, values: Floats, stretches: Places) -> "Trace":
        """Where beats outnumber pixels, each column becomes a stroke from its lowest value to its highest."""
        if len(values) <= 5 * COLUMNS:
            return cls(t_ms, values, stretches)
        columns = ((t_ms - t_ms[0]) * (COLUMNS / (np.ptp(t_ms) or 1))).astype(int)
        starts = np.flatnonzero(np.diff(columns, prepend=-1))
        before = np.maximum(starts - 1, 0)
        joins = np.where(stretches[before] == stretches[starts], values[before], values[starts])
        lows = np.minimum(joins, np.minimum.reduceat(values, starts))
        highs = np.maximum(joins, np.maximum.reduceat(values, starts))
        strokes = np.arange(len(starts)).repeat(2)
        return cls(t_ms[starts].repeat(2), np.column_stack([lows, highs]).ravel(), strokes)

    def draw(self, painter: QPainter, axes: Axes, colour: str) -> None:
        draw_stretches(painter, axes.x(self.t_ms), axes.y(self.values), self.stretches, colour)


def draw_stretches(
    painter: QPainter, x: Floats, y: Floats, stretches: Places, colour: str, opacity: float = 1
) -> None:
    """A line for each stretch, and a speck for a stretch of one. Qt draws a 1 px line many times faster."""
    if not len(x):
        return
    edges = np.r_[0, np.flatnonzero(np.diff(stretches)) + 1, len(x)]
    starts, ends = edges[:-1], edges[1:]
    alone = ends - starts == 1
    stroke = pen(tint(colour, opacity))
    stroke.setCosmetic(True)
    painter.setPen(stroke)
    for start, end in zip(starts[~alone], ends[~alone], strict=True):
        painter.drawPolyline(polyline(x[start:end], y[start:end]))
    painter.setPen(pen(tint(colour, opacity), 2))
    painter.drawPoints(polyline(x[starts[alone]], y[starts[alone]]))
