"""The backups that the library makes by itself, one a day."""

import os
import shutil
import sqlite3
from datetime import datetime, timedelta
from pathlib import Path

from filelock import FileLock, Timeout

from ..messages import message
from ..saving import rename, scratch_folder
from .backup import has_started_over, read_only, write_verified
from .checksums import Damage, is_held_sound
from .copies import BEFORE_UPGRADE, DAILY, FLAWED, FOLDER, AutomaticBackup, automatic_backups, automatic_path
from .database import OWNER_ONLY, Database, Unavailable

KEPT = 3
EVERY = timedelta(hours=20)  # under a day, so that training at about the same hour gives one each day
SPARE_BYTES = 200_000_000  # left free for recording: a day of ECG and more


def back_up_if_due(database: Database, now: datetime) -> list[Damage]:
    """Make the day's backup, and return the damage that checking it found."""
    if not _is_due(database, now) or not _has_sessions(database):
        return []
    try:
        with backup_lock(database, 0):
            return _roll(database, now) if _is_due(database, now) else []
    except Timeout:  # another program is making it
        return []
    except OSError as error:
        raise Unavailable(
            message(
                "The automatic backup cannot be written in {folder} ({reason}); "
                "check that folder's space and permissions.",
                folder=database.path.with_name(FOLDER),
                reason=error.strerror,
            )
        ) from error


def _roll(database: Database, now: datetime) -> list[Damage]:
    database.check_now()
    folder = database.path.with_name(FOLDER)
    folder.mkdir(0o700, exist_ok=True)
    if shutil.disk_usage(folder).free < database.path.stat().st_size + SPARE_BYTES:
        raise Unavailable(
            message(
                "The disk that holds {folder} is too full for the automatic backup; free some space.",
                folder=folder.parent,
            )
        )
    earlier = _daily(database)
    with scratch_folder(folder) as scratch:
        (draft := scratch / "backup.sqlite").touch(OWNER_ONLY)
        damaged = write_verified(database, draft, folder)
        with draft.open("rb+") as file:
            os.fsync(file.fileno())
        newest = rename(draft, automatic_path(database.path, FLAWED if damaged else DAILY, now))
    # Stable, so the newest stay, after any that hold what the library has lost.
    earlier.sort(key=lambda each: not _is_needed(each.path, newest, damaged))
    for backup in earlier[KEPT - 1 :]:
        remove_backup(backup.path)
    return damaged


def _is_needed(backup: Path, newest: Path, damaged: list[Damage]) -> bool:
    return has_started_over(newest, since=backup) or any(_can_heal(backup, each) for each in damaged)


def _can_heal(backup: Path, damage: Damage) -> bool:
    try:
        with read_only(backup) as connection:
            return is_held_sound(connection, damage)
    except (sqlite3.Error, UnicodeError):
        return False


def _daily(database: Database) -> list[AutomaticBackup]:
    return [each for each in automatic_backups(database.path) if each.kind != BEFORE_UPGRADE]


def _is_due(database: Database, now: datetime) -> bool:
    """A backup dated in the future, by a clock that was wrong, holds up no other."""
    return all(abs(now - each.made) >= EVERY for each in _daily(database))


def _has_sessions(database: Database) -> bool:
    with database.reading() as connection:
        return connection.execute("SELECT 1 FROM sessions").fetchone() is not None


def backup_lock(database: Database, patience_s: float) -> FileLock:
    return FileLock(database.path.with_name(f"{FOLDER}.lock"), patience_s, OWNER_ONLY)


def remove_backup(backup: Path) -> None:
    for ending in "-journal", "-wal", "-shm", "":
        Path(f"{backup}{ending}").unlink(missing_ok=True)
