"""The one thread and event loop on which all Bluetooth work runs.

bleak keeps state per loop and, on Windows, needs a thread that no window toolkit has set up. So the loop
starts on first use and lasts as long as the process.
"""

import asyncio
import atexit
import threading
from collections.abc import Callable, Coroutine, Iterator
from enum import Enum
from queue import Empty, SimpleQueue
from typing import Any, Generic, Self, TypeVar

POLL_S = 0.05  # too short for anyone to notice after pressing Cancel
TIDY_UP_S = 0.5  # what a caller waits for a disconnection; a slower one finishes in the background
TIDY_UP_AT_EXIT_S = 3.0  # BlueZ can take over a second to disconnect, and keeps a link that is left up

Item = TypeVar("Item")


class _End(Enum):
    MARK = 0


_starting = threading.Lock()
_loop: asyncio.AbstractEventLoop | None = None
_unfinished: set["RadioJob[Any]"] = set()


def _radio_loop() -> asyncio.AbstractEventLoop:
    global _loop
    with _starting:
        if _loop is None:
            _loop = asyncio.new_event_loop()
            threading.Thread(target=_loop.run_forever, name="bluetooth", daemon=True).start()
            atexit.register(_finish_jobs)
        return _loop


def _finish_jobs() -> None:
    for job in _unfinished.copy():
        job.close(TIDY_UP_AT_EXIT_S)


class RadioJob(Generic[Item]):
    """A coroutine on the Bluetooth thread, and what it posts to the thread that started it."""

    def __init__(self, work: Callable[[Callable[[Item], None]], Coroutine[Any, Any, None]]) -> None:
        self._inbox: SimpleQueue[Item | _End] = SimpleQueue()
        self._finished = threading.Event()
        self._failure: BaseException | None = None
        self._cancelled = False
        self._loop = _radio_loop()
        _unfinished.add(self)
        self._loop.call_soon_threadsafe(self._start, work(self._inbox.put))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close(TIDY_UP_S)

    def items(self, cancelled: Callable[[], bool] | None = None) -> Iterator[Item]:
        """What the work posts, as it comes, until it ends or is cancelled. Its failure is raised here."""
        while not (cancelled and cancelled()):
            try:
                item = self._inbox.get(timeout=POLL_S)
            except Empty:
                continue
            if isinstance(item, _End):
                if self._failure and not self._cancelled:
                    raise self._failure
                return
            yield item

    def cancel(self) -> None:
        """End the work, and `items` with it. May be called from any thread, and more than once."""
        self._inbox.put(_End.MARK)
        self._loop.call_soon_threadsafe(self._cancel_once)

    def close(self, timeout_s: float) -> None:
        self.cancel()
        self._finished.wait(timeout_s)

    def _start(self, work: Coroutine[Any, Any, None]) -> None:
        self._task = self._loop.create_task(work)
        self._task.add_done_callback(self._finish)

    def _cancel_once(self) -> None:
        # A second cancellation would cut short the disconnection that the first one began.
        if not self._cancelled:
            self._cancelled = True
            self._task.cancel()

    def _finish(self, task: asyncio.Task[None]) -> None:
        self._failure = None if task.cancelled() else task.exception()
        _unfinished.discard(self)
        self._inbox.put(_End.MARK)
        self._finished.set()
