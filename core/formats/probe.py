"""A file as the readers see it: its first bytes at once, and the rest only when asked for."""

import io
import stat
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import TextIO

from ..errors import HeartideError
from .text.decoding import decode_head, find_encoding
from .text.layout import Layout, find_layout
from .text.table import Table

HEAD_BYTES = 64 * 1024  # longer than any format's preamble
MB = 1_000_000
LARGEST_BYTES = 4000 * MB  # a day of Polar Sensor Logger ECG is about 700 MB
LOADED_BYTES = 250 * MB  # a week of beats with a date on each line is about 40 MB
MOST_ROWS = 3_000_000  # a month of beats


@dataclass(frozen=True, eq=False)
class Probe:
    path: Path
    size: int
    head: bytes
    alias: str = ""

    @classmethod
    def of(cls, path: Path, alias: str = "") -> "Probe":
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            kind = (
                "a folder; choose a file in it" if path.is_dir() else "not a file; save its data to one first"
            )
            raise HeartideError(f"{path.name or path} is {kind}.")
        cls(path, status.st_size, b"", alias).limit(LARGEST_BYTES)
        with path.open("rb") as file:
            return cls(path, status.st_size, file.read(HEAD_BYTES), alias)

    @property
    def name(self) -> str:
        return self.alias or self.path.name

    @cached_property
    def encoding(self) -> str | None:
        """None for a binary file."""
        return find_encoding(self.head)

    @cached_property
    def head_text(self) -> str:
        """Empty for a binary file."""
        return decode_head(self.head, self.encoding) if self.encoding else ""

    @cached_property
    def layout(self) -> Layout:
        return find_layout(self._head_lines())

    @cached_property
    def preview(self) -> Table:
        """The rows within the head."""
        return Table.of(self.name, self.layout.headings, self.layout.rows(self._head_lines()))

    def limit(self, most_bytes: int) -> None:
        if self.size > most_bytes:
            raise HeartideError(
                f"{self.name} is {self.size / MB:,.0f} MB, over the limit of {most_bytes // MB:,} MB;"
                " split it into shorter recordings."
            )

    def open_text(self) -> TextIO:
        return self.path.open(encoding=self.encoding or "utf-8", errors="replace")

    def text(self, most_bytes: int = LOADED_BYTES) -> str:
        self.limit(most_bytes)
        with self.open_text() as file:
            return file.read()

    def table(self) -> Table:
        if self.size <= len(self.head):
            return self.preview
        self.limit(LOADED_BYTES)
        with self.open_text() as file:
            table = Table.of(self.name, self.layout.headings, islice(self.layout.rows(file), MOST_ROWS + 1))
        if len(table) > MOST_ROWS:
            raise HeartideError(
                f"{self.name} is over the limit of {MOST_ROWS:,} rows; split it into shorter recordings."
            )
        return table

    def _head_lines(self) -> list[str]:
        lines = io.StringIO(self.head_text, newline=None).readlines()
        # The head may end in the middle of a line. A long one is the data itself.
        cut = self.size > len(self.head) and lines and len(lines[-1]) < HEAD_BYTES / 8
        return lines[:-1] if cut else lines
