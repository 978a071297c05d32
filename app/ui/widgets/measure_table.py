"""The measures in their groups, each with its value, unit and any caution, or with why it has none."""

from dataclasses import dataclass, replace
from html import escape
from itertools import groupby, pairwise
from typing import Any

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QSize, Qt
from PySide6.QtGui import QColor, QFocusEvent, QFontMetrics, QPainter
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStyledItemDelegate, QStyleOptionViewItem

from ....core.analysis.breathing import origin_of
from ....core.analysis.catalogue import BREATHING, MEASURES, Measure
from ....core.cautions import Estimate, footnote
from ...painting.theme import Type, colours, font
from ...painting.wording import tr, worded

Index = QModelIndex | QPersistentModelIndex
ROW_HEIGHT, HEADING_HEIGHT, UNIT_WIDTH, INSET = 22, 25, 34, 6
WRAPPED = Qt.AlignmentFlag.AlignLeft | Qt.TextFlag.TextWordWrap


@dataclass(frozen=True, slots=True)
class MeasureRow:
    """A measure as shown; without a key, a group's heading."""

    name: str
    key: str = ""
    value: str = ""
    unit: str = ""
    meaning: str = ""
    note: str = ""
    repeated: bool = False
    """The next line has the same note, and shows it for both."""


class MeasureTable(QListWidget):
    """Pointing at a measure explains it, and so does stepping onto it with the arrow keys."""

    def __init__(self, headline_only: bool = False) -> None:
        super().__init__()
        self.lines: list[MeasureRow] = []
        self._headline_only = headline_only
        self.setAccessibleName(self.tr("Measures"))
        self.setProperty("kind", "bare")
        self.setMinimumWidth(220)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setItemDelegate(_MeasureDelegate(self))
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.verticalScrollBar().setSingleStep(ROW_HEIGHT)
        self.currentRowChanged.connect(self._reflow)
        self.show_measures(None)

    def show_measures(self, measures: dict[str, Any] | None) -> None:
        """Show these measures, keeping the scroll position."""
        self.lines = _lines(measures, self._headline_only)
        while self.count() > len(self.lines):
            self.takeItem(self.count() - 1)
        for place, line in enumerate(self.lines):
            if place == self.count():
                self.addItem(QListWidgetItem())
            item = self.item(place)
            item.setText(" ".join(filter(None, (line.name, line.value, line.unit, line.note))))
            item.setData(Qt.ItemDataRole.AccessibleDescriptionRole, line.meaning)
            if line.key:  # as markup, since only that is wrapped
                item.setToolTip(
                    "".join(f"<p>{escape(text)}</p>" for text in (line.meaning, line.note) if text)
                )
            else:
                item.setFlags(Qt.ItemFlag.NoItemFlags)
        self.doItemsLayout()

    def small_print(self, place: int) -> str:
        """Return the text under a line: its note and, while it is chosen, its meaning."""
        line = self.lines[place]
        if self.is_chosen(place):
            return f"{line.meaning} {line.note}".strip()
        return "" if line.repeated else line.note

    def is_chosen(self, place: int) -> bool:
        return self.hasFocus() and place == self.currentRow()

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        self._reflow()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self.doItemsLayout()

    def _reflow(self) -> None:
        self.doItemsLayout()
        self.scrollTo(self.currentIndex())


def _lines(measures: dict[str, Any] | None, headline_only: bool) -> list[MeasureRow]:
    lines, wanted = [], [each for each in MEASURES if each.headline or not headline_only]
    headings = {}
    if measures and "breathing" in measures:
        wanted += BREATHING
        if origin := origin_of(measures):
            heading = tr("Breathing, measured") if origin.is_measured else tr("Breathing, estimated")
            headings[BREATHING[0].group] = heading
    for group, members in groupby(wanted, lambda each: each.group):
        found = [_line(each, measures) for each in members]
        if [line.name for line in found] != [worded(group)]:
            lines.append(MeasureRow(headings.get(group) or worded(group)))
        lines += [replace(line, repeated=line.note == below.note) for line, below in pairwise(found)]
        lines.append(found[-1])
    return lines


def _line(measure: Measure, measures: dict[str, Any] | None) -> MeasureRow:
    estimate = measure.read(measures) if measures else Estimate(None)
    unit, note = "" if estimate.value is None else measure.unit, footnote([estimate]) or estimate.note
    return MeasureRow(
        worded(measure.name),
        measure.key,
        worded(measure.number(estimate)),
        worded(unit),
        worded(measure.meaning_in(measures)) + ".",
        worded(note),
    )


class _MeasureDelegate(QStyledItemDelegate):
    def __init__(self, table: MeasureTable) -> None:
        super().__init__(table)
        self._table = table

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        table, width = self._table, self._table.viewport().width()
        if not table.lines[index.row()].key:
            return QSize(width, HEADING_HEIGHT if index.row() else ROW_HEIGHT - 4)
        if not (text := table.small_print(index.row())):
            return QSize(width, ROW_HEIGHT)
        box = QFontMetrics(font(Type.TICK)).boundingRect(QRect(0, 0, width - 2 * INSET, 0), WRAPPED, text)
        return QSize(width, ROW_HEIGHT + box.height() + 4)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        c, line, align = colours(), self._table.lines[index.row()], Qt.AlignmentFlag
        whole: QRect = option.rect.adjusted(INSET, 0, -INSET, 0)

        def write(box: QRect, text: str, style: Type, colour: str, flags: int) -> None:
            painter.setFont(font(style))
            painter.setPen(QColor(colour))
            painter.drawText(box, flags, text)

        if not line.key:
            write(whole.adjusted(0, 0, 0, -2), line.name.upper(), Type.TICK, c.muted, align.AlignBottom)
            return
        if self._table.is_chosen(index.row()):
            painter.fillRect(option.rect, QColor(c.raised))
        top = QRect(whole.left(), whole.top(), whole.width() - UNIT_WIDTH, ROW_HEIGHT)
        write(top, line.value, Type.CAPTION, c.text, align.AlignRight | align.AlignVCenter)
        room = top.width() - painter.fontMetrics().horizontalAdvance(line.value) - INSET
        name = QFontMetrics(font(Type.SMALL)).elidedText(line.name, Qt.TextElideMode.ElideRight, room)
        write(top, name, Type.SMALL, c.text, align.AlignVCenter)
        write(top.translated(top.width() + INSET, 0), line.unit, Type.TICK, c.muted, align.AlignVCenter)
        write(
            whole.adjusted(0, ROW_HEIGHT, 0, 0),
            self._table.small_print(index.row()),
            Type.TICK,
            c.muted,
            WRAPPED,
        )
