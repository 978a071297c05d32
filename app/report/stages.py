"""The report's pages on each stage by itself: its measures, pace and breath, spectrum and Poincaré plot."""

import math
from collections.abc import Sequence
from itertools import groupby

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt

from ...core.analysis.breathing import origin_of
from ...core.analysis.catalogue import BY_KEY, MEASURES
from ...core.cautions import MARK, TOO_FEW, footnote
from ...core.messages import plural
from ...core.recording import Floats
from ..painting.axes import BELOW, LEFT, Axes, Range, draw_footnote, draw_note, round_ticks, tick_text
from ..painting.canvas import pen, polyline
from ..painting.runs import draw_runs
from ..painting.spectrum import draw_spectrum, missing_reason
from ..painting.theme import Type, colours, tint
from ..painting.wording import clock_text, dotted, filled, tr, worded
from .blocks import TITLE_HEIGHT, below, fitted_range, rule, section, top_of
from .contents import ReportContents, length_text
from .pages import ReportPages
from .tables import ROW_HEIGHT, SHOWN_ELSEWHERE, method_text
from .typesetter import RIGHT, Typesetter, line_height, one_line

MOST_COLUMNS, MOST_BESIDE_MEANINGS = 6, 3
NAME_WIDTH, UNIT_WIDTH, COLUMN_WIDTH = 130, 46, 113
TABLE_HEIGHT, PANEL_HEIGHT = 860, 250
POINCARE_WIDTH, RUNS_WIDTH, CHART_GAP = 220, 230, 24
MOST_POINTS = 800  # more print as a blot
SMALLEST_RANGE_MS = 100


def pace_text(contents: ReportContents) -> str:
    """Return the guide's pace within the reported time; empty if there was no guide."""
    if not (paces := contents.paces):
        return ""
    if min(paces) == max(paces):
        return filled(tr("{pace:.1f} a minute"), pace=paces[0])
    return filled(tr("{low:.1f} to {high:.1f} a minute"), low=min(paces), high=max(paces))


def draw_stage_tables(pages: ReportPages, contents: ReportContents) -> None:
    stages = contents.stages
    width = math.ceil(len(stages) / math.ceil(len(stages) / MOST_COLUMNS))
    for first in range(0, len(stages), width):
        pages.need(TABLE_HEIGHT)
        _draw_table(pages, stages[first : first + width])
    pages.say(worded(contents.options.changes_text()), Type.TICK)
    if more := len(contents.parts) - len(stages):
        left_out = plural(
            "{n} stage is left out here, being short or one too many; it can be seen in Heartide.",
            "{n} stages are left out here, being short or too many; they can be seen in Heartide.",
            more,
        )
        pages.say(worded(left_out), Type.TICK)
    pages.box = below(pages.box, 12)


def _draw_table(pages: ReportPages, stages: Sequence[ReportContents]) -> None:
    """Draw the measures by stage. A number in brackets refers to a caution, or to why a value is missing."""
    text, c, step = pages.text, colours(), line_height(Type.TICK)
    box = section(text, pages.box, tr("Measures by stage"), method_text(stages[0]))
    left = box.left() + NAME_WIDTH + UNIT_WIDTH
    width = COLUMN_WIDTH if len(stages) <= MOST_BESIDE_MEANINGS else (box.right() - left) / len(stages)
    lefts, notes = [left + place * width for place in range(len(stages))], dict[str, int]()
    for stage, x in zip(stages, lefts, strict=True):
        head = QRectF(x, box.top(), width - 24, 2 * line_height(Type.CAPTION))
        text.write(one_line(worded(stage.name)), head, Type.CAPTION, align=RIGHT)
        length = clock_text(round(stage.series.duration_ms / 1000))
        text.line(length, below(head, head.height()), Type.TICK, c.muted, RIGHT)
    box = below(box, 2 * line_height(Type.CAPTION) + step)
    shown = (each for each in MEASURES if each.group not in SHOWN_ELSEWHERE)
    for _, measures in groupby(shown, lambda each: each.group):
        rule(text.paper, below(box, 3), c.line)
        box = below(box, 7)
        for each in measures:
            style = Type.CAPTION if each.headline else Type.SMALL
            text.line(worded(each.name), QRectF(box.left(), box.top(), NAME_WIDTH - 4, 0), style)
            text.line(worded(each.unit), box.adjusted(NAME_WIDTH, 1, 0, 0), Type.TICK, c.muted)
            for stage, x in zip(stages, lefts, strict=True):
                estimate = each.read(stage.measures)
                text.line(
                    worded(each.number(estimate)), QRectF(x, box.top(), width - 24, 0), style, align=RIGHT
                )
                if estimate.note:
                    number = notes.setdefault(worded(estimate.note), len(notes) + 1)
                    text.line(f"[{number}]", QRectF(x + width - 22, box.top() + 1, 30, 0), Type.TICK, c.muted)
            if len(stages) <= MOST_BESIDE_MEANINGS:
                room = box.adjusted(lefts[-1] + width + 8 - box.left(), 1, 0, 0)
                text.line(worded(each.meaning_in(stages[0].measures)), room, Type.TICK, c.muted)
            box = below(box, ROW_HEIGHT)
    pages.box = below(box, 8)
    if notes:
        key = tr("{mark} marks a caution, and a dash a measure that is missing.").format(mark=MARK)
        listed = " ".join(f"[{number}]\u00a0{note}" for note, number in notes.items())
        pages.say(f"{key} {listed}", Type.TICK)


