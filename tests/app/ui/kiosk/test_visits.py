import sys
from itertools import pairwise

import numpy as np
import pytest

from heartide.app.ui.kiosk.page import FittedLabel
from heartide.app.ui.shell.kiosk import recovering
from heartide.core.library.library import Library
from heartide.core.samples import Samples, Signal
from heartide.core.training.visit import VisitStep
from heartide.core.waveform.faults import Fault, advice
from heartide.devices.source import State
from rigs.kiosk import UNPLUGGED


def test_two_visits_in_a_row_share_nothing_and_leave_nothing(museum, home):
    display, rates = museum.display, []
    for profile in "trainee", "stressed":
        assert "Demonstration" in museum.seen()
        assert "Touch the sensor" in museum.seen()
        arrived_ms = museum.live.now_ms()
        museum.begin(profile)
        began_s = museum.now_s
        assert "There is your pulse" in museum.seen()
        assert "dizzy" in museum.seen()
        assert "simulated" not in museum.seen().lower()
        assert all(t_ms > arrived_ms for t_ms, _ in display.training.wave.beats)
        assert not display.training.wave.guide().any()
        assert museum.exhibit.demonstration.source is None
        museum.stay(40)
        assert museum.live.pacer.breath(museum.live.now_ms())
        assert display.training.wave.guide().any()
        assert museum.stay(until=VisitStep.RESULT) is VisitStep.RESULT
        assert museum.now_s - began_s == pytest.approx(115, abs=8)
        rates.append(int(display.card.figures[0].value.text))
        assert museum.exhibit.result.summary.beats == pytest.approx(rates[-1] * 115 / 60, abs=8)
        museum.let_go()
        museum.wait(8)
        assert display.card.isVisible()
        museum.wait(8)
        assert not display.card.isVisible()
        assert not (museum.exhibit.result or display.card.wave.beats or display.card.figures[0].value.text)
    assert rates == [pytest.approx(70, abs=5), pytest.approx(93, abs=5)]
    # The draft of either file may be there for a moment.
    museum.until(lambda: {path.stem for path in home.glob("*")} <= {"kiosk-status", "kiosk-counts"})


def test_a_visitor_who_lets_go_is_asked_back_and_then_forgotten(open_museum):
    museum = open_museum(invitation="Hold <b>both</b> grips.")
    museum.wait(1)
    museum.begin()
    museum.let_go()
    museum.wait(2)
    assert "Are you still there? Hold <b>both</b> grips." in museum.seen()
    museum.wait(4)
    museum.until(lambda: museum.live.timer is None)
    assert "Demonstration" in museum.seen()
    assert museum.exhibit.result is None


def test_a_visitor_who_stays_on_is_thanked_and_not_started_again(museum):
    museum.begin()
    museum.stay(until=VisitStep.RESULT)
    assert museum.stay(90, until=VisitStep.TRAINING) is VisitStep.THANKING
    assert "Thank you for visiting" in museum.seen()


def test_too_little_signal_gives_no_figures(museum):
    museum.begin()
    assert museum.stay(until=VisitStep.RESULT, trusted=lambda t_ms: t_ms % 10_000 < 5000) is VisitStep.RESULT
    assert "too little clear signal" in museum.seen()
    assert not any(map(str.isdigit, museum.seen()))


def test_visits_are_kept_when_the_operator_asks_and_the_visitor_is_told(open_museum, home):
    museum = open_museum(keep=True)
    museum.wait(1)
    assert "saved here, without a name" in museum.seen()
    museum.begin()
    museum.stay(until=VisitStep.RESULT)
    museum.let_go()
    museum.wait(20)
    museum.window.leave()
    assert [session.person_id for session in Library(home).sessions()] == [None]


def test_an_absent_sensor_is_tried_for_ever_with_growing_pauses(open_museum):
    museum = open_museum()
    museum.plugged = False
    museum.wait(120)
    pauses_s = [later - earlier for earlier, later in pairwise(museum.attempts_s)]
    assert pauses_s == sorted(pauses_s)
    assert pauses_s[0] <= 2
    assert pauses_s[-3:] == [16] * 3
    assert f"For staff: {UNPLUGGED}" in museum.seen()
    assert "not ready" in museum.seen()
    museum.plugged = True
    museum.wait(18)
    assert "For staff" not in museum.seen()
    museum.begin()


def test_a_sensor_that_fails_during_a_visit_ends_it_and_comes_back(museum):
    museum.begin()
    museum.unplug()
    museum.plugged = True
    museum.wait(5)
    assert museum.exhibit.step is VisitStep.INVITING
    museum.begin()


def test_a_source_that_waits_in_vain_for_its_sensor_is_replaced(museum):
    museum.report(State.RECONNECTING, "Bluetooth is off.")
    museum.wait(100, step_s=10)
    assert "For staff: Bluetooth is off." in museum.seen()
    assert len(museum.attempts_s) == 1
    museum.wait(50, step_s=10)
    assert len(museum.attempts_s) == 2


