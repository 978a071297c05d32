"""The library's sessions, to search, annotate, replay, export and delete."""

from functools import partial
from typing import Any

from PySide6.QtCore import (
    Qt,
    Signal,
)
from PySide6.QtGui import QKeySequence, QResizeEvent, QShortcut, QShowEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from ....core.cautions import footnote
from ....core.library.checksums import Damage, named
from ....core.library.outbox import QueuedUpload, UploadState
from ....core.messages import plural
from ....core.origin import SourceKind
from ....core.overview import Overview
from ...painting.theme import GAP, Type
from ...painting.wording import (
    clock_text,
    dotted,
    moment_text,
    programme_text,
    purpose_text,
    searched_text,
    source_text,
    unreal_text,
    worded,
)
from ..models.file_actions import FileActions
from ..models.library import LibraryModel
from ..models.session import SessionModel
from ..widgets.basics import Button, Card, Label, column, row
from ..widgets.dialogs import Confirmation
from ..widgets.overview_table import Index, OverviewTable, OverviewTableModel
from ..widgets.page import Invitation, Page
from .session_details import SessionDetails

PERSON_COLUMN, LENGTH_COLUMN, INDEX_COLUMN, ARCHIVE_COLUMN = 1, 2, 3, 4
WIDTHS = (160, 130, 84, 88, 96)  # the last column takes the rest
LEAST_REST = 100  # of the last section, to tell one source from another


class _SessionTableModel(OverviewTableModel):
    def __init__(self) -> None:
        super().__init__()
        self.deliveries: dict[str, QueuedUpload] = {}
        self._progress = {
            UploadState.WAITING: self.tr("Waiting"),
            UploadState.ARRIVED: self.tr("Arrived"),
            UploadState.REFUSED: self.tr("Refused"),
        }
        self.columns = (
            (self.tr("Date"), lambda row: moment_text(row.moment)),
            (self.tr("Person"), lambda row: row.person or self.tr("Just me")),
            (self.tr("Length"), lambda row: clock_text(row.headline_s)),
            (self.tr("Index, %"), lambda row: row.headline_index.text()),
            (self.tr("Archive"), self._delivery),
            (self.tr("Kind, source and notes"), self._about),
        )

    def data(self, index: Index, role: int = 0) -> Any:
        row, roles = self.rows[index.row()], Qt.ItemDataRole
        if role in (roles.ToolTipRole, roles.AccessibleDescriptionRole) and index.column() == INDEX_COLUMN:
            return worded(row.headline_index.note) or None
        return super().data(index, role)

    def _delivery(self, row: Overview) -> str:
        delivery = self.deliveries.get(row.id)
        return self._progress[delivery.progress] if delivery else self.tr("Not sent")

    def _about(self, row: Overview) -> str:
        return dotted(
            unreal_text(row.kind),  # first, where a narrow column cannot cut it off
            purpose_text(row.purpose),
            self.tr("At home") if row.at_home else "",
            self.tr("Interrupted") if row.interrupted else "",
            worded(footnote([row.headline_index])),
            programme_text(row.programme),
            source_text(row.kind, row.source_name),
            " ".join(row.notes[:200].split()),
        )


class SessionTable(OverviewTable):
    def __init__(self) -> None:
        self._listed = _SessionTableModel()
        super().__init__(self._listed, WIDTHS)
        self.setAccessibleName(self.tr("Sessions"))
        self.hideColumn(ARCHIVE_COLUMN)

    def show_rows(self, rows: list[Overview], with_people: bool) -> None:
        self.setColumnHidden(PERSON_COLUMN, not with_people)
        self._fit_columns()
        self.list_rows(rows)

    def show_deliveries(self, deliveries: dict[str, QueuedUpload] | None) -> None:
        """Fill the Archive column, or hide it for None: no archive is set."""
        self.setColumnHidden(ARCHIVE_COLUMN, deliveries is None)
        self._fit_columns()
        self._listed.deliveries = deliveries or {}
        if self.rows:
            ends = (self._sessions.index(place, ARCHIVE_COLUMN) for place in (0, len(self.rows) - 1))
            self._sessions.dataChanged.emit(*ends)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_columns()

    def _fit_columns(self) -> None:
        """Hide the length and the index in a narrow window; the details beside the list repeat them."""
        kept = (section for section in (0, PERSON_COLUMN, ARCHIVE_COLUMN) if not self.isColumnHidden(section))
        room = self.viewport().width() - LEAST_REST - sum(WIDTHS[section] for section in kept)
        for section in LENGTH_COLUMN, INDEX_COLUMN:
            room -= WIDTHS[section]
            self.setColumnHidden(section, room < 0)
        self.horizontalHeader().resizeSection(len(WIDTHS), 0)  # or it never stretches to less than it was


