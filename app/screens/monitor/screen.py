"""The Monitor screen: an invitation while there is nothing to watch, and otherwise the board."""

from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QStackedWidget

from ...live import Live
from ...theme import Type
from ...widgets.basics import Button, Card, Label, column, row
from .history import History

if TYPE_CHECKING:
    from .board import Board


class MonitorScreen(QStackedWidget):
    """What a source gave stays in view after it has gone, until the next source or person."""

    sensor_wanted = Signal()

    def __init__(self, live: Live) -> None:
        super().__init__()
        self._live, self.history = live, History(self, live)
        self.connect_sensor = Button(self.tr("Connect a sensor"), self.sensor_wanted.emit, "primary")
        title = Label(self.tr("Nothing to monitor yet"), Type.TITLE)
        about = Label(
            self.tr("With a sensor connected, its waveform, intervals, spectrum and measures appear here."),
            Type.LEAD,
            "muted",
        )
        for label in title, about:
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.empty = Card(column(None, title, about, 8, row(None, self.connect_sensor, None), None))
        self.empty.setFocusProxy(self.connect_sensor)
        self.addWidget(self.empty)
        self.setFocusProxy(self.empty)
        live.changed.connect(self._choose_page)
        self.history.forgotten.connect(self._choose_page)

    @cached_property
    def board(self) -> "Board":
        """Built when it is first seen. The history has been kept all along."""
        from .board import Board

        self.addWidget(board := Board(self._live, self.history))
        board.bar.sensor_wanted.connect(self.sensor_wanted)
        QTimer.singleShot(0, self._live, self._live.changed.emit)  # brings its parts up to date
        return board

    def showEvent(self, event: QShowEvent) -> None:
        self._choose_page()

    def _choose_page(self) -> None:
        if not self.isVisible():
            return
        page = self.board if self._live.source or self.history.beats else self.empty
        if page is not self.currentWidget():
            self.setCurrentWidget(page)
            self.setFocusProxy(page)
            page.setFocus()
