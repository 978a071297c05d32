"""The plan's two dialogs: the clinician writes it, and the client agrees to it."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QPlainTextEdit, QWidget
from shiboken6 import isValid

from ....core import wall_clock
from ....core.errors import HeartideError
from ....core.person import Person
from ....core.recording import Purpose
from ....core.training.care_plan import LONGEST_NOTE, MOST_DAILY_MINUTES, OWN_PROGRAMME, THE_COURSE, CarePlan
from ....core.training.course import DAILY
from ....core.training.pacer import FASTEST_PER_MIN, SLOWEST_PER_MIN, Pattern
from ....core.training.programme_file import read_programme_text
from ...painting.dates import date_text
from ...painting.theme import Type
from ...painting.wording import filled, worded
from ...services.programmes import PACKAGED, list_programmes
from ..widgets.basics import Button, DropDown, Label, decimal_box, form, spin_box
from ..widgets.dialogs import Dialog

USUAL_MINUTES = 10
OFFER_WIDTH = 680


class PlanDialog(Dialog):
    """Writes a client's plan, starting from their last. `save` is given it, and what to call when done."""

    def __init__(
        self,
        parent: QWidget,
        client: Person,
        last: CarePlan | None,
        save: Callable[[CarePlan, Callable[[], object]], object],
    ) -> None:
        super().__init__(parent)
        self._client, self._last, self._save = client, last, save
        self._pattern = client.pattern or Pattern()
        self._pace = decimal_box(
            SLOWEST_PER_MIN, FASTEST_PER_MIN, self._pattern.rate_per_min, 0.1, self.tr(" breaths a minute")
        )
        self._shown_pace = self._pace.value()
        self._programme, choices = DropDown(), self._choices()
        self._programme.offer(choices, last.programme if last and last.programme in choices else DAILY)
        minutes = last.minutes_a_day if last else USUAL_MINUTES
        self._minutes = spin_box(1, MOST_DAILY_MINUTES, minutes, self.tr(" min"))
        self._note = QPlainTextEdit(last.note if last else "", tabChangesFocus=True)
        self._note.setFixedHeight(90)
        self._problem = Label(tone="turn", wrap=True)
        fields = form(
            (self.tr("Pace"), self._pace),
            (self.tr("Programme"), self._programme),
            (self.tr("Minutes a day"), self._minutes),
            (self.tr("Note to the client"), self._note),
        )
        held = self.tr(
            "The file holds these four things, the date and a code. It holds no name and no session."
        )
        self.fill(
            self.tr("Home plan for {name}").format(name=client.name),
            fields,
            Label(held, Type.SMALL, "muted", wrap=True),
            self._problem,
            self.answers(Button(self.tr("Save the plan…"), self._submit, "primary")),
        )

    def _choices(self) -> dict[str, str]:
        """Return the programmes on offer: only those that are practice, since a plan counts its minutes."""
        choices = {THE_COURSE: self.tr("The four-week course")}
        if self._last and self._last.programme == OWN_PROGRAMME:
            choices[OWN_PROGRAMME] = self.tr("{title}, as in the last plan").format(title=self._last.title)
        for entry in list_programmes():
            if entry.programme and entry.programme.purpose is Purpose.PRACTICE:
                choices[entry.name] = worded(entry.programme.title)
        return choices

    def _submit(self) -> None:
        note, name, text = self._note.toPlainText().strip(), self._programme.value, ""
        if len(note) > LONGEST_NOTE:
            words = self.tr("The note has {count} characters; shorten it to {most}.")
            self._problem.setText(words.format(count=len(note), most=LONGEST_NOTE))
            return
        if name == OWN_PROGRAMME and self._last:
            text = self._last.programme_text
        elif name not in (THE_COURSE, *PACKAGED):
            try:
                name, text = OWN_PROGRAMME, read_programme_text(Path(name))
            except HeartideError as error:
                self._problem.setText(worded(str(error)))
                return
        pace = self._pace.value()
        pattern = self._pattern if pace == self._shown_pace else self._pattern.at_rate(pace)
        plan = CarePlan(pattern, name, self._minutes.value(), note, wall_clock.now(), self._client.id, text)
        self._save(plan, lambda: isValid(self) and self.accept())


class PlanOffer(Dialog):
    """Shows a client what a plan would change. Nothing changes until they accept."""

    def __init__(
        self, parent: QWidget, plan: CarePlan, person: Person | None, own: Pattern, held: CarePlan | None
    ) -> None:
        super().__init__(parent)
        pace = self.tr("{rate:.1f} breaths a minute")
        if round(own.rate_per_min, 1) != round(plan.pattern.rate_per_min, 1):
            pace = self.tr("{rate:.1f} breaths a minute, in place of {own:.1f}")
        facts = [
            (self.tr("For"), person.name if person else self.tr("Just me")),
            (self.tr("Pace"), filled(pace, rate=plan.pattern.rate_per_min, own=own.rate_per_min)),
            (self.tr("Programme"), worded(plan.title)),
            (self.tr("Minutes a day"), str(plan.minutes_a_day)),
            (self.tr("Note"), " ".join(plan.note.split())),
            (self.tr("Written on"), date_text(plan.made)),
        ]
        effect = self.tr(
            "Today will propose this until you end the plan. Your sessions stay as they are, "
            "and nothing is sent anywhere."
        )
        self.fill(
            self.tr("Follow this plan?"),
            form(*((name, _fact(text)) for name, text in facts if text)),
            Label(effect, tone="muted", wrap=True),
            *([Label(self._replacing(plan, held), tone="accent", wrap=True)] if held else []),
            self.answers(Button(self.tr("Follow the plan"), self.accept, "primary")),
        )
        self.setMinimumWidth(OFFER_WIDTH)
        self.resize(OFFER_WIDTH, self.heightForWidth(OFFER_WIDTH))  # Qt stops at two thirds of the screen

    def _replacing(self, plan: CarePlan, held: CarePlan) -> str:
        if held.client_id != plan.client_id:
            words = self.tr(
                "It replaces the plan of {date}, which was written for another client or at another clinic. "
                "If this one is someone else's, cancel and choose them at the top right first."
            )
        elif held.made.replace(tzinfo=None) > plan.made.replace(tzinfo=None):
            words = self.tr("It replaces a newer plan, of {date}.")
        else:
            words = self.tr("It replaces the plan of {date}.")
        return words.format(date=date_text(held.made))


def _fact(text: str) -> Label:
    label = Label(text, wrap=True)
    label.setAccessibleDescription(text)  # its name is the field's
    return label
