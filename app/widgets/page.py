"""A page that opens with the keyboard on its main control."""

from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import QWidget


class Page(QWidget):
    """A focus proxy would do the same, but Tab would then skip every control that stands before it."""

    _openers: tuple[QWidget, ...] = ()

    def open_on(self, *controls: QWidget) -> None:
        """The first of them that is shown takes the focus."""
        self._openers = controls

    def focusInEvent(self, event: QFocusEvent) -> None:
        if control := next((each for each in self._openers if each.isVisibleTo(self)), None):
            control.setFocus()
