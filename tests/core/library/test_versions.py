"""What a release stored opens in every later one."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from heartide.core import HeartideError
from heartide.core.library import schema
from rigs.sessions import CLIENT, full_session, imported, plain

FIXTURES = Path(__file__).with_name("fixtures")


@pytest.fixture
def version_1(library, home):
    home.mkdir()
    shutil.copy(FIXTURES / "version-1.sqlite", library.path)
    return library


def stored_version(library):
    with closing(sqlite3.connect(library.path)) as connection:
        return schema.version_of(connection)


def test_a_version_1_library_opens_whole_and_takes_more(version_1):
    assert version_1.people() == [CLIENT]
    assert plain(version_1.recording(full_session().id)) == plain(full_session())
    assert version_1.add(imported([800, 810])).is_new


def test_a_version_1_journal_is_recovered_whole(library, home):
    (home / "journal").mkdir(parents=True)
    shutil.copy(FIXTURES / "version-1.jsonl", home / "journal" / f"{full_session().id}.jsonl")
    library.save_person(CLIENT)
    [session] = library.recover()
    found, made = library.recording(session), full_session()
    for name in "started", "kind", "source_name", "device", "person", "stages", "markers", "pacer_changes":
        assert getattr(found, name) == getattr(made, name)
    assert found.programme == made.programme
    for name in "rr_ms", "arrival_ms", "contact":
        assert plain(getattr(found.beats, name)) == plain(getattr(made.beats, name))
    assert plain(found)["waveform"] == plain(made)["waveform"]


def test_a_later_step_migrates_an_older_library(version_1, monkeypatch):
    monkeypatch.setattr(schema, "STEPS", (*schema.STEPS, ["ALTER TABLE people ADD COLUMN height_cm"]))
    assert plain(version_1.recording(full_session().id)) == plain(full_session())
    assert stored_version(version_1) == len(schema.STEPS)


def test_a_failed_migration_changes_nothing(version_1, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(schema, "STEPS", (*schema.STEPS, ["DELETE FROM people", "not SQL"]))
        with pytest.raises(sqlite3.OperationalError):
            version_1.people()
    assert stored_version(version_1) == 1
    assert version_1.people() == [CLIENT]


def test_a_library_from_a_newer_version_is_left_as_it_is(version_1):
    with closing(sqlite3.connect(version_1.path)) as connection:
        connection.execute(f"PRAGMA user_version = {len(schema.STEPS) + 1}")
    before = version_1.path.read_bytes()
    for use in version_1.sessions, lambda: version_1.restore(FIXTURES / "version-1.sqlite"):
        with pytest.raises(HeartideError, match="newer Heartide"):
            use()
    assert version_1.path.read_bytes() == before
