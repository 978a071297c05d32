"""The record's card of the home plan: what it asks, and each day's practice against it."""

from collections.abc import Sequence
from datetime import date

import numpy as np

from ....core.messages import plural
from ....core.overview import Overview
from ....core.training.care_plan import CarePlan, PlanPractice, in_force, practice_against
from ...painting.dates import day_text
from ...painting.theme import PADDING, Type, font
from ...painting.wording import dotted, filled, worded
from ..plots.axis import DAY_MS, DateAxis
from ..plots.bars import Bars
from ..plots.chart import Chart
from ..plots.lane import Lane
from ..plots.series import Line
from ..widgets.basics import Button, Card, Label, column, row
from .charts import BAR_SHARE

FEWEST_DAYS, DAYS_IN_VIEW = 7, 42
CHART_HEIGHT = 120


class PlanCard(Card):
    def __init__(self) -> None:
        super().__init__()
        self._asks, self._done = Label(wrap=True), Label("", Type.SMALL, "muted", wrap=True)
        self._note = Label("", Type.SMALL, "muted", wrap=True)
        self.write, self.end = Button("", kind="small"), Button(self.tr("End the plan…"), kind="small")
        for button in self.write, self.end:
            button.setFont(font(Type.SMALL))
        self._axis = DateAxis()
        self._chart = Chart(self.tr("Practice against the plan"), self._axis)
        self._chart.setMinimumHeight(CHART_HEIGHT)
        lane = self._chart.add_lane(Lane(self.tr("Practice"), self.tr("min"), include=(0,), heading=""))
        self._practised = lane.add(Bars(self.tr("Practice"), width=BAR_SHARE * DAY_MS, opacity=0.6))
        self._planned = lane.add(Line(self.tr("Planned"), "muted"))
        title = row(Label(self.tr("Home plan"), Type.STRONG), None, self.end, self.write, spacing=6)
        layout = column(title, self._asks, self._done, (self._chart, 1), self._note, spacing=4)
        layout.addStretch(0)
        layout.setContentsMargins(PADDING, 10, PADDING, 12)
        self.setLayout(layout)

    def show_plans(
        self, plans: Sequence[CarePlan], sessions: Sequence[Overview], person_id: str | None, today: date
    ) -> None:
        plan, practice = in_force(plans), practice_against(plans, sessions, person_id, today)
        self.write.setText(self.tr("New plan…") if plans else self.tr("Write a plan…"))
        self.end.setVisible(plan is not None)
        self._asks.setText(self._asked(plans))
        self._asks.set_tone("" if plan else "muted")
        self._note.setText(self.tr("Note to the client: {note}").format(note=plan.note if plan else ""))
        self._note.setVisible(bool(plan and plan.note))
        for part in self._done, self._chart:
            part.setVisible(bool(practice.days))
        if practice.days:
            theirs = (each for each in sessions if each.person_id == person_id and each.at_home)
            self._done.setText(
                self._told(practice, max((each.moment.date() for each in theirs), default=None))
            )
            self._show_days(practice)

    def _asked(self, plans: Sequence[CarePlan]) -> str:
        if not plans:
            return self.tr("No plan yet. A plan is one file, which the client opens at home.")
        if (plan := plans[-1]).ended:
            return self.tr("The plan ended on {date}.").format(date=day_text(plan.ended))
        return dotted(
            worded(plan.title),
            self.tr("{minutes} min a day").format(minutes=plan.minutes_a_day),
            filled(self.tr("{rate:.1f} breaths a minute"), rate=plan.pattern.rate_per_min),
            self.tr("since {date}").format(date=day_text(plan.made.date())),
        )

    def _told(self, practice: PlanPractice, last_at_home: date | None) -> str:
        """Return the practice in words, and how far the home files reach: an empty day may be unsent."""
        days = plural(
            "Practised on {done} of {n} day: {minutes} of {planned} min.",
            "Practised on {done} of {n} days: {minutes} of {planned} min.",
            len(practice.days),
            done=practice.days_practised,
            minutes=practice.minutes,
            planned=practice.planned_min,
        )
        if not last_at_home:
            return worded(days) + " " + self.tr("No file of home sessions has been opened here.")
        return worded(days) + " " + self.tr("Latest from home: {date}.").format(date=day_text(last_at_home))

    def _show_days(self, practice: PlanPractice) -> None:
        starts = np.array([DateAxis.x_of(each.day) for each in practice.days])
        end = max(starts[-1] + DAY_MS, starts[0] + FEWEST_DAYS * DAY_MS)
        self._axis.set_extent(starts[0], end, home=(max(starts[0], end - DAYS_IN_VIEW * DAY_MS), end))
        self._practised.set(starts + DAY_MS / 2, np.array([float(each.minutes) for each in practice.days]))
        # A level across each day, broken where no plan applied.
        levels = np.array([[each.planned_min] * 3 for each in practice.days], float)
        levels[np.diff(starts, append=starts[-1]) > 1.5 * DAY_MS, 2] = np.nan
        self._planned.set((starts[:, None] + DAY_MS * np.array([0, 0.5, 0.999])).ravel(), levels.ravel())
        self._chart.show_data(self._done.text())
