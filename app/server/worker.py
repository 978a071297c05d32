"""The process that analyses what has arrived, and reclusters on a schedule."""

import multiprocessing
import signal
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from multiprocessing.connection import Connection
from pathlib import Path
from queue import Empty, SimpleQueue

from ...core.errors import HeartideError
from .archive import Archive
from .cohorts import recluster
from .logs import log, log_unexpected, start_log
from .results import work_out

LOOK_AGAIN_S = 30.0  # after trouble that may have passed
RESTART_S = 1.0


@dataclass(frozen=True, slots=True)
class Schedule:
    every_s: float
    scheduler: str | None = None


class Worker:
    """Keeps one process alive, from `with` to its end. That process leaves when the server does, however."""

    def __init__(self, folder: Path, schedule: Schedule) -> None:
        self._arguments = folder, schedule
        self._news, self._leaving = SimpleQueue[str | None](), threading.Event()
        self._thread = threading.Thread(target=self._supervise, name="worker")

    def __enter__(self) -> "Worker":
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._leaving.set()
        self._news.put(None)
        self._thread.join()

    def add(self, session: str) -> None:
        self._news.put(session)

    def _supervise(self) -> None:
        context = multiprocessing.get_context("spawn")
        while not self._leaving.is_set():
            theirs, ours = context.Pipe(duplex=False)
            process = context.Process(target=_work, args=(*self._arguments, theirs), name="heartide worker")
            process.start()
            theirs.close()
            # A word to a process that has died is not lost: the next one begins with every session.
            with ours, suppress(OSError):
                while process.is_alive() and not self._leaving.is_set():
                    with suppress(Empty):
                        if session := self._news.get(timeout=RESTART_S):
                            ours.send(session)
            process.terminate()
            process.join()
            if not self._leaving.is_set():
                log.warning("The worker stopped, and is started again.")


def _work(folder: Path, schedule: Schedule, server: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    start_log()
    news = SimpleQueue[str]()
    threading.Thread(target=_listen, args=(server, news), daemon=True).start()
    archive, due_s = Archive(folder), 0.0
    while not _attempt(partial(_queue_all, archive, news)):
        time.sleep(LOOK_AGAIN_S)
    waiting: list[str] = []
    while True:
        while not news.empty():
            waiting.append(news.get())
        waiting = [each for each in dict.fromkeys(waiting) if not _attempt(partial(work_out, archive, each))]
        if time.monotonic() >= due_s:
            due_s = time.monotonic() + schedule.every_s
            _attempt(partial(recluster, archive, schedule.scheduler))
        with suppress(Empty):
            waiting.append(news.get(timeout=min(LOOK_AGAIN_S, max(0.0, due_s - time.monotonic()))))


def _listen(server: Connection, news: SimpleQueue[str]) -> None:
    try:
        while True:
            news.put(server.recv())
    except (EOFError, OSError):
        signal.raise_signal(signal.SIGTERM)  # every write is atomic, so any moment will do


def _queue_all(archive: Archive, news: SimpleQueue[str]) -> None:
    for session in reversed(archive.library.sessions()):
        news.put(session.id)


def _attempt(step: Callable[[], object]) -> bool:
    """Whether it succeeded."""
    try:
        step()
        return True
    except (HeartideError, OSError) as error:
        log.warning(
            "The worker was hindered (%s), and will try again.", type(error.__cause__ or error).__name__
        )
    except Exception as error:
        log_unexpected(error)
    return False
