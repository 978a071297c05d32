"""Check that constraints.txt pins everything, with a wheel, for each system that the bootstrap accepts.

    .venv/bin/python packaging/check_pins.py

It needs uv on the path and the network, and installs nothing.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import tomllib
from collections.abc import Iterable
from pathlib import Path

import support
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from support import System, dotted

CHECKOUT = Path(__file__).resolve().parents[1]
SOURCE_ONLY = "docopt"  # which bioread needs; it is pure Python, so it builds anywhere


def supported_systems() -> list[System]:
    """Each kind of system at its oldest release, with each Python, the newest first."""
    kinds = [
        ("win32", "amd64", ()),
        *(("linux", machine, glibc) for machine, glibc in support.OLDEST_GLIBC.items()),
        *(
            ("darwin", machine, (macos,))
            for macos in support.NEWEST_PYTHON_BY_MACOS
            for machine in ("x86_64", "arm64")
        ),
    ]
    minors = range(support.NEWEST_PYTHON[1], support.OLDEST_PYTHON[1] - 1, -1)
    systems = (System(name, cpu, release, (3, minor)) for minor in minors for name, cpu, release in kinds)
    return [system for system in systems if not system.refusal()]


def pins_for(system: System) -> list[str]:
    """The pins that pip would apply on a system. uv cannot tell, since it knows no target's release."""
    darwin = system.name == "darwin"
    markers = {
        "sys_platform": system.name,
        "python_version": dotted(system.python),
        "platform_release": f"{system.release[0] + support.DARWIN_OVER_MACOS}.6.0" if darwin else "",
    }
    lines = (CHECKOUT / "constraints.txt").read_text(encoding="utf-8").splitlines()
    pins = (Requirement(line) for line in lines if line and not line.startswith("#"))
    return [
        f"{canonicalize_name(pin.name)}{pin.specifier}"
        for pin in pins
        if not pin.marker or pin.marker.evaluate(markers)
    ]


def requirements() -> list[str]:
    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    extras = project["optional-dependencies"].values()
    return [*project["dependencies"], *(name for extra in extras for name in extra)]


def resolve(system: System, folder: Path) -> set[str]:
    """What Heartide with every extra comes to on a system, from wheels alone."""
    wanted, pins = folder / "wanted.txt", folder / "pins.txt"
    wanted.write_text("\n".join(requirements()), encoding="utf-8")
    pins.write_text("\n".join(pins_for(system)), encoding="utf-8")
    machine = {"amd64": "x86_64", "arm64": "aarch64"}.get(system.machine, system.machine)
    glibc = "_".join(map(str, system.release))
    kind = {"win32": "pc-windows-msvc", "darwin": "apple-darwin", "linux": f"manylinux_{glibc}"}[system.name]
    command = ["uv", "pip", "compile", "-q", "--no-header", "--no-annotate", "--python", sys.executable]
    command += ["--python-platform", f"{machine}-{kind}", "--python-version", dotted(system.python)]
    command += ["--only-binary", ":all:", "--no-binary", SOURCE_ONLY, "-c", str(pins), str(wanted)]
    macos = {"MACOSX_DEPLOYMENT_TARGET": f"{system.release[0]}.0"} if system.name == "darwin" else {}
    return set(subprocess.check_output(command, env=os.environ | macos, text=True).split())


def check_newest_python(system: System, pins: Iterable[str], folder: Path) -> None:
    """Ask pip, which heeds a package's upper limit on Python, as uv does not."""
    tags = ["win_amd64"]
    if system.name == "darwin":
        tags = [f"macosx_{system.release[0]}_0_{system.machine}"]
    elif system.name == "linux":
        tags = [f"manylinux_2_{minor}_{system.machine}" for minor in range(17, system.release[1] + 1)]
    command = [sys.executable, "-P", "-m", "pip", "download", "-q", "--no-deps", "--only-binary", ":all:"]
    command += ["--dest", str(folder), "--python-version", dotted(system.python)]
    if wheels := [pin for pin in pins if not pin.startswith(f"{SOURCE_ONLY}==")]:
        subprocess.check_call([*command, *(f"--platform={tag}" for tag in tags), *wheels])


def main() -> int:
    if not shutil.which("uv"):
        sys.exit("This check needs uv on the path: run pip install uv.")
    failures, seen = 0, set[str]()
    with tempfile.TemporaryDirectory() as folder:
        for system in supported_systems():
            try:
                resolved = resolve(system, Path(folder))
                check_newest_python(system, resolved - seen, Path(folder))
                seen |= resolved
                unpinned = sorted(resolved.difference(pins_for(system)))
                fault = f"not pinned: {' '.join(unpinned)}" if unpinned else ""
            except subprocess.CalledProcessError:
                fault = "failed: see the message above"
            failures += bool(fault)
            target = f"{system.name} {dotted(system.release)} {system.machine}"
            print(f"{target:20} Python {dotted(system.python)}  {fault or 'ok'}", flush=True)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
