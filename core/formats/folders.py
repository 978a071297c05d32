"""Which of many files are recordings, and which only belong to one or lie beside it."""

import os
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from .home_file import is_home_file
from .options import ReadOptions
from .plan_file import head_of, is_plan_file
from .probe import HEAD_BYTES

SYSTEM_FILE = re.compile(r"\..*|~\$.*|__MACOSX|Thumbs\.db|desktop\.ini", re.DOTALL)
# Devices that write a file for each sensor. The first of the names that is there stands for the recording.
SENSOR_FILES = (
    (re.compile(r"(.*?)(BVP|IBI|ACC|EDA|HR|TEMP|tags)\.csv"), ("BVP", "IBI")),  # Empatica E4
    (re.compile(r"(.+_)([A-Z][A-Z\d%])\.csv"), ("PG", "PI", "PR", "BI")),  # EmotiBit
)
EMOTIBIT_HEADING = b"EmotiBitTimestamp"


@dataclass(frozen=True, slots=True)
class Part:
    """A file, with the name that it has in its folder, archive or workbook."""

    path: Path
    name: str


@dataclass(frozen=True, slots=True)
class FoundFiles:
    recordings: list[Path]
    passed_over: list[Path]
    """The files in folders that hold no beats and are no part of a recording."""


def find_recordings(paths: Iterable[Path], options: ReadOptions | None = None) -> FoundFiles:
    """Find the recordings among files and folders. A named file always counts, so its fault is told."""
    from .reader import may_hold_beats

    paths = list(paths)
    named = [_part(path) for path in paths if not _is_folder(path)]
    repeats = {part.path for part in companions(named, only_repeats=True)}
    found, passed_over, seen = [], [], {part.path.absolute() for part in named}
    for path in paths:
        if not _is_folder(path):
            found += [] if path in repeats else [path]
            continue
        parts = [_part(each) for each in _files_under(path)]
        aside = companions(parts)
        for each in (part.path for part in parts if part not in aside):
            if each.absolute() in seen:
                continue
            seen.add(each.absolute())
            is_wanted = is_home_file(each) or is_plan_file(each) or may_hold_beats(each, "", options)
            (found if is_wanted else passed_over).append(each)
    return FoundFiles(found, passed_over)


def companions(parts: Sequence[Part], only_repeats: bool = False) -> set[Part]:
    """Return the files that belong to a recording for which another of them stands.

    With `only_repeats`, those that give other beats, such as a record's annotations, are not among them.
    """
    aside = set(_of_wfdb_records(parts, only_repeats))
    if any(re.search(r"physio\.tsv(\.gz)?$", part.name) for part in parts):
        ending = r"physio\.json$" if only_repeats else r"physio\.json$|_(events|stim)\.tsv(\.gz)?$"
        aside |= {part for part in parts if re.search(ending, part.name)}
    return aside if only_repeats else aside | set(_of_sensor_files(parts))


def is_system_file(name: str) -> bool:
    return name not in (".", "..") and SYSTEM_FILE.fullmatch(name) is not None


def _part(path: Path) -> Part:
    return Part(path, path.absolute().as_posix())


def _is_folder(path: Path) -> bool:
    try:
        return path.is_dir()
    except OSError:  # reading it gives the reason
        return False


def _files_under(folder: Path) -> Iterator[Path]:
    """Yield every file below a folder, and any folder that cannot be listed, so that it is reported."""
    unlisted: list[OSError] = []
    for parent, folders, files in os.walk(folder, onerror=unlisted.append):
        folders[:] = sorted(name for name in folders if not is_system_file(name))
        yield from (Path(parent, name) for name in sorted(files) if not is_system_file(name))
    yield from (Path(error.filename) for error in unlisted)


def _of_wfdb_records(parts: Sequence[Part], only_repeats: bool) -> Iterator[Part]:
    by_name = {part.path.absolute(): part for part in parts}
    by_stem = defaultdict(list)
    for name, part in by_name.items():
        by_stem[name.parent, name.stem].append(part)
    for name, header in by_name.items():
        if name.suffix != ".hea":
            continue
        # Each line below the first begins with a signal's file or a segment's name.
        listed = [word for first in _first_words(header.path)[1:] for word in (first, f"{first}.hea")]
        signals = [by_name[name.parent / word] for word in listed if name.parent / word in by_name]
        signals = [part for part in signals if part is not header]
        annotations = [
            part
            for part in by_stem[name.parent, name.stem]
            if part is not header and part not in signals and head_of(part.path).count(b"\0")
        ]
        yield from signals
        if signals and not only_repeats:
            yield from annotations
        elif annotations and not signals and not only_repeats:
            yield header


def _first_words(header: Path) -> list[str]:
    try:
        if not header.is_file():
            return []
        with header.open(encoding="utf-8", errors="replace") as file:
            return re.findall(r"^[ \t]*([^#\s]\S*)", file.read(HEAD_BYTES), re.MULTILINE)
    except OSError:
        return []


def _of_sensor_files(parts: Sequence[Part]) -> Iterator[Part]:
    for (pattern, hearts), mark in zip(SENSOR_FILES, (b"", EMOTIBIT_HEADING), strict=True):
        sets: dict[str, dict[str, Part]] = defaultdict(dict)
        for part in parts:
            if (match := pattern.fullmatch(part.name)) and mark in head_of(part.path):
                sets[match[1]][match[2]] = part
        for prefix, sensors in sets.items():
            if main := next((sensors[name] for name in hearts if name in sensors), None):
                yield from (part for part in sensors.values() if part is not main)
                if mark:  # the raw log from which they were parsed
                    yield from (part for part in parts if part.name == f"{prefix[:-1]}.csv")
