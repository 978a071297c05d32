"""Choosing which of a board's columns holds the heart's signal."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ...core.errors import HeartideError
from ...core.samples import Signal
from .protocols.parser import Content

# Labels that say what they hold, best first. Infrared shows the pulse better than red does.
TELLING = {
    re.compile(r"\b(ecg|ekg)"): Signal.ECG,
    re.compile(r"\b(ir|ppg|pleth)(\b|[_\d])"): Signal.PPG,
}
LIVELY_SHARE = 0.05  # of samples that differ from the one before; fewer, and it is a flag or an axis limit
RISING_SHARE = 0.98  # more, and it is a time or a counter, which may wrap


@dataclass(frozen=True, slots=True)
class Channel:
    label: str
    signal: Signal | None
    """What its label says that it is."""
    others: tuple[str, ...] = ()
    """Those that might have been meant as well."""


def choose_channel(contents: Iterable[Content], wanted: str | None) -> Channel:
    """From a few seconds' contents, with at least one sample. `wanted` is a label or a number from 1."""
    columns: defaultdict[str, list[float]] = defaultdict(list)
    for content in contents:
        for label, value in zip(content.labels, content.values, strict=True):
            columns[label].append(value)
    # A label that a flipped bit made, or that a remark carried, is rare.
    longest = max(map(len, columns.values()))
    labels = [label for label, values in columns.items() if 2 * len(values) > longest]
    if wanted:
        label = _named(labels, wanted)
        return Channel(label, _told(label))
    for pattern, signal in TELLING.items():
        for label in labels:
            if pattern.search(label.lower()):
                return Channel(label, signal)
    # A lead that is off blanks every column, which would make each one seem to move.
    steps = {label: np.diff([value for value in columns[label] if not math.isnan(value)]) for label in labels}
    measured = [label for label in labels if not _counts_up(steps[label])] or labels[::-1]
    lively = [label for label in measured if _moves(steps[label])]
    first, *others = lively or measured[:1]
    return Channel(first, None, tuple(others))


def _named(labels: list[str], wanted: str) -> str:
    by_name = {str(number): label for number, label in enumerate(labels, 1)}
    by_name |= {label.lower(): label for label in labels}
    if (label := by_name.get(wanted.strip().lower())) is None:
        raise HeartideError(f"The board sends no channel “{wanted}”; choose one of: {', '.join(labels)}.")
    return label


def _told(label: str) -> Signal | None:
    return next((signal for pattern, signal in TELLING.items() if pattern.search(label.lower())), None)


def _moves(steps: np.ndarray) -> bool:
    return bool(np.count_nonzero(steps) > LIVELY_SHARE * len(steps))


def _counts_up(steps: np.ndarray) -> bool:
    return bool(np.count_nonzero(steps > 0) > RISING_SHARE * np.count_nonzero(steps))
