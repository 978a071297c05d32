"""Today's card of the clinician's plan, which takes the course's place while the plan is followed."""

from ....core.training.care_plan import CarePlan, PlanDay
from ....core.training.pacer import Pattern
from ...painting.theme import Type, font
from ...painting.wording import filled
from ..widgets.basics import Button, Label, ScrollArea, column, row
from .cards import TitledCard


class FollowedPlanCard(TitledCard):
    def __init__(self) -> None:
        super().__init__()
        self.title.setText(self.tr("Your plan"))
        self._note, self._word = Label(wrap=True), Label("", Type.SMALL, "muted", wrap=True)
        self.send = Button(self.tr("Save sessions for the clinic…"), kind="small")
        self.end = Button(self.tr("End the plan…"), kind="small")
        self.take_pace = Button("", kind="small")
        for button in self.send, self.end, self.take_pace:
            button.setFont(font(Type.SMALL))
        note = ScrollArea(self.tr("Your clinician's note"))
        note.fill(column(self._note, None))
        note.setMinimumHeight(2 * self._note.fontMetrics().lineSpacing())
        self.fill(
            2, (note, 1), row((self._word, 1), self.take_pace), corner=row(self.send, self.end, spacing=6)
        )

    def show_plan(self, plan: CarePlan, today: PlanDay, own: Pattern) -> None:
        """Show the note and today's minutes, saying what was done and never what is lacking."""
        self._note.setText(plan.note or self.tr("Your clinician left no note."))
        self._note.set_tone("" if plan.note else "muted")
        if today.is_met:
            word = self.tr("{minutes} min today. That is today's plan done.")
        elif today.minutes:
            word = self.tr("{minutes} of {planned} min so far today.")
        else:
            word = self.tr("{planned} min a day, in one sitting or several.")
        self._word.setText(word.format(minutes=today.minutes, planned=today.planned_min))
        pace = plan.pattern.rate_per_min
        self.take_pace.setText(filled(self.tr("Back to the plan's pace, {rate:.1f}"), rate=pace))
        self.take_pace.setVisible(round(own.rate_per_min, 1) != round(pace, 1))
