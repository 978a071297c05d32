"""A number with its name and unit, and a plain explanation on pointing."""

from PySide6.QtWidgets import QWidget

from ..theme import Type
from ..wording import NO_VALUE, tr
from .basics import Label, column


class Figure(QWidget):
    def __init__(self, name: str, explanation: str) -> None:
        super().__init__()
        self.value = Label(NO_VALUE, Type.FIGURE)
        self._name = Label(name, Type.SMALL, "muted")
        self.setLayout(column(self.value, self._name, spacing=0))
        self.setToolTip(explanation)
        self.setAccessibleName(name)
        self.setAccessibleDescription(explanation)

    def show_value(self, text: str, name: str = "") -> None:
        if name:
            self._name.setText(name)
            self.setAccessibleName(name)
        self.value.setText(text)
        self.value.setAccessibleName(f"{text} {self._name.text()}")


def session_figures() -> tuple[Figure, Figure, Figure]:
    """A whole session's Central Index, heart rate and RMSSD."""
    return (
        Figure(tr("Central Index, %"), tr("The share of beats on which the heart rate kept its direction.")),
        Figure(tr("heart rate, bpm"), tr("The mean over the session.")),
        Figure(tr("RMSSD, ms"), tr("The typical change from one interval to the next.")),
    )
