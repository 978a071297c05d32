"""Damage is noticed, never spreads, and is healed from a sound copy."""

import sqlite3
from contextlib import closing, suppress
from dataclasses import replace

import pytest

from heartide.core import HeartideError
from heartide.core.library import copies, schema
from heartide.core.library.database import DamagedEntry
from heartide.core.library.library import Library
from rigs.damage import (
    HARMLESS,
    NOTICED,
    contents,
    fill,
    restore_flipped_backups,
    tamper,
    use_flipped_libraries,
)
from rigs.series import wave
from rigs.sessions import CLIENT, full_session, imported, plain
from rigs.systems import link

SESSION = full_session().id
ROW = f"UPDATE sessions SET rmssd_ms = 99 WHERE id = '{SESSION}'"
BEATS = f"UPDATE beats SET rr_ms = t_ms WHERE session = '{SESSION}'"
PERSON = "UPDATE people SET birth_year = 1981"
HARMS = [
    ROW,
    BEATS,
    f"UPDATE sessions SET notes = CAST(x'ff' AS TEXT) WHERE id = '{SESSION}'",
    "UPDATE edits SET t_ms = 1",
    "UPDATE stages SET feedback = 1",
    "DELETE FROM markers",
    "UPDATE pacer_changes SET t_ms = 1",
    "UPDATE waveform SET rate_hz = 130",
]


@pytest.fixture
def backup(library, tmp_path):
    fill(library).back_up(tmp_path / "backup")
    return tmp_path / "backup"


def test_every_table_of_a_session_is_checksummed_or_is_no_part_of_it(library):
    library.check()
    with closing(sqlite3.connect(library.path)) as connection:
        query = "SELECT t.name FROM sqlite_master t, pragma_table_info(t.name) c WHERE c.name = 'session'"
        assert {name for (name,) in connection.execute(query)} == {
            *schema.PARTS,
            "cardiograms",
            "outbox",
            "agreements",
        }


@pytest.mark.parametrize("harm", [*HARMS, PERSON])
def test_damage_is_named_on_opening_and_healed_by_a_backup(library, backup, harm):
    whole = contents(library)
    tamper(library.path, harm)
    with pytest.raises(DamagedEntry, match="is damaged; restore a backup"):
        library.recording(SESSION)
    restored = library.restore(backup)
    assert (len(restored.healed), restored.sessions, restored.set_aside) == (1, 0, None)
    assert contents(library) == whole


@pytest.mark.parametrize("harm", [*HARMS, PERSON])
def test_no_edit_makes_damage_look_sound(library, backup, harm):
    tamper(library.path, harm)
    for edit in (
        lambda: library.annotate(SESSION, "later"),
        lambda: library.assign(SESSION, CLIENT.id),
        lambda: library.overrule(SESSION, 7, False),
        lambda: library.save_person(replace(library.people()[0], goal_pct=60)),
    ):
        with suppress(DamagedEntry):
            edit()
        with pytest.raises(DamagedEntry):
            library.recording(SESSION)


def test_healing_beats_keeps_later_notes_and_rulings(library, backup):
    library.annotate(SESSION, "later")
    library.overrule(SESSION, 7, False)
    edited = plain(library.recording(SESSION))
    tamper(library.path, BEATS)
    library.restore(backup)
    assert plain(library.recording(SESSION)) == edited


def test_healing_rulings_that_the_backup_lacks_keeps_later_notes(library, backup):
    library.annotate(SESSION, "later")
    library.overrule(SESSION, 7, False)
    tamper(library.path, "UPDATE edits SET t_ms = 1")
    library.restore(backup)
    assert plain(library.recording(SESSION)) == plain(replace(full_session(), notes="later"))


def test_one_bad_row_hides_no_other(library, backup):
    tamper(library.path, "UPDATE sessions SET started = 'never', kind = x'ff' WHERE id = ?", SESSION)
    tamper(library.path, "UPDATE people SET pattern = '[4,'")
    listing = library.listing()
    assert (len(listing.sessions), [each.id for each in listing.damaged]) == (2, [CLIENT.id, SESSION])
    assert [person.name for person in listing.people] == [f"Damaged person {CLIENT.id[:8]}"]
    assert SESSION in library.sessions_of(CLIENT.id)


