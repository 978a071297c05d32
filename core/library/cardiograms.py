"""The features of a person's ECGs, worked out once and kept in their table."""

from datetime import datetime
from sqlite3 import Connection

from ..cardiogram.features import Cardiogram, cardiogram_of
from ..origin import SourceKind
from ..recording import Recording
from ..samples import Signal
from .database import Database, Unavailable
from .sessions import pack, select_recording, unpack

FEATURE_TYPE = "<f8"

_OWN_ECG = (
    f"person IS ? AND kind NOT IN ('{SourceKind.SIMULATOR}', '{SourceKind.REPLAY}') AND"
    f" (SELECT signal FROM waveform WHERE session = id ORDER BY rowid LIMIT 1) = '{Signal.ECG}'"
)


def any_ecg(connection: Connection, person_id: str | None) -> bool:
    return bool(connection.execute(f"SELECT 1 FROM sessions WHERE {_OWN_ECG}", [person_id]).fetchone())


def gather_cardiograms(database: Database, person_id: str | None) -> list[Cardiogram]:
    with database.reading() as connection:
        rows = [
            (session, moment, is_known, [unpack(part, FEATURE_TYPE) for part in parts if part])
            for session, moment, is_known, *parts in connection.execute(
                "SELECT id, ifnull(started, added), session IS NOT NULL, shape, harmonics, beat"
                f" FROM sessions LEFT JOIN cardiograms ON session = id WHERE {_OWN_ECG} ORDER BY number",
                [person_id],
            )
        ]
    found, can_store = [], True
    for session, moment_text, is_known, parts in rows:
        moment = datetime.fromisoformat(moment_text).replace(tzinfo=None)
        if is_known:
            found.append(Cardiogram(session, moment, *parts) if parts else None)
        elif recording := _recording(database, session):
            found.append(cardiogram_of(recording, moment))
            can_store = can_store and _store(database, recording, found[-1])
    return [each for each in found if each]


def _recording(database: Database, session: str) -> Recording | None:
    with database.reading() as connection:
        is_there = connection.execute("SELECT 1 FROM sessions WHERE id = ?", [session]).fetchone()
        return select_recording(database, connection, session) if is_there else None


def _store(database: Database, recording: Recording, found: Cardiogram | None) -> bool:
    """False if the library is locked or full: the features can be worked out again another time."""
    parts = (found.shape, found.harmonics, found.beat) if found else ()
    packed = [pack(part, FEATURE_TYPE) for part in parts] or [None] * 3
    try:
        with database.writing() as connection:
            # The session may have been ruled on or deleted while they were worked out.
            rulings = connection.execute("SELECT beat, normal FROM rulings WHERE session = ?", [recording.id])
            if dict(rulings.fetchall()) == dict(recording.beats.rulings):
                connection.execute(
                    "INSERT OR IGNORE INTO cardiograms SELECT id, ?, ?, ? FROM sessions WHERE id = ?",
                    [*packed, recording.id],
                )
    except Unavailable:
        return False
    return True
