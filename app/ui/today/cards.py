"""Today's smaller cards: the week, the morning and the course."""

from collections.abc import Sequence
from datetime import date, datetime, timedelta

from PySide6.QtCore import QLocale, Signal
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QMenu

from ....core.messages import plural
from ....core.overview import Overview
from ....core.training.course import DAYS, WEEKS, CoursePosition
from ....core.training.mornings import MORNING_HOURS, is_morning, mornings, this_morning
from ....core.training.progress import Week, whole_minutes
from ....core.training.usual import Mark
from ...painting.theme import GAP, PADDING, Type, font
from ...painting.wording import dotted, rmssd_explained, worded
from ..widgets.basics import Button, Card, Label, Part, column, row
from .drawings import LessonDots, MorningChart, WeekChart

TARGETS_MIN = 20, 35, 50, 70, 100, 140, 210
FULL_BAR_S = 600  # at least, so that a single minute does not fill its day
MORNINGS_SHOWN = 21


class TitledCard(Card):
    def __init__(self, title: str = "") -> None:
        super().__init__()
        self.title = Label(title, Type.STRONG)
        self.title.setMinimumHeight(26)

    def fill(self, *parts: Part, corner: Part = 0) -> None:
        layout = column(row(self.title, None, corner), *parts, spacing=4)
        layout.setContentsMargins(PADDING, 10, PADDING, 12)
        self.setLayout(layout)


class WeekCard(TitledCard):
    target_chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.title.setText(self.tr("This week"))
        self._chart = WeekChart(self.tr("Minutes of practice this week"))
        self._word = Label("", Type.SMALL, "muted", wrap=True)
        menu, self._targets = QMenu(self), QActionGroup(self)
        for minutes in *TARGETS_MIN, 0:
            words = self.tr("{minutes} min a week").format(minutes=minutes)
            action = menu.addAction(words if minutes else self.tr("No target"))
            action.setCheckable(True)
            action.setData(minutes)
            self._targets.addAction(action)
        self._targets.triggered.connect(lambda action: self.target_chosen.emit(action.data()))
        self.target = target = Button(self.tr("Set a target"), kind="small")
        target.setFont(font(Type.SMALL))
        target.setMenu(menu)
        self.fill((self._chart, 1), 2, self._word, corner=target)

    def show_week(self, week: Week, today: date, target_min: int) -> None:
        for action in self._targets.actions():
            action.setChecked(action.data() == target_min)
        locale, full_s = QLocale(), max(FULL_BAR_S, *week.days_s)
        days = [((week.start + timedelta(n)).isoweekday(), seconds) for n, seconds in enumerate(week.days_s)]
        under = self.tr("of {minutes} min").format(minutes=target_min) if target_min else self.tr("min")
        self._chart.show_week(
            str(week.minutes),
            under,
            week.minutes / target_min if target_min else 0.0,
            [(_initial(day), s / full_s) for day, s in days],
            (today - week.start).days,
        )
        each_day = (
            self.tr("{day}: {minutes} min").format(day=locale.dayName(day), minutes=whole_minutes(seconds))
            for day, seconds in days
            if seconds
        )
        self._chart.setAccessibleDescription(dotted(f"{week.minutes} {under}", *each_day))
        self._chart.setToolTip(self._chart.accessibleDescription())
        self._word.setText(self._word_on(week, target_min))

    def _word_on(self, week: Week, target_min: int) -> str:
        """Return a sentence on the week, which says what was done and never what is lacking."""
        if not week.days:
            return self.tr("A few minutes, whenever it suits you, begin the week.")
        days = worded(plural("{n} day so far.", "{n} days so far.", week.days))
        if target_min and week.minutes >= target_min:
            return days + " " + self.tr("You have reached your target.")
        return days + " " + self.tr("Every minute counts.")


def _initial(weekday: int) -> str:
    narrow = QLocale().dayName(weekday, QLocale.FormatType.NarrowFormat)
    return QLocale().dayName(weekday)[0] if narrow.isdigit() else narrow  # the C locale numbers its days


