"""The report's rows of text and figures: the stages, the measures, and how far they can be trusted."""

import math
from itertools import accumulate, groupby

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from ...core.analysis.artifacts import Reason, reason_counts
from ...core.analysis.breathing import origin_of
from ...core.analysis.catalogue import BY_KEY, MEASURES, Measure
from ...core.analysis.detrend import detrended
from ...core.analysis.options import DEFAULT_OPTIONS, AnalysisOptions
from ...core.analysis.time_domain import time_domain
from ...core.cautions import MARK, Estimate, footnote
from ...core.messages import joined, plural
from ..painting.theme import Type, colours
from ..painting.wording import clock_text, number_text, tr, worded
from .blocks import TITLE_HEIGHT, below, rule, section
from .contents import Part, ReportContents, length_text
from .typesetter import RIGHT, Typesetter, isolated, line_height, one_line

STAGE_HEIGHT = 20
FEWEST_ROWS = 3
STAGE_NAME_WIDTH, FIGURE_WIDTH = 230, 84

SHOWN_ELSEWHERE = "Signal", "Components"
BREATHING_IN_BRIEF = "breathing.rate_per_min", "breathing.swing_bpm"
ROW_HEIGHT = 16
GROUP_WIDTH, NAME_WIDTH, VALUE_WIDTH, UNIT_WIDTH = 122, 116, 66, 56


