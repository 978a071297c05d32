"""Reads programmes from their TOML files: the user's own, and those that come with Heartide."""

import re
import tomllib
from dataclasses import replace
from functools import cache
from importlib.resources import files
from itertools import chain
from pathlib import Path

from ..errors import HeartideError
from ..messages import asset_text, message
from ..recording import PAUSE, PRACTICE
from ..saving import content_of
from .programme import Programme
from .programme_keys import (  # noqa: F401 - the limits were released from this module
    LONGEST_NAME,
    LONGEST_SENTENCE,
    MOST_STAGES,
    STAGE_KEYS,
    STAGE_RANGE_S,
    TOP_KEYS,
    programme_of,
)

MORNING_READING, STRESS_PROFILE = "morning-reading", "stress-profile"
# In the order in which they are offered
BUILT_IN = (
    "first-lesson",
    "daily-practice",
    "box-breathing",
    "meditation",
    "resting",
    "baseline-training-recovery",
    "resonance-sliding",
    "resonance-stepped",
    "resonance-children",
    MORNING_READING,
    STRESS_PROFILE,
)
COURSE = tuple(f"course-{day:02}" for day in range(1, 29))
KIOSK = "kiosk"  # built in too, but offered in no list
KIOSK_VISITS = {"full": KIOSK, "short": "kiosk-short", "children": "kiosk-children"}
LARGEST_FILE = 100_000  # bytes

# The TOML parser needs memory by the square of a dotted key's parts, and a programme needs no dotted key.
# This finds eight parts that end as a key does, or more parts than any sentence of a programme can hold.
_KEY_PART = r"""[ \t]*+(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')[ \t]*+"""
_DEEP_KEY = re.compile(
    rf"(?:^|[\[{{,])(?:(?:{_KEY_PART}\.){{{LONGEST_SENTENCE // 2 + 1}}}"
    rf"|(?:{_KEY_PART}\.){{7,}}+{_KEY_PART}[=\]])",
    re.MULTILINE,
)


def built_in_text(name: str) -> str:
    return files("heartide.assets").joinpath("programmes", f"{name}.toml").read_text("utf-8")


@cache
def built_in(name: str) -> Programme:
    """Return a programme that comes with Heartide. Its texts are messages, so a screen can translate them."""
    found = parse_programme(built_in_text(name), name)
    steps = (
        replace(
            step,
            name=asset_text(step.name),
            say=step.say and asset_text(step.say),
            say_without_sensor=step.say_without_sensor and asset_text(step.say_without_sensor),
        )
        for step in found.steps
    )
    return replace(
        found,
        title=asset_text(found.title),
        steps=tuple(steps),
        about=found.about and asset_text(found.about),
        lesson=COURSE.index(name) + 1 if name in COURSE else None,
        is_morning_reading=name == MORNING_READING,
    )


def stored_name(name: str, programme: str = "") -> str:
    """Return a stored stage name or programme title as a message if it is built in, and else as it is.

    For a stage, give its session's `programme`: a user's own stage may share a built-in stage's name.
    """
    built_ins = _built_in_names()
    if not programme:
        candidates = chain([PAUSE, PRACTICE], *built_ins.values())
    else:
        candidates = chain([PAUSE], built_ins.get(programme, ()))
    return next((each for each in candidates if each == name), name)


@cache
def _built_in_names() -> dict[str, tuple[str, ...]]:
    """Return each built-in programme's title and stage names, by its title."""
    programmes = map(built_in, (*BUILT_IN, *KIOSK_VISITS.values(), *COURSE))
    return {each.title: (each.title, *(step.name for step in each.steps)) for each in programmes}


def read_programme(path: Path) -> Programme:
    return parse_programme(read_programme_text(path), path.name)


def read_programme_text(path: Path) -> str:
    content = content_of(path, LARGEST_FILE)
    if len(content) > LARGEST_FILE:
        raise HeartideError(
            message("{file} is too large to be a programme; choose a .toml file of stages.", file=path.name)
        )
    try:
        # Notepad writes UTF-16 when asked for "Unicode".
        return content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise HeartideError(
            message(
                "{file}, line {line}, is not UTF-8 text; save the file as UTF-8.", file=path.name, line=line
            )
        ) from error


def parse_programme(text: str, file_name: str) -> Programme:
    if deep := _DEEP_KEY.search(text):
        line = text.count("\n", 0, deep.start()) + 1
        raise HeartideError(
            message(
                "{file}, line {line}, has a key with many dots; write plain keys, like `minutes = 5`.",
                file=file_name,
                line=line,
            )
        )
    try:
        keys = tomllib.loads(text)
    except (ValueError, RecursionError) as error:  # a number too long for Python is no TOMLDecodeError
        raise HeartideError(
            message(
                "{file} is not valid TOML: {reason}; "
                "put text in straight quotes, and write decimals with a point.",
                file=file_name,
                reason=error,
            )
        ) from error
    return programme_of(keys, text, file_name)
