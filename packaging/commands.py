"""The bootstrap's commands: run, test, setup and build."""

import os
import signal
import subprocess
import sys
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path

import freezing
import system_needs
from console import SetupError, say
from environment import Environment

from app.services.system_packages import qt_platform

USAGE = """\
usage: python packaging/bootstrap.py COMMAND

  run [ARGS...]           start Heartide, as in `run --demo` or `run stream sim`
  test [PYTEST ARGS...]   run the tests
  setup                   install what the tests, linters and type checker need
  build                   make dist/heartide, which runs without Python"""

RUN_EXTRAS = {"research"}
TEST_EXTRAS = RUN_EXTRAS | {"server", "test"}
SETUP_EXTRAS = TEST_EXTRAS | {"lint"}

# The flags of the window that take no value
SWITCHES = {
    "--demo",
    "--kiosk",
    "--kiosk-keep",
    "--kiosk-orb",
    "--kiosk-set-pin",
    "--kiosk-sound",
    "--lsl",
    "--no-motion",
    "--raw",
}

# The values of these may happen to be paths, but are not tests to run.
PYTEST_VALUE_OPTIONS = {"-k", "-m", "--basetemp", "--deselect", "--ignore", "--junit-xml", "--junitxml"}


def main(arguments: Sequence[str]) -> int:
    environment = Environment(Path(__file__).resolve().parents[1])
    try:
        match arguments:
            case ["run", *rest]:
                on_server = rest[:1] == ["serve"] or any(word.startswith("--scheduler") for word in rest)
                environment.prepare(RUN_EXTRAS | {"server"} if on_server else RUN_EXTRAS)
                if opens_window(rest) and (platform := qt_platform(os.environ)):
                    system_needs.provide(environment.folder, platform)
                return _hand_over([str(environment.program("heartide")), *rest])
            case ["test", *rest]:
                _prepare_for_tests(environment, TEST_EXTRAS)
                options = pytest_arguments(environment.checkout, rest)
                return _hand_over([*environment.module("pytest"), *options])
            case ["setup"]:
                _prepare_for_tests(environment, SETUP_EXTRAS)
                return 0
            case ["build"]:
                freezing.build(environment.checkout)
                return 0
            case ["-h" | "--help"]:
                print(USAGE)
                return 0
            case _:
                say(USAGE)
                return 2
    except SetupError as error:
        say(str(error))
    except OSError as error:
        say(f"Heartide could not be set up in {environment.folder}: {error}")
    except KeyboardInterrupt:
        say("Set-up was interrupted: run the same command again to finish it.")
        return 130
    return 1


def opens_window(arguments: Sequence[str]) -> bool:
    """Whether the app would open its window, which it does unless given a subcommand or a question."""
    return not any(
        word in {"-h", "--help", "--version"} or not (word.startswith("-") or _takes_value(before))
        for before, word in pairwise(["", *arguments])
    )


def _takes_value(word: str) -> bool:
    return word.startswith("--") and "=" not in word and word not in SWITCHES


def pytest_arguments(checkout: Path, arguments: Sequence[str]) -> list[str]:
    """Arguments for a pytest that stays in the caller's directory, so relative paths keep their meaning."""
    names_tests = any(
        before not in PYTEST_VALUE_OPTIONS and not word.startswith("-") and Path(word.split("::")[0]).exists()
        for before, word in pairwise(["", *arguments])
    )
    # The caller's own options come later, and so win.
    defaults = ["-c", str(checkout / "pyproject.toml"), "-n", "auto", "--maxprocesses", "4"]
    return [*defaults, *arguments, *([] if names_tests else [str(checkout / "tests")])]


def _prepare_for_tests(environment: Environment, extras: set[str]) -> None:
    environment.prepare(extras)
    system_needs.provide(environment.folder, "offscreen", programs=["dbus-daemon"])


def _hand_over(command: list[str]) -> int:
    # Becoming the program gives it our signals and gives the caller its exit status.
    # On Windows, exec would return to the prompt while the program still runs.
    if sys.platform == "win32":
        return wait_for(command)
    os.execv(command[0], command)


def wait_for(command: list[str]) -> int:
    """Run a program to its end. Ctrl+C reaches it too, and it must be left to save its session."""
    earlier = signal.signal(signal.SIGINT, lambda *_: None)  # SIG_IGN might be inherited
    try:
        return subprocess.call(command)
    finally:
        signal.signal(signal.SIGINT, earlier)
