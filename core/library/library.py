"""Everything that the window and the commands do with the library."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from pathlib import Path

from ..analysis.outline import outline
from ..analysis.scored import ScoredSeries
from ..cardiogram.features import Cardiogram
from ..edits import Edits
from ..errors import HeartideError
from ..messages import message
from ..overview import Overview
from ..person import Person, new_id
from ..reconciling import united_person
from ..recording import Purpose, Recording, Sample
from ..training.care_plan import CarePlan, in_force
from . import backup, rolling, schema
from .amendments import Amendments
from .cardiograms import any_ecg, forgo_cardiogram, gather_cardiograms
from .checksums import Damage, named, row_of, sort_rows, sound_row, verify_session
from .copies import AutomaticBackup, automatic_backups
from .database import PATIENCE_S, Database
from .erasure import erase
from .fetched import Fetched
from .identities import Identities
from .journal import Journal
from .outbox import Outbox, queue_again, queue_session
from .people import (
    current_person,
    once_named,
    person_named,
    select_conclusion,
    select_people,
    sort_people,
    store_conclusion,
    store_person,
    successors,
)
from .plans import PlansByPerson, PlanStore
from .recovery import UnreadableJournal, read_journal
from .sessions import (
    fingerprint,
    insert_session,
    overview_from,
    select_recording,
    sessions_of,
    whole_id,
)
from .version_1 import people_before_upgrade


@dataclass(frozen=True, slots=True)
class Added:
    id: str
    is_new: bool
    """False if the library held this recording already."""


@dataclass(frozen=True, slots=True)
class Listing:
    people: list[Person]
    sessions: list[Overview]
    """Last added first. Their beats and waveforms are checked only when they are opened or backed up."""
    damaged: list[Damage]
    """The people whose details are damaged, and the sessions that cannot be listed."""
    successors: dict[str, str] = field(default_factory=dict)
    """By each id that was merged away, the id of the person who was kept."""
    plans: PlansByPerson = field(default_factory=dict)


class Library:
    """May be used from any thread, and by several programs at once. Failures raise HeartideError."""

    def __init__(self, folder: Path, patience_s: float = PATIENCE_S) -> None:
        self._database = Database(folder / "library.sqlite", patience_s)
        self._journals = folder / "journal"
        self.outbox = Outbox(self._database)
        self.amendments = Amendments(self._database)
        self.identities = Identities(self._database)
        self.plans = PlanStore(self._database)

    @property
    def path(self) -> Path:
        return self._database.path

    def fetched_from(self, address: str) -> Fetched:
        return Fetched(self._database, address)

    def people(self) -> list[Person]:
        with self._database.reading() as connection:
            return select_people(connection)

    def people_at_a_glance(self) -> list[Person]:
        """Return the people without the upgrade of an older library, which takes as long as copying it."""
        with self._database.connected(upgrade=False) as connection:
            if (version := schema.version_of(connection)) >= schema.FIRST_WITH_CHECKSUMS:
                return select_people(connection)
            return people_before_upgrade(connection) if version else []

    def find_or_add_person(self, name: str) -> Person:
        """The person of this name or id, added if there is none. Several programs at once add only one."""
        with self._database.writing() as connection:
            if found := person_named(select_people(connection), name) or once_named(connection, name):
                return found
            store_person(connection, person := Person(name.strip()))
        return person

    def save_person(self, person: Person) -> None:
        with self._database.writing() as connection:
            if (kept := current_person(connection, person)) is not person:
                person = united_person(kept, person)
            # Not for a new pace or goal, which would send all they ever recorded again.
            redescribed = connection.execute(
                "SELECT sessions.id FROM sessions JOIN people ON people.id = person"
                " WHERE person = ? AND (name, birth_year, sex, people.notes) IS NOT (?, ?, ?, ?)",
                [person.id, person.name, person.birth_year, person.sex, person.notes],
            )
            for (session,) in redescribed.fetchall():
                queue_again(connection, session)
            store_person(connection, person)

    def plan(self, person_id: str | None) -> CarePlan | None:
        """Return the plan that is in force. `plans` has the earlier ones too."""
        return in_force(self.plans.of(person_id))

    def save_plan(self, person_id: str | None, plan: CarePlan) -> None:
        self.plans.save(person_id, plan)

    def conclusion(self, person_id: str) -> str:
        with self._database.reading() as connection:
            return select_conclusion(connection, person_id)

    def save_conclusion(self, person_id: str, conclusion: str) -> None:
        with self._database.writing() as connection:
            store_conclusion(connection, person_id, conclusion)

    def delete_person(self, person_id: str) -> None:
        """Erase a person and all their sessions, in the automatic backups too."""
        with suppress(UnreadableJournal):
            self.recover()  # a journal of theirs must go too
        erase(self._database, [], person_id)

    def listing(self) -> Listing:
        with self._database.reading() as connection:
            people, damaged_people = sort_people(connection)
            rows, damaged = sort_rows(connection, "sessions")
            merged, plans = successors(connection), self.plans.everyones(connection)
        names = {person.id: person.name for person in people}
        sessions = [overview_from(row, names.get(row["person"], "")) for row in reversed(rows)]
        return Listing(people, sessions, damaged_people + damaged, merged, plans)

    def sessions(self) -> list[Overview]:
        """Last added first. `listing` also says which are too damaged to be among them."""
        return self.listing().sessions

    def sessions_of(self, person_id: str) -> list[str]:
        """Their ids, those of damaged ones too."""
        with self._database.reading() as connection:
            return sessions_of(connection, person_id)

    def overview(self, whole_id: str) -> Overview | None:
        with self._database.reading() as connection:
            if row_of(connection, "sessions", whole_id) is None:
                return None
            row = sound_row(connection, "sessions", whole_id)
            names = (person.name for person in select_people(connection) if person.id == row["person"])
            return overview_from(row, next(names, ""))

    def verify(self, sessions: list[str]) -> None:
        """Raise DamagedEntry if anything that is stored of these sessions is damaged."""
        with self._database.reading() as connection:
            for session in sessions:
                verify_session(connection, session)

    def whole_id(self, start: str) -> str:
        """The id of the only session whose id begins so."""
        with self._database.reading() as connection:
            return whole_id(connection, start)

    def recording(self, session: str, quick: bool = False) -> Recording:
        """Return a session, checked whole. If `quick`, its channels are checked piece by piece as read."""
        with self._database.reading() as connection:
            return select_recording(self._database, connection, whole_id(connection, session), quick)

    def has_ecg(self, person_id: str | None) -> bool:
        """Whether any of their sessions has one, simulations and replays aside."""
        with self._database.reading() as connection:
            return any_ecg(connection, person_id)

    def cardiograms(self, person_id: str | None) -> list[Cardiogram]:
        """Return the ECG features of a person's sessions, first added first.

        Slow for an ECG that has not been asked for before.
        """
        return gather_cardiograms(self._database, person_id)

    def forgo_cardiogram(self, session: str, forgo: bool) -> None:
        """Keep clusters, trends and cohorts from loading a recording that kills a worker, or let them."""
        with self._database.writing() as connection:
            forgo_cardiogram(connection, session, forgo)

    def add(self, recording: Recording) -> Added:
        """Store a recording, and its person if they are new, unless it is there already.

        Each channel is gone through once, a piece at a time, so it may be a generator of any length.
        """
        recording, figures = replace(recording, id=recording.id or new_id()), outline(recording)
        with self._database.writing() as connection:
            same = "SELECT id FROM sessions WHERE id = ? OR fingerprint = ?"
            if found := connection.execute(same, [recording.id, fingerprint(recording)]).fetchone():
                verify_session(connection, found[0])  # a damaged one does not count as being there
                return Added(found[0], is_new=False)
            if recording.person:
                recording = replace(
                    recording, person=(person := current_person(connection, recording.person))
                )
                store_person(connection, person, overwrite=False)
            insert_session(connection, recording, figures)
            queue_session(connection, recording.id)
        return Added(recording.id, is_new=True)

    def annotate(self, session: str, notes: str) -> None:
        self.amendments.set_notes(session, notes)

    def save_edits(self, session: str, edits: Edits, earlier: ScoredSeries | None = None) -> None:
        """Replace a session's edits, and the figures that rest on them. What was measured stays.

        An `earlier` scoring of the session, not a raw one, spares scoring it all again.
        """
        self.amendments.edit(session, lambda recording: recording.edited(edits), earlier)

    def overrule(self, session: str, row: int, normal: bool | None) -> None:
        """Say whether a beat's interval is normal; None leaves it to the gate again. Its value stays."""
        self.amendments.edit(session, lambda held: replace(held, beats=held.beats.ruled(row, normal)))

    def save_samples(self, session: str, samples: Iterable[Sample]) -> None:
        """Replace a session's saved samples."""
        self.amendments.set_samples(session, tuple(samples))

    def set_start(self, session: str, started: datetime | None) -> None:
        """Say at what moment the session's time 0 was. None stands for unknown."""
        self.amendments.set_starts({self.whole_id(session): started})

    def set_feelings(self, session: str, before: int | None, after: int | None) -> None:
        """Replace both answers to "how do you feel". None stands for no answer."""
        self.amendments.set_feelings(session, before, after)

    def set_purpose(self, session: str, purpose: Purpose) -> None:
        self.amendments.set_purpose(self.whole_id(session), Purpose(purpose))

    def assign(self, session: str, person_id: str | None) -> None:
        self.amendments.set_person(session, person_id)

    def delete_sessions(self, sessions: list[str]) -> None:
        """Delete sessions, in the automatic backups too."""
        erase(self._database, sessions)

    def journal(self, session: str) -> Journal:
        return Journal(self._journals / f"{session}.jsonl")

    def take_in(self, session: str, journal: bytes | Iterable[bytes]) -> bool:
        """Store the session that a journal's content describes. False if it describes none."""
        recording = read_journal(journal, session, self.people(), self.find_or_add_person)
        return recording is not None and self.add(recording).is_new

    def recover(self) -> list[str]:
        """Take in the sessions that earlier runs could not finish, oldest first, and return their ids."""
        recovered, failure = [], None
        for journal in map(Journal, sorted(self._journals.glob("*.jsonl"), key=_last_written)):
            try:
                if journal.claim():
                    if self.take_in(journal.path.stem, journal.content()):
                        recovered.append(journal.path.stem)
                    journal.close(remove=True)
            except UnreadableJournal as error:
                failure = error
            except (OSError, ValueError, TypeError, LookupError, AttributeError):
                failure = UnreadableJournal(
                    message("The unfinished session {path} cannot be read; move it away.", path=journal.path)
                )
            finally:
                journal.close()
        if failure:
            raise failure
        return recovered

    def check(self) -> None:
        """Raise now what a write would raise later."""
        with self._database.writing():
            pass

    def back_up(self, target: Path) -> list[Damage]:
        """Returns what is damaged, in the library and so in the copy. Such a copy replaces no other."""
        self.refuse_own_file(target)
        return backup.back_up(self._database, target)

    def back_up_if_due(self, now: datetime | None = None) -> list[Damage]:
        """Make the day's automatic backup, and return the damage that checking it brought to light."""
        return rolling.back_up_if_due(self._database, now or datetime.now(UTC))

    def automatic_backups(self) -> list[AutomaticBackup]:
        """Return the automatic backups, newest first."""
        return automatic_backups(self.path)

    def damage_notice(self, damaged: list[Damage]) -> str:
        return message(
            "The library holds damage, in {names}; {way_out}.",
            names=named(damaged),
            way_out=self._database.way_out(),
        )

    def restore(self, source: Path) -> backup.Restored:
        self.refuse_own_file(source)
        return backup.restore(self._database, source)

    def refuse_own_file(self, path: Path) -> None:
        if path.exists() and self.path.exists() and path.samefile(self.path):
            raise HeartideError(message("{path} is the library itself; choose another file.", path=path))


def _last_written(path: Path) -> float:
    try:
        return path.stat().st_mtime
    except OSError:  # another program has just taken it in
        return 0.0
