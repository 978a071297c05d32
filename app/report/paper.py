"""A PDF to paint on, on A4 or Letter, even in a process that has no display."""

import atexit
import os
import sys
import threading
from collections.abc import Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from functools import cache

from PySide6.QtCore import QIODevice, QLocale, QLoggingCategory, QMarginsF, QRectF
from PySide6.QtGui import QFont, QPageSize, QPainter, QPdfWriter
from PySide6.QtWidgets import QApplication

from ...core.errors import HeartideError
from ...core.messages import message
from ..painting.theme import LIGHT, load_fonts, painting_in

DOTS_PER_INCH = 120  # the theme's sizes then come out as print sizes: a 12 px label is 7.2 pt
WIDTH = 856  # 181 mm, which leaves margins of 14 mm on A4 and 17 mm on Letter
TOP_MARGIN, BOTTOM_MARGIN = 60, 56
# The territories whose paper is Letter in the Unicode Common Locale Data Repository
LETTER_TERRITORIES = "BZ CA CL CO CR GT MX NI PA PH PR SV US VE"

_one_at_a_time = threading.Lock()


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
    platform = ["windows"] if sys.platform == "win32" else ["offscreen", "-platformtheme", "none"]
    application = QApplication(["heartide", "-platform", *platform])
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


def for_print(font: QFont) -> QFont:
    """Without Inter's contextual forms: Qt gives them no character, so "10:30" would copy as "10 30"."""
    plain = QFont(font)
    plain.setFeature(QFont.Tag("calt"), 0)
    plain.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return plain


def local_paper() -> str:
    """Return "letter" or "a4", whichever the locale uses."""
    # Linux desktops keep the paper apart from the language, in a variable that Qt does not read.
    name = os.environ.get("LC_ALL") or os.environ.get("LC_PAPER")
    locale = QLocale(name) if name else QLocale.system()
    return "letter" if QLocale.territoryToCode(locale.territory()) in LETTER_TERRITORIES.split() else "a4"


class Paper(QPainter):
    """`area` is the page inside its margins."""

    def __init__(self, writer: QPdfWriter) -> None:
        super().__init__(writer)
        self._writer = writer
        height = writer.height() - TOP_MARGIN - BOTTOM_MARGIN
        self.area = QRectF((writer.width() - WIDTH) // 2, TOP_MARGIN, WIDTH, height)

    def setFont(self, font: QFont) -> None:  # pyright: ignore[reportIncompatibleMethodOverride]
        super().setFont(for_print(font))

    def turn(self) -> None:
        self._writer.newPage()


@contextmanager
def printing(output: QIODevice, title: str, paper_name: str = "") -> Iterator[Paper]:
    with _one_at_a_time, painting_in(LIGHT):
        start_qt()
        writer = QPdfWriter(output)
        writer.setTitle(title)
        writer.setCreator("Heartide")
        writer.setResolution(DOTS_PER_INCH)
        letter = (paper_name or local_paper()) == "letter"
        writer.setPageSize(QPageSize(QPageSize.PageSizeId.Letter if letter else QPageSize.PageSizeId.A4))
        writer.setPageMargins(QMarginsF())
        paper = Paper(writer)
        if not paper.isActive():
            raise HeartideError(message("Qt could not start a PDF; reinstall Heartide, and try again."))
        try:
            yield paper
        finally:
            paper.end()