def test_a_damaged_session_does_not_pass_for_the_file_that_is_imported_again(library, backup):
    tamper(library.path, BEATS)
    with pytest.raises(DamagedEntry):
        library.add(full_session())
    library.delete_sessions([SESSION])
    assert library.add(full_session()).is_new


def test_restoring_names_and_skips_a_bad_session(backup, tmp_path):
    tamper(backup, BEATS)
    restored = (other := Library(tmp_path / "other")).restore(backup)
    assert [str(each) for each in restored.skipped] == ["session 5d0c9f0a (2026-03-01 09:30, Virtual Strap)"]
    assert (len(other.sessions()), contents(other)[1]) == (2, False)


def test_the_sessions_of_a_person_who_is_damaged_in_the_backup_wait_under_a_stand_in(
    library, backup, tmp_path
):
    library.back_up(good := tmp_path / "good")
    tamper(backup, PERSON)
    (other := Library(tmp_path / "other")).restore(backup)
    assert other.recording(SESSION).person.name.startswith("Unknown person")
    other.restore(good)
    assert contents(other) == contents(library)


def test_a_library_that_is_set_aside_gives_up_its_sound_sessions(library, backup):
    later = library.add(imported([700, 710])).id
    library.path.write_bytes(library.path.read_bytes().replace(b"sdnn_ms REAL", b"sdnn_mr REAL"))
    restored = library.restore(backup)
    assert (bool(restored.set_aside), restored.rescued, library.sessions()[0].id) == (True, 4, later)


def test_a_damaged_library_replaces_no_backup_but_can_be_copied_to_a_new_file(library, backup, tmp_path):
    good = backup.read_bytes()
    tamper(library.path, BEATS)
    with pytest.raises(HeartideError, match="session 5d0c9f0a"):
        library.back_up(backup)
    assert backup.read_bytes() == good
    assert [each.id for each in library.back_up(tmp_path / "new")] == [SESSION]


@pytest.mark.parametrize("recorded_since", [0, 1])
def test_an_emptied_library_replaces_no_backup(library, backup, recorded_since):
    good = backup.read_bytes()
    library.path.write_bytes(b"")
    for _ in range(recorded_since):
        library.add(imported(wave(70)))
    with pytest.raises(HeartideError, match="lacks all the sessions"):
        library.back_up(backup)
    assert backup.read_bytes() == good


def test_a_copy_that_goes_bad_on_its_way_replaces_no_backup(library, backup, monkeypatch):
    def faulty(source, target, copy_open=copies.copy_open):
        copy_open(source, target)
        tamper(target, BEATS)

    good = backup.read_bytes()
    monkeypatch.setattr(copies, "copy_open", faulty)
    with pytest.raises(HeartideError, match="left as it is"):
        library.back_up(backup)
    assert backup.read_bytes() == good


def test_a_library_is_backed_up_from_where_nothing_can_be_written(library, tmp_path):
    with closing(sqlite3.connect(fill(library).path)) as window:
        window.execute("SELECT * FROM people").fetchall()  # so that the note stays in the write-ahead log
        library.annotate(SESSION, "only in the log")
        (stuck := Library(tmp_path / "stuck")).path.parent.mkdir()
        for ending in "", "-wal":
            name = f"library.sqlite{ending}"
            stuck.path.with_name(name).write_bytes(library.path.with_name(name).read_bytes())
    link(stuck.path.with_name("library.sqlite-shm"), tmp_path / "no folder" / "index")  # stops root too
    with pytest.raises(HeartideError):
        stuck.sessions()
    stuck.back_up(tmp_path / "backup")
    (other := Library(tmp_path / "other")).restore(tmp_path / "backup")
    assert contents(other) == contents(library)


def test_no_flipped_bit_in_a_backup_goes_unnoticed(backup, tmp_path):
    tally = restore_flipped_backups(backup, tmp_path, 20)
    assert tally[HARMLESS] + tally[NOTICED] == 20
    assert tally[NOTICED] > tally["refused whole"]


def test_no_flipped_bit_in_a_library_goes_unnoticed_or_unhealed(library, backup, tmp_path):
    tally = use_flipped_libraries(library, backup, tmp_path, 12)
    assert tally[HARMLESS] + tally[NOTICED] == tally["whole after restoring"] == 12
