import json
import os
import socket
import sys
from datetime import datetime

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtGui import QGuiApplication, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLabel, QPushButton, QWidget

from heartide.app.painting.language import shipped
from heartide.app.painting.style_sheet import apply_theme
from heartide.app.painting.theme import colours
from heartide.app.services.opening_hours import OpeningHours
from heartide.app.services.settings import Settings
from heartide.app.ui.kiosk.language import KioskLanguage
from heartide.app.ui.kiosk.screen_power import SLEEP_AFTER_MS, ScreenPower
from heartide.core.errors import HeartideError
from heartide.core.messages import message
from heartide.core.origin import SourceKind
from heartide.core.samples import Samples, Signal
from heartide.core.training.visit import VisitStep
from heartide.devices.boards.source import BoardSource
from heartide.devices.source import State
from heartide.devices.straps.request import StrapRequest
from rigs.kiosk import UNPLUGGED, Grips, Museum

LEFT = Qt.MouseButton.LeftButton
NOON_S = datetime(2027, 3, 1, 12).timestamp()


@pytest.fixture
def at_noon(open_museum):
    def make(**options):
        museum = open_museum(**options)
        museum.window.wall_s = lambda: NOON_S + museum.now_s
        museum.wait(1)
        return museum

    return make


def open_panel(museum):
    """As on a kiosk without a PIN."""
    window = museum.window
    window.activateWindow()
    museum.until(window.isActiveWindow)
    QTest.mousePress(window.windowHandle(), LEFT, pos=QPoint(8, 8))
    QTest.keySequence(window, QKeySequence("Ctrl+Shift+Q"))
    QTest.mouseRelease(window.windowHandle(), LEFT, pos=QPoint(8, 8))
    assert window.panel.isVisible()
    return window.panel


def shown(panel, kind=QWidget):
    return [each for each in panel.findChildren(kind) if each.isVisible()]


def named(panel, name):
    return next(each for each in shown(panel) if each.accessibleName() == name)


def tap(panel, *names):
    for name in names:
        QTest.mouseClick(named(panel, name), LEFT)


def words(panel):
    return [label.text() for label in shown(panel, QLabel)]


def status(museum, home, state):
    path = home / "kiosk-status.json"
    museum.until(lambda: path.exists() and json.loads(path.read_text())["state"] == state)
    return json.loads(path.read_text())


def test_the_corner_alone_lets_no_visitor_into_a_kiosk_without_a_pin(museum):
    QTest.mousePress(museum.window.windowHandle(), LEFT, pos=QPoint(8, 8))
    museum.wait(10, step_s=5)
    QTest.mouseRelease(museum.window.windowHandle(), LEFT, pos=QPoint(8, 8))
    assert not museum.window.panel.isVisible()


def test_staff_try_the_sensor_without_starting_a_visit_and_the_panel_closes_by_itself(museum):
    panel = open_panel(museum)
    museum.arrive()
    assert museum.stay(20) is VisitStep.INVITING
    assert {"Signal good", "A mark for each beat"} <= set(words(panel))
    assert 50 < panel.trace.rate_bpm < 90
    beats_alone = panel.trace.grab().toImage()
    wave = np.sin(np.arange(500, dtype=np.float32) / 20)
    museum.live.samples.emit(Samples(Signal.PPG, museum.live.now_ms() - 4000, 125, wave))
    assert panel.trace.grab().toImage() != beats_alone
    assert museum.stay(100, until=VisitStep.TRAINING) is VisitStep.TRAINING
    assert not (panel.isVisible() or panel.trace.has_waveform)


def test_visits_and_a_fault_reach_the_panel_the_status_file_and_the_table(at_noon, home):
    museum = at_noon(notice="Line 3 is wrong.")
    assert status(museum, home, "ready")["problems"] == ["Line 3 is wrong."]
    museum.arrive()
    museum.stay(until=VisitStep.RESULT)
    museum.let_go()
    museum.wait(20, step_s=5)
    museum.arrive()
    museum.stay(until=VisitStep.TRAINING)
    museum.unplug()
    museum.wait(120, step_s=5)
    assert status(museum, home, "sensor_fault")["sensor_fault"] == UNPLUGGED
    panel = open_panel(museum)
    assert [named(panel, name).text() for name in ("Started", "Finished", "Abandoned")] == ["2", "1", "1"]
    assert {"Sensor fault", UNPLUGGED, "Line 3 is wrong."} <= set(words(panel))
    tap(panel, "Quit")
    assert museum.window.isVisible()
    tap(panel, "Quit")
    assert not (museum.window.isVisible() or museum.window.restarting)
    assert status(museum, home, "stopped")["today"]["started"] == 2
    assert (home / "kiosk-counts.csv").read_text().splitlines()[1:] == ["2027-03-01,2,1,1,2,2,0"]


def test_simulated_visits_have_a_table_of_their_own(at_noon, home, tmp_path, monkeypatch):
    monkeypatch.setattr(Grips, "kind", SourceKind.SIMULATOR)
    museum = at_noon(counts_file=tmp_path / "hall.csv")
    museum.arrive()
    museum.stay(until=VisitStep.TRAINING)
    tap(open_panel(museum), "Restart", "Restart")
    assert museum.window.restarting
    assert status(museum, home, "restarting")["simulated"]
    assert (tmp_path / "hall-simulated.csv").read_text().splitlines()[1:] == ["2027-03-01,1,0,1,0,0,0"]
    assert not ((tmp_path / "hall.csv").exists() or (home / "kiosk-counts.json").exists())


def not_found(target):
    with pytest.raises(HeartideError) as refusal:
        StrapRequest(target).choose([])
    return str(refusal.value)


