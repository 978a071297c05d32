"""What a screen shows while it has nothing else: why, and the way on."""

from PySide6.QtCore import Qt

from ..theme import PADDING, Type
from .basics import Button, Card, Label, column, row


class Invitation(Card):
    def __init__(self, title: str, about: str, action: Button) -> None:
        self.title, self.about = Label(title, Type.TITLE), Label(about, Type.LEAD, "muted", wrap=True)
        super().__init__(
            column(None, self.title, self.about, 8, row(None, action, None), None, margin=PADDING)
        )
        for label in self.title, self.about:
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.setFocusProxy(action)
