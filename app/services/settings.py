"""Preferences, kept as a small JSON file that the window and the commands share."""

import json
import logging
import os
import re
import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import asdict, dataclass, fields
from itertools import count
from pathlib import Path
from typing import Any

from ...core.analysis.options import DEFAULT_OPTIONS, AnalysisOptions
from ...core.errors import HeartideError
from ...core.live.central_index import DEFAULT_WINDOW
from ...core.messages import message
from ...core.person import MOST_WEEKLY_MINUTES
from ...core.saving import draft_of
from ...core.training.pacer import FASTEST_PER_MIN, SLOWEST_PER_MIN, Pattern
from ...core.training.scores import ScoreKind
from ...devices.boards.options import BoardOptions
from .home import home, make_home

LONGEST_MINUTES = 240
WINDOW_RANGE = (5, 60)
SHORTEST_STROKE_S = 0.09  # the shortest that can be typed, in the slowest breath sped up to the fastest
LONGEST_TEXT = 4096  # as long as a path can be
LARGEST_FILE = 100_000  # bytes

_KEY = re.compile(r'"([^"\n]+)"\s*:\s*')

_saving = threading.Lock()  # a worker remembers the strap while the window saves its own


@dataclass(frozen=True, slots=True)
class KnownBoard:
    port: str
    hardware: str
    """As in `Port`, to tell it from another device on the same port."""
    options: BoardOptions


@dataclass(frozen=True, slots=True)
class Settings:
    theme: str = "dark"
    pattern: Pattern = Pattern()  # noqa: RUF009 - immutable
    minutes: int = 10
    """The length of a session; 0 for no set end."""
    weekly_minutes: int = 70
    """The week's target of practice; 0 for none."""
    window: int = DEFAULT_WINDOW
    strap_address: str = ""
    board: KnownBoard | None = None
    """The window's last sensor, if that was a board."""
    breath_sensor: str = ""
    """The second sensor's name, as on the command line; empty for none."""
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
    portrait: bool = False
    """The Middle portrait takes the orb's place, unless the tide does."""
    paper_lags: bool = False
    """Train's portraits keep the paper's fixed lags."""
    follow_breath: bool = False
    """The scene follows a measured breath in place of leading."""
    reduced_motion: bool = False
    sound: bool = False
    sound_guide: bool = True
    sound_beats: bool = True
    sound_bed: bool = True
    sound_surf: bool = False
    """The breath guide is surf in place of a tone."""
    speech: bool = False
    volume_pct: int = 60
    today_minutes: int = 0
    """The length that was last chosen on Today; 0 until then, for each lesson's own."""
    window_size: tuple[int, ...] = ()
    """The main window's width and height; empty until it has been closed once."""
    maximised: bool = False
    small_window: tuple[int, ...] = ()
    """Its left, top, width and height; empty until it has been opened."""
    stay_in_tray: bool = False
    """Closing the window leaves Heartide in the tray, where there is one."""
    reminder: bool = False
    reminder_minute: int = 15 * 60
    """After midnight, by the local clock."""
    reminder_days: tuple[int, ...] = (0, 1, 2, 3, 4)
    """Monday is 0."""
    clinic_name: str = ""
    """At the head of reports."""
    paper: str = ""
    """Of reports: "a4" or "letter"; empty for the locale's."""
    plain_report: bool = False
    """The form that was last chosen in the window."""
    osc: str = ""
    """Where OSC goes, as HOST:PORT; empty for nowhere."""
    lsl: bool = False
    analysis: AnalysisOptions = DEFAULT_OPTIONS
    """For the window's Review, reports and export of samples. The commands go by their flags alone."""
    language: str = ""
    """The window's, as a code such as "de"; empty for the system's."""
    report_language: str = ""
    """The one that was last chosen in the window; empty for the window's own."""
    strap_ecg: bool = False
    strap_motion: bool = True
    """What the window last asked of a strap beside its intervals."""

    @property
    def has_been_here(self) -> bool:
        """Whether the window has been used before. It can be told without waiting for the library."""
        return bool(self.window_size or self.cautioned or self.strap_address or self.board or self.person_id)


def _within(low: int, high: int) -> Callable[[Any], int]:
    return lambda value: min(high, max(low, int(value)))


def _switch(value: Any) -> bool:
    if not isinstance(value, bool):
        raise TypeError(value)
    return value


def _path_text(value: Any) -> str:
    if not isinstance(value, str) or len(value) > LONGEST_TEXT or b"\0" in os.fsencode(value):
        raise ValueError(value)
    return value


def _text(value: Any) -> str:
    if not _path_text(value).isprintable():
        raise ValueError(value)
    return value


def _language(value: Any) -> str:
    if not re.fullmatch(r"[\w-]{0,20}", value):
        raise ValueError(value)
    return value


def _rectangle(value: Any) -> tuple[int, ...]:
    left, top, width, height = map(_within(-(2**15), 2**15), value)
    return left, top, width, height


def _size(value: Any) -> tuple[int, ...]:
    width, height = map(_within(1, 2**15), value)
    return width, height


def _board(value: Any) -> KnownBoard | None:
    if value is None:
        return None
    options = BoardOptions(**value["options"])
    return KnownBoard(_text(value["port"]), _path_text(value["hardware"]), options)


