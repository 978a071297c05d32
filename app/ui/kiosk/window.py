"""The kiosk's window, which closes only for the operator."""

import logging
import time
from collections.abc import Callable
from datetime import datetime

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QGuiApplication, QKeySequence, QMouseEvent, QResizeEvent, QShortcut
from PySide6.QtWidgets import QWidget

from ....core.errors import HeartideError
from ....core.library.library import Library
from ....core.training.visit import VisitStep
from ....devices.clock import Clock
from ....devices.source import Source
from ...painting import theme
from ...painting.style_sheet import apply_theme
from ...services.home import home
from ...services.supervision import Watchdog
from ...session.events import Problem, Saved
from ...session.recorder import Recorder
from ..models.background import BackgroundWorker
from ..models.daily_backup import DailyBackup
from ..models.wake_lock import WakeLock
from .display import Display
from .exhibit import Exhibit
from .lock import PinLock
from .options import KioskOptions
from .pin_pad import PinPad
from .reporting import Reporting
from .screen_power import ScreenPower
from .staff_choices import StaffChoices
from .staff_panel import StaffPanel

TICK_MS = 125  # the heart's line moves two or three pixels in that time
HOLD_MS = 3000.0  # on the corner; longer than a curious tap
CORNER_SHARE = 0.12  # of the screen's shorter side
MODIFIERS = ("Shift", "Control", "Alt", "Meta")  # as Qt names them when they stand alone
VISITORS_KEYS = ("Esc", "Alt+F4", "Ctrl+Q", "Ctrl+W")  # what anyone would try


def operator_key(text: str) -> QKeySequence:
    key = QKeySequence(text)
    if key.count() != 1 or key.toString().rpartition("+")[2] in ("", *MODIFIERS):
        raise HeartideError(f"“{text}” is no key that Heartide knows; write it like Ctrl+Shift+Q or F9.")
    if key in map(QKeySequence, VISITORS_KEYS):
        raise HeartideError(f"{text} is a key that any visitor may try; choose another for the operator.")
    return key


