import os
import subprocess
import sys
from pathlib import Path

import pytest
import system_needs
from console import SetupError

from heartide.app.cli.console import loading_qt
from heartide.app.services import system_packages
from heartide.core.errors import HeartideError

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="system packages are seen to only on Linux")

APT_INSTALL = "apt-get install -y --no-install-recommends"


class Machine:
    """A PATH of stand-in programs, with an ldd that misses libraries until an install succeeds."""

    def __init__(self, folder):
        self.folder = folder
        self.commands = []
        self.failing = set()
        plugin = folder / "lib/python3/site-packages/PySide6/Qt/plugins/platforms/libqxcb.so"
        plugin.parent.mkdir(parents=True)
        plugin.touch()
        self.lacks("libxcb-cursor.so.0")

    def has(self, name, script="exit 0"):
        (self.folder / name).write_text(f"#!/bin/sh\n{script}\n")
        (self.folder / name).chmod(0o755)

    def lacks(self, *libraries):
        lines = ["libGL.so.1 => /lib/libGL.so.1 (0x7f00)", *(f"{name} => not found" for name in libraries)]
        self.has("ldd", "\n".join(f"echo '\t{line}'" for line in lines))

    def run_installer(self, command):
        self.commands.append(" ".join(command).replace("env DEBIAN_FRONTEND=noninteractive ", ""))
        succeeds = self.failing.isdisjoint(command)
        if succeeds and "install" in command:
            self.lacks()
        return succeeds

    def refusal(self, programs=()):
        with pytest.raises(SetupError) as caught:
            system_needs.provide(self.folder, "xcb", programs)
        return str(caught.value)


@pytest.fixture
def machine(tmp_path, monkeypatch):
    machine = Machine(tmp_path)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(os, "geteuid", lambda: 1000)
    monkeypatch.setattr(system_needs, "run_installer", machine.run_installer)
    return machine


def test_a_complete_system_is_left_alone(machine):
    machine.lacks()
    for name in ("apt-get", "sudo", "dbus-daemon"):
        machine.has(name)
    system_needs.provide(machine.folder, "xcb", ["dbus-daemon"])
    assert machine.commands == []


@pytest.mark.parametrize(("user", "prefix"), [(0, ""), (1000, "sudo -n ")])
def test_root_or_free_sudo_installs_what_is_missing_even_if_the_refresh_fails(
    machine, monkeypatch, user, prefix
):
    monkeypatch.setattr(os, "geteuid", lambda: user)
    machine.has("apt-get")
    machine.has("sudo")
    machine.failing = {"update"}
    system_needs.provide(machine.folder, "xcb")
    assert machine.commands == [f"{prefix}apt-get update", f"{prefix}{APT_INSTALL} libxcb-cursor0"]


@pytest.mark.parametrize(
    ("program", "command"),
    [
        ("apt-get", f"sudo apt-get update && sudo {APT_INSTALL} dbus-daemon libxcb-cursor0"),
        ("dnf", "sudo dnf install -y dbus-daemon xcb-util-cursor"),
        ("pacman", "sudo pacman -S --needed --noconfirm dbus xcb-util-cursor"),
    ],
)
def test_where_sudo_wants_a_password_the_exact_command_is_named(machine, program, command):
    machine.has(program)
    machine.has("sudo", "exit 1")
    assert machine.refusal(["dbus-daemon"]).endswith(f"\n  {command}")
    assert machine.commands == []


def test_without_sudo_the_command_is_for_root(machine):
    machine.has("dnf")
    assert machine.refusal().endswith("as root, then try again:\n  dnf install -y xcb-util-cursor")


def test_a_failed_install_names_the_command(machine):
    machine.has("apt-get")
    machine.has("sudo")
    machine.failing = {"install"}
    assert machine.refusal().endswith(f"{APT_INSTALL} libxcb-cursor0")


def test_on_an_unknown_distribution_the_library_is_named(machine):
    assert "lacks libxcb-cursor.so.0:" in machine.refusal()


def test_a_library_with_no_known_package_is_named(machine):
    machine.has("apt-get")
    machine.lacks("libnew.so.1")
    assert "lacks libnew.so.1:" in machine.refusal()


