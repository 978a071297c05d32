"""What holds at every stop of the tour: it fits, nothing is cut off, and all works by keyboard.

The keyboard is tried in German only, whose words are the longer.
"""

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QAccessible
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QCheckBox,
    QLabel,
    QPushButton,
    QSizePolicy,
    QWidget,
)

from rigs.pseudo_language import window_in
from rigs.tour import SIZE, tour

DATE_PARTS = 3  # Tab stays in a date for so many presses


def shown(front, kind):
    return [each for each in front.findChildren(kind) if each.isVisible() and each.window() is front]


def name_of(widget):
    return QAccessible.queryAccessibleInterface(widget).text(QAccessible.Text.Name)


def cut_off(front):
    QApplication.sendPostedEvents()  # which may deliver a beat
    QApplication.sendPostedEvents(
        None, QEvent.Type.LayoutRequest
    )  # a label that has just changed is still to be laid out
    for each in *shown(front, QLabel), *shown(front, QPushButton), *shown(front, QCheckBox):
        if isinstance(each, QLabel) and each.wordWrap():
            fits = each.heightForWidth(each.width()) <= each.height() or not each.text()
        else:
            elides = each.sizePolicy().horizontalPolicy() is QSizePolicy.Policy.Ignored
            fits = elides or each.minimumSizeHint().width() <= each.width()
        if not fits:
            yield each.text()


def controls(front):
    focusable = (
        w for w in shown(front, QWidget) if w.isEnabled() and w.focusPolicy() & Qt.FocusPolicy.TabFocus
    )
    return [w for w in focusable if not w.focusProxy()]


def tab_round(front, qtbot):
    """Each stop, and whether the focus can be seen there."""
    stops, presses = {}, DATE_PARTS
    while presses:
        qtbot.keyClick(QApplication.focusWidget() or front, Qt.Key.Key_Tab)
        presses -= 1
        if (stop := QApplication.focusWidget()) and stop not in stops:
            with_focus, presses = stop.grab().toImage(), DATE_PARTS
            stop.clearFocus()
            stops[stop] = stop.grab().toImage() != with_focus
            stop.setFocus(Qt.FocusReason.TabFocusReason)
    return stops


@pytest.fixture
def german(qapp):
    with window_in("de_DE"):
        yield


def misfits(name, front):
    if front.width() > SIZE[0] or front.height() > SIZE[1]:
        yield name, "too large", front.size()
    yield from ((name, "cut off", text) for text in cut_off(front))


def test_every_screen_fits_in_english(window, monkeypatch, tmp_path):
    monkeypatch.setenv("DBUS_SYSTEM_BUS_ADDRESS", f"unix:path={tmp_path}/none")
    assert [fault for name, front in tour(window) for fault in misfits(name, front)] == []


@pytest.mark.usefixtures("german")
def test_every_screen_fits_and_is_reached_named_and_seen_by_keyboard(window, qtbot, monkeypatch, tmp_path):
    assert window.file_menu.title() == "&Datei"
    monkeypatch.setenv("DBUS_SYSTEM_BUS_ADDRESS", f"unix:path={tmp_path}/none")
    faults = []
    for name, front in tour(window):
        faults += misfits(name, front)
        stops = tab_round(front, qtbot)
        groups = {stop.group() for stop in stops if isinstance(stop, QAbstractButton)} - {None}
        for control in controls(front):
            by_arrows = isinstance(control, QAbstractButton) and control.group() in groups
            if control not in stops and not by_arrows:
                faults.append((name, "out of reach", name_of(control) or control))
        faults += [(name, "no name", stop) for stop in stops if not name_of(stop)]
        faults += [
            (name, "focus unseen", name_of(stop)) for stop in controls(front) if stops.get(stop) is False
        ]
    assert not faults, "\n".join(map(str, faults))
