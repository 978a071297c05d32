"""The charts of the Components tab: the three traces, and each component's phase portrait."""

from collections.abc import Mapping, Sequence
from typing import Any

from PySide6.QtCore import Qt

from .....core.analysis.portraits import ComponentPortrait, Places
from ....painting.axes import Range, round_range, round_ticks, tick_text
from ....painting.wording import NO_VALUE, tr
from ...plots.annotations import Onsets, Rules
from ...plots.areas import Density
from ...plots.axis import Axis, TimeAxis, value_text
from ...plots.chart import Chart, Point
from ...plots.lane import Lane
from ...plots.series import Dots, Line

NARROWEST_MS = 10.0  # of a fitted scale, so that a rigid rhythm's rounding is not blown up into a cloud
FEW_ONSETS = 8  # more are marked smaller and without lines, or they would hide the rhythm
CLEAR_POINTS = 250  # a longer path is drawn fainter, so that its crossings still show
LONGEST_PATH = 6000  # points; a longer path is a blot, and is shown by its density
CELLS = 160  # along each side of the density
NAME_WIDTH = 118  # px, for a lane's name and its values
SOLID = Qt.PenStyle.SolidLine


class ComponentTraces(Chart):
    """A lane for each component. A point's place is that of its beat among the normal ones."""

    def __init__(self, titles: Mapping[str, str], axis: TimeAxis) -> None:
        super().__init__(tr("The three components over time"), axis, NAME_WIDTH)
        self.lines: dict[str, Line] = {}
        self._rules: list[Rules] = []
        for name, title in titles.items():
            lane = self.add_lane(Lane(title, "ms", least_span=NARROWEST_MS, places=0, beside=True))
            self.lines[name] = lane.add(Line(title, name, width=1))
            self._rules.append(lane.add(Rules(colour="turn", style=SOLID, opacity=0.35)))
        self.onsets = self.figure.lanes[0].add(Onsets())

    def show_traces(
        self,
        portraits: Mapping[str, ComponentPortrait],
        onsets_ms: Sequence[float],
        scales_ms: Mapping[str, Range],
    ) -> None:
        """Show the traces. One without a scale gets a fitted one."""
        for name, line in self.lines.items():
            trace, line.lane.fixed = portraits[name].trace, scales_ms.get(name)
            line.set(trace.t_ms, trace.values, trace.stretches)
        for rules in self._rules:
            rules.set(onsets_ms if len(onsets_ms) <= FEW_ONSETS else ())
        self.onsets.key = bool(onsets_ms)
        self.onsets.show(onsets_ms)
        self.show_data(self.tr("Left and right step through the beats, up and down through the components."))

    def mark(self, component: str, beat: int | None) -> None:
        """Ring a beat that is pointed at elsewhere, and rule its moment across the lanes."""
        point = None if beat is None else Point(self.lines[component], beat)
        self.point_to(point)
        self.axis.point_at(point.x if point else None)


class PortraitChart(Chart):
    """Square, or a round portrait would not look it."""

    def __init__(self, component: str, title: str, time: TimeAxis) -> None:
        super().__init__(tr("{component} portrait").format(component=title), Axis(title, "ms"), 34)
        self.setMinimumSize(130, 100)
        self.portrait: ComponentPortrait | None = None
        self._time = time
        self.lane = lane = self.add_lane(Lane(unit="ms", heading="", places=0, square=True))
        self._grid = lane.add(Rules(colour="faint", style=SOLID, opacity=0.25))
        self.density = lane.add(Density(component))
        self.path = lane.add(_Path(self.tr("One lag later"), component, width=1))
        self.onsets = lane.add(Dots(colour="turn", symbol="t1"))

    def show_portrait(self, portrait: ComponentPortrait | None, scale_ms: Range | None = None) -> None:
        """Show a portrait, on a fitted scale unless one is given."""
        self.portrait = portrait
        if not portrait:
            self.show_note(NO_VALUE)
            return
        if not len(portrait.places):
            self.show_note(self.tr("No stretch without a gap is longer than the lag. Choose a shorter lag."))
            return
        (x, y), scale_ms = portrait.points_ms, scale_ms or _fitted(portrait)
        ticks = round_ticks(*scale_ms, 3.5)
        self.lane.fixed, self.lane.ticks = scale_ms, ticks if len(ticks) > 1 else scale_ms
        self.axis.set_extent(*scale_ms)
        self.axis.ticks = {value: tick_text(value) for value in self.lane.ticks}
        self._grid.set(self.lane.ticks)
        self.path.opacity = min(1, (CLEAR_POINTS / len(x)) ** 0.5)
        self.path.set(x, y, portrait.stretches)
        dense = len(x) > LONGEST_PATH
        self.density.set(portrait.density(*scale_ms, CELLS) ** 0.7 if dense else None, scale_ms, scale_ms)
        self.onsets.size, self.onsets.opacity = (10, 1) if len(portrait.onsets) <= FEW_ONSETS else (4.5, 0.55)
        self.onsets.set(x[portrait.onsets], y[portrait.onsets])
        self.show_data(self.tr("The arrow keys step through the beats and show each on the tachogram."))

    def mark(self, beat: int | None) -> None:
        """Ring the point of a beat that is pointed at elsewhere."""
        place = self.portrait.point_of(beat) if self.portrait and beat is not None else None
        self.point_to(None if place is None else Point(self.path, place))

    def readout(self, point: Point) -> list[str]:
        assert self.portrait
        self.figure.settle()
        t_ms = float(self.portrait.trace.t_ms[self.portrait.beat_of(point.place)])
        earlier = f"{self.axis.name}: {value_text(point.x, 'ms', 0)}"
        return [self._time.text(t_ms), earlier, self.path.reading(point.place)]

    def press_key(self, key: Qt.Key, shift: bool) -> bool:
        count = len(self.path.x)
        page = max(1, count // 20)
        steps = {key.Key_Right: 1, key.Key_Up: 1, key.Key_PageDown: page, key.Key_End: count}
        steps |= {key.Key_Left: -1, key.Key_Down: -1, key.Key_PageUp: -page, key.Key_Home: -count}
        if key in steps:
            here = point.place if (point := self.point) else -1
            self.point_to(Point(self.path, min(count - 1, max(0, here + steps[key]))))
        return key in steps


class _Path(Line):
    """A portrait's path. One that is too long to draw can still be pointed at and saved."""

    def _draw(self, places: Places, off: Any) -> None:
        drawn = len(places) <= LONGEST_PATH
        self.curve.setVisible(drawn)
        if drawn:
            super()._draw(places, off)
        else:
            self.specks.hide()


def _fitted(portrait: ComponentPortrait) -> Range:
    low, high = float(portrait.trace.values.min()), float(portrait.trace.values.max())
    spare_ms = max(0.0, NARROWEST_MS - (high - low)) / 2
    return round_range(low - spare_ms, high + spare_ms, 12)