def test_an_unexpected_error_is_logged_once_and_resets_the_kiosk(museum, caplog):
    museum.begin()
    with recovering(museum.window):
        for _ in range(50):
            sys.excepthook(KeyError, KeyError("x"), None)
    museum.until(lambda: museum.exhibit.step is VisitStep.INVITING)
    museum.wait(5)
    assert caplog.text.count("Unexpected error") == 1
    assert "KeyError" in museum.seen()
    museum.begin()


@pytest.mark.parametrize("size", [(1280, 720), (1920, 1080), (1080, 1920)])
def test_every_sign_is_large_on_every_screen(open_museum, size):
    museum = open_museum(size=size, invitation="Rest both hands on the steel grips, and keep them still.")
    museum.wait(1)

    def smallest_share():
        signs = [s for s in museum.window.findChildren(FittedLabel) if s.isVisible() and s.text]
        return min(sign.fitted_font().pixelSize() for sign in signs) / min(size)

    assert smallest_share() > 0.03
    museum.begin()
    assert smallest_share() > 0.03
    museum.stay(until=VisitStep.RESULT)
    assert smallest_share() > 0.03


def test_a_touch_is_answered_at_once_and_the_pulse_shows_before_the_visit(museum):
    museum.arrive_with([800, 810, 820, 810] * 10)
    assert "Finding your pulse" in museum.seen()
    assert "simulated" not in museum.seen().lower()
    assert not museum.display.training.rate.text
    museum.wait(1)
    museum.let_go()
    assert "Demonstration" in museum.seen()
    museum.arrive_with([700, 710, 720, 710] * 10)
    assert museum.stay(4) is VisitStep.INVITING
    assert "There is your pulse" in museum.seen()
    assert museum.display.training.rate.text == "85"


def test_a_finger_on_a_flat_waveform_is_a_touch(museum):
    museum.report(State.POOR_SIGNAL, advice(Fault.FLAT, Signal.PPG))
    assert "Demonstration" in museum.seen()
    museum.grips.feed.report(State.POOR_SIGNAL, advice(Fault.NOISE, Signal.PPG))
    museum.until(lambda: "Finding your pulse" in museum.seen())
    museum.wait(12)
    museum.report(State.CONNECTED)
    museum.wait(12)
    assert "Finding your pulse" in museum.seen()
    museum.wait(4)
    assert "Demonstration" in museum.seen()


def test_a_flat_waveform_that_moves_is_answered_before_the_board_says_so(museum):
    museum.report(State.POOR_SIGNAL, advice(Fault.FLAT, Signal.PPG))
    for value, words in (512, "Demonstration"), (513, "Demonstration"), (640, "Finding your pulse"):
        museum.live.samples.emit(Samples(Signal.PPG, 0.0, 100.0, np.full(4, value, np.float32), "pulse"))
        assert words in museum.seen()
    museum.wait(6)
    assert "Demonstration" in museum.seen()


def test_noise_gets_no_rate_and_no_visit(museum):
    museum.arrive_with(np.random.default_rng(0).uniform(300, 1500, 200))
    for _ in range(20):
        assert museum.stay(1) is VisitStep.INVITING
        assert not museum.display.training.rate.text
    assert "Demonstration" in museum.seen()


def test_a_fidgeting_finger_is_asked_to_keep_still_and_keeps_its_visit(museum):
    museum.begin()
    museum.stay(4, trusted=lambda _t_ms: False)
    assert museum.display.training.heading.headline == "Keep still"
    assert not museum.display.training.rate.text
    museum.stay(8)
    museum.report(State.POOR_SIGNAL, advice(Fault.NOISE, Signal.PPG))
    museum.wait(7)
    assert museum.display.training.heading.headline == "Keep still"
    museum.arrive()
    assert museum.stay(8) is VisitStep.TRAINING
    assert museum.display.training.rate.text


def test_each_visit_is_started_once_and_ended_once(museum):
    exhibit, heard = museum.exhibit, []
    for name in "started", "completed", "abandoned":
        getattr(exhibit, name).connect(lambda name=name: heard.append(name))
    museum.press("1 minute")
    museum.begin()
    museum.stay(until=VisitStep.RESULT)
    for _ in range(2):
        museum.let_go()
        museum.wait(15)
        museum.begin()
    exhibit.close()
    assert heard == ["started", "completed", "started", "abandoned", "started", "abandoned"]


def test_no_visit_starts_while_paused_or_closed(museum):
    museum.exhibit.set_paused(True)
    museum.arrive()
    assert museum.stay(20, until=VisitStep.TRAINING) is VisitStep.INVITING
    museum.exhibit.set_paused(False)
    assert museum.stay(20, until=VisitStep.TRAINING) is VisitStep.TRAINING
    museum.exhibit.set_open(False)
    assert museum.display.training.isVisible()
    museum.exhibit.recover("A fault.")
    assert "This exhibit is resting" in museum.seen()
    assert not museum.exhibit.visit.admitting
