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
    stays_with: str = ""
    """The name of another person who has the session already."""


def import_file(library: Library, path: Path, options: ReadOptions, person: Person | None) -> Imported:
    """A Heartide export that names its person stays theirs."""
    recording = read_recording(path, options)
    added = library.add(replace(recording, person=recording.person or person))
    there = None if added.is_new else library.overview(added.id)
    other = there.person if there and there.person_id != (person and person.id) else ""
    return Imported(added.id, added.is_new, len(recording.beats), recording.remarks, other)
