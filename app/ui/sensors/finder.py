"""Lists the straps in range and the serial ports, with a board's settings. It opens none of them."""

import threading
from functools import partial
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QLineEdit, QListWidget, QListWidgetItem, QProgressBar, QWidget

from ....devices.boards.protocols import PROTOCOLS
from ....devices.ports import Port, list_ports
from ...painting.theme import Type
from ...painting.wording import worded
from ...services.settings import load_settings
from ...services.sources import InputOptions
from ..models.background import BackgroundWorker
from ..widgets.basics import Button, DropDown, Label, TickBox, column, row, spin_box

BAUDS = (9600, 19200, 38400, 57600, 115200, 230400, 250000)
FASTEST_HZ = 10_000

if TYPE_CHECKING:
    from ....devices.straps.scan import Strap

SCAN_S = 30.0  # time enough to put the strap on after opening the dialog
PORTS_EVERY_MS = 1500
SOURCE, PROBLEM = Qt.ItemDataRole.UserRole, Qt.ItemDataRole.UserRole + 1
SERIAL = "serial:"


class BoardSettings(QWidget):
    def __init__(self) -> None:
        super().__init__()
        automatic = {"": self.tr("Automatic")}
        self.signal, self.protocol, self.baud = DropDown(), DropDown(), DropDown()
        signals = {"ecg": self.tr("ECG"), "ppg": self.tr("Pulse wave"), "rr": self.tr("Intervals")}
        self.signal.offer(automatic | signals, "")
        self.protocol.offer(automatic | {name: worded(each.title) for name, each in PROTOCOLS.items()}, "")
        self.baud.offer(automatic | {str(baud): str(baud) for baud in BAUDS}, "")
        self.rate = spin_box(0, FASTEST_HZ, 0, self.tr(" Hz"))
        self.rate.setSpecialValueText(self.tr("Measured"))
        self.channel = QLineEdit(placeholderText=self.tr("Automatic"))
        self.breath_channel = QLineEdit(placeholderText=self.tr("Automatic"))
        lines = (
            [
                (self.tr("Protocol"), self.protocol, 2),
                (self.tr("Baud"), self.baud, 1),
                (self.tr("Breath channel"), self.breath_channel, 1),
            ],
            [
                (self.tr("Signal"), self.signal, 1),
                (self.tr("Channel"), self.channel, 1),
                (self.tr("Sample rate"), self.rate, 1),
            ],
        )
        layout = column(spacing=8)
        for line in lines:
            for name, field, _ in line:
                field.setAccessibleName(name)
            fields = ((column(Label(n, Type.SMALL, "muted"), f, spacing=2), share) for n, f, share in line)
            layout.addLayout(row(*fields, spacing=12))
        self.setLayout(layout)

    def options(self) -> InputOptions:
        signal: Any = self.signal.value or None
        return InputOptions(
            channel=self.channel.text().strip() or None,
            signal=signal,
            rate_hz=self.rate.value() or None,
            baud=int(self.baud.value or 0) or None,
            protocol=self.protocol.value or None,
            breath_channel=self.breath_channel.text().strip() or None,
        )


