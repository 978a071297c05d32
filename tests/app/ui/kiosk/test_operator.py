import io
import signal
import subprocess
import sys
from argparse import ArgumentParser

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest

from heartide.app.cli.kiosk import add_kiosk_options, kiosk_options, set_pin, wants_kiosk
from heartide.app.services.settings import save_settings
from heartide.app.ui.kiosk.lock import Pin, PinLock, load_pin, pin_path
from heartide.app.ui.kiosk.window import operator_key
from heartide.core.errors import HeartideError
from heartide.core.library.library import Library
from heartide.core.training.pacer import Pattern

LEFT = Qt.MouseButton.LeftButton


def press(museum, keys):
    museum.window.activateWindow()
    museum.until(museum.window.isActiveWindow)
    QTest.keySequence(museum.window, QKeySequence(keys))


def tap(pad, digits):
    for name in *digits, "enter":
        QTest.mouseClick(pad.keys[name], LEFT)


def parse(*words):
    parser = ArgumentParser()
    add_kiosk_options(parser)
    return parser.parse_args(words)


def test_only_the_operators_key_closes_the_kiosk(museum):
    for keys in "Esc", "Alt+F4", "Ctrl+Q", "Ctrl+W":
        press(museum, keys)
    assert not museum.window.close()
    assert museum.window.isVisible()
    press(museum, "Ctrl+Shift+Q")
    assert not museum.window.isVisible()
    assert museum.grips.ended.is_set()


def test_a_minimised_kiosk_fills_the_screen_again(museum):
    museum.window.start()
    museum.window.showMinimized()
    museum.until(lambda: museum.window.isFullScreen() and not museum.window.isMinimized())


def test_with_a_pin_the_key_only_asks_for_it(open_museum):
    museum = open_museum(pin=Pin.of("2468"), key="F9")
    press(museum, "F9")
    QTest.keyClicks(museum.window.pad, "2469")
    QTest.keyClick(museum.window.pad, Qt.Key.Key_Return)
    assert museum.window.pad.message.text() == "That is not the PIN"
    QTest.keyClicks(museum.window.pad, "2468")
    QTest.keyClick(museum.window.pad, Qt.Key.Key_Return)
    assert museum.window.panel.isVisible()
    assert not museum.window.pad.isVisible()


def test_a_long_touch_on_the_corner_brings_a_pad_that_slows_guesses(open_museum):
    museum = open_museum(pin=Pin.of("2468"))
    screen, pad = museum.window.windowHandle(), museum.window.pad
    for place, seconds, shown in (
        (QPoint(20, 20), 1, False),
        (QPoint(600, 300), 4, False),
        (QPoint(20, 20), 4, True),
    ):
        QTest.mousePress(screen, LEFT, pos=place)
        museum.wait(seconds)
        QTest.mouseRelease(screen, LEFT, pos=place)
        museum.wait(4)
        assert pad.isVisible() is shown
    for guess in "1111", "2222", "3333", "2468":
        tap(pad, guess)
    assert pad.message.text() == "Try again in 5 s"
    museum.wait(5)
    tap(pad, "2468")
    assert museum.window.panel.isVisible()


def test_an_abandoned_pad_goes_away(open_museum):
    museum = open_museum(pin=Pin.of("2468"))
    press(museum, "Ctrl+Shift+Q")
    assert museum.window.pad.isVisible()
    museum.wait(25, step_s=5)
    assert not museum.window.pad.isVisible()


def test_the_wait_between_guesses_doubles_up_to_five_minutes():
    lock, now_ms, waits_s = PinLock(Pin.of("2468")), 0.0, []
    for _ in range(10):
        assert not lock.opens("0000", now_ms)
        waits_s.append(lock.wait_ms(now_ms) / 1000)
        now_ms += lock.wait_ms(now_ms)
    assert waits_s == [0, 0, 5, 10, 20, 40, 80, 160, 300, 300]


def test_the_right_pin_forgives_the_wrong_ones():
    lock = PinLock(Pin.of("2468"))
    for guess in "0000", "0000", "2468", "0000":
        lock.opens(guess, 0.0)
    assert lock.wait_ms(0.0) == 0


def test_the_pin_is_stored_as_a_hash_and_can_be_removed(monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.StringIO("135792468024\n12ab\n\n"))
    set_pin()
    assert "135792468024" not in pin_path().read_text()
    with pytest.raises(HeartideError, match="4 to 12 digits"):
        set_pin()
    assert kiosk_options(parse("--kiosk")).pin.matches("135792468024")
    set_pin()
    assert load_pin() is None
    with pytest.raises(HeartideError, match="nothing was changed"):
        set_pin()


@pytest.mark.parametrize("content", ["", "[]", '{"salt": "00", "digest": "00"}', '{"salt": 1}'])
def test_a_damaged_pin_keeps_the_kiosk_from_starting_unlocked(home, content):
    home.mkdir()
    pin_path().write_text(content)
    with pytest.raises(HeartideError, match="--kiosk-set-pin"):
        kiosk_options(parse("--kiosk"))


@pytest.mark.parametrize(
    "text", ["Banana", "Ctrl+", "Ctrl+Banana", "Shift", "Ctrl+Shift", "A, B", "Esc", "ctrl+q"]
)
def test_a_key_that_would_lock_the_operator_out_or_let_a_visitor_out_is_refused(qapp, text):
    with pytest.raises(HeartideError):
        operator_key(text)


def test_a_kiosk_takes_over_the_installations_settings_and_no_persons():
    save_settings(theme="light", pattern=Pattern(3, 0, 3, 0), person_id="someone", sound=True)
    settings = kiosk_options(parse("--kiosk")).settings
    assert (settings.theme, settings.pattern, settings.person_id, settings.sound) == (
        "light",
        Pattern(),
        "",
        False,
    )
    assert wants_kiosk(parse("--kiosk-keep"))
    assert not wants_kiosk(parse())


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no SIGTERM to catch")
def test_sigterm_ends_the_kiosk_in_good_order(home, until):
    command = [sys.executable, "-m", "heartide.app", "--kiosk", "--demo", "--kiosk-keep", "--speed", "4"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as kiosk:
        try:
            until(lambda: list(home.rglob("*.jsonl")) or kiosk.poll() is not None)
            kiosk.send_signal(signal.SIGTERM)
            _, errors = kiosk.communicate(timeout=30)
        finally:
            kiosk.kill()
    assert (kiosk.returncode, "Traceback" in errors) == (0, False)
    assert "press Ctrl+Shift+Q." in errors
    assert not list(home.rglob("*.jsonl"))
    assert len(Library(home).sessions()) == 1
