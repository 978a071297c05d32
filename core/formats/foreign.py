"""Says what a file is when no reader knows it, and what to do instead."""

import re

from ..errors import HeartideError
from .intervals import EXPORT_INSTEAD
from .probe import Probe

AS_CSV = "save the sheet with the intervals as CSV"
# The first that matches the file's first bytes. A Heartide library has "HRTD" as its application id.
SIGNATURES = (
    (rb"SQLite format 3\x00.{52}HRTD", "a Heartide library or backup; bring it back with `heartide restore`"),
    (rb"SQLite format 3\x00", f"another program's database; in that program, {EXPORT_INSTEAD}"),
    (rb"PK\x03\x04.*(xl/|opendocument\.spreadsheet)", f"a spreadsheet workbook; {AS_CSV}"),
    (rb"\xd0\xcf\x11\xe0", f"an Excel or Word document; {AS_CSV}"),
    (rb"PK\x03\x04.*word/|\{\\rtf", "a formatted document; save the intervals as plain text"),
    (
        rb"PK\x03\x04|PK\x05\x06|\x1f\x8b|7z\xbc\xaf|Rar!\x1a",
        "an archive; unpack it and choose a file from it",
    ),
    (rb"%PDF", f"a PDF document; {EXPORT_INSTEAD}"),
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|.{4}ftyphei|II\*\x00", f"a picture; {EXPORT_INSTEAD}"),
    (rb"MATLAB \d", "a MATLAB file; save the intervals as text, one to a line"),
)
# The same, for its decoded text.
OPENINGS = (
    (r"[\s\0]*\Z", "empty; export the recording again"),
    (
        r"\s*<.*<(TrainingCenterDatabase|gpx)\b",
        "a TCX or GPX track, which has heart rate at most; export the original FIT file instead",
    ),
    (r"\s*<[?!a-zA-Z]", f"XML or HTML in no format that Heartide reads; {EXPORT_INSTEAD}"),
    (r"(\s*(```|//)[^\n]*\n)+\s*[\[{]", "JSON below a comment or a code fence; remove those lines"),
    (
        r'\s*(\{|\[\s*[\[{"\d\]])',
        "JSON in no format that Heartide reads; save the intervals one to a line",
    ),
    (
        r"(#[^\n]*\n)*\w+ 0 \d+ 0\s*(#|\Z)",
        "the header of a WFDB record without signals; choose its annotation file, such as the .atr",
    ),
)


def foreign_kind(probe: Probe) -> HeartideError | None:
    """None for text that may be a table."""
    found = [what for pattern, what in SIGNATURES if re.match(pattern, probe.head, re.DOTALL)]
    if probe.encoding is None:
        found.append(f"binary data in no format that Heartide reads; {EXPORT_INSTEAD}")
    found += [what for pattern, what in OPENINGS if re.match(pattern, probe.head_text, re.DOTALL)]
    return HeartideError(f"{probe.name} is {found[0]}.") if found else None
