"""Labels, buttons, cards and layouts in the theme's styles. Text given to them is never markup."""

from collections.abc import Callable, Mapping
from typing import TypeVar

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QPaintEvent, QPen, QValidator
from PySide6.QtWidgets import (
    QBoxLayout,
    QCheckBox,
    QComboBox,
    QDoubleSpinBox,
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QLayout,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QSpinBox,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionButton,
    QStyleOptionComboBox,
    QStylePainter,
    QTableWidget,
    QVBoxLayout,
    QWidget,
)

from ...painting.theme import GAP, Type, colours, font

WIDEST_LIST = 640
TICK = QPointF(-4, 0.5), QPointF(-1, 3.5), QPointF(4, -3)

Box = TypeVar("Box", bound=QBoxLayout)
Part = QWidget | QLayout | int | None | tuple[QWidget | QLayout, int]
"""A widget or layout, alone or with its stretch; a fixed space in pixels; or None for a spring."""


class Label(QLabel):
    def __init__(self, text: str = "", style: Type = Type.BODY, tone: str = "", wrap: bool = False) -> None:
        super().__init__()
        self._style, self._shrinks = style, False
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setText(text)
        self.setWordWrap(wrap)
        self.setProperty("tone", tone)
        self.set_scale(1.0)

    def set_scale(self, scale: float) -> None:
        self.setFont(font(self._style, scale))

    def let_shrink(self) -> None:
        """A long text ends in an ellipsis, rather than pushing the window wider."""
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._shrinks = True

    def reserve_lines(self, count: int) -> None:
        """So that nothing jumps when a short text follows a long one."""
        self.setMinimumHeight(count * self.fontMetrics().lineSpacing())
        self.setAlignment(Qt.AlignmentFlag.AlignTop)

    def paintEvent(self, event: QPaintEvent) -> None:
        text, room = self.text(), self.contentsRect()
        one_line = self._shrinks and not self.wordWrap() and "\n" not in text
        if not one_line or self.fontMetrics().horizontalAdvance(text) <= room.width():
            super().paintEvent(event)
            return
        with QPainter(self) as painter:
            fitted = self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, room.width())
            painter.drawText(room, self.alignment(), fitted)

    def set_tone(self, tone: str) -> None:
        restyle(self, "tone", tone)


class Button(QPushButton):
    """`kind` is "", "primary", "quiet", "chip", "small", "compact" or "danger"."""

    def __init__(
        self, text: str, action: Callable[[], object] | None = None, kind: str = "", name: str = ""
    ) -> None:
        super().__init__(text)
        self.setProperty("kind", kind)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setAutoDefault(False)
        if name:
            self.setAccessibleName(name)
            self.setToolTip(name)
        if action:
            self.clicked.connect(lambda: action())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter presses the button that has the focus. Qt would ignore it, or press a dialog's main one."""
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif not event.isAutoRepeat():
            self.click()


class DropDown(QComboBox):
    """One of several values, each shown in its own words."""

    def __init__(self) -> None:
        super().__init__()
        # Qt's own delegate ignores the style sheet's rows, and writes the highlighted one dark on dark.
        self.setItemDelegate(QStyledItemDelegate(self))
        self.setMaxVisibleItems(16)

    def showPopup(self) -> None:
        """The list is as wide as its words need, however narrow the box."""
        view = self.view()
        view.setMinimumWidth(min(WIDEST_LIST, view.sizeHintForColumn(0) + 2 * GAP))
        super().showPopup()

    def offer(self, choices: Mapping[str, str], chosen: str) -> None:
        self.clear()
        for value, words in choices.items():
            self.addItem(words, str(value))
        self.setCurrentIndex(self.findData(str(chosen)))

    @property
    def value(self) -> str:
        return self.currentData()

    def paintEvent(self, event: QPaintEvent) -> None:
        self.initStyleOption(option := QStyleOptionComboBox())
        field = QStyle.SubControl.SC_ComboBoxEditField
        room = self.style().subControlRect(QStyle.ComplexControl.CC_ComboBox, option, field, self).width()
        option.currentText = self.fontMetrics().elidedText(
            self.currentText(), Qt.TextElideMode.ElideRight, room
        )
        with (painter := QStylePainter(self)):
            painter.drawComplexControl(QStyle.ComplexControl.CC_ComboBox, option)
            painter.drawControl(QStyle.ControlElement.CE_ComboBoxLabel, option)
            painter.setPen(QColor(colours().muted))  # a style sheet can only take its arrow from a file
            painter.drawText(
                self.rect().adjusted(0, 0, -12, 0),
                Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter,
                "▾",
            )


class TickBox(QCheckBox):
    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.isChecked():  # as with the arrow above
            self.initStyleOption(option := QStyleOptionButton())
            box = self.style().subElementRect(QStyle.SubElement.SE_CheckBoxIndicator, option, self)
            with QPainter(self) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setPen(QPen(QColor(colours().on_accent), 2, c=Qt.PenCapStyle.RoundCap))
                painter.drawPolyline([box.toRectF().center() + corner for corner in TICK])


