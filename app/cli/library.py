"""What the library's commands share."""

from argparse import ArgumentParser

from ...core.errors import HeartideError
from ...core.library.database import Unavailable
from ...core.library.library import Library
from ...core.library.recovery import UnreadableJournal
from ...core.person import Person
from ..home import home
from .console import say


def open_library() -> Library:
    """The library, with every session that a killed or hindered run left waiting."""
    library = Library(home())
    try:
        library.recover()
    except (Unavailable, UnreadableJournal) as error:
        library.people()  # if it cannot even be read, that is the one thing to say
        say(f"{error} Until then, a recorded session is missing from the library.")
    return library


def add_person_option(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--person", metavar="NAME", help="whose it is: a name or id; a new name adds a person"
    )


def named_person(library: Library, name: str | None) -> Person | None:
    """The person of this name or id. A new one is not stored until they have a session."""
    if name is None:
        return None
    wanted = name.strip().casefold()
    found = [person for person in library.people() if wanted in (person.name.casefold(), person.id)]
    if len(found) > 1:
        ids = " or ".join(person.id for person in found)
        raise HeartideError(f"Several people are called {name!r}; give --person one of their ids, {ids}.")
    return found[0] if found else Person(name.strip())
