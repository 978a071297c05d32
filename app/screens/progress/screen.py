"""The Progress screen: the present person's weeks, and any sections added beside them."""

from collections.abc import Callable
from datetime import date

from PySide6.QtCore import Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QStackedWidget, QWidget

from ...live import Live
from ...shelf import Shelf
from ...widgets.basics import column, row
from ...widgets.switch import Switch
from .practice import PracticeSection


class ProgressScreen(QWidget):
    session_wanted = Signal(str)
    train_wanted = Signal()

    def __init__(self, live: Live, shelf: Shelf, today: Callable[[], date] = date.today) -> None:
        super().__init__()
        self._shelf = shelf
        self.practice = PracticeSection(live, shelf, today)
        self.switch, self.sections = Switch(self.tr("Section")), QStackedWidget()
        self.setLayout(column(row(self.switch, None), (self.sections, 1), spacing=8))
        self.add_section(self.tr("Practice"), self.practice)
        self.switch.chosen.connect(self.sections.setCurrentIndex)
        self.practice.session_wanted.connect(self.session_wanted)
        self.practice.train.clicked.connect(self.train_wanted)

    def add_section(self, title: str, widget: QWidget) -> None:
        """The switch between sections shows only once there are two."""
        is_first = self.sections.addWidget(widget) == 0
        self.switch.add(title)
        self.switch.setHidden(is_first)

    def showEvent(self, event: QShowEvent) -> None:
        self._shelf.refresh()  # another program may have added something
