"""Erases sessions and people from the library and its automatic backups, and leaves no trace on the disk."""

from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from sqlite3 import Connection

from filelock import Timeout

from ..messages import message
from ..saving import sweep_drafts
from .checksums import UNREADABLE
from .copies import FOLDER, automatic_backups
from .database import Database, Unavailable, connect, is_intact, is_ours
from .people import successors
from .rolling import backup_lock, remove_backup
from .sessions import sessions_of

ERASING_PATIENCE_S = 120.0  # for a backup under way


def erase(database: Database, sessions: list[str], person_id: str | None = None) -> None:
    """Delete these sessions, and the person with all of theirs if one is given."""
    with database.writing():  # fails early if the library cannot be written
        pass
    with _no_backup_under_way(database), database.writing() as connection:
        sessions = sessions + (sessions_of(connection, person_id) if person_id else [])
        # The backups first: after a failure or a kill, what is left can be seen and deleted again.
        former = [id_ for id_, kept in successors(connection).items() if kept == person_id]
        for each in *former, person_id:
            _erase_from_backups(database, sessions, each)
        _delete_rows(connection, sessions, person_id)
    # Deleted rows are overwritten with zeros, but older copies of their pages may lie in the
    # write-ahead log, and of the rows themselves in the slack of pages that were once split.
    with database.connected() as connection:
        if person_id:
            connection.execute("VACUUM")
        if connection.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()[0]:
            raise Unavailable(
                message(
                    "It is deleted, but its traces stay on the disk while another program reads the "
                    "library; close that program."
                )
            )


@contextmanager
def _no_backup_under_way(database: Database) -> Iterator[None]:
    """Hold off the automatic backup: one that began before an erasure would bring the erased rows back."""
    try:
        with backup_lock(database, ERASING_PATIENCE_S):
            yield
    except Timeout as error:
        raise Unavailable(
            message("Another Heartide is backing up the library; try again shortly.")
        ) from error
    except OSError as error:
        raise Unavailable(
            message(
                "The automatic backups in {folder} cannot be changed ({reason}); "
                "check that folder's permissions, and delete again.",
                folder=database.path.with_name(FOLDER),
                reason=error.strerror,
            )
        ) from error


def _erase_from_backups(database: Database, sessions: Sequence[str], person: str | None) -> None:
    """Erase from each automatic backup. One that is too damaged to be sure of is removed."""
    sweep_drafts(database.path.with_name(FOLDER))
    for backup in automatic_backups(database.path):
        try:
            is_erased = _erase_from_backup(backup.path, sessions, person)
        except (*UNREADABLE, UnicodeError) as error:
            if isinstance(database.explain(error), Unavailable):
                raise Unavailable(
                    message(
                        "The automatic backup {path} cannot be changed ({reason}); "
                        "free some space or remove that file, and delete again.",
                        path=backup.path,
                        reason=error,
                    )
                ) from error
            is_erased = False
        if not is_erased:
            remove_backup(backup.path)


def _erase_from_backup(backup: Path, sessions: Sequence[str], person: str | None) -> bool:
    with closing(connect(backup)) as connection:
        if not (is_ours(connection) and is_intact(connection)):
            return False
        connection.execute("PRAGMA foreign_keys = ON")
        with connection:
            connection.execute("BEGIN IMMEDIATE")
            _delete_rows(connection, sessions, person)
        if person:
            connection.execute("VACUUM")
    return True


def _delete_rows(connection: Connection, sessions: Sequence[str], person_id: str | None) -> None:
    connection.executemany("DELETE FROM sessions WHERE id = ?", ([each] for each in sessions))
    connection.execute("DELETE FROM people WHERE id = ?", [person_id])
