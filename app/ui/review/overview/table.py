"""The main measures of the samples side by side, and the resting one's place among healthy people."""

from collections.abc import Sequence
from html import escape
from typing import Any

from pyqtgraph.graphicsItems.ScatterPlotItem import drawSymbol
from PySide6.QtCore import QPointF, QRect, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QBrush, QFontMetrics, QPainter, QResizeEvent
from PySide6.QtWidgets import (
    QHeaderView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableWidget,
    QTableWidgetItem,
)

from .....core.analysis.breathing import origin_of
from .....core.analysis.catalogue import BY_KEY, Measure
from .....core.analysis.norms import CREDIT, LIMITS, USUAL_PCT, NormStanding
from .....core.cautions import Estimate, footnote
from ....painting.canvas import NO_PEN, pen
from ....painting.theme import Type, font
from ....painting.wording import dotted, worded
from ...plots.lane import colour_of
from ...widgets.measure_table import Index
from ..samples import time_text
from .analysis import MARKS, ShownSample

# In the order in which a taller window gains them. Those that have healthy ranges come first.
ROWS = tuple(
    BY_KEY[key]
    for key in (
        *("central_index", "time.mean_rate_bpm", "time.rmssd_ms", "time.sdnn_ms"),
        *("breathing.swing_bpm", "breathing.rate_per_min", "breathing.heart_lead_deg", "breathing.kept_pct"),
        *("frequency.lf_ms2", "frequency.hf_ms2", "frequency.lf_hf", "artifacts_pct"),
        *("frequency.peak_hz", "time.pnn50_pct", "nonlinear.sd1_ms", "nonlinear.sd2_ms"),
        *("nonlinear.dfa_alpha1", "nonlinear.sample_entropy", "baevsky.stress_index"),
    )
)
ONLY_WITH_A_VALUE = "breathing.heart_lead_deg", "breathing.kept_pct"  # most recordings have neither
FROM_THE_BREATH = "breathing.rate_per_min", *ONLY_WITH_A_VALUE
RANGED_ROWS, FEWEST_ROWS = 4, 6
HEADING_HEIGHT, LOWEST_ROW, USUAL_ROW = 38, 18, 23
NAME_WIDTH, NARROWEST_SAMPLE, WIDEST_SAMPLE, RANGES_WIDTH, INSET = 158, 66, 120, 184, 6
RANGES_GAP, PERCENTILE_WIDTH = 18, 26
ALIGN, ROLE = Qt.AlignmentFlag, Qt.ItemDataRole


