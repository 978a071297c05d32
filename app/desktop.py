"""Starts Qt and the window, and keeps unexpected errors from ending them."""

import signal
import sys
import threading
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import QSize, QTimer
from PySide6.QtWidgets import QApplication

from ..devices.clock import Clock
from ..devices.source import Source
from . import theme
from .background import Background
from .log import explain_unexpected
from .window import MainWindow

SIGNAL_POLL_MS = 500  # Python handles Ctrl+C only while Python code runs


def run_desktop(source: Source | None, arguments: Namespace) -> int:
    application = QApplication(["heartide"])
    application.setApplicationName("Heartide")
    application.setDesktopFileName("heartide")
    window = MainWindow(arguments.raw, arguments.osc, arguments.lsl)
    if arguments.programme:
        window.coaching.choose(arguments.programme, remember=False)
    window.resize(QSize(*theme.FIRST_WINDOW).boundedTo(window.screen().availableSize()))
    for number in signal.SIGINT, signal.SIGTERM:
        signal.signal(number, lambda *_: QTimer.singleShot(0, application.closeAllWindows))
    poll = QTimer(window, interval=SIGNAL_POLL_MS)
    poll.timeout.connect(lambda: None)
    poll.start()
    with showing_errors(window):
        window.show()
        if source:
            window.live.open(source, Clock(arguments.speed), arguments.demo)
        return application.exec()


@contextmanager
def showing_errors(window: MainWindow) -> Iterator[None]:
    """Log whatever no one caught, on any thread, and say so in the window."""
    relay = Background(window)

    def report(error: BaseException | None) -> None:
        if error:
            relay.post(window.banner.say, explain_unexpected(error))

    earlier = sys.excepthook, threading.excepthook
    sys.excepthook = lambda _kind, error, _trace: report(error)
    threading.excepthook = lambda failure: report(failure.exc_value)
    try:
        yield
    finally:
        sys.excepthook, threading.excepthook = earlier
