"""People, in and out of their table."""

import json
from collections.abc import Iterable, Mapping
from sqlite3 import Connection
from uuid import NAMESPACE_OID, uuid5

from ..errors import HeartideError
from ..messages import message
from ..person import Person, Sex
from ..training.pacer import Pattern
from .checksums import Damage, Row, row_of, seal, sort_rows, sound_row

_COLUMNS = "id, name, birth_year, sex, notes, pattern, goal_pct, goal_minutes, weekly_minutes"


def pattern_text(pattern: Pattern | None) -> str | None:
    return pattern and json.dumps(pattern.phases_s)


def text_pattern(text: str | None) -> Pattern | None:
    return Pattern(*json.loads(text)) if text else None


def person_from(row: Row) -> Person:
    details = row["birth_year"], row["sex"] and Sex(row["sex"]), row["notes"], text_pattern(row["pattern"])
    goals = row["goal_pct"], row["goal_minutes"], row.get("weekly_minutes")  # which version 1 lacks
    return Person(row["name"], row["id"], *details, *goals)


def stand_in_for(person_id: str) -> Person:
    """Return a placeholder for someone who is not in the library. No person would mean the lone trainee."""
    # Not their own id, under which a restore would keep the stand-in, and an archive take its name.
    stand_in = str(uuid5(NAMESPACE_OID, person_id))
    return Person(message("Unknown person {id}", id=stand_in[:4]), stand_in)


def sort_people(connection: Connection) -> tuple[list[Person], list[Damage]]:
    """Return the people by name, and the damage. A damaged person is listed by id, to keep their sessions."""
    rows, damaged = sort_rows(connection, "people")
    people = [
        *map(person_from, rows),
        *(Person(message("Damaged person {id}", id=d.id[:8]), d.id) for d in damaged),
    ]
    return sorted(people, key=lambda person: person.name.casefold()), damaged


def select_people(connection: Connection) -> list[Person]:
    return sort_people(connection)[0]


def former_of(row: Row) -> dict[str, str]:
    """Return the names, by id, of the people who were merged into this one."""
    return json.loads(row.get("former") or "{}")


def add_former(connection: Connection, person_id: str, former: Mapping[str, str]) -> None:
    """Let a person answer to these ids too, unless someone here has them."""
    names = former_of(sound_row(connection, "people", person_id))
    taken = successors(connection)
    if new := {
        id_: name
        for id_, name in former.items()
        if id_ not in taken and not row_of(connection, "people", id_)
    }:
        connection.execute("UPDATE people SET former = ? WHERE id = ?", [json.dumps(names | new), person_id])
        seal(connection, "people", person_id)


def successors(connection: Connection) -> dict[str, str]:
    """Return, by each id that was merged away, the id of the person who was kept."""
    rows, _ = sort_rows(connection, "people")
    held = {row["id"] for row in rows}
    return {id_: row["id"] for row in rows for id_ in former_of(row) if id_ not in held}


def successor_of(connection: Connection, person_id: str) -> str:
    """Return the id itself, unless that person, or the one whom it stands in for, was merged away."""
    if row_of(connection, "people", person_id):
        return person_id
    merged = successors(connection).items()
    return next((kept for id_, kept in merged if person_id in (id_, stand_in_for(id_).id)), person_id)


def current_person(connection: Connection, person: Person) -> Person:
    """Return the person as given, or the one into whom they were merged."""
    kept = successor_of(connection, person.id)
    return person if kept == person.id else person_from(sound_row(connection, "people", kept))


def once_named(connection: Connection, name: str) -> Person | None:
    """Return the only person into whom someone of this name or id was merged."""
    wanted = name.strip().casefold()
    found = [
        row
        for row in sort_rows(connection, "people")[0]
        if any(wanted in (id_, former.casefold()) for id_, former in former_of(row).items())
    ]
    return person_from(found[0]) if len(found) == 1 else None


def person_named(people: Iterable[Person], name: str) -> Person | None:
    """Return the only person of this name, in any case, or of this id."""
    wanted = name.strip().casefold()
    found = [person for person in people if wanted in (person.name.casefold(), person.id)]
    if len(found) > 1:
        ids = " or ".join(person.id for person in found)
        raise HeartideError(
            message(
                "Several people are called {name}; give --person one of their ids, {ids}.",
                on_screen=message("Several people are called {name}; rename one of them.", name=repr(name)),
                name=repr(name),
                ids=ids,
            )
        )
    return found[0] if found else None


def store_person(connection: Connection, person: Person, overwrite: bool = True) -> None:
    if not person.name.strip():
        raise HeartideError(message("A person needs a name; initials or a code will do."))
    if row_of(connection, "people", person.id):
        if not overwrite:
            return
        sound_row(connection, "people", person.id)  # or what stands in for their details would be sealed
    changes = ", ".join(f"{column} = excluded.{column}" for column in _COLUMNS.split(", ")[1:])
    details = person.birth_year, person.sex, person.notes, pattern_text(person.pattern)
    connection.execute(
        f"INSERT INTO people ({_COLUMNS}) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)"
        f" ON CONFLICT (id) DO UPDATE SET {changes}",
        [person.id, person.name, *details, person.goal_pct, person.goal_minutes, person.weekly_minutes],
    )
    seal(connection, "people", person.id)


def select_conclusion(connection: Connection, person_id: str) -> str:
    """Return their last progress report's conclusion. It is no part of `Person`, so no export carries it."""
    return sound_row(connection, "people", person_id)["conclusion"] or ""


def store_conclusion(connection: Connection, person_id: str, conclusion: str) -> None:
    sound_row(connection, "people", person_id)  # or damage would be sealed
    text = conclusion.strip().encode(errors="replace").decode()
    connection.execute("UPDATE people SET conclusion = ? WHERE id = ?", [text or None, person_id])
    seal(connection, "people", person_id)


def add_conclusion(connection: Connection, person_id: str, other: str) -> None:
    """Keep the conclusion of someone who is merged into this person, after their own."""
    both = dict.fromkeys(filter(None, (select_conclusion(connection, person_id), other)))
    store_conclusion(connection, person_id, "\n\n".join(both))
