"""A plan as JSON: the file that a client takes home, and the form in which a library keeps it.

It is a stored format: every release must open every earlier version.
"""

import hashlib
import json
import re
from collections.abc import Iterable
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from ..errors import HeartideError
from ..messages import message
from ..saving import content_of
from ..training.care_plan import LONGEST_NOTE, MOST_DAILY_MINUTES, OWN_PROGRAMME, THE_COURSE, CarePlan
from ..training.pacer import FASTEST_PER_MIN, SLOWEST_PER_MIN, Pattern
from ..training.programme_file import BUILT_IN, LARGEST_FILE
from ..training.progress import EARLIEST
from .json_field import DamageError, Field, parse_json, require_format

FORMAT, VERSION, SUFFIX = "heartide-plan", 1, ".heartide-plan"
LARGEST_PLAN = 4 * LARGEST_FILE  # bytes: the largest programme, with its quotes and line ends escaped
HEAD = 4096  # bytes in which a file must name its format

_MARKER = re.compile(rf'"format"\s*:\s*"{FORMAT}"')


def is_plan_file(path: Path) -> bool:
    """Return whether it is meant as one, by its content or, since that may be damaged, by its name."""
    head = head_of(path).replace(b"\0", b"").decode("ascii", "ignore")
    return path.suffix.lower() == SUFFIX or _MARKER.search(head) is not None


def head_of(path: Path) -> bytes:
    """Return a file's first bytes, and none of a pipe, which can be read only once."""
    try:
        return content_of(path, HEAD) if path.is_file() else b""
    except (HeartideError, OSError):
        return b""


def plan_file(plan: CarePlan) -> bytes:
    """Return the file's content. A plan that the client could not open is refused here."""
    fields = _fields(replace(plan, ended=None))
    whole = {"format": FORMAT, "version": VERSION, "plan": fields, "checksum": _checksum(fields)}
    content = json.dumps(whole, indent=2, ensure_ascii=False).encode(errors="replace") + b"\n"
    try:
        _plan(Field(fields, "plan"))
    except DamageError as damage:
        raise HeartideError(message("The plan cannot be saved ({damage}).", damage=damage)) from damage
    return content


def read_plan(path: Path) -> CarePlan:
    content = content_of(path, LARGEST_PLAN)
    try:
        Field(None, "").require(len(content) <= LARGEST_PLAN, message("is too large"))
        whole = parse_json(content)
        require_format(whole, FORMAT, VERSION, path.name)
        whole["checksum"].require(
            whole["checksum"].text() == _checksum(whole["plan"].value), message("does not match")
        )
        return replace(_plan(whole["plan"]), ended=None)
    except DamageError as damage:
        raise HeartideError(
            message(
                "{name} is damaged ({damage}), so nothing was changed; ask for the plan again.",
                name=path.name,
                damage=damage,
            )
        ) from damage


def plans_as_data(plans: Iterable[CarePlan]) -> list[dict[str, Any]]:
    return [_fields(plan) for plan in plans]


def plans_from_data(plans: Field) -> tuple[CarePlan, ...]:
    """Return the plans that `plans_as_data` stored. Raises DamageError."""
    return plans.each(_plan)


def _checksum(fields: object) -> str:
    """Hash the values and not the bytes, since a mail program may change line ends or the encoding."""
    return hashlib.sha256(json.dumps(fields, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def _fields(plan: CarePlan) -> dict[str, Any]:
    return {
        "client_id": plan.client_id,
        "made": plan.made.isoformat(),
        "pattern": asdict(plan.pattern),
        "minutes_a_day": plan.minutes_a_day,
        "note": plan.note,
        "programme": plan.programme,
        "programme_text": plan.programme_text,
    } | ({"ended": plan.ended.isoformat()} if plan.ended else {})


def _plan(fields: Field) -> CarePlan:
    plan = CarePlan(
        _pattern(fields["pattern"]),
        fields["programme"].text(),
        fields["minutes_a_day"].count(1, MOST_DAILY_MINUTES),
        fields["note"].text(),
        fields["made"].moment(),
        fields["client_id"].text() and fields["client_id"].uuid(),
        fields["programme_text"].text(),
        fields["ended"].moment().date() if "ended" in fields.value else None,
    )
    fields["made"].require(plan.made.date() >= EARLIEST, message("is too early"))
    fields["note"].require(len(plan.note) <= LONGEST_NOTE, message("is too large"))
    fields["programme_text"].require(len(plan.programme_text) <= LARGEST_FILE, message("is too large"))
    # Never a path: a plan must not make Heartide read another file.
    is_known = plan.programme in (THE_COURSE, OWN_PROGRAMME, *BUILT_IN)
    fields["programme"].require(is_known, message("is not one that this Heartide has"))
    try:
        if plan.programme == OWN_PROGRAMME:
            plan.fixed_programme()
    except HeartideError:
        fields["programme_text"].refuse(message("is not a programme"))
    return plan


def _pattern(fields: Field) -> Pattern:
    phases_s = [fields[key].number() for key in ("inhale_s", "hold_full_s", "exhale_s", "hold_empty_s")]
    try:
        pattern = Pattern(*phases_s)
    except ValueError:
        fields.refuse(message("must be a possible breath"))
    is_followable = SLOWEST_PER_MIN <= round(pattern.rate_per_min, 6) <= FASTEST_PER_MIN
    fields.require(is_followable, message("must be a possible breath"))
    return pattern