class SensorFinder(QWidget):
    changed = Signal()
    ports_found = Signal(list)
    belt_found = Signal(str, str)
    """Its name and its address."""

    def __init__(self) -> None:
        super().__init__()
        self._background = BackgroundWorker(self)
        self._over = over = threading.Event()
        self.destroyed.connect(lambda: over.set())
        self.searching, self.has_searched, self._search_note = False, False, ""
        self.sensors = QListWidget()
        self.sensors.setAccessibleName(self.tr("Straps in range, and serial ports"))
        self.sensors.setMinimumHeight(130)
        self.sensors.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.sensors.setTextElideMode(Qt.TextElideMode.ElideMiddle)  # the address tells straps apart
        self._other = QListWidgetItem(self.tr("A board on another serial port…"), self.sensors)
        self._other.setData(SOURCE, SERIAL)
        self._busy = QProgressBar(maximum=0, textVisible=False)
        self._busy.setAccessibleName(self.tr("Searching"))
        self.message = Label(tone="muted", wrap=True)
        self.message.reserve_lines(3)
        self.ecg = TickBox(self.tr("Also record the ECG (Polar H10)"))
        self.no_motion = TickBox(self.tr("Leave its motion sensor off"))
        self.no_motion.setToolTip(
            self.tr("A Polar H10 feels your breath as chest motion. Leaving that off spares its battery.")
        )
        settings = load_settings()
        self.ecg.setChecked(settings.strap_ecg)
        self.no_motion.setChecked(not settings.strap_motion)
        self.port = QLineEdit(placeholderText=self.tr("The port, such as COM3 or /dev/rfcomm0"))
        self.port.setAccessibleName(self.tr("Serial port"))
        self.board = BoardSettings()
        self.by_hand = Button(self.tr("Set the board by hand"), self._describe, "quiet")
        self.by_hand.setCheckable(True)
        extras = row(self.ecg, self.no_motion, (self.port, 1), self.by_hand, spacing=12)
        extras.addStrut(self.by_hand.sizeHint().height() + 4)
        extras.setAlignment(self.by_hand, Qt.AlignmentFlag.AlignRight)
        self.setLayout(column((self.sensors, 1), self._busy, self.message, extras, self.board, spacing=10))
        self.setFocusProxy(self.sensors)
        self.sensors.itemSelectionChanged.connect(self._describe)
        self.port.textChanged.connect(self.changed)
        self._ports_timer = QTimer(self, interval=PORTS_EVERY_MS)
        self._ports_timer.timeout.connect(self._look_for_ports)
        self._ports_timer.start()
        self._show_search(True, "")
        self._background.run(list_ports, self._begin, lambda _: self._begin([]))

    def choice(self) -> tuple[str, InputOptions] | None:
        """A source's name, as on the command line, and what the user said about it."""
        item = next(iter(self.sensors.selectedItems()), None)
        if item is None or (item is self._other and not self.port.text().strip()):
            return None
        name = SERIAL + self.port.text().strip() if item is self._other else item.data(SOURCE)
        if name.startswith(SERIAL):
            return name, self.board.options() if self.by_hand.isChecked() else InputOptions()
        return name, InputOptions(
            signal="ecg" if self.ecg.isChecked() else None, motion=not self.no_motion.isChecked()
        )

    def search(self) -> None:
        self._over.clear()
        self.has_searched = True
        self._remove("ble:", keep=set())
        self._show_search(True, self.tr("Put the strap on with its electrodes moist, or plug the board in."))
        background, over, add = self._background, self._over, self._add_strap

        def search() -> object:
            from ....devices.straps.scan import scan  # bleak takes a moment to load

            return scan(SCAN_S, partial(background.post, add), over.is_set, belts=True)

        background.run(search, self._search_ended, partial(self._show_search, False))

    def stop(self) -> None:
        self._over.set()

    def _begin(self, ports: list[Port]) -> None:
        """Search for straps, unless a board is in use: the system may ask for leave to use Bluetooth."""
        self._show_ports(ports)
        settings = load_settings()
        has_board = settings.board or (not settings.strap_address and any(port.hardware for port in ports))
        if has_board or self._over.is_set():
            self._show_search(False, self.tr("Choose your board's port, or search for straps."))
        else:
            self.search()

    def _items(self, scheme: str) -> dict[str, QListWidgetItem]:
        items = (self.sensors.item(place) for place in range(self.sensors.count() - 1))
        return {item.data(SOURCE): item for item in items if item.data(SOURCE).startswith(scheme)}

    def _remove(self, scheme: str, keep: set[str]) -> None:
        for name, item in self._items(scheme).items():
            if name not in keep:
                if item is self.sensors.currentItem():
                    self.sensors.setCurrentRow(-1)  # or Qt would choose its neighbour for the user
                self.sensors.takeItem(self.sensors.row(item))

    def _search_ended(self, _: object) -> None:
        nothing = self.tr("No strap was found. Moisten it, close other apps that use it, and search again.")
        self._show_search(False, self.tr("Choose your strap.") if self._items("ble:") else nothing)

    def _show_search(self, searching: bool, note: str) -> None:
        self.searching, self._search_note = searching, note
        self._busy.setMaximum(0 if searching else 1)
        self._describe()

    def _add_strap(self, strap: "Strap") -> None:
        if strap.is_belt:
            self.belt_found.emit(strap.name, strap.address)
            return
        name = strap.name or self.tr("Unnamed strap")
        item = QListWidgetItem(f"{name}   ·   {strap.address}")
        item.setData(SOURCE, f"ble:{strap.address}")
        self.sensors.insertItem(len(self._items("ble:")), item)
        undecided = not self.sensors.selectedItems()
        if undecided or (strap.address == load_settings().strap_address and not self._board_chosen):
            self.sensors.setCurrentItem(item)
        self._show_search(self.searching, self.tr("Choose your strap. The search goes on."))

    def _look_for_ports(self) -> None:
        self._background.run(list_ports, self._show_ports, self.message.setText)

    def _show_ports(self, ports: list[Port]) -> None:
        self._remove(SERIAL, keep={SERIAL + port.path for port in ports})
        self.ports_found.emit(ports)
        listed = self._items(SERIAL)
        for port in ports:
            if (item := listed.get(SERIAL + port.path)) is None:
                name = worded(port.description) or self.tr("Serial port")
                item = QListWidgetItem(f"{name}   ·   {port.path}")
                item.setData(SOURCE, SERIAL + port.path)
                self.sensors.insertItem(self.sensors.count() - 1, item)
            item.setData(PROBLEM, port.problem and worded(port.problem))

    @property
    def _board_chosen(self) -> bool:
        return any(item.data(SOURCE).startswith(SERIAL) for item in self.sensors.selectedItems())

    def _describe(self) -> None:
        item, board = next(iter(self.sensors.selectedItems()), None), self._board_chosen
        safety = self.tr("While you wear its electrodes, run the computer from its battery.")
        advice = self.tr("Heartide listens to the board to learn what it sends.") + " " + safety
        self.message.setText((item.data(PROBLEM) or advice) if item and board else self._search_note)
        self.ecg.setVisible(item is not None and not board)
        self.no_motion.setVisible(item is not None and not board)
        self.port.setVisible(item is self._other)
        self.by_hand.setVisible(board)
        self.board.setVisible(board and self.by_hand.isChecked())
        self.changed.emit()
