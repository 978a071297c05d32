"""Safe use of files: a read is bounded, a failed write changes nothing, and a kill leaves nothing for long.

A draft may hold health data. While it is in use a lock file beside it is held, which the system lets go of
when the process dies: that is how a sweep tells an abandoned draft from one that is still being written.
"""

import errno
import os
import re
import secrets
import shutil
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import cache
from pathlib import Path

from .errors import HeartideError
from .messages import message

FULL_DISK = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
UNLOCKED_DRAFT_S = 600  # a draft without a lock counts as abandoned once it has lain untouched this long
IN_USE_PATIENCE_S = 1.0  # a virus scanner or another reader has usually let go by then
_IN_USE = 5, 32  # Windows' ERROR_ACCESS_DENIED and ERROR_SHARING_VIOLATION

# With the files that SQLite keeps beside a database. Anything else of a like name is the user's.
_DRAFT = re.compile(r"(\.heartide-[a-z0-9_]{8})(-journal|-wal|-shm|\.lock)?")
_VERSION_1_SCRATCH = "heartide-????????/backup.sqlite*"

_register: Path | None = None


@contextmanager
def draft_of(target: Path) -> Iterator[Path]:
    """An empty file, for its owner alone, that takes the target's place once the block has succeeded."""
    try:
        if target.is_char_device() or target.is_fifo():
            yield target
            return
        place = target.resolve()
        with _reserved(place.parent) as draft:
            draft.touch(0o600, exist_ok=False)
            yield draft
            with draft.open("rb+") as file:
                os.fsync(file.fileno())
            rename(draft, place)
    except OSError as error:
        if _is_in_use(error) and target.is_file():
            raise HeartideError(
                message(
                    "{path} is open in another program, or is read-only; close it, or choose another name.",
                    path=target,
                )
            ) from error
        raise HeartideError(
            message(
                "{path} cannot be written ({reason}); choose another place.",
                path=target,
                reason=error.strerror,
            )
        ) from error


def rename(path: Path, target: Path) -> Path:
    """Put a file or folder in the target's place."""
    _when_free(lambda: path.replace(target))
    return target


def remove(path: Path) -> None:
    """Delete a file, if it is there."""
    _when_free(lambda: path.unlink(missing_ok=True))


def _when_free(change: Callable[[], object]) -> None:
    """Windows refuses to change a file that anything has open, a virus scanner too, so wait a moment."""
    deadline_s = time.monotonic() + IN_USE_PATIENCE_S
    while True:
        try:
            change()
            return
        except OSError as error:
            if not _is_in_use(error) or time.monotonic() >= deadline_s:
                raise
        time.sleep(0.02)


def _is_in_use(error: OSError) -> bool:
    return getattr(error, "winerror", None) in _IN_USE


@contextmanager
def scratch_folder(parent: Path | None = None) -> Iterator[Path]:
    """An empty folder, for its owner alone, in `parent` or the temporary folder. It is removed afterwards."""
    with _reserved(parent or Path(tempfile.gettempdir())) as folder:
        folder.mkdir(0o700)
        yield folder


def content_of(path: Path, largest: int) -> bytes:
    """Return a file's content, cut off one byte past `largest`."""
    try:
        with path.open("rb") as file:
            return file.read(largest + 1)
    except OSError as error:
        raise HeartideError(
            message(
                "{path} cannot be read ({reason}); check its name and permissions.",
                path=path,
                reason=error.strerror,
            )
        ) from error


def sweep_drafts(folder: Path) -> None:
    """Remove the drafts that killed processes have left in a folder. What cannot be removed stays."""
    with suppress(OSError):
        found = (_DRAFT.fullmatch(path.name) for path in folder.glob(".heartide-*"))
        for name in {match[1] for match in found if match}:
            _remove_if_abandoned(folder / name)


def track_drafts(register: Path) -> None:
    """Sweep wherever earlier runs made drafts, and from now on note each draft's place in this folder."""
    global _register
    _register = register
    with suppress(OSError):
        for note in list(register.iterdir()):
            with suppress(OSError, ValueError):
                folder = Path(os.fsdecode(note.read_bytes()))
                sweep_drafts(folder)
                # A folder that is not there may be on a disk that is not plugged in.
                if folder.is_dir() and not any(folder.glob(f"{note.name}*")):
                    note.unlink()
    sweep_drafts(register.parent)
    with suppress(OSError):
        sweep_drafts(temporary := Path(tempfile.gettempdir()))
        for path in list(temporary.glob(_VERSION_1_SCRATCH)):
            with suppress(OSError):
                if _is_stale(path):
                    path.unlink()
                    path.parent.rmdir()


@contextmanager
def _reserved(folder: Path) -> Iterator[Path]:
    """A draft's name, locked and noted. Whatever bears it is removed afterwards."""
    _sweep_once(folder)
    draft = folder.absolute() / f".heartide-{secrets.token_hex(4)}"
    with ExitStack() as stack:
        stack.callback(_unlink, _lock_of(draft))
        # Neither a disk without locks nor a full home folder may stop the writing itself.
        if folder.is_dir():  # locking would make it
            with suppress(OSError, NotImplementedError):
                stack.enter_context(_locked(draft))
        if _register:
            stack.callback(_unlink, note := _register / draft.name)
            with suppress(OSError):
                _register.mkdir(0o700, exist_ok=True)
                note.write_bytes(os.fsencode(draft.parent))
        stack.callback(_remove, draft)
        yield draft


_sweep_once = cache(sweep_drafts)  # a folder that is written to often may be a large one


def _remove_if_abandoned(draft: Path) -> None:
    with suppress(OSError, NotImplementedError):  # among them the refusal of a lock that is held
        if _lock_of(draft).exists():
            with _locked(draft):
                _remove(draft)
            _unlink(_lock_of(draft))
        elif all(map(_is_stale, draft.parent.glob(f"{draft.name}*"))):
            _remove(draft)


@contextmanager
def _locked(draft: Path) -> Iterator[None]:
    from filelock import FileLock  # slow to import, and most commands write nothing

    with FileLock(_lock_of(draft), 0, 0o600, thread_local=False):
        yield


def _lock_of(draft: Path) -> Path:
    return draft.with_name(f"{draft.name}.lock")


def _is_stale(path: Path) -> bool:
    return time.time() - path.lstat().st_mtime > UNLOCKED_DRAFT_S


def _remove(draft: Path) -> None:
    shutil.rmtree(draft, ignore_errors=True)
    for ending in "", "-journal", "-wal", "-shm":
        _unlink(Path(f"{draft}{ending}"))


def _unlink(path: Path) -> None:
    with suppress(OSError):
        path.unlink()
