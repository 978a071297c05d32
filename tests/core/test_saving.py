import errno
import os
import subprocess
import sys
import time
from pathlib import Path

import pytest

from heartide.core.errors import HeartideError
from heartide.core.saving import UNLOCKED_DRAFT_S, draft_of, remove, scratch_folder, sweep_drafts

WRITER = """
import sys
from pathlib import Path
from heartide.app.services.home import make_home
from heartide.core.saving import draft_of, scratch_folder, track_drafts

track_drafts(make_home() / "drafts")
with draft_of(Path(sys.argv[1])) as draft, scratch_folder() as folder:
    for path in draft, Path(f"{draft}-journal"), folder / "copy":
        path.write_text("beats")
    print("writing", flush=True)
    input()
"""


@pytest.fixture
def places(tmp_path, monkeypatch):
    """Where the user saves, and the temporary folder."""
    for name in "exports", "temporary":
        (tmp_path / name).mkdir()
    monkeypatch.setenv("TMPDIR", str(tmp_path / "temporary"))
    return tmp_path / "exports", tmp_path / "temporary"


def start_heartide():
    subprocess.run([sys.executable, "-m", "heartide.app", "programmes"], check=True, capture_output=True)


def age(path):
    then = time.time() - 2 * UNLOCKED_DRAFT_S
    os.utime(path, (then, then))


def holding_beats(*folders):
    return [p for folder in folders for p in folder.rglob("*") if p.is_file() and p.read_text() == "beats"]


def test_the_next_start_sweeps_the_drafts_of_a_killed_process_and_not_of_a_live_one(places, home):
    command = [sys.executable, "-c", WRITER, places[0] / "out.csv"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as writer:
        writer.stdout.readline()
        for path in holding_beats(*places):
            age(path)
        start_heartide()
        assert len(holding_beats(*places)) == 3
        writer.kill()
    start_heartide()
    assert [path for folder in (*places, home / "drafts") for path in folder.iterdir()] == []


def test_drafts_of_the_first_release_are_swept_once_they_are_stale(places, home):
    home.mkdir()
    (copies := places[1] / "heartide-k2_9xq0a").mkdir()
    stale, fresh = [home / ".heartide-k2_9xq0a", copies / "backup.sqlite"], home / ".heartide-0aq_x92k"
    for path in *stale, fresh:
        path.write_text("beats")
    for path in stale:
        age(path)
    start_heartide()
    assert holding_beats(home, *places) == [fresh]
    assert not copies.exists()


def test_a_sweep_leaves_the_users_own_files(tmp_path):
    names = {".heartide-notes", ".heartide-k2_9xq0a.csv", "heartide-k2_9xq0a"}
    for name in names:
        (tmp_path / name).touch()
        age(tmp_path / name)
    sweep_drafts(tmp_path)
    assert {path.name for path in tmp_path.iterdir()} == names


def test_a_failure_leaves_what_was_there_and_nothing_else(tmp_path):
    (target := tmp_path / "out.csv").write_text("earlier")
    with pytest.raises(KeyError), draft_of(target) as draft, scratch_folder(tmp_path) as folder:
        draft.write_text("later")
        (folder / "copy").touch()
        raise KeyError
    assert list(tmp_path.iterdir()) == [target]
    assert target.read_text() == "earlier"


def test_a_missing_folder_is_named_and_not_made(tmp_path):
    with pytest.raises(HeartideError, match="cannot be written"), draft_of(tmp_path / "absent" / "out.csv"):
        pass
    assert list(tmp_path.iterdir()) == []


@pytest.fixture
def open_elsewhere(tmp_path, monkeypatch):
    """A file that another program has open, and that program's handle. Windows' rule holds on any system."""
    (path := tmp_path / "report.pdf").write_text("earlier")

    def refusing(change):
        def attempt(*paths, **options):
            if path in paths and not reader.closed:
                refusal = PermissionError(errno.EACCES, "Access is denied")
                refusal.winerror = 5
                raise refusal
            return change(*paths, **options)

        return attempt

    if sys.platform != "win32":
        for name in "replace", "unlink":
            monkeypatch.setattr(Path, name, refusing(getattr(Path, name)))
    with path.open() as reader:
        yield path, reader


def test_saving_waits_for_a_program_that_is_reading_the_file(open_elsewhere, monkeypatch):
    path, reader = open_elsewhere
    monkeypatch.setattr(time, "sleep", lambda _: reader.close())
    with draft_of(path) as draft:
        draft.write_text("later")
    assert path.read_text() == "later"


def test_removing_waits_for_a_program_that_is_reading_the_file(open_elsewhere, monkeypatch):
    path, reader = open_elsewhere
    monkeypatch.setattr(time, "sleep", lambda _: reader.close())
    remove(path)
    assert reader.closed and not path.exists()


def test_a_file_that_stays_open_elsewhere_is_named_and_kept(open_elsewhere, monkeypatch):
    path, _ = open_elsewhere
    monkeypatch.setattr("heartide.core.saving.IN_USE_PATIENCE_S", 0.05)
    with pytest.raises(HeartideError, match="pdf is open in another program"), draft_of(path) as draft:
        draft.write_text("later")
    assert (path.read_text(), list(path.parent.glob(".heartide-*"))) == ("earlier", [])
