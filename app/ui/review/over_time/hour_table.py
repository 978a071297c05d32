"""The main measures of a long recording, with a row for each hour."""

from collections.abc import Sequence
from html import escape

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QTableWidget, QTableWidgetItem

from .....core.analysis.catalogue import BY_KEY
from .....core.analysis.over_time import Hour
from .....core.cautions import footnote
from ....painting.dates import day_text, time_of_day_text
from ....painting.theme import Type, font
from ....painting.wording import clock_text, worded
from ...widgets.basics import make_compact

COLUMNS = tuple(
    BY_KEY[key]
    for key in (
        *("time.mean_rate_bpm", "central_index", "time.rmssd_ms", "time.sdnn_ms"),
        *("frequency.lf_ms2", "frequency.hf_ms2", "artifacts_pct"),
    )
)
ROW_HEIGHT, NARROWEST_COLUMN = 22, 90


class HourTable(QTableWidget):
    """Ctrl+C copies all of it, for a spreadsheet."""

    def __init__(self) -> None:
        super().__init__(0, len(COLUMNS) + 3)
        self.hours: Sequence[Hour] = ()
        self.setAccessibleName(self.tr("Measures by the hour"))
        make_compact(self, ROW_HEIGHT, NARROWEST_COLUMN)
        header = self.horizontalHeader()
        header.setStretchLastSection(True)
        names = (", ".join((worded(each.name), worded(each.unit))) for each in COLUMNS)
        self._headings = self.tr("Hour"), self.tr("Length"), *names, self.tr("Cautions")
        for column, heading in enumerate(self._headings):
            self.setHorizontalHeaderItem(column, self._item(column, heading))

    def show_hours(self, hours: Sequence[Hour]) -> None:
        self.hours = hours
        self.setRowCount(0)  # or each new cell would have the columns measured again
        self.setRowCount(len(hours))
        for row, hour in enumerate(hours):
            for column, (text, note) in enumerate(_cells(hour)):
                self.setItem(row, column, self._item(column, text, note))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            rows = [self._headings, *([text for text, _ in _cells(hour)] for hour in self.hours)]
            QGuiApplication.clipboard().setText("\n".join(map("\t".join, rows)))
        else:
            super().keyPressEvent(event)

    def _item(self, column: int, text: str, note: str = "") -> QTableWidgetItem:
        item, align = QTableWidgetItem(text), Qt.AlignmentFlag
        item.setFont(font(Type.SMALL))
        item.setTextAlignment((align.AlignRight if column else align.AlignLeft) | align.AlignVCenter)
        item.setData(Qt.ItemDataRole.AccessibleDescriptionRole, note)
        item.setToolTip(note and f"<p>{escape(note)}</p>")  # only markup is wrapped
        return item


def _cells(hour: Hour) -> list[tuple[str, str]]:
    """The text of each, with its caution or the reason why it has no value."""
    start = clock_text(max(0, hour.start_ms) / 1000)
    if hour.clock:
        start = f"{day_text(hour.clock, year=False)}, {time_of_day_text(hour.clock)}"
    estimates = [each.read(hour.measures) for each in COLUMNS]
    cautions = worded(footnote(estimates))
    return [
        (start, ""),
        (clock_text(round((hour.end_ms - hour.start_ms) / 1000)), ""),
        *(
            (worded(each.number(found)), worded(found.note))
            for each, found in zip(COLUMNS, estimates, strict=True)
        ),
        (cautions, cautions),
    ]
