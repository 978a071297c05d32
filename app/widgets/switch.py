"""A few small buttons in a row, of which one is down."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QButtonGroup, QWidget

from ..theme import Type, font
from .basics import Button, row


class Switch(QWidget):
    chosen = Signal(int)

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.buttons, self._row = QButtonGroup(self), row(spacing=0)
        self.setLayout(self._row)
        self.buttons.idClicked.connect(self.chosen)

    @property
    def place(self) -> int:
        return self.buttons.checkedId()

    def add(self, words: str, explanation: str = "") -> None:
        """The first starts down."""
        button, place = Button(words, kind="small"), self._row.count()
        button.setFont(font(Type.SMALL))
        button.setToolTip(explanation)
        button.setAccessibleDescription(explanation)
        button.setCheckable(True)
        button.setChecked(place == 0)
        self.buttons.addButton(button, place)
        self._row.addWidget(button)
