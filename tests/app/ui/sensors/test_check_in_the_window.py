"""Check my sensor, in the window."""

import pytest
from PySide6.QtWidgets import QLabel, QPushButton

from heartide.app.ui.sensors.check_dialog import CheckDialog
from heartide.devices import Clock
from heartide.devices.straps.source import StrapSource
from rigs.captures import saved, strap_trace
from rigs.strap_fixture import ADDRESS, eventually, virtual_strap
from rigs.tour import entry
from rigs.waveforms import breathing_rr

SPEED = 10
RR_MS = breathing_rr(900).tolist()


@pytest.fixture(autouse=True)
def no_real_bus(tmp_path, monkeypatch):
    monkeypatch.setenv("DBUS_SYSTEM_BUS_ADDRESS", f"unix:path={tmp_path / 'no-bus'}")


def button(parent, name):
    return next(each for each in parent.findChildren(QPushButton) if each.text() == name and each.isVisible())


def words(dialog):
    return " ".join(label.text() for label in dialog.findChildren(QLabel) if label.isVisible())


def test_a_running_session_goes_on_through_a_check_with_every_beat(window, until, tmp_path):
    live, rr_ms = window.live, []
    live.reading.connect(lambda reading: rr_ms.append(reading.beat.rr_ms))
    with virtual_strap(RR_MS, tmp_path, "--speed", SPEED) as rig:
        live.open(source := StrapSource(ADDRESS), Clock(SPEED), begin=True)
        until(lambda: live.timer and rr_ms)
        entry(window.help_menu, "Check my sensor")()
        dialog = window.findChild(CheckDialog)
        until(lambda: "beats so far" in words(dialog))
        until(lambda: dialog.outcome)
        button(dialog, "Close").click()
        count = len(rr_ms)
        until(lambda: len(rr_ms) > count)
        assert (live.source, live.timer.paused, len(rig.calls("Connect"))) == (source, False, 1)
        assert rr_ms == pytest.approx(rig.delivered_rr_ms()[: len(rr_ms)], abs=0.5)
        live.close()


def test_a_sensor_that_failed_is_offered_a_check_that_can_be_saved_and_replayed(
    window, until, save_as, tmp_path
):
    window.open_source(f"serial:{tmp_path / 'ttyGONE'}")
    until(window.banner.opener.isVisible)
    button(window.banner, "Check my sensor").click()
    dialog = window.findChild(CheckDialog)
    until(lambda: "Not found" in words(dialog))
    assert "half a minute of your heartbeat" in words(dialog)
    button(dialog, "Save the packets…").click()
    save_as(path := tmp_path / "check.json")
    until(lambda: "Saved" in words(dialog))
    dialog.open_file(path)
    until(lambda: "Replay" in words(dialog) and "Not found" in words(dialog))
    assert "ttyGONE" not in words(dialog)


def test_closing_a_check_lets_go_of_the_sensor_that_it_connected(window, until, tmp_path):
    with virtual_strap(RR_MS, tmp_path) as rig:
        window.choose_sensor()
        until(lambda: button(window, "Connect").isEnabled())
        button(window, "Check my sensor…").click()
        dialog = window.findChild(CheckDialog)
        until(lambda: "Watching" in words(dialog))
        button(dialog, "Close").click()
        assert eventually(lambda: rig.calls("Disconnect"))
    assert window.live.source is None


def test_a_saved_check_plays_as_a_replay(window, until, tmp_path):
    window.open_source(str(saved(tmp_path / "check.json", strap_trace())))
    until(lambda: window.history.beats)
    assert window.sensor.text().strip().startswith("Replay · check.json")
