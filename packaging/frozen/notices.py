"""The licence notices of everything that the frozen build holds."""

import platform
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from importlib.metadata import Distribution
from pathlib import Path

FILE_NAME = "THIRD-PARTY-NOTICES.txt"
LICENCE_FILE = re.compile(r"(licen[cs]e|copying|notice)[\w-]*(\.(txt|md|rst))?", re.IGNORECASE)
LIBRARY_FILE = re.compile(r".+\.(so[.\d]*|dll|dylib)", re.IGNORECASE)
# Debian's copyright files leave the long licences to this folder, which the build's user may not have.
COMMON_LICENCE = re.compile(r"/usr/share/common-licenses/[\w.-]*\w")
QT_PACKAGES = ("pyside6", "shiboken6")
QT_NOTE = """\
Heartide uses Qt and Qt for Python (PySide6 and Shiboken), by The Qt Company Ltd. and other contributors,
under the GNU Lesser General Public License, version 3. They are unchanged shared libraries, in the folders
PySide6 and shiboken6, and you may replace them with builds of your own.

The licence adds to the GNU General Public License, version 3. Qt's wheels carry the text of neither, so
both stand at the end of this file if the computer that made the build had them:
  /usr/share/common-licenses/LGPL-3, or https://www.gnu.org/licenses/lgpl-3.0.txt
  /usr/share/common-licenses/GPL-3, or https://www.gnu.org/licenses/gpl-3.0.txt
Source code: https://download.qt.io/official_releases/
The notices of other projects' code within Qt, such as ICU: https://doc.qt.io/qt-6/licenses-used-in-qt.html"""


@dataclass(frozen=True)
class Notice:
    title: str
    text: str

    def __str__(self) -> str:
        return f"{self.title}\n{'=' * len(self.title)}\n\n{self.text.strip()}\n"


def gather(sources: Iterable[str], installed: Iterable[Distribution]) -> str:
    """The notices for a bundle made of these files. A library whose notice is not found is named."""
    unclaimed, notices = {Path(source).resolve() for source in sources}, [_python()]
    for package in sorted(installed, key=lambda package: package.name.lower()):
        folder = Path(str(package.locate_file(""))).resolve()
        files = [folder / file for file in package.files or ()]
        if not unclaimed.isdisjoint(files):
            unclaimed.difference_update(files)
            notices.append(_package(package, files))
    if any(notice.title.lower().startswith(QT_PACKAGES) for notice in notices):
        notices.insert(0, Notice("Qt", QT_NOTE))
    notices += _system(sorted(path for path in unclaimed if _is_system_library(path)))
    common = {Path(name) for notice in notices for name in COMMON_LICENCE.findall(notice.text)}
    notices += [Notice(str(path), _read(path)) for path in sorted(common) if path.is_file()]
    return "\n\n".join(map(str, notices))


def _python() -> Notice:
    places = (Path(folder, "LICENSE.txt") for folder in (sysconfig.get_path("stdlib"), sys.base_prefix))
    text = next((_read(path) for path in places if path.is_file()), "https://docs.python.org/3/license.html")
    return Notice(f"Python {platform.python_version()}", text)


def _package(package: Distribution, files: list[Path]) -> Notice:
    def fields(*names: str) -> list[str]:
        return [value for name in names for value in package.metadata.get_all(name) or ()]

    stated = fields("License-Expression", "License")
    classified = [name.split(" :: ")[-1] for name in fields("Classifier") if name.startswith("License ::")]
    # Some packages put the whole text where its name belongs.
    names = [name for name in stated if "\n" not in name] or classified or ["not named"]
    texts = [_read(path) for path in files if _is_licence(path)] or [text for text in stated if "\n" in text]
    heading = "\n".join([f"Licence: {', '.join(names)}", *fields("Home-page", "Project-URL")])
    body = texts or ["Its package carries no licence text: see the addresses above."]
    return Notice(f"{package.name} {package.version}", "\n\n".join([heading, *body]))


def _is_licence(path: Path) -> bool:
    declared = any(
        folder.name == "licenses" and folder.parent.suffix == ".dist-info" for folder in path.parents
    )
    return (declared or bool(LICENCE_FILE.fullmatch(path.name))) and path.is_file()


def _is_system_library(path: Path) -> bool:
    pythons_own = path.name.startswith("libpython") or ".cpython-" in path.name
    return bool(LIBRARY_FILE.fullmatch(path.name)) and not pythons_own


def _system(libraries: list[Path]) -> Iterator[Notice]:
    by_copyright: dict[Path | None, list[str]] = {}
    for library in libraries:
        by_copyright.setdefault(_debian_copyright(library), []).append(library.name)
    for path, names in by_copyright.items():
        if path:
            yield Notice(f"{path.parent.name} ({', '.join(names)})", _read(path))
        else:
            yield Notice("Libraries whose notices were not found", "\n".join(names))


def _debian_copyright(library: Path) -> Path | None:
    if not shutil.which("dpkg-query"):
        return None
    # dpkg knows some files under /lib, which is now a link to /usr/lib.
    spellings = [str(library), str(library).removeprefix("/usr")]
    owners = subprocess.run(["dpkg-query", "--search", *spellings], capture_output=True, text=True).stdout
    path = Path("/usr/share/doc", owners.partition(":")[0], "copyright")
    return path if owners and path.is_file() else None


def _read(path: Path) -> str:
    return path.read_text("utf-8", "replace")
