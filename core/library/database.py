"""Opens the SQLite file safely, and says in plain words what is wrong when it cannot."""

import os
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from functools import partial
from pathlib import Path

from filelock import FileLock, Timeout

from ..errors import HeartideError
from ..messages import message
from ..saving import FULL_DISK, draft_of
from . import schema
from .checksums import Damage, Mismatch
from .copies import BEFORE_UPGRADE, FLAWED, automatic_backups, automatic_path, copy_open
from .version_1 import seal_what_is_sound

PATIENCE_S = 5.0  # for another program to finish its write
UPGRADE_WRITES = 60  # an upgrade copies and reads the whole file, so it is waited for as this many writes
OWNER_ONLY = 0o600


class Unavailable(HeartideError):
    """The library cannot be used now, but may be in a moment."""


class Damaged(HeartideError):
    """The file is not a sound Heartide library."""


class DamagedEntry(HeartideError):
    """One person or session is damaged. The rest of the library can be used."""

    def __init__(self, sentence: str, damage: Damage | None = None) -> None:
        super().__init__(sentence)
        self.damage = damage


class NotText(HeartideError, ValueError):
    """A string holds bytes that were never decoded. The fault is the value's, not the library's."""


def connect(place: Path | str, patience_s: float = PATIENCE_S) -> sqlite3.Connection:
    """Open a connection to a path, or to a `file:` address given as a string."""
    connection = sqlite3.connect(place, timeout=patience_s, isolation_level=None, uri=isinstance(place, str))
    # Damaged text must fail its own row's checksum, not the whole query.
    connection.text_factory = partial(str, encoding="utf-8", errors="surrogateescape")
    connection.execute("PRAGMA secure_delete = ON")
    return connection


def is_ours(connection: sqlite3.Connection) -> bool:
    """Whether it is blank, or has the tables of the version that it claims."""
    try:
        application, version, tables = connection.execute(
            "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_master)"
            " FROM pragma_application_id, pragma_user_version"
        ).fetchone()
        if version <= 0:
            return not version and not tables
        return application == schema.APPLICATION_ID and schema.has_tables_of(connection, version)
    except sqlite3.OperationalError as error:
        if error.sqlite_errorcode != sqlite3.SQLITE_ERROR:  # which is all it says of some damaged headers
            raise
        return False


def is_intact(connection: sqlite3.Connection) -> bool:
    """Whether SQLite's own pages and indexes are in order. That says nothing of the values in them."""
    return connection.execute("PRAGMA integrity_check(1)").fetchone()[0] == "ok"


