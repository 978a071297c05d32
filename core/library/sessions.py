"""Sessions, in and out of their tables."""

import hashlib
import json
from collections.abc import Iterable, Mapping
from dataclasses import asdict, astuple, fields, replace
from datetime import datetime
from sqlite3 import Connection

import numpy as np

from ..errors import HeartideError
from ..formats.json_field import Field
from ..formats.stored_messages import restored, stored
from ..messages import message
from ..origin import Device, SourceKind
from ..overview import Overview
from ..recording import Marker, PacerChange, Purpose, Recording, Stage
from ..training.programme_file import stored_name
from ..training.tasks import StressTask
from .channels import Readable, has_piece_checksums, insert_channels, select_channels
from .checksums import Row, editing, seal, sound_row, verify_session
from .corrections import EDIT_PARTS, replace_edits, replace_samples, select_beats, select_samples
from .packing import pack_beats
from .people import pattern_text, person_from, text_pattern
from .schema import PARTS, SIGNAL_PARTS

_OVERVIEW_FIELDS = [field.name for field in fields(Overview)]


def fingerprint(recording: Recording) -> str | None:
    """What makes two imports the same: their measured beats, to the microsecond, however they were saved."""
    if recording.kind is not SourceKind.IMPORT or not len(beats := recording.measured):
        return None
    microseconds = np.round(1000 * np.nan_to_num([beats.t_ms, beats.rr_ms]))
    return hashlib.sha256(microseconds.astype("<i8").tobytes()).hexdigest()


def sessions_of(connection: Connection, person_id: str) -> list[str]:
    return [id_ for (id_,) in connection.execute("SELECT id FROM sessions WHERE person = ?", [person_id])]


def whole_id(connection: Connection, start: str) -> str:
    """Return the id of the only session whose id begins with `start`."""
    query = "SELECT id FROM sessions {} WHERE substr(id, 1, ?) = ? LIMIT 2"
    values = [len(start), start.lower()]
    found = connection.execute(query.format(""), values).fetchall()
    # A session that a damaged index has lost is damaged, not missing.
    found = found or connection.execute(query.format("NOT INDEXED"), values).fetchall()
    if len(found) == 1 and start:
        return found[0][0]
    if found and start:
        raise HeartideError(f"Several sessions' ids begin with {start!r}; `heartide sessions` lists them.")
    raise HeartideError(
        message(
            "No session has the id {id}; `heartide sessions` lists them.",
            on_screen=message("That session is not in the library; it may have been deleted."),
            id=repr(start),
        )
    )


def insert_session(connection: Connection, recording: Recording, figures: Mapping[str, object]) -> None:
    session = recording.id
    row = {
        "id": session,
        "person": recording.person and recording.person.id,
        "fingerprint": fingerprint(recording),
        "started": recording.started and recording.started.isoformat(),
        "added": datetime.now().astimezone().isoformat(),
        "kind": recording.kind,
        # A file's name need not be valid Unicode.
        "source_name": recording.source_name.encode(errors="replace").decode(),
        "format_name": recording.format_name,
        "device": recording.device and json.dumps(asdict(recording.device)),
        "remarks": json.dumps(recording.remarks),
        "messages": _messages_text(recording),
        "notes": recording.notes,
        "programme": recording.programme,
        "interrupted": recording.interrupted,
        "purpose": recording.purpose,
        "lesson": recording.lesson,
        "feeling_before": recording.feeling_before,
        "feeling_after": recording.feeling_after,
        "at_home": recording.at_home or None,
        **figures,
    }
    connection.execute(f"INSERT INTO sessions ({', '.join(row)}) VALUES (:{', :'.join(row)})", row)

    def insert(table: str, width: int, rows: Iterable[Iterable[object]]) -> None:
        connection.executemany(
            f"INSERT INTO {table} VALUES (?{', ?' * width})", ((session, *row) for row in rows)
        )

    insert("beats", 4, [pack_beats(recording.measured)])
    replace_edits(connection, session, recording.edits)
    replace_samples(connection, session, recording.samples)
    insert("stages", 6, ((*astuple(s)[:4], s.silent_practice or None, s.task) for s in recording.stages))
    insert("markers", 2, map(astuple, recording.markers))
    insert("pacer_changes", 2, ((c.t_ms, pattern_text(c.pattern)) for c in recording.pacer_changes))
    insert_channels(connection, recording)
    seal(connection, "sessions", session, PARTS)


