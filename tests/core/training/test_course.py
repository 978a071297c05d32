import re
from dataclasses import replace
from datetime import date, datetime, timedelta
from itertools import pairwise
from types import SimpleNamespace

import pytest

from heartide.core.origin import SourceKind
from heartide.core.training.adherence import Adherence
from heartide.core.training.course import LENGTHS_MIN, CoursePosition, lesson, position, proposal
from heartide.core.training.next_step import SessionOutcome, next_step
from heartide.core.training.pacer import Pattern
from heartide.core.training.programme_file import BUILT_IN, built_in
from heartide.core.training.resonance.result import Assessment, Outcome
from heartide.core.training.tally import Summary

DAYS = range(1, 29)
FIRST = date(2026, 3, 2)


def session(day, after_days, person_id=None, kind=SourceKind.STRAP):
    moment = datetime(2026, 3, 2, 8) + timedelta(after_days)
    return SimpleNamespace(lesson=day, moment=moment, person_id=person_id, kind=kind)


def through(day):
    return CoursePosition(frozenset(range(1, day + 1)))


@pytest.mark.parametrize("minutes", LENGTHS_MIN)
def test_every_lesson_runs_at_every_length_and_still_shows_its_fade(minutes):
    for day in DAYS:
        stretched = lesson(day).lasting(minutes)
        assert (stretched.seconds, stretched.lesson) == (60 * minutes, day)
        for written, step in zip(lesson(day).steps, stretched.steps, strict=True):
            assert step.stretch or step.seconds == written.seconds
            assert not step.fade or step.seconds >= step.fade.shown_s + 20


def test_no_two_lessons_share_a_title_or_what_happens():
    titles = [each.title for each in (*map(lesson, DAYS), *map(built_in, BUILT_IN))]
    assert len(set(titles)) == len(titles)
    plans = {tuple((s.pace, s.feedback, s.exhale_pct, s.fade) for s in lesson(day).steps) for day in DAYS}
    assert len(plans) == 28


def test_lessons_make_no_claims_and_show_no_signals_without_a_sensor():
    for each in map(lesson, DAYS):
        said = " ".join(step.say for step in each.without_sensor().steps)
        assert not re.search(r"\b(dots?|triangle|score|portrait|heart rate|feedback)\b", said), each.title
        everything = " ".join([each.title, each.about, said, *(step.say for step in each.steps)]).lower()
        assert not re.search(r"deep|health|stress|anxi|cure|blood|sleep", everything), each.title


def test_the_pace_is_measured_only_with_a_sensor_and_enough_time():
    assert [lesson(8).lasting(each).assessment for each in LENGTHS_MIN] == [None, None, None, "stepped"]
    assert lesson(8).lasting(20).without_sensor().assessment is None
    assert [proposal(through(7), FIRST, sensor).minutes for sensor in (True, False)] == [20, 10]


def test_a_lesson_counts_when_it_is_mostly_done():
    assert [lesson(9).lasting(3).lesson_completed(seconds) for seconds in (119, 120)] == [None, 9]
    assert built_in("daily-practice").lesson_completed(660) is None


def test_the_course_moves_on_one_lesson_a_day_and_waits_through_missed_days():
    sessions = [session(1, 0), session(2, 0), session(None, 1)]
    assert position(sessions, None, FIRST) == CoursePosition(frozenset({1}), 1)
    assert proposal(position(sessions, None, FIRST), FIRST).day is None
    later = FIRST + timedelta(40)
    assert proposal(position(sessions, None, later), later).name == "course-02"


def test_a_repeated_lesson_and_a_look_ahead_leave_room_for_the_days_own():
    sessions = [session(1, 0), session(1, 1), session(20, 1.1), session(2, 1.2)]
    assert position(sessions, None, FIRST + timedelta(2)).done == {1, 2}


def test_a_deleted_session_brings_back_only_its_own_lesson():
    sessions = [session(day, day) for day in (1, 3, 4)]
    assert position(sessions, None, FIRST).day == 2
    assert position([*sessions, session(2, 9)], None, FIRST).day == 5


def test_the_demo_and_other_people_move_nobody_on():
    assert (
        position([session(1, 0, "another"), session(1, 0, kind=SourceKind.SIMULATOR)], None, FIRST).day == 1
    )


def test_after_the_course_each_day_differs_from_the_last():
    offers = [proposal(through(28), FIRST + timedelta(days)) for days in range(30)]
    assert all(one.name != other.name and one.day is None for one, other in pairwise(offers))
    assert len({each.name for each in offers}) > 7


def test_the_longer_breath_out_is_drawn_at_the_persons_own_pace():
    pattern = proposal(through(8), FIRST).pattern(Pattern().at_rate(5.5))
    assert (pattern.rate_per_min, pattern.exhale_s) == pytest.approx((5.5, 7), abs=0.05)


GOOD = Summary(600, 0, 0, 65, 300, 6, 60, 12, 50, 600, Adherence.KEPT)
NOTHING = Summary(0, 0, 0, None, 0, 0, None, None, None)


@pytest.mark.parametrize(
    ("changes", "words", "programme"),
    [
        ({}, "breath slow. Tomorrow, or whenever you are back: “In by the nose", ""),
        ({"completed": False, "practised_s": 450}, "Tomorrow", ""),
        ({"completed": False, "practised_s": 100}, "will wait for you", "course-09"),
        ({"completed": False, "practised_s": 10, "summary": NOTHING}, "will wait for you", "course-09"),
        ({"summary": replace(GOOD, adherence=Adherence.TOO_FAST)}, "a little longer", ""),
        ({"summary": replace(GOOD, adherence=Adherence.TOO_SLOW)}, "lower its pace", ""),
        ({"summary": NOTHING}, "sensor sits snugly", ""),
        ({"summary": replace(GOOD, beats=200)}, "sensor sits snugly", ""),
        ({"strained": True, "completed": False, "practised_s": 100}, "less air", ""),
        ({"programme": None}, "day 9 of the course", "course-09"),
        ({"programme": lesson(8)}, "felt easiest", "daily-practice"),
        ({"programme": built_in("morning-reading"), "completed": False}, "its whole time", ""),
        ({"kind": SourceKind.NO_SENSOR, "summary": NOTHING}, "These minutes count", ""),
        ({"kind": SourceKind.SIMULATOR}, "your own breath", ""),
        (
            {"assessment": Assessment("stepped", Outcome.CLEAR, 5.2, (), pace_per_min=5.2)},
            "at 5.2",
            "daily-practice",
        ),
        ({"assessment": Assessment("stepped", Outcome.FLAT, None, ())}, "another day", "daily-practice"),
    ],
)
def test_the_next_step_follows_from_what_happened(changes, words, programme):
    step = next_step(
        replace(SessionOutcome(SourceKind.STRAP, GOOD, 600, True, lesson(9)), **changes), through(8)
    )
    assert words in step.text
    assert step.programme == programme


@pytest.mark.parametrize("name", ["course-09", "daily-practice"])
@pytest.mark.parametrize("minutes", [3, 5])
def test_three_minutes_are_suggested_only_to_someone_who_chose_more(name, minutes):
    report = SessionOutcome(SourceKind.STRAP, GOOD, 40, False, built_in(name).lasting(minutes))
    assert ("three" in next_step(report, through(8)).text) == (minutes > 3)


def test_every_lesson_adds_to_the_minutes_of_practice():
    for each in map(lesson, DAYS):
        assert sum(step.seconds for step in each.steps if each.is_practice(step)) > each.seconds / 2
