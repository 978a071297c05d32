"""The report's page on the breathing: its rate against the guide's, and its measures by stage and sample."""

import math
from itertools import pairwise

import numpy as np
from PySide6.QtCore import QLineF, QRectF, Qt

from ...core.analysis.breathing import origin_of
from ...core.analysis.catalogue import BREATHING
from ...core.cautions import footnote
from ...core.messages import joined, plural
from ...core.recording import PacerChange
from ..painting.axes import BELOW, LEFT, Axes, draw_note, round_range, y_parts
from ..painting.canvas import dot, pen
from ..painting.theme import Type, colours
from ..painting.wording import tr, worded
from .blocks import SPACE, TITLE_HEIGHT, below, rule, section, top_of
from .contents import BreathingRow, ReportContents
from .trace import RIBBON_HEIGHT, draw_ribbons
from .typesetter import RIGHT, Typesetter, line_height

CHART_HEIGHT = 300
NAME_WIDTH, ROW_HEIGHT, MEANING_HEIGHT = 150, 20, 17
LEAST_TOP_PER_MIN = 12
MEANINGS_HEIGHT = TITLE_HEIGHT + 2 + MEANING_HEIGHT * (len(BREATHING) + 3)


def draw_breathing(text: Typesetter, box: QRectF, contents: ReportContents) -> None:
    _draw_rates(text, top_of(box, CHART_HEIGHT), contents)
    box = below(box, CHART_HEIGHT + SPACE)
    used = _draw_rows(text, box.adjusted(0, 0, 0, -MEANINGS_HEIGHT - SPACE), contents.breathing)
    _draw_meanings(text, below(box, used + SPACE))


def _draw_rates(text: Typesetter, box: QRectF, contents: ReportContents) -> None:
    key = tr(
        "A dot is a measured breath, and a ring one estimated from the heart. The line is the guide's pace."
    )
    box, paper, c = section(text, box, tr("Breaths a minute"), key), text.paper, colours()
    if not contents.breaths:
        draw_note(paper, box, worded(contents.read("breathing.rate_per_min").note))
        return
    (start_ms, end_ms), changes = contents.span_ms, contents.recording.pacer_changes
    paces = [
        (max(start_ms, change.t_ms), min(end_ms, following.t_ms), change.pattern.rate_per_min)
        for change, following in pairwise([*changes, PacerChange(math.inf, None)])
        if change.pattern and change.t_ms < end_ms and start_ms < following.t_ms
    ]
    rates = np.array([each.rate_per_min for each in contents.breaths], float)
    area = box.adjusted(LEFT, RIBBON_HEIGHT + 8 if contents.recording.stages else 8, 0, -BELOW)
    top = max(LEAST_TOP_PER_MIN, rates.max(), *(pace for *_, pace in paces))
    axes = Axes(area, contents.span_ms, round_range(0, top, y_parts(area)))
    axes.draw_y(paper)
    axes.draw_time(paper)
    draw_ribbons(text, axes, box.top(), contents)
    paper.setPen(pen(c.text, 1, Qt.PenStyle.SolidLine))
    for first_ms, last_ms, pace in paces:
        paper.drawLine(QLineF(axes.point(first_ms, pace), axes.point(last_ms, pace)))
    for breath, rate in zip(contents.breaths, rates.tolist(), strict=True):
        fill = c.accent if breath.origin.is_measured else c.card
        dot(paper, axes.point(breath.t_ms, rate), 2.2, fill, pen(c.accent, 0.8))


def _draw_rows(text: Typesetter, box: QRectF, rows: list[BreathingRow]) -> float:
    """Returns the height that they took."""
    place, c, step = (
        section(text, box, tr("Breathing by stage and sample")),
        colours(),
        line_height(Type.TICK),
    )
    for each, cell in zip(BREATHING, _cells(place), strict=True):
        text.line(worded(each.name), cell.adjusted(4, 0, 0, 0), Type.TICK, c.muted, RIGHT)
        text.line(worded(each.unit), below(cell, step), Type.TICK, c.muted, RIGHT)
    place = below(place, 2 * step + 4)
    for number, (name, measures) in enumerate(rows):
        estimates, origin = [each.read(measures) for each in BREATHING], origin_of(measures)
        refusals = dict.fromkeys(each.note for each in estimates if each.value is None)
        reasons = [tr("Dash: {reasons}").format(reasons=worded(joined(refusals)))] if refusals else []
        said = [f"{worded(origin.label)}." if origin else "", *reasons, worded(footnote(estimates))]
        small_print = " ".join(filter(None, said))
        height = ROW_HEIGHT + text.measure(small_print, top_of(place, 3 * step), Type.TICK).height + 8
        if height + ROW_HEIGHT > place.height():
            more = plural(
                "{n} more does not fit on the page; it can be seen in Heartide.",
                "{n} more do not fit on the page; they can be seen in Heartide.",
                len(rows) - number,
            )
            text.line(worded(more), place, Type.TICK, c.muted)
            return place.top() + ROW_HEIGHT - box.top()
        rule(text.paper, place, c.line)
        line = below(place, 4)
        text.line(worded(name), QRectF(line.left(), line.top(), NAME_WIDTH - 12, 0), Type.CAPTION)
        for each, estimate, cell in zip(BREATHING, estimates, _cells(line), strict=True):
            text.line(worded(each.number(estimate)), cell, align=RIGHT)
        text.write(small_print, top_of(below(line, ROW_HEIGHT - 2), 3 * step), Type.TICK, c.muted)
        place = below(place, height)
    return place.top() - box.top()


def _cells(row: QRectF) -> list[QRectF]:
    width = (row.width() - NAME_WIDTH) / len(BREATHING)
    return [QRectF(row.left() + NAME_WIDTH + n * width, row.top(), width, 0) for n in range(len(BREATHING))]


def _draw_meanings(text: Typesetter, box: QRectF) -> None:
    box = section(text, box, tr("What they mean"))
    for each in BREATHING:
        text.line(worded(each.name), QRectF(box.left(), box.top(), NAME_WIDTH - 4, 0), Type.TICK)
        text.line(worded(each.meaning), box.adjusted(NAME_WIDTH, 0, 0, 0), Type.TICK, colours().muted)
        box = below(box, MEANING_HEIGHT)
    limits = tr(
        "A breath that is estimated from the heart can be wrong, above all when the breathing is quick. "
        "A sensor's own delay shifts the heart's lead, so compare only sessions with the same sensors."
    )
    text.write(limits, below(box, 6), Type.TICK, colours().muted)
