"""Reads a journal back as a recording, however abruptly it ended."""

import json
from base64 import b64decode
from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from datetime import datetime, timedelta
from itertools import pairwise
from typing import Any
from uuid import NAMESPACE_OID, uuid5

import numpy as np

from ..errors import HeartideError
from ..live.beat import Gap
from ..live.clock import beats_after, final_times
from ..origin import Device, SourceKind
from ..person import Person
from ..recording import BeatSeries, Marker, PacerChange, Recording, Stage
from ..samples import Samples, Signal, joined
from ..training.pacer import Pattern
from .journal import VERSION

Entries = defaultdict[str, list[list[Any]]]


class UnreadableJournal(HeartideError):
    """It is left where it lies."""


def read_journal(content: bytes, session: str, people: Iterable[Person]) -> Recording | None:
    """None if it was cut off before anything was in it."""
    entries = _entries(content)
    if not entries:
        return None
    version, opening = next(iter(entries["journal"]), (VERSION, {}))
    if version > VERSION:
        raise UnreadableJournal(
            "A session recorded by a newer Heartide is waiting; update Heartide to add it."
        )
    # Even without its first line, a journal's beats are worth keeping.
    kind = SourceKind(opening.get("kind", SourceKind.IMPORT))
    beats = _beats(entries, kind)
    t_ms = beats.t_ms
    zero_ms = origin_ms = opening.get("origin_ms", 0.0)
    if kind.is_sensor and len(t_ms):
        # A sensor's first packet may hold a beat from just before the start.
        zero_ms = min(origin_ms, float(t_ms[0]))
    started = opening.get("started")
    changes = entries["stage"]
    interrupted = not changes or changes[-1][1] is not None
    if interrupted and changes:
        changes.append([float(t_ms.max(initial=changes[-1][0])), None, True])
    return Recording(
        replace(beats, t_ms=t_ms - zero_ms, arrival_ms=beats.arrival_ms - zero_ms),
        "",
        started and datetime.fromisoformat(started) + timedelta(milliseconds=zero_ms - origin_ms),
        id=session,
        kind=kind,
        source_name=opening.get("source_name", ""),
        device=Device(**entries["device"][-1][0]) if entries["device"] else None,
        person=_owner(opening.get("person_id"), people),
        interrupted=interrupted,
        programme=opening.get("programme", ""),
        stages=tuple(Stage(a - zero_ms, b - zero_ms, *what) for (a, *what), (b, *_) in pairwise(changes)),
        markers=tuple(Marker(t - zero_ms, text) for t, text in entries["marker"]),
        pacer_changes=tuple(
            PacerChange(t - zero_ms, Pattern(*p) if p else None) for t, p in entries["pacer"]
        ),
        waveform=tuple(
            joined(
                Samples(
                    Signal(signal), start - zero_ms, rate, np.frombuffer(b64decode(values), "<f4"), *names
                )
                for signal, start, rate, values, *names in entries["samples"]
            )
        ),
    )


def _owner(person_id: str | None, people: Iterable[Person]) -> Person | None:
    """A stand-in for one who is no longer in the library, since no person means whoever trains alone."""
    if person_id is None:
        return None
    # Not their own id, under which a restore would keep the stand-in, and an archive take its name.
    stand_in = str(uuid5(NAMESPACE_OID, person_id))
    return next((p for p in people if p.id == person_id), Person(f"Unknown person {stand_in[:4]}", stand_in))


def _beats(entries: Entries, kind: SourceKind) -> BeatSeries:
    """A strap's are timed afresh, now that all their arrivals are known."""
    lines = entries["beat"]
    t_ms, rr_ms, arrival_ms, contact = np.array([line[:4] for line in lines], float).reshape(-1, 4).T
    rare = {row: line[4:] for row, line in enumerate(lines) if line[4:]}
    rulings = {row: bool(ruling) for row, (ruling, _) in rare.items() if ruling is not None}
    any_final = any(final for _, final in rare.values())
    if kind is SourceKind.STRAP and lines and not any_final and not np.isnan(arrival_ms).any():
        breaks = beats_after((Gap(*span) for span in entries["gap"]), t_ms, rr_ms)
        t_ms = np.array(final_times(arrival_ms, rr_ms, breaks))
    return BeatSeries(t_ms, rr_ms, arrival_ms, contact, rulings)


def _entries(content: bytes) -> Entries:
    entries: Entries = defaultdict(list)
    # A power cut can leave zeros where writes had not reached the disk, and a kill half a line.
    for line in content.replace(b"\0", b"\n").splitlines():
        with suppress(ValueError, TypeError):
            entry = json.loads(line)
            if isinstance(entry, list):
                name, *fields = entry
                entries[name].append(fields)
    return entries
