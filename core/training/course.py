"""The four-week course: its lessons, where a person is in it, and what to propose today.

Nothing is stored but the sessions, so a person's place survives whatever their sessions survive.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

from ..messages import message
from ..overview import Overview
from .pacer import Pattern
from .programme import Programme
from .programme_file import COURSE, built_in

DAYS = len(COURSE)
LENGTHS_MIN = 3, 5, 10, 20
PACE_DAY = 8
DAILY = "daily-practice"
# One a day after the course. Their number is no multiple of seven, so no weekday always gets the same.
AFTERWARDS = (
    *(DAILY, "course-09", "course-17", "course-19", "course-11", "meditation"),
    *("course-22", "course-13", "course-18", "course-26", "course-12"),
)


@dataclass(frozen=True, slots=True)
class CourseWeek:
    number: int
    title: str

    @property
    def days(self) -> range:
        return range(7 * self.number - 6, 7 * self.number + 1)


WEEKS = (
    CourseWeek(1, message("Meet your rhythm")),
    CourseWeek(2, message("Breathe with ease")),
    CourseWeek(3, message("Without the guide")),
    CourseWeek(4, message("In daily life")),
)


def lesson(day: int) -> Programme:
    """Return the lesson of a day from 1 to 28. Its name is `COURSE[day - 1]`."""
    return built_in(COURSE[day - 1])


@dataclass(frozen=True, slots=True)
class CoursePosition:
    done: frozenset[int] = frozenset()
    """The days whose lessons count."""
    done_today: int | None = None
    """The one of them that was taken today."""

    @property
    def day(self) -> int | None:
        """The first lesson that is still to do; None once the course is finished."""
        return next((day for day in range(1, DAYS + 1) if day not in self.done), None)

    def after(self, day: int | None) -> "CoursePosition":
        """Return the position once this lesson has been completed today."""
        if day is None or day in self.done or self.done_today:
            return self
        return CoursePosition(self.done | {day}, day)


def position(sessions: Iterable[Overview], person_id: str | None, today: date) -> CoursePosition:
    """Return where a person is. Of each date's new lessons, the earliest in the course counts."""
    taken: defaultdict[date, set[int]] = defaultdict(set)
    for each in sessions:
        if (day := each.lesson) and each.person_id == person_id and each.kind.is_real:
            taken[each.moment.date()].add(day)
    counted: dict[date, int] = {}
    for when in sorted(taken):
        if new := taken[when].difference(counted.values()):
            counted[when] = min(new)
    return CoursePosition(frozenset(counted.values()), counted.get(today))


@dataclass(frozen=True, slots=True)
class Proposal:
    """The one thing to do today. Its texts are messages."""

    name: str
    """Of the programme, to start it by."""
    programme: Programme
    caption: str
    """Such as "Day 9 of 28"."""
    about: str
    minutes: int
    """The one of `LENGTHS_MIN` that suits it best."""
    day: int | None = None
    """The day of the course that it would complete."""

    @property
    def title(self) -> str:
        return self.programme.title

    def pattern(self, own: Pattern) -> Pattern | None:
        """Return the breath of its longest guided stage, to draw; None if it has no guide."""
        by_length = sorted(self.programme.steps, key=lambda step: -step.seconds)
        return next(filter(None, (step.pattern(own) for step in by_length)), None)


def proposal(place: CoursePosition, today: date, sensor: bool = True) -> Proposal:
    """Return the next lesson; plain practice once today's is done; and after the course, each day another."""
    if place.done_today:
        caption = message("Day {day} of {days} is done", day=place.done_today, days=DAYS)
        about = message("That was the last lesson. From tomorrow there is something different each day.")
        if place.day:
            about = message(
                "Tomorrow's lesson is “{title}”. For more today, breathe gently at your own pace.",
                title=lesson(place.day).title,
            )
        return Proposal(DAILY, built_in(DAILY), caption, about, 5)
    if place.day:
        programme = lesson(place.day)
        caption = message("Day {day} of {days}", day=place.day, days=DAYS)
        minutes = _best_minutes(programme if sensor else programme.without_sensor())
        return Proposal(COURSE[place.day - 1], programme, caption, programme.about, minutes, place.day)
    name = AFTERWARDS[today.toordinal() % len(AFTERWARDS)]
    programme = built_in(name)
    about = programme.about if programme.lesson else about_any_length(name)
    return Proposal(name, programme, message("Today's practice"), about, _best_minutes(programme))


def about_any_length(name: str) -> str:
    """Return words on a built-in programme that hold at any length; empty if it has none."""
    if name == DAILY:
        return message("A minute to settle, then gentle breathing with the guide at your own pace.")
    if name == "meditation":
        return message("No guide today. Rest your attention on the breath, and let it find its own length.")
    return ""


def _best_minutes(programme: Programme) -> int:
    """Return the length nearest its own, among those that keep its assessment."""
    whole = [each for each in LENGTHS_MIN if programme.lasting(each).assessment == programme.assessment]
    return min(whole, key=lambda minutes: abs(60 * minutes - programme.seconds))
