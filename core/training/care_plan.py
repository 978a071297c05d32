"""What a clinician asks a client to practise at home, and how the practice compares with it, day by day."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime, time, timedelta

from ..messages import message
from ..overview import Overview
from .course import LENGTHS_MIN, CoursePosition, Proposal, about_any_length, proposal
from .pacer import Pattern
from .programme import Programme, Step
from .programme_file import built_in, parse_programme
from .progress import whole_minutes

THE_COURSE, OWN_PROGRAMME = "course", "own"
MOST_DAILY_MINUTES = 120
LONGEST_NOTE = 500  # characters: what Today has room for


@dataclass(frozen=True, slots=True)
class CarePlan:
    pattern: Pattern
    """The pace."""
    programme: str
    """A built-in programme's name, `THE_COURSE`, or `OWN_PROGRAMME`."""
    minutes_a_day: int
    note: str
    made: datetime
    client_id: str = ""
    """The client's id at the clinic, by which their sessions find the way back. It tells nothing of them."""
    programme_text: str = ""
    """The TOML of the clinician's own programme."""
    ended: date | None = None
    """The first day on which it does not apply."""

    def fixed_programme(self) -> Programme | None:
        """Return the programme of every day; None for the course, which has another each day."""
        if self.programme == OWN_PROGRAMME:
            return parse_programme(self.programme_text, message("The plan's programme"))
        return None if self.programme == THE_COURSE else built_in(self.programme)

    @property
    def title(self) -> str:
        programme = self.fixed_programme()
        return programme.title if programme else message("The four-week course")


def in_force(plans: Sequence[CarePlan]) -> CarePlan | None:
    """Return the last of a person's plans, unless it was ended."""
    return plans[-1] if plans and not plans[-1].ended else None


@dataclass(frozen=True, slots=True)
class PlanDay:
    day: date
    planned_min: int
    practised_s: float
    """At home and at the clinic."""
    at_home_s: float = 0.0

    @property
    def minutes(self) -> int:
        return whole_minutes(self.practised_s)

    @property
    def is_met(self) -> bool:
        return self.minutes >= self.planned_min


@dataclass(frozen=True, slots=True)
class PlanPractice:
    days: tuple[PlanDay, ...]
    """Every day on which a plan applied, oldest first."""

    @property
    def minutes(self) -> int:
        return whole_minutes(sum(each.practised_s for each in self.days))

    @property
    def planned_min(self) -> int:
        return sum(each.planned_min for each in self.days)

    @property
    def days_practised(self) -> int:
        return sum(bool(each.practised_s) for each in self.days)

    @property
    def days_met(self) -> int:
        return sum(each.is_met for each in self.days)


def practice_against(
    plans: Sequence[CarePlan],
    sessions: Iterable[Overview],
    person_id: str | None,
    last: date,
    first: date | None = None,
) -> PlanPractice:
    """Return a person's practice on each day up to `last`, beside the plan that applied on that day."""
    practised, at_home = Counter[date](), Counter[date]()
    for each in sessions:
        if each.person_id == person_id and each.started and each.kind.is_real:
            practised[each.started.date()] += round(each.practice_s)
            at_home[each.started.date()] += round(each.practice_s) * each.at_home
    start = max(min((plan.made.date() for plan in plans), default=date.max), first or date.min)
    days = []
    for day in (start + timedelta(n) for n in range((last - start).days + 1)):
        plan = next(plan for plan in reversed(plans) if plan.made.date() <= day)
        if not plan.ended or day < plan.ended:
            days.append(PlanDay(day, plan.minutes_a_day, practised[day], at_home[day]))
    return PlanPractice(tuple(days))


def day_of(plan: CarePlan, sessions: Iterable[Overview], person_id: str | None, today: date) -> PlanDay:
    """Return today's practice under a plan, even if a wrong clock puts the plan's making after today."""
    as_of_today = replace(plan, made=datetime.combine(today, time()), ended=None)
    return practice_against([as_of_today], sessions, person_id, today).days[0]


def planned_proposal(plan: CarePlan, place: CoursePosition, today: PlanDay, sensor: bool) -> Proposal:
    """Return what the plan asks for today, at the length that completes the day."""
    left_min = today.planned_min - today.minutes
    minutes = max(left_min, min(*LENGTHS_MIN, today.planned_min)) if left_min > 0 else today.planned_min
    if (programme := plan.fixed_programme()) is None:
        lesson = proposal(place, today.day, sensor)
        return replace(
            lesson, minutes=max(minutes, lesson.minutes) if lesson.programme.assessment else minutes
        )
    about = about_any_length(plan.programme) or programme.about
    return Proposal(plan.programme, programme, message("From your plan"), about, minutes)


def with_practice_of(programme: Programme, minutes: int) -> Programme:
    """Return it so long that its practice alone takes this time: a minute to settle comes on top."""

    def practice_s(steps: Iterable[Step]) -> float:
        return sum(step.seconds for step in steps if programme.is_practice(step))

    stretching = [step for step in programme.steps if step.stretch]
    if not practice_s(stretching):
        return programme.lasting(minutes)
    per_second = sum(step.seconds for step in stretching) / practice_s(stretching)
    return programme.lasting(
        (programme.seconds + (60 * minutes - practice_s(programme.steps)) * per_second) / 60
    )
