"""Writes a workbook's sheets as text, which the readers of tables then take like any other."""

import csv
import io
import json
import subprocess
import sys
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from itertools import groupby, islice
from pathlib import Path

from ...errors import HeartideError
from ...messages import message
from .. import probe as limits
from ..folders import Part
from ..probe import Probe
from . import calamine_child
from .archives import ZIP, damage_explained
from .scratch import UnpackedFiles, too_large

OLE = b"\xd0\xcf\x11\xe0"  # Microsoft's container before 2007
XLSX, XLSB, ODS = "xl/workbook.xml", "xl/workbook.bin", b"opendocument.spreadsheet"
ROWS_AT_A_TIME = 1000
PATIENCE_S = 20  # and as much again for each MB, far longer than a sound file takes

Rows = Iterable[Sequence[object]]


def is_workbook(probe: Probe) -> bool:
    if probe.head.startswith(OLE):
        return True
    return probe.head.startswith(ZIP) and (ODS in probe.head[:200] or bool({XLSX, XLSB} & set(_sizes(probe))))


def sheets(probe: Probe, files: UnpackedFiles) -> list[Part]:
    sizes = {} if probe.head.startswith(OLE) else _sizes(probe)
    if max(probe.size, sum(sizes.values())) > limits.LOADED_BYTES:
        raise too_large(probe.name, limits.LOADED_BYTES)
    folder, parts = files.new_folder(), []
    with damage_explained(probe.name), warnings.catch_warnings(), probe.path.open("rb") as file:
        warnings.filterwarnings("ignore", module="openpyxl")  # of styles and extensions that it drops
        for name, rows in _streamed(file) if XLSX in sizes else _loaded(probe, file, folder / "listing"):
            parts.append(Part(folder / str(len(parts)), name))
            files.write(parts[-1].path, _as_text(probe.name, rows))
    return parts


def _sizes(probe: Probe) -> dict[str, int]:
    with damage_explained(probe.name), zipfile.ZipFile(probe.path) as archive:
        return {member.filename: member.file_size for member in archive.infolist()}


def _streamed(file: io.BufferedReader) -> Iterator[tuple[str, Rows]]:
    """Yield each sheet's rows by openpyxl. Calamine takes memory for every cell between the corners."""
    from openpyxl import load_workbook

    with closing(load_workbook(file, read_only=True, data_only=True, keep_links=False)) as book:
        for sheet in book.worksheets:
            sheet.reset_dimensions()  # pyright: ignore[reportAttributeAccessIssue]  # some writers misstate them
            yield sheet.title, sheet.iter_rows(values_only=True)


def _loaded(probe: Probe, file: io.BufferedReader, listing: Path) -> Iterator[tuple[str, Rows]]:
    # By its path, since loading the package would take longer than reading the sheets.
    command = (sys.executable, "-P", calamine_child.__file__, str(limits.MOST_CELLS))
    if getattr(sys, "frozen", False):
        command = (sys.executable, "-P", "-m", calamine_child.__name__, command[-1])
    with listing.open("w+b") as lines:
        status = subprocess.run(
            command,
            stdin=file,
            stdout=lines,
            stderr=subprocess.DEVNULL,
            timeout=PATIENCE_S * (1 + probe.size / limits.MB),
            check=False,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        ).returncode
        if status == calamine_child.TOO_LARGE:
            raise _too_many_cells(probe.name)
        if status:
            raise HeartideError(
                message(
                    "{name} is damaged, locked with a password, or a document other than a workbook;"
                    " save the intervals as CSV.",
                    name=probe.name,
                )
            )
        lines.seek(0)
        name = ""
        for is_name, items in groupby(map(json.loads, lines), lambda item: isinstance(item, str)):
            if is_name:
                *empty, name = items
                yield from ((each, ()) for each in empty)
            else:
                yield name, items


def _as_text(name: str, rows: Rows) -> Iterator[bytes]:
    """Yield a sheet as text with a line for each row, so that a message's line is the sheet's row."""
    remaining, lines, cells = iter(rows), 0, 0
    while batch := list(islice(remaining, ROWS_AT_A_TIME)):
        lines, cells = lines + len(batch), cells + sum(map(len, batch))
        if lines > limits.MOST_ROWS or cells > limits.MOST_CELLS:
            raise _too_many_cells(name)
        text = io.StringIO()
        for row in batch:
            written = [calamine_child.cell_text(value) for value in row]
            if any(written[1:]):
                csv.writer(text, delimiter="\t", lineterminator="\n").writerow(written)
            else:  # unquoted, since a CSV file that was opened with the wrong separator is one column
                text.write("".join(written[:1]) + "\n")
        yield text.getvalue().encode(errors="replace")


def _too_many_cells(name: str) -> HeartideError:
    return HeartideError(
        message(
            "{name} has a sheet of over {rows:,} rows or {cells:,} cells; split it into shorter recordings.",
            name=name,
            rows=limits.MOST_ROWS,
            cells=limits.MOST_CELLS,
        )
    )
