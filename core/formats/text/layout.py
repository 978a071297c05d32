"""Finds the table in a text: its separator, its headings, and the line where its rows begin."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice

from .decoding import PADDING
from .headings import Heading, Role
from .numerals import numeral
from .separators import MOST, ONE_COLUMN, find_separator, split_cells
from .stamps import is_stamp

SNIFFED_LINES = 400  # more than any preamble, and few enough to look at every cell
SNIFFED_COLUMNS = 200  # a series on one line may have thousands of cells
MISSING = re.compile(r"[+-]?(nan|inf|infinity)|n/?a|null|none|-+|\?|#[a-z/0]+[!?]|#n/a", re.IGNORECASE)
# A spreadsheet's #N/A is a lost value, not a comment.
COMMENT = re.compile(r'\s*"?(#(?!N/A|[A-Z/0]+[!?])|//|%|```)')
EXCEL_SEPARATOR = re.compile(r'"?sep=(.)', re.IGNORECASE)
LONE_NUMBER = re.compile(r"(^|\s)[~<>≈]?\d+([.,]\d+)?($|\s)|^\[?\d[\d.,;| ]*\]?$")
EMPTY_CELLS = re.compile(r"""\s*[,;|"'][\s,;|"']*|[ ]*\t\s*""")
INTERVAL = re.compile(r"[1-9]\d{2,3}([.,]\d+)?|[0-3][.,]\d+")  # a cell of an interval's size, in ms or s

Row = tuple[int, list[str]]
"""A line's number from 1, and its cells."""


@dataclass(frozen=True, slots=True)
class Layout:
    separator: str
    headings: tuple[Heading, ...]
    """One for each column; empty ones where the file has none."""
    first_line: int
    sideways: bool = False
    """All values stand on one line, and are given as one column."""

    def rows(self, lines: Iterable[str]) -> Iterator[Row]:
        """Goes through the lines once and keeps none, so that a file of any length can be streamed."""
        return self.numbered_rows(enumerate(lines, 1))

    def numbered_rows(self, lines: Iterable[tuple[int, str]], keep_empty: bool = False) -> Iterator[Row]:
        """A series on one line may come in parts with one number. `keep_empty` keeps its empty cells."""
        for number, line in _filled(lines):
            if number < self.first_line:
                continue
            if self.separator == ONE_COLUMN and line.replace(".", "").isdigit():  # most lines of most files
                yield number, [line]
            elif not COMMENT.match(line):
                cells = split_cells(line.partition(" #")[0], self.separator)
                if self.sideways:
                    yield from ((number, [cell]) for cell in cells if cell or keep_empty)
                elif any(cells):
                    yield number, cells


def find_layout(lines: Iterable[str]) -> Layout:
    """Return the layout of a table, judged by its first lines."""
    written = (row for row in _filled(enumerate(lines, 1)) if not EMPTY_CELLS.fullmatch(row[1]))
    sample = list(islice(written, SNIFFED_LINES))
    declared = EXCEL_SEPARATOR.match(sample[0][1]) if sample else None
    sample = sample[1:] if declared else sample
    content = [(number, line.partition(" #")[0]) for number, line in sample if not COMMENT.match(line)]
    comments = {number: line.lstrip("#%/ ") for number, line in sample if COMMENT.match(line)}
    separator = (
        declared[1] if declared else find_separator([line for _, line in content], [*comments.values()])
    )
    rows = [(number, cells) for number, line in content if any(cells := split_cells(line, separator))]
    if not rows:
        return Layout(separator, (), 1)

    numeric = [row for row in rows if any(map(_is_value, row[1][:3]))]
    if len(numeric) == 1 and len(numeric[0][1]) > 2 and _is_series(numeric[0][1], rows):
        above = [cells[0] for number, cells in rows if number < numeric[0][0]]
        return Layout(separator, (Heading.of(above[-1] if above else ""),), numeric[0][0], sideways=True)

    start, width = _find_body(rows)
    width = _named_width(rows, start, width)
    first_line, headings = _find_headings(rows[:start], rows[start][0] if start < len(rows) else 0, width)
    if not headings:
        # numpy.savetxt writes its header as a comment.
        above = [line for number, line in comments.items() if number < first_line]
        named = [Heading.of(cell) for line in above[-1:] for cell in split_cells(line, separator)]
        headings = named if len(named) == width and any(heading.role for heading in named) else []
    return Layout(separator, (*headings, *[Heading()] * (width - len(headings))), first_line)


def _filled(lines: Iterable[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    for number, line in lines:
        line = line.strip("\r\n\ufeff" + PADDING)
        if line and not line.isspace():
            yield number, line


def _is_value(cell: str) -> bool:
    return bool(numeral(cell)) or is_stamp(cell)


def _is_series(cells: list[str], rows: list[Row]) -> bool:
    """A lone line of values is a series, unless a heading stands above each."""
    headed = len(rows) > 1 and sum(map(bool, rows[-2][1])) >= sum(map(bool, cells))
    return not headed and all(map(numeral, cells[1:3]))


def _find_body(rows: list[Row]) -> tuple[int, int]:
    """The index of the first row that is like the bulk of them, and the number of columns."""
    values = [{k for k, cell in enumerate(cells[:SNIFFED_COLUMNS]) if _is_value(cell)} for _, cells in rows]
    later = [index for index, found in enumerate(values) if found]
    later = later[len(later) // 2 :]
    if not later:
        return len(rows), len(rows[-1][1])
    width = sorted(len(rows[index][1]) for index in later)[len(later) // 2]
    usual = {
        k for k in range(min(width, SNIFFED_COLUMNS)) if sum(k in values[i] for i in later) > len(later) / 2
    }
    full = [bool(found) and usual <= found for found in values]
    start = full.index(True) if True in full else later[0]
    # A number in the preamble, such as a subject's, can look like a row.
    for index in range(start + 1, min(start + 10, len(rows) - 1)):
        if full[index - 1] and full[index]:
            break
        if not values[index] and any(Heading.of(cell).role for cell in rows[index][1][:SNIFFED_COLUMNS]):
            return index + 1, width
    return start, width


def _named_width(rows: list[Row], start: int, width: int) -> int:
    """The number of headings, where the last is that of intervals and a row may hold none or several."""
    names = next((cells for _, cells in rows[:start][::-1] if not any(map(_is_value, cells[:3]))), [])
    if not 1 < len(names) <= SNIFFED_COLUMNS:
        return width
    headings = [Heading.of(name) for name in names]
    if not re.match(r"rr|ibi|ppi", headings[-1].key) and headings[-1].role is not Role.INTERVAL:
        return width
    if len(names) > width:
        return len(names) if width > 1 and all(h.role or h.key[-1:].isdigit() for h in headings) else width
    lasts = [cell for _, cells in rows[start:] for cell in cells[len(names) - 1 :] if cell]
    return len(names) if sum(bool(INTERVAL.fullmatch(cell)) for cell in lasts) > MOST * len(lasts) else width


def _find_headings(above: list[Row], body_line: int, width: int) -> tuple[int, list[Heading]]:
    """The line where the rows begin, and the headings, from the rows above the body."""
    body_line = body_line or above[-1][0] + 1
    # Damaged first rows belong to the body, to be counted as skipped.
    while above and any(_is_value(c) or MISSING.fullmatch(c) or LONE_NUMBER.search(c) for c in above[-1][1]):
        if any(Heading.of(cell).role for cell in above[-1][1]) and not any(map(_is_value, above[-1][1])):
            break
        body_line = above[-1][0]
        above = above[:-1]
    fitting = [row for row in above[-3:] if len(row[1]) >= width and not any(row[1][width:])]
    for line, names in sorted(fitting, key=lambda row: (any(map(_is_unit, row[1])), -row[0])):
        if any(Heading.of(name).role for name in names):
            units = next((cells for number, cells in fitting if number > line), [])
            if not any(map(_is_unit, units)):
                return line + 1, [Heading.of(name) for name in names[:width]]
            named = zip(names[:width], units, strict=False)
            return body_line, [
                Heading.of(f"{name} {unit}" if _adds_unit(name, unit) else name) for name, unit in named
            ]
    # Names that say nothing count only if they stand right above the body.
    names = above[-1][1][:width] if fitting and fitting[-1] is above[-1] else []
    return body_line, [Heading.of(name) for name in names]


def _adds_unit(name: str, unit: str) -> bool:
    return _is_unit(unit) and not Heading.of(name).unit


def _is_unit(cell: str) -> bool:
    heading = Heading.of(cell)
    return heading.key == "bpm" or bool(heading.unit and not heading.key)
