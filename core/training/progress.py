"""A person's practice and scores over weeks, each beside their own earlier range."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from statistics import median

from ..overview import Overview
from ..recording import Purpose
from .mornings import is_morning, mornings
from .usual import Mark, Range, marks, usual_range

RECENT = 5  # sessions: enough that one odd day does not decide
SHORTEST_S = 60.0

WEEK = timedelta(weeks=1)
FEWEST_WEEKS, MOST_WEEKS = 4, 12  # a month and a season
EARLIEST = date(1990, 1, 1)  # unset clocks say 1970, and anonymised EDF files 1985


def recent_indices(sessions: Iterable[Overview], person_id: str | None, programme: str) -> list[float]:
    """The Central Index of their latest sessions with a real sensor, on this programme, without a caution."""
    alike = [
        (each.sort_key, index)
        for each in sessions
        if (each.person_id, each.programme) == (person_id, programme)
        and each.kind.is_sensor
        and each.duration_s >= SHORTEST_S
        and (index := each.headline_index.value) is not None
        and not each.headline_index.caution
    ]
    return [index for _, index in sorted(alike)[-RECENT:]]


def usual_index(indices: list[float]) -> float | None:
    return median(indices) if indices else None


@dataclass(frozen=True, slots=True)
class Week:
    start: date
    days_s: tuple[int, ...]
    """The seconds of practice on each of its days."""
    usual: Range | None
    """Of the earlier weeks with practice."""

    @property
    def minutes(self) -> int:
        return whole_minutes(sum(self.days_s))

    @property
    def days(self) -> int:
        """On how many there was practice."""
        return sum(map(bool, self.days_s))


@dataclass(frozen=True, slots=True)
class Feeling:
    """A session's answers to "how do you feel", from 1 to 5. One of the two may be missing."""

    session: str
    moment: datetime
    before: int | None
    after: int | None


@dataclass(frozen=True, slots=True)
class Progress:
    """Everything is oldest first, and the last week is the present one."""

    weeks: tuple[Week, ...]
    central_index: tuple[Mark, ...]
    swing_bpm: tuple[Mark, ...]
    resting_rmssd_ms: tuple[Mark, ...]
    counted: int
    """Sessions that add something, in these weeks or before. The next three count those left out."""
    simulated_or_replayed: int
    undated: int
    """Without a date, or with one that cannot be right."""
    without_figures: int
    mornings: tuple[Mark, ...] = ()
    """The morning readings, which are no part of `resting_rmssd_ms`."""
    feelings: tuple[Feeling, ...] = ()
    lf_ms2: tuple[Mark, ...] = ()
    resting_rate_bpm: tuple[Mark, ...] = ()
    resting_sdnn_ms: tuple[Mark, ...] = ()
    morning_rate_bpm: tuple[Mark, ...] = ()
    morning_sdnn_ms: tuple[Mark, ...] = ()


def whole_minutes(seconds: float) -> int:
    """Return the nearest minute, as every screen gives it. Add the seconds up first."""
    return int(seconds / 60 + 0.5)


def progress(
    sessions: Iterable[Overview], person_id: str | None, today: date, weeks: int | None, first_day: int = 0
) -> Progress:
    """Return a person's progress over so many weeks at most, or over all. None is before their first.

    `first_day` begins a week, from 0 for Monday.
    """

    def week_of(day: date) -> date:
        return day - timedelta(days=(day.weekday() - first_day) % 7)

    present = week_of(today)
    theirs = [each for each in sessions if each.person_id == person_id]
    real = [each for each in theirs if each.kind.is_real]
    useful = [each for each in real if _adds_something(each)]
    dated = [each for each in useful if each.started and EARLIEST <= each.started.date() < present + WEEK]
    dated.sort(key=lambda each: each.sort_key)
    earliest = week_of(dated[0].moment.date()) if dated else present
    start = max(earliest, present - (weeks - 1) * WEEK) if weeks else earliest

    def shown(found: Iterable[Mark]) -> tuple[Mark, ...]:
        return tuple(mark for mark in found if mark.moment.date() >= start)

    feelings = tuple(
        Feeling(each.id, each.sort_key, each.feeling_before, each.feeling_after)
        for each in dated
        if (each.feeling_before or each.feeling_after) and each.moment.date() >= start
    )
    morning_marks = mornings(dated, person_id)
    counted = {mark.session for mark in morning_marks}
    at_morning = [each for each in dated if each.id in counted]
    at_rest = [each for each in dated if each.purpose is not Purpose.MORNING_READING]
    return Progress(
        tuple(week for week in _weeks(dated, earliest, present) if week.start >= start),
        shown(marks(dated, "practice_index")),
        shown(marks(dated, "practice_swing_bpm")),
        shown(marks(at_rest, "resting_rmssd_ms")),
        len(dated),
        len(theirs) - len(real),
        len(useful) - len(dated),
        len(real) - len(useful),
        shown(morning_marks),
        feelings,
        shown(marks(dated, "practice_lf_ms2")),
        shown(marks(at_rest, "resting_rate_bpm")),
        shown(marks(at_rest, "resting_sdnn_ms")),
        shown(marks(at_morning, "resting_rate_bpm")),
        shown(marks(at_morning, "resting_sdnn_ms")),
    )


def _adds_something(session: Overview) -> bool:
    if session.practice_s or session.feeling_before or session.feeling_after:
        return True
    is_late = session.purpose is Purpose.MORNING_READING and not is_morning(session.moment)
    return session.resting_rmssd_ms is not None and not is_late


def _weeks(sessions: Sequence[Overview], first: date, last: date) -> list[Week]:
    seconds: Counter[date] = Counter()
    for each in sessions:
        seconds[each.moment.date()] += round(each.practice_s)
    weeks, earlier = [], []
    for start in (first + number * WEEK for number in range((last - first) // WEEK + 1)):
        days_s = [seconds[start + timedelta(days=day)] for day in range(7)]
        usual = usual_range(earlier[-MOST_WEEKS:], FEWEST_WEEKS)
        weeks.append(Week(start, tuple(days_s), usual))
        if any(days_s):
            earlier.append(weeks[-1].minutes)
    return weeks
