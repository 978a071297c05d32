"""Changes to stored sessions. Each keeps the figures in step, and has the session uploaded again."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from datetime import datetime
from sqlite3 import Connection

from ..analysis.outline import outline
from ..analysis.scored import ScoredSeries
from ..analysis.suggestion import suggested_purpose
from ..errors import HeartideError
from ..formats.json_field import LARGEST_NUMBER
from ..messages import message
from ..recording import FEELINGS, Purpose, Recording, Sample
from .checksums import Mismatch, editing, row_of, verify_session
from .corrections import EDIT_PARTS, replace_samples, select_samples
from .database import Database
from .outbox import queue_again
from .people import select_people, successor_of
from .sessions import recording_from, store_edits, whole_id

FIGURE_PARTS = "beats", "stages", "pacer_changes", *EDIT_PARTS  # all that the figures rest on


class Amendments:
    def __init__(self, database: Database) -> None:
        self._database = database

    def set_purpose(self, session: str, purpose: Purpose) -> None:
        with self._database.writing() as connection:
            if row_of(connection, "sessions", session):  # it may have been deleted meanwhile
                row = verify_session(connection, session, FIGURE_PARTS)
                if row["purpose"] != purpose or row["figures_due"]:
                    recording = recording_from(connection, row).for_purpose(purpose)
                    _store_figures(connection, recording, outline(recording), row["purpose"])

    def set_starts(self, starts: Mapping[str, datetime | None]) -> None:
        """Give each session its start: all of them, or none, so that a shift is never made twice."""
        with self._database.writing() as connection:
            for session, started in starts.items():
                _set_columns(connection, session, started=started and started.isoformat())

    def set_notes(self, session: str, notes: str) -> None:
        with self._database.writing() as connection:
            _set_columns(connection, session, notes=notes)

    def set_feelings(self, session: str, before: int | None, after: int | None) -> None:
        if not {before, after} <= {None, *FEELINGS}:
            raise HeartideError(message("A feeling is a whole number from 1 to 5; give one of those."))
        with self._database.writing() as connection:
            _set_columns(
                connection, whole_id(connection, session), feeling_before=before, feeling_after=after
            )

    def set_person(self, session: str, person_id: str | None) -> None:
        with self._database.writing() as connection, editing(connection, session):
            person_id = person_id and successor_of(connection, person_id)
            if person_id and all(person.id != person_id for person in select_people(connection)):
                raise HeartideError(
                    message("That person has been deleted; give the session to someone else.")
                )
            connection.execute("UPDATE sessions SET person = ? WHERE id = ?", [person_id, session])
            queue_again(connection, session)

    def set_samples(self, session: str, samples: tuple[Sample, ...]) -> None:
        if not all(-LARGEST_NUMBER <= each.start_ms <= each.end_ms <= LARGEST_NUMBER for each in samples):
            raise HeartideError(message("A sample must end after it starts; give it a start and a length."))
        with self._database.writing() as connection:
            session = whole_id(connection, session)
            with editing(connection, session, "samples"):
                if samples != select_samples(connection, session):
                    replace_samples(connection, session, samples)
                    queue_again(connection, session)

    def edit(
        self, session: str, change: Callable[[Recording], Recording], earlier: ScoredSeries | None = None
    ) -> None:
        """Store the edits of the recording that `change` makes of the stored one, in one transaction."""
        with self._database.writing() as connection:
            stored = verify_session(connection, whole_id(connection, session), FIGURE_PARTS)
            held = recording_from(connection, stored)
            if (recording := change(held)).edits != held.edits:
                store_edits(connection, recording, outline(recording, earlier))
                queue_again(connection, recording.id)

    def figures_due(self) -> list[str]:
        """Return the sessions whose figures `complete_figures` has yet to work out, last added first."""
        with self._database.reading() as connection:
            query = "SELECT id FROM sessions WHERE figures_due ORDER BY number DESC"
            return [session for (session,) in connection.execute(query)]

    def complete_figures(self, sessions: list[str]) -> None:
        """Work out the figures that version 1 did not store. A damaged session is left as it is.

        That version took every short file for a rest, so such a file gets the purpose its rhythm suggests.
        """
        for session in sessions:
            with self._database.reading() as connection:
                row = recording = None
                with suppress(Mismatch):
                    row = verify_session(connection, session, FIGURE_PARTS)
                    recording = recording_from(connection, row)
            if not (row and recording and row["figures_due"]):
                continue
            if row["messages"] is None:  # from version 1
                recording = recording.for_purpose(suggested_purpose(recording))
            figures = outline(recording)  # outside the transaction, so that nobody waits for it
            with self._database.writing() as connection:
                if row_of(connection, "sessions", session) == row:
                    _store_figures(connection, recording, figures, row["purpose"])


def _set_columns(connection: Connection, session: str, **columns: object) -> None:
    with editing(connection, session):
        for name, value in columns.items():
            change = f"UPDATE sessions SET {name} = ?1 WHERE id = ?2 AND {name} IS NOT ?1"
            if connection.execute(change, [value, session]).rowcount:
                queue_again(connection, session)


def _store_figures(
    connection: Connection, recording: Recording, figures: Mapping[str, object], earlier_purpose: str
) -> None:
    columns = {**figures, "purpose": recording.purpose, "figures_due": None}
    changes = ", ".join(f"{name} = :{name}" for name in columns)
    with editing(connection, recording.id):
        connection.execute(f"UPDATE sessions SET {changes} WHERE id = :id", columns | {"id": recording.id})
    if recording.purpose != earlier_purpose:
        queue_again(connection, recording.id)
