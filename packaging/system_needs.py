"""Finding the system libraries and programs that are missing on Linux, and getting them."""

import os
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from console import SetupError, run_installer, say

from app.services.system_packages import (
    Installer,
    describe_lack,
    find_installer,
    missing_libraries,
    packages_for,
    qt_files,
)

SOUND_BINARY = "lib/libQt6Multimedia.so.6"
SPEECH_BINARY = "plugins/texttospeech/libqtexttospeech_speechd.so"


def qt_binaries(venv: Path, platform: str) -> list[Path]:
    return _in_wheel(venv, *qt_files(platform))


def sound_binaries(venv: Path) -> list[Path]:
    return _in_wheel(venv, SOUND_BINARY)


def speech_binaries(venv: Path) -> list[Path]:
    return _in_wheel(venv, SPEECH_BINARY)


def _in_wheel(venv: Path, *patterns: str) -> list[Path]:
    return [path for pattern in patterns for path in venv.glob(f"lib/*/site-packages/PySide6/Qt/{pattern}")]


def provide(venv: Path, platform: str, programs: Sequence[str] = ()) -> None:
    """See that Qt can start on this platform plugin and that the programs exist, or raise.

    Sound and speech are provided where they can be. Their lack stops nothing.
    """
    if sys.platform != "linux":
        return
    _install(qt_binaries(venv, platform), programs, "Heartide needs system packages that are not installed")
    try:
        _install(sound_binaries(venv), (), "Sound needs system packages that are not installed")
    except SetupError as error:
        say(f"{error}\nHeartide goes on without sound.")
        return
    try:
        _install(speech_binaries(venv), (), "Speech needs system packages that are not installed")
    except SetupError as error:
        say(f"{error}\nHeartide goes on without speech.")


def _install(binaries: Sequence[Path], programs: Sequence[str], problem: str) -> None:
    def find_missing() -> set[str]:
        return missing_libraries(binaries) | {name for name in programs if not shutil.which(name)}

    missing = find_missing()
    installer = find_installer()
    if installer and (packages := packages_for(missing, installer)):
        install_packages(installer, packages, problem)
        missing = find_missing()
    if missing:
        raise SetupError(describe_lack(missing))


def install_packages(installer: Installer, packages: Sequence[str], problem: str) -> None:
    """Install packages without a prompt, or raise with the problem and the command that solves it."""
    prefix = _root_prefix()
    if prefix is not None:
        say(f"{problem}. Installing {' '.join(packages)}")
        unattended = [*prefix, "env", "DEBIAN_FRONTEND=noninteractive"]
        # One dead repository fails the refresh, yet the install may well succeed.
        succeeded = [run_installer([*unattended, *step]) for step in installer.steps(packages)]
        if succeeded[-1]:
            return
    request, command = installer.advice(packages)
    raise SetupError(f"{problem}. {request}\n  {command}")


def _root_prefix() -> list[str] | None:
    """What to put before a command to run it as root, or None if that would take a password."""
    if os.geteuid() == 0:
        return []
    if shutil.which("sudo") and subprocess.run(["sudo", "-n", "true"], capture_output=True).returncode == 0:
        return ["sudo", "-n"]
    return None
