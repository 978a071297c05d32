"""PyInstaller's recipe for all three systems. The macOS branch has never run.

It freezes the installed Heartide, which must not be an editable install: use `bootstrap.py build`.
"""

import sys
from importlib.metadata import distributions, version
from importlib.resources import files
from pathlib import Path

from PyInstaller.depend.bindepend import get_imports
from PyInstaller.utils.hooks import collect_data_files, collect_dynamic_libs, collect_submodules, copy_metadata

sys.path.append(SPECPATH)
import contents
import notices

BLUETOOTH_USE = "Heartide uses Bluetooth to receive heartbeats from your chest strap."


def drawn_icon():
    """A PNG, which PyInstaller turns into the system's own format."""
    from PySide6.QtCore import QSize
    from PySide6.QtGui import QImageReader

    reader, picture = QImageReader(str(files("heartide.assets") / "icon.svg")), Path(workpath, "icon.png")
    reader.setScaledSize(QSize(1024, 1024))
    if not reader.read().save(str(picture)):
        raise SystemExit(f"The icon could not be drawn: {reader.errorString()}")
    return str(picture)


def winrt_modules():
    """Their compiled parts import each other, and they lie in namespace packages, which hide them too."""
    ours = (found for found in distributions() if found.name.lower().startswith("winrt"))
    paths = (path for found in ours for path in found.files if path.suffix in (".py", ".pyd"))
    return [".".join([*path.parent.parts, path.name.partition(".")[0]]).removesuffix(".__init__") for path in paths]


# Commands, screens and readers are imported late or by name, so every module goes in.
packages = [f"heartide.{name}" for name in ("app", "assets", "core", "devices")]
if sys.platform == "linux":
    packages.append("dbus_fast")  # compiled, which hides its imports
modules = [module for package in packages for module in collect_submodules(package, on_error="raise")]

analysis = Analysis(
    [str(Path(SPECPATH, "launch.py"))],
    hiddenimports=[*modules, *winrt_modules(), *collect_submodules("serial.urlhandler", on_error="ignore")],
    binaries=collect_dynamic_libs("pylsl", search_patterns=["*.dll", "*.dylib", "*.so*"]),
    datas=[
        *collect_data_files("heartide.assets"),
        # A saved sensor check gives their versions.
        *(entry for name in ("heartide", "bleak", "pyserial") for entry in copy_metadata(name)),
    ],
    excludes=list(contents.PACKAGES),
)
unused = contents.unused_libraries(
    {place: source for place, source, kind in analysis.binaries if kind != "SYMLINK"},
    lambda source: [Path(name).name for name, _ in get_imports(source)],
)
kept = [
    entry
    for entry in [*analysis.binaries, *analysis.datas]
    if Path(entry[0]).name not in unused and not contents.is_unused(entry[0])
]
sources = [source for _, source, kind in [*kept, *analysis.pure, *analysis.scripts] if kind != "SYMLINK"]
notices_file = Path(workpath, notices.FILE_NAME)
notices_file.write_text(notices.gather(sources, distributions()), encoding="utf-8")
kept.append((notices.FILE_NAME, str(notices_file), "DATA"))

code, icon = PYZ(analysis.pure), drawn_icon()


def program(name, console):
    shown = None if sys.platform == "linux" else icon
    return EXE(code, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=shown, upx=False)


programs = [program("heartide", console=sys.platform != "darwin")]
if sys.platform == "win32":
    programs.append(program("heartide-window", console=False))
folder = COLLECT(*programs, kept, name="heartide", upx=False)

if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="Heartide.app",
        icon=icon,
        bundle_identifier="org.heartide.Heartide",
        version=version("heartide"),
        info_plist={"NSBluetoothAlwaysUsageDescription": BLUETOOTH_USE, "NSHighResolutionCapable": True},
    )