@pytest.mark.parametrize(
    ("state", "text", "down"),
    [
        (State.FAILED, not_found(None), False),
        (State.FAILED, not_found("H10"), False),
        (State.SIGNAL_LOST, "It has gone quiet.", False),
        (State.RECONNECTING, message("Reconnecting to {name}…", name="H10"), False),
        (State.RECONNECTING, "Bluetooth is off.", True),
        (State.FAILED, "Bluetooth is off.", True),
    ],
)
def test_a_strap_that_sleeps_is_no_downtime_and_still_invites(at_noon, monkeypatch, state, text, down):
    monkeypatch.setattr(Grips, "kind", SourceKind.STRAP)
    museum = at_noon()
    museum.report(state, text)
    museum.wait(1)
    assert museum.window.reporting.today.sensor_fault_s == down
    assert ("not ready" in museum.seen()) == down


def test_the_staffs_volume_and_language_hold_until_the_set_up_changes(open_museum):
    languages, sound = (KioskLanguage("en"), KioskLanguage("nl")), Settings(sound=True, volume_pct=10)
    museum = open_museum(languages=languages, settings=sound)
    tap(panel := open_panel(museum), "Quieter")
    assert (museum.live.settings.sound, named(panel, "Volume").text()) == (False, "Sound off")
    tap(panel, "Louder", "Louder", "Next language")
    assert (museum.live.settings.sound, museum.live.settings.volume_pct) == (True, 20)
    assert museum.exhibit.language.code == "nl"
    museum.window.leave()
    again = open_museum(languages=languages, settings=sound)
    assert (again.live.settings.volume_pct, again.exhibit.language.code) == (20, "nl")
    changed = open_museum(settings=Settings(sound=True, volume_pct=80))
    assert (changed.live.settings.volume_pct, changed.exhibit.language.code) == (80, "en")


@pytest.mark.parametrize("size", [(1280, 720), (720, 1280), (1024, 768)])
def test_the_panel_fits_in_every_language(open_museum, size):
    museum = open_museum(size=size)
    museum.wait(1)
    museum.unplug()
    panel = open_panel(museum)
    for code in (*shipped(kiosk=True)[1:], "en"):
        next(button for button in shown(panel, QPushButton) if button.text() == "›").click()
        museum.wait(1)
        assert museum.exhibit.language.code == code
        for part in *shown(panel, QLabel), *shown(panel, QPushButton):
            assert panel.rect().contains(QRect(part.mapTo(panel, QPoint()), part.size()))
            longest = max(map(part.fontMetrics().horizontalAdvance, part.text().split() or [""]))
            assert longest <= part.width(), part.text()
            assert part.heightForWidth(part.width()) <= part.height(), part.text()
        assert min(button.height() for button in shown(panel, QPushButton)) >= 54


def test_no_visit_starts_outside_opening_hours(at_noon, home):
    museum = at_noon(hours=OpeningHours((((721, 1080),),) * 7))
    museum.arrive()
    assert museum.stay(40) is VisitStep.INVITING
    status(museum, home, "closed")
    assert museum.stay(60, until=VisitStep.TRAINING) is VisitStep.TRAINING


def test_the_exhibits_colours_replace_the_themes(open_museum):
    open_museum(colours={"accent": "#ff8800"})
    accent = colours().accent
    apply_theme("dark")
    assert accent == "#ff8800" != colours().accent


@pytest.mark.skipif(sys.platform != "linux", reason="X11")
@pytest.mark.parametrize(("dpms", "levels"), [("Enabled", ["off", "on"]), ("Disabled", [])])
def test_the_monitor_sleeps_while_closed_only_if_it_can_be_woken(tmp_path, monkeypatch, dpms, levels):
    (xset := tmp_path / "xset").write_text(f'#!/bin/sh\necho "DPMS is {dpms}"; echo $3 >>"$0.log"\n')
    xset.chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(QGuiApplication, "platformName", lambda: "xcb")
    power, log = ScreenPower(), tmp_path / "xset.log"
    power.tend(SLEEP_AFTER_MS - 1, needed=False)
    power.tend(SLEEP_AFTER_MS, needed=False)
    while not log.exists():
        QTest.qWait(2)
    power.tend(SLEEP_AFTER_MS + 1, needed=True)
    power.close()
    assert log.read_text().split() == levels


@pytest.mark.skipif(sys.platform != "linux", reason="systemd is Linux's")
def test_only_a_window_whose_ticks_succeed_feeds_the_watchdog(open_museum, monkeypatch):
    name = f"heartide-test-{os.getpid()}"
    monkeypatch.setenv("NOTIFY_SOCKET", f"@{name}")
    monkeypatch.setenv("WATCHDOG_USEC", "1")
    with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as systemd:
        systemd.bind(f"\0{name}")
        systemd.setblocking(False)
        museum = open_museum()
        museum.wait(2)
        assert [systemd.recv(100) for _ in range(3)] == [b"READY=1", b"WATCHDOG=1", b"WATCHDOG=1"]
        monkeypatch.setattr(museum.exhibit, "tick", lambda: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            museum.wait(1)
        with pytest.raises(BlockingIOError):
            systemd.recv(100)


@pytest.mark.skipif(sys.platform == "win32", reason="ports are not files")
@pytest.mark.parametrize("port", ["gone", "file"])
def test_a_wrong_port_sends_the_staff_to_the_set_up_and_to_no_list(at_noon, monkeypatch, tmp_path, port):
    (tmp_path / "file").touch()
    monkeypatch.setattr(Museum, "_grips", lambda _: BoardSource(str(tmp_path / port)))
    museum = at_noon()
    museum.until(lambda: museum.live.source is None)
    museum.window.tick()
    assert "correct the port in the kiosk's set-up" in museum.display.staff.text
