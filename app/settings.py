"""Preferences, kept as a small JSON file that the window and the commands share."""

import json
import logging
import os
import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import Any

from ..core.live.central_index import DEFAULT_WINDOW
from ..core.training.pacer import Pattern
from ..core.training.scores import ScoreKind
from .home import home, make_home

LONGEST_MINUTES = 240
WINDOW_RANGE = (5, 60)

_saving = threading.Lock()  # the engine's thread remembers the strap while the window saves its own


@dataclass(frozen=True, slots=True)
class Settings:
    theme: str = "dark"
    pattern: Pattern = Pattern()  # noqa: RUF009 - immutable
    minutes: int = 10
    """The length of a session; 0 for no set end."""
    window: int = DEFAULT_WINDOW
    strap_address: str = ""
    person_id: str = ""
    programme: str = ""
    """The chosen programme's file name; empty for free practice."""
    score: ScoreKind = ScoreKind.CENTRAL_INDEX
    glide: bool = False
    """Free practice starts at the person's own breathing rate."""
    hints: bool = True
    cautioned: bool = False
    """The cautions have been read."""
    tide: bool = False
    """The tide takes the orb's place."""
    reduced_motion: bool = False
    sound: bool = False
    sound_guide: bool = True
    sound_beats: bool = True
    sound_bed: bool = True
    volume_pct: int = 60
    osc: str = ""
    """Where OSC goes, as HOST:PORT; empty for nowhere."""
    lsl: bool = False


def _within(low: int, high: int) -> Callable[[Any], int]:
    return lambda value: min(high, max(low, int(value)))


def _switch(value: Any) -> bool:
    if not isinstance(value, bool):
        raise TypeError(value)
    return value


_READERS: dict[str, Callable[[Any], Any]] = {
    "theme": lambda value: "light" if value == "light" else "dark",
    "pattern": lambda value: Pattern(*map(float, value)),
    "minutes": _within(0, LONGEST_MINUTES),
    "window": _within(*WINDOW_RANGE),
    "strap_address": str,
    "person_id": str,
    "programme": str,
    "score": ScoreKind,
    "volume_pct": _within(0, 100),
    "osc": str,
    **{field.name: _switch for field in fields(Settings) if field.type is bool},
}


def load_settings() -> Settings:
    """A value that cannot be read falls back to its default, and the others stay."""
    settings = Settings()
    for name, value in _stored().items():
        with suppress(KeyError, TypeError, ValueError, OverflowError):
            settings = replace(settings, **{name: _READERS[name](value)})
    return settings


def save_settings(**changes: Any) -> None:
    """Change these values only, keeping what another program or a later version has stored."""
    plain = {name: value.phases_s if isinstance(value, Pattern) else value for name, value in changes.items()}
    try:
        with _saving:
            draft = make_home() / f"settings.{os.getpid()}.tmp"
            draft.write_text(json.dumps(_stored() | plain, indent=2), "utf-8")
            draft.replace(_path())
    except OSError as error:
        logging.getLogger(__name__).warning("Settings were not saved: %s", error)


def _path() -> Path:
    return home() / "settings.json"


def _stored() -> dict[str, Any]:
    try:
        stored = json.loads(_path().read_text("utf-8-sig"))
    except (OSError, ValueError):
        return {}
    return stored if isinstance(stored, dict) else {}
