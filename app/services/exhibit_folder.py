"""An exhibit's files: as they lie on disk, and as they were when they last had no fault."""

import hashlib
import logging
import os
import zipfile
import zlib
from pathlib import Path

from ...core.errors import HeartideError
from ...core.saving import content_of, draft_of
from .home import home, make_home

LARGEST_FILE = 20_000_000  # bytes; a camera's photograph


class ExhibitFolder:
    """Reads the exhibit file and the files that it names, and remembers what it read."""

    def __init__(self, path: Path, copies: dict[str, bytes] | None = None) -> None:
        self.path = path
        self._on_disk, self._contents = copies is None, copies or {}

    def place(self, name: str) -> Path:
        """Return where a name in the exhibit file points. Either kind of slash serves on any system."""
        return self.path.absolute().parent / os.path.expanduser(name.replace("\\", "/"))  # noqa: PTH111 - never raises

    def read(self, name: str = "") -> bytes:
        """Return a named file, or without a name the exhibit file, cut off one byte past `LARGEST_FILE`."""
        entry = _digest(name)
        if entry not in self._contents:
            if not self._on_disk:
                raise HeartideError(f"The last good copy lacks {name or self.path.name}.")
            self._contents[entry] = content_of(self.place(name) if name else self.path, LARGEST_FILE)
        return self._contents[entry]

    def keep(self) -> None:
        """Store all that was read as the last good copy, whole or not at all."""
        kept = self.last_good()
        if kept and kept._contents == self._contents:
            return
        try:
            make_home()
            with draft_of(self._copy_path()) as draft, zipfile.ZipFile(draft, "w") as copy:
                for entry, content in self._contents.items():
                    copy.writestr(entry, content)
        except (OSError, HeartideError) as error:
            logging.getLogger(__name__).warning("No copy of the exhibit was kept: %s", error)

    def last_good(self) -> "ExhibitFolder | None":
        try:
            with zipfile.ZipFile(self._copy_path()) as copy:
                return ExhibitFolder(self.path, {entry: copy.read(entry) for entry in copy.namelist()})
        except (OSError, EOFError, ValueError, RuntimeError, zipfile.BadZipFile, zlib.error):
            return None

    def _copy_path(self) -> Path:
        """Return where the copy is kept. Each exhibit file has its own, so a trial replaces no other."""
        return home() / f"exhibit-{_digest(os.path.abspath(self.path))}.zip"  # noqa: PTH100 - a link may be dead


def _digest(name: str) -> str:
    return hashlib.sha256(name.encode("utf-8", "backslashreplace")).hexdigest()[:16]
