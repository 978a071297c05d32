"""Streams chosen columns of a text table as numbers, in batches."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import TextIO

import numpy as np

from ...recording import Floats
from ...samples import LONGEST_PIECE
from ..probe import MB, Probe
from ..text.separators import ONE_COLUMN, SPACES
from ..text.stamps import parse_stamps
from ..text.table import Column, Table

BATCH_CHARACTERS = 2 * MB
ONE_LINE_BYTES = 50 * MB  # a line is held whole


def batches(probe: Probe, columns: Sequence[Column]) -> Iterator[tuple[list[Floats], float]]:
    """The values of these columns of the preview, and the share of the file read. Stamps are in ms."""
    parser = _Parser(probe, columns)
    if probe.size <= len(probe.head):
        yield [column.values for column in columns], 1.0
        return
    with probe.open_text() as file:
        if probe.layout.sideways:
            probe.limit(ONE_LINE_BYTES)
            rows, characters = probe.layout.rows(file), 0
            while part := list(islice(rows, LONGEST_PIECE)):
                characters += sum(len(cells[0]) + 1 for _, cells in part)
                share = min(characters / probe.size, 1.0) if len(part) == LONGEST_PIECE else 1.0
                yield parser.of_table(Table.of(probe.name, probe.layout.headings, part)), share
            return
        for _ in islice(file, probe.layout.first_line - 1):
            pass
        for lines, share in _lines(file, probe.size):
            yield parser.of_lines(lines), share


def _lines(file: TextIO, size: int) -> Iterator[tuple[list[str], float]]:
    """A short last batch joins the one before, so that each is long enough to show its own rate."""
    waiting = ""
    while text := file.read(BATCH_CHARACTERS):
        text += file.readline(BATCH_CHARACTERS)
        if waiting and len(text) >= BATCH_CHARACTERS:
            yield waiting.split("\n"), min(file.buffer.tell() / size, 1.0) - len(text) / size
            waiting = ""
        waiting += text
    yield waiting.split("\n"), 1.0


class _Parser:
    def __init__(self, probe: Probe, columns: Sequence[Column]) -> None:
        self._probe, self._columns = probe, columns
        self._layout = replace(probe.layout, first_line=1)
        self._last_stamp: tuple[str, float] | None = None
        # numpy is ten times as fast, and is trusted where it reads the first rows as they are meant.
        self._is_plain = all(map(_is_plain, columns)) and not (
            probe.layout.separator == SPACES and any(" " in c.cells[0] for c in probe.preview.columns)
        )

    def of_lines(self, lines: list[str]) -> list[Floats]:
        if self._is_plain and any(lines):
            # One column is split at a control character that no number holds.
            delimiter = {SPACES: None, ONE_COLUMN: "\x1f"}.get(self._layout.separator, self._layout.separator)
            wanted = [column.number - 1 for column in self._columns]
            try:
                if any(map(str.strip, lines)):
                    return list(np.loadtxt(lines, float, None, delimiter, usecols=wanted, ndmin=2).T)
            except ValueError:
                pass  # a comment, a `!` or a damaged row
        return self.of_table(Table.of(self._probe.name, self._layout.headings, self._layout.rows(lines)))

    def of_table(self, table: Table) -> list[Floats]:
        return [self._values(first, table.columns[first.number - 1].cells) for first in self._columns]

    def _values(self, first: Column, cells: Sequence[str]) -> Floats:
        if not first.stamps:
            # The first rows help to decide what `12,345` means.
            return replace(first, cells=[*first.cells, *cells]).values[len(first.cells) :]
        # Stamps count from the first one given, so each batch begins with the last of the one before.
        cell, ms = self._last_stamp or (first.cells[int(np.argmax(np.isfinite(first.values)))], 0.0)
        values = ms + parse_stamps([cell, *cells]).ms[1:]
        if np.isfinite(values).any():
            row = int(np.flatnonzero(np.isfinite(values))[-1])
            self._last_stamp = cells[row], float(values[row])
        return values


def _is_plain(column: Column) -> bool:
    if column.stamps:
        return False
    try:
        return np.array_equal(np.array(column.cells, float)[np.isfinite(column.values)], column.known)
    except ValueError:
        return not any("," in cell or "." in cell for cell in column.cells)
