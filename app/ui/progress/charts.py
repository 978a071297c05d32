"""Charts in which each mark is a day, a week or a session, and one mark is always the one described."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date, timedelta

import numpy as np
from PySide6.QtCore import QPointF, Qt, Signal

from ....core.recording import FEELINGS
from ....core.training.progress import Feeling, Week, whole_minutes
from ....core.training.usual import Mark, Range
from ...painting.dates import day_text
from ...painting.theme import MARKER_RADIUS
from ...painting.wording import tr, worded
from ..plots.areas import Band
from ..plots.axis import DAY_MS, Axis, DateAxis, with_unit
from ..plots.bars import Bars
from ..plots.chart import Chart, Point
from ..plots.lane import CsvColumn, Lane
from ..plots.series import Dots, Line, Series
from .sentences import answers_text

WEEK_MS = 7 * DAY_MS
BAR_SHARE = 0.62  # of its day or week
MOST_WEEKS_BY_DAY = 5  # which any 28 days fit into
BAND_OPACITY = 0.18
LEAST_MINUTES = 20  # at the top of the scale, so that a first minute does not fill it
LEAST_SPAN = 0.4  # of the greatest value: a tighter scale would make chance look like change
REACH_PX = 14  # from a dot, within which a click chooses it
CROWDED = 150  # sessions, beyond which the dots are small

Details = Mapping[str, Sequence[float | str]]
"""Further columns of the CSV, by heading, with a cell for each mark."""


class SessionDots(Dots):
    """All of a chart's sessions as one series, for the readout, the keys and the CSV.

    It is not seen itself: unnamed `Dots` draw each kind of session in its own way.
    """

    def __init__(self, name: str) -> None:
        super().__init__(name, opacity=0)
        self.details: Details = {}

    def columns(self) -> Iterable[CsvColumn]:
        yield from super().columns()
        yield from (CsvColumn(heading, self.x.tolist(), cells) for heading, cells in self.details.items())


class _MinutesBars(Bars):
    def __init__(self, name: str) -> None:
        super().__init__(name, width=BAR_SHARE * WEEK_MS, opacity=0.6)
        self.details: Details = {}
        self.step_ms = WEEK_MS

    def columns(self) -> Iterable[CsvColumn]:
        """Each under its first day."""
        starts = (self.x - self.step_ms / 2).tolist()
        columns = {with_unit(self.name, self.lane.unit): self.y.tolist(), **self.details}
        return (CsvColumn(heading, starts, cells) for heading, cells in columns.items())


class MarkChart(Chart):
    """Describes the mark under the pointer or the keyboard, and otherwise the latest one in view.

    Its band is level: the usual range that the described mark is judged against.
    """

    described = Signal(int)
    """The place of that mark, or -1 if there is none."""
    marks: Series

    def __init__(self, name: str, axis: Axis, lane: Lane) -> None:
        super().__init__(name, axis)
        self.lane = self.add_lane(lane)
        self.band = lane.add(Band(opacity=BAND_OPACITY))
        self._usual: Sequence[Range | None] = ()
        self._shown_x = np.empty(0)
        self.pointed.connect(self._describe)
        axis.changed.connect(self._follow_view)

    def point_near(self, position: QPointF, reach: float | None = None) -> Point | None:
        """Marks can lie far apart, so the pointer reads the nearest one however far it is."""
        near = super().point_near(position, reach)
        return near if near or reach else super().point_near(position, self.width())

    def _show_marks(self, when_empty: str = "") -> None:
        """Call it once `marks` has its data. The described mark stays if their x values are as before."""
        is_same, self._shown_x = np.array_equal(self._shown_x, self.marks.x), self.marks.x
        has_marks = len(self.marks.x) > 0
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus if has_marks else Qt.FocusPolicy.NoFocus)
        if has_marks:
            self.show_data()
        else:
            self.show_note(when_empty)
        self._describe(self.point if is_same else None)

    def _describe(self, point: Point | None) -> None:
        if not point and len(self.marks.known):
            shown = self.marks.in_view(self.axis.view)
            point = Point(self.marks, int((shown if len(shown) else self.marks.known)[-1]))
            self.point_to(point)
        if usual := self._usual[point.place] if point and self._usual else None:
            self.band.set(self.axis.extent, usual.low, usual.high)
        else:
            self.band.set((), (), ())
        self.described.emit(point.place if point else -1)

    def _follow_view(self) -> None:
        point, (start, end) = self.point, self.axis.view
        if point and not ((self.underMouse() or self.hasFocus()) and start <= point.x <= end):
            self._describe(None)


class SessionChart(MarkChart):
    """A dot for each session, which a click or Enter chooses."""

    def click(self, position: QPointF) -> None:
        if point := self.point_near(position, REACH_PX):
            self.point_to(point)  # a finger does not point before it taps
            self.chosen.emit(point)

    def cursor_at(self, position: QPointF) -> Qt.CursorShape:
        on_dot = self.point_near(position, REACH_PX)
        return Qt.CursorShape.PointingHandCursor if on_dot else super().cursor_at(position)


class MinutesChart(MarkChart):
    """A bar for each day of a few weeks, or for each of many weeks on the band of the usual range."""

    def __init__(self, axis: DateAxis) -> None:
        lane = Lane(unit=tr("min"), heading="", include=(0, LEAST_MINUTES), places=0)
        super().__init__(tr("Minutes practised"), axis, lane)
        self.marks = self._bars = lane.add(_MinutesBars(self.accessibleName()))
        self.by_day = False
        self.starts: list[date] = []

    def show_weeks(self, weeks: Sequence[Week], today: date) -> None:
        self.by_day = len(weeks) <= MOST_WEEKS_BY_DAY
        if self.by_day:
            days = ((w.start + timedelta(n), seconds) for w in weeks for n, seconds in enumerate(w.days_s))
            minutes = {day: whole_minutes(seconds) for day, seconds in days if day <= today or seconds}
        else:
            minutes = {week.start: week.minutes for week in weeks}
        self.starts, bars = list(minutes), self._bars
        self._usual = [None] * len(minutes) if self.by_day else [week.usual for week in weeks]
        bars.step_ms = DAY_MS if self.by_day else WEEK_MS
        bars.width, bars.details = BAR_SHARE * bars.step_ms, _usual_columns(self._usual, self.lane.unit)
        bars.set([DateAxis.x_of(start) + bars.step_ms / 2 for start in self.starts], list(minutes.values()))
        self._show_marks()

    def readout(self, point: Point) -> list[str]:
        day = day_text(self.starts[point.place])
        return [day if self.by_day else tr("Week of {day}").format(day=day), *super().readout(point)[1:]]


class ScoreChart(SessionChart):
    """One score of each session, on the band of the person's usual range. A caution makes its dot hollow."""

    def __init__(
        self, name: str, unit: str, axis: DateAxis, when_empty: str, ceiling: float = np.inf
    ) -> None:
        super().__init__(name, axis, Lane(unit=unit, heading="", limits=(0, ceiling), places=0))
        self._when_empty = when_empty
        self._scores: Sequence[Mark] = ()
        self.solid, self.hollow = (self.lane.add(Dots(hollow=each, opacity=0.9)) for each in (False, True))
        self.marks = self._sessions = self.lane.add(SessionDots(name))

    def show_scores(self, scores: Sequence[Mark]) -> None:
        self._scores, self._usual = scores, [each.usual for each in scores]
        x, y = np.array([DateAxis.x_of(each.moment) for each in scores]), np.array([s.value for s in scores])
        cautioned = np.array([bool(each.caution) for each in scores], bool)
        for dots, chosen in (self.solid, ~cautioned), (self.hollow, cautioned):
            dots.size = MARKER_RADIUS if len(scores) > CROWDED else 2 * MARKER_RADIUS
            dots.set(x[chosen], y[chosen])
        self.lane.least_span = LEAST_SPAN * y.max(initial=0)
        cautions = {tr("Caution"): [worded(each.caution) for each in scores]}
        self._sessions.details = _usual_columns(self._usual, self.lane.unit) | cautions
        self._sessions.set(x, y)
        self._show_marks(self._when_empty)

    def readout(self, point: Point) -> list[str]:
        caution = worded(self._scores[point.place].caution)
        return [*super().readout(point), *filter(None, [caution])]


