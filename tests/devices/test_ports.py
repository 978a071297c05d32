import os
import sys
from pathlib import Path

import pytest
import serial
from serial.tools.list_ports_common import ListPortInfo

from heartide.devices import ports
from heartide.devices.ports import Port, list_ports


@pytest.fixture
def plug_in(tmp_path, monkeypatch):
    """Makes a file that pyserial lists as a port."""
    listed = []
    monkeypatch.setattr(ports, "comports", lambda: listed)

    def plug(name, description="n/a", vid=None):
        (tmp_path / name).touch()
        port = ListPortInfo(str(tmp_path / name))
        port.description, port.vid = description, vid
        listed.append(port)
        return port.device

    return plug


def test_usb_ports_come_first_and_numbers_sort_by_value(plug_in):
    tenth, second, board = plug_in("ttyS10"), plug_in("ttyS2"), plug_in("ttyUSB0", "Arduino Uno", 0x2341)
    assert list_ports() == [Port(board, "Arduino Uno", None), Port(second, "", None), Port(tenth, "", None)]


def test_the_ports_that_every_mac_has_are_left_out(plug_in):
    plug_in("cu.Bluetooth-Incoming-Port")
    bitalino = plug_in("cu.BITalino-12-34")
    assert [port.path for port in list_ports()] == [bitalino]


def test_a_windows_description_does_not_repeat_the_port(plug_in, tmp_path):
    plug_in("ttyUSB0", f"Arduino Uno ({tmp_path / 'ttyUSB0'})")
    assert list_ports()[0].description == "Arduino Uno"


def test_listing_opens_no_port(plug_in, monkeypatch):
    plug_in("ttyUSB0")
    opened = []
    with monkeypatch.context() as patch:
        for owner in serial.Serial, os:
            patch.setattr(owner, "open", lambda *arguments: opened.append(arguments))
        assert len(list_ports()) == 1
    assert not opened


@pytest.mark.skipif(sys.platform != "linux", reason="the cure is that of Linux")
@pytest.mark.parametrize(
    ("group", "cure"),
    [
        ("dialout", "run `sudo usermod -aG dialout $USER` and log in again"),
        ("uucp", "run `sudo usermod -aG uucp $USER` and log in again"),
        ("root", "ask an administrator for read and write access to it"),
    ],
)
def test_a_forbidden_port_names_the_cure_for_its_own_group(plug_in, monkeypatch, group, cure):
    path = plug_in("ttyACM0")
    monkeypatch.setattr(os, "access", lambda *_: False)  # no file mode keeps out a test run as root
    monkeypatch.setattr(Path, "group", lambda _: group)
    assert list_ports()[0].problem == f"You are not permitted to use {path}; {cure}."


def test_a_port_unplugged_while_listing_is_not_called_forbidden(plug_in):
    Path(plug_in("ttyUSB0")).unlink()
    assert list_ports()[0].problem is None