class KioskWindow(QWidget):
    def __init__(
        self,
        options: KioskOptions,
        make_source: Callable[[], Source],
        make_clock: Callable[[], Clock] = Clock,
    ) -> None:
        key = operator_key(options.key)
        super().__init__()
        apply_theme(options.settings.theme, options.colours)
        self.setWindowTitle("Heartide")
        self.setWindowIcon(theme.icon())
        self.setCursor(Qt.CursorShape.BlankCursor)
        self.relay = BackgroundWorker(self)
        self._recorder = Recorder(Library(home()), self._hear_recorder) if options.keep else None
        if options.keep:  # trouble goes to the log, since it may name people
            DailyBackup(self, Library(home()), logging.getLogger(__name__).warning)
        self.exhibit = Exhibit(self, options, make_source, make_clock, self._recorder)
        self.display = Display(self.exhibit, options)
        self.display.setParent(self)
        self.wall_s: Callable[[], float] = time.time
        """The date and time, as seconds since the epoch."""
        self.restarting = False
        """It was closed in order to be started afresh."""
        self.reporting = Reporting(self.exhibit, options, lambda: self.wall_s())
        self._hours, self._choices = options.hours, StaffChoices(options)
        self._apply_volume()
        self._apply_language()
        self.panel = StaffPanel(self, self.exhibit, self.reporting, self._choices, self._real_ms)
        self.panel.volume_chosen.connect(self._apply_volume)
        self.panel.language_chosen.connect(self._apply_language)
        self.panel.closed.connect(lambda: self.exhibit.set_paused(False))
        self.panel.restart_asked.connect(self._restart)
        self.panel.quit_asked.connect(self.leave)
        self.pad = PinPad(self, PinLock(options.pin), self._real_ms) if options.pin else None
        if self.pad:
            self.pad.setCursor(Qt.CursorShape.ArrowCursor)
            self.pad.unlocked.connect(self._open_panel)
        QShortcut(key, self, autoRepeat=False).activated.connect(self._hear_key)
        self._released = False
        self._held_ms: float | None = None
        self.awake = WakeLock(self)
        self._screen_power, self._watchdog = ScreenPower(), Watchdog()
        if options.notice:
            self.exhibit.notify(options.notice)
        self.ticker = QTimer(self, interval=TICK_MS)
        self.ticker.timeout.connect(self.tick)

    def start(self) -> None:
        # A kiosk may have no window manager to give it the screen and the keyboard.
        self.setGeometry(self.screen().geometry())
        self.showFullScreen()
        self.activateWindow()
        self.awake.hold(True)
        self.ticker.start()

    def leave(self) -> None:
        self._released = True
        self.close()

    def tick(self) -> None:
        if self.pad:  # first, so that no fault in the rest can lock the operator out
            if self._held_ms is not None and self._real_ms() - self._held_ms >= HOLD_MS:
                self._held_ms = None
                self.pad.ask(self._choices.spoken())
            self.pad.tick()
        is_open = self._hours.is_open(datetime.fromtimestamp(self.wall_s()))
        self.exhibit.set_open(is_open)
        self.exhibit.tick()
        self.panel.tick()
        self.display.refresh()
        in_use = self.panel.isVisible() or self.exhibit.step is VisitStep.TRAINING
        self._screen_power.tend(self._real_ms(), is_open or in_use)
        # Last, so that a kiosk in which every tick fails counts as frozen.
        self.reporting.tick(self._real_ms() / 1000, is_open)
        self._watchdog.alive()

    def closeEvent(self, event: QCloseEvent) -> None:
        application = QGuiApplication.instance()
        shutting_down = isinstance(application, QGuiApplication) and application.isSavingSession()
        if not (self._released or shutting_down):
            event.ignore()
            return
        self.ticker.stop()
        self.awake.hold(False)
        self.exhibit.close()
        self.reporting.close(self.restarting)
        self._choices.file.close()
        self._screen_power.close()
        recorder, self._recorder = self._recorder, None
        if recorder:
            recorder.close()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() is QEvent.Type.WindowStateChange and (self.isMinimized() or not self.isFullScreen()):
            QTimer.singleShot(TICK_MS, self, self._fill_screen)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.display.setGeometry(self.rect())
        self.panel.setGeometry(self.rect())
        if self.pad:
            self.pad.move(self.rect().center() - self.pad.rect().center())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        corner = CORNER_SHARE * min(self.width(), self.height())
        in_corner = max(event.position().x(), event.position().y()) < corner
        self._held_ms = self._real_ms() if in_corner else None

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._held_ms = None

    def _hear_key(self) -> None:
        """Without a PIN the key ends the kiosk, or opens the panel while the corner is held."""
        if self.pad:
            if not self.panel.isVisible():
                self.pad.ask(self._choices.spoken())
        elif self._held_ms is not None:
            self._held_ms = None
            self._open_panel()
        else:
            self.leave()

    def _open_panel(self) -> None:
        self.exhibit.set_paused(True)
        self.panel.open()

    def _apply_volume(self) -> None:
        live, volume_pct = self.exhibit.live, self._choices.volume_pct
        if volume_pct:
            live.adjust(sound=True, volume_pct=volume_pct)
        else:
            live.adjust(sound=False)

    def _apply_language(self) -> None:
        self.exhibit.default_language = self._choices.offered[self._choices.language]
        self.exhibit.set_language(self._choices.language)

    def _restart(self) -> None:
        self.restarting = True
        self.leave()

    def _fill_screen(self) -> None:
        if self.ticker.isActive():
            self.showFullScreen()

    def _real_ms(self) -> float:
        return self.exhibit.clock.now_ms() / self.exhibit.clock.speed

    def _hear_recorder(self, event: Problem | Saved) -> None:
        if isinstance(event, Problem):
            self.relay.post(self._tell_staff, event.message)

    def _tell_staff(self, message: str) -> None:
        self.exhibit.notify(message)
