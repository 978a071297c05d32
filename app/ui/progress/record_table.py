"""A client's sessions, newest first: where each was held, its kind, its result and its notes."""

from collections.abc import Mapping, Sequence
from datetime import date

from PySide6.QtWidgets import QTableView

from ....core.cautions import MARK
from ....core.overview import Overview
from ....core.recording import Purpose
from ....core.training.resonance import Assessment
from ....core.training.resonance.advice import FURTHER_TITLE
from ...painting.wording import NO_VALUE, clock_text, moment_text, programme_text, purpose_text, unreal_text
from ..widgets.overview_table import OverviewTable, OverviewTableModel
from ..widgets.resonance_result import outcome_text

WIDTHS = (160, 104, 148, 70, 156)  # the notes take the rest


class _RecordModel(OverviewTableModel):
    def __init__(self) -> None:
        super().__init__()
        self.visit_numbers: Mapping[date, int] = {}
        self.results: Mapping[str, Assessment] = {}
        self.columns = (
            (self.tr("Date"), lambda row: moment_text(row.started) if row.started else self.tr("No date")),
            (self.tr("Where"), self._place),
            (self.tr("Kind"), lambda row: purpose_text(row.purpose)),
            (self.tr("Length"), lambda row: clock_text(row.headline_s)),
            (self.tr("Result"), self.result),
            (self.tr("Notes"), lambda row: " ".join(row.notes[:200].split())),
        )

    def _place(self, row: Overview) -> str:
        if row.at_home:
            return self.tr("At home")
        is_visit = row.purpose is not Purpose.MORNING_READING
        number = is_visit and row.started and self.visit_numbers.get(row.started.date())
        return unreal_text(row.kind) or (self.tr("Visit {number}").format(number=number) if number else "")

    def result(self, row: Overview) -> str:
        if found := self.results.get(row.id):
            if row.programme == FURTHER_TITLE:
                return self.tr("Further part")
            return outcome_text(found, brief=True)
        if row.practice_index is not None:
            return self.tr("Index {value} %").format(value=row.headline_index.text())
        if row.purpose is Purpose.ASSESSMENT and row.programme:
            return programme_text(row.programme)
        if row.resting_rmssd_ms is not None:
            return self.tr("RMSSD {value} ms").format(value=row.estimates["resting_rmssd_ms"].text())
        is_poor = row.beats and row.headline_index.value is None
        return self.tr("Not scored") if is_poor else NO_VALUE


class RecordTable(OverviewTable):
    def __init__(self) -> None:
        self._record = _RecordModel()
        super().__init__(self._record, WIDTHS)
        self.setAccessibleName(self.tr("The client's sessions"))
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)

    @property
    def chosen(self) -> Overview | None:
        return next(iter(self.selected), None)

    def bears_mark(self, row: Overview) -> bool:
        """Whether the row's result is shown with the mark of a caution."""
        return MARK in self._record.result(row)

    def show_sessions(
        self, rows: Sequence[Overview], visit_numbers: Mapping[date, int], results: Mapping[str, Assessment]
    ) -> None:
        self._record.visit_numbers, self._record.results = visit_numbers, results
        self.list_rows(list(rows))
        self.viewport().update()