def _pattern(value: Any) -> Pattern:
    pattern = Pattern(*map(float, value))
    if not (
        SLOWEST_PER_MIN <= round(pattern.rate_per_min, 1) <= FASTEST_PER_MIN
        and min(pattern.inhale_s, pattern.exhale_s) >= SHORTEST_STROKE_S
    ):
        raise ValueError(value)
    return pattern


def _analysis(value: Any) -> AnalysisOptions:
    """The settings depend on one another, so they are used together or not at all."""
    known = {name: value[name] for name in DEFAULT_OPTIONS.as_json() if name in dict(**value)}
    for name in "detrend", "kubios_windows":
        _switch(known.get(name, False))
    try:
        return AnalysisOptions(**known)
    except HeartideError as error:
        raise ValueError(value) from error


def _plain(value: Any) -> Any:
    if isinstance(value, AnalysisOptions):
        return value.as_json()
    if isinstance(value, KnownBoard):
        return asdict(value)
    return value.phases_s if isinstance(value, Pattern) else value


_READERS: dict[str, Callable[[Any], Any]] = {
    "theme": lambda value: "light" if value == "light" else "dark",
    "pattern": _pattern,
    "minutes": _within(0, LONGEST_MINUTES),
    "weekly_minutes": _within(0, MOST_WEEKLY_MINUTES),
    "window": _within(*WINDOW_RANGE),
    "strap_address": _text,
    "board": _board,
    "breath_sensor": _text,
    "person_id": _text,
    "programme": _path_text,
    "score": ScoreKind,
    "volume_pct": _within(0, 100),
    "today_minutes": _within(0, LONGEST_MINUTES),
    "window_size": _size,
    "small_window": _rectangle,
    "reminder_minute": _within(0, 24 * 60 - 1),
    "reminder_days": lambda value: tuple(day for day in range(7) if day in value),
    "clinic_name": _path_text,
    "paper": lambda value: {"": "", "a4": "a4", "letter": "letter"}[value],
    "osc": _text,
    "language": _language,
    "report_language": _language,
    "analysis": _analysis,
    **{field.name: _switch for field in fields(Settings) if field.type is bool},
}


def load_settings() -> Settings:
    """Return the stored settings. A value that cannot be used falls back to its default, alone."""
    try:
        return Settings(**_usable(_stored()[0]))
    except OSError:
        return Settings()


def settings_problem() -> str:
    """Return a sentence on what is wrong with the settings file; empty if nothing is."""
    try:
        stored, faulty_line = _stored()
    except OSError as error:
        return message(
            "{path} cannot be read ({reason}), so the defaults are in use and changes are not "
            "saved; check its permissions.",
            path=_path(),
            reason=error.strerror,
        )
    if faulty_line:
        return message(
            "{path} has a mistake near line {line}, so only the settings that could be read "
            "are in use; correct it, or change any setting, which keeps this file as {copy}.",
            path=_path(),
            line=faulty_line,
            copy=_aside().name,
        )
    if unusable := (stored.keys() & _READERS.keys()) - _usable(stored).keys():
        return message(
            "{path} holds no usable value for {settings}, so the default is in use; correct "
            "or remove it there.",
            path=_path(),
            settings=", ".join(sorted(unusable)),
        )
    return ""


def save_settings(**changes: Any) -> None:
    """Change these values only, keeping what another program or a later version has stored."""
    plain = {name: _plain(value) for name, value in changes.items()}
    try:
        with _saving:
            make_home()
            stored, faulty_line = _stored()
            with draft_of(_path()) as draft:
                draft.write_text(json.dumps(stored | plain, indent=2), "utf-8")
                if faulty_line:
                    _path().resolve().rename(_aside())
    except (OSError, HeartideError) as error:
        logging.getLogger(__name__).warning("Settings were not saved: %s", error)


def _path() -> Path:
    return home() / "settings.json"


def _aside() -> Path:
    """A free name for a file with a mistake in it."""
    return next(path for n in count(1) if not (path := home() / f"settings-damaged-{n}.json").exists())


def _usable(stored: dict[str, Any]) -> dict[str, Any]:
    usable = {}
    for name, value in stored.items():
        with suppress(KeyError, TypeError, ValueError, OverflowError):
            usable[name] = _READERS[name](value)
    return usable


def _stored() -> tuple[dict[str, Any], int | None]:
    """The file's values, and the line of its first mistake if it has one."""
    try:
        with _path().open("rb") as file:
            content = file.read(LARGEST_FILE)
            longer = bool(file.read(1))
    except (FileNotFoundError, NotADirectoryError):
        return {}, None
    text = content.decode(json.detect_encoding(content), "replace")
    try:
        stored = json.loads(text) if text.strip() else {}
    except (ValueError, RecursionError) as error:
        return _salvaged(text), getattr(error, "lineno", 1)
    return (stored, None) if isinstance(stored, dict) and not longer else (_salvaged(text), 1)


def _salvaged(text: str) -> dict[str, Any]:
    """Every `"key": value` that is whole by itself, whatever stands between them."""
    values, place, decoder = {}, 0, json.JSONDecoder()
    while key := _KEY.search(text, place):
        try:
            values[key[1]], place = decoder.raw_decode(text, key.end())
        except (ValueError, RecursionError):
            place = key.end()
    return values
