"""The programmes on offer: those built in, and the files in the user's own folder."""

import re
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from ...core.errors import HeartideError
from ...core.messages import message
from ...core.saving import draft_of, remove
from ...core.training.programme import Programme
from ...core.training.programme_file import (
    BUILT_IN,
    COURSE,
    LARGEST_FILE,
    built_in,
    built_in_text,
    parse_programme,
    read_programme,
    read_programme_text,
)
from .home import home, make_home

KEYS_EXPLAINED = """\
# Edit this file, save it, and go back to Heartide. Each [[stage]] has:
#   name = "..."              minutes = 5  (or seconds = 90)
#   pace = "own", "free", or breaths a minute    (or breath = [in, hold, out, hold], in seconds)
#   glide = true              start at the person's own breathing rate
#   end_pace = 4.5            slide to this rate over the stage
#   feedback = false          show no signals and no score
#   say = "..."               a sentence to show; a backslash and n begin a new line
#   say_without_sensor = "..."    shown in its place when there is no sensor
#   exhale_pct = 60           the out-breath's share of each breath
#   fade = [30, 20]           the seconds with the guide and without it, by turns
#   practice = true           count the minutes of a stage with no guide and no feedback
#   stretch = false           keep this length when the session is made longer or shorter
#   task = "arithmetic" or "colour-word"    a mental task, in place of the guide and the feedback
"""
PACKAGED = *BUILT_IN, *COURSE


@dataclass(frozen=True, slots=True)
class ProgrammeEntry:
    name: str
    """A built-in programme's name, or a file's path."""
    programme: Programme | None
    problem: str = ""


def folder() -> Path:
    return home() / "programmes"


def find_programme(name: str) -> Programme:
    if name in PACKAGED:
        return built_in(name)
    if not Path(name).suffix and not Path(name).exists():
        raise HeartideError(
            message(
                "There is no programme {name!r}; give a .toml file, or one of {choices}.",
                name=name,
                choices=", ".join([*BUILT_IN, f"{COURSE[0]} … {COURSE[-1]}"]),
            )
        )
    return read_programme(Path(name))


def list_programmes() -> list[ProgrammeEntry]:
    """Return every programme but the course's. A file that cannot be used is listed with the reason."""
    found = []
    for name in *BUILT_IN, *map(str, sorted(folder().glob("*.toml"))):
        try:
            found.append(ProgrammeEntry(name, find_programme(name)))
        except HeartideError as error:
            found.append(ProgrammeEntry(name, None, str(error)))
    return found


def list_lessons() -> list[ProgrammeEntry]:
    return [ProgrammeEntry(name, built_in(name)) for name in COURSE]


def editable_text(name: str) -> str:
    return KEYS_EXPLAINED + built_in_text(name)


def save_programme(text: str, path: Path | None = None, read_text: str = "") -> Path:
    """Write a programme whole or not at all, and return its path.

    It replaces `path` only if that still holds `read_text`. Otherwise it goes to a new file in the user's
    folder, so that changes made elsewhere meanwhile are kept too.
    """
    title = parse_programme(text, path.name if path else message("The programme")).title
    if len(content := text.encode()) > LARGEST_FILE:
        raise HeartideError(message("The programme is too large to save; shorten its instructions."))
    target = None
    with suppress(HeartideError):
        target = path if path and read_programme_text(path) == read_text else None
    with draft_of(target := target or _new_path(title)) as draft:
        draft.write_bytes(content)
    return target


def delete_programme(path: Path) -> None:
    try:
        remove(path)
    except OSError as error:
        raise HeartideError(
            message(
                "{path} cannot be deleted ({reason}); check its permissions.",
                path=path,
                reason=error.strerror,
            )
        ) from error


def _new_path(title: str) -> Path:
    stem = "-".join(re.findall(r"\w+", title.casefold()))[:40] or "programme"
    try:
        (make_home() / folder().name).mkdir(exist_ok=True)
        return next(path for n in count(1) if not (path := folder() / f"{stem}-{n}.toml").exists())
    except OSError as error:
        raise HeartideError(
            message(
                "{folder} cannot be written ({reason}); check its permissions.",
                folder=folder(),
                reason=error.strerror,
            )
        ) from error
