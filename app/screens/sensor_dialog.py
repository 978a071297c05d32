"""Lists the straps in range, and the other sources of beats."""

import threading
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QProgressBar, QWidget

from ..background import Background
from ..live import Live
from ..settings import load_settings
from ..widgets.basics import Button, Label, row
from ..widgets.dialog import Dialog

if TYPE_CHECKING:
    from ...devices.straps.scan import Strap

SCAN_S = 30.0  # time enough to put the strap on after opening the dialog
SOURCE = Qt.ItemDataRole.UserRole


class SensorDialog(Dialog):
    chosen = Signal(str)
    """A source's name, as on the command line."""

    def __init__(self, live: Live, parent: QWidget) -> None:
        super().__init__(parent)
        self._live = live
        self._background = Background(self)
        self._closed = closed = threading.Event()
        self.destroyed.connect(lambda: closed.set())
        self.sensors = QListWidget()
        self.sensors.setAccessibleName(self.tr("Sensors in range"))
        self.sensors.setFixedHeight(190)
        self.sensors.itemActivated.connect(self._connect)
        self.sensors.currentItemChanged.connect(lambda item: self.connect_button.setEnabled(item is not None))
        self._busy = QProgressBar(maximum=0, textVisible=False)
        self._busy.setAccessibleName(self.tr("Searching"))
        self.message = Label(tone="muted", wrap=True)
        self.message.setMinimumHeight(3 * self.message.fontMetrics().lineSpacing())
        self.message.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.again = Button(self.tr("Search again"), self._search)
        self.connect_button = Button(self.tr("Connect"), self._connect, "primary")
        self.connect_button.setEnabled(False)
        self.connect_button.setDefault(True)
        leave = Button(self.tr("Disconnect"), self._disconnect, "quiet")
        demo = Button(self.tr("Try the demo"), partial(self._choose, "sim"), "quiet")
        buttons = row(
            leave if live.source else demo,
            None,
            self.again,
            Button(self.tr("Close"), self.reject),
            self.connect_button,
            spacing=10,
        )
        self.fill(self.tr("Connect a sensor"), self.sensors, self._busy, self.message, buttons)
        self._search()

    def done(self, result: int) -> None:
        self._closed.set()
        super().done(result)

    def _search(self) -> None:
        self.sensors.clear()
        self._show_search(
            True, self.tr("Put the strap on with its electrodes moist; it wakes when it touches skin.")
        )
        background, closed, add = self._background, self._closed, self._add_strap

        def search() -> object:
            from ...devices.straps.scan import scan  # bleak takes a moment to load

            return scan(SCAN_S, partial(background.post, add), closed.is_set)

        background.run(search, self._search_ended, partial(self._show_search, False))

    def _search_ended(self, _: object) -> None:
        nothing = self.tr("No strap was found. Moisten it, close other apps that use it, and search again.")
        self._show_search(False, self.tr("Choose your strap.") if self.sensors.count() else nothing)

    def _show_search(self, searching: bool, message: str) -> None:
        self._busy.setMaximum(0 if searching else 1)
        self.again.setEnabled(not searching)
        self.message.setText(message)

    def _add_strap(self, strap: "Strap") -> None:
        item = QListWidgetItem(
            f"{strap.name or self.tr('Unnamed strap')}   ·   {strap.address}", self.sensors
        )
        item.setData(SOURCE, f"ble:{strap.address}")
        if self.sensors.count() == 1 or strap.address == load_settings().strap_address:
            self.sensors.setCurrentItem(item)
        self.message.setText(self.tr("Choose your strap. The search goes on."))

    def _connect(self) -> None:
        if item := self.sensors.currentItem():
            self._choose(item.data(SOURCE))

    def _choose(self, name: str) -> None:
        if not self._closed.is_set():
            self.accept()
            self.chosen.emit(name)

    def _disconnect(self) -> None:
        self._live.leave()
        self.reject()