class Card(QFrame):
    def __init__(self, layout: QLayout | None = None, kind: str = "card") -> None:
        super().__init__()
        self.setProperty("kind", kind)
        if layout:
            self.setLayout(layout)


class ScrollArea(QScrollArea):
    """Lets what is behind it show through, and scrolls only up and down."""

    def __init__(self, name: str) -> None:
        super().__init__(widgetResizable=True)
        self.setAccessibleName(name)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.viewport().setAutoFillBackground(False)
        self.verticalScrollBar().rangeChanged.connect(self._take_focus_to_scroll)
        self._take_focus_to_scroll()

    def fill(self, layout: QLayout) -> None:
        body = QWidget()
        body.setLayout(layout)
        self.setWidget(body)
        body.setAutoFillBackground(False)

    def _take_focus_to_scroll(self) -> None:
        scrolls = self.verticalScrollBar().maximum() > 0
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus if scrolls else Qt.FocusPolicy.NoFocus)


def restyle(widget: QWidget, name: str, value: str) -> None:
    """Change a property that the style sheet goes by."""
    if value != widget.property(name):
        widget.setProperty(name, value)
        scaled = widget.font()  # polishing brings back the font that the widget began with
        widget.style().unpolish(widget)
        widget.style().polish(widget)
        widget.setFont(scaled)


def literal(text: str) -> str:
    """A user's text for a button or menu, where "&" would otherwise mark a shortcut."""
    return text.replace("&", "&&")


def row(*parts: Part, spacing: int = GAP, margin: int = 0) -> QHBoxLayout:
    return _fill(QHBoxLayout(), parts, spacing, margin)


def column(*parts: Part, spacing: int = GAP, margin: int = 0) -> QVBoxLayout:
    return _fill(QVBoxLayout(), parts, spacing, margin)


def form(*fields: tuple[str, QWidget]) -> QGridLayout:
    """Named fields, one below the other."""
    grid = QGridLayout()
    grid.setHorizontalSpacing(GAP)
    grid.setVerticalSpacing(10)
    grid.setColumnStretch(1, 1)
    for place, (name, field) in enumerate(fields):
        field.setAccessibleName(name)
        grid.addWidget(Label(name, tone="muted"), place, 0)
        grid.addWidget(field, place, 1)
    return grid


def spin_box(low: int, high: int, value: int, unit: str = "") -> QSpinBox:
    box = QSpinBox(minimum=low, maximum=high, suffix=unit)
    box.setButtonSymbols(QSpinBox.ButtonSymbols.NoButtons)
    box.setValue(value)
    return box


class DecimalBox(QDoubleSpinBox):
    """Takes a point for the locale's decimal comma, where Qt would read 5.5 as 55."""

    def validate(self, input: str, pos: int) -> tuple[QValidator.State, str, int]:
        number = input.removesuffix(self.suffix())
        start = len(self.prefix())
        typed = number[start:].replace(".", self.locale().decimalPoint())
        return super().validate(number[:start] + typed + input[len(number) :], pos)


def decimal_box(low: float, high: float, value: float, step: float, unit: str = "") -> QDoubleSpinBox:
    """For a number with one decimal."""
    box = DecimalBox(decimals=1, minimum=low, maximum=high, singleStep=step, suffix=unit)
    box.setButtonSymbols(QDoubleSpinBox.ButtonSymbols.NoButtons)
    box.setValue(value)
    return box


def _fill(box: Box, parts: tuple[Part, ...], spacing: int, margin: int) -> Box:
    box.setSpacing(spacing)
    box.setContentsMargins(margin, margin, margin, margin)
    for part in parts:
        item, stretch = part if isinstance(part, tuple) else (part, 0)
        if item is None:
            box.addStretch(1)
        elif isinstance(item, int):
            box.addSpacing(item)
        elif isinstance(item, QLayout):
            box.addLayout(item, stretch)
        else:
            box.addWidget(item, stretch)
    return box


def make_compact(table: QTableWidget, row_height: int, narrowest_column: int) -> None:
    """Make a table a small, read-only one, in which whole rows are chosen and columns fit their content."""
    table.setProperty("kind", "bare")
    table.setProperty("compact", True)
    table.setFont(font(Type.SMALL))
    table.setShowGrid(False)
    table.setWordWrap(False)
    table.setTabKeyNavigation(False)
    table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
    table.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
    table.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
    rows, columns = table.verticalHeader(), table.horizontalHeader()
    rows.hide()
    rows.setMinimumSectionSize(row_height)
    rows.setDefaultSectionSize(row_height)
    columns.setHighlightSections(False)
    columns.setMinimumSectionSize(narrowest_column)
    columns.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
