"""The Central Index of each stage as a bar, beside its length, heart rate and RMSSD."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from ...core.analysis.detrend import detrended
from ...core.analysis.time_domain import time_domain
from ..theme import Type, colours
from ..wording import clock_text, number_text, tr
from .blocks import TITLE_HEIGHT, below, section
from .contents import Contents, Part
from .typesetter import RIGHT, Typesetter

ROW_HEIGHT = 20
FEWEST_ROWS = 3
NAME_WIDTH, FIGURE_WIDTH = 230, 84


def stages_height(contents: Contents, room: float) -> float:
    fitting = max(FEWEST_ROWS, (room - TITLE_HEIGHT) // ROW_HEIGHT - 1)
    return TITLE_HEIGHT + ROW_HEIGHT * (1 + min(fitting, len(contents.parts)))


def draw_stages(text: Typesetter, box: QRectF, contents: Contents) -> None:
    title = tr("Central Index by stage") if contents.by_stage else tr("Central Index over time")
    explanation = tr("Higher when the rhythm moves in long, smooth waves. Random beats score about 33 %.")
    box, muted, parts = section(text, box, title, explanation), colours().muted, contents.parts
    text.line(tr("Stage") if contents.by_stage else tr("Time"), box, Type.TICK, muted)
    text.line("0", _track(box), Type.TICK, muted)
    text.line("100 %", _track(box), Type.TICK, muted, RIGHT)
    for heading, cell in zip(
        (tr("Index, %"), tr("Length"), tr("Rate, bpm"), tr("RMSSD, ms")), _cells(box), strict=True
    ):
        text.line(heading, cell, Type.TICK, muted, RIGHT)
    rows = round(box.height() / ROW_HEIGHT) - 1
    shown = parts if len(parts) <= rows else parts[: rows - 1]
    for place, part in enumerate(shown, 1):
        _draw_row(text, below(box, place * ROW_HEIGHT), part, contents.options.detrend)
    if len(shown) < len(parts):
        more = tr("{} more do not fit on the page; they can be seen in Heartide.")
        text.line(more.format(len(parts) - len(shown)), below(box, rows * ROW_HEIGHT), Type.TICK, muted)


def _draw_row(text: Typesetter, row: QRectF, part: Part, detrend: bool) -> None:
    (stage, series), c, track = part, colours(), _track(row)
    index, time = series.central_index, time_domain(detrended(series) if detrend else series)
    text.line(stage.name, QRectF(row.left(), row.top(), NAME_WIDTH - 12, 0))
    if index is None:
        why = tr("Too few beats could be scored") if len(series.beats) else tr("No beats")
        text.line(why, below(track, 1), Type.TICK, c.muted)
    else:
        for share, colour in (100, c.window), (index, c.accent):
            bar = QRectF(track.left(), row.top() + 4, track.width() * share / 100, 10)
            text.paper.fillRect(bar, QColor(colour))
    figures = (
        number_text(index),
        clock_text(round(series.duration_ms / 1000)),
        number_text(time.mean_rate_bpm),
        number_text(time.rmssd_ms),
    )
    for place, (figure, cell) in enumerate(zip(figures, _cells(row), strict=True)):
        text.line(figure, cell, Type.SMALL if place else Type.CAPTION, align=RIGHT)


def _track(row: QRectF) -> QRectF:
    return row.adjusted(NAME_WIDTH, 0, -4 * FIGURE_WIDTH, 0)


def _cells(row: QRectF) -> list[QRectF]:
    return [QRectF(row.right() - n * FIGURE_WIDTH, row.top(), FIGURE_WIDTH, 0) for n in (4, 3, 2, 1)]
