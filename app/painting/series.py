"""A value over time: broken wherever it is missing, and drawn at a cost that follows the pixels."""

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter, QPen

from ...core.masks import Mask
from ...core.recording import Floats
from .canvas import pen, polyline
from .theme import FINE_LINE_WIDTH, LINE_WIDTH

Places = NDArray[np.intp]

POINTS_A_COLUMN = 4  # of pixels: the first, the lowest, the highest and the last
DENSE_PX = 1.5  # closer points get a hairline: Qt outlines a wider pen, at twenty times the cost


def stretches_of(joined: Mask) -> Places:
    """Numbers each point by its unbroken stretch, given whether each but the first follows the one before."""
    return np.cumsum(np.append(False, ~joined), dtype=np.intp)


def draw_series(
    painter: QPainter,
    x: Floats,
    y: Floats,
    colour: str,
    stretches: Places | None = None,
    width: float = FINE_LINE_WIDTH,
) -> None:
    """Draw a line through points in pixels, with x rising. It also breaks at each NaN."""
    known = np.isfinite(y)
    if not known.any():
        return
    stretches = (np.cumsum(~known, dtype=np.intp) + (0 if stretches is None else stretches))[known]
    x, y = x[known], y[known]
    dense = len(x) > 1 and np.median(np.diff(x)) < DENSE_PX
    x, y, stretches = thinned(x, y, stretches, painter.device().devicePixelRatioF())
    draw_stretches(painter, x, y, stretches, colour, 0 if dense else width)


def thinned(x: Floats, y: Floats, stretches: Places, ratio: float = 1) -> tuple[Floats, Floats, Places]:
    """Return fewer points that light the same pixels, `ratio` to a unit. A break within a pixel is lost."""
    columns = np.floor(x * ratio)
    firsts = np.flatnonzero(np.diff(columns, prepend=-np.inf))
    if len(x) <= POINTS_A_COLUMN * len(firsts):
        return x, y, stretches
    lasts = np.append(firsts[1:], len(x)) - 1
    heights = y[firsts], np.minimum.reduceat(y, firsts), np.maximum.reduceat(y, firsts), y[lasts]
    joined = (stretches[firsts[1:]] == stretches[lasts[:-1]]) | (np.diff(columns[firsts]) == 1)
    return (
        ((columns[firsts] + 0.5) / ratio).repeat(POINTS_A_COLUMN),
        np.column_stack(heights).ravel(),
        stretches_of(joined).repeat(POINTS_A_COLUMN),
    )


def draw_stretches(
    painter: QPainter, x: Floats, y: Floats, stretches: Places, colour: QColor | str, width: float = 0
) -> None:
    """A line for each stretch, and a speck for a stretch of one. A width of 0 is a hairline."""
    edges = np.concatenate([[0], np.flatnonzero(np.diff(stretches)) + 1, [len(x)]])
    starts, ends = edges[:-1], edges[1:]
    alone = ends - starts == 1
    painter.setPen(pen(colour, width))
    ratio = painter.device().devicePixelRatioF()
    # On a fine screen one hairline is too faint, and several are still cheaper than a wider pen.
    for shift in np.arange(1 if width else round(ratio)) / ratio:
        for start, end in zip(starts[~alone], ends[~alone], strict=True):
            painter.drawPolyline(polyline(x[start:end] + shift, y[start:end] + shift))
    if alone.any():
        painter.setPen(QPen(QColor(colour), LINE_WIDTH + width / 2, c=Qt.PenCapStyle.RoundCap))
        painter.drawPoints(polyline(x[starts[alone]], y[starts[alone]]))
