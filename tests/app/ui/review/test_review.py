import sqlite3
from contextlib import closing

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QFileDialog

from heartide.app.services.settings import load_settings
from heartide.app.ui.people.menu import PersonDialog
from heartide.app.ui.shell.window import Tab
from heartide.app.ui.widgets.dialogs import ChoiceDialog, Confirmation
from heartide.core import read_recording
from heartide.core.library.library import Library
from heartide.core.origin import SourceKind
from heartide.core.training.pacer import Pattern
from heartide.devices import Clock
from heartide.devices.simulator.source import SimulatorSource
from rigs.series import wave, write_intervals
from rigs.sessions import CLIENT, full_session, imported


@pytest.fixture
def library(home):
    return Library(home)


@pytest.fixture
def review(window, library, until):
    for number, notes in enumerate(["morning", "evening"]):
        library.add(imported(wave(100 + number), notes=notes))
    library.add(full_session())
    window.show_screen(Tab.REVIEW)
    until(lambda: window.review.sessions.table.rows)
    return window.review


@pytest.fixture
def answer_file_dialogs(monkeypatch):
    def answer(path):
        monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))
        monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: ([str(path)], ""))

    return answer


def choose(window, words):
    window.people.list_people()
    next(entry for entry in window.people.entries.actions() if words in entry.text()).trigger()


def test_a_session_is_recorded_without_a_profile_with_all_that_happened(window, library, qtbot, until):
    practice = window.train.practice
    window.live.open(SimulatorSource(), Clock(30), begin=True)
    until(lambda: len(window.history.beats) > 10)
    for key in Qt.Key.Key_M, Qt.Key.Key_Minus, Qt.Key.Key_P:
        qtbot.keyClick(window, key)
    until(lambda: window.live.timer.paused)
    practice.controls.finish.click()
    until(lambda: window.train.summary.isVisible() and window.train.summary.review.isEnabled())
    window.train.summary.review.click()
    [row] = window.review.sessions.table.selected
    recording = library.recording(row.id)
    assert (recording.kind, recording.person, recording.interrupted) == (SourceKind.SIMULATOR, None, False)
    assert [stage.name for stage in recording.stages] == ["Practice", "Pause"]
    assert [c.pattern and round(c.pattern.rate_per_min, 1) for c in recording.pacer_changes] == [6, 5.9, None]
    assert len(recording.markers) == 1
    assert recording.beats.rr_ms.tolist() == [beat.rr_ms for beat in window.history.beats][: row.beats]
    assert window.review.sessions.details.index.value.text() == window.train.summary.index.value.text()


@pytest.mark.parametrize(
    ("kind", "label"), [(SourceKind.SIMULATOR, "Simulated"), (SourceKind.REPLAY, "Replay")]
)
def test_the_list_labels_an_unreal_session_before_any_caution(window, library, until, kind, label):
    library.add(imported([800, 820, 840, 820] * 4, kind=kind))
    window.library_model.refresh()
    window.show_screen(Tab.REVIEW)
    until(lambda: window.review.sessions.table.rows)
    model = window.review.sessions.table.model()
    about = model.index(0, model.columnCount() - 1).data()
    assert about.startswith(label)
    assert "Provisional" in about


def test_closing_the_window_saves_the_session_under_way(window, library, until):
    window.live.open(SimulatorSource(), Clock(30), begin=True)
    until(lambda: len(window.history.beats) > 5)
    window.close()
    [row] = library.sessions()
    assert row.beats > 5
    assert not row.interrupted


def test_the_list_shows_the_present_persons_sessions_and_can_be_searched(review, window, until):
    assert [row.notes for row in review.sessions.table.rows] == ["evening", "morning"]
    review.sessions.search.setText("MORN")
    assert [row.notes for row in review.sessions.table.selected] == ["morning"]
    review.sessions.search.setText("noon")
    assert "No session matches" in review.sessions.empty.about.text()
    review.sessions.search.clear()
    choose(window, "Client")
    assert [row.id for row in review.sessions.table.rows] == [full_session().id]
    review.sessions.everyone.click()
    assert len(review.sessions.table.rows) == 3


@pytest.mark.parametrize("key", [Qt.Key.Key_Down, Qt.Key.Key_Return])
def test_a_key_leads_from_the_search_to_what_was_found(review, qtbot, key):
    review.sessions.search.setFocus()
    qtbot.keyClicks(review.sessions.search, "evening")
    qtbot.keyClick(review.sessions.search, key)
    assert review.sessions.table.hasFocus()
    assert [row.notes for row in review.sessions.table.selected] == ["evening"]


