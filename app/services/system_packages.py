"""Which of Qt's libraries a Linux system lacks, and the command that installs them.

The bootstrap imports this before anything is installed, so it may use only the standard library.
"""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path

QT_MODULES = ("Gui", "Widgets", "Svg")

# The libraries are those that ldd lists for the PySide6 wheel. Columns: apt, dnf, pacman.
PACKAGES = {
    "dbus-daemon": ("dbus-daemon", "dbus-daemon", "dbus"),
    "libEGL.so.1": ("libegl1", "libglvnd-egl", "libglvnd"),
    "libGL.so.1": ("libgl1", "libglvnd-glx", "libglvnd"),
    "libX11-xcb.so.1": ("libx11-xcb1", "libX11-xcb", "libx11"),
    "libX11.so.6": ("libx11-6", "libX11", "libx11"),
    "libbrotlicommon.so.1": ("libbrotli1", "libbrotli", "brotli"),
    "libbrotlidec.so.1": ("libbrotli1", "libbrotli", "brotli"),
    "libdbus-1.so.3": ("libdbus-1-3", "dbus-libs", "dbus"),
    "libfontconfig.so.1": ("libfontconfig1", "fontconfig", "fontconfig"),
    "libfreetype.so.6": ("libfreetype6", "freetype", "freetype2"),
    "libglib-2.0.so.0": ("libglib2.0-0", "glib2", "glib2"),
    "libgssapi_krb5.so.2": ("libgssapi-krb5-2", "krb5-libs", "krb5"),
    "libgthread-2.0.so.0": ("libglib2.0-0", "glib2", "glib2"),
    "libpulse.so.0": ("libpulse0", "pulseaudio-libs", "libpulse"),
    "libspeechd.so.2": ("libspeechd2", "speech-dispatcher-libs", "libspeechd"),
    "libva-drm.so.2": ("libva-drm2", "libva", "libva"),
    "libva.so.2": ("libva2", "libva", "libva"),
    "libwayland-client.so.0": ("libwayland-client0", "libwayland-client", "wayland"),
    "libwayland-cursor.so.0": ("libwayland-cursor0", "libwayland-cursor", "wayland"),
    "libxcb-cursor.so.0": ("libxcb-cursor0", "xcb-util-cursor", "xcb-util-cursor"),
    "libxcb-icccm.so.4": ("libxcb-icccm4", "xcb-util-wm", "xcb-util-wm"),
    "libxcb-image.so.0": ("libxcb-image0", "xcb-util-image", "xcb-util-image"),
    "libxcb-keysyms.so.1": ("libxcb-keysyms1", "xcb-util-keysyms", "xcb-util-keysyms"),
    "libxcb-randr.so.0": ("libxcb-randr0", "libxcb", "libxcb"),
    "libxcb-render-util.so.0": ("libxcb-render-util0", "xcb-util-renderutil", "xcb-util-renderutil"),
    "libxcb-render.so.0": ("libxcb-render0", "libxcb", "libxcb"),
    "libxcb-shape.so.0": ("libxcb-shape0", "libxcb", "libxcb"),
    "libxcb-shm.so.0": ("libxcb-shm0", "libxcb", "libxcb"),
    "libxcb-sync.so.1": ("libxcb-sync1", "libxcb", "libxcb"),
    "libxcb-util.so.1": ("libxcb-util1", "xcb-util", "xcb-util"),
    "libxcb-xfixes.so.0": ("libxcb-xfixes0", "libxcb", "libxcb"),
    "libxcb-xkb.so.1": ("libxcb-xkb1", "libxcb", "libxcb"),
    "libxcb.so.1": ("libxcb1", "libxcb", "libxcb"),
    "libxkbcommon-x11.so.0": ("libxkbcommon-x11-0", "libxkbcommon-x11", "libxkbcommon-x11"),
    "libxkbcommon.so.0": ("libxkbcommon0", "libxkbcommon", "libxkbcommon"),
    "libz.so.1": ("zlib1g", "zlib", "zlib"),
    "libzstd.so.1": ("libzstd1", "libzstd", "zstd"),
}


@dataclass(frozen=True)
class Installer:
    program: str
    install_options: tuple[str, ...]
    refresh_options: tuple[str, ...] = ()

    def steps(self, packages: Sequence[str]) -> list[list[str]]:
        refresh = [[self.program, *self.refresh_options]] if self.refresh_options else []
        return [*refresh, [self.program, *self.install_options, *packages]]

    def advice(self, packages: Sequence[str]) -> tuple[str, str]:
        """Return a sentence that asks the user to run a command, and that command."""
        sudo = ["sudo"] if os.geteuid() != 0 and shutil.which("sudo") else []
        command = " && ".join(" ".join([*sudo, *step]) for step in self.steps(packages))
        return f"Run this{'' if sudo else ' as root'}, then try again:", command


APT = Installer("apt-get", ("install", "-y", "--no-install-recommends"), refresh_options=("update",))
DNF = Installer("dnf", ("install", "-y"))
# No refresh: on Arch, one without a full upgrade can break the system.
PACMAN = Installer("pacman", ("-S", "--needed", "--noconfirm"))
INSTALLERS = (APT, DNF, PACMAN)


def find_installer() -> Installer | None:
    return next((installer for installer in INSTALLERS if shutil.which(installer.program)), None)


def packages_for(names: set[str], installer: Installer) -> list[str]:
    """The packages that hold these libraries and programs, leaving out any that the table lacks."""
    column = INSTALLERS.index(installer)
    return sorted({PACKAGES[name][column] for name in names if name in PACKAGES})


def qt_platform(variables: Mapping[str, str]) -> str | None:
    """The platform plugin that Qt will try first, or None if there is no display."""
    if chosen := variables.get("QT_QPA_PLATFORM"):
        return re.split("[;:]", chosen)[0]
    if variables.get("WAYLAND_DISPLAY"):
        return "wayland"
    return "xcb" if variables.get("DISPLAY") else None


def qt_files(platform: str) -> list[str]:
    """The binaries that a window on this platform plugin loads, as paths within PySide6/Qt."""
    return [*(f"lib/libQt6{module}.so.6" for module in QT_MODULES), f"plugins/platforms/libq{platform}.so"]


def missing_libraries(binaries: Sequence[Path]) -> set[str]:
    """Ask the loader, which knows this wheel and this machine better than any list."""
    if not binaries or not shutil.which("ldd"):
        return set()
    bundle = getattr(sys, "_MEIPASS", None)  # where the standalone build keeps the libraries that it brings
    variables = os.environ | ({"LD_LIBRARY_PATH": bundle} if bundle else {})
    ldd = subprocess.run(["ldd", *binaries], capture_output=True, text=True, errors="replace", env=variables)
    return set(re.findall(r"(\S+) => not found", ldd.stdout))


def describe_lack(names: set[str]) -> str:
    listed = ", ".join(sorted(names))
    return f"This system lacks {listed}: install the packages that provide them, then try again."


def explain_missing_libraries() -> str | None:
    """Say how to install what the running program's Qt lacks, or return None if it lacks nothing.

    This starts a process, so call it only after Qt has failed.
    """
    pyside = find_spec("PySide6") if sys.platform == "linux" else None
    if not pyside or not pyside.origin:
        return None
    qt, platform = Path(pyside.origin).parent / "Qt", qt_platform(os.environ) or "offscreen"
    if not (missing := missing_libraries([qt / name for name in qt_files(platform)])):
        return None
    installer = find_installer()
    if installer and (packages := packages_for(missing, installer)):
        return " ".join(["Qt needs system packages that are not installed.", *installer.advice(packages)])
    return describe_lack(missing)
