"""Copies a library to one file, and merges such a copy back."""

import sqlite3
from contextlib import closing
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from ..errors import HeartideError
from ..saving import draft_of
from .database import Damaged, Database
from .schema import APPLICATION_ID, STEPS, version_of

# Parents first; each with the column that names its session. Cardiograms are worked out again.
_SESSION_TABLES = {"sessions": "id"} | dict.fromkeys(
    ("beats", "rulings", "stages", "markers", "pacer_changes", "waveform"), "session"
)


@dataclass(frozen=True, slots=True)
class Restored:
    people: int
    sessions: int
    set_aside: Path | None
    """Where the damaged library was moved to, if it was damaged."""


def back_up(database: Database, target: Path) -> None:
    if target.is_file() and target.stat().st_size and not is_library(target):
        raise HeartideError(f"{target} exists and is not a Heartide backup; choose another name.")
    with database.connected() as connection:
        database.check(connection)
        with draft_of(target) as draft:
            try:
                _copy(connection, draft)
            except sqlite3.Error as error:
                raise HeartideError(f"{target} cannot be written ({error}); choose another place.") from error


def restore(database: Database, backup: Path) -> Restored:
    """Add the people and sessions that the library lacks. Nothing in it is changed or removed."""
    if not is_library(backup):
        raise HeartideError(f"{backup} is not a Heartide backup; choose a file made by Heartide's backup.")
    # On a copy, since an older backup has to be migrated and must itself stay as it is.
    with TemporaryDirectory(prefix="heartide-") as folder:
        copy = Database(Path(folder, "backup.sqlite"))
        _copy_backup(backup, copy)
        try:
            return Restored(*_merge(database, copy.path), None)
        except Damaged:
            set_aside = _set_aside(database.path)
            return Restored(*_merge(database, copy.path), set_aside)


def is_library(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            header = file.read(72)
    except OSError as error:
        raise HeartideError(
            f"{path} cannot be read ({error.strerror}); check its name and permissions."
        ) from error
    return header.startswith(b"SQLite format 3\0") and int.from_bytes(header[68:72]) == APPLICATION_ID


def _copy(source: sqlite3.Connection, path: Path) -> None:
    with closing(sqlite3.connect(path)) as target:
        source.backup(target)
        target.execute("PRAGMA journal_mode = DELETE")  # one file, which opens on read-only media too


def _copy_backup(backup: Path, copy: Database) -> None:
    try:
        with closing(sqlite3.connect(f"{backup.resolve().as_uri()}?mode=ro", uri=True)) as source:
            if version_of(source) > len(STEPS):
                raise HeartideError(f"{backup} is from a newer Heartide; update Heartide to restore it.")
            _copy(source, copy.path)
        with copy.connected() as connection:
            copy.check(connection)
    except (sqlite3.Error, Damaged) as error:
        raise HeartideError(
            f"{backup} is damaged, so nothing was restored; try an earlier backup."
        ) from error


def _merge(database: Database, other: Path) -> tuple[int, int]:
    with database.connected() as connection, connection:
        database.check(connection)
        connection.execute("ATTACH ? AS other", [str(other)])
        connection.execute("BEGIN IMMEDIATE")
        people = connection.execute("INSERT OR IGNORE INTO main.people SELECT * FROM other.people").rowcount
        connection.execute(
            "CREATE TEMP TABLE lacking AS SELECT id FROM other.sessions AS theirs WHERE NOT EXISTS"
            " (SELECT 1 FROM main.sessions WHERE id = theirs.id OR fingerprint = theirs.fingerprint)"
        )
        for table, key in _SESSION_TABLES.items():
            names = connection.execute(
                "SELECT name FROM pragma_table_info(?) WHERE name != 'number'", [table]
            )
            columns = ", ".join(name for (name,) in names)
            connection.execute(
                f"INSERT INTO main.{table} ({columns}) SELECT {columns} FROM other.{table}"
                f" WHERE {key} IN lacking ORDER BY rowid"
            )
        return people, connection.execute("SELECT count(*) FROM lacking").fetchone()[0]


def _set_aside(path: Path) -> Path:
    target = path.with_name(f"damaged-{datetime.now():%Y%m%d-%H%M%S-%f}.sqlite")
    for ending in "", "-wal", "-shm":
        if (part := Path(f"{path}{ending}")).exists():
            part.rename(f"{target}{ending}")
    return target
