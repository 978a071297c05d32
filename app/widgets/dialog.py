"""The frame that Heartide's dialogs share."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QHBoxLayout, QWidget

from ..theme import DIALOG_WIDTH, PADDING, Type
from .basics import Button, Label, Part, column, row


class Dialog(QDialog):
    """Shown with `open`, so that beats and the orb go on behind it. It is deleted when closed."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(DIALOG_WIDTH)

    def fill(self, title: str, *parts: Part) -> None:
        self.setWindowTitle(title)
        self.setLayout(column(Label(title, Type.BRAND, wrap=True), *parts, spacing=12, margin=PADDING + 4))

    def answers(self, main: Button, *others: Part) -> QHBoxLayout:
        """The row at the foot: any other buttons on the left, then Cancel, and the one that Enter presses."""
        main.setDefault(True)
        return row(*others, None, Button(self.tr("Cancel"), self.reject), main, spacing=12)
