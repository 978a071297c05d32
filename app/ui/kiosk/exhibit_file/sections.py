"""The sections and keys of an exhibit file, and the kind of value that each takes."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from ....services.toml_document import TomlDocument, suggestion

WEEKDAYS = "monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"
PER_LANGUAGE = "texts", "programme_texts"  # each has a section below it for each language


@dataclass(frozen=True, slots=True)
class Kind:
    """The values that a key takes: `wanted` describes them to the operator, and `fits` tests one."""

    wanted: str
    fits: Callable[[Any], bool]


def _is_text(value: Any) -> bool:
    return isinstance(value, str) and not any(letter < " " for letter in value)


def text(example: str) -> Kind:
    return Kind(f'text in quotes, such as "{example}"', _is_text)


def _texts(example: str) -> Kind:
    return Kind(
        f"a list in square brackets, such as {example}",
        lambda value: isinstance(value, list) and all(map(_is_text, value)),
    )


def _one_of(*choices: str) -> Kind:
    return Kind(" or ".join(f'"{each}"' for each in choices), lambda value: value in choices)


def _whole(low: int, high: int) -> Kind:
    return Kind(
        f"a whole number from {low} to {high}, without quotes",
        lambda value: type(value) is int and low <= value <= high,
    )


SWITCH = Kind("true or false, without quotes", lambda value: isinstance(value, bool))
_HOURS = text("10:00-18:00")

SECTIONS: dict[str, dict[str, Kind]] = {
    "sensor": {
        "source": text("serial:/dev/ttyACM0"),
        "picture": text("sensor.jpg"),
        "breath": text("belt"),
        "signal": _one_of("rr", "ecg", "ppg"),
        "rate_hz": Kind(
            "a number above 0, without quotes",
            lambda value: type(value) in (int, float) and 0 < value < math.inf,
        ),
        "channel": Kind(
            "a name in quotes, or a number from 1",
            lambda value: _is_text(value) or (type(value) is int and value > 0),
        ),
        "baud": _whole(300, 12_000_000),
        "protocol": text("lines"),
        "motion": SWITCH,
        "raw": SWITCH,
    },
    "languages": {
        "offer": _texts('["de", "en"]'),
        "show": _one_of("side-by-side", "choice"),
        "files": _texts('["italian.toml"]'),
    },
    "look": {
        "title": text("The sea inside you"),
        "logo": text("logo.png"),
        "theme": _one_of("dark", "light"),
        "scene": _one_of("tide", "orb"),
        "reduced_motion": SWITCH,
    },
    "colours": {"background": text("#10243e"), "text": text("#ffffff"), "accent": text("#ffc857")},
    "visits": {
        "offer": _texts('["full", "short", "children"]'),
        "programme": text("our-visit.toml"),
        "qr_address": text("https://museum.example/heart"),
        "keep": SWITCH,
    },
    "sound": {"on": SWITCH, "volume_pct": _whole(0, 100)},
    "hours": {
        **dict.fromkeys(("daily", *WEEKDAYS), _HOURS),
        "closed_on": Kind(
            'a list in square brackets, such as ["12-25", "2027-03-26"]',
            lambda value: isinstance(value, list),
        ),
    },
    "staff": {"key": text("F9"), "counts_file": text("counts.csv"), "status_file": text("status.json")},
    "outputs": {
        "osc": Kind('a port, or "HOST:PORT" in quotes', lambda value: _is_text(value) or type(value) is int),
        "lsl": SWITCH,
    },
}


def read_sections(document: TomlDocument) -> dict[str, dict[str, Any]]:
    """Return every section, with those of its keys whose values are of the right kind."""
    for name, value in document.values.items():
        if name in SECTIONS or name in PER_LANGUAGE:
            continue
        if isinstance(value, dict):
            advice = suggestion(name, [*SECTIONS, *PER_LANGUAGE])
            document.refuse((name,), f"the section [{name}] is not known; {advice}.")
        else:
            advice = _elsewhere(name) or "check its name, and put it under its section's heading"
            document.refuse((name,), f"the key `{name}` stands above every section; {advice}.")
    return {name: fitting(document, (name,), document.table(name), kinds) for name, kinds in SECTIONS.items()}


def fitting(
    document: TomlDocument, section: tuple[str, ...], values: Mapping[str, Any], kinds: Mapping[str, Kind]
) -> dict[str, Any]:
    """Return the values that fit their kinds, and refuse the others. An empty text counts as left out."""
    found = {}
    for key, value in values.items():
        if key not in kinds:
            advice = (section and _elsewhere(key)) or suggestion(key, kinds)
            document.refuse((*section, key), f"the key `{key}` is not known here; {advice}.")
        elif not kinds[key].fits(value):
            document.refuse((*section, key), f"`{key}` must be {kinds[key].wanted}.")
        elif value != "":
            found[key] = value
    return found


def _elsewhere(key: str) -> str:
    """Return advice on where a misplaced key belongs, or nothing if it belongs nowhere."""
    if key.lower() in ("pin", "password"):
        return "this file holds no secrets, so remove it and run `heartide --kiosk-set-pin`"
    homes = " or ".join(f"[{name}]" for name, kinds in SECTIONS.items() if key in kinds)
    return homes and f"move it under {homes}"
