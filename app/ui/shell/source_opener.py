"""Opens a sensor, a file or the simulator in the main window, and shows what goes wrong with it."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from ....devices.source import Source, State
from ...services.sources import InputOptions, open_source
from ..models.background import BackgroundWorker
from ..models.file_actions import FileActions
from ..models.session import SessionModel
from ..sensors.checks import SensorChecks
from ..sensors.reconnection import Reconnection
from ..widgets.dialogs import Confirmation
from .banner import Banner

if TYPE_CHECKING:
    from ....devices.straps.source import StrapSource


class SourceOpener(QObject):
    def __init__(
        self,
        window: QWidget,
        live: SessionModel,
        files: FileActions,
        banner: Banner,
        reconnection: Reconnection,
        checks: SensorChecks,
    ) -> None:
        super().__init__(window)
        self._window, self._live, self._files, self._banner = window, live, files, banner
        self._reconnection, self._checks = reconnection, checks
        self._background = BackgroundWorker(window)
        self._latest_request: object = None
        live.pairing_needed.connect(self._offer_pairing)
        live.problem.connect(self._say_problem)

    def choose(self, chosen: Callable[[str, InputOptions], None], begin: Callable[[], object] | None) -> None:
        """Open the sensor dialog. `begin` starts a session from it, in place of the chosen programme."""
        from ..sensors.dialog import SensorDialog

        live, reconnection = self._live, self._reconnection
        reconnection.stop()
        had_source = live.source is not None
        dialog = SensorDialog(live, self._window, begin)
        dialog.chosen.connect(chosen)
        dialog.check_wanted.connect(partial(self._checks.check_chosen, dialog))
        # Someone who disconnects a sensor does not want it back at once.
        dialog.finished.connect(lambda: (had_source and not live.source) or reconnection.resume())
        dialog.open()

    def open(self, name: str, options: InputOptions | None = None) -> None:
        """Open a source in the background, and switch to it unless another was asked for meanwhile."""
        self._banner.hide()
        options = self._files.with_progress(options or InputOptions(), Path(name).name)
        self._latest_request = request = object()

        def switch(source: Source) -> None:
            self._banner.hide()
            if self._latest_request is request:
                self._live.open(source, begin=name == "sim")

        self._background.run(partial(open_source, name, options), switch, self._banner.say)

    def _say_problem(self, problem: str) -> None:
        failed, source = self._live.status.state is State.FAILED, self._live.source
        if not (self._reconnection.trying and failed):
            self._banner.say(problem)
            if failed and source and source.kind.is_sensor:
                self._banner.offer(self.tr("Check my sensor"), self._checks.check_usual)

    def _offer_pairing(self, strap: "StrapSource", reason: str) -> None:
        if self._reconnection.trying:
            return
        consequence = (
            reason + " " + self.tr("Your system may ask you to confirm, and will remember the strap.")
        )
        pair = partial(self._live.open, strap.paired())
        self._banner.hide()  # its advice to pair would stay after the pairing
        Confirmation(
            self._window, self.tr("Pair with this strap?"), consequence, self.tr("Pair"), pair, "primary"
        ).open()
