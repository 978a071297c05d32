"""The one thing to do after a session, which follows from how it went."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..messages import joined, message
from ..origin import SourceKind
from .adherence import Adherence
from .course import DAILY, LENGTHS_MIN, PACE_DAY, CoursePosition, lesson
from .programme import Programme
from .programme_file import COURSE
from .tally import Summary

if TYPE_CHECKING:
    from .resonance import Assessment

SIGNAL_DUE_S = 60.0  # a shorter session may lack a score with the best of sensors
LEAST_COVER = 0.5  # of the session's time, in steady beats


@dataclass(frozen=True, slots=True)
class SessionOutcome:
    """What happened in a session."""

    kind: SourceKind
    summary: Summary
    practised_s: float
    completed: bool
    programme: Programme | None = None
    strained: bool = False
    """The heart rate climbed and stayed up, as it does in overbreathing."""
    assessment: "Assessment | None" = None


@dataclass(frozen=True, slots=True)
class NextStep:
    text: str
    """A message of a sentence or two."""
    programme: str = ""
    """The name of the programme that can be started at once, if any."""
    minutes: int | None = None
    """The length to start it at; None for its own."""


def next_step(outcome: SessionOutcome, place: CoursePosition) -> NextStep:
    """Return the next step, given the person's place before the session. Comfort comes before all else."""
    if outcome.kind is SourceKind.REPLAY:
        return NextStep(message("To look at this recording closely, import its file and open it in Review."))
    if not outcome.kind.is_real:
        return NextStep(message("Try it with your own breath: connect a sensor, or practise without one."))
    if outcome.strained:
        return NextStep(
            message(
                "Your heart rate climbed, as it can when breaths are large. "
                "Next time take in less air, gently, and stop if you feel dizzy."
            )
        )
    if outcome.assessment:
        return _after_assessment(outcome.assessment)
    if outcome.kind.is_sensor and _lacked_signal(outcome):
        return NextStep(
            message(
                "Few steady beats came through. Next time, check that the sensor sits snugly, "
                "and wait for the first dots before you start."
            )
        )
    return _if_unfinished(outcome, place) or _if_off_pace(outcome.summary) or _onward(outcome, place)


def _lacked_signal(outcome: SessionOutcome) -> bool:
    summary = outcome.summary
    if outcome.practised_s < SIGNAL_DUE_S:
        return False
    if summary.central_index is None or not summary.heart_rate_bpm:
        return True
    steady_s = (summary.beats - summary.artifacts) * 60 / summary.heart_rate_bpm
    return steady_s < LEAST_COVER * outcome.practised_s


def _after_assessment(assessment: "Assessment") -> NextStep:
    if assessment.rate_per_min:
        text = message(
            "Practise at {pace:.1f} breaths a minute for a week, and see how it feels.",
            pace=assessment.pace_per_min,
        )
    elif assessment.further_per_min:
        text = message(
            "Try the further paces when you have time. Until then, practise at {pace:.1f} breaths a minute.",
            pace=assessment.pace_per_min,
        )
    else:
        text = message(
            "Practise at {pace:.1f} breaths a minute. The test will be there another day.",
            pace=assessment.pace_per_min,
        )
    return NextStep(text, DAILY)


def _if_unfinished(outcome: SessionOutcome, place: CoursePosition) -> NextStep | None:
    programme = outcome.programme
    if outcome.completed or not programme or programme.lesson_completed(outcome.practised_s):
        return None
    has_shorter = programme.lasting(min(LENGTHS_MIN)).seconds < programme.seconds
    if programme.lesson and programme.lesson not in place.done:
        text = (
            message("This lesson will wait for you. Its three-minute version counts just the same.")
            if has_shorter
            else message("This lesson will wait for you.")
        )
        return NextStep(text, COURSE[programme.lesson - 1], min(LENGTHS_MIN))
    if not any(step.stretch for step in programme.steps) or programme.assessment:
        return NextStep(
            message("A measurement needs its whole time. Take it again when you have a quiet moment.")
        )
    return NextStep(
        message("A short practice is still practice. Next time, three minutes may fit your day better.")
        if has_shorter
        else message("A short practice is still practice.")
    )


def _if_off_pace(summary: Summary) -> NextStep | None:
    if summary.adherence is Adherence.TOO_FAST:
        return NextStep(
            message(
                "Next time, let each breath out last a little longer. "
                "If the guide feels too slow, raise its pace with + until it is easy."
            )
        )
    if summary.adherence is Adherence.TOO_SLOW:
        return NextStep(
            message("Next time, turn when the guide turns. If it feels hurried, lower its pace with −.")
        )
    return None


def _onward(outcome: SessionOutcome, place: CoursePosition) -> NextStep:
    """Return the step after a session that needs no mending: the course's next lesson, or its like."""
    programme = outcome.programme
    taken = programme.lesson_completed(outcome.practised_s) if programme else None
    after = place.after(taken)
    if taken == PACE_DAY:
        return NextStep(message("If one pace felt easiest, set it with − and + in your next session."), DAILY)
    practised = not programme or any(map(programme.is_practice, programme.steps))
    if after.day is None and not practised:
        text = message("When you are ready, Today has a practice for you.")
    elif after.day is None:
        text = message("Come back tomorrow: Today will have something different for you.")
    elif after.done_today:
        text = message("Tomorrow, or whenever you are back: “{title}”.", title=lesson(after.day).title)
    else:
        text = message(
            "When you are ready, Today has day {day} of the course: “{title}”.",
            day=after.day,
            title=lesson(after.day).title,
        )
    opening = ""
    if practised and not outcome.kind.is_sensor and outcome.practised_s >= SIGNAL_DUE_S:
        opening = message("These minutes count, with or without a sensor.")
    elif outcome.summary.adherence is Adherence.KEPT:
        opening = message("You kept the breath slow.")
    return NextStep(
        joined([opening, text]), COURSE[after.day - 1] if after.day and not after.done_today else ""
    )
