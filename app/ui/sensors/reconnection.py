"""Connects a sensor anew: the remembered one whenever the window has none, and one that wants pairing."""

import logging
import threading
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QEvent, QObject, QTimer, Signal
from PySide6.QtWidgets import QApplication, QWidget

from ....core.origin import SourceKind
from ....devices.source import Source, State
from ...painting.wording import worded
from ...services.known_sensor import find_board, find_strap, remember_sensor
from ...services.settings import load_settings
from ..models.background import BackgroundWorker
from ..models.session import SessionModel

FIRST_LOOK_MS = 200  # after the first frame, which must not wait for Bluetooth to load
FIRST_PAUSE_MS, LONGEST_PAUSE_MS = 1000, 60_000  # a window that is left open all day seldom uses the radio

log = logging.getLogger(__name__)


class Reconnection(QObject):
    """Looks for the remembered sensor while the window shows, and says nothing if that fails."""

    changed = Signal()

    def __init__(self, window: QWidget, live: SessionModel, is_idle: Callable[[], bool]) -> None:
        """`is_idle` tells whether a new source would take nothing from view, such as a summary."""
        super().__init__(window)
        self._window, self._live, self._is_idle = window, live, is_idle
        self._background = BackgroundWorker(self, in_order=True)
        self._search: threading.Event | None = None
        """Set to end the search that is under way."""
        self._attempt: Source | None = None
        self._remembered: Source | None = None
        self._wanted, self._tries_board, self._pause_ms = True, True, FIRST_PAUSE_MS
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._look)
        self._offered: Source | None = None
        live.changed.connect(self._follow)
        live.problem.connect(self._offer_pairing)
        window.installEventFilter(self)

    @property
    def expects_sensor(self) -> bool:
        """Whether a remembered sensor would be connected if it came into range."""
        settings = self._live.settings
        return self._wanted and bool(settings.strap_address or settings.board or self._remembered)

    @property
    def trying(self) -> bool:
        """Whether the open source was opened from here and has not yet connected."""
        return self._attempt is not None and self._attempt is self._live.source

    def stop(self) -> None:
        """Look no more, until `resume` or until a sensor has been connected by hand."""
        self._wanted = False
        self._timer.stop()
        self._end_search()
        if self.trying:
            self._live.leave()
        self.changed.emit()

    def resume(self) -> None:
        self._wanted = True
        self.look_soon()
        self.changed.emit()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Show, QEvent.Type.WindowActivate):
            self.look_soon()
        return False

    def look_soon(self) -> None:
        self._pause_ms = FIRST_PAUSE_MS
        self._timer.start(FIRST_LOOK_MS)

    def _look_later(self) -> None:
        self._timer.start(self._pause_ms)
        self._pause_ms = min(LONGEST_PAUSE_MS, 2 * self._pause_ms)

    def _look(self) -> None:
        shown = self._window.isVisible() and not self._window.isMinimized()
        if shown and self.expects_sensor and self._is_idle() and not (self._live.source or self._search):
            self._search = search = threading.Event()
            self._background.run(
                partial(self._find, search), partial(self._connect, search), partial(self._fail, search)
            )

    def _find(self, search: threading.Event) -> Source | None:
        settings = load_settings()
        if settings.board:
            board = find_board(settings.board)
            if board and self._tries_board:
                return board
            self._tries_board |= board is None
        return find_strap(settings.strap_address, search.is_set) if settings.strap_address else None

    def _connect(self, search: threading.Event, source: Source | None) -> None:
        if search is not self._search:
            return
        self._search = None
        if source and self._is_idle() and not QApplication.activeModalWidget():
            # Opening a port resets many boards, so one that stays silent is left until it is plugged in anew.
            self._attempt, self._tries_board = source, self._tries_board and source.kind is SourceKind.STRAP
            self._live.open(source)
        else:
            self._look_later()

    def _fail(self, search: threading.Event, reason: str) -> None:
        log.debug("The remembered sensor was not found: %s", reason)
        self._connect(search, None)

    def _end_search(self) -> None:
        if self._search:
            self._search.set()
        self._search = None

    def _offer_pairing(self) -> None:
        """Ask once, for a strap that keeps a stream back. Connecting anew would end a running session."""
        live, source = self._live, self._live.source
        if source and getattr(source, "wants_pairing", False) and source is not self._offered:
            self._offered = source
            if not live.timer:
                reason = self.tr("{name} keeps some of its measurements back until it is paired.")
                live.pairing_needed.emit(source, reason.format(name=worded(source.name)))

    def _follow(self) -> None:
        source = self._live.source
        self._window.removeEventFilter(self)  # it would be called for each of the guide's frames
        if source is None:
            self._window.installEventFilter(self)
            if not (self._search or self._timer.isActive()):
                self._look_later()
            return
        self._end_search()
        connected = source.kind.is_sensor and self._live.status.state is State.CONNECTED
        if connected and source is not self._remembered:
            self._attempt, self._remembered, self._wanted, self._tries_board = None, source, True, True
            self._background.run(partial(remember_sensor, source), lambda _: None, log.warning)
