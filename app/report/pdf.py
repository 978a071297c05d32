"""Writes the report of a recording, and decides where each part stands on its pages."""

from functools import partial
from pathlib import Path

from ...core.analysis.options import DEFAULT_OPTIONS, AnalysisOptions
from ...core.messages import message
from ...core.recording import Recording
from ..painting.language import Language, speaking, spoken
from ..painting.theme import Type
from ..painting.wording import tr, worded
from .blocks import SPACE, TITLE_HEIGHT, below, section, top_of
from .breathing import draw_breathing
from .contents import ReportContents, gather
from .heading import draw_key_figures, session_facts, session_frame
from .healthy_ranges import draw_healthy_ranges
from .letterhead import NO_LETTERHEAD, Letterhead
from .pages import ReportPages, write_pages
from .plain import draw_plain_session
from .portraits import draw_portraits
from .results import draw_resonance, draw_responses
from .stages import chart_cells, draw_charts, draw_stage_panels, draw_stage_tables, poincare_range
from .tables import draw_stages, draw_table, quality_text, stages_height
from .trace import draw_trace, least_trace_height
from .typesetter import line_height

QUALITY_LINES = 5
CHARTS_SHARE = 0.48  # of the room that they share with the trace
TALLEST_TRACE, TALLEST_CHARTS, LOWEST_CHARTS = 440, 300, 180
PORTRAITS_HEIGHTS = 236, 306  # the smaller where the notes need the room
LEAST_NOTES = TITLE_HEIGHT + SPACE + 40


def _draw_full(pages: ReportPages, contents: ReportContents) -> None:
    _draw_overview(pages, contents)
    pages.turn()
    if contents.stages:
        if contents.assessment:
            draw_resonance(pages, contents.assessment)
        draw_stage_tables(pages, contents)
        draw_responses(pages, contents)
        draw_stage_panels(pages, contents)
    else:
        pages.box = below(draw_table(pages.text, pages.box, contents), SPACE)
    _draw_portraits_and_notes(pages, contents)
    if contents.assessment and not contents.stages:
        draw_resonance(pages, contents.assessment)
    if contents.has_breathing_page:
        pages.turn()
        draw_breathing(pages.text, pages.box, contents)


def _draw_overview(pages: ReportPages, contents: ReportContents) -> None:
    text, person = pages.text, contents.recording.person
    pages.draw_heading(session_facts(contents), person and person.birth_year)
    box = draw_key_figures(text, pages.box, contents.lead)
    box = section(text, draw_healthy_ranges(text, box, contents), tr("Signal quality"))
    quality = text.write(quality_text(contents), top_of(box, QUALITY_LINES * line_height(Type.SMALL)))
    if quality.cut:
        pages.remarks.append(
            message("The remarks on the signal were too long for the report, and are cut short.")
        )
    box = below(box, quality.height + SPACE)
    least_trace, least_charts = (
        least_trace_height(text, box, contents),
        0 if contents.stages else LOWEST_CHARTS,
    )
    stages = stages_height(contents, box.height() - least_trace - least_charts - 2 * SPACE)
    free = box.height() - stages - 2 * SPACE
    charts = least_charts and min(TALLEST_CHARTS, max(least_charts, free * CHARTS_SHARE), free - least_trace)
    trace = min(TALLEST_TRACE, free - charts)
    draw_trace(text, top_of(box, trace), contents)
    draw_stages(text, top_of(below(box, trace + SPACE), stages), contents)
    if not contents.stages:
        box = top_of(below(box, trace + stages + 2 * SPACE), charts)
        waves, poincare, runs = chart_cells(box)
        section(text, waves, tr("Spectrum"), tr("0.1 Hz is six waves a minute."))
        section(text, poincare, tr("Poincaré plot"))
        section(text, runs, tr("Runs"), tr("Beats in one direction."))
        draw_charts(text, below(box, TITLE_HEIGHT + 2), contents, poincare_range([contents]))


def _draw_portraits_and_notes(pages: ReportPages, contents: ReportContents) -> None:
    (smallest, largest), notes = PORTRAITS_HEIGHTS, contents.recording.notes.strip()
    if contents.stages:
        pages.need(smallest + LEAST_NOTES)
    needed = TITLE_HEIGHT + SPACE + 2 + pages.text.measure(notes, pages.box).height
    height = max(smallest, min(largest, pages.box.height() - needed))
    draw_portraits(pages.text, pages.take(height), contents.lead)
    pages.draw_notes(tr("Notes"), notes)


def write_report(
    recording: Recording,
    path: Path,
    options: AnalysisOptions = DEFAULT_OPTIONS,
    raw: bool = False,
    span_ms: tuple[float, float] | None = None,
    *,
    age: int | None = None,
    sex: str | None = None,
    plain: bool = False,
    letterhead: Letterhead = NO_LETTERHEAD,
    language: Language | None = None,
) -> tuple[str, ...]:
    """Write the full report, or the client's plain page, and return what the user should be told about it.

    It works on any thread, with or without a Qt application. Only the PDF is in `language`.
    """
    with speaking(language or spoken()):
        contents = gather(recording, options, raw, span_ms, age, sex)
        draw = partial(draw_plain_session if plain else _draw_full, contents=contents)
        expected = 1 if plain else 2 + bool(contents.stages) + contents.has_breathing_page
        remarks = write_pages(path, session_frame(recording, letterhead), draw, expected)
    return tuple(map(worded, remarks))
