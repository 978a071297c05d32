"""Writes a kiosk's files whole and in the background, so that a slow or full disk never stops the screen."""

import logging
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from ...core.errors import HeartideError
from ...core.saving import draft_of
from .log import explain_unexpected

LEAVING_S = 3.0  # for a last write, after which a dead network share is given up


class BackgroundJob:
    """Runs a repeated job, such as one file's writes, on a thread. Of those waiting, only the latest runs."""

    def __init__(self) -> None:
        self.trouble = ""
        """Why the last one failed; empty if it succeeded."""
        self._waiting: Callable[[], object] | None = None
        self._thread: threading.Thread | None = None
        self._lock = threading.Lock()

    def run(self, job: Callable[[], object]) -> None:
        with self._lock:
            self._waiting = job
            if self._thread is None:
                self._thread = threading.Thread(target=self._work, name="kiosk file", daemon=True)
                self._thread.start()

    def close(self) -> None:
        """Wait for what has been asked for."""
        if thread := self._thread:
            thread.join(LEAVING_S)

    def _work(self) -> None:
        while job := self._next():
            try:
                job()
                self.trouble = ""
            except HeartideError as error:
                if str(error) != self.trouble:
                    logging.getLogger(__name__).warning("%s", error)
                self.trouble = str(error)
            except Exception as error:
                self.trouble = explain_unexpected(error)

    def _next(self) -> Callable[[], object] | None:
        with self._lock:
            job, self._waiting = self._waiting, None
            if job is None:
                self._thread = None
            return job


def publish(path: Path, text: str) -> None:
    """Replace a file in one step, with one that a monitoring account can read."""
    with draft_of(path) as draft:
        draft.write_bytes(text.encode())
        with suppress(OSError):  # some shares and memory sticks have no permissions
            if draft.is_file():
                draft.chmod(0o644)
