"""A client's sessions as one file, for the clinic. Every release must open every earlier version.

The first line is JSON, with the format, its version and the SHA-256 of the rest. The rest is gzip: who sends
it, and then each session in Heartide's own JSON, with a record separator (0x1E) between them.
"""

import gzip
import hashlib
import json
import zlib
from collections.abc import Iterable
from dataclasses import asdict, dataclass, replace
from io import BytesIO
from pathlib import Path

from ..errors import HeartideError
from ..messages import message
from ..recording import Recording
from ..saving import content_of
from .json_field import DamageError, Field, parse_json, require_format
from .plan_file import head_of

FORMAT, VERSION, SUFFIX = "heartide-home-sessions", 1, ".heartide-sessions"
LARGEST_PACKED, LARGEST_UNPACKED = 50_000_000, 200_000_000  # bytes: years of daily practice
MOST_SESSIONS = 5000
LONGEST_NAME = 200
SEPARATOR = b"\x1e"  # which JSON never holds unescaped


@dataclass(frozen=True, slots=True)
class SendingClient:
    """Who sent a home file. A field is empty where it is not known."""

    client_id: str = ""
    """From their plan."""
    person_id: str = ""
    """In their own library."""
    name: str = ""


@dataclass(frozen=True, slots=True)
class HomeFile:
    sender: SendingClient
    sessions: tuple[Recording, ...]


def is_home_file(path: Path) -> bool:
    """Return whether it is meant as one, by its content or, since that may be damaged, by its name."""
    return path.suffix.lower() == SUFFIX or head_of(path).startswith(b'{"format": "%b"' % FORMAT.encode())


def home_file(sender: SendingClient, sessions: Iterable[Recording], with_notes: bool) -> bytes:
    from .writers.session import write_session_json

    body = BytesIO()
    body.write(json.dumps(asdict(replace(sender, name=sender.name[:LONGEST_NAME]))).encode())
    for count, session in enumerate(sessions, 1):
        body.write(SEPARATOR)
        write_session_json(_for_the_clinic(session, with_notes), body)
        _refuse_excess(count > MOST_SESSIONS or body.tell() > LARGEST_UNPACKED)
    packed = gzip.compress(body.getvalue(), 6, mtime=0)
    head = {"format": FORMAT, "version": VERSION, "checksum": hashlib.sha256(packed).hexdigest()}
    content = json.dumps(head).encode() + b"\n" + packed
    _refuse_excess(len(content) > LARGEST_PACKED)
    return content


def read_home_file(path: Path) -> HomeFile:
    """Return all of it or, if any of it is damaged, raise HeartideError."""
    from .session_json import recording_in

    content = content_of(path, LARGEST_PACKED)
    try:
        Field(None, "").require(len(content) <= LARGEST_PACKED, message("is too large"))
        line, _, packed = content.partition(b"\n")
        require_format(head := parse_json(line), FORMAT, VERSION, path.name)
        is_whole = head["checksum"].text() == hashlib.sha256(packed).hexdigest()
        head["checksum"].require(is_whole, message("does not match"))
        first, *rest = _unpacked(packed).split(SEPARATOR, MOST_SESSIONS)
        sessions = (recording_in(each.decode(errors="replace"), path.name) for each in rest)
        return HomeFile(_sender(parse_json(first)), tuple(map(_as_received, sessions)))
    except DamageError as damage:
        raise HeartideError(
            message(
                "{name} is damaged ({damage}), so nothing was added; ask for the sessions again.",
                name=path.name,
                damage=damage,
            )
        ) from damage


def _for_the_clinic(session: Recording, with_notes: bool) -> Recording:
    """Return it without waveforms, the person's details and the sensor's address."""
    device = session.device and replace(session.device, address="")
    bare = replace(session, waveform=(), other_channels=(), person=None, device=device, at_home=False)
    return bare if with_notes else replace(bare, notes="", markers=(), samples=())


def _as_received(session: Recording) -> Recording:
    Field(None, "kind").require(session.kind.is_real, message("is not that of a real session"))
    Field(session.id, "id").uuid()  # without one it would be added each time
    return replace(session, person=None, at_home=True)


def _sender(fields: Field) -> SendingClient:
    ids = (fields[key].text() and fields[key].uuid() for key in ("client_id", "person_id"))
    return SendingClient(*ids, name=fields["name"].text().strip()[:LONGEST_NAME])


def _unpacked(packed: bytes) -> bytes:
    try:
        with gzip.GzipFile(fileobj=BytesIO(packed)) as file:
            body = file.read(LARGEST_UNPACKED + 1)
    except (OSError, EOFError, zlib.error) as error:
        raise DamageError(message("it cannot be unpacked")) from error
    Field(None, "").require(len(body) <= LARGEST_UNPACKED, message("is too large"))
    return body


def _refuse_excess(is_too_much: bool) -> None:
    if is_too_much:
        raise HeartideError(message("That is too much for one file; choose a later first day."))
