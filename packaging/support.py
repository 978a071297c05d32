"""The systems and Pythons that the pinned packages have wheels for, and why any other is refused."""

import platform
import sys
import sysconfig
from dataclasses import dataclass
from typing import Self

from console import SetupError

Version = tuple[int, ...]

# Qt for Python sets all of these limits. check_pins.py tries them against constraints.txt.
OLDEST_PYTHON, NEWEST_PYTHON = (3, 11), (3, 15)
NEWEST_PYTHON_BY_MACOS = {12: (3, 13), 13: (3, 14), 14: NEWEST_PYTHON}  # the last holds from there on
OLDEST_GLIBC = {"x86_64": (2, 34), "aarch64": (2, 39)}
DARWIN_OVER_MACOS = 9  # Darwin 21 is macOS 12


@dataclass(frozen=True)
class System:
    name: str  # as sys.platform
    machine: str  # that Python was built for
    release: Version  # of macOS, or of glibc; empty on Windows, and on a Linux without glibc
    python: Version
    standard_python: bool = True  # 64-bit CPython, and not its free-threaded build

    @classmethod
    def this(cls) -> Self:
        machine, release = platform.machine(), ()
        if sys.platform == "win32":  # where machine() names the computer's, under emulation too
            machine = sysconfig.get_platform().removeprefix("win-")
        elif sys.platform == "darwin":  # mac_ver() tells a Python built for macOS 10 that it runs on 10.16
            release = (int(platform.release().partition(".")[0]) - DARWIN_OVER_MACOS,)
        elif (libc := platform.libc_ver())[0] == "glibc":
            release = tuple(map(int, libc[1].split(".")[:2]))
        threaded = sysconfig.get_config_var("Py_GIL_DISABLED")
        standard = sys.implementation.name == "cpython" and sys.maxsize > 2**32 and not threaded
        return cls(sys.platform, machine, release, sys.version_info[:2], standard)

    def refusal(self) -> str | None:
        """Why the pinned packages cannot be installed here, with the way out. None if they can."""
        if reason := self._system_refusal():
            return reason
        if not self.standard_python:
            return (
                "Qt for Python is not made for a 32-bit, free-threaded or other special Python: "
                "run the same command with the usual 64-bit one."
            )
        newest, where = NEWEST_PYTHON, ""
        if self.name == "darwin" and self.release[0] < max(NEWEST_PYTHON_BY_MACOS):
            newest, where = NEWEST_PYTHON_BY_MACOS[self.release[0]], f" on macOS {self.release[0]}"
        if self.python > newest:
            return (
                f"The Qt that Heartide uses{where} does not support Python {dotted(self.python)}: "
                f"run the same command with a Python from {dotted(OLDEST_PYTHON)} to {dotted(newest)}."
            )
        return None

    def _system_refusal(self) -> str | None:
        match self.name:
            case "win32" if self.machine != "amd64":
                return (
                    "On Windows, Heartide's packages are pinned for the x64 Python: "
                    "install that one, which also runs on ARM, and run the same command with it."
                )
            case "darwin" if self.release[0] < (oldest := min(NEWEST_PYTHON_BY_MACOS)):
                return f"The Qt that Heartide uses needs macOS {oldest} or newer: update macOS."
            case "win32" | "darwin":
                return None
            case "linux" if self.machine in OLDEST_GLIBC and self.release:
                if self.release >= OLDEST_GLIBC[self.machine]:
                    return None
                return (
                    f"The Qt that Heartide uses needs glibc {dotted(OLDEST_GLIBC[self.machine])} or newer, "
                    f"and this Linux has {dotted(self.release)}: use a newer release of it."
                )
            case _:
                return (
                    "Qt for Python has no wheels for this system: "
                    "use Windows, macOS, or a Linux with glibc on x86-64 or 64-bit ARM."
                )


def require_wheels() -> None:
    if reason := System.this().refusal():
        raise SetupError(reason)


def dotted(version: Version) -> str:
    return ".".join(map(str, version))
