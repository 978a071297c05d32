"""A message across the top of the window that interrupts nothing."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QProgressBar

from ..theme import PADDING
from .basics import Button, Card, Label, row


class Banner(Card):
    def __init__(self) -> None:
        super().__init__(kind="notice")
        self.message = Label(wrap=True)
        self.message.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.progress = QProgressBar(textVisible=False)
        self.progress.setAccessibleName(self.tr("Progress"))
        layout = row((self.message, 1), (self.progress, 1), Button(self.tr("Dismiss"), self.hide, "quiet"))
        layout.setContentsMargins(PADDING, 4, 6, 4)
        self.setLayout(layout)
        self.setAccessibleName(self.tr("Notice"))
        self.hide()

    def say(self, message: str) -> None:
        self.message.setText(message)
        self.progress.hide()
        self.show()

    def show_progress(self, message: str, share: float) -> None:
        self.message.setText(message)
        self.progress.setValue(round(100 * share))
        self.progress.show()
        self.show()
