"""A programme being edited: its keys as in the file, its mistakes, and its text with the comments kept."""

import json
import re
import tomllib
from collections.abc import Callable, MutableMapping
from dataclasses import dataclass, field
from typing import Any

import tomlkit

from .programme import Programme, Step
from .programme_file import parse_programme
from .programme_keys import STAGE_KEYS, TOP_KEYS, ProgrammeKeyError, heading_of, step_of

Keys = dict[str, Any]

_STAGE_START = re.compile(r"^(?:[ \t]*+#.*+\n)*+[ \t]*+\[\[[ \t]*+stage[ \t]*+\]\]", re.MULTILINE)
_STAND_INS = {"title": "Title", "name": "Name", "minutes": 1, "seconds": 60}  # for keys that cannot be absent


@dataclass(slots=True)
class StageDraft:
    keys: Keys
    source: str = field(default="", compare=False)
    """Its section of the file that it came from, with the comments above it."""

    @property
    def mistakes(self) -> list[str]:
        """The keys that are wrong."""
        return _mistakes(self.keys, step_of)

    @property
    def step(self) -> Step | None:
        return None if self.mistakes else step_of(self.keys)

    @property
    def text(self) -> str:
        document = tomlkit.parse(self.source or "[[stage]]\n")
        sections: Any = document["stage"]
        read = _stage_keys(self.source)[0] if self.source else {}
        _update(sections[0], read, self.keys, STAGE_KEYS)
        return document.as_string()


@dataclass(slots=True)
class ProgrammeDraft:
    keys: Keys
    """Those above the stages."""
    stages: list[StageDraft]
    source: str = field(default="", compare=False)
    """What stood above the stages in the file that it came from."""

    @classmethod
    def of(cls, text: str, file_name: str) -> "ProgrammeDraft":
        """Return the draft of a programme's text. Raises HeartideError if that has a mistake."""
        text = text.replace("\r\n", "\n")
        parse_programme(text, file_name)
        keys = {key: value for key, value in tomllib.loads(text).items() if key != "stage"}
        stages = _stage_keys(text)
        top, *sections = _sections(text, len(stages))
        return cls(keys, [StageDraft(*each) for each in zip(stages, sections, strict=True)], top)

    @property
    def mistakes(self) -> list[str]:
        """The keys above the stages that are wrong."""
        return _mistakes(self.keys, heading_of)

    @property
    def programme(self) -> Programme | None:
        """None while it has a mistake."""
        steps = tuple(step for stage in self.stages if (step := stage.step))
        if self.mistakes or not steps or len(steps) < len(self.stages):
            return None
        title, about, assessment = heading_of(self.keys)
        return Programme(title, steps, about, assessment)

    @property
    def text(self) -> str:
        """Its TOML. What is unchanged stands as it was written, and comments move with their stage."""
        document = tomlkit.parse(self.source)
        _update(document, tomllib.loads(self.source), self.keys, TOP_KEYS)
        return "\n".join([document.as_string(), *(stage.text for stage in self.stages)])


def _mistakes(keys: Keys, read: Callable[[Keys], object]) -> list[str]:
    """Return the keys that are wrong. The reader stops at the first, so each is set aside in turn."""
    found, keys = [], dict(keys)
    while True:
        try:
            read(keys)
        except ProgrammeKeyError as error:
            if error.key not in found:
                found.append(error.key)
                keys.pop(error.key, None)
                if error.key in _STAND_INS:
                    keys[error.key] = _STAND_INS[error.key]
                continue
        return found


def _stage_keys(text: str) -> list[Keys]:
    """Return each stage's keys, with the instructions broken into lines as they are shown."""
    stages = tomllib.loads(text)["stage"]
    titled = text if "title" in tomllib.loads(text) else f'title = "Title"\n{text}'
    for keys, step in zip(stages, parse_programme(titled, "").steps, strict=True):
        keys |= {key: getattr(step, key) for key in ("say", "say_without_sensor") if key in keys}
    return stages


def _sections(text: str, count: int) -> list[str]:
    """Cut a file before each stage. One that cannot be cut so, as with inline tables, is written afresh."""
    starts = [match.start() for match in _STAGE_START.finditer(text)]
    pieces = [text[a:b].rstrip() + "\n" for a, b in zip([0, *starts], [*starts, None], strict=True)]
    try:
        stages = [len(tomlkit.parse(piece).get("stage", ())) for piece in pieces]
    except ValueError:
        stages = []
    return pieces if stages == [0] + [1] * count else [""] * (count + 1)


def _update(table: MutableMapping[str, Any], read: Keys, wanted: Keys, order: tuple[str, ...]) -> None:
    for key in order:
        if key not in wanted:
            table.pop(key, None)
        elif key not in read or read[key] != wanted[key]:
            table[key] = _item(wanted[key])


def _item(value: Any) -> Any:
    if isinstance(value, str):  # JSON's escapes are TOML 1.0's; tomlkit's own include some that tomllib lacks
        return tomlkit.value(json.dumps(value, ensure_ascii=False).replace("\x7f", r"\u007f"))
    if isinstance(value, list):
        return [_item(each) for each in value]
    return int(value) if isinstance(value, float) and value.is_integer() else value
