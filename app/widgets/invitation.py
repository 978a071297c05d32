"""What a screen shows while it has nothing else: why, and the way on."""

from PySide6.QtCore import Qt

from ..theme import PADDING, Type
from .basics import Button, Card, Label, column, row


class Invitation(Card):
    def __init__(self, action: Button | None = None) -> None:
        self.title, self.about = Label("", Type.TITLE), Label("", Type.LEAD, "muted", wrap=True)
        super().__init__(
            column(None, self.title, self.about, 8, row(None, action, None), None, margin=PADDING)
        )
        for label in self.title, self.about:
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        if action:
            self.setFocusProxy(action)

    def say(self, about: str, title: str = "") -> None:
        self.about.setText(about)
        self.title.setText(title)
        self.title.setVisible(bool(title))
