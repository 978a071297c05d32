"""Runs a source on one thread and the engine on another, so that neither waits for a window."""

import logging
import threading
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from ...core.errors import HeartideError
from ...core.live.beat import Beat, Gap
from ...core.live.central_index import DEFAULT_WINDOW
from ...core.live.engine import Engine, Reading
from ...core.origin import Device, SourceKind
from ...core.training.course import Course
from ...core.training.pacer import Pacer, Pattern
from ...core.training.tally import Tally
from ...core.training.timer import Timer
from ...devices.clock import Clock
from ...devices.source import Feed, Source, SourceEvent, SourceStatus, State
from ..log import explain_unexpected
from ..settings import save_settings
from .events import Began, Finished, Problem, SessionEvent, Snapshot

LONGEST_WAIT_S = 0.5
SHORTEST_WAIT_S = 0.02  # lets a sped-up source hand over the beats that are due before the time is called

log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Plan:
    """How a session is to run."""

    length_ms: float | None = None
    pattern: Pattern | None = None
    raw: bool = False
    window: int = DEFAULT_WINDOW


class SessionRunner:
    """Its methods return at once and may be called from any thread. The listener runs on the engine's."""

    def __init__(
        self,
        source: Source,
        listener: Callable[[SessionEvent], None],
        clock: Clock | None = None,
        snapshots: bool = False,
    ) -> None:
        self.source = source
        self.clock = clock or Clock()
        self.pacer = Pacer()
        self._listener, self._snapshots = listener, snapshots
        self._feed = Feed(self.clock)
        self._commands: deque[Callable[[], None]] = deque()
        self._threads = [
            threading.Thread(target=self._run_source, name="source", daemon=True),
            threading.Thread(target=self._run_engine, name="engine", daemon=True),
        ]
        self._plan = Plan()
        self._begin_on_connection = False
        self._earlier: SessionRunner | None = None
        self._address = ""
        self._engine = Engine()
        self._unseen: Reading | None = None
        self._timer: Timer | None = None
        self._tally, self._course = Tally(), Course()
        source.follow(lambda t_ms: self.pacer.asked_level(t_ms))

    def start(self, plan: Plan, begin: bool = False, after: "SessionRunner | None" = None) -> None:
        """Connect, and give readings from then on. With `begin`, the session begins on connection.

        `after` is a stopped runner that may still hold the sensor.
        """
        self._plan, self._begin_on_connection, self._earlier = plan, begin, after
        self._engine = Engine(plan.raw, plan.window)
        for thread in self._threads:
            thread.start()

    def begin(self, plan: Plan) -> None:
        self._command(partial(self._begin, plan, self.clock.now_ms()))

    def pause(self, paused: bool) -> None:
        self._command(partial(self._pause, paused))

    def adjust(self, plan: Plan) -> None:
        """Take over the plan's breath and length. The rest of it waits for the next session."""
        self._command(partial(self._adjust, plan))

    def finish(self) -> None:
        """End the session. The source stays connected, for the next one."""
        self._command(self._finish)

    def stop(self) -> None:
        """End the session and let the source go."""
        self._feed.stop()
        self._feed.wake()

    def join(self, timeout_s: float | None = None) -> bool:
        """Wait for both threads to end; False if they have not."""
        for thread in self._threads:
            thread.join(timeout_s)
        return not any(thread.is_alive() for thread in self._threads)

    def _command(self, command: Callable[[], None]) -> None:
        self._commands.append(command)
        self._feed.wake()

    def _run_source(self) -> None:
        earlier, self._earlier = self._earlier, None
        if earlier and self.source.kind.is_sensor:
            earlier.join()
        try:
            self.source.run(self._feed)
        except HeartideError as error:
            self._feed.report(State.FAILED, str(error))
        except Exception as error:
            self._feed.report(State.FAILED, explain_unexpected(error))
        else:
            if not self._feed.stopped:
                self._feed.report(State.FINISHED, "The recording has ended.")

    def _run_engine(self) -> None:
        stopped = False
        while not stopped:
            # Both are read before the ring is, so that no beat written earlier is left behind.
            stopped, now_ms = self._feed.stopped, self.clock.now_ms()
            events = self._feed.take(0 if stopped else self._patience_s())
            for event in events:
                self._attempt(partial(self._handle, event))
            self._attempt(self._show)
            while self._commands:
                self._attempt(self._commands.popleft())
            if stopped or (not events and self._timer and now_ms >= self._timer.ends_ms):
                self._attempt(self._finish)

    def _patience_s(self) -> float:
        left_s = self.clock.seconds_until(self._timer.ends_ms) if self._timer else LONGEST_WAIT_S
        return min(LONGEST_WAIT_S, max(SHORTEST_WAIT_S, left_s))

    def _attempt(self, step: Callable[[], None]) -> None:
        try:
            step()
        except Exception as error:
            self._listener(Problem(explain_unexpected(error)))

    def _handle(self, event: SourceEvent) -> None:
        if isinstance(event, Beat):
            self._beat(event)
        elif isinstance(event, Gap):
            self._engine.skip(event)
            self._gap(event)
        elif isinstance(event, SourceStatus):
            self._listener(event)
            self._status(event)
        else:
            self._device(event)

    def _device(self, device: Device) -> None:
        if self.source.kind is SourceKind.STRAP and device.address != self._address:
            self._address = device.address
            save_settings(strap_address=device.address)
        self._listener(device)

    def _status(self, status: SourceStatus) -> None:
        log.info("%s: %s", status.state, status.message)
        if status.state is State.CONNECTED and self._begin_on_connection:
            self._begin_on_connection = False
            if self.source.kind.is_sensor:
                self._begin(self._plan, self.clock.now_ms())
            else:
                self._begin(self._plan, self.source.start_ms, origin_ms=0.0)
        elif status.state in (State.FINISHED, State.FAILED):
            self.stop()

    def _beat(self, beat: Beat) -> None:
        if self._timer and beat.t_ms > self._timer.ends_ms:
            self._finish()
        self._unseen = reading = self._engine.push(beat)
        if reading.beat.gap:
            self._gap(reading.beat.gap)
        if self._timer and not self._timer.paused:
            self._tally.add(reading)
            if reading.beat.ci is not None and not reading.provisional:
                self._course.add(self._timer.elapsed_ms(beat.t_ms), reading.beat.ci)
        self._listener(reading)

    def _gap(self, gap: Gap) -> None:
        if self._timer and not self._timer.paused:
            self._tally.add_gap()
        self._listener(gap)

    def _show(self) -> None:
        reading, self._unseen = self._unseen, None
        if reading and self._snapshots:
            engine, summary = self._engine, self._tally.summary if self._timer else None
            self._listener(Snapshot(reading, engine.signals, engine.portraits(), engine.runs, summary))

    def _begin(self, plan: Plan, now_ms: float, origin_ms: float | None = None) -> None:
        if self._timer:
            return
        self._plan, self._timer = plan, Timer(now_ms, plan.length_ms)
        self._tally, self._course = Tally(), Course()
        # A fresh engine inherits nothing, and so agrees with a later analysis of the session.
        self._engine, self._unseen = Engine(plan.raw, plan.window), None
        self._pace(plan.pattern)
        self._listener(Began(self._timer, now_ms if origin_ms is None else origin_ms))

    def _pause(self, paused: bool) -> None:
        if not self._timer or self._timer.paused == paused:
            return
        now_ms = self.clock.now_ms()
        self._timer = self._timer.pause(now_ms) if paused else self._timer.resume(now_ms)
        if self.source.kind is SourceKind.REPLAY:
            self.clock.hold(paused)
        else:
            self._pace(None if paused else self._plan.pattern)
        self._listener(self._timer)

    def _adjust(self, plan: Plan) -> None:
        earlier, self._plan = self._plan, plan
        if not self._timer:
            return
        if plan.pattern != earlier.pattern and (
            not self._timer.paused or self.source.kind is SourceKind.REPLAY
        ):
            self._pace(plan.pattern)
        if plan.length_ms != earlier.length_ms:
            # A length that is already over ends the session now, with the time it really took.
            length_ms = plan.length_ms and max(plan.length_ms, self._timer.elapsed_ms(self.clock.now_ms()))
            self._timer = replace(self._timer, length_ms=length_ms)
            self._listener(self._timer)

    def _pace(self, pattern: Pattern | None) -> None:
        self.pacer = self.pacer.changed(self.clock.now_ms(), pattern)

    def _finish(self) -> None:
        timer, self._timer = self._timer, None
        if timer:
            self._pace(None)
            elapsed_ms = timer.elapsed_ms(self.clock.now_ms())
            self._listener(Finished(self._tally.summary, elapsed_ms / 1000, self._course.until(elapsed_ms)))
