"""Each person's plans for home practice, oldest first.

They are a column of the person's row, and so are checksummed, backed up, healed and erased with it. Those of
someone who trains without a name are a file beside the library, as their other settings are.
"""

import json
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import date
from sqlite3 import Connection

from ..errors import HeartideError
from ..formats.json_field import DamageError, parse_json
from ..formats.plan_file import plans_as_data, plans_from_data
from ..messages import message
from ..saving import draft_of
from ..training.care_plan import CarePlan, in_force
from .checksums import Row, row_of, seal, sort_rows, sound_row
from .database import Database
from .people import successor_of

PlansByPerson = dict[str | None, tuple[CarePlan, ...]]


class PlanStore:
    def __init__(self, database: Database) -> None:
        self._database, self._unnamed = database, database.path.with_name("plans.json")

    def everyones(self, connection: Connection) -> PlansByPerson:
        rows, _ = sort_rows(connection, "people")
        return {None: self.of(None)} | {row["id"]: plans_in(row) for row in rows}

    def of(self, person_id: str | None) -> tuple[CarePlan, ...]:
        if person_id:
            with self._database.reading() as connection:
                person_id = successor_of(connection, person_id)
                is_here = row_of(connection, "people", person_id)
                return plans_in(sound_row(connection, "people", person_id)) if is_here else ()
        try:
            return plans_from_data(parse_json(self._unnamed.read_bytes()))
        except (OSError, DamageError):  # opening the plan again mends it
            return ()

    def save(self, person_id: str | None, plan: CarePlan) -> None:
        """Make it the one in force. Earlier plans stay, for the days on which they applied."""
        self._store(person_id, [*(each for each in self.of(person_id) if each.made != plan.made), plan])

    def end(self, person_id: str | None, today: date) -> None:
        if plan := in_force(plans := self.of(person_id)):
            self._store(person_id, [*plans[:-1], replace(plan, ended=today)])

    def take_in(self, person_id: str, plans: Iterable[CarePlan]) -> None:
        """Add the plans that another copy of the person has."""
        with self._database.writing() as connection:
            add_plans(connection, successor_of(connection, person_id), plans)

    def _store(self, person_id: str | None, plans: Sequence[CarePlan]) -> None:
        with self._database.writing() as connection:
            if person_id:
                _write(connection, successor_of(connection, person_id), plans)
                return
        with draft_of(self._unnamed) as draft:
            draft.write_text(json.dumps(plans_as_data(plans)), "ascii")


def plans_in(person: Row) -> tuple[CarePlan, ...]:
    return plans_from_data(parse_json(person["plans"])) if person.get("plans") else ()


def add_plans(connection: Connection, person_id: str, plans: Iterable[CarePlan]) -> None:
    """Unite a person's plans with these, in the order of their making. One that either ended is over."""
    held = {plan.made: plan for plan in plans_in(sound_row(connection, "people", person_id))}
    if new := {plan.made: plan for plan in plans if plan.made not in held or plan.ended}:
        united = sorted((held | new).values(), key=lambda plan: plan.made.replace(tzinfo=None))
        _write(connection, person_id, united)


def _write(connection: Connection, person_id: str, plans: Sequence[CarePlan]) -> None:
    if not row_of(connection, "people", person_id):
        raise HeartideError(message("That person has been deleted, so the plan was not kept."))
    sound_row(connection, "people", person_id)  # or damage would be sealed in
    text = json.dumps(plans_as_data(plans))
    connection.execute("UPDATE people SET plans = ? WHERE id = ?", [text, person_id])
    seal(connection, "people", person_id)