def test_notes_are_saved_to_the_session_they_were_typed_for(review, library, qtbot, until):
    qtbot.keyClicks(review.sessions.details.notes, "calm ")
    review.sessions.table.select(review.sessions.table.rows[1].id)
    until(lambda: {row.notes for row in library.sessions()} >= {"calm evening", "morning"})


def test_a_session_is_deleted_only_after_asking(review, window, library, until):
    review.sessions.details.delete.click()
    assert len(library.sessions()) == 3
    window.findChild(Confirmation).confirm.click()
    until(lambda: len(review.sessions.table.rows) == 1)
    assert "evening" not in [row.notes for row in library.sessions()]


def test_a_person_is_added_keeps_their_own_pace_and_is_erased(window, library, until):
    choose(window, "Add a person")
    dialog = window.findChild(PersonDialog)
    dialog.save.click()
    until(lambda: "name" in dialog.problem.text())
    dialog.name.setText("<i>A & B</i>")
    dialog.year.setText("1700")
    dialog.save.click()
    assert "year of birth" in dialog.problem.text()
    dialog.year.setText("1975")
    dialog.save.click()
    until(lambda: window.live.person)
    assert window.people.text().startswith("<i>A && B</i>")

    window.live.adjust(pattern=Pattern(6, 0, 6, 0))
    until(lambda: library.people()[0].pattern == Pattern(6, 0, 6, 0))
    assert load_settings().pattern == Pattern()

    choose(window, "Delete this person")
    window.findChild(Confirmation).confirm.click()
    until(lambda: window.live.person is None)
    assert library.people() == []
    assert window.live.settings.pattern == Pattern()


def test_switching_person_ends_the_session_and_the_next_inherits_nothing(review, window, library, until):
    window.live.open(SimulatorSource(), Clock(30), begin=True)
    until(lambda: len(window.history.beats) > 25)
    choose(window, "Client")
    until(lambda: len(library.sessions()) == 4 and not window.live.timer)
    assert library.sessions()[0].person_id is None
    assert not window.train.summary.isVisible()
    assert window.live.settings.pattern == CLIENT.pattern
    assert (
        window.train.practice.score.index.text() == "–"
        or "provisional" in window.train.practice.score.headline.text()
    )


def test_dropped_files_are_imported_and_a_bad_one_is_explained(window, tmp_path, until):
    good = write_intervals(tmp_path / "good.txt", wave())
    (tmp_path / "letter.txt").write_text("Dear reader")
    dropped = QMimeData()
    dropped.setUrls([QUrl.fromLocalFile(path) for path in (good, tmp_path / "letter.txt")])
    window.dropEvent(
        QDropEvent(
            QPointF(),
            Qt.DropAction.CopyAction,
            dropped,
            Qt.MouseButton.LeftButton,
            Qt.KeyboardModifier.NoModifier,
        )
    )
    until(lambda: window.review.isVisible() and window.review.sessions.table.selected)
    assert window.review.sessions.table.selected[0].source_name == "good.txt"
    assert "letter.txt" in window.banner.message.text()


def test_export_backup_and_restore(review, window, library, tmp_path, until, answer_file_dialogs, save_as):
    review.sessions.details.export.click()
    window.findChild(ChoiceDialog).confirm.click()
    save_as(tmp_path / "out.csv")
    until((tmp_path / "out.csv").exists)
    assert read_recording(tmp_path / "out.csv").beats.rr_ms.tolist() == wave(101)

    answer_file_dialogs(tmp_path / "backup.sqlite")
    window.files.ask_to_back_up()
    save_as(tmp_path / "backup.sqlite")
    until((tmp_path / "backup.sqlite").exists)
    library.delete_sessions([row.id for row in library.sessions()])
    window.files.ask_to_restore()
    until(lambda: "Sessions added: 3" in window.banner.message.text())


def test_a_library_from_a_newer_version_is_explained_and_training_goes_on(review, window, library, until):
    with closing(sqlite3.connect(library.path)) as connection:
        connection.execute("PRAGMA user_version = 99")
    window.library_model.refresh()
    until(lambda: "newer Heartide" in review.sessions.empty.about.text())
    window.live.open(SimulatorSource(), Clock(30), begin=True)
    until(lambda: len(window.history.beats) > 5 and "newer Heartide" in window.banner.message.text())
