"""Writes a person's progress report, and decides where each part stands on its pages."""

from functools import partial
from pathlib import Path

from ....core.cautions import Estimate, footnote
from ....core.library.library import Library
from ....core.messages import message, plural
from ....core.overview import Overview
from ....core.person import Person
from ....core.recording import Purpose
from ....core.training.change import day_of
from ....core.wall_clock import now
from ...painting.dates import date_text
from ...painting.language import Language, speaking, spoken
from ...painting.theme import Type, colours
from ...painting.wording import clock_text, dotted, moment_text, purpose_text, tr, worded
from ..blocks import SPACE, TITLE_HEIGHT, below, draw_row, section
from ..letterhead import NO_LETTERHEAD, Letterhead
from ..pages import PageFrame, ReportPages, write_pages
from ..results import draw_resonance, plain_resonance
from ..typesetter import line_height, one_line
from .changes import (
    draw_change_table,
    draw_plain_changes,
    group_name,
    groups,
    measure_name,
    plain_changes,
    plain_name,
)
from .contents import EVERY_SESSION, ProgressContents, ReportScope, gather_progress, period_text
from .home_practice import draw_home_practice
from .trends import CHART_HEIGHT, draw_trends

MOST_SESSIONS = 100  # in the list: the latest
ROW_HEIGHT, NAME_WIDTH = 20, 380
RULED_HEIGHT = 130


def write_progress_report(
    library: Library,
    person: Person,
    path: Path,
    scope: ReportScope = EVERY_SESSION,
    conclusion: str | None = None,
    *,
    plain: bool = False,
    letterhead: Letterhead = NO_LETTERHEAD,
    language: Language | None = None,
) -> tuple[str, ...]:
    """Write the full report, or the client's plain page, and return what the user should be told about it.

    A conclusion is remembered for the person's next report. Without one, the last is printed.
    Only the PDF is in `language`.
    """
    library.refuse_own_file(path)
    if conclusion is None:
        conclusion = library.conclusion(person.id)
    elif conclusion.strip() != library.conclusion(person.id):
        library.save_conclusion(person.id, conclusion)  # first, so that a failure loses no typing
    with speaking(language or spoken()):
        contents, name = gather_progress(library, person, scope, conclusion), one_line(person.name)
        title = tr("Progress report: {subject}").format(subject=name[:200])
        frame = PageFrame(title, tr("PROGRESS REPORT"), name, (_period(contents),), letterhead)
        draw = partial(_draw_plain if plain else _draw_full, contents=contents)
        remarks = write_pages(path, frame, draw, 1 if plain else 2)
    return tuple(map(worded, remarks))


def _period(contents: ProgressContents) -> str:
    return period_text(*contents.days) if contents.days else tr("No date")


def _draw_heading(pages: ReportPages, contents: ProgressContents) -> None:
    at_home = sum(each.at_home for each in contents.sessions)
    count = str(len(contents.sessions))
    if at_home:
        count = tr("{visits} here, {home} at home").format(
            visits=len(contents.sessions) - at_home, home=at_home
        )
    covered = tr("Period"), _period(contents)
    if contents.is_pair:
        covered = tr("Two sessions compared"), "\n".join(moment_text(s.moment) for s in contents.compared)
    facts = [covered, (tr("Sessions in this time"), count), (tr("Written"), date_text(now()))]
    pages.draw_heading(facts, contents.person.birth_year)


def _draw_plain(pages: ReportPages, contents: ProgressContents) -> None:
    """Draw the report in plain words. The charts are left out where a long conclusion needs the room."""
    _draw_heading(pages, contents)
    draw_plain_changes(pages, contents)
    if contents.assessment:
        pages.box = section(pages.text, pages.box, tr("Your breathing pace"))
        pages.say(plain_resonance(contents.assessment[1]), Type.BODY, space=SPACE - 6)
    draw_home_practice(pages, contents, plain=True)
    needed = max(RULED_HEIGHT, TITLE_HEIGHT + 4 + pages.text.measure(contents.conclusion, pages.box).height)
    if pages.box.height() > needed + CHART_HEIGHT + TITLE_HEIGHT + 50:
        charted = [each for each in plain_changes(contents.trends) if len(each.values) > 1][-3:]
        draw_trends(pages, tr("Over time"), charted, plain_name)
    pages.draw_notes(tr("Your clinician's conclusion"), contents.conclusion, _cut_short())


