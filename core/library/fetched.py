"""Stores what comes from an archive, and what a desk and its archive last agreed on."""

import hashlib
import json
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from enum import StrEnum
from sqlite3 import Connection
from typing import Literal

from ..analysis.outline import outline
from ..errors import HeartideError
from ..formats.plan_file import plans_as_data
from ..messages import message
from ..person import Person
from ..reconciling import Agreement, agreement_on, reconciled_person, reconciled_session
from ..recording import Recording
from ..training.care_plan import CarePlan
from .checksums import editing, row_of, sort_rows, sound_row
from .corrections import replace_samples
from .database import Database
from .people import add_former, person_from, store_person, successor_of
from .plans import add_plans, plans_in
from .sessions import fingerprint, insert_session, select_recording, store_edits

Subject = Literal["session", "person"]


class Arrival(StrEnum):
    NEW = "new"
    UPDATED = "updated"
    UNCHANGED = "unchanged"
    ELSEWHERE = "elsewhere"
    """This desk has filed it under someone else, and it stays there."""


class Fetched:
    """A library's side of one archive. Each change is one transaction, and queues nothing to be sent."""

    def __init__(self, database: Database, address: str) -> None:
        self._database, self._address = database, address

    def agreement(self, subject: Subject, id_: str) -> Agreement:
        with self._database.reading() as connection:
            return self._agreement(connection, subject, id_)

    def agree(self, subject: Subject, id_: str, agreed: Agreement) -> None:
        with self._database.writing() as connection:
            self._agree(connection, subject, id_, agreed)

    def revisions(self) -> set[str]:
        """Return the archive's revisions of the sessions here, as of when each was last fetched."""
        query = "SELECT digests FROM agreements WHERE address = ?"
        with self._database.reading() as connection:
            found = [_digests(text).get("revision") for (text,) in connection.execute(query, [self._address])]
        return set(filter(None, found))

    def take_person(self, theirs: Person, former: Mapping[str, str]) -> Person:
        """Add a person or bring them up to date. They may be here under an id that was merged away."""
        with self._database.writing() as connection:
            ids = (successor_of(connection, each) for each in (theirs.id, *former))
            if held := next((each for each in ids if row_of(connection, "people", each)), None):
                ours = person_from(sound_row(connection, "people", held))
                person = reconciled_person(ours, theirs, self._agreement(connection, "person", held))
            else:
                person = theirs
            store_person(connection, person)
            add_former(connection, person.id, {**former, theirs.id: theirs.name})
            self._agree(connection, "person", person.id, agreement_on(theirs))
        return person

    def take_plans(self, person_id: str, theirs: Sequence[CarePlan]) -> bool:
        """Add the archive's plans to a person's own, and return whether any was new or had been ended."""
        with self._database.writing() as connection:
            person_id = successor_of(connection, person_id)
            before = plans_in(sound_row(connection, "people", person_id))
            add_plans(connection, person_id, theirs)
            self._agree(connection, "person", person_id, agreement_on_plans(theirs))
            return plans_in(sound_row(connection, "people", person_id)) != before

    def unsent_plans(self) -> dict[str, tuple[CarePlan, ...]]:
        """Return the plans of each person who is in the archive, and has one that it lacks."""
        there = (
            "SELECT person FROM agreements WHERE address = ?1 UNION SELECT person FROM sessions"
            " JOIN outbox ON session = id WHERE address = ?1 AND progress = 'arrived'"
        )
        with self._database.reading() as connection:
            ids = {id_ for (id_,) in connection.execute(there, [self._address])}
            rows = [row for row in sort_rows(connection, "people")[0] if row["id"] in ids and row["plans"]]
            return {
                row["id"]: plans
                for row in rows
                if {*agreement_on_plans(plans := plans_in(row))["plans"].split()}
                - {*self._agreement(connection, "person", row["id"]).get("plans", "").split()}
            }

    def take_session(self, theirs: Recording, person: Person, revision: str, whole: bool) -> Arrival:
        """Add a session or bring it up to date. Only a `whole` one, with its signals, can be added."""
        theirs = replace(theirs, person=person)
        figures = outline(theirs) if whole else None
        with self._database.writing() as connection:
            same = "SELECT id FROM sessions WHERE id = ?1 OR fingerprint = ?2 ORDER BY id != ?1"
            held = connection.execute(same, [theirs.id, fingerprint(theirs)]).fetchone()
            if not row_of(connection, "people", person.id) or not (held or figures):
                raise HeartideError(message("It was deleted or merged at this desk meanwhile; fetch again."))
            if held:
                arrival = self._update(connection, session := held[0], theirs)
            else:
                insert_session(connection, theirs, figures or {})
                arrival, session = Arrival.NEW, theirs.id
            arrived = "INSERT OR IGNORE INTO outbox (session, address, progress) VALUES (?, ?, 'arrived')"
            connection.execute(arrived, [session, self._address])
            settled = {"revision": "" if arrival is Arrival.ELSEWHERE else revision}
            self._agree(connection, "session", session, agreement_on(theirs) | settled)
        return arrival

    def _update(self, connection: Connection, session: str, theirs: Recording) -> Arrival:
        ours = select_recording(self._database, connection, session, quick=True)
        agreed = self._agreement(connection, "session", session)
        sent = "SELECT 1 FROM outbox WHERE session = ? AND address = ? AND progress = 'arrived'"
        if (
            not agreed
            and session == theirs.id
            and connection.execute(sent, [session, self._address]).fetchone()
        ):
            agreed = agreement_on(ours)  # the first release sent it, and it has not changed here since
        joined = reconciled_session(ours, theirs, agreed)
        if is_changed := agreement_on(joined) != agreement_on(ours):
            if joined.edits != ours.edits:
                store_edits(connection, joined, outline(joined))
            columns = {
                "person": joined.person and joined.person.id,
                "notes": joined.notes,
                "started": joined.started and joined.started.isoformat(),
                "purpose": joined.purpose,
                "feeling_before": joined.feeling_before,
                "feeling_after": joined.feeling_after,
                **outline(joined),
            }
            changes = ", ".join(f"{name} = :{name}" for name in columns)
            with editing(connection, session, "samples"):
                connection.execute(f"UPDATE sessions SET {changes} WHERE id = :id", columns | {"id": session})
                replace_samples(connection, session, joined.samples)
        if agreement_on(joined)["person"] != agreement_on(theirs)["person"]:
            return Arrival.ELSEWHERE
        return Arrival.UPDATED if is_changed else Arrival.UNCHANGED

    def _agreement(self, connection: Connection, subject: Subject, id_: str) -> Agreement:
        query = f"SELECT digests FROM agreements WHERE address = ? AND {subject} = ?"
        found = connection.execute(query, [self._address, id_]).fetchone()
        return _digests(found[0]) if found else {}

    def _agree(self, connection: Connection, subject: Subject, id_: str, agreed: Agreement) -> None:
        if row_of(connection, "people" if subject == "person" else "sessions", id_):
            digests = json.dumps({**self._agreement(connection, subject, id_), **agreed})
            store = f"INSERT OR REPLACE INTO agreements (address, {subject}, digests) VALUES (?, ?, ?)"
            connection.execute(store, [self._address, id_, digests])


def agreement_on_plans(plans: Iterable[CarePlan]) -> Agreement:
    texts = (json.dumps(each, sort_keys=True).encode() for each in plans_as_data(plans))
    return {"plans": " ".join(hashlib.sha256(text).hexdigest()[:16] for text in texts)}


def _digests(text: str) -> dict[str, str]:
    """Parse stored digests. Damaged ones count as none, so that both sides' changes are kept."""
    with suppress(ValueError, TypeError):
        return {str(name): str(digest) for name, digest in dict(json.loads(text)).items()}
    return {}
