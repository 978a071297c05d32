"""The coupling of the three pairs of ECG intervals over time, one lane each."""

from collections.abc import Iterable, Mapping

import numpy as np
from PySide6.QtCore import QRectF, Qt

from ....core.recording import Floats
from ...painting.wording import numerals, tr
from .axis import TimeAxis
from .chart import Chart
from .lane import Lane, Text
from .series import Line

NAME_WIDTH, VALUE_WIDTH = 58, 44
COLOURS = "slow", "middle", "fast"


class CouplingChart(Chart):
    """A `small` one has no axes, and gives each lane's latest value in their place.

    An `axis` that is given is shared with other charts, and its owner sets its extent.
    """

    axis: TimeAxis

    def __init__(self, small: bool = False, axis: TimeAxis | None = None) -> None:
        super().__init__(tr("Coupling of the ECG's intervals over time"), axis, NAME_WIDTH + VALUE_WIDTH)
        self.setMinimumSize(200, 56)
        self.figure.shows_x_labels, self._owns_axis = not small, axis is None
        self._lines: list[tuple[Line, Line]] = []  # two, for the eigenvalues
        for colour in COLOURS:
            lane = self.add_lane(Lane(include=[0], beside=True, ticks=() if small else None))
            first = (_LineWithValue if small else Line)(colour=colour, width=1)
            self._lines.append((lane.add(first), lane.add(Line(colour=colour, width=1))))
        self.show_note("")

    def show_note(self, note: str) -> None:
        self.lanes: Mapping[str, list[Floats]] = {}
        super().show_note(note)

    def show_lanes(self, t_ms: Floats, lanes: Mapping[str, list[Floats]]) -> None:
        """Show one or two lines for each pair, by the pair's name."""
        if not any(np.isfinite(line).sum() > 1 for lines in lanes.values() for line in lines):
            self.show_note(self.tr("The waves of too few beats could be measured."))
            return
        self.lanes = lanes
        for (name, lines), (first, second) in zip(lanes.items(), self._lines, strict=True):
            first.lane.name, two = name, len(lines) > 1
            first.name, second.name = (f"{name} λ1", f"{name} λ2") if two else (name, "")
            first.set(t_ms, lines[0])
            second.set(*((t_ms, lines[1]) if two else ((), ())))
        if self._owns_axis:
            self.axis.set_extent(t_ms[0], t_ms[-1], live=not self.figure.shows_x_labels)
        self.show_data()


class _LineWithValue(Line):
    """A line with its last value in view written to the left of its lane."""

    def texts(self) -> Iterable[Text]:
        area = self.lane.axes.area
        for place in self.in_view(self.lane.axes.x_range)[-1:]:
            box = QRectF(area.left() - VALUE_WIDTH, area.center().y() - 8, VALUE_WIDTH - 6, 16)
            yield Text(
                box,
                numerals(f"{self.y[place]:z.3f}"),
                Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter,
            )
