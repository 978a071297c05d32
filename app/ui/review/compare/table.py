"""The main measures of A and B: their difference, its effect size, and a test where there is one."""

from collections.abc import Sequence
from html import escape

from PySide6.QtCore import Qt
from PySide6.QtGui import QFocusEvent, QFont
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from .....core.analysis.compare import Comparison, EffectSize, Obstacle
from .....core.analysis.segments import ComparisonRow
from .....core.cautions import footnote
from .....core.messages import plural
from ....painting.theme import Type, font
from ....painting.wording import NO_VALUE, numerals, signed_text, tr, worded
from ...widgets.basics import make_compact

ROW_HEIGHT, NARROWEST_COLUMN = 22, 48
BY_CHANCE = 0.05
DIFFERENCE, CHANGE, EFFECT, P_VALUE = 1, 2, 3, 6  # columns


class CompareTable(QTableWidget):
    """A column that no row has a value for is hidden. Without effects, the change in % is shown."""

    def __init__(self, name: str) -> None:
        super().__init__(0, 7)
        self.lines: list[ComparisonRow] = []
        self.setAccessibleName(name)
        make_compact(self, ROW_HEIGHT, NARROWEST_COLUMN)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        header = self.horizontalHeader()
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.show_lines([], paired=False)

    def show_lines(self, lines: list[ComparisonRow], paired: bool) -> None:
        self.lines = lines
        sides = (self.tr("Mean A"), self.tr("Mean B")) if paired else ("A", "B")
        headings = self.tr("Measure"), "B − A", self.tr("Change"), self.tr("Effect"), *sides, "p"
        for place, text in enumerate(headings):
            self.setHorizontalHeaderItem(place, heading := _item(text, place))
            heading.setFont(font(Type.TICK))
        effects = any(line.comparison.effect is not None for line in lines)
        self.setColumnHidden(CHANGE, effects)
        self.setColumnHidden(EFFECT, not effects)
        self.setColumnHidden(P_VALUE, all(line.comparison.p is None for line in lines))
        self.setRowCount(len(lines))
        for row, line in enumerate(lines):
            for place, text in enumerate(cells(line)):
                item = self.item(row, place)
                if item is None:
                    self.setItem(row, place, item := _item(text, place))
                item.setText(text)
                if place == DIFFERENCE:
                    bold = QFont(font(Type.SMALL))
                    bold.setBold(True)
                    item.setFont(bold)
                item.setToolTip(f"<p>{escape(explanation(line))}</p>")  # only markup is wrapped

    def needed_width(self) -> int:
        """The width at which no cell is cut short."""
        header, shown = (
            self.horizontalHeader(),
            (n for n in range(self.columnCount()) if not self.isColumnHidden(n)),
        )
        return sum(max(self.sizeHintForColumn(n), header.sectionSizeHint(n)) for n in shown)

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason):
            self.selectRow(0)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self.setCurrentCell(-1, -1)


def cells(line: ComparisonRow) -> tuple[str, ...]:
    each, test = line.measure, line.comparison
    a, b = line.a.value, line.b.value
    difference = change = NO_VALUE
    if a is not None and b is not None:
        mark = line.a.mark or line.b.mark
        difference = signed_text(b - a, each.places) + mark
        if round(a, each.places) > 0:  # against next to nothing, a percentage says nothing
            change = f"{signed_text(100 * (b - a) / a)} %{mark}"
    name = ", ".join(filter(None, (worded(each.name), worded(each.unit))))
    return (
        name,
        difference,
        change,
        effect_text(test),
        worded(each.number(line.a)),
        worded(each.number(line.b)),
        p_text(test, named=False),
    )


def untested_text(lines: Sequence[ComparisonRow]) -> str:
    """Return why no measure has a p value, or nothing if one has."""
    tests = [line.comparison for line in lines]
    if any(test.p is not None for test in tests):
        return ""
    return worded(
        next((t.obstacle for t in tests if t.obstacle not in (None, Obstacle.ONE_VALUE)), None) or ""
    )


def cautions(lines: list[ComparisonRow]) -> str:
    """Return the footnote that explains the marks in the table."""
    a, b = [line.a for line in lines], [line.b for line in lines]
    if footnote(a) == footnote(b):
        return worded(footnote(a))
    return "\n".join(filter(None, (worded(footnote(a, "A")), worded(footnote(b, "B")))))


def explanation(line: ComparisonRow) -> str:
    """Return the test in a sentence, or why there is none."""
    test = line.comparison
    if test.p is None:
        return " ".join(filter(None, (worded(line.note), worded(test.obstacle or ""))))
    if test.block_ms:
        basis = plural(
            "Mann–Whitney on {n} block of A against {of_b} of B, each {seconds:g} s long.",
            "Mann–Whitney on {n} blocks of A against {of_b} of B, each {seconds:g} s long.",
            test.counts[0],
            of_b=test.counts[1],
            seconds=test.block_ms / 1000,
        )
    else:
        basis = plural("Wilcoxon on {n} pair.", "Wilcoxon on {n} pairs.", test.counts[0])
    verdict = (
        tr("Chance alone seldom gives such a difference.")
        if test.p < BY_CHANCE
        else tr("Chance alone could give this difference.")
    )
    return f"{worded(basis)} {verdict} {worded(line.note)}".strip()


def effect_text(test: Comparison) -> str:
    if test.effect is None or not test.size:
        return ""
    return f"{_size_text(test.size)}  {signed_text(test.effect, 2)}"


def p_text(test: Comparison, named: bool = True) -> str:
    """Return the p value, or nothing where there is none. Unless `named`, it is the number alone."""
    if test.p is None:
        return ""
    if test.p < 0.001:
        return numerals("p < 0.001" if named else "< 0.001")
    return numerals(f"p = {test.p:.3f}" if named else f"{test.p:.3f}")


def _size_text(size: EffectSize) -> str:
    return {
        EffectSize.NEGLIGIBLE: tr("negligible"),
        EffectSize.SMALL: tr("small"),
        EffectSize.MEDIUM: tr("medium"),
        EffectSize.LARGE: tr("large"),
    }[size]


def _item(text: str, column: int) -> QTableWidgetItem:
    item, align = QTableWidgetItem(text), Qt.AlignmentFlag
    item.setTextAlignment((align.AlignRight if column else align.AlignLeft) | align.AlignVCenter)
    return item
