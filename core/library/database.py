"""Opens the SQLite file safely, and says in plain words what is wrong when it cannot."""

import errno
import os
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from ..errors import HeartideError
from . import schema

PATIENCE_S = 5.0  # for another program to finish its write
OWNER_ONLY = 0o600
FULL_DISK = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


class Unavailable(HeartideError):
    """The library cannot be used now, but may be in a moment."""


class Damaged(HeartideError):
    """The file is not a sound Heartide library."""


class NotText(HeartideError, ValueError):
    """A string holds bytes that were never decoded. The fault is the value's, not the library's."""


class Database:
    """Every use has a connection of its own, so that any thread or process may use it at any time."""

    def __init__(self, path: Path, patience_s: float = PATIENCE_S) -> None:
        self.path = path
        self._patience_s = patience_s
        self._found_sound = False

    @contextmanager
    def connected(self) -> Iterator[sqlite3.Connection]:
        """A connection outside any transaction, to a library of the present format."""
        try:
            self._create()
            with closing(sqlite3.connect(self.path, self._patience_s, isolation_level=None)) as connection:
                self._prepare(connection)
                yield connection
        except sqlite3.Error as error:
            if explained := self._explain(error):
                raise explained from error
            raise
        except zlib.error as error:
            raise self._damaged() from error
        except UnicodeEncodeError as error:
            raise NotText(
                "That text is not valid Unicode; set the terminal to UTF-8 and retype it."
            ) from error

    @contextmanager
    def reading(self) -> Iterator[sqlite3.Connection]:
        with self.connected() as connection, connection:
            connection.execute("BEGIN")
            yield connection

    @contextmanager
    def writing(self) -> Iterator[sqlite3.Connection]:
        with self.connected() as connection, connection:
            self.check(connection)
            connection.execute("BEGIN IMMEDIATE")
            yield connection

    def check(self, connection: sqlite3.Connection) -> None:
        """Go through the file once before the first write, since writing could spread its damage."""
        if not self._found_sound and connection.execute("PRAGMA quick_check(1)").fetchone()[0] != "ok":
            raise self._damaged()
        self._found_sound = True

    def _create(self) -> None:
        # Only a missing file is opened here: closing a second handle would drop SQLite's locks on it.
        try:
            self.path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            if not self.path.exists():
                os.close(os.open(self.path, os.O_CREAT | os.O_WRONLY, OWNER_ONLY))
        except OSError as error:
            raise (self._full() if error.errno in FULL_DISK else self._unwritable()) from error

    def _prepare(self, connection: sqlite3.Connection) -> None:
        ours, version, tables = connection.execute(
            "SELECT application_id = ?, user_version, (SELECT count(*) FROM sqlite_master)"
            " FROM pragma_application_id, pragma_user_version",
            [schema.APPLICATION_ID],
        ).fetchone()
        if version > len(schema.STEPS):
            raise HeartideError(
                f"The library {self.path} is from a newer Heartide and was left as it is; "
                "update Heartide to use it."
            )
        if not ours and (tables or version):
            raise self._damaged()
        connection.execute("PRAGMA secure_delete = ON")
        connection.execute("PRAGMA synchronous = FULL")
        if version < len(schema.STEPS):
            self._upgrade(connection)
        connection.execute("PRAGMA foreign_keys = ON")

    def _upgrade(self, connection: sqlite3.Connection) -> None:
        try:
            # SQLite does not wait its turn to change the journal mode, as it does to write.
            with FileLock(self.path.with_suffix(".lock"), self._patience_s, OWNER_ONLY):
                self.check(connection)
                connection.execute("PRAGMA journal_mode = WAL")
                schema.migrate(connection)
        except Timeout as error:
            raise self._locked() from error
        except OSError as error:
            raise self._unwritable() from error

    def _explain(self, error: sqlite3.Error) -> HeartideError | None:
        match getattr(error, "sqlite_errorcode", 0) & 0xFF:
            case sqlite3.SQLITE_BUSY | sqlite3.SQLITE_LOCKED | sqlite3.SQLITE_PROTOCOL:
                return self._locked()
            case sqlite3.SQLITE_FULL | sqlite3.SQLITE_IOERR:
                return self._full()
            case sqlite3.SQLITE_CANTOPEN | sqlite3.SQLITE_READONLY | sqlite3.SQLITE_PERM:
                return self._unwritable()
            case sqlite3.SQLITE_CORRUPT | sqlite3.SQLITE_NOTADB:
                return self._damaged()
            case _:
                return None

    def _locked(self) -> Unavailable:
        return Unavailable(
            f"Another program has locked the library {self.path}; close it, or try again shortly."
        )

    def _full(self) -> Unavailable:
        return Unavailable(
            f"The disk that holds {self.path.parent} is full or failing; free some space on it."
        )

    def _unwritable(self) -> Unavailable:
        return Unavailable(
            f"The library in {self.path.parent} cannot be written; "
            "check that folder's permissions, or set HEARTIDE_HOME to another."
        )

    def _damaged(self) -> Damaged:
        self._found_sound = False
        return Damaged(
            f"The library {self.path} is damaged and was left as it is; "
            "restore a backup, or move the file away to start a new one."
        )
