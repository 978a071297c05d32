"""The intervals of A and of B, side by side on one scale."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from ...charts.axes import LEFT, Axes, draw_note, plot_area, round_range
from ...theme import GAP, colours
from ...widgets.canvas import StillCanvas
from ...wording import tr
from .normal_trace import NormalTrace

LIKE_LENGTHS = 4  # up to this ratio the two share their scale of time too; beyond it one would be a sliver


class CompareTraces(StillCanvas):
    def __init__(self) -> None:
        super().__init__(tr("The intervals of A and B, on one scale"))
        self.setMinimumSize(300, 100)
        self.traces: Sequence[NormalTrace] = ()
        self.note = ""

    def show_traces(self, traces: Sequence[NormalTrace], note: str = "") -> None:
        self.traces, self.note = traces, note
        self.setAccessibleDescription(note)
        self.redraw()

    def axes(self) -> list[Axes]:
        values = np.concatenate([trace.values for trace in self.traces])
        scale = round_range(values.min(), values.max(), 10) if len(values) else (0, 1)
        lengths_ms = [float(trace.t_ms.max(initial=1)) for trace in self.traces]
        if max(lengths_ms) <= LIKE_LENGTHS * min(lengths_ms):
            lengths_ms = [max(lengths_ms)] * 2
        width = (self.width() - GAP) / 2
        halves = (QRectF(left, 0, width, self.height()) for left in (0, width + GAP))
        return [
            Axes(plot_area(half), (0, end_ms), scale) for half, end_ms in zip(halves, lengths_ms, strict=True)
        ]

    def draw_picture(self, painter: QPainter) -> None:
        if not self.traces:
            draw_note(painter, self.rect().toRectF(), self.note)
            return
        for trace, axes, colour in zip(
            self.traces, self.axes(), (colours().slow, colours().accent), strict=True
        ):
            if len(trace.values):
                axes.draw_y(painter, self.tr("Interval, ms"))
                axes.draw_time(painter)
                trace.draw(painter, axes, colour)
            else:
                draw_note(
                    painter, axes.area.adjusted(-LEFT, 0, 0, 0), self.tr("This part has no normal intervals.")
                )
