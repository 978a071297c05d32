"""The top of the window: the name, the navigation and the menus."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QButtonGroup, QMenu, QWidget

from ..theme import PADDING, Type
from .basics import Button, Label, row


class Header(QWidget):
    chosen = Signal(int)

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
        name = Label("Heartide", Type.BRAND)
        self.setLayout(row(name, PADDING, *self.tabs.buttons(), None, *openers, 4, *chips, spacing=6))
