"""From a source's beats to session events: scores each beat, and begins and ends sessions among them."""

import logging
import math
from collections.abc import Callable

from ...core.library.journal import Entry
from ...core.live.beat import Beat, Gap
from ...core.live.engine import Engine, Reading
from ...core.origin import Device, SourceKind
from ...core.samples import Samples
from ...core.training.coach import Coach, Standing
from ...core.training.pacer import Pacer
from ...devices.source import Feed, Notice, Source, SourceEvent, SourceStatus, State
from .breathing import LiveBreathing
from .events import Began, Problem, SessionEvent, Snapshot
from .recorder import Recorder
from .session import Session, SessionPlan

SLEEP_S = 10.0  # no wait of the engine's is anywhere near this long

log = logging.getLogger(__name__)


class BeatPipeline:
    """Records, scores and reports each event of a source, on the engine's thread.

    Any thread may read `pacer` and call `is_tasked`.
    """

    def __init__(
        self,
        source: Source,
        listener: Callable[[SessionEvent], None],
        feed: Feed,
        recorder: Recorder | None,
        snapshots: bool,
        track_breath: bool,
    ) -> None:
        self._source, self._feed, self._clock = source, feed, feed.clock
        self._listener, self._recorder, self._snapshots = listener, recorder, snapshots
        self.breathing = LiveBreathing(listener, track_breath)
        self._device: Device | None = None
        self._session: Session | None = None
        self._resting = Pacer()
        self._breaths_per_min: float | None = None
        self.prepare(SessionPlan(), begin_on_connection=False)

    @property
    def pacer(self) -> Pacer:
        session = self._session
        return session.programme_runner.pacer if session else self._resting

    def is_tasked(self, t_ms: float) -> bool:
        session = self._session
        return bool(session and session.programme_runner.is_tasked(session.timer, t_ms))

    @property
    def ends_ms(self) -> float:
        return self._session.timer.ends_ms if self._session else math.inf

    @property
    def due_ms(self) -> float:
        """When the stage or the session ends, whether or not a beat comes."""
        session = self._session
        return (
            min(self.ends_ms, session.programme_runner.next_stage_ms(session.timer)) if session else math.inf
        )

    def prepare(self, plan: SessionPlan, begin_on_connection: bool) -> None:
        self._plan, self._begin_on_connection = plan, begin_on_connection
        self._start_afresh()

    def notice_sleep(self, before_ms: float) -> None:
        """Count time that the computer slept through as a pause, so that it does not use up a session."""
        now_ms, session = self._clock.now_ms(), self._session
        slept = now_ms - before_ms > 1000 * SLEEP_S * self._clock.speed
        if (
            slept
            and session
            and self._plan.pattern
            and not session.timer.paused
            and self._source.kind.is_in_person
        ):
            session.pause(True, before_ms)
            session.pause(False, now_ms)
            self._listener(session.timer)

    def handle(self, event: SourceEvent) -> None:
        if isinstance(event, Beat):
            self._beat(event)
        elif isinstance(event, Gap):
            self._engine.skip(event)
            self._gap(event)
        elif isinstance(event, SourceStatus):
            self._listener(event)
            self._status(event)
        elif isinstance(event, Samples):
            self._samples(event)
        elif isinstance(event, Notice):
            self._listener(Problem(event.message))
        else:
            self._set_device(event)

    def handle_breath_sensor(self, event: SourceEvent) -> None:
        """Take an event of the second source, which can neither begin, end nor score anything."""
        if not isinstance(event, Samples):
            self.breathing.hear_sensor(event)
        elif not event.signal.is_cardiac:
            self._samples(event)

    def reach(self, now_ms: float) -> None:
        for stage in self._session.reach(now_ms, self._breaths_per_min) if self._session else ():
            self._listener(stage)

    def record(self, entry: Entry) -> None:
        if self._session:
            self._session.record(entry)

    def show(self) -> None:
        unseen, self._unseen = self._unseen, None
        if unseen and self._snapshots:
            reading, standing = unseen
            engine, summary = self._engine, self._session and self._session.tally.summary
            self._listener(
                Snapshot(reading, engine.signals, engine.portraits(), engine.runs, summary, standing)
            )

    def begin(self, plan: SessionPlan, now_ms: float, origin_ms: float | None = None) -> None:
        if self._session:
            return
        origin_ms = now_ms if origin_ms is None else origin_ms
        self._plan = plan
        self._session = Session(self._source, plan, now_ms, origin_ms, self._recorder, self._resting)
        # A fresh engine inherits nothing, and so agrees with a later analysis of the session.
        self._start_afresh()
        if self._device:
            self.record(self._device)
        self._listener(Began(self._session.timer, origin_ms))
        self.reach(now_ms)

    def pause(self, paused: bool) -> None:
        if not self._session or self._session.timer.paused == paused:
            return
        if self._source.kind is SourceKind.REPLAY:
            self._clock.hold(paused)
        now_ms = self._clock.now_ms()
        self.reach(now_ms)
        self._session.pause(paused, now_ms)
        self._listener(self._session.timer)

    def adjust(self, plan: SessionPlan) -> None:
        earlier, self._plan = self._plan, plan
        if plan.person_id != earlier.person_id:
            self.finish()
            self._start_afresh()
            self._resting, self._breaths_per_min = Pacer(), None
            self.breathing.forget_breath()
        self._coach.take_up(plan.aim)
        if not self._session:
            return
        if plan.pattern != earlier.pattern:
            self._session.set_pattern(plan.pattern, self._clock.now_ms())
        if plan.length_ms != earlier.length_ms:
            self._session.set_length(plan.length_ms, self._clock.now_ms())
            self._listener(self._session.timer)

    def finish(self) -> None:
        if session := self._session:
            try:
                finished = session.finish(self._clock.now_ms())
            finally:
                self._resting, self._session = session.programme_runner.pacer, None
            self._listener(finished)

    def _set_device(self, device: Device) -> None:
        self._device = device
        self.record(device)
        self._listener(device)

    def _status(self, status: SourceStatus) -> None:
        log.info("Source: %s", status.state)  # not its message, which may name a person's file
        if status.state is State.CONNECTED and self._begin_on_connection:
            self._begin_on_connection = False
            if self._source.kind.is_sensor:
                self.begin(self._plan, self._clock.now_ms())
            else:
                self.begin(self._plan, self._source.start_ms, origin_ms=0.0)
        elif status.state in (State.FINISHED, State.FAILED):
            self._feed.stop()
            self._feed.wake()

    def _keep_time(self, t_ms: float) -> None:
        # A sensor's beats are in time if they arrive in time; a sped-up source may run ahead of the engine.
        now_ms = self._clock.now_ms() if self._source.kind.is_sensor else t_ms
        self.reach(now_ms)
        if now_ms > self.ends_ms:
            self.finish()

    def _samples(self, piece: Samples) -> None:
        if piece.signal.is_cardiac:
            self._keep_time(piece.end_ms)
        self.record(piece)
        if piece.signal.is_cardiac:
            self._listener(piece)
        self.breathing.push(piece)

    def _beat(self, beat: Beat) -> None:
        self._keep_time(beat.t_ms)
        self.record(beat)  # first, so that no beat is reported that a kill could lose
        reading = self._engine.push(beat)
        rate, session, coach = self.breathing.rate, self._session, self._coach
        self._breaths_per_min = rate.per_min if rate else reading.breaths_per_min
        if reading.beat.gap:
            self._gap(reading.beat.gap)
        standing = session.count(reading, coach, rate) if session else coach.watch(reading, rate)
        self._unseen = reading, standing
        self._listener(reading)
        if standing.hint:
            self._listener(standing.hint)
        if self._source.kind.is_sensor:  # other sources can be sped up, and are shown once for many beats
            self.show()
        # Last, so that it can neither delay nor lose the beat.
        self.breathing.push_beat(reading.beat, may_be_late=beat.arrival_ms is not None)

    def _gap(self, gap: Gap) -> None:
        if self._session:
            self._session.record(gap)
            self._session.count_gap()
        self._listener(gap)

    def _start_afresh(self) -> None:
        self._engine, self._coach = Engine(self._plan.raw, self._plan.window), Coach(self._plan.aim)
        self._unseen: tuple[Reading, Standing] | None = None