def stages_height(contents: ReportContents, room: float) -> float:
    fitting = max(FEWEST_ROWS, (room - TITLE_HEIGHT) // STAGE_HEIGHT - 1)
    return TITLE_HEIGHT + STAGE_HEIGHT * (1 + min(fitting, sum(_lines(contents))))


def draw_stages(text: Typesetter, box: QRectF, contents: ReportContents) -> None:
    title = tr("Central Index by stage") if contents.by_stage else tr("Central Index over time")
    explanation = tr(
        "Higher with long, smooth waves. At rest, 50 % is the middle for healthy adults of any age."
    )
    box, muted, parts = section(text, box, title, explanation), colours().muted, contents.parts
    text.line(tr("Stage") if contents.by_stage else tr("Time"), box, Type.TICK, muted)
    text.line("0", _track(box), Type.TICK, muted)
    text.line("100 %", _track(box), Type.TICK, muted, RIGHT)
    for heading, cell in zip(
        (tr("Index, %"), tr("Length"), tr("Rate, bpm"), tr("RMSSD, ms")), _cells(box), strict=True
    ):
        text.line(heading, cell, Type.TICK, muted, RIGHT)
    rows = round(box.height() / STAGE_HEIGHT) - 1
    lines, place = _lines(contents), 1
    room = rows if sum(lines) <= rows else rows - 1
    shown = sum(used <= room for used in accumulate(lines))
    for part, count in zip(parts[:shown], lines, strict=False):
        _draw_stage(text, below(box, place * STAGE_HEIGHT), part, contents.options)
        place += count
    if shown < len(parts):
        more = plural(
            "{n} more does not fit on the page; it can be seen in Heartide.",
            "{n} more do not fit on the page; they can be seen in Heartide.",
            len(parts) - shown,
        )
        text.line(worded(more), below(box, place * STAGE_HEIGHT), Type.TICK, muted)


def _estimates(part: Part, options: AnalysisOptions) -> tuple[Estimate, Estimate, Estimate]:
    """The Central Index, heart rate and RMSSD."""
    series = part[1]
    basis, time = (
        series.basis,
        time_domain(detrended(series, options.detrend_lambda) if options.detrend else series),
    )
    return (
        basis.index(series.central_index),
        basis.level(time.mean_rate_bpm),
        basis.variability(time.rmssd_ms),
    )


def _lines(contents: ReportContents) -> list[int]:
    """Of each part. A caution has a line of its own, under its figures."""
    found = (_estimates(part, DEFAULT_OPTIONS) for part in contents.parts)
    return [2 if footnote(each) else 1 for each in found]


def _draw_stage(text: Typesetter, row: QRectF, part: Part, options: AnalysisOptions) -> None:
    (stage, series), c, track = part, colours(), _track(row)
    index, rate, rmssd = estimates = _estimates(part, options)
    text.line(worded(stage.name), QRectF(row.left(), row.top(), STAGE_NAME_WIDTH - 12, 0))
    if index.value is None:
        text.line(
            worded(index.note) if len(series.beats) else tr("No beats"), below(track, 1), Type.TICK, c.muted
        )
    else:
        for share, colour in (100, c.window), (index.value, c.accent):
            bar = QRectF(track.left(), row.top() + 4, track.width() * share / 100, 10)
            text.paper.fillRect(bar, QColor(colour))
    if cautions := worded(footnote(estimates)):
        text.line(cautions, below(row, STAGE_HEIGHT - 2), Type.TICK, c.muted, RIGHT)
    figures = index.text(), clock_text(round(series.duration_ms / 1000)), rate.text(), rmssd.text()
    for place, (figure, cell) in enumerate(zip(figures, _cells(row), strict=True)):
        text.line(figure, cell, Type.SMALL if place else Type.CAPTION, align=RIGHT)


def _track(row: QRectF) -> QRectF:
    return row.adjusted(STAGE_NAME_WIDTH, 0, -4 * FIGURE_WIDTH, 0)


def _cells(row: QRectF) -> list[QRectF]:
    return [QRectF(row.right() - n * FIGURE_WIDTH, row.top(), FIGURE_WIDTH, 0) for n in (4, 3, 2, 1)]


def draw_table(text: Typesetter, box: QRectF, contents: ReportContents) -> QRectF:
    """Returns what is left of the box."""
    box, c = section(text, box, tr("Measures"), method_text(contents)), colours()
    cautions: dict[str, int] = {}
    shown = [each for each in MEASURES if each.group not in SHOWN_ELSEWHERE]
    shown += [] if contents.has_breathing_page else [BY_KEY[key] for key in BREATHING_IN_BRIEF]
    for place, (group, measures) in enumerate(groupby(shown, lambda each: each.group)):
        if place:
            rule(text.paper, below(box, 3), c.line)
            box = below(box, 7)
        margin = QRectF(box.left(), box.top() + 1, GROUP_WIDTH - 4, 2 * line_height(Type.TICK))
        text.write(worded(group), margin, Type.TICK, c.muted)
        for each in measures:
            _draw_row(text, box.adjusted(GROUP_WIDTH, 0, 0, 0), each, contents, cautions)
            box = below(box, ROW_HEIGHT)
    if cautions:
        listed = f"{MARK} " + " ".join(f"[{number}]\u00a0{caution}" for caution, number in cautions.items())
        room = below(box, 8)
        box = below(box, 8 + text.write(listed, room, Type.TICK).height)
    if changes := worded(contents.options.changes_text()):
        box = below(box, 4 + text.write(changes, below(box, 4), Type.TICK).height)
    return box


def _draw_row(
    text: Typesetter, row: QRectF, each: Measure, contents: ReportContents, cautions: dict[str, int]
) -> None:
    value, note = estimate = each.read(contents.measures)
    style, muted = Type.CAPTION if each.headline else Type.SMALL, colours().muted
    text.line(worded(each.name), QRectF(row.left(), row.top(), NAME_WIDTH + 8, 0), style)
    number = worded(each.number(estimate))
    text.line(
        number, QRectF(row.left() + NAME_WIDTH - 20, row.top(), VALUE_WIDTH + 20, 0), style, align=RIGHT
    )
    rest = row.adjusted(NAME_WIDTH + VALUE_WIDTH + 5, 1, 0, 0)
    if value is None:
        words = tr("Not measured. {reason}").format(reason=worded(note))
    else:
        text.line(worded(each.unit), rest, Type.TICK, muted)
        origin = origin_of(contents.measures) if each.key == "breathing.rate_per_min" else None
        words = worded(origin.label if origin else each.meaning_in(contents.measures)) + (
            f" [{cautions.setdefault(worded(note), len(cautions) + 1)}]" if note else ""
        )
    text.line(words, rest.adjusted(UNIT_WIDTH, 0, 0, 0), Type.TICK, muted)


def method_text(contents: ReportContents) -> str:
    options = contents.options
    spectrum = {"welch": tr("Welch's method"), "ar": tr("autoregression"), "lomb": tr("Lomb–Scargle")}
    trend = tr("slow trend removed") if options.detrend else tr("slow trend kept")
    words = tr(
        "Compare only recordings of like length, posture and breathing. Spectrum by {method}; {trend}."
    )
    return words.format(method=spectrum[options.spectrum], trend=trend)


def quality_text(contents: ReportContents) -> str:
    measures, recording = contents.measures, contents.recording
    said = [_artifacts(contents), *_artifact_kinds(contents), _gaps(contents), *_edits(contents)]
    if rulings := contents.series.beats.rulings:
        kept = sum(rulings.values())
        ruled = tr("A person overruled the automatic check: {kept} kept, {left_out} left out.")
        said.append(ruled.format(kept=kept, left_out=len(rulings) - kept))
    withdrawn = {
        "irregular": tr("The rhythm was too uneven to score for {share} % of the time."),
        "flat": tr("The rhythm was too even to score for {share} % of the time."),
    }
    said += [
        words.format(share=_share(share))
        for key, words in withdrawn.items()
        if (share := measures["withdrawn_pct"][key])
    ]
    if recording.interrupted:
        said.append(tr("The recording was interrupted; the beats until then are here."))
    return " ".join([*said, *(one_line(worded(each)) for each in recording.remarks)])


def _artifacts(contents: ReportContents) -> str:
    measures = contents.measures
    count = tr("Intervals between beats: {count}.").format(count=measures["intervals"])
    if contents.raw:
        count += " " + tr("They were not checked for artifacts.")
    if measures["artifacts"]:
        left_out = tr("Left out as artifacts: {count} ({share} %).")
        share = _share(measures["artifacts_pct"] or 0)
        return count + " " + left_out.format(count=measures["artifacts"], share=share)
    return count if contents.raw else count + " " + tr("No artifacts.")


def _artifact_kinds(contents: ReportContents) -> list[str]:
    """Count the heart's own timing apart from the faults of the recording."""
    counts = reason_counts(contents.series)
    kinds = (
        plural("{n} early beat", "{n} early beats", counts[Reason.EARLY]),
        plural("{n} pause", "{n} pauses", counts[Reason.PAUSE]),
        plural("{n} technical fault", "{n} technical faults", counts["technical"]),
    )
    found = joined((kind for kind in kinds if kind.parameters["n"]), ", ")
    return [tr("Among them: {kinds}.").format(kinds=worded(found))] if found else []


def _edits(contents: ReportContents) -> list[str]:
    """Say what was changed by hand, within the range that is reported."""
    edits, said = contents.recording.edits, []
    low_ms, high_ms = contents.span_ms if contents.is_excerpt else (-math.inf, math.inf)
    if edits.found:
        said.append(
            tr("The beats were found anew from {lead}.").format(lead=isolated(worded(edits.found.lead)))
        )
    added, moved, deleted = (
        sum(low_ms < t_ms <= high_ms for t_ms in times_ms)
        for times_ms in (edits.added, edits.moved.values(), edits.deleted)
    )
    if added or moved or deleted:
        words = tr("Beats edited by hand: {added} added, {moved} moved, {deleted} deleted.")
        said.append(words.format(added=added, moved=moved, deleted=deleted))
    if noise_ms := sum(max(0.0, min(end, high_ms) - max(start, low_ms)) for start, end in edits.noise):
        said.append(tr("Marked by hand as noise: {length}.").format(length=length_text(noise_ms / 1000)))
    return said


def _gaps(contents: ReportContents) -> str:
    series = contents.series
    if not series.gaps:
        return tr("No gaps.")
    length = length_text(series.gaps_ms / 1000)
    share = _share(contents.measures["gaps_pct"] or 0)
    words = tr("Gaps: {count}, lasting {length} in all ({share} % of the time).")
    return words.format(count=len(series.gaps), length=length, share=share)


def _share(percent: float) -> str:
    return tr("under 0.1") if percent < 0.05 else number_text(percent, 1)
