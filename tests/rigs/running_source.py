"""A source on a thread of its own, with the test in the engine's place."""

import threading
from collections.abc import Callable
from typing import Self

from heartide.core.live.beat import Beat
from heartide.devices.clock import Clock
from heartide.devices.source import Feed, Source, SourceStatus, State
from rigs.strap_fixture import PATIENCE_S, eventually


class RunningSource:
    """Runs for the length of a `with` block. The source's failure is raised in the test."""

    def __init__(self, source: Source, speed: float) -> None:
        self.feed = Feed(Clock(speed))
        self.events: list[object] = []
        self.thread = threading.Thread(target=self._run, args=[source], daemon=True)
        self._failure: Exception | None = None

    def __enter__(self) -> Self:
        self.thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.feed.stop()
        self.thread.join(PATIENCE_S)
        assert not self.thread.is_alive(), "the source did not stop"
        self._collect()

    def until(self, condition: Callable[[], object]) -> None:
        assert eventually(lambda: self._collect() or condition()), f"never happened; states: {self.states}"

    def of(self, kind: type) -> list:
        return [event for event in self.events if isinstance(event, kind)]

    @property
    def states(self) -> list[State]:
        return [status.state for status in self.of(SourceStatus)]

    @property
    def rr_ms(self) -> list[float]:
        return [beat.rr_ms for beat in self.of(Beat)]

    def _run(self, source: Source) -> None:
        try:
            source.run(self.feed)
        except Exception as failure:
            self._failure = failure

    def _collect(self) -> None:
        self.events += self.feed.take(0)
        if failure := self._failure:
            self._failure = None
            raise failure
