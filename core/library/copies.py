"""Copies of the library's file: how one is made, and where the library keeps its own."""

import shutil
import sqlite3
from contextlib import closing, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path, PurePath

FOLDER = "backups"  # beside the library
_STAMP = "%Y%m%d-%H%M%SZ"
DAILY, FLAWED, BEFORE_UPGRADE = "daily", "daily-with-damage", "before-upgrade"


@dataclass(frozen=True, slots=True)
class AutomaticBackup:
    path: Path
    made: datetime
    kind: str
    """DAILY, FLAWED or BEFORE_UPGRADE."""


def automatic_backups(library: Path) -> list[AutomaticBackup]:
    """Return a library's automatic backups, newest first."""
    found = []
    with suppress(OSError):
        for path in library.with_name(FOLDER).glob("*.sqlite"):
            kind, _, stamp = path.stem.partition("_")
            with suppress(ValueError):
                if kind in (DAILY, FLAWED, BEFORE_UPGRADE):
                    made = datetime.strptime(stamp, _STAMP).replace(tzinfo=UTC)
                    found.append(AutomaticBackup(path, made, kind))
    return sorted(found, key=lambda each: each.made, reverse=True)


def automatic_path(library: Path, kind: str, made: datetime) -> Path:
    return library.with_name(FOLDER) / f"{kind}_{made.astimezone(UTC):{_STAMP}}.sqlite"


def address_of(path: PurePath, mode: str) -> str:
    """Return the `file:` address at which SQLite opens an absolute path in a mode, "ro" or "rw"."""
    address = path.as_uri()
    # SQLite takes the server of a Windows share only as part of the path.
    if not address.startswith("file:///"):
        address = address.replace("file://", "file:////", 1)
    return f"{address}?mode={mode}"


def copy_open(source: sqlite3.Connection, target: Path) -> None:
    with closing(sqlite3.connect(target)) as copy:
        source.backup(copy)
        copy.execute("PRAGMA journal_mode = DELETE")  # one file, which opens on read-only media too


def copy_file(source: Path, target: Path, mode: str) -> None:
    """Copy a database as it stands, even while in use, damaged, or on a full or read-only disk.

    `mode` is "ro" or "rw".
    """
    try:
        with closing(sqlite3.connect(address_of(source.resolve(), mode), uri=True)) as connection:
            connection.execute("BEGIN")
            connection.execute("PRAGMA schema_version").fetchall()  # else a lock would be waited on for ever
            copy_open(connection, target)
    except (sqlite3.Error, UnicodeError) as error:
        if getattr(error, "sqlite_errorcode", 0) & 0xFF == sqlite3.SQLITE_BUSY:
            raise
        # SQLite reads a write-ahead log only where it can write an index beside it. Where it cannot, nobody
        # is writing either, so the plain bytes are a true copy.
        for ending in "-journal", "-wal", "-shm":
            Path(f"{target}{ending}").unlink(missing_ok=True)
        for ending in "", "-wal":
            if (part := Path(f"{source.resolve()}{ending}")).exists():
                (copy := Path(f"{target}{ending}")).touch(0o600)
                shutil.copyfile(part, copy)