class FeelingChart(SessionChart):
    """A ring for the feeling before each session, and a dot for the feeling after."""

    def __init__(self, axis: DateAxis) -> None:
        scale = FEELINGS[0] - 0.5, FEELINGS[-1] + 0.5
        lane = Lane(heading="", fixed=scale, ticks=tuple(FEELINGS[::2]), places=0)
        super().__init__(tr("How you felt"), axis, lane)
        self._feelings: Sequence[Feeling] = ()
        self._changes = lane.add(Line(opacity=0.35))
        self.before, self.after = (lane.add(Dots(hollow=each, opacity=0.9)) for each in (True, False))
        self.marks = self._sessions = lane.add(SessionDots(self.accessibleName()))

    def show_feelings(self, feelings: Sequence[Feeling]) -> None:
        self._feelings = feelings
        x = np.array([DateAxis.x_of(each.moment) for each in feelings])
        answers = np.array([(each.before, each.after) for each in feelings], float).reshape(-1, 2)
        self._changes.set(x.repeat(2), answers.ravel(), np.arange(len(x)).repeat(2))
        size = MARKER_RADIUS if len(feelings) > CROWDED else 2 * MARKER_RADIUS
        self.before.size, self.after.size = 1.6 * size, size  # so that equal answers both show
        self.before.set(x, answers[:, 0])
        self.after.set(x, answers[:, 1])
        self._sessions.details = {
            tr("Before"): [each.before or "" for each in feelings],
            tr("After"): [each.after or "" for each in feelings],
        }
        self._sessions.set(x, np.array([each.after or each.before for each in feelings], float))
        self._show_marks()

    def readout(self, point: Point) -> list[str]:
        return [super().readout(point)[0], answers_text(self._feelings[point.place])]


def _usual_columns(ranges: Sequence[Range | None], unit: str) -> dict[str, Sequence[float | str]]:
    return {
        with_unit(tr("Usual range, from"), unit): [each.low if each else "" for each in ranges],
        with_unit(tr("Usual range, to"), unit): [each.high if each else "" for each in ranges],
    }
