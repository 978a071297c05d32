"""Makes one of two copies of a person or a session, so that neither side's change is lost.

An agreement holds a digest of each detail as both copies last had it, and so tells which side changed it.
"""

import hashlib
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from .edits import Edits
from .person import Person
from .recording import Recording

Agreement = Mapping[str, str]

SAME_ADDED_BEAT_MS = 200.0  # no heart beats twice in this time, so both sides added the same beat
_PERSON = "name", "birth_year", "sex", "notes", "pattern", "goal_pct", "goal_minutes", "weekly_minutes"
_SESSION = "notes", "edits", "samples", "started", "stated_purpose", "feeling_before", "feeling_after"


def agreement_on(copy: Person | Recording) -> dict[str, str]:
    names = _PERSON if isinstance(copy, Person) else (*_SESSION, "person")
    return {name: _digest(name, getattr(copy, name)) for name in names}


def reconciled_person(ours: Person, theirs: Person, agreed: Agreement) -> Person:
    """Return our person with their changes. Where both changed a detail, notes are joined or ours stands."""
    return replace(ours, **_reconciled(_PERSON, ours, theirs, agreed))


def reconciled_session(ours: Recording, theirs: Recording, agreed: Agreement) -> Recording:
    """Return our session with their changes. Where both changed notes, samples or edits, all are kept."""
    details = _reconciled((*_SESSION, "person"), ours, theirs, agreed)
    edits = details.pop("edits")
    return replace(ours if edits == ours.edits else ours.edited(edits), **details)


def united_person(kept: Person, other: Person) -> Person:
    """Return one person for two. Those details of the other that differ are written under the notes."""
    united = reconciled_person(kept, other, {})
    worded = {
        "name": other.name,
        "birth_year": other.birth_year,
        "sex": other.sex,
        "pattern": other.pattern and f"{other.pattern.rate_per_min:.1f}/min",
        "goal_pct": f"{other.goal_pct} %",
        "goal_minutes": f"{other.goal_minutes} min",
        "weekly_minutes": f"{other.weekly_minutes} min/7 d",
    }
    left = [
        str(text)
        for name, text in worded.items()
        if getattr(other, name) not in (None, getattr(united, name))
    ]
    return replace(united, notes=_joined_notes(united.notes, f"[{', '.join(left)}]")) if left else united


def _reconciled(names: tuple[str, ...], ours: object, theirs: object, agreed: Agreement) -> dict[str, Any]:
    def settle(name: str, our: Any, their: Any) -> Any:
        if _digest(name, their) in (_digest(name, our), agreed.get(name)):
            return our
        if _digest(name, our) == agreed.get(name) or our is None:
            return their
        if name == "notes":
            return _joined_notes(our, their)
        if name == "samples":
            return (*our, *(each for each in their if each not in our))
        return _joined_edits(our, their) if name == "edits" else our

    return {name: settle(name, getattr(ours, name), getattr(theirs, name)) for name in names}


def _joined_notes(ours: str, theirs: str) -> str:
    held = {line.strip() for line in ours.splitlines()} - {""}
    new = "\n".join(line for line in theirs.splitlines() if line.strip() not in held).strip()
    return "\n\n".join(filter(None, (ours, new)))


def _joined_edits(ours: Edits, theirs: Edits) -> Edits:
    """Keep both sides' edits, and ours where they concern the same beat or rest on other beats."""
    if not len(ours) or ours.found != theirs.found:
        return ours if len(ours) else theirs
    placed, touched = (*ours.added, *ours.moved.values()), {*ours.deleted, *ours.moved}

    def is_free(t_ms: float) -> bool:
        return all(abs(t_ms - each) >= SAME_ADDED_BEAT_MS for each in placed)

    joined = replace(
        ours,
        added=tuple(sorted({*ours.added, *filter(is_free, theirs.added)})),
        deleted=tuple(sorted({*ours.deleted, *(set(theirs.deleted) - touched)})),
        moved={
            **{at: to for at, to in theirs.moved.items() if at not in touched and is_free(to)},
            **ours.moved,
        },
    )
    for span in theirs.noise:
        joined = joined.mark_noise(*span)
    return replace(joined, rulings={**theirs.rulings, **ours.rulings})


def _digest(name: str, value: Any) -> str:
    """Return a value's digest, which is the same whether it comes from the library or an export."""
    if value is None:
        plain = None
    elif name == "edits":
        found = value.found and (value.found.lead, _numbers(value.found.beats.t_ms))
        pairs = sorted(value.moved.items()), sorted(value.rulings.items())
        plain = [found, *map(_numbers, (value.added, value.deleted, value.noise, *pairs))]
    elif name == "samples":
        plain = [(each.name, float(each.start_ms), float(each.end_ms)) for each in value]
    elif name == "pattern":
        plain = _numbers(value.phases_s)
    else:
        plain = value.id if name == "person" else str(value)
    return hashlib.sha256(ascii(plain).encode()).hexdigest()[:16]


def _numbers(values: Any) -> list[float]:
    return np.asarray(values, float).ravel().tolist()
