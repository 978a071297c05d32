"""The worker's steps, without a server."""

import io
import shutil
from dataclasses import replace

import numpy as np
import pytest

from heartide.app.server import cohorts, results
from heartide.app.server.archive import Archive
from heartide.app.server.attachments import attach, attachments
from heartide.app.server.durable import make_folder, read_json, write_json
from heartide.app.server.results import MOST_ATTEMPTS, AnalysisState, progress, work_out
from heartide.app.server.staging import Upload
from heartide.core import ReadOptions
from heartide.core.formats.writers import EXPORTS
from heartide.core.library.database import Damaged, Unavailable
from heartide.core.person import Person, new_id
from rigs.sessions import imported
from rigs.waveforms import breathing_rr, render


@pytest.fixture
def archive(tmp_path, qapp):
    return Archive(tmp_path / "archive")


def add_ecg(archive, seed):
    np.savetxt(content := io.BytesIO(), render(breathing_rr(12, seed=seed), 250)[0], fmt="%d")
    content.seek(0)
    return archive.receive([Upload("ecg.txt", content)], ReadOptions(rate_hz=250), None)[0]


def send(archive, session):
    EXPORTS["json"].write(session, content := io.BytesIO())
    content.seek(0)
    archive.receive([Upload("session.json", content)], ReadOptions(), None)


@pytest.fixture
def session(archive):
    """Held by the archive, whose person also has an attachment there."""
    send(archive, session := imported(breathing_rr(30), id=new_id(), person=Person("Former")))
    attach(archive, session.person.id, Upload("echo", io.BytesIO(b"an echo")), "")
    return session


def failing_with(error):
    def fail(*_):
        raise error

    return fail


def test_it_reclusters_only_when_something_is_new(archive):
    made = []
    for seed in 1, 1, 2:
        add_ecg(archive, seed)
        cohorts.recluster(archive, None)
        made.append(read_json(archive.cohorts)["made"])
    assert made[0] == made[1] != made[2]


def test_a_recording_that_keeps_ending_the_worker_is_given_up(archive, monkeypatch):
    session = add_ecg(archive, 1)
    monkeypatch.setattr(results, "analyze", failing_with(SystemExit()))
    for _ in range(MOST_ATTEMPTS):
        with pytest.raises(SystemExit):
            work_out(archive, session)
    work_out(archive, session)
    assert progress(archive, session) is AnalysisState.FAILED


@pytest.mark.parametrize("trouble", [Unavailable, Damaged])
def test_a_locked_or_damaged_library_only_puts_the_work_off(archive, monkeypatch, trouble):
    session = add_ecg(archive, 1)
    with monkeypatch.context() as patch:
        patch.setattr(results, "analyze", failing_with(trouble()))
        for _ in range(MOST_ATTEMPTS + 1):
            with pytest.raises(trouble):
                work_out(archive, session)
    work_out(archive, session)
    assert progress(archive, session) is AnalysisState.DONE


def test_a_session_that_a_kill_left_without_its_folder_gets_one_at_the_start(archive):
    unfiled = archive.library.add(imported(breathing_rr(30))).id
    archive.recover()
    assert archive.manifest(unfiled)


@pytest.mark.parametrize("change", ["rename", "correction"])
def test_a_kill_just_after_a_change_leaves_no_outdated_results(archive, session, monkeypatch, change):
    before = archive.manifest(session.id)
    with monkeypatch.context() as patch, pytest.raises(SystemExit):
        patch.setattr(archive, "manifest", failing_with(SystemExit()))
        if change == "rename":
            archive.save_person(replace(session.person, name="Present"))
        else:
            send(archive, replace(session, notes="Corrected"))
    (restarted := Archive(archive.folder)).recover()
    held = restarted.library.recording(session.id)
    assert (held.person.name, held.notes) != ("Former", "")
    assert restarted.manifest(session.id).revision != before.revision


def test_an_erasure_that_a_kill_cut_short_is_finished_at_the_start(archive, session, monkeypatch):
    archive.cohorts.write_text("{}")
    with monkeypatch.context() as patch, pytest.raises(SystemExit):
        patch.setattr("heartide.app.server.archive.rename", failing_with(SystemExit()))
        archive.delete_person(session.person.id)
    Archive(archive.folder).recover()
    assert [*archive.recordings.iterdir(), *archive.attachments.iterdir()] == []
    assert not archive.cohorts.exists()


def test_a_start_erases_nothing_merely_because_the_library_does_not_know_it(archive, session):
    archive.library.path.rename(archive.folder / "damaged.sqlite")
    others = [archive.folder / part / ".DS_Store" for part in ("recordings", "attachments", "incoming")]
    for path in others:
        path.touch()
    Archive(archive.folder).recover()
    assert archive.manifest(session.id) and attachments(archive, session.person.id)
    assert all(path.exists() for path in others)


def test_a_start_sweeps_the_drafts_that_a_kill_left_in_any_of_its_folders(archive, session):
    work_out(archive, session.id)
    results_folder = archive.results(session.id, archive.manifest(session.id))
    for folder in archive.folder, results_folder, archive.attachments / session.person.id:
        for name in ".heartide-0123abcd", ".heartide-0123abcd.lock":
            (folder / name).touch()
    Archive(archive.folder).recover()
    assert not list(archive.folder.rglob(".heartide-*"))


def test_a_recording_that_was_given_up_is_out_of_the_clusters_until_it_is_worked_out(archive):
    session = add_ecg(archive, 1)
    folder = archive.results(session, archive.manifest(session))
    write_json(make_folder(folder) / results.ATTEMPTS, MOST_ATTEMPTS)
    work_out(archive, session)
    assert archive.library.cardiograms(None) == []
    shutil.rmtree(folder)
    work_out(archive, session)
    assert [each.session for each in archive.library.cardiograms(None)] == [session]
