"""Takes a client's sessions to the clinic in one file, and files them there under the right person."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

from ...core.errors import HeartideError
from ...core.formats.home_file import HomeFile, SendingClient, home_file
from ...core.library.library import Added, Library
from ...core.messages import message
from ...core.overview import Overview
from ...core.person import Person
from ...core.saving import draft_of


@dataclass(frozen=True, slots=True)
class Received:
    person: Person
    ids: tuple[str, ...]
    """Of all the file's sessions, as the library knows them."""
    added: tuple[str, ...]
    """Of those that were new."""

    @property
    def held(self) -> int:
        """How many the library had already."""
        return len(self.ids) - len(self.added)


def sendable(sessions: Iterable[Overview], person_id: str | None, since: date | None) -> list[Overview]:
    """Return a person's own real sessions from this day on, oldest first."""
    theirs = (each for each in sessions if each.person_id == person_id and each.started and each.kind.is_real)
    wanted = (each for each in theirs if not since or each.moment.date() >= since)
    return sorted(wanted, key=lambda each: each.sort_key)


def save_home_file(
    library: Library, person: Person | None, since: date | None, with_notes: bool, target: Path
) -> None:
    person_id = person and person.id
    if not (chosen := sendable(library.sessions(), person_id, since)):
        raise HeartideError(message("There is no session to send yet; practise first."))
    plans = library.plans.of(person_id)
    sender = SendingClient(
        plans[-1].client_id if plans else "", person_id or "", person.name if person else ""
    )
    content = home_file(sender, (library.recording(each.id, quick=True) for each in chosen), with_notes)
    with draft_of(target) as draft:
        draft.write_bytes(content)


def client_of(library: Library, sent: HomeFile) -> Person | None:
    """Return whose sessions they are: by the plan's id, by their own, or by the sessions filed before.

    Never by name, which two clients may share.
    """
    ids = {each.id for each in sent.sessions}
    owners = {each.person_id for each in library.sessions() if each.id in ids}
    candidates = sent.sender.client_id, sent.sender.person_id, owners.pop() if len(owners) == 1 else None
    return next(filter(None, (library.identities.person(each) for each in candidates if each)), None)


def receive(library: Library, sent: HomeFile, person: Person) -> Received:
    """Add the sessions that the library lacks. Each is stored whole, so opening it again finishes the job."""
    held = {each.id for each in library.sessions()}
    stored = [
        Added(each.id, is_new=False) if each.id in held else library.add(replace(each, person=person))
        for each in sent.sessions
    ]
    return Received(
        person, tuple(each.id for each in stored), tuple(each.id for each in stored if each.is_new)
    )
