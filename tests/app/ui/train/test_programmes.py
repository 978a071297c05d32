from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QDesktopServices

from heartide.app.services.programmes import editable_text, save_programme
from heartide.app.services.settings import load_settings
from heartide.app.session.session import Session, SessionPlan
from heartide.app.ui.train.breath_dialog import BreathDialog
from heartide.app.ui.train.programme_dialog import ProgrammeDialog
from heartide.core import Beat, Engine
from heartide.core.person import Person
from heartide.core.training.coach import Aim, Coach
from heartide.core.training.pacer import Pacer, Pattern
from heartide.core.training.programme import Programme, Step
from heartide.core.training.programme_file import BUILT_IN
from heartide.devices.simulator.profiles import PROFILES
from heartide.devices.simulator.source import SimulatorSource
from rigs.command import heartide, refusal
from rigs.course_life import named
from rigs.trainee import SimulatedTrainee


@pytest.fixture
def practice(window):
    return window.train.practice


def start(window, trainee):
    window.train.practice.controls.primary.click()
    trainee.until(lambda: window.live.stage)


def test_a_beginner_takes_the_lesson_and_its_stages_are_saved(window, practice, until):
    live, trainee = window.live, SimulatedTrainee(window.live)
    until(practice.prompt.lesson.isVisible)
    assert "dizzy" in practice.prompt.sentence.text()
    practice.prompt.lesson.click()
    until(lambda: live.stage)
    trainee.breathe(30)
    assert "Arrive" in practice.prompt.stage.text()
    assert practice.score.index.text() == "–"
    assert not practice.trace.isVisible()
    assert live.pacer.breath(live.now_ms()) is None
    trainee.breathe(70)
    assert practice.prompt.stage.text() == "3/5  See the wave"
    assert practice.score.index.text().isdecimal()
    trainee.breathe(85)
    until(window.train.summary.isVisible)
    assert "rose" in window.train.summary.comparison.text()
    until(lambda: window.library_model.sessions)
    saved = window.library_model.library.recording(window.library_model.sessions[0].id)
    assert saved.programme == "First lesson"
    assert [(s.name, s.end_ms - s.start_ms, s.feedback) for s in saved.stages] == [
        ("Arrive", 35_000, False),
        ("Slow down", 50_000, True),
        ("See the wave", 35_000, True),
        ("Ride it", 25_000, True),
        ("Open the ring", 35_000, True),
    ]
    rates = [change.pattern.rate_per_min for change in saved.pacer_changes if change.pattern]
    assert len(rates) > 2
    assert rates == sorted(rates, reverse=True)
    assert rates[-1] == 6
    window.train.summary.done.click()
    assert practice.controls.programme.text().startswith("Daily practice")
    assert not practice.prompt.lesson.isVisible()
    assert "dizzy" not in practice.prompt.sentence.text()


def test_a_pause_puts_off_the_next_stage(window, practice, until):
    window.coaching.choose("first-lesson")
    trainee = SimulatedTrainee(window.live)
    start(window, trainee)
    trainee.breathe(40)
    practice.controls.primary.click()
    until(lambda: window.live.timer.paused)
    trainee.breathe(100)
    assert window.live.pacer.breath(window.live.now_ms()) is None
    practice.controls.primary.click()
    until(lambda: not window.live.timer.paused)
    trainee.breathe(20)
    assert window.live.stage.step.name == "Slow down"
    assert window.live.pacer.breath(window.live.now_ms())
    window.live.finish()
    until(lambda: window.library_model.sessions)
    stages = window.library_model.library.recording(window.library_model.sessions[0].id).stages
    assert [stage.name for stage in stages] == ["Arrive", "Slow down", "Pause", "Slow down"]


def test_a_late_beat_counts_by_when_it_happened_and_not_by_when_it_came():
    session, engine = Session(SimulatorSource(), SessionPlan(), 0, 0, None, Pacer()), Engine()
    session.reach(0, None)

    def counted(t_ms):
        session.count(engine.push(Beat(t_ms, 1000)), Coach(Aim()))
        return session.tally.summary.beats

    session.pause(True, 1100)
    assert [counted(1000), counted(2000)] == [1, 1]
    session.pause(False, 3100)
    assert [counted(3000), counted(4000)] == [1, 2]


def test_a_late_beat_counts_for_the_stage_in_which_it_happened():
    plan = SessionPlan(programme=Programme("", (Step("One", 2.1), Step("Two", 10))))
    session, engine = Session(SimulatorSource(), plan, 0, 0, None, Pacer()), Engine()
    for t_ms in 1000, 2000, 3000:
        session.reach(t_ms + 500, None)
        session.count(engine.push(Beat(t_ms, 1000)), Coach(Aim()))
    assert [stage.summary.beats for stage in session.finish(4000).stages] == [2, 1]


