"""Writes a file so that a failure leaves what was there before."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from .errors import HeartideError


@contextmanager
def draft_of(target: Path) -> Iterator[Path]:
    """An empty file, for its owner alone, that takes the target's place once the block has succeeded."""
    try:
        if target.is_char_device() or target.is_fifo():
            yield target
            return
        place = target.resolve()
        handle, name = tempfile.mkstemp(prefix=".heartide-", dir=place.parent)
        os.close(handle)
        draft = Path(name)
        try:
            yield draft
            with draft.open("rb+") as file:
                os.fsync(file.fileno())
            draft.replace(place)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise HeartideError(
            f"{target} cannot be written ({error.strerror}); choose another place."
        ) from error
