"""Scanning, through the real bleak and the virtual strap."""

import sys
import threading

import pytest
from bleak.exc import BleakBluetoothNotAvailableError, BleakBluetoothNotAvailableReason

from heartide.core.errors import HeartideError
from heartide.devices.straps.problems import explain_scan_failure
from heartide.devices.straps.scan import Strap, scan
from rigs.strap_fixture import ADDRESS, NAME, PATIENCE_S, eventually, virtual_strap

RR_MS = [1000]


def test_each_strap_is_announced_once_on_the_calling_thread_whatever_its_name(tmp_path):
    found, threads = [], set()

    def note(strap):
        found.append(strap)
        threads.add(threading.current_thread())

    with virtual_strap(RR_MS, tmp_path, "--speed", 40, "--name", "", "--neighbour", "X\x1b9 ") as rig:
        straps = scan(PATIENCE_S, note, cancelled=lambda: len(found) == 2)
        assert eventually(lambda: rig.calls("StopDiscovery"))
    rssi_dbm = pytest.approx(-60, abs=5)  # it wavers while the missing name is waited for
    assert straps == [Strap("X9", "C0:FF:EE:00:19:01", rssi_dbm), Strap("", ADDRESS, rssi_dbm)] == found
    assert straps[1].label == "Unnamed heart-rate sensor"
    assert threads == {threading.current_thread()}


def test_a_strap_that_the_system_holds_connected_is_listed(tmp_path):
    with virtual_strap(RR_MS, tmp_path, "--held"):
        assert scan(0.01) == [Strap(NAME, ADDRESS, None)]


def test_a_scan_that_ends_leaves_one_that_overlaps_it_running(tmp_path):
    inner, calls_meanwhile = [], []

    def scan_too(_):
        scan(PATIENCE_S, inner.append, cancelled=lambda: bool(inner))
        calls_meanwhile.extend(c["member"] for c in rig.truth("call") if c["member"].endswith("Discovery"))

    with virtual_strap(RR_MS, tmp_path, "--speed", 40) as rig:
        scan(PATIENCE_S, scan_too, cancelled=lambda: bool(inner))
        assert eventually(lambda: len(rig.calls("StopDiscovery")) == 2)
    assert [strap.address for strap in inner] == [ADDRESS]
    assert calls_meanwhile == ["StartDiscovery", "StopDiscovery", "StartDiscovery"]


def test_a_scan_cancelled_as_it_starts_leaves_no_discovery_running(tmp_path):
    with virtual_strap(RR_MS, tmp_path, "--absent") as rig:
        assert scan(3600, cancelled=lambda: bool(rig.truth("call"))) == []
        assert eventually(lambda: len(rig.calls("StartDiscovery")) == len(rig.calls("StopDiscovery")) == 1)


@pytest.mark.parametrize(
    ("option", "sentence"),
    [
        ("--adapter-off", "Bluetooth is switched off; switch it on"),
        ("--no-adapter", "no Bluetooth adapter; plug in"),
        ("--no-daemon", "service is not running; .*systemctl start bluetooth"),
        ("--denied", "not permitted to use Bluetooth; .*usermod"),
    ],
)
def test_each_way_of_having_no_bluetooth_has_its_own_sentence(tmp_path, option, sentence):
    with virtual_strap(RR_MS, tmp_path, option), pytest.raises(HeartideError, match=sentence):
        scan(1)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux reaches Bluetooth through a bus")
def test_a_missing_system_bus_is_named():
    with pytest.raises(HeartideError, match="system bus is not running"):
        scan(1)


@pytest.mark.parametrize(
    ("reason", "sentence"),
    [
        ("DENIED_BY_USER", "not permitted"),
        ("DENIED_BY_SYSTEM", "not permitted"),
        ("DENIED_BY_UNKNOWN", "not permitted"),
        ("NO_BLE_CENTRAL_ROLE", "Low Energy"),
        ("UNKNOWN", "Bluetooth failed (It is resetting)"),
    ],
)
@pytest.mark.parametrize("old_windows", [False, True])
def test_the_reasons_of_other_systems_are_put_in_plain_words(reason, sentence, old_windows, monkeypatch):
    monkeypatch.setattr("heartide.devices.straps.problems.is_old_windows", lambda: old_windows)
    error = BleakBluetoothNotAvailableError("It is resetting.", BleakBluetoothNotAvailableReason[reason])
    assert sentence in explain_scan_failure(error)
