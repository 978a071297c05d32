"""Home practice in the window: saves and opens a plan's file, and a client's file of sessions."""

from collections.abc import Callable, Sequence
from datetime import date
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QListWidget, QWidget

from ....core import wall_clock
from ....core.formats import home_file, plan_file
from ....core.formats.home_file import HomeFile
from ....core.messages import plural
from ....core.namesakes import likely_duplicates
from ....core.origin import SourceKind
from ....core.overview import Overview
from ....core.person import Person, new_id
from ....core.saving import draft_of
from ....core.training.care_plan import CarePlan, in_force
from ...painting.dates import date_text
from ...painting.theme import Type
from ...painting.wording import clock_text, dotted, moment_text, programme_text, worded
from ...services.home_sessions import Received, client_of, receive, save_home_file, sendable
from ..models.file_actions import FileActions
from ..models.library import LibraryModel
from ..models.session import SessionModel
from ..widgets.basics import Button, DropDown, Label, TickBox, form
from ..widgets.dialogs import ChoiceDialog, Confirmation, Dialog
from .merge_dialog import described
from .plan_dialogs import PlanDialog, PlanOffer

RECENT_DAYS = 28


class SendingDialog(Dialog):
    """Shows a client what their file will hold. `save` is given its first day, and whether it has notes."""

    def __init__(
        self,
        parent: QWidget,
        sessions: Sequence[Overview],
        person: Person | None,
        plan_began: date | None,
        save: Callable[[date | None, bool], object],
    ) -> None:
        super().__init__(parent)
        self._sessions, self._person_id = sessions, person and person.id
        recent = date.fromordinal(wall_clock.today().toordinal() - RECENT_DAYS + 1)
        periods = {recent.isoformat(): self.tr("The last four weeks"), "": self.tr("All of them")}
        if plan_began:
            words = self.tr("Since the plan began, on {date}").format(date=date_text(plan_began))
            periods = {plan_began.isoformat(): words} | periods
        self._period, self._count, self._list = DropDown(), Label(), QListWidget()
        self._period.offer(periods, next(iter(periods)))
        self._list.setAccessibleName(self.tr("Sessions in the file"))
        self._list.setFixedHeight(170)
        self._notes = TickBox(self.tr("Include my notes and markers"))
        held = self.tr(
            "The file holds each session's time, heartbeats, stages and sensor, and how you felt. "
            "It holds no waveform, no demo and nobody else's session. It is not encrypted."
        )
        if person:
            held += " " + self.tr("It gives your name as {name}.").format(name=person.name)
        self._save = Button(self.tr("Save the file…"), self.accept, "primary")
        self.accepted.connect(lambda: save(self._since, self._notes.isChecked()))
        self._period.currentIndexChanged.connect(self._show)
        self.fill(
            self.tr("Sessions for your clinician"),
            form((self.tr("Sessions"), self._period)),
            self._list,
            self._count,
            self._notes,
            Label(held, Type.SMALL, "muted", wrap=True),
            self.answers(self._save),
        )
        self._show()
        self.resize(self.minimumWidth(), self.heightForWidth(self.minimumWidth()))

    @property
    def _since(self) -> date | None:
        return date.fromisoformat(self._period.value) if self._period.value else None

    def _show(self) -> None:
        chosen = sendable(self._sessions, self._person_id, self._since)
        self._list.clear()
        for each in reversed(chosen):
            what = each.source_name if each.kind is SourceKind.IMPORT else programme_text(each.programme)
            self._list.addItem(dotted(moment_text(each.moment), clock_text(each.headline_s), what))
        count = worded(plural("{n} session.", "{n} sessions.", len(chosen)))
        self._count.setText(count if chosen else self.tr("You have no session from this time."))
        self._save.setEnabled(bool(chosen))


