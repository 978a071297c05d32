"""Pages, and a stack of them, that open with the keyboard on their main control."""

from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import QFrame, QStackedWidget, QWidget


class Page(QFrame):
    """A focus proxy would do the same, but Tab would then skip every control that stands before it."""

    def __init__(self, kind: str = "") -> None:
        """`kind` is that of a `Card`, for a page that is one."""
        super().__init__()
        self.setProperty("kind", kind)
        self._openers: tuple[QWidget, ...] = ()

    def open_on(self, *controls: QWidget) -> None:
        """The first of them that is shown takes the focus."""
        self._openers = controls

    def focusInEvent(self, event: QFocusEvent) -> None:
        if control := next((each for each in self._openers if each.isVisibleTo(self)), None):
            control.setFocus()


class Pages(QStackedWidget):
    def turn_to(self, page: QWidget) -> None:
        """The page that is already shown keeps the focus where it is."""
        turned = page is not self.currentWidget()
        self.setCurrentWidget(page)
        self.setFocusProxy(page)
        if turned and self.isVisible():
            page.setFocus()
