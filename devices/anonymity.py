"""Takes all that tells of a person, a computer or one particular sensor out of a capture.

A sentence keeps only the parameters that are known to be harmless. Text that others wrote, such as a
system's error or a board's greeting, is searched for what is known to be private and for what looks so.
"""

import getpass
import re
import socket
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from ..core.messages import Message
from ..core.origin import Device
from .boards.traffic import PortRead
from .capture import Capture, Entry, PacketTrace
from .source import Notice, SourceStatus
from .tap import Opened

HIDDEN = "…"
DESCRIPTIVE = frozenset({"reason", "error", "protocol", "channel", "choices"})
"""The parameters of a sentence that are kept, once searched."""
STAND_INS = {"name": "the sensor", "port": "the port", "path": "the path"}
SHORTEST_SECRET = 3
SHORTEST_SECRET_NUMBER = 8  # a shorter one may be a sample

ADDRESS = r"(?<![0-9a-f])[0-9a-f]{2}(?:[:_-][0-9a-f]{2}){5}|[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}"
DATE = r"\b(?:(?:19|20)\d\d[-/]\d\d?[-/]\d\d?|\d\d?[./-]\d\d?[./-](?:19|20)\d\d)\b"
LABELLED = (
    r"(?P<label>(?:\b|_)(?:name|user|owner|patient|client|born|birth\w*|dob|serial(?: n\w+\.?)?"
    r"|s/?n|id|uid|mac|ssid|address|password)[ \t]*[:=#])"
    r"(?:(?! +[a-z]{3,}[:=])[^\r\n\t,]){1,80}"  # up to the next label
)
PATH = r"(?<!\w)(?:[a-z]:\\|\\\\|~?/(?=\w))[^,;)]*|\bCOM\d+"
QUOTED = r"""(?<!\w)(?:'[^']*'|"[^"]*")"""
SERIAL_NUMBER = r"(?<![a-z0-9])(?<![ (]-)(?!0x)(?=[a-z]*\d[a-z]*\d)[a-z0-9]{6,}"  # but no error's code
PRIVATE_TEXT = "|".join([ADDRESS, DATE, LABELLED, PATH, QUOTED, SERIAL_NUMBER])
PRIVATE_BYTES = "|".join([ADDRESS, DATE, LABELLED])


def anonymous(capture: Capture, private: Iterable[str] = ()) -> Capture:
    """Return the capture as it may be saved. `private` are further words that must not stay in it."""
    secrets = [*private, *_own_names()]
    for trace in capture.traces:
        # Where the whole name is known, the part that the user asked for may be just the model.
        devices = [event for _, event in trace.entries if isinstance(event, Device)]
        secrets += (name for event in devices or (e for _, e in trace.entries) for name in _names_in(event))
    mask = _Mask(secrets)
    return replace(capture, traces=[mask.trace(trace) for trace in capture.traces])


def _own_names() -> Iterator[str]:
    for name_of in getpass.getuser, socket.gethostname, lambda: Path.home().name:
        with suppress(Exception):  # a system may know none of them, and each says so in its own way
            yield name_of()


def _names_in(event: object) -> Iterator[str]:
    match event:
        case Device(name, address):
            yield from (name, address, re.sub(r"\W", "", address))
            yield from (word for word in name.split()[1:] if len(word) > 3 and re.search(r"\d", word))
        case SourceStatus(_, Message() as text) | Notice(Message() as text):
            yield from (str(value) for key, value in text.parameters.items() if key in STAND_INS)
        case _:
            pass


class _Mask:
    def __init__(self, secrets: Iterable[str]) -> None:
        known = [
            rf"(?<![a-z0-9]){re.escape(secret)}(?![a-z0-9])"
            for secret in sorted(set(secrets), key=len, reverse=True)
            if len(secret) >= (SHORTEST_SECRET_NUMBER if secret.isdecimal() else SHORTEST_SECRET)
        ]
        self._text = re.compile("|".join([PRIVATE_TEXT, *known]), re.IGNORECASE)
        self._bytes = re.compile("|".join([PRIVATE_BYTES, *known]).encode(errors="replace"), re.IGNORECASE)

    def trace(self, trace: PacketTrace) -> PacketTrace:
        # Searched as one stream, since a read can end anywhere.
        stream = self._blanked(b"".join(e.data for _, e in trace.entries if isinstance(e, PortRead)))
        entries, place = [], 0
        for t_ms, event in trace.entries:
            if isinstance(event, PortRead):
                start, place = place, place + len(event.data)
                event = replace(event, data=stream[start:place])
            entries.append(Entry(t_ms, self._event(event)))
        said = trace.opened.options
        labels = said.channel, said.breath_channel
        channel, breath_channel = (each and self._blanked(each.encode()).decode() for each in labels)
        options = replace(said, channel=channel, breath_channel=breath_channel)
        return PacketTrace(Opened(trace.opened.sensor, options), entries, trace.end_ms)

    def _event(self, event: object) -> object:
        match event:
            case Device(_, _, maker, model, firmware, battery_pct):
                maker, model, firmware = map(self._searched, (maker, model, firmware))
                return Device("", "", maker, model, firmware, battery_pct)
            case SourceStatus() | Notice():
                text = self._sentence(event.message)
                return replace(event, message=text[:1].upper() + text[1:])
        return event

    def _sentence(self, text: str) -> str:
        if not isinstance(text, Message):
            return self._searched(text)
        if text.on_screen:  # a replay may be seen in the window, which names no flag
            return self._sentence(text.on_screen)
        if not text.template:
            return "".join(map(self._sentence, text.parts))
        values = {key: self._parameter(key, value) for key, value in text.parameters.items()}
        is_plural = text.plural_template and text.parameters["n"] != 1
        return ((is_plural and text.plural_template) or text.template).format_map(values)

    def _parameter(self, key: str, value: str | float) -> str | float:
        if not isinstance(value, str):
            return value
        return self._sentence(value) if key in DESCRIPTIVE else STAND_INS.get(key, HIDDEN)

    def _searched(self, text: str) -> str:
        return self._text.sub(HIDDEN, text)

    def _blanked(self, data: bytes) -> bytes:
        return self._bytes.sub(_blank, data)


def _blank(found: re.Match[bytes]) -> bytes:
    """Keep the length and any label, and a number a number, so that a line still reads as it did."""
    label = found["label"] or b""
    return label + re.sub(rb"\d", b"0", re.sub(rb"[^\d\s.:-]", b"x", found[0][len(label) :]))
