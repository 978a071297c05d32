"""Starts Qt and the kiosk, and keeps errors from ending them."""

import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from ...devices.clock import Clock
from ...devices.source import Source
from ..live import Live
from ..log import explain_unexpected
from ..sound.player import Sound
from .options import KioskOptions
from .window import KioskWindow

CALM_S = 10.0  # between resets, so that an error in every frame neither spins nor floods the log


def run(
    options: KioskOptions, make_source: Callable[[], Source], attach: Callable[[Live], object], speed: float
) -> int:
    application = QApplication(["heartide"])
    application.setApplicationName("Heartide")
    application.setDesktopFileName("heartide")
    window = KioskWindow(options, make_source, partial(Clock, speed))
    live = window.exhibit.live
    attached, sound = [attach(live)], Sound(live)  # the list keeps it alive
    for number in signal.SIGINT, signal.SIGTERM:  # handled when the window next ticks
        signal.signal(number, lambda *_: QTimer.singleShot(0, window.leave))
    with recovering(window):
        window.start()
        status = application.exec()
    sound.close()
    attached.clear()
    return status


@contextmanager
def recovering(window: KioskWindow) -> Iterator[None]:
    """Log whatever no one caught, on any thread, and start afresh."""
    calm_until_s = 0.0

    def report(error: BaseException | None) -> None:
        nonlocal calm_until_s
        if error and time.monotonic() >= calm_until_s:
            calm_until_s = time.monotonic() + CALM_S
            window.relay.post(window.exhibit.recover, explain_unexpected(error))

    earlier = sys.excepthook, threading.excepthook
    sys.excepthook = lambda _kind, error, _trace: report(error)
    threading.excepthook = lambda failure: report(failure.exc_value)
    try:
        yield
    finally:
        sys.excepthook, threading.excepthook = earlier
