"""Decides which sensor "Check my sensor" means, and opens the check on it."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from ....core.origin import SourceKind
from ....devices.source import Source
from ...services.sources import InputOptions, open_source, usual_sensor
from ..models.session import SessionModel


class SensorChecks(QObject):
    _closing = Signal()

    def __init__(self, window: QWidget, live: SessionModel) -> None:
        super().__init__(window)
        self._window, self._live = window, live
        self._last: Source | None = None
        live.opened.connect(self._note_sensor)

    def check_usual(self) -> None:
        """Check the sensor in use, or else the last one that was tried, or else the remembered one."""
        self._open(self._window, self._usual)

    def check_chosen(self, parent: QWidget, choice: tuple[str, InputOptions] | None) -> None:
        """Check a sensor that is named as on the command line; without one, the usual."""
        is_other = choice and not self._is_in_use(choice[0])
        self._open(parent, partial(open_source, *choice) if choice and is_other else self._usual)

    def close(self) -> None:
        self._closing.emit()

    def _open(self, parent: QWidget, sensor: Callable[[], Source]) -> None:
        from .check_dialog import CheckDialog

        dialog = CheckDialog(self._live, parent, sensor)
        self._closing.connect(dialog.reject)  # or the program would outlast its window
        dialog.open()

    def _usual(self) -> Source:
        return self._last or usual_sensor()

    def _is_in_use(self, name: str) -> bool:
        source, device = self._live.source, self._live.device
        if source and source.kind is SourceKind.STRAP:  # one that is still sought may be this one
            return name == f"ble:{device.address}" if device else name.startswith("ble")
        return source is not None and name == f"serial:{source.name}"

    def _note_sensor(self) -> None:
        if (source := self._live.source) and source.kind.is_sensor:
            self._last = source
