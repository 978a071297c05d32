"""Puts uploaded files on the disk under names of our own, so that theirs never become paths."""

import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

from ...core.errors import HeartideError
from .durable import write_stream

HEADER = ".hea"
LARGEST_HEADER = 1_000_000  # bytes
LONGEST_NAME = 200


@dataclass(frozen=True, slots=True)
class Upload:
    name: str
    """Only ever text."""
    content: BinaryIO


def plain_name(sent: str | None) -> str:
    """Without the folders that some clients send along, or anything unprintable."""
    name = re.split(r"[/\\]", sent or "")[-1]
    return "".join(letter for letter in name if letter.isprintable())[-LONGEST_NAME:].strip() or "upload"


def stage(uploads: Sequence[Upload], folder: Path) -> str:
    """Returns the first file's new name. Files that shared a stem still do, as WFDB needs."""
    records: dict[str, str] = {}
    names: dict[str, str] = {}
    for number, upload in enumerate(uploads):
        if upload.name in names:
            raise HeartideError(
                f"Two files are called {upload.name}; send each recording in a request of its own."
            )
        record = records.setdefault(upload.name.rpartition(".")[0] or upload.name, f"r{len(records)}")
        names[upload.name] = record + (HEADER if upload.name.endswith(HEADER) else f".d{number}")
    if len(uploads) > 1 and not any(name.endswith(HEADER) for name in names):
        raise HeartideError(
            "Only a WFDB record comes as several files; send each recording in a request of its own."
        )
    for upload in uploads:
        is_header = upload.name.endswith(HEADER)
        write_stream(
            folder / names[upload.name],
            _header(upload, records | names, upload is uploads[0]) if is_header else upload.content,
        )
    return names[uploads[0].name]


def _header(upload: Upload, names: dict[str, str], is_first: bool) -> BinaryIO:
    """A WFDB header names its record and other files. It is rewritten to name only what came with it."""
    content = upload.content.read(LARGEST_HEADER + 1)
    if len(content) > LARGEST_HEADER:
        raise HeartideError(f"{upload.name} is too large for a WFDB header; give it another extension.")
    lines, record_line = [], True
    for line in filter(None, map(str.strip, content.decode("ascii", "ignore").splitlines())):
        if not line.startswith("#"):
            name, *rest = line.split(maxsplit=1)
            if record_line:
                segments = re.search(r"/\d+$", name)
                name, record_line = (
                    names[upload.name].removesuffix(HEADER) + (segments[0] if segments else ""),
                    False,
                )
            elif name != "~":  # WFDB's word for no file
                if is_first and name not in names:  # after annotations, a header needs no signal
                    raise HeartideError(
                        f"{upload.name} lacks its file {plain_name(name)}; send that in the same request."
                    )
                name = names.get(name, "missing.dat")
            line = " ".join([name, *rest])
        lines.append(line)
    return io.BytesIO("\n".join([*lines, ""]).encode())
