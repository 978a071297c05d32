"""A chart as a PNG, an SVG or a CSV file."""

import csv
import io
from collections import Counter
from collections.abc import Callable, Sequence
from datetime import datetime
from itertools import pairwise
from pathlib import Path

from PySide6.QtCore import QBuffer
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgGenerator

from ....core.formats.writers.summary import clock_cell, text_cell
from ....core.saving import draft_of
from .axis import Axis, with_unit
from .figure import Figure
from .lane import CsvColumn

LEAST_RATIO = 2.0  # of a picture's pixels to the layout's, so that it stays sharp on a slide


def picture(figure: Figure) -> QImage:
    """Return the figure as an image, without the readout and the focus ring."""
    figure.settle()
    ratio, rect = max(LEAST_RATIO, figure.devicePixelRatioF()), figure.rect().toRectF()
    image = QImage(figure.size() * ratio, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(ratio)
    with figure.exporting(ratio), QPainter(image) as painter:
        painter.fillRect(rect, figure.backgroundBrush())
        figure.scene().render(painter, rect, rect)
    return image


def writer(figure: Figure, suffix: str) -> Callable[[Path], None]:
    """Takes the chart as it is at this moment, and returns what saves it, from any thread."""
    if suffix == ".csv":
        layers = (layer for lane in figure.lanes for layer in lane.layers if layer.name)
        axis, columns = figure.axis, [column for layer in layers for column in layer.columns()]
        return lambda path: _write(path, _table(axis, columns))
    buffer = QBuffer()
    if suffix == ".png":
        picture(figure).save(buffer, "PNG")  # pyright: ignore[reportCallIssue, reportArgumentType]
    else:
        _draw_svg(figure, buffer)
    content = bytes(buffer.data().data())
    return lambda path: _write(path, content)


def _write(path: Path, content: bytes) -> None:
    with draft_of(path) as draft:
        draft.write_bytes(content)


def _draw_svg(figure: Figure, buffer: QBuffer) -> None:
    """Write the figure as SVG through Qt. pyqtgraph's exporter fails on the paths that Qt 6 writes."""
    figure.settle()
    drawing, rect = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11), figure.rect().toRectF()
    drawing.setOutputDevice(buffer)
    drawing.setSize(figure.size())
    drawing.setViewBox(rect)
    drawing.setResolution(figure.logicalDpiX())
    drawing.setTitle(figure.parentWidget().accessibleName())  # pyright: ignore[reportOptionalMemberAccess]
    with figure.exporting(1), QPainter(drawing) as painter:
        painter.fillRect(rect, figure.backgroundBrush())
        figure.scene().render(painter, rect, rect)


def _table(axis: Axis, columns: Sequence[CsvColumn]) -> bytes:
    """A row for each x of all the data, in view or not. A path keeps its order, and a repeated x its rows."""
    rows: dict[tuple[float, int], list[str]] = {}
    for place, column in enumerate(columns):
        seen: Counter[float] = Counter()
        for x, cell in zip(column.x, column.cells, strict=True):
            seen[x] += 1
            rows.setdefault((x, seen[x]), [""] * len(columns))[place] = _cell(cell)
    rising = all(a <= b for column in columns for a, b in pairwise(column.x))
    table = csv.writer(text := io.StringIO())
    table.writerow(map(text_cell, [with_unit(axis.name, axis.unit), *(each.heading for each in columns)]))
    table.writerows([_cell(axis.cell(key[0])), *rows[key]] for key in (sorted(rows) if rising else rows))
    return text.getvalue().encode("utf-8-sig", "replace")  # by its mark, a spreadsheet knows the encoding


def _cell(value: float | str | datetime) -> str:
    if isinstance(value, datetime):
        return clock_cell(value)
    return text_cell(value) if isinstance(value, str) else f"{value:z.12g}"