class SessionList(Page):
    replay_wanted = Signal(str)
    open_wanted = Signal(Overview)

    def __init__(self, live: SessionModel, library_model: LibraryModel, files: FileActions) -> None:
        super().__init__()
        self._live, self._library_model = live, library_model
        self.search = QLineEdit(
            placeholderText=self.tr("Search dates, kinds, notes and sources"), clearButtonEnabled=True
        )
        self.search.setAccessibleName(self.tr("Search sessions"))
        self.everyone = Button(self.tr("Show everyone"), kind="quiet")
        self.everyone.setCheckable(True)
        self.table, self.details = SessionTable(), SessionDetails(library_model)
        self._restore = Button(self.tr("Restore from a backup…"), files.ask_to_restore)
        self.empty = Invitation(self._restore, leads=False)  # Tab would stop short at a hidden button
        self._damage, self._damage_row = Label("", Type.SMALL, "turn", wrap=True), QWidget()
        self._damage.setAccessibleName(self.tr("Damaged sessions"))
        self._damage_row.setLayout(
            row(
                (self._damage, 1),
                Button(self.tr("Restore…"), files.ask_to_restore, "quiet"),
                Button(self.tr("Delete damaged…"), self._ask_to_delete_damaged, "quiet"),
                spacing=4,
            )
        )
        self._count = Label("", Type.SMALL, "muted")
        tools = row(
            (self.search, 1), self.everyone, Button(self.tr("Open a file…"), files.ask_to_import), spacing=10
        )
        listing = Card(
            column(
                tools, (self.table, 1), (self.empty, 1), self._damage_row, self._count, spacing=10, margin=GAP
            )
        )
        self.setLayout(row((listing, 1), self.details))
        self.open_on(self.table, self.search)

        self.search.textChanged.connect(self._list)
        self.everyone.toggled.connect(self._list)
        library_model.changed.connect(self._list)
        library_model.deliveries_changed.connect(self._show_deliveries)
        live.person_switched.connect(self._list)
        self.table.picked.connect(self._show_selected)
        self.details.replay.clicked.connect(lambda: self.replay_wanted.emit(self.table.selected[0].id))
        for signal in self.details.open.clicked, self.table.activated:
            signal.connect(self._open)
        self.details.report.clicked.connect(lambda: self._ask_to_report(files))
        self.details.export.clicked.connect(lambda: files.ask_to_export(self.table.selected))
        self.details.amend.clicked.connect(lambda: files.ask_to_amend(self.table.selected))
        self.details.delete.clicked.connect(self._ask_to_delete)
        QShortcut(QKeySequence.StandardKey.Find, self).activated.connect(self.search.setFocus)
        self.search.returnPressed.connect(self._go_to_list)
        for key, widget, act in (
            (QKeySequence.StandardKey.MoveToNextLine, self.search, self._go_to_list),
            (QKeySequence.StandardKey.Delete, self.table, self._ask_to_delete),
        ):
            QShortcut(key, widget, context=Qt.ShortcutContext.WidgetShortcut).activated.connect(act)
        self._list()

    def select(self, session: str) -> None:
        """Select a session, clearing any search or filter that hides it."""
        self.search.clear()
        if all(shown.id != session for shown in self.table.rows):
            self.everyone.setChecked(True)
        self.table.select(session)

    def showEvent(self, event: QShowEvent) -> None:
        self._library_model.refresh()  # another program may have added something

    def _open(self) -> None:
        if (session := self.table.selected[0]).kind is not SourceKind.NO_SENSOR:
            self.open_wanted.emit(session)

    def _go_to_list(self) -> None:
        if self.table.rows:
            self.table.setFocus()

    def _list(self) -> None:
        library_model, person, words = self._library_model, self._live.person, self.search.text()
        everyone, person_id = self.everyone.isChecked(), person and person.id
        theirs = [each for each in library_model.sessions or () if everyone or each.person_id == person_id]
        rows = sorted(
            (each for each in theirs if each.matches(words, searched_text)),
            key=lambda each: each.sort_key,
            reverse=True,
        )
        self.table.show_rows(rows, with_people=everyone)
        self.everyone.setVisible(bool(library_model.people))
        self.table.setVisible(bool(rows))
        self.empty.setVisible(not rows)
        damaged = self._damaged()
        self._restore.setVisible(bool(library_model.failure))
        self._damage_row.setVisible(bool(damaged))
        self._damage.setText(
            self.tr("Damaged, and not listed: {names}.").format(names=worded(named(damaged)))
        )
        if library_model.failure:
            self.empty.say(worded(library_model.failure), self.tr("The sessions cannot be read"))
        elif library_model.sessions is None:
            self.empty.say(self.tr("Opening the library…"))
        elif damaged and not theirs:
            self.empty.say(self.tr("No sound session is left to list here."))
        elif theirs:
            self.empty.say(self.tr("No session matches. Try fewer words."))
        else:
            self.empty.say(
                self.tr("Every session you train is saved here. You can also drop a file on this window."),
                self.tr("No sessions yet"),
            )
        self._show_selected()

    def _show_deliveries(self) -> None:
        self.table.show_deliveries(self._library_model.deliveries if self._library_model.link else None)

    def _show_selected(self) -> None:
        selected, listed = self.table.selected, len(self.table.rows)
        self.details.setVisible(bool(selected))
        self._count.setVisible(bool(listed))
        count = (
            self.tr("Sessions: {listed}") if len(selected) < 2 else self.tr("Selected: {chosen} of {listed}")
        )
        self._count.setText(count.format(listed=listed, chosen=len(selected)))
        if selected:
            self.details.show_session(selected[0])
            for button in self.details.open, self.details.replay, self.details.report:
                button.setEnabled(len(selected) == 1 and selected[0].kind is not SourceKind.NO_SENSOR)
            if len(selected) == 2:
                self.details.report.setEnabled(selected[0].person_id == selected[1].person_id)

    def _ask_to_report(self, files: FileActions) -> None:
        """Two chosen sessions are compared in a progress report."""
        first, *others = self.table.selected
        if others:
            files.ask_to_report_progress(first.person_id, (first.id, others[0].id))
        else:
            files.ask_to_report(first)

    def _damaged(self) -> list[Damage]:
        return [each for each in self._library_model.damaged if each.table == "sessions"]

    def _ask_to_delete_damaged(self) -> None:
        self._confirm_deletion([each.id for each in self._damaged()])

    def _ask_to_delete(self) -> None:
        self._confirm_deletion([each.id for each in self.table.selected])

    def _confirm_deletion(self, ids: list[str]) -> None:
        if ids:
            title = worded(plural("Delete this session?", "Delete {n} sessions?", len(ids)))
            consequence = self.tr(
                "The beats and notes are erased for good, from the library and its automatic backups."
            )
            if self._library_model.link:
                consequence += " " + self.tr(
                    "What has reached the clinic archive stays there; what is still waiting is never sent."
                )
            erase = partial(
                self._library_model.change, partial(self._library_model.library.delete_sessions, ids)
            )
            Confirmation(self, title, consequence, self.tr("Delete for good"), erase).open()
