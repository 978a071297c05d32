import numpy as np
import pytest

from heartide.app.ui.kiosk.page import FittedLabel
from heartide.app.ui.scenes.tide.widget import NEUTRAL
from heartide.core.training.visit import VisitStep
from rigs.series import wave


def visit(museum, rr_ms):
    """The rewards of a whole visit, and everything that was said during it."""
    rewards, said = [], set()
    museum.live.snapshot.connect(lambda snapshot: rewards.append(snapshot.reward or 0))
    museum.arrive_with(rr_ms)
    while museum.stay(1) is not VisitStep.RESULT:
        said.add(museum.display.training.heading.body)
    return rewards, " ".join(said)


def card(museum):
    return " ".join(sign.text for sign in museum.display.card.findChildren(FittedLabel))


def test_a_quick_pulse_at_fifteen_breaths_gets_no_sun_and_no_praise(museum):
    rewards, said = visit(museum, wave(30, 200, 60_000 / 122, 15))
    assert museum.exhibit.result.summary.central_index > 70
    assert max(rewards) == museum.exhibit.result.summary.above_goal_s == 0
    assert "A little slower" in said
    assert museum.display.card.heading.headline == "Next time, a little slower"
    assert int(museum.display.card.figures[2].value.text) == pytest.approx(15, abs=1)
    assert "estimated" in card(museum)


def test_a_real_adult_paced_at_six_is_rewarded_and_praised(museum, public_data):
    rewards, said = visit(museum, np.loadtxt(public_data / "rr" / "paced" / "6.0.txt"))
    assert np.mean(rewards[-60:]) > NEUTRAL
    assert museum.exhibit.result.summary.above_goal_s > 20
    assert "A little" not in said
    assert museum.display.card.heading.headline == "You cleared the sky"
    assert museum.display.card.figures[2].value.text == "6"


def test_a_visitor_who_slows_down_only_when_asked_is_praised(museum):
    museum.arrive()
    assert museum.stay(until=VisitStep.RESULT) is VisitStep.RESULT
    assert museum.display.card.heading.headline == "You cleared the sky"


@pytest.mark.parametrize(("button", "seconds", "pace"), [("1 minute", 60, 6), ("For children", 80, 8)])
def test_a_chosen_visit_has_its_own_length_and_pace_and_lasts_for_one_visitor(museum, button, seconds, pace):
    museum.press(button)
    _, said = visit(museum, wave(40, 200, 620, pace))
    assert museum.exhibit.result.practised_s == pytest.approx(seconds, abs=1)
    assert "A little" not in said
    assert museum.display.card.heading.headline == "You cleared the sky"
    assert museum.display.card.figures[2].value.text == str(pace)
    museum.let_go()
    museum.wait(15)
    museum.begin()
    assert museum.live.timer.length_ms == 115_000


@pytest.mark.parametrize("name", ["short", "children"])
def test_quick_breathing_is_corrected_in_the_shorter_visits_too(open_museum, name):
    museum = open_museum(visits=(name,))
    museum.wait(1)
    _, said = visit(museum, wave(30, 200, 600, 20))
    assert "A little slower" in said
    assert museum.display.card.heading.headline == "Next time, a little slower"


def test_a_heart_that_barely_answers_the_guide_is_neither_blamed_nor_praised(museum):
    museum.press("1 minute")
    museum.arrive("stressed")
    museum.stay(until=VisitStep.RESULT)
    assert museum.display.card.heading.headline == "Thank you for taking part"
    assert "breaths" not in card(museum)