@pytest.mark.parametrize("platform", ["xcb", "wayland", "offscreen"])
def test_the_installed_wheel_keeps_its_binaries_where_they_are_sought(platform):
    assert len(system_needs.qt_binaries(Path(sys.prefix), platform)) == len(system_packages.QT_MODULES) + 1


@pytest.mark.parametrize(
    ("variables", "platform"),
    [
        ({"DISPLAY": ""}, None),
        ({"DISPLAY": ":0"}, "xcb"),
        ({"DISPLAY": ":0", "WAYLAND_DISPLAY": "wayland-0"}, "wayland"),
        ({"DISPLAY": ":0", "QT_QPA_PLATFORM": "offscreen:configfile=a.json"}, "offscreen"),
        ({"QT_QPA_PLATFORM": "wayland;xcb"}, "wayland"),
    ],
)
def test_the_platform_follows_the_environment_variables(variables, platform):
    assert system_packages.qt_platform(variables) == platform


@pytest.fixture
def mute(machine):
    """A machine that lacks a library which only sound needs."""
    binary = machine.folder / "lib/python3/site-packages/PySide6/Qt" / system_needs.SOUND_BINARY
    binary.parent.mkdir()
    binary.touch()
    machine.has("ldd", "case $1 in *Multimedia*) echo 'libpulse.so.0 => not found';; esac")
    return machine


def test_what_sound_needs_is_installed_where_that_is_permitted(mute, capsys):
    mute.has("apt-get")
    mute.has("sudo")
    system_needs.provide(mute.folder, "xcb")
    assert mute.commands[-1] == f"sudo -n {APT_INSTALL} libpulse0"
    assert "without sound" not in capsys.readouterr().err


@pytest.mark.parametrize(("program", "advice"), [("apt-get", "libpulse0"), ("zypper", "libpulse.so.0")])
def test_where_it_cannot_be_installed_the_start_goes_on_without_sound(mute, capsys, program, advice):
    mute.has(program)
    system_needs.provide(mute.folder, "xcb")
    said = capsys.readouterr().err
    assert advice in said
    assert said.endswith("goes on without sound.\n")


def test_the_installed_wheel_keeps_sound_where_it_is_sought():
    assert len(system_needs.sound_binaries(Path(sys.prefix))) == 1
    assert len(system_needs.speech_binaries(Path(sys.prefix))) == 1


def test_a_library_that_only_speech_needs_is_named_and_stops_nothing(machine, capsys):
    binary = machine.folder / "lib/python3/site-packages/PySide6/Qt" / system_needs.SPEECH_BINARY
    binary.parent.mkdir()
    binary.touch()
    machine.has("ldd", "case $1 in *speechd*) echo 'libspeechd.so.2 => not found';; esac")
    machine.has("apt-get")
    system_needs.provide(machine.folder, "xcb")
    said = capsys.readouterr().err
    assert "libspeechd2" in said
    assert said.endswith("goes on without speech.\n")


def test_a_failed_import_of_qt_names_the_command(machine):
    machine.has("dnf")
    machine.has("sudo")
    machine.lacks("libEGL.so.1", "libGL.so.1")
    command = "sudo dnf install -y libglvnd-egl libglvnd-glx$"
    with pytest.raises(HeartideError, match=command), loading_qt():
        raise ImportError("libEGL.so.1: cannot open shared object file")


@pytest.mark.parametrize(
    ("lacking", "advice"),
    [
        (["libxcb-cursor.so.0"], "dnf install -y xcb-util-cursor\n"),
        ([], "QT_QPA_PLATFORM.\n"),
    ],
)
def test_a_platform_plugin_that_cannot_start_gives_one_sentence_and_no_abort(machine, lacking, advice):
    machine.has("dnf")
    machine.lacks(*lacking)
    variables = os.environ | {"QT_QPA_PLATFORM": "absent"}
    command = [sys.executable, "-P", "-m", "heartide.app", "--demo"]
    result = subprocess.run(command, env=variables, capture_output=True, text=True)
    assert (result.returncode, result.stderr.count("\n")) == (1, 1)
    assert result.stderr.endswith(advice)
