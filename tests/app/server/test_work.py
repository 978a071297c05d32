"""The worker's steps, without a server."""

import io

import numpy as np
import pytest

from heartide.app.server import cohorts, results
from heartide.app.server.archive import Archive
from heartide.app.server.durable import read_json
from heartide.app.server.results import MOST_ATTEMPTS, Progress, progress, work_out
from heartide.app.server.staging import Upload
from heartide.core import ReadOptions
from heartide.core.library.database import Unavailable
from rigs.sessions import imported
from rigs.waveforms import breathing_rr, render


@pytest.fixture
def archive(tmp_path, qapp):
    return Archive(tmp_path / "archive")


def add_ecg(archive, seed):
    np.savetxt(content := io.BytesIO(), render(breathing_rr(12, seed=seed), 250)[0], fmt="%d")
    content.seek(0)
    return archive.receive([Upload("ecg.txt", content)], ReadOptions(rate_hz=250), None)[0]


def failing_with(error):
    def fail(_):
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
    assert progress(archive, session) is Progress.FAILED


def test_a_locked_library_only_puts_the_work_off(archive, monkeypatch):
    session = add_ecg(archive, 1)
    with monkeypatch.context() as patch:
        patch.setattr(results, "analyze", failing_with(Unavailable("Locked")))
        for _ in range(MOST_ATTEMPTS + 1):
            with pytest.raises(Unavailable):
                work_out(archive, session)
    work_out(archive, session)
    assert progress(archive, session) is Progress.DONE


def test_a_kill_between_the_library_and_the_files_is_mended_at_the_start(archive):
    unfiled, erased = archive.library.add(imported(breathing_rr(30))).id, add_ecg(archive, 1)
    archive.library.delete_sessions([erased])
    archive.recover()
    assert [folder.name for folder in archive.recordings.iterdir()] == [unfiled]
    assert archive.manifest(unfiled)
