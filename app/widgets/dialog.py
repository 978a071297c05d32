"""The frame that Heartide's dialogs share."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QWidget

from ..theme import DIALOG_WIDTH, PADDING, Type
from .basics import Label, Part, column


class Dialog(QDialog):
    """Shown with `open`, so that beats and the orb go on behind it. It is deleted when closed."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(DIALOG_WIDTH)

    def fill(self, title: str, *parts: Part) -> None:
        self.setWindowTitle(title)
        self.setLayout(column(Label(title, Type.BRAND, wrap=True), *parts, spacing=12, margin=PADDING + 4))
