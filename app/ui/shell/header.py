"""The row at the top of the main window: the name, a tab for each screen, the menus and the chips."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QKeySequence, QResizeEvent
from PySide6.QtWidgets import QButtonGroup, QMenu, QWidget

from ...painting.theme import PADDING, Type
from ..widgets.basics import Button, Label, row

NAMED_WIDTH = 1100  # a narrower header leaves Heartide's name to the title bar, and the room to the chips


class Header(QWidget):
    chosen = Signal(int)
    """Emitted with the index of the tab that was clicked."""

    def __init__(self, screens: list[str], menus: list[QMenu], chips: list[QWidget]) -> None:
        super().__init__()
        self.tabs = QButtonGroup(self)
        self.tabs.idClicked.connect(self.chosen)
        for place, name in enumerate(screens):
            tab = Button(name, kind="quiet")
            tab.setCheckable(True)
            tab.setShortcut(QKeySequence(f"Ctrl+{place + 1}"))
            self.tabs.addButton(tab, place)
        self.tabs.button(0).setChecked(True)
        openers = [Button(menu.title(), kind="quiet") for menu in menus]
        for opener, menu in zip(openers, menus, strict=True):
            opener.setMenu(menu)
        self._name = name = Label("Heartide", Type.BRAND)
        self._row = row(
            name, PADDING, *self.tabs.buttons(), None, *openers, 4, row(*chips, spacing=6), spacing=2
        )
        self.setLayout(self._row)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._name.setVisible(self.width() >= NAMED_WIDTH)
        self._row.activate()  # at once, or the chip's words are cut for a frame