class HomePractice(QObject):
    plan_taken = Signal()
    record_wanted = Signal()
    """A client's sessions have come in, and the client is the present person."""

    def __init__(
        self, window: QWidget, live: SessionModel, library_model: LibraryModel, files: FileActions
    ) -> None:
        super().__init__(window)
        self._window, self._live, self._library_model, self._files = window, live, library_model, files
        self._library = library_model.library

    def open_file(self, path: Path) -> None:
        """Open a plan, or a client's sessions."""
        if home_file.is_home_file(path):
            self._files.progressed.emit(self.tr("Reading {names}…").format(names=path.name), 0)
            self._library_model.change(partial(self._read, path), lambda found: self._place(path, *found))
        else:
            self._library_model.change(partial(plan_file.read_plan, path), self._offer)

    def write_plan(self) -> None:
        if client := self._live.person:
            last = next(reversed(self._plans), None)
            PlanDialog(self._window, client, last, partial(self._save_plan, client)).open()
        else:
            self._library_model.notice.emit(
                self.tr("A plan is for one client; choose or add them at the top right first.")
            )

    def ask_to_end(self) -> None:
        end = partial(self._library.plans.end, self._person_id, wall_clock.today())
        Confirmation(
            self._window,
            self.tr("End the plan?"),
            self.tr("Today goes back to the course. The pace and all sessions stay."),
            self.tr("End the plan"),
            partial(self._library_model.change, end),
        ).open()

    def ask_to_send(self) -> None:
        person, sessions = self._live.person, self._library_model.sessions or ()

        def save(since: date | None, with_notes: bool) -> None:
            write = partial(save_home_file, self._library, person, since, with_notes)
            name = f"practice-{wall_clock.today()}{home_file.SUFFIX}"
            self._files.ask_to_save(self.tr("Save the sessions"), name, write)

        plans = self._plans
        days = (each.made.date() for each in plans if each.client_id == plans[-1].client_id)
        SendingDialog(self._window, sessions, person, min(days, default=None), save).open()

    @property
    def _person_id(self) -> str | None:
        return self._live.person and self._live.person.id

    @property
    def _plans(self) -> tuple[CarePlan, ...]:
        return self._library_model.plans.get(self._person_id, ())

    def _save_plan(self, client: Person, plan: CarePlan, close: Callable[[], object]) -> None:
        """The record gains the plan only once its file is written, and the dialog stays until then."""

        def write(path: Path) -> None:
            content = plan_file.plan_file(plan)
            with draft_of(path) as draft:
                draft.write_bytes(content)
            self._library.save_plan(client.id, plan)

        def finish() -> None:
            self._take_pace(client.id, plan)
            close()

        name = f"plan-{plan.made.date()}{plan_file.SUFFIX}"
        self._files.ask_to_save(self.tr("Save the plan"), name, write, finish)

    def _take_pace(self, person_id: str | None, plan: CarePlan) -> None:
        if person_id == self._person_id and plan.pattern != self._live.settings.pattern:
            self._live.adjust(pattern=plan.pattern)

    def _offer(self, plan: CarePlan) -> None:
        person, person_id, held = self._live.person, self._person_id, in_force(self._plans)
        model = self._library_model
        client = model.person(model.successors.get(plan.client_id, plan.client_id))
        if client and person and client.id != person.id:
            words = self.tr(
                "This plan was written for {name}; choose them at the top right, and open it again."
            )
            model.notice.emit(words.format(name=client.name))
            return
        if plan == held:
            self._files.succeeded.emit(self.tr("You already follow this plan."), None)
            return

        def follow(_: None) -> None:
            self._take_pace(person_id, plan)
            self.plan_taken.emit()

        offer = PlanOffer(self._window, plan, person, self._live.settings.pattern, held)
        keep = partial(self._library.save_plan, person_id, plan)
        offer.accepted.connect(lambda: self._library_model.change(keep, follow))
        offer.open()

    def _read(self, path: Path) -> tuple[HomeFile, Person | None]:
        return (sent := home_file.read_home_file(path)), client_of(self._library, sent)

    def _place(self, path: Path, sent: HomeFile, client: Person | None) -> None:
        if client:
            self._receive(sent, client)
            return
        sender, people = sent.sender, self._library_model.people
        name = sender.name or self.tr("New client")
        newcomer = Person(name, sender.client_id or sender.person_id or new_id())
        alike = likely_duplicates(newcomer, people) if sender.name else []
        offered = {each.id: each for each in (*alike, newcomer, *people)}
        choices = {id_: described(each) for id_, each in offered.items()}
        choices[newcomer.id] = self.tr("Add a person: {name}").format(name=name)
        reason = (
            self.tr("{file} comes from “{name}”, whom this library does not know by that file's code.")
            if sender.name
            else self.tr("{file} gives no name, and this library does not know its code.")
        ).format(file=path.name, name=name)
        self._files.succeeded.emit(self.tr("Nothing is added until you say whose they are."), None)
        title = self.tr("Whose sessions are these?")
        ChoiceDialog(
            self._window, title, reason, choices, lambda id_: self._receive(sent, offered[id_])
        ).open()

    def _receive(self, sent: HomeFile, client: Person) -> None:
        self._library_model.change(partial(receive, self._library, sent, client), self._report)

    def _report(self, received: Received) -> None:
        words = self.tr("Home sessions added for {name}: {added}. Already in the library: {held}.")
        self._files.succeeded.emit(
            words.format(name=received.person.name, added=len(received.added), held=received.held), None
        )
        if not self._live.timer:  # another person would end the session under way
            self._live.set_person(self._library_model.person(received.person.id) or self._live.person)
            self.record_wanted.emit()