def _draw_full(pages: ReportPages, contents: ProgressContents) -> None:
    _draw_heading(pages, contents)
    _draw_conclusion(pages, contents.conclusion)
    pages.need(RULED_HEIGHT)
    draw_change_table(pages, contents)
    if contents.assessment:
        session, found = contents.assessment
        when = tr("From the latest assessment: {when}.").format(when=_when(session))
        draw_resonance(pages, found, when)
    draw_home_practice(pages, contents)
    for group in groups(contents.trends):
        draw_trends(pages, tr("Trends: {group}").format(group=group_name(group[0])), group, measure_name)
    _draw_sessions(pages, contents)


def _draw_conclusion(pages: ReportPages, conclusion: str) -> None:
    whole, height = pages.box, RULED_HEIGHT
    if conclusion:
        height = min(whole.height(), TITLE_HEIGHT + 4 + pages.text.measure(conclusion, whole).height)
    pages.box = whole.adjusted(0, 0, 0, height - whole.height())
    pages.draw_notes(tr("Clinician's conclusion"), conclusion, _cut_short())
    pages.box = below(whole, height + SPACE - 6)


def _cut_short() -> str:
    return message("The conclusion is cut short in this report; Heartide keeps it in full.")


def _when(session: Overview) -> str:
    return moment_text(session.moment) if day_of(session) else tr("No date")


def _draw_sessions(pages: ReportPages, contents: ProgressContents) -> None:
    text, muted, shown = pages.text, colours().muted, contents.compared[-MOST_SESSIONS:]
    heads = tr("Length"), tr("Index, %"), tr("Rate, bpm"), tr("RMSSD, ms")
    pages.need(TITLE_HEIGHT + 5 * ROW_HEIGHT)
    about = tr(
        "Index and length are of the training; rate and RMSSD of the rest before it, or of all of an “Other”."
    )
    pages.box = section(text, pages.box, tr("Sessions"), about)
    for place, each in enumerate(shown):
        estimates = _listed(each)
        unmeasured = all(estimate.value is None for estimate in estimates)
        cautions = worded(estimates[0].note if unmeasured else footnote(estimates))
        if pages.need(ROW_HEIGHT + line_height(Type.TICK) * bool(cautions)) or not place:
            draw_row(text, pages.take(ROW_HEIGHT, 0), "", heads, NAME_WIDTH, Type.TICK, muted)
        name = dotted(_when(each), purpose_text(each.purpose), tr("at home") if each.at_home else None)
        cells = [clock_text(round(each.headline_s)), *(estimate.text() for estimate in estimates)]
        draw_row(text, pages.take(ROW_HEIGHT, 0), name, cells, NAME_WIDTH, ruled=True)
        pages.say(cautions, Type.TICK, muted, 2)
    earlier, unreal, undated = len(contents.compared) - len(shown), contents.unreal, contents.undated
    left_out = (
        plural("{n} earlier session is not listed.", "{n} earlier sessions are not listed.", earlier),
        plural(
            "{n} simulated or replayed session is left out.",
            "{n} simulated or replayed sessions are left out.",
            unreal,
        ),
        plural(
            "{n} session has no date, and is not compared.",
            "{n} sessions have no date, and are not compared.",
            undated,
        ),
    )
    pages.box = below(pages.box, 6)
    pages.say(" ".join(worded(each) for each in left_out if each.parameters["n"]), Type.TICK)


def _listed(session: Overview) -> list[Estimate]:
    """Return a session's index, rate and RMSSD. With stages, the last two are of its rest alone."""
    estimates = session.estimates
    whole = session.purpose is Purpose.OTHER and not session.practice_s
    keys = ("mean_rate_bpm", "rmssd_ms") if whole else ("resting_rate_bpm", "resting_rmssd_ms")
    index = Estimate(None) if session.purpose is Purpose.ASSESSMENT else session.headline_index
    return [index, *(estimates[key] for key in keys)]