@pytest.mark.parametrize("programme", ["resonance-sliding", "resonance-stepped"])
def test_an_assessment_saves_its_result_as_the_persons_pace(programme, window, until):
    window.library_model.library.save_person(person := Person("Client"))
    window.live.set_person(person)
    window.coaching.choose(programme)
    trainee = SimulatedTrainee(window.live, replace(PROFILES["trainee"], resonance_per_min=5.0))
    start(window, trainee)
    window.screens.setCurrentWidget(window.review)  # saves painting a quarter of an hour
    trainee.breathe(window.live.timer.length_ms / 1000 + 3)
    until(lambda: window.library_model.library.people()[0].pattern)
    assert window.train.currentWidget() is window.train.resonance
    assert window.library_model.library.people()[0].pattern.rate_per_min == pytest.approx(5.0, abs=0.3)
    window.train.resonance.pace_declined.emit()
    until(lambda: window.library_model.library.people()[0].pattern == Pattern())


def test_the_summary_and_the_goal_draw_on_earlier_sessions(window, until):
    window.live.adjust(minutes=2)
    trainee, summary = SimulatedTrainee(window.live), window.train.summary
    start(window, trainee)
    trainee.breathe(123)
    until(lambda: window.live.usual_pct)
    assert "sessions" not in summary.comparison.text()
    first = window.library_model.sessions[0].central_index
    summary.done.click()
    assert window.live.plan().aim.usual_pct == first
    start(window, trainee)
    trainee.breathe(123)
    until(summary.isVisible)
    assert f"{first:.0f} %." in summary.comparison.text().rpartition("sessions")[2]


@pytest.mark.parametrize(("kind", "caption"), [("coherence", "COHERENCE"), ("swing", "SWING")])
def test_another_score_can_be_trained_on(kind, caption, window, practice, until):
    dialog = BreathDialog(window.live, window)
    dialog.score.setCurrentIndex(dialog.score.findData(kind))
    dialog.apply.click()
    trainee, snapshots = SimulatedTrainee(window.live), []
    window.live.snapshot.connect(snapshots.append)
    start(window, trainee)
    trainee.breathe(120)
    until(lambda: float(practice.score.index.text()) == pytest.approx(snapshots[-1].score, abs=0.5))
    assert practice.score.index.accessibleDescription().startswith(caption)
    assert snapshots[-1].score < 40 < snapshots[-1].reading.beat.ci
    assert load_settings().score == kind


def test_the_clinician_sees_what_a_trainee_at_their_own_view_does_not(window, practice):
    window.coaching.choose("resting")
    trainee = SimulatedTrainee(window.live)
    start(window, trainee)
    window.view_menu.list_screens()
    window.view_menu.screens.actions()[-1].trigger()
    trainee.breathe(30)
    trainee.until(lambda: practice.score.index.text().isdecimal())
    window.view_menu.trainee_view.close()
    assert practice.score.index.text() == "–"


def test_a_file_is_edited_outside_the_window_and_chosen(window, practice, monkeypatch):
    opened = []
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda url: opened.append(url.toLocalFile()))
    dialog = ProgrammeDialog(window.coaching, window)
    path = save_programme(editable_text("box-breathing"))
    dialog.show()
    dialog.read_again(str(path))
    named(dialog, "Open its file").click()
    assert opened == [path.as_posix()]
    text = path.read_text()
    path.write_text(text.replace("[4, 4, 4, 4]", "[4, 4]"))
    dialog.read_again(str(path))
    assert "stage 2: `breath`" in dialog.about.text()
    assert not dialog.choose.isEnabled()
    path.write_text(text.replace("Box breathing", "<b>R&R</b>"))
    dialog.read_again(str(path))
    dialog.choose.click()
    assert window.live.programme.title == "<b>R&R</b>"
    assert load_settings().programme == str(path)
    path.unlink()
    window.coaching._notice_return(Qt.ApplicationState.ApplicationActive)
    assert window.live.programme is None
    assert path.name in window.banner.message.text()


def test_the_command_lists_prints_and_checks_programmes(tmp_path):
    assert [line.split()[0] for line in heartide("programmes").splitlines()] == [*BUILT_IN, "course-01"]
    assert "course-09  10:00  A longer breath out" in heartide("programmes", "course")
    (path := tmp_path / "mine.toml").write_text(heartide("programmes", "baseline-training-recovery"))
    assert "10:00  Training  glides to your pace" in heartide("programmes", path)
    assert "first-lesson" in refusal("--programme", "lesson")