class MorningCard(TitledCard):
    reading_wanted = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.title.setText(self.tr("This morning"))
        self._value, self._statement = Label("", Type.FIGURE), Label(wrap=True)
        self._detail = Label("", Type.TICK, "muted", wrap=True)
        self._chart = MorningChart(self.tr("Your recent mornings"))
        self._take = Button("", self.reading_wanted.emit, "compact")
        self._take.setFont(font(Type.SMALL))
        self._value.setToolTip(rmssd_explained())
        words = column(self._statement, self._detail, spacing=1)
        self.fill(row(self._value, (words, 1), spacing=14), 4, (self._chart, 1), corner=self._take)

    def show_morning(self, sessions: Sequence[Overview], person_id: str | None, now: datetime) -> None:
        morning = this_morning(sessions, person_id, now.date())
        value = morning and morning.rmssd_ms.value
        sound = morning is not None and value is not None and not morning.rmssd_ms.caution
        self._value.setVisible(value is not None)
        if morning:
            self._value.setText(f"{morning.rmssd_ms.text()} ms")
            statement, detail = worded(morning.statement), worded(morning.detail)
            if morning.compared:
                detail = self.tr("RMSSD: how much each beat differs from the last")
            self._statement.setToolTip(worded(morning.detail))
        elif is_morning(now):
            statement = self.tr("Two quiet minutes, if you like")
            detail = self.tr("With a sensor on. It is compared only with your own earlier mornings.")
        else:
            statement = self.tr("Another morning will do")
            detail = self.tr("Two quiet minutes with a sensor, between {first}:00 and {last}:00.").format(
                first=MORNING_HOURS.start, last=MORNING_HOURS.stop
            )
        self._statement.setText(statement)
        self._statement.set_tone("accent" if morning and morning.compared else "")
        self._detail.setText(detail)
        self._take.setText(self.tr("Take it again") if morning else self.tr("Take the reading"))
        self._take.setVisible(is_morning(now) and not sound)
        self._show_marks(mornings(sessions, person_id), now.date())

    def _show_marks(self, marks: Sequence[Mark], today: date) -> None:
        sound = [((today - mark.moment.date()).days, mark) for mark in marks if not mark.caution]
        shown = [(ago, mark) for ago, mark in sound if 0 <= ago <= MORNINGS_SHOWN]
        usual = shown[-1][1].usual if shown else None
        weeks = max(1, -(-shown[0][0] // 7)) if shown else 1
        self._chart.show_mornings(
            [(ago, mark.value) for ago, mark in shown],
            usual and (usual.low, usual.high),
            7 * weeks,
            (worded(plural("{n} week ago", "{n} weeks ago", weeks)), self.tr("today")),
        )
        self._chart.setAccessibleDescription(dotted(*(f"{mark.value:.0f} ms" for _, mark in shown)))


class CourseCard(TitledCard):
    def __init__(self) -> None:
        super().__init__()
        self.title.setText(self.tr("Your course"))
        self._weeks: list[tuple[range, Label, LessonDots]] = []
        columns = []
        for week in WEEKS:
            number = self.tr("Week {number}").format(number=week.number)
            name, dots = Label(worded(week.title)), LessonDots(number, week.days)
            name.let_shrink()
            self._weeks.append((week.days, name, dots))
            columns.append((column(Label(number, Type.SMALL, "muted"), name, 6, dots, spacing=2), 1))
        self._word = Label("", Type.SMALL, "muted", wrap=True)
        self.fill(None, row(*columns, spacing=GAP), None, self._word)

    def show_place(self, place: CoursePosition) -> None:
        for days, name, dots in self._weeks:
            done = len(place.done.intersection(days))
            name.set_tone("" if done or place.day in days else "muted")
            dots.show_place(place.done, place.day)
            dots.setAccessibleDescription(self.tr("{done} of 7 lessons done").format(done=done))
        if place.day is None:
            word = self.tr("All {days} lessons are done. Any of them can be taken again.").format(days=DAYS)
        elif place.done:
            word = self.tr("A missed day costs nothing: the course waits for you.")
        else:
            word = self.tr("One short lesson a day, with a sensor or without. It waits if you miss a day.")
        self._word.setText(word)
