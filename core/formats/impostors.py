"""Tells columns whose numbers have the size of intervals, but are codes, counters or summaries.

No rule asks how much a series varies: a paced heart is flat, and a fibrillating one is noise.
"""

import re
from itertools import pairwise

import numpy as np

from ..messages import Message, message
from .intervals import is_usual, likely_unit, to_ms
from .lookalikes import is_waveform
from .text.headings import Role
from .text.table import Column, Table

FEWEST_USUAL = 0.55  # of the rows; two quantities that take turns give a half
FEWEST_COUNTS = 10  # steps up; a heart may slow for a few beats in a row
LONGEST_ROW_S = 30  # between most rows; a logger may stamp a few seconds of beats at once
UNIX_S = (1e9, 4e9)  # the years 2001 to 2096
MANY_MEASURES = 3  # a log of beats may carry a running measure or two
DAY = re.compile(r"\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{2,4}|\d\d?[ -][^\W\d]{3,9}[ -]\d{2,4}")
PERIODS = {"date", "day", "datum", "night", "week", "month"}
AVERAGE = re.compile(r"(?<![a-z])(mean|avg|average|median)|(Mean|Avg|Average|Median)|^(MEAN|AVG|AVERAGE)")


def behaves_like_intervals(table: Table, column: Column) -> bool:
    """Whether the column is fit to be suggested."""
    unit = None if column.stamps else likely_unit(column.values)
    if unit is None or why_not_intervals(table, column):
        return False
    if column.heading.role:
        return column.heading.role is Role.INTERVAL
    is_mostly_usual = np.mean(is_usual(to_ms(column.known, unit))) >= FEWEST_USUAL
    return bool(is_mostly_usual) and not is_waveform(column.values)


def why_not_intervals(table: Table, column: Column) -> Message | None:
    """Return a clause on what the column is instead. None if it may be intervals, or has not their size."""
    if column.stamps or column.heading.role is Role.HEART_RATE or not likely_unit(column.values):
        return None
    name, label = table.name, column.label
    if slow := next((c for c in table.columns if c is not column and _outlasts_beats(c)), None):
        return message(
            "{name} has a row for each day or period, going by the column {column}, and not for each beat",
            name=name,
            column=slow.label,
        )
    if column.heading.role is Role.INTERVAL:
        return None
    if _is_measure(table, column):
        return message(
            "{name} holds measures computed from a recording (column {column}), not intervals",
            name=name,
            column=label,
        )
    if _is_code(table, column):
        return message(
            "{name} holds small whole numbers in the column {column}, such as counts or codes, not intervals",
            name=name,
            column=label,
        )
    if len(table.columns) > 1 and _is_counter(column):
        return message(
            "{name} holds a counter in the column {column}, not intervals", name=name, column=label
        )
    return None


def _outlasts_beats(column: Column) -> bool:
    """Whether it shows that the rows come far more seldom than beats do."""
    cells = [cell for cell in column.cells[:200] if cell]
    if len(cells) < max(3, len(column.cells[:200]) / 2):
        return False
    if column.stamps:
        return len(column.known) > 2 and np.median(np.abs(np.diff(column.known))) > LONGEST_ROW_S * 1000
    if column.heading.key in PERIODS or all(map(DAY.fullmatch, cells)):
        is_unix = len(column.known) > 0 and column.known.min() > UNIX_S[0]
        is_clock = (
            len(column.known) > 0 and (column.known % 1 != 0).mean() > 0.5 and not DAY.fullmatch(cells[0])
        )
        if not is_unix and not is_clock and not any(":" in cell for cell in cells):
            return sum(a != b for a, b in pairwise(cells)) > len(cells) / 2
    if column.heading.role is Role.TIME or column.heading.key in PERIODS:
        for per_s in 1, 1000:
            times_s = column.known / per_s
            if len(times_s) > 2 and UNIX_S[0] < times_s.min() <= times_s.max() < UNIX_S[1]:
                return bool(np.median(np.abs(np.diff(times_s))) > LONGEST_ROW_S)
    return False


def _is_measure(table: Table, column: Column) -> bool:
    if len(table.holding(Role.MEASURE)) >= MANY_MEASURES or AVERAGE.search(column.heading.text):
        return True
    # People also head their intervals "HRV".
    return column.heading.role is Role.MEASURE and column.heading.key != "hrv"


def _is_code(table: Table, column: Column) -> bool:
    """Intervals in s have decimals, unless a pacemaker holds them at exactly 1."""
    if likely_unit(column.values) != "s" or (column.known % 1).any():
        return False
    is_written_whole = all(cell.isdecimal() for cell in column.cells if cell)
    return bool((column.known != 1).any()) or (is_written_whole and len(table.columns) > 2)


def _is_counter(column: Column) -> bool:
    """Whether a column is a counter, which rises in whole steps and falls only when it wraps."""
    steps = np.diff(np.clip(column.known, -1e15, 1e15))
    ups, downs = int((steps > 0).sum()), int((steps < 0).sum())
    return not (steps % 1).any() and ups >= FEWEST_COUNTS and downs <= ups / 20
