"""Keeps the identity of a recording's remarks and format name in the library and in the JSON export.

Both store the English as it stands, and beside it a list of messages, each found again by its English.
Anyone can write such a list, so a stored template is only a key to a translation and is never formatted.
"""

import re
import sys
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from ..messages import Catalogue, Message, Numerals, fill, joined, message
from .json_field import Field

DEEPEST = 10  # messages within messages; Heartide's own go three deep
# How the remarks of the first release end where they name a flag.
VERSION_1_ADVICE = (
    "; --channel picks another.",
    "; if it is not, add --signal.",
    "; if it is wrong, add --rate.",
)
# Qt fills in %n even in a key that it does not know, which would then pass for a translation.
_QT_COUNT = re.compile(r"%L?n")


class StoredMessage(Message):
    """A message that was read back. Without a translation, it shows the English that was stored with it."""

    shown = ""
    """Its English on a screen."""

    def worded(self, catalogue: Catalogue, numerals: Numerals = str) -> str:
        if self.on_screen is not None or self.parts:
            return super().worded(catalogue, numerals)
        n = int(self.parameters["n"]) if self.plural_template else -1
        keys = self.template + (self.plural_template or "")
        is_key = self.template and keys.isprintable() and not _QT_COUNT.search(keys)
        if is_key and (translation := catalogue(self.template, self.plural_template, n)):
            values = {
                name: value.worded(catalogue, numerals) if isinstance(value, Message) else value
                for name, value in self.parameters.items()
            }
            with suppress(LookupError, ValueError, AttributeError, TypeError):
                return fill(translation, values, numerals)
        return self.shown


def stored(texts: Iterable[str]) -> list[Any]:
    """Return those of the texts that are messages, as values for JSON."""
    return [_stored(text) for text in texts if isinstance(text, Message)]


def restored(texts: Iterable[str], messages: Field | None) -> list[str]:
    """Return the texts, each as the message that was stored for it, if any.

    `messages` is None where there is no list, as in version 1. Raises DamageError if it is malformed.
    """
    if messages is None:
        return [_from_version_1(text) for text in texts]
    by_english: dict[str, str] = {each: each for each in messages.each(_restored)}
    return [by_english.get(text, text) for text in texts]


def _from_version_1(remark: str) -> str:
    """Return a plain English remark, as a message that drops its advice on a screen if it names a flag."""
    for advice in VERSION_1_ADVICE:
        if remark.endswith(advice):
            whole = joined([remark])
            whole.on_screen = joined([remark.removesuffix(advice) + "."])
            return whole
    return remark


def _stored(value: str | float) -> Any:
    if not isinstance(value, Message):
        return value
    return {
        "text": value[:],
        "shown": value.worded(lambda *_: None),
        "template": value.template,
        "plural_template": value.plural_template,
        "parameters": {name: _stored(each) for name, each in value.parameters.items()},
        "parts": [_stored(part) for part in value.parts],
        "on_screen": None if value.on_screen is None else _stored(value.on_screen),
    }


def _restored(field: Field, depth: int = 1) -> StoredMessage:
    def text(inner: Field) -> str:
        return _restored(inner, depth + 1) if type(inner.value) is dict else inner.text()

    def parameter(inner: Field) -> str | float:
        if type(inner.value) not in (int, float):
            return text(inner)
        inner.require(abs(inner.value) <= sys.float_info.max, message("is too large"))
        return inner.value

    field.require(depth <= DEEPEST, message("is nested too deeply"))
    made, parameters = StoredMessage(field["text"].text()), field["parameters"]
    parameters.require(type(parameters.value) is dict, message("must be an object"))
    made.shown, made.template = field["shown"].text(), field["template"].text()
    made.plural_template = field["plural_template"].optional(Field.text)
    made.parameters = {name: parameter(parameters[name]) for name in parameters.value}
    made.parts = field["parts"].each(text)
    made.on_screen = field["on_screen"].optional(lambda inner: _restored(inner, depth + 1))
    field.require(not (made.template and made.parts), message("has both a template and parts"))
    if made.plural_template:
        parameters["n"].count()
    return made
