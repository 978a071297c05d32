"""The checkout's virtual environment: made, kept up to date, and made again when broken."""

import os
import subprocess
import sys
import tomllib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib.util import find_spec
from pathlib import Path

from console import SetupError, run_installer, say
from stamp import Stamp, fingerprint
from support import require_wheels
from system_needs import install_packages

from app.services.system_packages import APT, find_installer


class Environment:
    def __init__(self, checkout: Path) -> None:
        self.checkout = checkout
        self.folder = checkout / ".venv"
        self._stamp_file = self.folder / "bootstrap.json"

    def program(self, name: str) -> Path:
        if sys.platform == "win32":
            return self.folder / "Scripts" / f"{name}.exe"
        return self.folder / "bin" / name

    def module(self, name: str) -> list[str]:
        """The command that runs a module. -P keeps the caller's files from shadowing installed ones."""
        return [str(self.program("python")), "-P", "-m", name]

    def prepare(self, extras: set[str]) -> None:
        """Install the project with those of the extras that it declares, unless that is already done."""
        with _exclusive(self.checkout):
            stamp = Stamp.read(self._stamp_file)
            # Extras installed earlier are carried along, so that their pins stay current too.
            extras = extras.union(stamp.extras if stamp else ()) & self._declared_extras()
            wanted = Stamp(str(self.checkout), fingerprint(self.checkout), tuple(sorted(extras)))
            intact = self.program("python").exists() and self.program("heartide").exists()
            if stamp and stamp.covers(wanted) and intact:
                return
            if not self._can_update(stamp):
                self._create()
            self._install(wanted.extras)
            wanted.write(self._stamp_file)

    def _declared_extras(self) -> set[str]:
        path = self.checkout / "pyproject.toml"
        try:
            project = tomllib.loads(path.read_text(encoding="utf-8"))["project"]
        except tomllib.TOMLDecodeError as error:
            raise SetupError(f"{path} is not valid TOML: {error}.") from error
        return set(project.get("optional-dependencies", ()))

    def _can_update(self, stamp: Stamp | None) -> bool:
        # A moved environment's scripts point to the old place, and an unfinished one may hold
        # half a package. One with no stamp was made by hand, and is kept if it works.
        if stamp and (stamp.checkout != str(self.checkout) or not stamp.fingerprint):
            return False
        try:
            return subprocess.run([*self.module("pip"), "--version"], capture_output=True).returncode == 0
        except OSError:
            return False

    def _create(self) -> None:
        if self.folder.is_symlink():
            raise SetupError(f"{self.folder} links to an environment that does not fit: remove the link.")
        require_wheels()
        provide_venv_module()
        say(f"Making a Python environment in {self.folder}")
        if not run_installer([sys.executable, "-P", "-m", "venv", "--clear", str(self.folder)]):
            raise SetupError(f"Python could not make {self.folder}: see its message above.")
        Stamp(str(self.checkout)).write(self._stamp_file)

    def _install(self, extras: tuple[str, ...]) -> None:
        say("Installing Heartide and its Python packages")
        project = f"{self.checkout}[{','.join(extras)}]" if extras else str(self.checkout)
        pins = str(self.checkout / "constraints.txt")
        install = [*self.module("pip"), "install", "--disable-pip-version-check"]
        if not run_installer([*install, "-c", pins, "-e", project]):
            raise SetupError(
                "pip could not install Heartide: its message above says why. "
                "Mend that, and run the same command again."
            )


def provide_venv_module() -> None:
    if find_spec("venv") and find_spec("ensurepip"):
        return
    problem = "This Python lacks the venv or ensurepip module"
    # Debian and Ubuntu ship these apart from their own Python; a package cannot mend any other.
    if find_installer() is not APT or sys.base_prefix != "/usr":
        raise SetupError(f"{problem}: install a complete Python and run the same command with that.")
    install_packages(APT, [f"python3.{sys.version_info.minor}-venv"], problem)


@contextmanager
def _exclusive(folder: Path) -> Iterator[None]:
    """Make a second bootstrap wait, or it would take the first one's work for a half-made environment."""
    if sys.platform == "win32":
        yield
        return
    import fcntl

    descriptor = os.open(folder, os.O_RDONLY)
    try:
        with suppress(OSError):  # Some network file systems cannot lock a folder.
            fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield
    finally:
        os.close(descriptor)
