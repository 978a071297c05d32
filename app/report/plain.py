"""The session report's one page for the client, in everyday words."""

from dataclasses import replace

from ...core.analysis.breathing import origin_of
from ...core.cautions import footnote
from ...core.messages import message, plural
from ..painting.theme import Type, colours
from ..painting.wording import clock_text, tr, worded
from .blocks import SPACE, TITLE_HEIGHT, below, draw_row, section, top_of
from .contents import ReportContents
from .heading import session_facts
from .pages import ReportPages
from .results import plain_results
from .trace import draw_trace
from .typesetter import isolated, line_height

PLACES = {"time.mean_rate_bpm": 0, "breathing.rate_per_min": 1, "breathing.swing_bpm": 0, "central_index": 0}
MOST_ROWS = 7
ROW_HEIGHT, NAME_WIDTH = 24, 200
LOWEST_TRACE, TALLEST_TRACE, LEAST_NOTES = 170, 330, 90


def draw_plain_session(pages: ReportPages, contents: ReportContents) -> None:
    text, person = pages.text, contents.recording.person
    when, length, _, programme = session_facts(contents)
    pages.draw_heading([when, length, programme], person and person.birth_year)
    pages.box = section(text, pages.box, tr("In short"))
    for sentences in _summary(contents):
        pages.say(" ".join(sentences), Type.BODY)
    pages.box = below(pages.box, SPACE - 6)
    _draw_parts(pages, contents)
    height = max(LOWEST_TRACE, min(TALLEST_TRACE, pages.box.height() - LEAST_NOTES - 2 * SPACE))
    draw_trace(text, pages.take(height), replace(contents, onsets_ms=[], markers=[]), plain=True)
    if pages.box.height() >= TITLE_HEIGHT + 2 * line_height(Type.SMALL):
        pages.draw_notes(tr("Notes"), contents.recording.notes)
    elif contents.recording.notes.strip():
        pages.remarks.append(message("The notes did not fit on the page; the full report has them."))


def _summary(contents: ReportContents) -> list[list[str]]:
    """Return the sentences, by paragraph. Only a number without a caution makes a sentence."""
    said, lead = [], contents.lead
    rate, swing = lead.read("time.mean_rate_bpm"), lead.read("breathing.swing_bpm")
    if any(each.series.basis.variability_caution for each in contents.stages or [contents]):
        said.append(
            tr(
                "Some of this recording was too short, uneven or broken to measure well, so take the numbers "
                "with a star as rough. A loose sensor, movement or the heart's own timing can cause that."
            )
        )
    if rate.value is not None and not rate.caution:
        words = (
            tr("In the part “{stage}”, your heart beat about {rate} times a minute.")
            if contents.stages
            else tr("Your heart beat about {rate} times a minute.")
        )
        said.append(words.format(stage=isolated(worded(lead.name), 30), rate=rate.text()))
        if swing.value is not None and not swing.caution:
            words = tr("With each breath it sped up and slowed down by about {swing} beats a minute.")
            said.append(words.format(swing=swing.text()))
    paragraphs = [each for each in (plain_results(contents), said, _among_the_healthy(contents)) if each]
    return paragraphs or [[tr("Too little was recorded to say anything about it.")]]


def _among_the_healthy(contents: ReportContents) -> list[str]:
    said = []
    for key, words in (
        ("mean_rate_bpm", tr("Your heart rate at rest: {verdict}.")),
        ("rmssd_ms", tr("How much it varies from beat to beat: {verdict}.")),
    ):
        if verdict := contents.norms.standings[key].verdict:
            said.append(words.format(verdict=worded(verdict)))
    limit = tr("They were measured lying down, and healthy people differ widely, so this is a rough guide.")
    return [*said, worded(contents.norms.peers), limit] if said else []


def _draw_parts(pages: ReportPages, contents: ReportContents) -> None:
    text, muted, parts = pages.text, colours().muted, contents.stages or (contents,)
    pages.box = section(text, pages.box, tr("Your numbers"))
    heads = (
        tr("Length"),
        tr("Heartbeats\na minute"),
        tr("Breaths\na minute"),
        tr("Rise and fall\nwith each breath"),
        tr("Smoothness,\nout of 100"),
    )
    draw_row(text, pages.take(2 * line_height(Type.TICK), 4), "", heads, NAME_WIDTH, Type.TICK, muted)
    shown = parts[:MOST_ROWS]
    for part in shown:
        figures = (worded(part.read(key).text(places)) for key, places in PLACES.items())
        cells = [clock_text(round(part.series.duration_ms / 1000)), *figures]
        name = worded(part.name) or tr("This session")
        draw_row(text, pages.take(ROW_HEIGHT, 0), name, cells, NAME_WIDTH, Type.BODY, ruled=True)
    more = len(contents.parts) - len(shown) if contents.stages else 0
    estimates = [part.read(key) for part in shown for key in PLACES]
    origins = [origin_of(part.measures) for part in shown]
    small_print = (
        worded(plural("{n} more part is not listed.", "{n} more parts are not listed.", more))
        if more
        else "",
        tr(
            "The rise and fall is in beats a minute. Smoothness is higher when your heart rate moves in "
            "long, even waves; about 50 is usual at rest, and slow breathing raises it."
        ),
        tr("Your breathing was worked out from your heartbeat, and may be off.")
        if any(each and not each.is_measured for each in origins)
        else "",
        tr("A dash could not be measured.") if any(each.value is None for each in estimates) else "",
    )
    pages.box = below(pages.box, 6)
    pages.say(" ".join(filter(None, small_print)), Type.SMALL, muted, 2)
    room = top_of(pages.box, 4 * line_height(Type.SMALL))
    pages.box = below(pages.box, text.write(worded(footnote(estimates)), room).height + SPACE - 4)
