"""A made-up translation that shows which texts cannot be translated.

It is English with an accent on every letter and decimal commas, made by lupdate and lrelease.
`QT_QPA_PLATFORM=offscreen PYTHONPATH=tests python -m rigs.pseudo_language [FOLDER]` prints the English
that is left on each screen. Given a folder, it saves a picture of each there.
"""

import html
import os
import re
import runpy
import string
import sys
import tempfile
from contextlib import contextmanager
from dataclasses import replace
from functools import cache
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import patch
from xml.etree import ElementTree

from PySide6.QtCore import QLocale, QModelIndex, Qt
from PySide6.QtGui import QAction, QPainter
from PySide6.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QComboBox,
    QGraphicsSimpleTextItem,
    QGraphicsTextItem,
    QGraphicsView,
    QHeaderView,
    QMenu,
    QTabBar,
    QWidget,
)

from heartide.app.painting.language import language_name, set_window_language, shipped, spoken
from heartide.app.report.pdf import write_report
from heartide.app.report.progress.pdf import write_progress_report
from heartide.app.services.home import home
from heartide.app.ui.kiosk.language import KioskLanguage
from heartide.app.ui.shell.language import load_language
from heartide.app.ui.shell.window import MainWindow
from heartide.core.training.visit import VisitStep
from rigs.kiosk import UNPLUGGED, Museum
from rigs.pdf import Pdf
from rigs.sessions import imported
from rigs.tour import CLIENT, SIZE, STAGES, practised, tour, unaccented

tool = SimpleNamespace(**runpy.run_path(str(Path(__file__).parents[2] / "packaging" / "translations.py")))

ACCENTED = "áḃçḋéḟĝĥíĵķļṁñöṗqŕšţúṽŵẋýž"
ACCENTS = str.maketrans(string.ascii_letters, ACCENTED + ACCENTED.upper())
POINT = re.compile(r"(?<=\d)\.(?=\d)")
SYNTAX = re.compile(r"(\{[^{}]*\}|%L?n|</?\w+>|\*\.\w+)")  # placeholders, markup and file patterns

SYMBOLS = {
    *("Heartide", "ms", "Hz", "mHz", "mV", "Ctrl", "Strg"),
    *("RMSSD", "SDNN", "SDSD", "NN", "pNN", "SD", "VLF", "LF", "HF", "DFA", "RR", "QRS", "JT"),
    *("SDANN", "CV", "PBFS", "NBFS", "BITalino", "OpenEEG", "Chords"),
    *("csv", "txt", "json", "edf", "pdf"),
}
USERS_TEXT = (
    CLIENT.name,
    "Talking",
    "Virtual Strap",
    "chest.edf",
    "bare.txt",
    "letter.txt",
    "report.pdf",
    UNPLUGGED,
    *map(language_name, shipped(kiosk=True)),
)
# The tour's stored sessions have stages of their own, whose names built-in programmes use too.
STORED_TEXT = tuple(stage.name for stage in STAGES)
ADDRESSES = re.compile(r"https://\S+|(?<!\w)/(?:tmp|dev)/\S+|\b(?=[a-f]*\d)[0-9a-f]{8}\b")
# A decimal point, or an ISO date. Greek writes neither. Versions and addresses have more points.
UNLOCALISED = re.compile(r"(?<![\d.])\d+\.\d+(?!\.?\d)|\b\d{4}-\d\d\b|\b[01]\d-[0-3]\d\b")
COMMAND_LINE = re.compile(r"(?<![\w-])--[a-z]|\bheartide [a-z-]")

PROPERTIES = (
    *("text", "plainText", "title", "windowTitle", "toolTip", "statusTip", "whatsThis", "placeholderText"),
    *("accessibleName", "accessibleDescription", "prefix", "suffix", "specialValueText"),
)
ROLES = (
    Qt.ItemDataRole.DisplayRole,
    Qt.ItemDataRole.ToolTipRole,
    Qt.ItemDataRole.AccessibleTextRole,
    Qt.ItemDataRole.AccessibleDescriptionRole,
)
MOST_ROWS = 100


def accented(text):
    parts = enumerate(SYNTAX.split(text))
    return "".join(part if n % 2 else POINT.sub(",", part.translate(ACCENTS)) for n, part in parts)


@cache
def extracted():
    """What lupdate finds in the source, as the text of a catalogue."""
    with tempfile.TemporaryDirectory() as folder:
        tool.update([path := Path(folder, "heartide_de.ts")])
        return path.read_bytes()


def write_catalogue(folder):
    catalogue = ElementTree.fromstring(extracted())
    for entry in catalogue.iter("message"):
        source, translation = entry.findtext("source"), entry.find("translation")
        translation.attrib.clear()
        if forms := translation.findall("numerusform"):
            for form, english in zip(forms, (source, entry.findtext("comment") or source), strict=True):
                form.text = accented(english)
        else:
            translation.text = accented(source)
    folder.mkdir(parents=True, exist_ok=True)
    ElementTree.ElementTree(catalogue).write(folder / "heartide_de.ts", "utf-8")
    tool.release(folder / "heartide_de.ts")


@contextmanager
def window_in(locale):
    """Loads a language as the window does at its start, on a system of that locale."""
    application, usual = QApplication.instance(), QLocale()
    translators = load_language(application, QLocale(locale))
    try:
        yield translators
    finally:
        QLocale.setDefault(usual)
        set_window_language(None)
        for translator in translators:
            application.removeTranslator(translator)


