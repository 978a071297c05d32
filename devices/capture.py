"""The raw packets of a sensor check, and the JSON file that keeps them.

The file is a stored format: a name or a meaning here never changes within a version.
"""

import json
import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from ..core.errors import HeartideError
from ..core.formats.foreign import SENSOR_CHECK
from ..core.formats.text.decoding import find_encoding
from ..core.messages import asset_text, message
from ..core.origin import Device
from ..core.saving import content_of
from .boards.options import BoardOptions
from .boards.protocols import PROTOCOLS
from .boards.protocols.parser import Wiring
from .boards.traffic import PortRead, PortWrite, Understood
from .source import Notice, SourceStatus, State
from .straps.link import LinkChange, Notification
from .straps.pmd import parse_frame
from .straps.polar import PmdNotification, PpiChange
from .tap import Opened, Sensor

VERSION = 1
LARGEST_BYTES = 150_000_000  # ten minutes of a board at a million baud
LONGEST_MS = 3_600_000
PACKETS = Notification, PmdNotification, PortRead
NUMBER, TEXT, NOTHING = (int, float), (str,), (type(None),)


class Entry(NamedTuple):
    t_ms: float
    """Since the check began."""
    event: object
    """A packet or an event of the link, as a `Tap` hands it on."""


@dataclass(slots=True)
class PacketTrace:
    """All that came from one sensor, in order."""

    opened: Opened
    entries: list[Entry] = field(default_factory=list)
    end_ms: float = 0.0


@dataclass(frozen=True, slots=True)
class Capture:
    traces: Sequence[PacketTrace]
    versions: Mapping[str, str]
    """Of the software that received the packets."""


def capture_text(capture: Capture, findings: Sequence[str] = ()) -> str:
    """Return the file's text, with a line for each entry. `findings` are for people, and never read back."""
    head = {"format": SENSOR_CHECK, "version": VERSION, "versions": capture.versions, "findings": findings}
    sensors = []
    for trace in capture.traces:
        own = {"sensor": trace.opened.sensor, "options": asdict(trace.opened.options), "end_ms": trace.end_ms}
        lines = (json.dumps({"t_ms": t_ms, **_fields(event)}) for t_ms, event in trace.entries)
        sensors.append(json.dumps(own)[:-1] + ', "entries": [\n' + ",\n".join(lines) + "\n]}")
    return json.dumps(head, indent=1)[:-2] + ',\n "sensors": [\n' + ",\n".join(sensors) + "\n]}\n"


def _fields(event: object) -> dict[str, object]:
    match event:
        case Notification():
            return {"notification": event.data.hex()}
        case PmdNotification():
            return {"pmd": event.data.hex()}
        case PortRead():
            return {"received": event.data.hex()}
        case PortWrite():
            return {"sent": event.data.hex()}
        case Wiring():
            return {"baud": event.baud, "odd_parity": event.odd_parity}
        case Understood():
            return {"protocol": event.protocol}
        case LinkChange():
            return {"link": event.name.lower()}
        case PpiChange():
            return {"ppi": event.name.lower()}
        case SourceStatus():
            return {"state": event.state, "message": event.message}
        case Notice():
            return {"notice": event.message}
        case Device(_, _, maker, model, firmware, battery_pct):
            return {"maker": maker, "model": model, "firmware": firmware, "battery_pct": battery_pct}
    raise TypeError(f"{type(event).__name__} has no place in a capture")


def read_capture(path: Path) -> Capture:
    content, name = content_of(path, LARGEST_BYTES), path.name
    try:
        whole = json.loads(content.decode(find_encoding(content[:4096]) or "utf-8").strip("\ufeff\0\x1a"))
        if _typed(whole, "format", TEXT) != SENSOR_CHECK or _typed(whole, "version", (int,)) < 1:
            raise ValueError("format")
        if whole["version"] > VERSION:
            raise HeartideError(
                message("{name} was saved by a newer Heartide; update Heartide to open it.", name=name)
            )
        versions = _typed(whole, "versions", (dict,))
        traces = [_trace(each) for each in _typed(whole, "sensors", (list,))]
        if not 1 <= len(traces) <= 2:
            raise ValueError("sensors")
        return Capture(traces, {key: _typed(versions, key, TEXT) for key in versions})
    except (ValueError, LookupError, TypeError, OverflowError, RecursionError) as error:
        raise HeartideError(
            message(
                "{name} is a sensor check that was cut short or changed; copy it again, or check the "
                "sensor anew.",
                name=name,
            )
        ) from error


def _typed(fields: Any, key: str, kinds: tuple[type, ...]) -> Any:
    if type(value := fields[key]) not in kinds:
        raise TypeError(key)
    return value


def _time_ms(fields: Any, key: str) -> float:
    if not -LONGEST_MS <= (t_ms := _typed(fields, key, NUMBER)) <= LONGEST_MS:
        raise ValueError(key)
    return float(t_ms)


def _trace(fields: Any) -> PacketTrace:
    said = fields["options"]
    options = BoardOptions(
        _typed(said, "baud", (int, *NOTHING)),
        _protocol(said),
        _typed(said, "signal", TEXT + NOTHING),
        _typed(said, "rate_hz", NUMBER + NOTHING),
        _typed(said, "channel", TEXT + NOTHING),
        _typed(said, "breath_channel", TEXT + NOTHING),
    )
    if options.signal not in (None, "rr", "ecg", "ppg") or not 0 < (options.rate_hz or 1) < math.inf:
        raise ValueError("options")
    entries = [_entry(each) for each in _typed(fields, "entries", (list,))]
    return PacketTrace(Opened(Sensor(fields["sensor"]), options), entries, _time_ms(fields, "end_ms"))


def _protocol(fields: Any) -> str | None:
    if (name := _typed(fields, "protocol", TEXT + NOTHING)) is not None and name not in PROTOCOLS:
        raise ValueError(name)
    return name


def _entry(fields: Any) -> Entry:
    t_ms = _time_ms(fields, "t_ms")
    return Entry(t_ms, _event(t_ms, fields))


def _event(t_ms: float, fields: Any) -> object:
    match fields:
        case {"notification": str(digits)}:
            return Notification(t_ms, bytes.fromhex(digits))
        case {"pmd": str(digits)}:
            return PmdNotification(t_ms, parse_frame(data := bytes.fromhex(digits)), data)
        case {"received": str(digits)}:
            return PortRead(t_ms, bytes.fromhex(digits))
        case {"sent": str(digits)}:
            return PortWrite(bytes.fromhex(digits))
        case {"baud": int(baud), "odd_parity": bool(odd_parity)} if baud > 0:
            return Wiring(baud, odd_parity)
        case {"protocol": _}:
            return Understood(_protocol(fields))
        case {"link": str(change)}:
            return LinkChange[change.upper()]
        case {"ppi": str(change)}:
            return PpiChange[change.upper()]
        case {"state": str(state), "message": str(text)}:
            return SourceStatus(State(state), _sentence(text))
        case {"notice": str(text)}:
            return Notice(_sentence(text))
        case {"maker": str(maker), "model": str(model), "firmware": str(firmware)}:
            return Device("", "", maker, model, firmware, _typed(fields, "battery_pct", (int, *NOTHING)))
    raise ValueError("entry")


def _sentence(text: str) -> str:
    """Return a stored sentence as a message, so that it is translated if the catalogue holds it."""
    return text if {"{", "}"} & set(text) else asset_text(text)
