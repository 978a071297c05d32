"""Installing Linux packages where that is permitted, and naming the command where it is not."""

import os
import shutil
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass

from console import SetupError, run_installer, say


@dataclass(frozen=True)
class Installer:
    program: str
    install_options: tuple[str, ...]
    refresh_options: tuple[str, ...] = ()

    def steps(self, packages: Sequence[str]) -> list[list[str]]:
        refresh = [[self.program, *self.refresh_options]] if self.refresh_options else []
        return [*refresh, [self.program, *self.install_options, *packages]]

    def install(self, packages: Sequence[str], problem: str) -> None:
        """Install packages without a prompt, or raise with the problem and the command that solves it."""
        steps = self.steps(packages)
        prefix = _root_prefix()
        if prefix is not None:
            say(f"{problem}. Installing {' '.join(packages)}")
            unattended = [*prefix, "env", "DEBIAN_FRONTEND=noninteractive"]
            # One dead repository fails the refresh, yet the install may well succeed.
            succeeded = [run_installer([*unattended, *step]) for step in steps]
            if succeeded[-1]:
                return
        sudo = ["sudo"] if os.geteuid() != 0 and shutil.which("sudo") else []
        command = " && ".join(" ".join([*sudo, *step]) for step in steps)
        raise SetupError(f"{problem}. Run this{'' if sudo else ' as root'}, then try again:\n  {command}")


APT = Installer("apt-get", ("install", "-y", "--no-install-recommends"), refresh_options=("update",))
DNF = Installer("dnf", ("install", "-y"))
# No refresh: on Arch, one without a full upgrade can break the system.
PACMAN = Installer("pacman", ("-S", "--needed", "--noconfirm"))
INSTALLERS = (APT, DNF, PACMAN)


def find() -> Installer | None:
    return next((installer for installer in INSTALLERS if shutil.which(installer.program)), None)


def _root_prefix() -> list[str] | None:
    """What to put before a command to run it as root, or None if that would take a password."""
    if os.geteuid() == 0:
        return []
    if shutil.which("sudo") and subprocess.run(["sudo", "-n", "true"], capture_output=True).returncode == 0:
        return ["sudo", "-n"]
    return None
