from dataclasses import replace
from datetime import datetime, timedelta

import pytest
from PySide6.QtWidgets import QApplication, QLabel, QWidget

from heartide.app.ui.shell.window import MainWindow, Tab
from heartide.core.origin import SourceKind
from heartide.core.recording import BeatSeries, Purpose
from heartide.core.training.resonance import assess, assessment_of
from heartide.core.training.resonance.advice import FURTHER_TITLE
from rigs.resonance import changes_beyond, changes_of, recorded
from rigs.series import wave, with_early_beats, write_intervals
from rigs.sessions import imported
from rigs.tour import CLIENT, add, practised
from rigs.waveforms import breathing_rr


@pytest.fixture
def window(qtbot, until):
    qtbot.addWidget(window := MainWindow())
    window.show()
    until(lambda: window.library_model.sessions is not None)
    return window


def control(parent, name):
    return next(
        each
        for each in parent.findChildren(QWidget)
        if each.isVisible() and name in (each.accessibleName(), each.property("text")) and each.focusPolicy()
    )


def test_a_test_that_went_beyond_its_edge_is_one_assessment_in_the_record_and_in_review(window, until):
    first = recorded(changes_of("stepped"), 4.0).for_purpose(Purpose.ASSESSMENT)
    further = recorded(changes_beyond(assess(first, "stepped")), 4.0)
    assert assessment_of(first).rate_per_min is None
    start = datetime.now().replace(hour=10) - timedelta(9)
    parts = (
        replace(first, kind=SourceKind.STRAP, started=start),
        replace(
            further, kind=SourceKind.STRAP, started=start + timedelta(minutes=20), programme=FURTHER_TITLE
        ),
    )
    first = parts[0]
    add(window, [*parts, practised(1), replace(practised(2), at_home=True)])
    window.show_screen(Tab.PROGRESS)
    assert not window.progress.switch.isVisible()
    assert not window.progress.practice.more.isVisible()
    window.live.set_person(CLIENT)
    control(window.progress, "Record").click()
    record = window.progress.record
    assert record.counts.text().endswith("2 visits · 1 session at home · 1 assessment")
    control(record, "Assessments").click()
    best = f"Best pace: {assessment_of(first, parts[1:]).rate_per_min:.1f}"
    until(lambda: best in record.resonance.text())
    control(record, "Open in Review").click()
    until(lambda: best in window.review.sessions.details.resonance.text())


def test_the_mark_of_a_caution_is_explained_only_where_a_result_bears_it(window):
    doubtful = with_early_beats(wave(), 8)
    made = imported(doubtful, person=CLIENT, started=datetime.now() - timedelta(2))
    add(window, [made.for_purpose(Purpose.OTHER)])
    window.live.set_person(CLIENT)
    window.show_screen(Tab.PROGRESS)
    control(window.progress, "Record").click()

    def is_explained():
        return any(each.text().startswith("* A figure") for each in window.progress.findChildren(QLabel))

    assert not is_explained()
    add(window, [replace(practised(1), beats=BeatSeries.of(doubtful[1:]))])
    assert is_explained()


def test_many_sessions_are_corrected_at_once_and_stay_selected(window, until):
    starts = [datetime(2025, 3, day, day) for day in (9, 8)]
    add(window, [imported(breathing_rr(90, seed=each.day), started=each) for each in starts])
    window.live.set_person(CLIENT)
    window.show_screen(Tab.REVIEW)
    table = control(window.review, "Sessions")
    table.selectAll()
    control(window.review, "Kind and date…").click()
    dialog = QApplication.activeModalWidget()
    control(dialog, "Kind").setCurrentText("Practice")
    control(dialog, "Date").setCurrentText("Shift by days and hours")
    control(dialog, "Days later").setValue(30_000)
    assert not dialog.confirm.isEnabled()
    control(dialog, "Days later").setValue(-2)
    dialog.confirm.click()
    until(lambda: table.rows[0].started != starts[0])
    assert [(row.purpose, row.started) for row in table.selected] == [
        ("practice", each - timedelta(2)) for each in starts
    ]


def test_an_import_asks_once_for_all_its_files(window, until, tmp_path):
    window.files.import_files(
        [write_intervals(tmp_path / f"{n}.txt", breathing_rr(90, seed=n)) for n in (1, 2)]
    )
    until(QApplication.activeModalWidget)
    dialog = QApplication.activeModalWidget()
    control(dialog, "Kind").setCurrentText("Other")
    control(dialog, "Date").setCurrentText("Another day, at the same time")
    dialog.confirm.click()
    until(lambda: all(each.started for each in window.library_model.sessions))
    assert [each.purpose for each in window.library_model.sessions] == ["other", "other"]
    assert not QApplication.activeModalWidget()