def _messages_text(recording: Recording) -> str:
    # A parameter may be a file's name, which need not be valid Unicode.
    text = json.dumps(stored([recording.format_name, *recording.remarks]), ensure_ascii=False)
    return text.encode(errors="replace").decode()


def store_edits(connection: Connection, recording: Recording, figures: Mapping[str, object]) -> None:
    """Replace a session's edits, and the figures that rest on them."""
    with editing(connection, recording.id, *EDIT_PARTS):
        replace_edits(connection, recording.id, recording.edits)
        connection.execute("DELETE FROM cardiograms WHERE session = ?", [recording.id])
        changes = ", ".join(f"{name} = :{name}" for name in figures)
        connection.execute(f"UPDATE sessions SET {changes} WHERE id = :id", {**figures, "id": recording.id})


def overview_from(row: Row, person_name: str) -> Overview:
    read = row | {
        "person_id": row["person"],
        "person": person_name,
        "started": _moment(row["started"]),
        "added": datetime.fromisoformat(row["added"]),
        "kind": SourceKind(row["kind"]),
        "interrupted": bool(row["interrupted"]),
        "at_home": bool(row["at_home"]),
        "purpose": Purpose(row["purpose"] or Purpose.OTHER),
    }
    return Overview(*[read[name] for name in _OVERVIEW_FIELDS])


def select_recording(
    database: Readable, connection: Connection, session: str, quick: bool = False
) -> Recording:
    """The whole session, after all of it and its person have been checked.

    If `quick`, each piece of its channels is checked only when it is read.
    """
    later = SIGNAL_PARTS if quick and has_piece_checksums(connection, session) else ()
    row = verify_session(connection, session, (part for part in PARTS if part not in later))
    waveform, others = select_channels(database, connection, session)
    return replace(
        recording_from(connection, row),
        person=row["person"] and person_from(sound_row(connection, "people", row["person"])),
        waveform=waveform,
        other_channels=others,
    )


def recording_from(connection: Connection, row: Row) -> Recording:
    """Return the session of a row, unchecked, and without its person and channels."""
    session = row["id"]

    def select(columns: str, table: str) -> list[tuple]:
        query = f"SELECT {columns} FROM {table} WHERE session = ? ORDER BY rowid"
        return connection.execute(query, [session]).fetchall()

    messages = None if row["messages"] is None else Field(json.loads(row["messages"]), "messages")
    format_name, *remarks = restored([row["format_name"], *json.loads(row["remarks"])], messages)
    stages = select("start_ms, end_ms, name, feedback, silent_practice, task", "stages")
    return Recording(
        select_beats(connection, session),
        format_name,
        _moment(row["started"]),
        tuple(remarks),
        id=session,
        kind=SourceKind(row["kind"]),
        source_name=row["source_name"],
        device=Device(**json.loads(row["device"])) if row["device"] else None,
        notes=row["notes"],
        interrupted=bool(row["interrupted"]),
        stages=tuple(
            Stage(
                start_ms,
                end_ms,
                stored_name(name, row["programme"]),
                bool(feedback),
                bool(silent),
                StressTask(task) if task else None,
            )
            for start_ms, end_ms, name, feedback, silent, task in stages
        ),
        markers=tuple(Marker(*marker) for marker in select("t_ms, text", "markers")),
        pacer_changes=tuple(
            PacerChange(t, text_pattern(p)) for t, p in select("t_ms, pattern", "pacer_changes")
        ),
        programme=row["programme"],
        samples=select_samples(connection, session),
        lesson=row["lesson"],
        feeling_before=row["feeling_before"],
        feeling_after=row["feeling_after"],
        at_home=bool(row["at_home"]),
    ).for_purpose(row["purpose"] and Purpose(row["purpose"]))


def _moment(text: str | None) -> datetime | None:
    return datetime.fromisoformat(text) if text else None
