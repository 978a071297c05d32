"""Brings a file into the library, for the command and the window alike."""

from dataclasses import dataclass, replace
from pathlib import Path

from ..core.formats import ReadOptions, read_recording
from ..core.library.library import Library
from ..core.person import Person


@dataclass(frozen=True, slots=True)
class Imported:
    id: str
    is_new: bool
    beats: int
    remarks: tuple[str, ...]


def import_file(library: Library, path: Path, options: ReadOptions, person: Person | None) -> Imported:
    """A Heartide export that names its person stays theirs."""
    recording = read_recording(path, options)
    added = library.add(replace(recording, person=recording.person or person))
    return Imported(added.id, added.is_new, len(recording.beats), recording.remarks)