def draw_stage_panels(pages: ReportPages, contents: ReportContents) -> None:
    ends = poincare_range(contents.stages)
    pages.need(2 * (PANEL_HEIGHT + 14))  # the first two are read against each other
    for stage in contents.stages:
        box, text, muted = pages.take(PANEL_HEIGHT, 14), pages.text, colours().muted
        rule(text.paper, box)
        width = text.line(worded(stage.name), box.adjusted(0, 6, -box.width() * 0.7, 0), Type.STRONG).width
        text.line(_conditions(stage), box.adjusted(width + 12, 9, 0, 0), Type.TICK, muted)
        box = below(box, TITLE_HEIGHT + 2)
        box = draw_footnote(text.paper, box, worded(footnote([stage.read("breathing.rate_per_min")])))
        draw_charts(text, box, stage, ends)
    scales = tr(
        "For each stage: its spectrum, on a scale of its own; its Poincaré plot, on a scale that all share; "
        "and its runs, which are the beats for which the rhythm kept its direction."
    )
    pages.say(scales, Type.TICK, colours().muted, 14)


def _conditions(stage: ReportContents) -> str:
    pace, rate, origin = pace_text(stage), stage.read("breathing.rate_per_min"), origin_of(stage.measures)
    breath = tr("{rate} breaths a minute").format(rate=worded(rate.text(1)))
    return dotted(
        length_text(stage.series.duration_ms / 1000),
        tr("Guide: {pace}").format(pace=pace) if pace else tr("No guide"),
        tr("Breath not read") if rate.value is None else breath,
        worded(origin.label) if origin and rate.value is not None else None,
    )


def chart_cells(box: QRectF) -> tuple[QRectF, QRectF, QRectF]:
    """Return the places of the spectrum, the Poincaré plot and the runs."""
    runs = box.adjusted(box.width() - RUNS_WIDTH, 0, 0, 0)
    poincare = QRectF(runs.left() - CHART_GAP - POINCARE_WIDTH, box.top(), POINCARE_WIDTH, box.height())
    return box.adjusted(0, 0, poincare.left() - CHART_GAP - box.right(), 0), poincare, runs


def draw_charts(text: Typesetter, box: QRectF, contents: ReportContents, ends_ms: Range) -> None:
    (waves, poincare, runs), measures = chart_cells(box), contents.measures
    why = tr("No spectrum. {reason}").format(reason=worded(missing_reason(measures)))
    draw_spectrum(text.paper, waves, contents.spectrum, why)
    _draw_poincare(text, poincare, contents, ends_ms)
    note = worded(measures["notes"].get("run_shares_pct", ""))
    draw_runs(text.paper, runs, measures["run_shares_pct"], note)


def _pairs_ms(contents: ReportContents) -> tuple[Floats, Floats]:
    """Each normal interval, and the normal one that directly follows it."""
    series = contents.series
    rows = np.flatnonzero(series.adjacent[: max(0, len(series.beats) - 1)])
    rows = rows[:: math.ceil(len(rows) / MOST_POINTS) or 1]
    return series.beats.rr_ms[rows], series.beats.rr_ms[rows + 1]


def poincare_range(shown: Sequence[ReportContents]) -> Range:
    values_ms = np.concatenate([side for each in shown for side in _pairs_ms(each)])
    return fitted_range(values_ms, SMALLEST_RANGE_MS, 8) if len(values_ms) else (0, 1)


def _draw_poincare(text: Typesetter, box: QRectF, contents: ReportContents, ends_ms: Range) -> None:
    paper, c, (these_ms, next_ms) = text.paper, colours(), _pairs_ms(contents)
    text.line(tr("Poincaré: interval against the last, ms"), box.adjusted(0, 0, 20, 0), Type.TICK, c.muted)
    if not len(these_ms):
        draw_note(paper, box, worded(TOO_FEW))
        return
    keys = "nonlinear.sd1_ms", "nonlinear.sd2_ms"
    widths = (f"{worded(BY_KEY[key].name)} {contents.read(key).text()}" for key in keys)
    text.line(dotted(*widths), top_of(box.adjusted(LEFT, 16, 0, 0), 0), Type.TICK)
    box = below(draw_footnote(paper, box, worded(footnote(map(contents.read, keys)))), 38)
    side = max(1.0, min(box.width() - LEFT, box.height() - BELOW))
    axes = Axes(QRectF(box.left() + LEFT, box.top(), side, side), ends_ms, ends_ms)
    ticks = round_ticks(*ends_ms, max(2, side / 36))
    axes.draw_y(paper, values=ticks)
    axes.draw_labels(paper, {value: tick_text(value) for value in ticks})
    paper.setPen(pen(c.faint, 0.6, Qt.PenStyle.DashLine))
    paper.drawLine(axes.area.bottomLeft(), QPointF(axes.area.topRight()))
    stroke = pen(tint(c.accent, 0.6), 2.4)
    stroke.setCapStyle(Qt.PenCapStyle.RoundCap)
    paper.setPen(stroke)
    paper.drawPoints(polyline(axes.x(these_ms), axes.y(next_ms)))
