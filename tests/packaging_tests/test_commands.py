import ast
import runpy
import subprocess
import sys

import commands
import pytest
import system_needs
from console import SetupError
from environment import Environment

from heartide.app.cli.entry import build_parser


@pytest.fixture
def platforms(monkeypatch):
    """The Qt platforms that a command provides for. Nothing is installed, and the program exits 7."""
    asked = []
    monkeypatch.setattr(Environment, "prepare", lambda self, extras: None)
    monkeypatch.setattr(system_needs, "provide", lambda venv, platform, programs=(): asked.append(platform))
    monkeypatch.setattr(commands, "_hand_over", lambda command: 7)
    for name in ("QT_QPA_PLATFORM", "WAYLAND_DISPLAY", "DISPLAY"):
        monkeypatch.delenv(name, raising=False)
    return asked


@pytest.mark.parametrize("arguments", ["", "--demo", "--source sim", "--source=sim --kiosk"])
def test_the_window_gets_its_libraries(platforms, monkeypatch, arguments):
    monkeypatch.setenv("DISPLAY", ":0")
    assert commands.main(["run", *arguments.split()]) == 7
    assert platforms == ["xcb"]


@pytest.mark.parametrize("arguments", ["stream sim --seconds 5", "devices", "--version", "--demo -h"])
def test_a_command_without_a_window_needs_no_qt_libraries(platforms, monkeypatch, arguments):
    monkeypatch.setenv("DISPLAY", ":0")
    assert commands.main(["run", *arguments.split()]) == 7
    assert platforms == []


def test_the_bootstrap_knows_which_of_the_windows_flags_take_no_value():
    switches = {
        flag for action in build_parser()._actions if action.nargs == 0 for flag in action.option_strings
    }
    assert switches - {"-h", "--help", "--version"} == commands.SWITCHES


def test_with_no_display_nothing_is_installed_and_the_app_is_left_to_explain(platforms):
    assert commands.main(["run", "--demo"]) == 7
    assert platforms == []


def test_the_tests_need_only_the_offscreen_platform(platforms):
    assert commands.main(["test"]) == 7
    assert platforms == ["offscreen"]


def test_a_failed_set_up_is_one_message_on_standard_error(monkeypatch, capsys):
    def fail(self, extras):
        raise SetupError("No network.")

    monkeypatch.setattr(Environment, "prepare", fail)
    assert commands.main(["run", "stream", "sim"]) == 1
    assert capsys.readouterr() == ("", "No network.\n")


@pytest.mark.parametrize(
    ("arguments", "whole_suite"),
    [("", True), ("-n 0", True), ("-k test_a.py", True), ("test_a.py", False), ("-x test_a.py::one", False)],
)
def test_the_whole_suite_runs_unless_tests_are_named(checkout, tmp_path, monkeypatch, arguments, whole_suite):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "test_a.py").touch()
    ending = ["4", *arguments.split(), *([str(checkout / "tests")] if whole_suite else [])]
    assert commands.pytest_arguments(checkout, arguments.split())[-len(ending) :] == ending


def test_wrong_usage_exits_2_from_any_directory(checkout, tmp_path):
    command = [sys.executable, checkout / "packaging" / "bootstrap.py", "start"]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert (result.returncode, result.stdout) == (2, "")
    assert result.stderr.startswith("usage:")


def test_an_old_python_is_told_which_it_needs(checkout, monkeypatch):
    script = checkout / "packaging" / "bootstrap.py"
    ast.parse(script.read_text(), feature_version=(3, 6))
    with pytest.raises(SystemExit, match=r"needs Python 3\.11 or newer"), monkeypatch.context() as patch:
        patch.setattr(sys, "version_info", (3, 6, 15))
        runpy.run_path(str(script), run_name="__main__")


@pytest.mark.skipif(sys.platform == "win32", reason="only a console can send Ctrl+C there")
def test_ctrl_c_lets_the_running_program_finish_and_is_no_interrupted_set_up(platforms, monkeypatch, capsys):
    saving = "import os, time; os.kill(os.getppid(), 2); time.sleep(0.4); raise SystemExit(7)"
    monkeypatch.setattr(commands, "_hand_over", lambda _: commands.wait_for([sys.executable, "-c", saving]))
    assert commands.main(["run", "stream", "sim"]) == 7
    assert capsys.readouterr().err == ""
