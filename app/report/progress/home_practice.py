"""The progress report's account of practice at home, against the plan if there was one."""

from datetime import timedelta

from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QColor

from ....core.messages import plural
from ....core.training.care_plan import PlanPractice
from ....core.training.progress import whole_minutes
from ...painting.axes import Axes, plot_area, round_range, y_parts
from ...painting.canvas import pen
from ...painting.dates import date_text
from ...painting.theme import Type, colours, tint
from ...painting.wording import filled, tr, worded
from ..blocks import SPACE, TITLE_HEIGHT, section
from ..pages import ReportPages
from ..typesetter import Typesetter
from .contents import ProgressContents
from .trends import draw_dates

CHART_HEIGHT, PLAIN_CHART_HEIGHT = 150, 116
MOST_DAYS = 182  # in the chart: the latest, each still a bar


def draw_home_practice(pages: ReportPages, contents: ProgressContents, plain: bool = False) -> None:
    practice, style = contents.practice, Type.BODY if plain else Type.SMALL
    height = (PLAIN_CHART_HEIGHT if plain else CHART_HEIGHT) * bool(practice.days)
    pages.need(TITLE_HEIGHT + height + 70)
    pages.box = section(pages.text, pages.box, tr("Home practice"))
    if practice.days:
        pages.say(_against_plan(contents), style)
        _draw_days(pages.text, pages.take(height, SPACE - 6), practice)
    else:
        pages.say(_without_plan(contents), style, space=SPACE - 6)


def _against_plan(contents: ProgressContents) -> str:
    practice, plan = contents.practice, contents.plan
    said = [
        tr(
            "From {first} to {last}: {minutes} of the {planned} minutes planned. "
            "Days with practice: {practised} of {days}. Days on which the plan was met: {met}."
        ).format(
            first=date_text(practice.days[0].day),
            last=date_text(practice.days[-1].day),
            minutes=practice.minutes,
            planned=practice.planned_min,
            practised=practice.days_practised,
            days=len(practice.days),
            met=practice.days_met,
        )
    ]
    if plan:
        words = tr("The latest plan: {minutes} min a day, at {pace:.1f} breaths a minute.")
        said.append(filled(words, minutes=plan.minutes_a_day, pace=plan.pattern.rate_per_min))
    return " ".join(said)


def _without_plan(contents: ProgressContents) -> str:
    at_home = [each for each in contents.sessions if each.at_home and each.practice_s]
    if not at_home:
        return tr("No plan applied in this time, and no practice was brought in from home.")
    return worded(
        plural(
            "{n} session at home, of {minutes} min. No plan applied in this time.",
            "{n} sessions at home, of {minutes} min in all. No plan applied in this time.",
            len(at_home),
            minutes=whole_minutes(sum(each.practice_s for each in at_home)),
        )
    )


def _draw_days(text: Typesetter, box: QRectF, practice: PlanPractice) -> None:
    paper, c, area, days = text.paper, colours(), plot_area(box), practice.days[-MOST_DAYS:]
    top = 1.1 * max(max(each.planned_min, each.practised_s / 60) for each in days)
    first, last = days[0].day, max(days[-1].day, days[0].day + timedelta(6))
    ends = first.toordinal() - 0.5, last.toordinal() + 0.5
    axes = Axes(area, ends, round_range(0, top, y_parts(area)))
    axes.draw_y(paper, tr("Minutes a day: dark at home, pale here. The line is the plan."))
    draw_dates(text, axes, (first, last))
    paper.setPen(pen(c.text, 1.2))
    for each in days:
        x = each.day.toordinal()
        for seconds, colour in (each.practised_s, tint(c.accent, 0.35)), (each.at_home_s, QColor(c.accent)):
            if seconds:
                bar = axes.strip(x - 0.35, x + 0.35)
                bar.setTop(axes.y(seconds / 60))
                paper.fillRect(bar, colour)
        paper.drawLine(QLineF(axes.point(x - 0.5, each.planned_min), axes.point(x + 0.5, each.planned_min)))
