"""Spreads work over local processes, or over the workers of an existing Dask cluster."""

import os
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Future, ProcessPoolExecutor, wait
from contextlib import contextmanager, suppress
from multiprocessing import get_context
from threading import Thread
from typing import Any, Protocol

from ..core.errors import HeartideError

Work = Callable[[Any], Any]


def refuse_loss(item: object) -> Any:
    raise HeartideError("A worker stopped in the middle of its work; check that it has enough memory.")


class WorkerMap(Protocol):
    def __call__(self, function: Work, items: Iterable[Any], /, lost: Work = refuse_loss) -> Iterator[Any]:
        """Results in the order of the items; `lost(item)` stands in for one whose worker died.

        The function, the items and the results must be picklable.
        """
        ...


@contextmanager
def workers(scheduler: str | None = None, processes: int | None = None) -> Iterator[WorkerMap]:
    """`processes` is one for each core unless given, and does not apply to a cluster."""
    if scheduler:
        from .cohort_dask import cluster_map

        with cluster_map(scheduler) as spread:
            yield spread
    else:
        local = _Processes(processes or os.cpu_count() or 1)
        try:
            yield local.map
        finally:
            local.close()


class _Processes:
    """Each process is a pool of its own, so that a death is traced to one item and costs no other."""

    def __init__(self, most: int) -> None:
        self._most = most
        self._idle: list[ProcessPoolExecutor] = []
        self._busy: dict[Future, ProcessPoolExecutor] = {}
        self._context = get_context("spawn")
        # Closed here, or by this process's death, it ends the workers in the middle of their work.
        self._watched, self._lifeline = self._context.Pipe(duplex=False)

    def map(self, function: Work, items: Iterable[Any], /, lost: Work = refuse_loss) -> Iterator[Any]:
        started: deque[tuple[Any, Future]] = deque()
        for item in items:
            started.append((item, self._submit(function, item)))
            while started and started[0][1].done():
                yield _result(*started.popleft(), lost)
        while started:
            yield _result(*started.popleft(), lost)

    def close(self) -> None:
        self._lifeline.close()
        for pool in *self._idle, *self._busy.values():
            pool.shutdown()
        self._watched.close()

    def _submit(self, function: Work, item: Any) -> Future:
        timeout = None if len(self._busy) >= self._most else 0
        self._idle += map(self._busy.pop, wait(self._busy, timeout, FIRST_COMPLETED).done)
        pool = self._idle.pop() if self._idle else self._pool()
        try:
            future = pool.submit(function, item)
        except BrokenExecutor:
            pool.shutdown()
            pool = self._pool()
            future = pool.submit(function, item)
        self._busy[future] = pool
        return future

    def _pool(self) -> ProcessPoolExecutor:
        return ProcessPoolExecutor(1, self._context, _settle_in, (self._watched,))


def _result(item: Any, future: Future, lost: Work) -> Any:
    return lost(item) if isinstance(future.exception(), BrokenExecutor) else future.result()


def _settle_in(lifeline: Any) -> None:
    def watch() -> None:
        with suppress(OSError):
            lifeline.poll(None)
        os._exit(0)

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the parent's to answer
    Thread(target=watch, daemon=True).start()
