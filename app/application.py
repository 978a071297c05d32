"""What the window and the kiosk share in starting Qt and staying up."""

import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication


def start_application() -> QApplication:
    application = QApplication(["heartide"])
    application.setApplicationName("Heartide")
    application.setDesktopFileName("heartide")
    return application


def leave_on_signals(leave: Callable[[], object]) -> None:
    """Python handles a signal only while Python code runs, so some timer must keep ticking."""
    for number in signal.SIGINT, signal.SIGTERM:
        signal.signal(number, lambda *_: QTimer.singleShot(0, leave))


@contextmanager
def catching(report: Callable[[BaseException], object]) -> Iterator[None]:
    """Hand over whatever no one caught, on the thread where it was raised."""
    earlier = sys.excepthook, threading.excepthook
    sys.excepthook = lambda _kind, error, _trace: report(error)
    threading.excepthook = lambda failure: failure.exc_value and report(failure.exc_value)
    try:
        yield
    finally:
        sys.excepthook, threading.excepthook = earlier
