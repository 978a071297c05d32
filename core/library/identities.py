"""Merges two people into one, who keeps all that either had and answers to both ids."""

from ..errors import HeartideError
from ..messages import message
from ..person import Person
from ..reconciling import united_person
from .checksums import editing, is_sound, row_of, sound_row
from .database import Database
from .outbox import queue_again
from .people import (
    add_conclusion,
    add_former,
    former_of,
    person_from,
    select_people,
    store_person,
    successor_of,
)
from .plans import add_plans, plans_in


class Identities:
    def __init__(self, database: Database) -> None:
        self._database = database

    def person(self, person_id: str) -> Person | None:
        """Return the person of this id, or the one into whom they were merged."""
        with self._database.reading() as connection:
            kept = successor_of(connection, person_id)
            return next((each for each in select_people(connection) if each.id == kept), None)

    def former(self, person_id: str) -> dict[str, str]:
        """Return the names, by id, of the people who were merged into this one."""
        with self._database.reading() as connection:
            row = row_of(connection, "people", person_id)
            return former_of(row) if row and is_sound(row) else {}

    def merge(self, kept_id: str, other_id: str) -> Person:
        """Merge the other person into the kept one, in one transaction. Safe to repeat."""
        if kept_id == other_id:
            raise HeartideError(message("A person cannot be merged with themselves; choose someone else."))
        with self._database.writing() as connection:
            kept_id, other_id = successor_of(connection, kept_id), successor_of(connection, other_id)
            if not all(row_of(connection, "people", each) for each in (kept_id, other_id)):
                raise HeartideError(message("One of the two has been deleted, so nobody was merged."))
            kept, other = (sound_row(connection, "people", each) for each in (kept_id, other_id))
            if kept_id == other_id:
                return person_from(kept)
            store_person(connection, united := united_person(person_from(kept), person_from(other)))
            both = "SELECT id FROM sessions WHERE person IN (?, ?)"
            for (session,) in connection.execute(both, [kept_id, other_id]).fetchall():
                with editing(connection, session):
                    connection.execute("UPDATE sessions SET person = ? WHERE id = ?", [kept_id, session])
                queue_again(connection, session)
            add_plans(connection, kept_id, plans_in(other))
            add_conclusion(connection, kept_id, other["conclusion"] or "")
            connection.execute("DELETE FROM people WHERE id = ?", [other_id])
            add_former(connection, kept_id, former_of(other) | {other_id: other["name"]})
        return united
