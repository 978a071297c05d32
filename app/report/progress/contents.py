"""Everything that a progress report shows, read from the library before any of it is drawn."""

from dataclasses import dataclass
from datetime import date

from ....core.errors import HeartideError
from ....core.library.library import Library
from ....core.messages import message
from ....core.overview import Overview
from ....core.person import Person
from ....core.training.care_plan import CarePlan, PlanPractice, practice_against
from ....core.training.change import MeasureChange, changes_between, changes_over, day_of
from ....core.training.resonance.result import Assessment
from ....core.training.resonance.stored import resonance_tests, stored_assessment
from ....core.wall_clock import today
from ...painting.dates import date_text
from ...painting.wording import tr


@dataclass(frozen=True, slots=True)
class ReportScope:
    """A period, with both its days included and either end open; or the ids of two sessions."""

    first_day: date | None = None
    last_day: date | None = None
    pair: tuple[str, str] | None = None


EVERY_SESSION = ReportScope()


@dataclass(frozen=True, slots=True)
class ProgressContents:
    person: Person
    is_pair: bool
    days: tuple[date, date] | None
    """The first and last that it covers; None if no session has a date."""
    sessions: list[Overview]
    """Oldest first. For a pair, also those between the two."""
    compared: list[Overview]
    changes: list[MeasureChange]
    trends: list[MeasureChange]
    """Over all of `sessions`."""
    unreal: int
    """Simulated or replayed sessions, which are left out."""
    undated: int
    assessment: tuple[Overview, Assessment] | None
    """The latest by the end of the period."""
    plan: CarePlan | None
    """The latest by then."""
    practice: PlanPractice
    conclusion: str


def gather_progress(
    library: Library, person: Person, scope: ReportScope, conclusion: str
) -> ProgressContents:
    due = set(library.amendments.figures_due())
    library.amendments.complete_figures([each for each in library.sessions_of(person.id) if each in due])
    theirs = sorted((s for s in library.sessions() if s.person_id == person.id), key=lambda s: s.sort_key)
    own = [each for each in theirs if each.kind.is_real]
    pair = _pair(theirs, scope.pair, person) if scope.pair else []
    first, last = map(day_of, pair) if pair else (scope.first_day, scope.last_day)
    if first and last and first > last:
        raise HeartideError(message("The period ends before it begins; swap its two dates."))

    def is_within(session: Overview) -> bool:
        day = day_of(session)
        return (first or day) <= day <= (last or day) if day else not (first or last)

    sessions = list(filter(is_within, own))
    if not sessions:
        raise _nothing_to_report(person, own)
    dates = [day for each in sessions if (day := day_of(each))]
    days = (first or dates[0], last or dates[-1]) if dates else None
    plans, until = library.plans.of(person.id), min(last or date.max, today())
    trends = changes_over(sessions, own)
    return ProgressContents(
        person,
        bool(pair),
        days,
        sessions,
        pair or sessions,
        changes_between(pair[0], pair[1], own) if pair else trends,
        trends,
        sum(is_within(each) and not each.kind.is_real for each in theirs),
        sum(day_of(each) is None for each in own),
        _latest_assessment(library, own, days[1] if days else date.max),
        next((plan for plan in reversed(plans) if plan.made.date() <= until), None),
        practice_against(plans, own, person.id, until, first),
        conclusion.strip(),
    )


def _pair(theirs: list[Overview], ids: tuple[str, str], person: Person) -> list[Overview]:
    pair = [each for each in theirs if each.id in ids]
    if len(pair) != 2:
        words = message("Choose two different sessions that both belong to {name}.", name=person.name)
    elif not all(each.kind.is_real for each in pair):
        words = message("A simulated or replayed session shows no progress; choose two real ones.")
    elif not all(map(day_of, pair)):
        words = message("One of the two sessions has no date; give it one in Review first.")
    else:
        return pair
    raise HeartideError(words)


def _nothing_to_report(person: Person, own: list[Overview]) -> HeartideError:
    if own:
        return HeartideError(message("{name} has no session in that period; widen it.", name=person.name))
    return HeartideError(
        message(
            "{name} has no session to report on, since simulated and replayed ones do not count; "
            "record or import one.",
            name=person.name,
        )
    )


def _latest_assessment(
    library: Library, own: list[Overview], last: date
) -> tuple[Overview, Assessment] | None:
    held = [each for each in own if (day_of(each) or last) <= last]
    for session, *_ in reversed(resonance_tests(held)):
        if found := stored_assessment(session.id, held, library.recording):
            return session, found
    return None


def period_text(first: date, last: date) -> str:
    return (
        date_text(first)
        if first == last
        else tr("{first} to {last}").format(first=date_text(first), last=date_text(last))
    )
