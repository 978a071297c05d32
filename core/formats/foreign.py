"""Says what a file is when no reader knows it, and what to do instead."""

import re

from ..errors import HeartideError
from ..messages import message
from .intervals import no_intervals
from .probe import Probe

SENSOR_CHECK = "heartide-sensor-check"
"""The `format` of the packets that a sensor check saves, which only the sensors' decoders can read."""


def is_sensor_check(probe: Probe) -> bool:
    return re.match(rf'\s*\{{.*"format"\s*:\s*"{SENSOR_CHECK}"', probe.head_text, re.DOTALL) is not None


def foreign_kind(probe: Probe) -> HeartideError | None:
    """Return the refusal of a file that is of another kind, or None for text that may be a table."""
    return _by_signature(probe) or _by_opening(probe)


def _by_signature(probe: Probe) -> HeartideError | None:
    name = probe.name

    def begins(pattern: bytes) -> bool:
        return re.match(pattern, probe.head, re.DOTALL) is not None

    if begins(rb"SQLite format 3\x00.{52}HRTD"):  # a library's application id
        return HeartideError(
            message(
                "{name} is a Heartide library or backup; bring it back with `heartide restore`.",
                name=name,
                on_screen=message(
                    "{name} is a Heartide library or backup;"
                    " bring it back with File > Restore from a backup.",
                    name=name,
                ),
            )
        )
    if begins(rb"SQLite format 3\x00"):
        return HeartideError(
            message(
                "{name} is another program's database;"
                " in that program, export the RR intervals (also called IBI or beat-to-beat data) instead.",
                name=name,
            )
        )
    if begins(rb"PK\x03\x04|\{\\rtf"):
        return HeartideError(  # any other zip has been opened
            message("{name} is a formatted document; save the intervals as plain text.", name=name)
        )
    if begins(rb"7z\xbc\xaf|Rar!\x1a|BZh\d1AY|\xfd7zXZ|.{257}ustar"):
        return HeartideError(message("{name} is an archive; unpack it and choose a file from it.", name=name))
    if begins(rb"%PDF"):
        return no_intervals(message("{name} is a PDF document", name=name))
    if begins(rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|.{4}ftyphei|II\*\x00"):
        return no_intervals(message("{name} is a picture", name=name))
    if begins(rb"MATLAB \d"):
        return HeartideError(
            message("{name} is a MATLAB file; save the intervals as text, one to a line.", name=name)
        )
    if probe.encoding is None:
        return no_intervals(message("{name} is binary data in no format that Heartide reads", name=name))
    return None


def _by_opening(probe: Probe) -> HeartideError | None:
    name = probe.name

    def begins(pattern: str) -> bool:
        return re.match(pattern, probe.head_text, re.DOTALL) is not None

    if begins(r"[\s\0]*\Z"):
        return HeartideError(message("{name} is empty; export the recording again.", name=name))
    if begins(r"\s*<.*<(TrainingCenterDatabase|gpx)\b"):
        return HeartideError(
            message(
                "{name} is a TCX or GPX track, which has heart rate at most;"
                " export the original FIT file instead.",
                name=name,
            )
        )
    if begins(r"\s*<[?!a-zA-Z]"):
        return no_intervals(message("{name} is XML or HTML in no format that Heartide reads", name=name))
    if begins(r"(\s*(```|//)[^\n]*\n)+\s*[\[{]"):
        return HeartideError(
            message("{name} is JSON below a comment or a code fence; remove those lines.", name=name)
        )
    if is_sensor_check(probe):
        return HeartideError(
            message(
                "{name} is a saved sensor check; give it to `heartide check` for its findings, or to"
                " `heartide stream` for its beats.",
                name=name,
                on_screen=message(
                    "{name} is a saved sensor check; open it under Help > Check my sensor, or play it with"
                    " File > Replay a file.",
                    name=name,
                ),
            )
        )
    if begins(r'\s*(\{|\[\s*[\[{"\d\]])'):
        return HeartideError(
            message(
                "{name} is JSON in no format that Heartide reads; save the intervals one to a line.",
                name=name,
            )
        )
    if begins(r"(#[^\n]*\n)*\w+ 0 \d+ 0\s*(#|\Z)"):
        return HeartideError(
            message(
                "{name} is the header of a WFDB record without signals;"
                " choose its annotation file, such as the .atr.",
                name=name,
            )
        )
    return None
