import sys
from pathlib import PureWindowsPath

import pytest

from heartide.core import HeartideError
from heartide.core.library.copies import address_of
from heartide.core.library.library import Library
from rigs.series import wave
from rigs.sessions import full_session, imported, plain


@pytest.fixture
def backup(library, tmp_path):
    library.add(full_session())
    library.add(imported(wave()))
    # Each sign means something in an address. Windows allows no question mark in a name.
    path = tmp_path / f"odd {'' if sys.platform == 'win32' else '?'}name#%41.sqlite"
    library.back_up(path)
    return path


def test_a_backup_restores_whole_and_only_once(library, backup, tmp_path):
    other = Library(tmp_path / "other")
    assert [other.restore(backup).sessions for _ in range(2)] == [2, 0]
    assert other.sessions() == library.sessions()
    assert plain(other.recording(full_session().id)) == plain(full_session())


def test_restoring_keeps_what_came_after_the_backup(library, backup):
    later = library.add(imported([700, 710])).id
    library.annotate(full_session().id, "newer notes")
    library.restore(backup)
    assert library.sessions()[0].id == later
    assert library.recording(full_session().id).notes == "newer notes"


def test_restoring_sets_a_damaged_library_aside(library, backup):
    library.path.write_bytes(b"damaged" * 100)
    assert library.restore(backup).set_aside.read_bytes() == b"damaged" * 100
    assert len(library.sessions()) == 2


@pytest.mark.parametrize("keep", [0, 50, 9000])
def test_a_damaged_backup_is_refused(library, backup, keep):
    backup.write_bytes(backup.read_bytes()[:keep])
    with pytest.raises(HeartideError, match="backup"):
        library.restore(backup)
    assert len(library.sessions()) == 2


def test_a_backup_replaces_only_an_earlier_backup(library, backup, tmp_path):
    library.back_up(backup)
    (tmp_path / "thesis.txt").write_text("years of work")
    for target in tmp_path / "thesis.txt", library.path, tmp_path / "no folder" / "b.sqlite", tmp_path:
        with pytest.raises(HeartideError, match="choose another"):
            library.back_up(target)
    assert (tmp_path / "thesis.txt").read_text() == "years of work"
    assert not list(tmp_path.glob(".heartide-*"))


def test_a_backup_on_a_windows_share_has_an_address_that_sqlite_takes():
    assert address_of(PureWindowsPath("C:/a b.sqlite"), "ro") == "file:///C:/a%20b.sqlite?mode=ro"
    address = address_of(PureWindowsPath("//clinic/backups/a.sqlite"), "ro")
    assert address == "file:////clinic/backups/a.sqlite?mode=ro"
