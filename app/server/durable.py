"""Durable writes: the file and its folder's entry are on disk when they return."""

import json
import os
import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO

from ...core.errors import HeartideError
from ...core.saving import draft_of, remove


def make_folder(folder: Path) -> Path:
    try:
        folder.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        folder.mkdir(mode=0o700, exist_ok=True)
    except OSError as error:
        raise HeartideError(f"{folder} cannot be made ({error.strerror}); choose another folder.") from error
    sync_folder(folder.parent)
    return folder


def sync_folder(folder: Path) -> None:
    if sys.platform != "win32":  # which cannot open a folder, and journals its entries itself
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)


def write_stream(path: Path, content: BinaryIO) -> None:
    with draft_of(path) as draft, draft.open("wb") as file:
        shutil.copyfileobj(content, file)
    sync_folder(path.parent)


def write_json(path: Path, value: object) -> None:
    with draft_of(path) as draft:
        draft.write_text(json.dumps(value, allow_nan=False), "utf-8")
    sync_folder(path.parent)


def read_json(path: Path) -> Any:
    """Return a JSON file's value, or None if there is no such file."""
    try:
        return json.loads(path.read_bytes())
    except FileNotFoundError:
        return None


class FollowUp:
    """A step that must follow a change in the library. Its ids wait on the disk, and so outlast a kill."""

    def __init__(self, path: Path, step: Callable[[list[str]], None]) -> None:
        """The step must be safe to repeat, and to take although the change failed."""
        self._path, self._step = path, step

    @contextmanager
    def of(self, ids: list[str]) -> Iterator[None]:
        """Note the ids on disk, and take the step after the block that changes the library."""
        write_json(self._path, [*(read_json(self._path) or ()), *ids])
        try:
            yield
        finally:
            self.finish()

    def finish(self) -> None:
        if ids := read_json(self._path):
            self._step(ids)
        remove(self._path)
