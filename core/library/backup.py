"""Copies a library to one verified file, and brings such a copy back."""

import sqlite3
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from ..errors import HeartideError
from ..messages import message
from ..saving import content_of, draft_of, scratch_folder
from . import schema
from .checksums import UNREADABLE, Damage, Illegible, find_damage, named
from .copies import address_of, copy_file
from .database import Damaged, Database, connect, is_intact, is_ours
from .merging import Merged, OpenBackup, merge
from .version_1 import seal_what_is_sound


@dataclass(frozen=True, slots=True)
class Restored:
    people: int
    sessions: int
    set_aside: Path | None
    """Where the damaged library was moved to, if it was damaged."""
    healed: tuple[Damage, ...] = ()
    skipped: tuple[Damage, ...] = ()
    """Damaged in the backup, and not sound in the library either."""
    still_damaged: tuple[Damage, ...] = ()
    """Damaged in the library, and not in the backup at all."""
    rescued: int = 0
    """The sound sessions that were taken over from the library that was set aside."""


def back_up(database: Database, target: Path) -> list[Damage]:
    """Returns what is damaged in the copy. One with any damage only ever goes to a new file."""
    replaces = target.is_file() and target.stat().st_size > 0
    if (target.exists() and not target.is_file()) or (replaces and not is_library(target)):
        raise HeartideError(
            message("{path} exists and is not a Heartide backup; choose another name.", path=target)
        )
    with draft_of(target) as draft:
        damaged = write_verified(database, draft, target)
        if replaces and damaged:
            raise HeartideError(
                message(
                    "The library holds damage, in {names}, so {path} was left as it is; "
                    "restore from it to heal the library, or choose another name.",
                    names=named(damaged),
                    path=target,
                )
            )
        if replaces and has_started_over(draft, since=target):
            raise HeartideError(
                message(
                    "The library lacks all the sessions in {path}, so that was left as it is; "
                    "restore from it first, or choose another name.",
                    path=target,
                )
            )
    return damaged


def write_verified(database: Database, draft: Path, target: Path) -> list[Damage]:
    """Copy the library without writing to its disk, then read the whole copy back and check it."""
    if not database.path.exists():
        database.check_now()
    try:
        copy_file(database.path, draft, "rw")
        with closing(connect(draft)) as copy:
            if schema.version_of(copy) > len(schema.STEPS):
                raise database.newer()
            if not (is_ours(copy) and is_intact(copy)):
                raise database.damaged()
            copy.execute("PRAGMA journal_mode = DELETE")
            schema.migrate(copy, seal_what_is_sound)
            return find_damage(copy)
    except (*UNREADABLE, UnicodeError) as error:
        if _is_disk_trouble(error):
            raise HeartideError(
                message(
                    "{path} cannot be written ({reason}); choose another place.", path=target, reason=error
                )
            ) from error
        raise database.explain(error) or database.damaged() from error


def has_started_over(library: Path, since: Path) -> bool:
    """Whether a copy of the library is empty, or has fewer sessions than an earlier one and none of them."""
    sessions, people = _ids(library, "sessions"), _ids(library, "people")
    try:
        earlier, earlier_people = _ids(since, "sessions"), _ids(since, "people")
    except (*UNREADABLE, UnicodeError):
        return not sessions
    is_emptied = bool(earlier_people and not people and not sessions)
    return is_emptied or (len(sessions) < len(earlier) and not sessions & earlier)


def restore(database: Database, backup: Path) -> Restored:
    """Add the sound people and sessions that the library lacks, and heal its damaged ones."""
    if not is_library(backup):
        raise HeartideError(
            message("{path} is not a Heartide backup; choose a file made by Heartide's backup.", path=backup)
        )
    with _opened(backup) as source:
        if source.damaged and not source.sessions and not source.people:
            raise HeartideError(
                message(
                    "{path} holds only damage, in {names}, so nothing was restored; try an earlier backup.",
                    path=backup,
                    names=named(source.damaged),
                )
            )
        set_aside, rescued = None, Merged()
        try:
            database.check_now()
        except Damaged:
            set_aside = _set_aside(database.path)
            # First, since it has the later notes and the sessions recorded after the backup.
            with suppress(HeartideError), _opened(set_aside) as remains:
                rescued = merge(database, remains)
        merged = merge(database, source)
    with database.reading() as connection:
        left = find_damage(connection)
        held = {id_ for (id_,) in connection.execute("SELECT id FROM people UNION SELECT id FROM sessions")}
    left += [each for each in rescued.skipped if each.id not in held]
    skipped_ids = {each.id for each in merged.skipped}
    return Restored(
        merged.people,
        merged.sessions,
        set_aside,
        tuple(merged.healed),
        tuple(merged.skipped),
        tuple(each for each in left if each.id not in skipped_ids),
        rescued.sessions,
    )


def is_library(path: Path) -> bool:
    header = content_of(path, 72)
    return header.startswith(b"SQLite format 3\0") and int.from_bytes(header[68:72]) == schema.APPLICATION_ID


def read_only(backup: Path) -> closing[sqlite3.Connection]:
    return closing(connect(address_of(backup.resolve(), "ro")))


def _ids(backup: Path, table: str) -> set[str]:
    with read_only(backup) as connection:
        return {id_ for (id_,) in connection.execute(f"SELECT id FROM {table}")}


@contextmanager
def _opened(backup: Path) -> Iterator[OpenBackup]:
    """A copy, since an older backup has to be migrated and must itself stay as it is."""
    with ExitStack() as stack:
        try:
            copy = stack.enter_context(scratch_folder()) / "backup.sqlite"
            copy_file(backup, copy, "ro")
            with closing(sqlite3.connect(copy, isolation_level=None)) as connection:
                if schema.version_of(connection) > len(schema.STEPS):
                    raise HeartideError(
                        message(
                            "{path} is from a newer Heartide; update Heartide to restore it.", path=backup
                        )
                    )
                with suppress(*UNREADABLE, UnicodeError):  # whether it helped is seen next
                    schema.rewrite_definitions(connection)
            connection = stack.enter_context(closing(connect(copy)))
            if not is_ours(connection):
                raise Illegible("Its tables are not a library's")
            schema.migrate(connection, seal_what_is_sound)
            source = OpenBackup.checked(connection)
        except (OSError, *UNREADABLE, UnicodeError) as error:
            if isinstance(error, OSError) or _is_disk_trouble(error):
                raise HeartideError(
                    message(
                        "{path} cannot be copied to the temporary folder to be checked ({reason}); "
                        "free some space there, or check its disk.",
                        path=backup,
                        reason=getattr(error, "strerror", error),
                    )
                ) from error
            raise HeartideError(
                message("{path} is damaged, so nothing was restored; try an earlier backup.", path=backup)
            ) from error
        yield source


def _is_disk_trouble(error: BaseException) -> bool:
    return getattr(error, "sqlite_errorcode", 0) & 0xFF in (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR)


def _set_aside(path: Path) -> Path:
    target = path.with_name(f"damaged-{datetime.now():%Y%m%d-%H%M%S-%f}.sqlite")
    for ending in "", "-wal", "-shm":
        if (part := Path(f"{path}{ending}")).exists():
            part.rename(f"{target}{ending}")
    return target
