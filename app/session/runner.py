"""Runs a source on one thread and the engine on another, so that neither waits for a window."""

import logging
import math
import threading
from collections import deque
from collections.abc import Callable
from functools import partial

from ...core.errors import HeartideError
from ...core.library.journal import Entry
from ...core.live.beat import Beat, Gap
from ...core.live.engine import Engine, Reading
from ...core.origin import Device, SourceKind
from ...core.recording import Marker
from ...core.samples import Samples
from ...core.training.coach import Coach, Standing
from ...core.training.pacer import Pacer
from ...devices.clock import Clock
from ...devices.source import Feed, Notice, Source, SourceEvent, SourceStatus, State
from ..log import explain_unexpected
from ..settings import save_settings
from .events import Began, Problem, SessionEvent, Snapshot
from .recorder import Recorder
from .session import Plan, Session

LONGEST_WAIT_S = 0.5
SHORTEST_WAIT_S = 0.02  # lets a sped-up source hand over the beats that are due before the time is called
SLEEP_S = 10.0  # no wait of the engine's is anywhere near this long

log = logging.getLogger(__name__)


class SessionRunner:
    """Its methods return at once and may be called from any thread. The listener runs on the engine's."""

    def __init__(
        self,
        source: Source,
        listener: Callable[[SessionEvent], None],
        clock: Clock | None = None,
        recorder: Recorder | None = None,
        snapshots: bool = False,
    ) -> None:
        self.source = source
        self.clock = clock or Clock()
        self._listener, self._recorder, self._snapshots = listener, recorder, snapshots
        self._feed = Feed(self.clock)
        self._commands: deque[Callable[[], None]] = deque()
        self._threads = [
            threading.Thread(target=self._run_source, name="source", daemon=True),
            threading.Thread(target=self._run_engine, name="engine", daemon=True),
        ]
        self._plan = Plan()
        self._begin_on_connection = False
        self._earlier: SessionRunner | None = None
        self._device: Device | None = None
        self._session: Session | None = None
        self._resting = Pacer()
        self._breaths_per_min: float | None = None
        self._start_afresh()
        source.follow(lambda t_ms: self.pacer.asked_level(t_ms))

    @property
    def pacer(self) -> Pacer:
        session = self._session
        return session.conductor.pacer if session else self._resting

    def start(self, plan: Plan, begin: bool = False, after: "SessionRunner | None" = None) -> None:
        """Connect, and give readings from then on. With `begin`, the session begins on connection.

        `after` is a stopped runner that may still hold the sensor.
        """
        self._plan, self._begin_on_connection, self._earlier = plan, begin, after
        self._start_afresh()
        for thread in self._threads:
            thread.start()

    def begin(self, plan: Plan) -> None:
        self._command(partial(self._begin, plan, self.clock.now_ms()))

    def pause(self, paused: bool) -> None:
        self._command(partial(self._pause, paused))

    def adjust(self, plan: Plan) -> None:
        """Take over the plan's breath and length. Another person ends the session, and inherits nothing."""
        self._command(partial(self._adjust, plan))

    def mark(self, text: str) -> None:
        self._command(partial(self._record, Marker(self.clock.now_ms(), text)))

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

    def _start_afresh(self) -> None:
        self._engine, self._coach = Engine(self._plan.raw, self._plan.window), Coach(self._plan.aim)
        self._unseen: tuple[Reading, Standing] | None = None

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
            self._attempt(partial(self._notice_sleep, now_ms))
            for event in events:
                self._attempt(partial(self._handle, event))
            if not events:
                self._attempt(partial(self._reach, now_ms))
            self._attempt(self._show)
            while self._commands:
                self._attempt(self._commands.popleft())
            if stopped or (not events and now_ms >= self._ends_ms):
                self._attempt(self._finish)

    def _notice_sleep(self, before_ms: float) -> None:
        """Time that the computer slept through is a pause, and does not use up a session of training."""
        now_ms, session = self.clock.now_ms(), self._session
        slept = now_ms - before_ms > 1000 * SLEEP_S * self.clock.speed
        if (
            slept
            and session
            and self._plan.pattern
            and not session.timer.paused
            and self.source.kind.is_sensor
        ):
            session.pause(True, before_ms)
            session.pause(False, now_ms)
            self._listener(session.timer)

    @property
    def _ends_ms(self) -> float:
        return self._session.timer.ends_ms if self._session else math.inf

    def _patience_s(self) -> float:
        session = self._session
        next_stage_ms = session.conductor.next_stage_ms(session.timer) if session else math.inf
        left_s = self.clock.seconds_until(min(self._ends_ms, next_stage_ms))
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
        elif isinstance(event, Samples):
            self._keep_time(event.end_ms)
            self._record(event)
            self._listener(event)
        elif isinstance(event, Notice):
            self._listener(Problem(event.message))
        else:
            self._know(event)

    def _know(self, device: Device) -> None:
        if self.source.kind is SourceKind.STRAP and not self._device:
            save_settings(strap_address=device.address)
        self._device = device
        self._record(device)
        self._listener(device)

    def _status(self, status: SourceStatus) -> None:
        log.info("Source: %s", status.state)  # not its message, which may name a person's file
        if status.state is State.CONNECTED and self._begin_on_connection:
            self._begin_on_connection = False
            if self.source.kind.is_sensor:
                self._begin(self._plan, self.clock.now_ms())
            else:
                self._begin(self._plan, self.source.start_ms, origin_ms=0.0)
        elif status.state in (State.FINISHED, State.FAILED):
            self.stop()

    def _keep_time(self, t_ms: float) -> None:
        # A sensor's beats are in time if they arrive in time; a sped-up source may run ahead of the engine.
        now_ms = self.clock.now_ms() if self.source.kind.is_sensor else t_ms
        self._reach(now_ms)
        if now_ms > self._ends_ms:
            self._finish()

    def _reach(self, now_ms: float) -> None:
        for staged in self._session.reach(now_ms, self._breaths_per_min) if self._session else ():
            self._listener(staged)

    def _beat(self, beat: Beat) -> None:
        self._keep_time(beat.t_ms)
        self._record(beat)  # first, so that no beat is reported that a kill could lose
        reading = self._engine.push(beat)
        self._breaths_per_min = reading.breaths_per_min
        if reading.beat.gap:
            self._gap(reading.beat.gap)
        standing = self._session.count(reading, self._coach) if self._session else self._coach.watch(reading)
        self._unseen = reading, standing
        self._listener(reading)
        if standing.hint:
            self._listener(standing.hint)

    def _gap(self, gap: Gap) -> None:
        if self._session:
            self._session.record(gap)
            self._session.count_gap()
        self._listener(gap)

    def _record(self, entry: Entry) -> None:
        if self._session:
            self._session.record(entry)

    def _show(self) -> None:
        unseen, self._unseen = self._unseen, None
        if unseen and self._snapshots:
            reading, standing = unseen
            engine, summary = self._engine, self._session and self._session.tally.summary
            self._listener(
                Snapshot(reading, engine.signals, engine.portraits(), engine.runs, summary, standing)
            )

    def _begin(self, plan: Plan, now_ms: float, origin_ms: float | None = None) -> None:
        if self._session:
            return
        origin_ms = now_ms if origin_ms is None else origin_ms
        self._plan = plan
        self._session = Session(self.source, plan, now_ms, origin_ms, self._recorder, self._resting)
        # A fresh engine inherits nothing, and so agrees with a later analysis of the session.
        self._start_afresh()
        if self._device:
            self._record(self._device)
        self._listener(Began(self._session.timer, origin_ms))
        self._reach(now_ms)

    def _pause(self, paused: bool) -> None:
        if not self._session or self._session.timer.paused == paused:
            return
        if self.source.kind is SourceKind.REPLAY:
            self.clock.hold(paused)
        now_ms = self.clock.now_ms()
        self._reach(now_ms)
        self._session.pause(paused, now_ms)
        self._listener(self._session.timer)

    def _adjust(self, plan: Plan) -> None:
        earlier, self._plan = self._plan, plan
        if plan.person_id != earlier.person_id:
            self._finish()
            self._start_afresh()
            self._breaths_per_min = None
        self._coach.take_up(plan.aim)
        if not self._session:
            return
        if plan.pattern != earlier.pattern:
            self._session.set_pattern(plan.pattern, self.clock.now_ms())
        if plan.length_ms != earlier.length_ms:
            self._session.set_length(plan.length_ms, self.clock.now_ms())
            self._listener(self._session.timer)

    def _finish(self) -> None:
        if session := self._session:
            try:
                finished = session.finish(self.clock.now_ms())
            finally:
                self._resting, self._session = session.conductor.pacer, None
            self._listener(finished)