class Database:
    """Every use has a connection of its own, so that any thread or process may use it at any time."""

    def __init__(self, path: Path, patience_s: float = PATIENCE_S) -> None:
        self.path = path
        self._patience_s = patience_s
        self._found_sound = False

    @contextmanager
    def connected(self, upgrade: bool = True) -> Iterator[sqlite3.Connection]:
        """A connection outside any transaction, to a library of the present format unless told otherwise."""
        try:
            self._create()
            with closing(connect(self.path, self._patience_s)) as connection:
                self._prepare(connection, upgrade)
                yield connection
        except sqlite3.Error as error:
            if explained := self.explain(error):
                raise explained from error
            raise
        except Mismatch as error:
            raise self._damaged_entry(error.damage) from error
        except zlib.error as error:
            raise self.damaged() from error
        except UnicodeEncodeError as error:
            raise NotText(
                message(
                    "That text is not valid Unicode; set the terminal to UTF-8 and retype it.",
                    on_screen=message("That text is not valid Unicode; retype it."),
                )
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
        try:
            self._found_sound = self._found_sound or is_intact(connection)
        except (MemoryError, UnicodeDecodeError) as error:
            raise self.damaged() from error
        if not self._found_sound:
            raise self.damaged()

    def check_now(self) -> None:
        """Whatever was found before."""
        self._found_sound = False
        with self.connected() as connection:
            self.check(connection)

    def way_out(self) -> str:
        """Return the advice for any damage, as a whole clause."""
        if sound := [each for each in automatic_backups(self.path) if each.kind != FLAWED]:
            return message("restore a backup, such as the automatic one {path}", path=sound[0].path)
        return message("restore a backup")

    def _create(self) -> None:
        # Only a missing file is opened here: closing a second handle would drop SQLite's locks on it.
        try:
            self.path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            if not self.path.exists():
                os.close(os.open(self.path, os.O_CREAT | os.O_WRONLY, OWNER_ONLY))
        except OSError as error:
            raise (self._full() if error.errno in FULL_DISK else self._unwritable()) from error

    def _prepare(self, connection: sqlite3.Connection, upgrade: bool) -> None:
        try:
            version = schema.version_of(connection)
            if version > len(schema.STEPS):
                raise self.newer()
            if not is_ours(connection):
                raise self.damaged()
        except UnicodeDecodeError as error:  # SQLite's complaint quotes the damaged definition
            raise self.damaged() from error
        connection.execute("PRAGMA synchronous = FULL")
        if upgrade and version < len(schema.STEPS):
            self._upgrade(connection)
        connection.execute("PRAGMA foreign_keys = ON")

    def _upgrade(self, connection: sqlite3.Connection) -> None:
        try:
            # SQLite does not wait its turn to change the journal mode, as it does to write.
            with FileLock(self.path.with_suffix(".lock"), UPGRADE_WRITES * self._patience_s, OWNER_ONLY):
                if (version := schema.version_of(connection)) == len(schema.STEPS):
                    return
                self.check(connection)
                connection.execute("PRAGMA journal_mode = WAL")
                copy = self._keep_copy(connection) if version else None
                try:
                    schema.migrate(connection, seal_what_is_sound)
                except BaseException:
                    if copy and schema.version_of(connection) == version:  # or each attempt would leave one
                        copy.unlink()
                    raise
        except Timeout as error:
            raise self._locked() from error
        except OSError as error:
            raise (self._full() if error.errno in FULL_DISK else self._unwritable()) from error

    def _keep_copy(self, connection: sqlite3.Connection) -> Path:
        copy = automatic_path(self.path, BEFORE_UPGRADE, datetime.now(UTC))
        copy.parent.mkdir(0o700, exist_ok=True)
        try:
            with draft_of(copy) as draft:
                copy_open(connection, draft)
        except HeartideError as error:
            raise error.__cause__ or error from None
        return copy

    def explain(self, error: BaseException) -> HeartideError | None:
        match getattr(error, "sqlite_errorcode", 0) & 0xFF:
            case sqlite3.SQLITE_BUSY | sqlite3.SQLITE_LOCKED | sqlite3.SQLITE_PROTOCOL:
                return self._locked()
            case sqlite3.SQLITE_FULL | sqlite3.SQLITE_IOERR:
                return self._full()
            case sqlite3.SQLITE_CANTOPEN | sqlite3.SQLITE_READONLY | sqlite3.SQLITE_PERM:
                return self._unwritable()
            case sqlite3.SQLITE_CORRUPT | sqlite3.SQLITE_NOTADB:
                return self.damaged()
            case _:
                return None

    def _locked(self) -> Unavailable:
        return Unavailable(
            message(
                "Another program has locked the library {path}; close it, or try again shortly.",
                path=self.path,
            )
        )

    def _full(self) -> Unavailable:
        return Unavailable(
            message(
                "The disk that holds {folder} is full or failing; free some space on it.",
                folder=self.path.parent,
            )
        )

    def _unwritable(self) -> Unavailable:
        return Unavailable(
            message(
                "The library in {folder} cannot be written; "
                "check that folder's permissions, or set HEARTIDE_HOME to another.",
                folder=self.path.parent,
            )
        )

    def newer(self) -> HeartideError:
        return HeartideError(
            message(
                "The library {path} is from a newer Heartide and was left as it is; "
                "update Heartide to use it.",
                path=self.path,
            )
        )

    def damaged(self) -> Damaged:
        self._found_sound = False
        return Damaged(
            message(
                "The library {path} is damaged and was left as it is; "
                "{way_out}, or move the file away to start a new one.",
                path=self.path,
                way_out=self.way_out(),
            )
        )

    def _damaged_entry(self, damage: Damage) -> DamagedEntry:
        if damage.table == "people":
            sentence = message(
                "The stored {entry} is damaged; {way_out}, or give their sessions to someone else.",
                entry=damage,
                way_out=self.way_out(),
            )
        else:
            sentence = message(
                "The stored {entry} is damaged; {way_out}, or delete it.",
                entry=damage,
                way_out=self.way_out(),
            )
        return DamagedEntry(sentence, damage)
