"""The layers that shade an area: a band between two lines, and a density."""

from collections.abc import Iterable
from typing import Any

import numpy as np
import pyqtgraph as pg
from numpy.typing import ArrayLike
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from ....core.recording import Floats
from ...painting.axes import Range
from ...painting.canvas import NO_PEN
from ...painting.wording import tr
from .axis import with_unit
from .lane import CsvColumn, Layer, colour_of


class Band(Layer):
    """The area between two lines, such as a usual range, or a spectrum's band and 0."""

    depth = -1

    def __init__(
        self,
        name: str = "",
        colour: str = "slow",
        *,
        opacity: float = 0.2,
        fits: bool = True,
        key: bool = False,
    ) -> None:
        super().__init__(name, key)
        self.colour, self.opacity, self.fits = colour, opacity, fits
        self.area = self.own(pg.PlotCurveItem(pen=NO_PEN, antialias=True))
        self.set((), (), ())

    def set(self, x: ArrayLike, low: ArrayLike, high: ArrayLike) -> None:
        """Set the band's edges, with x rising. `low` or `high` may be a single number."""
        rows = np.array(np.broadcast_arrays(x, low, high), float)
        self.x, self.low, self.high = rows[:, np.isfinite(rows).all(0)]
        self.changed()

    def bounds(self, view: Range) -> Range | None:
        shown = (self.x >= view[0]) & (self.x <= view[1]) & self.fits
        return (float(self.low[shown].min()), float(self.high[shown].max())) if shown.any() else None

    def refresh(self) -> None:
        x, y = np.r_[self.x, self.x[::-1], self.x[:1]], np.r_[self.high, self.low[::-1], self.high[:1]]
        if self.lane.log:
            y = self.lane.placed(np.maximum(y, self.lane.axes.y_range[0]))
        self.area.setData(x, y, fillLevel="enclosed", brush=colour_of(self.colour, self.opacity))

    def columns(self) -> Iterable[CsvColumn]:
        for words, values in (tr("{name}, from"), self.low), (tr("{name}, to"), self.high):
            yield CsvColumn(
                with_unit(words.format(name=self.name), self.lane.unit), self.x.tolist(), values.tolist()
            )

    def draw_sample(self, painter: QPainter, box: QRectF) -> None:
        painter.fillRect(box.adjusted(0, 3, 0, -3), colour_of(self.colour, 2 * self.opacity))


class _SmoothImage(pg.ImageItem):
    """Scaled with smoothing, or a picture smaller than its grid would skip cells."""

    def paint(self, painter: QPainter, *args: Any) -> None:
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        super().paint(painter, *args)


class Density(Layer):
    """A grid of values from 0 to 1, shown as the strength of one colour."""

    depth = -1

    def __init__(self, colour: str = "accent") -> None:
        super().__init__()
        self.colour, self.image = colour, self.own(_SmoothImage(axisOrder="row-major"))
        self.set(None, (0, 1), (0, 1))

    def set(self, grid: Floats | None, x: Range, y: Range) -> None:
        """Set the grid, top row first, and the ranges that it covers."""
        self._grid, self._rect = grid, QRectF(x[0], y[0], x[1] - x[0], y[1] - y[0])
        self.changed()

    def refresh(self) -> None:
        self.image.setVisible(self._grid is not None)
        if self._grid is not None:
            shades = np.array([colour_of(self.colour, step / 255).getRgb() for step in range(256)], np.uint8)
            self.image.setImage(self._grid[::-1], levels=(0, 1), lut=shades, rect=self._rect)
