"""Builds the program that needs no Python, in an environment that holds nothing else."""

import os
import shutil
import sys
import tomllib
from pathlib import Path

from console import SetupError, run_installer, say
from environment import provide_venv_module
from frozen import notices
from support import require_wheels
from system_needs import provide


def build(checkout: Path) -> None:
    work, recipes, folder = checkout / "build", checkout / "packaging", checkout / "dist" / "heartide"
    venv = work / "frozen-venv"
    python = [str(venv / ("Scripts" if sys.platform == "win32" else "bin") / "python"), "-P", "-m"]
    require_wheels()
    provide_venv_module()
    _step("Making an environment for the build", [sys.executable, "-P", "-m", "venv", str(venv)])
    # Or setuptools packs modules that were since deleted, and trips over what an interrupted build left.
    for staged in work / "lib", *work.glob("bdist.*"):
        shutil.rmtree(staged, ignore_errors=True)
    install = [*python, "pip", "install", "-q", "--no-compile", "-c", str(checkout / "constraints.txt")]
    _step("Installing Heartide and PyInstaller", [*install, f"{checkout}[build]"])
    # PyInstaller copies the system libraries that it finds, and only warns of the rest.
    for platform in "xcb", "wayland":
        provide(venv, platform)
    places = ["--workpath", str(work / "frozen"), "--distpath", str(folder.parent)]
    spec = str(recipes / "frozen" / "heartide.spec")
    _step("Freezing", [*python, "PyInstaller", "--noconfirm", "--clean", "--log-level=WARN", *places, spec])
    shutil.copy(checkout / "LICENSE", folder)
    shutil.copy(folder / "_internal" / notices.FILE_NAME, folder)  # to where people look for it
    if sys.platform == "linux":
        shutil.copytree(recipes / "linux", folder, dirs_exist_ok=True)
        shutil.copy(checkout / "assets" / "icon.svg", folder / "heartide.svg")
    elif sys.platform == "win32":
        _make_installer(checkout)
    say(f"The build is in {folder.parent}")


def _make_installer(checkout: Path) -> None:
    usual = Path(os.environ.get("PROGRAMFILES(X86)", ""), "NSIS")  # its installer leaves the path alone
    if not (makensis := shutil.which("makensis") or shutil.which("makensis", path=usual)):
        say("NSIS is not installed, so no installer was made.")
        return
    project = tomllib.loads((checkout / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    recipe = str(checkout / "packaging" / "windows" / "heartide.nsi")
    _step("Making the installer", [makensis, "-V2", f"-DVERSION={project['version']}", recipe])


def _step(doing: str, command: list[str]) -> None:
    say(doing)
    if not run_installer(command):
        raise SetupError(f"{doing} failed: see the message above, then run the same command again.")
