"""Today, as a person meets it from the welcome to the end of the course."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QSize
from PySide6.QtWidgets import QApplication

from heartide.app.painting.theme import SMALLEST_WINDOW
from heartide.app.services.settings import Settings, load_settings, save_settings
from heartide.app.ui.shell.placement import place
from heartide.app.ui.shell.window import Tab
from heartide.app.ui.today.last_session import kind_word
from heartide.core import wall_clock
from heartide.core.origin import SourceKind
from heartide.core.overview import Overview
from heartide.core.person import Person
from heartide.core.training.course import lesson
from heartide.devices import Clock
from heartide.devices.simulator.source import SimulatorSource
from rigs.course_life import A_MONDAY_MORNING, CourseLife, named

WEEK = "Minutes of practice this week"


@pytest.fixture
def life(qapp, monkeypatch):
    life = CourseLife()
    monkeypatch.setattr(wall_clock, "read", life.read_clock)
    yield life
    life.quit()


@pytest.fixture
def returning(life):
    save_settings(cautioned=True)
    return life.launch()


def test_the_28_days_with_missed_days_a_restart_and_a_day_without_a_sensor(life):
    save_settings(cautioned=True)
    window, missed_before, restart, sensorless = life.launch(), {4: 1, 16: 9}, 11, 6
    named(window, "3 min").click()
    for day in range(1, 29):
        life.wait(days=missed_before.get(day, 0))
        if day == restart:
            window = life.launch()
        life.take_sensor_off() if day == sensorless else life.wear_sensor()
        assert window.tab is Tab.TODAY
        assert {f"Day {day} of 28", lesson(day).title} <= set(life.words)
        assert named(window, "3 min").isChecked()
        if day <= 9 and day != sensorless:
            life.sit(named(window, "Take the reading").click)
            compared = any(words.endswith("your usual range") for words in life.words)
            assert (compared, "Too early to compare" in life.words) == (day == 9, day < 9)
        life.sit(life.press_enter)
        assert {f"Day {day} of 28 is done", "Earlier today"} <= set(life.words)
        assert any("no score" in words for words in life.words) == (day == sensorless)
        if day == sensorless:  # a Sunday, with the Thursday missed
            week = named(window, WEEK).accessibleDescription()
            assert "Sunday: " in week
            assert "Thursday" not in week
            assert "6 days so far. Every minute counts." in life.words
        life.now = life.now.replace(minute=30)
        life.wait(days=1)
        assert "Yesterday" in life.words
    assert "Today's practice" in life.words
    assert "All 28 lessons are done. Any of them can be taken again." in life.words
    assert sorted(each.lesson for each in window.library_model.sessions if each.lesson) == [*range(1, 29)]
    assert not window.banner.isVisible()


def test_a_newcomer_is_welcomed_into_day_1_and_comes_back_to_today_alone(life):
    window = life.launch()
    assert (window.tab, window.screens.count()) == (Tab.TRAIN, 1)
    life.sit(named(window, "Start without a sensor").click)
    assert "Day 1 of 28 is done" in life.words
    window = life.launch()
    assert (window.tab, window.screens.count()) == (Tab.TODAY, 1)


def test_it_follows_the_person_and_keeps_each_one_s_target(life, returning):
    life.sit(life.press_enter)
    next(each for each in named(returning, "Set a target").menu().actions() if each.data() == 35).trigger()
    returning.live.set_person(Person("Client 7"))
    assert {"Day 1 of 28", "Your first practice is still to come."} <= set(life.words)
    assert named(returning, WEEK).accessibleDescription() == "0 of 70 min"
    returning.live.set_person(None)
    assert "of 35 min · Monday" in named(returning, WEEK).accessibleDescription()


def test_the_small_window_starts_the_lesson_and_length_that_today_offered(returning, until):
    returning.live.new_clock = Clock
    named(returning, "3 min").click()
    named(returning, "Small window").click()
    named(returning.desk.small, "Start").click()
    until(lambda: returning.live.timer)
    assert (returning.live.programme.lesson, returning.live.timer.length_ms) == (1, 180_000)
    assert returning.isHidden()


def test_today_promises_no_reconnection_while_the_demo_is_open(life, returning):
    life.sit(life.press_enter)
    returning.live.open(SimulatorSource())
    returning.live.adjust(strap_address="C0:FF:EE:00:18:0D")
    returning.show_screen(Tab.TODAY)
    assert returning.reconnection.expects_sensor
    assert any("connect one" in words for words in life.words)


def test_a_lesson_is_never_taken_on_the_demo_s_heart(life, returning, until):
    returning.open_source("sim")
    until(lambda: returning.live.timer)
    returning.show_screen(Tab.TODAY)
    named(returning, "Back to the session").click()
    returning.live.finish()
    until(lambda: returning.library_model.sessions is not None and not returning.live.timer)
    named(returning, "Done").click()
    life.press_enter()
    assert returning.live.without_sensor


def test_the_reading_is_offered_only_in_the_morning(life, returning):
    assert "Two quiet minutes, if you like" in life.words
    take = named(returning, "Take the reading")
    life.wait(hours=6)
    assert "Another morning will do" in life.words
    assert not take.isVisible()


def test_something_else_is_chosen_from_the_programmes_and_waits_on_train(returning):
    named(returning, "Choose something else").click()
    dialog = QApplication.activeModalWidget()
    dialog.read_again("meditation")
    named(dialog, "Choose").click()
    assert (returning.tab, returning.coaching.name) == (Tab.TRAIN, "meditation")


def test_only_sound_figures_are_praised():
    moment = A_MONDAY_MORNING
    usual = Overview(
        "", None, "", moment, moment, SourceKind.STRAP, "", False, "", 300, 330, 0, 0, 60, 900, 50, 40
    )
    usual = replace(usual, practice_s=300, practice_swing_bpm=8)
    wide = replace(usual, practice_swing_bpm=13)
    assert kind_word(wide, [usual] * 3)[0] == "Your waves were wider than usual."
    assert kind_word(usual, [wide] * 3)[0] == "You practised for 5 minutes."
    assert "bpm" not in " ".join(kind_word(replace(wide, artifacts=120), [usual] * 3))


def test_every_screen_fits_the_smallest_window(returning):
    for tab in Tab:
        returning.show_screen(tab)
    assert returning.minimumSizeHint().boundedTo(QSize(*SMALLEST_WINDOW)) == returning.minimumSizeHint()


def test_the_size_is_remembered_and_kept_within_the_screen(life, returning):
    returning.resize(1100, 650)
    place(window := life.launch(), load_settings())
    assert window.height() == 650
    place(window, Settings(window_size=(5000, 5000)))
    assert window.height() <= window.screen().availableSize().height() - 30