@contextmanager
def speaking(locale="de_DE"):
    """The same, but numbers and dates are Greek: with a decimal comma, and unlike English in every letter."""
    with window_in(locale) as translators:
        QLocale.setDefault(QLocale("el_GR"))
        set_window_language(replace(spoken(), locale=QLocale()))
        yield translators


@contextmanager
def painted_texts():
    """Gives a list, to which every text that Python paints is added."""
    texts, draw = [], QPainter.drawText

    def noting(painter, *arguments):
        texts.extend(each for each in arguments if isinstance(each, str))
        return draw(painter, *arguments)

    with patch.object(QPainter, "drawText", noting):
        yield texts


def texts_of(front):
    """All that a window shows or tells a screen reader, with its menus, but for what is painted."""
    for menu in front.findChildren(QMenu):
        menu.aboutToShow.emit()
    shown = [each for each in (front, *front.findChildren(QWidget)) if each.isVisible()]
    yield from (each.text() for each in front.findChildren(QAction) if each.associatedObjects())
    for each in shown:
        yield from map(each.property, PROPERTIES)
        if isinstance(each, QHeaderView):
            for role in ROLES:
                yield from (each.model().headerData(n, each.orientation(), role) for n in range(each.count()))
        elif isinstance(each, QAbstractItemView | QComboBox):
            yield from _cells(each.model(), QModelIndex())
        elif isinstance(each, QTabBar):
            yield from map(each.tabText, range(each.count()))
        elif isinstance(each, QGraphicsView):
            for item in each.scene().items():
                if isinstance(item, QGraphicsTextItem | QGraphicsSimpleTextItem) and item.isVisible():
                    yield item.toPlainText() if isinstance(item, QGraphicsTextItem) else item.text()


def _cells(model, parent):
    for row in range(MOST_ROWS):
        column = 0
        while model.hasIndex(row, column, parent):
            yield from map(model.index(row, column, parent).data, ROLES)
            column += 1
        if column:
            yield from _cells(model, model.index(row, 0, parent))


def english_in(text, users_text=USERS_TEXT):
    """The words of a text that were not translated, any flag or command, and English numbers and dates."""
    text = " ".join(html.unescape(re.sub(r"</?\w+>", " ", text)).split())
    for phrase in users_text:
        text = text.replace(phrase, " ")
        for cut in range(1, len(phrase)) if "…" in text else ():  # shortened at its end, or in its middle
            text = text.replace(phrase[:-cut] + "…", " …").replace("…" + phrase[cut:], "… ")
    text = ADDRESSES.sub(" ", text)
    words = [word for word in re.findall("[A-Za-z]{2,}", text) if word not in SYMBOLS]
    return words + COMMAND_LINE.findall(unaccented(text)) + UNLOCALISED.findall(text)


def kiosk_stops():
    museum = Museum(languages=(KioskLanguage("de"),))
    try:
        museum.wait(2)
        yield "kiosk inviting", museum.window
        museum.arrive()
        for step in VisitStep.TRAINING, VisitStep.RESULT, VisitStep.THANKING:
            assert museum.stay(until=step) is step
            yield f"kiosk {step.name.lower()}", museum.window
        museum.unplug()
        museum.wait(2)
        yield "kiosk unplugged", museum.window
    finally:
        museum.window.leave()


def _printed(path):
    pdf = Pdf(path)
    return [pdf.title, *(piece.text for page in pdf.pages for piece in page)]


def report_texts(library):
    """Of a session with stages, of one too short for most measures, and of the tour's client's progress."""
    for plain in False, True:
        yield from write_progress_report(library, CLIENT, path := home() / "report.pdf", plain=plain)
        yield from _printed(path)
    for recording in practised(0), imported([800, 810, 790] * 8, source_name="bare.txt", format_name=""):
        for plain in False, True:
            yield from write_report(recording, path := home() / "report.pdf", plain=plain)
            yield from _printed(path)


def english_left(pictures=None):
    """Tours the window, the kiosk and the report. Returns each screen's English, where it first shows."""
    left, seen, users_text = {}, set(), USERS_TEXT

    def note(name, texts):
        for text in texts:
            if isinstance(text, str) and text not in seen:
                seen.add(text)
                if words := english_in(text, users_text):
                    left.setdefault(name, []).append(f"{text!r}: {' '.join(dict.fromkeys(words))}")

    def look(name, front):
        picture = front.grab()
        if pictures:
            picture.save(f"{pictures}/{name}.png")
        note(name, [*texts_of(front), *painted])
        painted.clear()

    write_catalogue(home() / "translations")
    with speaking(), painted_texts() as painted:
        window = MainWindow()
        try:
            window.resize(*SIZE)
            window.show()
            for name, front in tour(window):
                users_text += STORED_TEXT if name == "sessions" else ()
                look(name, front)
            note("report", report_texts(window.library_model.library))
        finally:
            window.close()
            window.deleteLater()
        painted.clear()
        users_text = USERS_TEXT
        for name, front in kiosk_stops():
            look(name, front)
    return left


def listed(left):
    return "\n".join(f"{name}\n    " + "\n    ".join(texts) for name, texts in left.items())


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ |= {"HEARTIDE_HOME": folder, "DBUS_SYSTEM_BUS_ADDRESS": f"unix:path={folder}/none"}
        application = QApplication([])
        for pictures in sys.argv[1:]:
            Path(pictures).mkdir(parents=True, exist_ok=True)
        sys.exit(listed(english_left(*sys.argv[1:])) or None)
