"""A client's record: their sessions, pace, assessments, plan and notes on one page."""

from collections.abc import Callable
from datetime import date

from PySide6.QtCore import Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from ....core.messages import plural
from ....core.overview import Overview
from ....core.person import Person
from ....core.training.record import ClientRecord, client_record
from ...painting.dates import date_text
from ...painting.theme import GAP, PADDING, Type, font
from ...painting.wording import dotted, filled, worded
from ..models.assessments import StoredAssessments
from ..models.library import LibraryModel
from ..models.session import SessionModel
from ..widgets.basics import Button, Card, Label, ScrollArea, column, row
from ..widgets.resonance_result import ResonanceDialog, outcome_text
from ..widgets.tabs import Switch
from .plan_card import PlanCard
from .record_table import RecordTable

SIDE_WIDTH = 400
NAME_LETTERS = 70  # that fit the heading


class RecordSection(QWidget):
    """A client's visits, home practice and assessments. It does no work while it is hidden."""

    session_wanted = Signal(str)
    report_wanted = Signal(str)
    """Emitted with the person's id."""

    def __init__(self, live: SessionModel, library_model: LibraryModel, today: Callable[[], date]) -> None:
        super().__init__()
        self._live, self._library_model, self._today = live, library_model, today
        self._record = client_record((), None)
        self._assessments = StoredAssessments(self, library_model)
        self.name, self.counts = Label("", Type.HEADLINE, wrap=True), Label("", tone="muted", wrap=True)
        self.report = Button(self.tr("Progress report…"), self._ask_for_report, "primary")
        self.shown = Switch(self.tr("Sessions shown"))
        self._choices: dict[str, Callable[[ClientRecord], tuple[Overview, ...]]] = {
            self.tr("All"): lambda record: record.sessions,
            self.tr("Visits"): lambda record: record.at_visits,
            self.tr("At home"): lambda record: record.at_home,
            self.tr("Assessments"): lambda record: record.assessments,
        }
        for words in self._choices:
            self.shown.add(words)
        self.table, self._hint = RecordTable(), Label("", Type.SMALL, "muted", wrap=True)
        self.open = Button(self.tr("Open in Review"), self._open, "small")
        self.result = Button(self.tr("Resonance result…"), self._show_result, "small")
        for button in self.open, self.result:
            button.setFont(font(Type.SMALL))
        sessions = column(
            row(self.shown, None, self.result, self.open, spacing=8),
            (self.table, 1),
            self._hint,
            spacing=10,
            margin=GAP,
        )
        self.setLayout(
            column(
                row(4, (column(self.name, self.counts, spacing=2), 1), self.report),
                (row((Card(sessions), 1), self._side(), spacing=12), 1),
                spacing=12,
            )
        )
        self.table.activated.connect(self._open)
        self.table.picked.connect(self._offer_actions)
        for change in library_model.changed, live.person_switched, self.shown.chosen, self._assessments.found:
            change.connect(self._show)

    def showEvent(self, event: QShowEvent) -> None:
        self._show()

    def _side(self) -> QWidget:
        self.pace, self.resonance = Label(wrap=True), Label("", Type.SMALL, "muted", True)
        self.plan, self.notes = PlanCard(), Label(wrap=True)
        pace = column(Label(self.tr("Pace"), Type.STRONG), self.pace, self.resonance, spacing=4)
        notes = column(Label(self.tr("Notes"), Type.STRONG), self.notes, None, spacing=4)
        for part in pace, notes:
            part.setContentsMargins(PADDING, 12, PADDING, 12)
        layout = column(Card(pace), self.plan, (Card(notes), 1), spacing=12)
        cards, side = QWidget(), ScrollArea(self.tr("Pace, plan and notes"))
        cards.setLayout(layout)
        side.setWidget(cards)
        cards.setAutoFillBackground(False)
        side.setFixedWidth(SIDE_WIDTH)
        return side

    def _show(self) -> None:
        chosen = self._live.person
        if not (self.isVisible() and chosen):
            return
        person = self._library_model.person(chosen.id) or chosen
        self._record = record = client_record(self._library_model.sessions or (), person.id)
        self._assessments.work_out(record.sessions)
        self.name.setText(
            person.name if len(person.name) <= NAME_LETTERS else f"{person.name[:NAME_LETTERS]}…"
        )
        self.counts.setText(self._counts(person, record))
        rows = list(self._choices.values())[self.shown.place](record)
        results = {each.id: found for each in rows if (found := self._assessments.of(each.id))}
        self.table.show_sessions(rows, record.visit_numbers, results)
        self._hint.setText(self._hint_text(rows))
        self.report.setEnabled(bool(record.sessions))
        self._show_pace(person)
        plans = self._library_model.plans.get(person.id, ())
        self.plan.show_plans(plans, record.sessions, person.id, self._today())
        self.notes.setText(
            person.notes or self.tr("None yet. Add them by editing the person, at the top right.")
        )
        self.notes.set_tone("" if person.notes else "muted")
        self._offer_actions()

    def _counts(self, person: Person, record: ClientRecord) -> str:
        return dotted(
            self.tr("Born {year}").format(year=person.birth_year) if person.birth_year else "",
            worded(plural("{n} visit", "{n} visits", len(record.visit_numbers))),
            worded(plural("{n} session at home", "{n} sessions at home", len(record.at_home))),
            worded(plural("{n} assessment", "{n} assessments", len(record.assessments))),
        )

    def _hint_text(self, rows: tuple[Overview, ...]) -> str:
        if self._library_model.failure:
            return worded(self._library_model.failure)
        if not rows:
            return self.tr("No such session yet.")
        if any(self.table.bears_mark(each) for each in rows):
            return self.tr("* A figure with a caution. Review gives the reason.")
        return self.tr("Each day with a session here is a visit. Enter or a double click opens a session.")

    def _show_pace(self, person: Person) -> None:
        pace = self.tr("{rate:.1f} breaths a minute")
        self.pace.setText(
            filled(pace, rate=person.pattern.rate_per_min)
            if person.pattern
            else self.tr("None of their own yet")
        )
        lines = [
            dotted(date_text(test.moment) if test.started else "", outcome_text(found))
            for test in self._record.assessments
            if (found := self._assessments.of(test.id))
        ]
        if self._assessments.waiting:
            lines.append(self.tr("Working out the resonance result…"))
        self.resonance.setText("\n".join(lines) or self.tr("No resonance test has given a result yet."))

    def _offer_actions(self) -> None:
        chosen = self.table.chosen
        self.open.setEnabled(chosen is not None)
        self.result.setVisible(bool(chosen and self._assessments.of(chosen.id)))

    def _open(self) -> None:
        if chosen := self.table.chosen:
            self.session_wanted.emit(chosen.id)

    def _show_result(self) -> None:
        if (chosen := self.table.chosen) and (found := self._assessments.of(chosen.id)):
            ResonanceDialog(self, found).open()

    def _ask_for_report(self) -> None:
        if person := self._live.person:
            self.report_wanted.emit(person.id)
