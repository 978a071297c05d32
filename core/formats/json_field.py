"""Takes typed values out of parsed JSON, and names the place of any that is wrong."""

import json
import re
from collections.abc import Callable, Sequence
from datetime import datetime
from enum import StrEnum
from typing import Any, NoReturn, TypeVar

import numpy as np

from ..errors import HeartideError
from ..messages import joined, message
from ..recording import Floats

LARGEST_NUMBER = 1e15  # as milliseconds, still a 64-bit count of microseconds
LARGEST_COUNT = 2**31 - 1  # what a spin box holds

_UUID = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}")
_SURROGATE = re.compile("[\ud800-\udfff]")

T = TypeVar("T")
Choice = TypeVar("Choice", bound=StrEnum)


class DamageError(Exception):
    """What is wrong with the file, as a clause."""


class Field:
    """A value with its place in the file, so that a refusal can name it."""

    def __init__(self, value: Any, place: str) -> None:
        self.value, self.place = value, place

    def refuse(self, rule: str) -> NoReturn:
        raise DamageError(joined([self.place or message("its content"), rule]))

    def require(self, holds: object, rule: str) -> None:
        if not holds:
            self.refuse(rule)

    def __getitem__(self, key: str) -> "Field":
        self.require(type(self.value) is dict, message("must be an object"))
        field = Field(self.value.get(key), f"{self.place}.{key}".lstrip("."))
        field.require(key in self.value, message("is missing"))
        return field

    def each(self, read: Callable[["Field"], T]) -> tuple[T, ...]:
        self.require(type(self.value) is list, message("must be a list"))
        return tuple(read(Field(value, f"{self.place}[{n}]")) for n, value in enumerate(self.value))

    def optional(self, read: Callable[["Field"], T]) -> T | None:
        return None if self.value is None else read(self)

    def text(self) -> str:
        self.require(
            type(self.value) is str and not _SURROGATE.search(self.value), message("must be Unicode text")
        )
        return self.value

    def uuid(self) -> str:
        self.require(_UUID.fullmatch(self.text()), message("must be a UUID in lower case"))
        return self.value

    def flag(self) -> bool:
        self.require(type(self.value) is bool, message("must be true or false"))
        return self.value

    def choice(self, choices: type[Choice]) -> Choice:
        self.require(
            self.text() in list(choices), message("must be one of {choices}", choices=", ".join(choices))
        )
        return choices(self.value)

    def moment(self) -> datetime:
        try:
            return datetime.fromisoformat(self.text())
        except ValueError:
            self.refuse(message("must be an ISO 8601 date"))

    def count(self, least: int = 0, most: int = LARGEST_COUNT) -> int:
        holds = type(self.value) is int and least <= self.value <= most
        self.require(holds, message("must be a whole number from {least} to {most}", least=least, most=most))
        return self.value

    def number(self) -> float:
        self.require(type(self.value) in (int, float), message("must be a number"))
        self.require(abs(self.value) <= LARGEST_NUMBER, message("is too large"))
        return float(self.value)

    def column(self, largest: float = LARGEST_NUMBER, types: Sequence[type] = (int, float)) -> Floats:
        """Return a list of numbers as an array, with NaN for null."""
        self.require(type(self.value) is list, message("must be a list"))
        self.require(
            set(map(type, self.value)) <= {*types, type(None)}, message("holds a value of the wrong type")
        )
        try:
            column = np.array(self.value, float)
        except OverflowError:
            column = np.array([np.inf])
        self.require(not (np.abs(column) > largest).any(), message("holds a number that is too large"))
        return column


def parse_json(content: bytes | str) -> Field:
    try:
        return Field(json.loads(content), "")
    except (ValueError, RecursionError) as error:
        raise DamageError(message("it is not whole JSON")) from error


def require_format(whole: Field, format_name: str, newest: int, name: str) -> None:
    """Refuse a file of another format, or of a later version than this release reads."""
    whole["format"].require(
        whole["format"].value == format_name, message("must be {value}", value=format_name)
    )
    if (version := whole["version"].count(1)) > newest:
        raise HeartideError(
            message(
                "{name} was written by a newer Heartide (format version {version}); update Heartide.",
                name=name,
                version=version,
            )
        )
