"""A table with a row for each session, which keeps its selection when the list changes."""

from collections.abc import Callable, Sequence
from datetime import datetime
from itertools import groupby
from typing import Any

from PySide6.QtCore import (
    QAbstractTableModel,
    QItemSelection,
    QItemSelectionModel,
    QModelIndex,
    QPersistentModelIndex,
    Qt,
    Signal,
)
from PySide6.QtWidgets import QHeaderView, QTableView

from ....core.overview import Overview
from ...painting.theme import CONTROL_HEIGHT
from ...painting.wording import moment_text

Index = QModelIndex | QPersistentModelIndex


class OverviewTableModel(QAbstractTableModel):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[Overview] = []
        self.columns: Sequence[tuple[str, Callable[[Overview], str]]] = ()
        """The heading of each, and what gives its text."""

    def rowCount(self, parent: Index | None = None) -> int:
        return 0 if parent and parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index | None = None) -> int:
        return len(self.columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role == Qt.ItemDataRole.DisplayRole and orientation is Qt.Orientation.Horizontal:
            return self.columns[section][0]
        return None

    def data(self, index: Index, role: int = 0) -> Any:
        is_text = role == Qt.ItemDataRole.DisplayRole
        return self.columns[index.column()][1](self.rows[index.row()]) if is_text else None


class OverviewTable(QTableView):
    picked = Signal()

    def __init__(self, sessions: OverviewTableModel, widths: Sequence[int]) -> None:
        """The last column has no width, and takes the rest."""
        super().__init__(showGrid=False, wordWrap=False)
        self.setTabKeyNavigation(False)
        self._sessions = sessions
        self.setModel(sessions)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.verticalHeader().hide()
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setDefaultSectionSize(CONTROL_HEIGHT)
        header = self.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setHighlightSections(False)
        header.setStretchLastSection(True)
        header.setTextElideMode(Qt.TextElideMode.ElideRight)
        header.ensurePolished()  # a translated heading may need more than its width
        # The first width is for an ISO date and time. A locale's may be longer, as with AM and PM.
        advance, late = self.fontMetrics().horizontalAdvance, datetime(2028, 12, 28, 10, 48)
        longer = max(0, advance(moment_text(late)) - advance(late.isoformat(" ", "minutes")))
        for section, width in enumerate((widths[0] + longer, *widths[1:])):
            header.resizeSection(section, max(width, header.sectionSizeHint(section)))
        self.selectionModel().selectionChanged.connect(self.picked)

    @property
    def rows(self) -> list[Overview]:
        return self._sessions.rows

    @property
    def selected(self) -> list[Overview]:
        selection = self.selectionModel().selection()
        spans = map(selection.at, range(selection.count()))
        return [
            self.rows[n] for n in sorted({n for span in spans for n in range(span.top(), span.bottom() + 1)})
        ]

    def list_rows(self, rows: list[Overview]) -> None:
        """List the sessions. The selected ones stay selected, or else the first is."""
        if rows == self.rows:
            return
        kept, model = {row.id for row in self.selected}, self._sessions
        model.beginResetModel()
        model.rows = rows
        model.endResetModel()
        places = [place for place, row in enumerate(rows) if row.id in kept]
        self.select(rows[places[0]].id if places else None)
        selection = QItemSelection()
        for _, run in groupby(enumerate(places), lambda pair: pair[1] - pair[0]):
            adjacent = [place for _, place in run]
            selection.select(model.index(adjacent[0], 0), model.index(adjacent[-1], len(model.columns) - 1))
        if len(places) > 1:
            self.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect)

    def select(self, session: str | None) -> None:
        place = next((place for place, row in enumerate(self.rows) if row.id == session), 0)
        flags = QItemSelectionModel.SelectionFlag.ClearAndSelect | QItemSelectionModel.SelectionFlag.Rows
        self.selectionModel().setCurrentIndex(self._sessions.index(place, 0), flags)
        self.picked.emit()
