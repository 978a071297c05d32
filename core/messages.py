"""Sentences for the user that can be translated after they were made.

A `Message` is the English sentence, and can be printed, stored and compared as one. It also keeps its
template and parameters, so that the window can word it in another language. Joining, slicing or
formatting it as a string gives plain English text: use `joined`, or pass it as a parameter.
"""

from collections.abc import Callable, Iterable, Mapping
from numbers import Integral, Real
from types import MappingProxyType
from typing import NamedTuple, Protocol

Numerals = Callable[[str], str]
"""Rewrites a formatted number as a language writes it, such as with a decimal comma."""


class Catalogue(Protocol):
    def __call__(self, template: str, plural_template: str | None, n: int, /) -> str | None:
        """The template in another language, or None. `n` is -1 for a template without a plural."""
        ...


class Message(str):
    """Made by `message`, `plural`, `asset_text` and `joined`."""

    template = ""
    """Its identity: the English with a `{name}` for each parameter. Empty for joined parts."""
    plural_template: str | None = None
    parameters: Mapping[str, str | float] = MappingProxyType({})
    on_screen: "Message | None" = None
    """What the window and the report say instead, where the English names a flag or a command."""
    parts: tuple[str, ...] = ()

    def __str__(self) -> str:
        return self  # so that `str(error)` is still a Message

    def worded(self, catalogue: Catalogue, numerals: Numerals = str) -> str:
        """Return it as a screen shows it. A translation that is missing or misfits gives the English."""

        def word(value: str | float) -> str | float:
            return value.worded(catalogue, numerals) if isinstance(value, Message) else value

        if self.on_screen is not None:
            return self.on_screen.worded(catalogue, numerals)
        if not self.template:
            return "".join(str(word(part)) for part in self.parts)
        values = {name: word(value) for name, value in self.parameters.items()}
        n = int(self.parameters["n"]) if self.plural_template else -1
        if translation := catalogue(self.template, self.plural_template, n):
            try:
                return fill(translation, values, numerals)
            except (LookupError, ValueError, AttributeError, TypeError):
                pass
        english = self.plural_template if self.plural_template and n != 1 else self.template
        return fill(english, values, numerals)


class Numeral(Message):
    """A formatted number, such as "0.25", which a screen writes as its language does."""

    def __init__(self, text: str) -> None:
        self.parts = (text,)

    def worded(self, catalogue: Catalogue, numerals: Numerals = str) -> str:
        return numerals(self.parts[0])


class _LocalNumber(NamedTuple):
    value: Real
    numerals: Numerals

    def __format__(self, form: str) -> str:
        return self.numerals(format(self.value, form))


def fill(template: str, values: Mapping[str, object], numerals: Numerals) -> str:
    """Return a template with its values filled in. Only those that are numbers pass through `numerals`."""
    return template.format_map(
        {
            name: _LocalNumber(each, numerals) if isinstance(each, Real) else each
            for name, each in values.items()
        }
    )


def message(template: str, /, *, on_screen: Message | None = None, **parameters: object) -> Message:
    """Return a sentence or a name. The template must be a literal, so that `lupdate` finds it."""
    return _made(template, None, template.format_map, on_screen, parameters)


def plural(
    one: str, many: str, n: int, /, *, on_screen: Message | None = None, **parameters: object
) -> Message:
    """Return a message whose wording follows the count `n`, which both templates may show as `{n}`."""
    return _made(one, many, (one if n == 1 else many).format_map, on_screen, parameters | {"n": int(n)})


def asset_text(text: str) -> Message:
    """Return a built-in programme's text as a message. The catalogue takes these from the asset files."""
    return _made(text, None, text.format_map, None, {})


def joined(parts: Iterable[str], separator: str = " ") -> Message:
    """Return the parts that are not empty as one text, in which each can still be translated."""
    pieces = tuple(piece for part in parts if part for piece in (separator, part))[1:]
    whole = Message("".join(pieces))
    whole.parts = pieces
    return whole


def _made(
    template: str,
    plural_template: str | None,
    english: Callable[[Mapping[str, object]], str],
    on_screen: Message | None,
    parameters: Mapping[str, object],
) -> Message:
    values = {name: _plain(value) for name, value in parameters.items()}
    made = Message(english(values))
    made.template, made.plural_template = template, plural_template
    made.parameters, made.on_screen = values, on_screen
    return made


def _plain(value: object) -> str | float:
    """Text or a number, so that a message holds on to nothing large and can pass between processes."""
    if isinstance(value, Integral):
        return int(value)
    return float(value) if isinstance(value, Real) else str(value)
