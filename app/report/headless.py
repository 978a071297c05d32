"""Gives Qt and the typeface to a process that may have neither, and no display."""

import atexit
import sys
import threading
from concurrent.futures import Future
from functools import cache

from PySide6.QtCore import QLoggingCategory
from PySide6.QtWidgets import QApplication

from ..theme import load_fonts


@cache
def start_qt() -> None:
    """Best called first on the main thread: on another it works, but Qt prints one warning."""
    if QApplication.instance() is None:
        if threading.current_thread() is threading.main_thread():
            _make_application()
        else:
            _host_application()
    load_fonts()


def _make_application() -> QApplication:
    # Windows needs no display, and its offscreen platform finds no fonts. A desktop's theme needs one.
    headless = [] if sys.platform == "win32" else ["-platform", "offscreen", "-platformtheme", "none"]
    application = QApplication(["heartide", *headless])
    # Qt remarks on each font that it tries for a script; the report says what none of them had.
    QLoggingCategory.setFilterRules("qt.text.font.*=false")
    return application


def _host_application() -> None:
    """Qt crashes unless the thread that made it also ends it, and a worker may be gone by then."""
    made, leaving = Future[None](), threading.Event()

    def host() -> None:
        try:
            application = _make_application()
        except Exception as error:
            made.set_exception(error)
            return
        made.set_result(None)
        leaving.wait()
        application.shutdown()

    thread = threading.Thread(target=host, name="report's Qt", daemon=True)
    thread.start()
    made.result()
    atexit.register(thread.join)
    atexit.register(leaving.set)  # the last registered runs first
