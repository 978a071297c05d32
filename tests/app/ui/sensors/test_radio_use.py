"""When the window uses Bluetooth, and when it offers to pair."""

import pytest

from heartide.app.services.settings import KnownBoard, save_settings
from heartide.app.ui.sensors.dialog import SensorDialog
from heartide.app.ui.widgets.dialogs import Confirmation
from heartide.devices.boards.options import BoardOptions
from heartide.devices.ports import Port
from rigs.radios.sensor import NAME
from rigs.radios.windows import on_windows
from rigs.strap_parts.uuids import PMD_CONTROL

UNO, BUILT_IN = Port("COM3", "Uno", None, "2341:0043"), Port("COM1", "", None)


@pytest.fixture
def open_dialog(window, monkeypatch):
    def open_dialog(*ports):
        monkeypatch.setattr("heartide.app.ui.sensors.finder.list_ports", lambda: list(ports))
        window.choose_sensor()
        return window.findChild(SensorDialog)

    return open_dialog


@pytest.mark.parametrize(
    ("settings", "port", "scans_unasked"),
    [
        ({}, UNO, False),
        ({"board": KnownBoard("COM9", "", BoardOptions())}, BUILT_IN, False),
        ({}, BUILT_IN, True),
        ({"strap_address": "C0:FF:EE:00:00:01"}, UNO, True),
    ],
)
def test_a_board_user_scans_only_on_asking(open_dialog, until, monkeypatch, settings, port, scans_unasked):
    scans = []
    monkeypatch.setattr("heartide.devices.straps.scan.scan", lambda *_, **__: scans.append(1))
    save_settings(**settings)
    dialog = open_dialog(port)
    until(lambda: not dialog.finder.searching and dialog.finder.sensors.count() == 2)
    assert len(scans) == scans_unasked
    assert dialog.again.text() == ("Search again" if scans_unasked else "Search for straps")
    dialog.again.click()
    until(lambda: len(scans) == scans_unasked + 1)


def test_an_ecg_that_needs_pairing_offers_it_and_pairs_only_once_the_user_agrees(window, open_dialog, until):
    with on_windows(guarded=(PMD_CONTROL,)) as sensor:
        dialog = open_dialog()
        until(dialog.primary.isEnabled)
        assert dialog.finder.sensors.item(0).text().startswith(NAME)
        dialog.finder.ecg.click()
        dialog.primary.click()
        until(lambda: window.findChild(Confirmation))
        assert not sensor.paired
        pieces = []
        window.live.samples.connect(pieces.append)
        window.findChild(Confirmation).confirm.click()
        until(lambda: any(piece.channel == "ECG" for piece in pieces))
        assert sensor.paired
        window.live.close()
