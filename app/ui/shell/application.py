"""Starts Qt and the main window, and keeps unexpected errors from ending them."""

import gc
import signal
import sys
import threading
from argparse import Namespace
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager

from PySide6.QtCore import QProcess, QTimer
from PySide6.QtWidgets import QApplication

from ....devices.clock import Clock
from ....devices.source import Source
from ...painting.wording import worded
from ...services.log import explain_unexpected
from ...services.settings import load_settings
from ..models.background import BackgroundWorker
from .language import load_language
from .placement import place
from .qt_abort import explaining_abort
from .window import MainWindow, Tab

SIGNAL_POLL_MS = 500
TRAY_AFTER_MS = 1000  # so that the first frame does not wait for it


def start_application() -> QApplication:
    with explaining_abort():
        application = QApplication(["heartide"])
    application.setApplicationName("Heartide")
    application.setDesktopFileName("heartide")
    load_language(application, chosen=load_settings().language)
    return application


def leave_on_signals(leave: Callable[[], object]) -> None:
    """Call `leave` on SIGINT and SIGTERM. Some timer must keep ticking, or Python never sees them."""
    for number in signal.SIGINT, signal.SIGTERM:
        signal.signal(number, lambda *_: QTimer.singleShot(0, leave))


@contextmanager
def catching(report: Callable[[BaseException], object]) -> Iterator[None]:
    """Pass uncaught exceptions to `report`, on the thread where they were raised."""
    earlier = sys.excepthook, threading.excepthook
    sys.excepthook = lambda _kind, error, _trace: report(error)
    threading.excepthook = lambda failure: failure.exc_value and report(failure.exc_value)
    try:
        yield
    finally:
        sys.excepthook, threading.excepthook = earlier


def run_desktop(source: Source | None, arguments: Namespace, breath_sensor: str | None = None) -> int:
    application = start_application()
    first = Tab.TRAIN if source or arguments.programme else None
    window = MainWindow(arguments.raw, arguments.osc, arguments.lsl, first)
    window.live.given_breath_sensor = breath_sensor
    if arguments.programme:
        window.coaching.choose(arguments.programme, remember=False)
    place(window, window.live.settings)

    def leave() -> None:
        window.desk.show_main()  # Qt closes only the windows that show
        application.closeAllWindows()

    restarting = False

    def restart() -> None:
        nonlocal restarting
        restarting = window.close()  # it stays open while beats are not on the disk

    leave_on_signals(leave)
    window.language_menu.restart_wanted.connect(restart)
    QTimer.singleShot(TRAY_AFTER_MS, window, lambda: window.desk)
    poll = QTimer(window, interval=SIGNAL_POLL_MS)
    poll.timeout.connect(lambda: None)
    poll.start()
    with showing_errors(window):
        window.show()
        if source:
            window.live.open(source, Clock(arguments.speed), arguments.demo)
        gc.freeze()  # what is loaded stays, and searching it for garbage would hold up a frame
        gc.enable()
        status = application.exec()
    return _start_again() if restarting else status


def _start_again() -> int:
    """Start this program anew with the same arguments, and return the status with which this one ends."""
    arguments = sys.argv[1:] if getattr(sys, "frozen", False) else sys.orig_argv[1:]
    started, _ = QProcess.startDetached(sys.executable, arguments)
    return 0 if started else 1


def showing_errors(window: MainWindow) -> AbstractContextManager[None]:
    """Log uncaught exceptions, on any thread, and say so in the window."""
    relay = BackgroundWorker(window)
    return catching(lambda error: relay.post(window.banner.say, worded(explain_unexpected(error))))