class SampleTable(QTableWidget):
    """The samples' measures side by side, as many as fit. `capacity` is the number of samples that do."""

    resized = Signal()

    def __init__(self) -> None:
        super().__init__(len(ROWS), 2)
        self.shown: Sequence[ShownSample] = ()
        self.rest: ShownSample | None = None
        """The sample that the last column compares with healthy people."""
        self.setAccessibleName(self.tr("The samples' measures"))
        self.setProperty("kind", "bare")
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.setAutoScroll(False)
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setHorizontalHeader(_Headings(self))
        self.setItemDelegate(_CellDelegate(self))
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(LOWEST_ROW)
        self.setMinimumSize(
            NAME_WIDTH + 2 * NARROWEST_SAMPLE + RANGES_WIDTH + 2,
            HEADING_HEIGHT + FEWEST_ROWS * LOWEST_ROW + 2,
        )
        self.show_samples((), None)

    @property
    def capacity(self) -> int:
        room = self.contentsRect().width() - NAME_WIDTH - RANGES_WIDTH
        return min(len(MARKS), max(2, room // NARROWEST_SAMPLE))

    @property
    def cautions(self) -> str:
        """What the marks stand for, with the samples' names unless all say the same."""
        alike: dict[str, tuple[list[Estimate], list[str]]] = {}
        for sample, found in self.shown:
            estimates = [each.read(found.measures) for each in ROWS]
            alike.setdefault(footnote(estimates), (estimates, []))[1].append(sample.name)
        said = (footnote(each, ", ".join(names) if len(alike) > 1 else "") for each, names in alike.values())
        return " ".join(filter(None, map(worded, said)))

    def sizeHint(self) -> QSize:
        return self.minimumSize()

    def standing(self, row: int) -> NormStanding | None:
        return self.rest[1].norms.standings.get(ROWS[row].key.rpartition(".")[2]) if self.rest else None

    def show_samples(self, shown: Sequence[ShownSample], rest: ShownSample | None, advice: str = "") -> None:
        """`advice` is what to do about healthy ranges that are withheld."""
        self.shown, self.rest = shown, rest
        self.clear()
        self.setColumnCount(len(shown) + 2)
        self.setHorizontalHeaderItem(0, QTableWidgetItem(self.tr("Measure")))
        for row, each in enumerate(ROWS):
            name = ", ".join(filter(None, (worded(each.name), worded(each.unit))))
            self.setItem(
                row, 0, _item(name, worded(each.meaning_in(shown[0][1].measures if shown else None)))
            )
            for column, (_, found) in enumerate(shown, 1):
                self.setItem(row, column, self._cell(each, found.measures))
        for column, (sample, _) in enumerate(shown, 1):
            times = " – ".join(time_text(ms) for ms in (sample.start_ms, sample.end_ms))
            self.setHorizontalHeaderItem(column, _item(sample.name, dotted(sample.name, times)))
        self._show_ranges(advice)
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()
        self.resized.emit()

    def _cell(self, measure: Measure, measures: dict[str, Any]) -> QTableWidgetItem:
        estimate, origin = measure.read(measures), origin_of(measures)
        number, note = worded(measure.number(estimate)), worded(estimate.note)
        if origin and estimate.value is not None and measure.key in FROM_THE_BREATH:
            number = number if origin.is_measured else self.tr("est. {number}").format(number=number)
            note = dotted(worded(origin.label), note)
        return _item(number, note)

    def _has_row(self, measure: Measure) -> bool:
        values = (measure.read(found.measures).value for _, found in self.shown)
        return measure.key not in ONLY_WITH_A_VALUE or any(value is not None for value in values)

    def _show_ranges(self, advice: str) -> None:
        column, about = self.columnCount() - 1, f"{worded(LIMITS)} {worded(CREDIT)}"
        self.setHorizontalHeaderItem(column, _item(self.tr("Healthy ranges") if self.rest else "", about))
        if not self.rest:
            return
        norms = self.rest[1].norms
        if norms.withheld:
            reason = f"{worded(norms.withheld)} {advice}".strip()
            self.setItem(0, column, _item(reason, reason))
            return
        for row in range(RANGED_ROWS):
            standing = self.standing(row) or NormStanding()
            if standing.percentile is None:
                self.setItem(row, column, _item(self.tr("not with detrending"), worded(standing.reason)))
                continue
            usual = self.tr("Usual range: {low:.0f} to {high:.0f} {unit}").format(
                low=standing.low, high=standing.high, unit=worded(ROWS[row].unit)
            )
            percentile = min(99, max(1, round(standing.percentile)))
            self.setItem(row, column, _item(str(percentile), dotted(worded(standing.words), usual)))
        self.setItem(RANGED_ROWS, column, _item(worded(norms.peers), f"{worded(norms.peers)} {about}"))

    def _fit(self) -> None:
        width, height = self.contentsRect().width(), self.contentsRect().height() - HEADING_HEIGHT
        fitting = max(FEWEST_ROWS, min(10, height // LOWEST_ROW), height // USUAL_ROW)
        rows = [row for row, each in enumerate(ROWS) if self._has_row(each)][:fitting]
        for row in range(len(ROWS)):
            self.setRowHidden(row, row not in rows)
            self.setRowHeight(row, min(height // len(rows), 2 * LOWEST_ROW))
        last, count = self.columnCount() - 1, len(self.shown)
        sample_width = min(WIDEST_SAMPLE, (width - NAME_WIDTH - RANGES_WIDTH) // max(1, count))
        spare = width - NAME_WIDTH - RANGES_WIDTH - count * sample_width
        for column, each in enumerate([NAME_WIDTH, *[sample_width] * count, RANGES_WIDTH + spare]):
            self.setColumnWidth(column, each)
        self.clearSpans()
        first = RANGED_ROWS if self.rest and not self.rest[1].norms.withheld else 0
        self.setSpan(first, last, rows[-1] + 1 - first, 1)


def _item(text: str, explanation: str) -> QTableWidgetItem:
    item = QTableWidgetItem(text)
    item.setData(ROLE.AccessibleDescriptionRole, explanation)
    if explanation:
        item.setToolTip(f"<p>{escape(explanation)}</p>")  # only markup is wrapped
    return item


def _write(
    painter: QPainter, box: QRect, text: str, style: Type, colour: str, side: Qt.AlignmentFlag
) -> None:
    painter.setFont(font(style))
    painter.setPen(colour_of(colour))
    fitted = painter.fontMetrics().elidedText(
        " ".join(text.split()), Qt.TextElideMode.ElideMiddle, box.width()
    )
    painter.drawText(box, side | ALIGN.AlignVCenter, fitted)


class _Headings(QHeaderView):
    """Each sample's name in its colour, over its length and the line and symbol that it has in the charts."""

    def __init__(self, table: SampleTable) -> None:
        super().__init__(Qt.Orientation.Horizontal, table)
        self._table = table
        self.setFixedHeight(HEADING_HEIGHT)
        self.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(0, HEADING_HEIGHT)

    def paintSection(self, painter: QPainter, rect: QRect, logicalIndex: int) -> None:
        shown, rest, place = self._table.shown, self._table.rest, logicalIndex - 1
        painter.fillRect(rect, colour_of("card"))
        upper = QRect(rect.left() + 2, rect.top(), rect.width() - INSET - 2, rect.height() // 2)
        lower = upper.translated(0, upper.height() - 2)
        if 0 <= place < len(shown):
            sample, (style, symbol) = shown[place][0], MARKS[place]
            length = time_text(sample.length_ms)
            _write(painter, upper, sample.name, Type.CAPTION, sample.colour, ALIGN.AlignRight)
            _write(painter, lower, length, Type.TICK, "muted", ALIGN.AlignRight)
            right = lower.right() - painter.fontMetrics().horizontalAdvance(length) - 8
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.translate(right, lower.center().y() + 1)
            painter.setPen(pen(colour_of(sample.colour), 1.5, style))
            painter.drawLine(QPointF(max(-26, rect.left() + 4 - right), 0), QPointF(-6, 0))
            drawSymbol(painter, symbol, 7, NO_PEN, QBrush(colour_of(sample.colour)))
        elif place == len(shown) and rest:
            age, withheld = rest[1].norms.age, rest[1].norms.withheld
            title = (
                self.tr("Healthy ranges") if withheld else self.tr("Percentile, age {age}").format(age=age)
            )
            for box, text, colour in (upper, title, "muted"), (lower, rest[0].name, rest[0].colour):
                _write(
                    painter, box.adjusted(RANGES_GAP - 2, 0, 0, 0), text, Type.TICK, colour, ALIGN.AlignLeft
                )


class _CellDelegate(QStyledItemDelegate):
    def __init__(self, table: SampleTable) -> None:
        super().__init__(table)
        self._table = table

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        table, rect, text = self._table, option.rect, index.data() or ""
        painter.save()
        if option.state & QStyle.StateFlag.State_HasFocus:
            painter.fillRect(rect, colour_of("raised"))
        painter.fillRect(QRect(rect.topLeft(), QSize(rect.width(), 1)), colour_of("line"))
        box, standing = rect.adjusted(2, 1, -INSET, 0), table.standing(index.row())
        if index.column() == 0:
            _write(painter, box.adjusted(INSET, 0, INSET, 0), text, Type.SMALL, "text", ALIGN.AlignLeft)
        elif index.column() <= len(table.shown):
            _write(painter, box, text, Type.SMALL, "text", ALIGN.AlignRight)
        elif standing and standing.percentile is not None:
            _write(painter, box, text, Type.SMALL, "muted", ALIGN.AlignRight)
            self._draw_bar(
                painter, box.adjusted(RANGES_GAP - 2, 0, -PERCENTILE_WIDTH, 0), standing.percentile
            )
        else:
            metrics, box = QFontMetrics(font(Type.TICK)), box.adjusted(RANGES_GAP - 2, 2, INSET, 0)
            box.setHeight(max(1, box.height() // metrics.lineSpacing()) * metrics.lineSpacing())
            in_full = index.data(ROLE.AccessibleDescriptionRole) or text
            if metrics.boundingRect(box, Qt.TextFlag.TextWordWrap, in_full).height() <= box.height():
                text = in_full
            painter.setFont(font(Type.TICK))
            painter.setPen(colour_of("muted"))
            painter.drawText(box, Qt.TextFlag.TextWordWrap, text)
        painter.restore()

    def _draw_bar(self, painter: QPainter, box: QRect, percentile: float) -> None:
        """A track from 0 to 100, brighter over the usual range, with a dot at the percentile."""
        assert self._table.rest
        step, middle = box.width() / 100, box.toRectF().center().y()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(NO_PEN)
        for (low, high), colour in ((0, 100), colour_of("line")), (USUAL_PCT, colour_of("faint", 0.55)):
            painter.setBrush(colour)
            painter.drawRoundedRect(QRectF(box.left() + low * step, middle - 3, (high - low) * step, 6), 3, 3)
        painter.setBrush(colour_of(self._table.rest[0].colour))
        painter.drawEllipse(QPointF(box.left() + percentile * step, middle), 5, 5)
