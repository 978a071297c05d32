"""One session under way: its time, its stages, its running totals, and its journal."""

import math
from dataclasses import dataclass, field, replace
from itertools import pairwise

from ...core import wall_clock
from ...core.analysis.outline import practice_seconds
from ...core.beat_series import Span
from ...core.library.journal import Entry, JournalHeader, LessonDone, StageChange, Tick
from ...core.live.beat import LONG_GAP_MS, Beat
from ...core.live.central_index import DEFAULT_WINDOW
from ...core.live.engine import Reading
from ...core.origin import SourceKind
from ...core.person import new_id
from ...core.recording import PAUSE, PRACTICE, BeatSeries, PacerChange, Recording, Stage
from ...core.samples import ChannelKey, Samples
from ...core.training.adherence import BreathRate
from ...core.training.coach import Aim, Coach, Standing
from ...core.training.pacer import Pacer, Pattern
from ...core.training.programme import Programme, Step
from ...core.training.programme_runner import ProgrammeRunner, StageBegan
from ...core.training.tally import IndexHistory, Tally
from ...core.training.timer import Timer
from ...devices.source import Source
from .events import Finished, StageResult
from .recorder import Recorder

TICK_MS = 2000  # the most that a kill takes from a session without a sensor


@dataclass(frozen=True, slots=True)
class SessionPlan:
    """How a session is to run, and whose it is."""

    length_ms: float | None = None
    """Of free practice; a programme has its own."""
    pattern: Pattern | None = None
    raw: bool = False
    window: int = DEFAULT_WINDOW
    person_id: str | None = None
    aim: Aim = field(default_factory=Aim)
    programme: Programme | None = None
    glide: bool = False
    person_name: str = ""
    """In place of the id, while the library cannot be asked for it."""
    feeling_before: int | None = None


class Session:
    """One session under way.

    Beats in a pause are recorded but not counted; without a recorder, none is recorded.
    """

    def __init__(
        self,
        source: Source,
        plan: SessionPlan,
        began_ms: float,
        origin_ms: float,
        recorder: Recorder | None,
        pacer: Pacer,
    ) -> None:
        self.id, self.programme = new_id(), plan.programme
        self.timer = Timer(began_ms, plan.programme.edges_ms[-1] if plan.programme else plan.length_ms)
        self.tally, self._practice = Tally(), Tally()
        free_practice = Programme("", (Step(PRACTICE, math.inf, glide=plan.glide),))
        self._followed = plan.programme or free_practice
        self.programme_runner = ProgrammeRunner(self._followed, plan.pattern, pacer)
        self._index_history = IndexHistory()
        self._asked_pattern = source.asked_pattern
        self._pause_ms = math.inf, math.inf
        self._stages: list[tuple[StageBegan, Tally]] = []
        self._changes: list[StageChange] = []
        self._heard_ms: list[Span] = []
        self._tick_ms, self._lesson, self._feeling_before = began_ms, None, plan.feeling_before
        self._recorder, self._person_id, self._kind = recorder, plan.person_id, source.kind
        # An assessment's result must not wait for a library that may be locked or full.
        self._kept: list[Entry] | None = [] if plan.programme and plan.programme.assessment else None
        title = plan.programme.title if plan.programme else ""
        header = JournalHeader(
            self.id,
            wall_clock.now(),
            origin_ms,
            source.kind,
            source.name,
            plan.person_id,
            title,
            plan.person_name,
            self._followed.purpose,
            plan.feeling_before,
        )
        self._journal = recorder and recorder.begin(header)

    def record(self, *entries: Entry) -> None:
        for entry in entries:
            if self._recorder and self._journal:
                self._recorder.write(self._journal, entry)
            if self._kept is not None and _is_evidence(entry):
                self._kept.append(entry)
            if isinstance(entry, StageChange):
                self._changes.append(entry)
            elif isinstance(entry, Beat):
                self._hear(entry)

    def reach(self, now_ms: float, breaths_per_min: float | None) -> list[StageBegan]:
        """Move on to this moment. Gives the stages that have begun."""
        passed = self.programme_runner.reach(self.timer, now_ms, breaths_per_min)
        for event in passed:
            if isinstance(event, StageBegan):
                self._stages.append((event, Tally()))
            self.record(
                self._stage_change(event.t_ms, event.step) if isinstance(event, StageBegan) else event
            )
        self._note_lesson(now_ms)
        if self._kind is SourceKind.NO_SENSOR and self._tick_ms + TICK_MS <= now_ms < self.timer.ends_ms:
            self._tick_ms = now_ms
            self.record(Tick(now_ms))
        return [event for event in passed if isinstance(event, StageBegan)]

    def count(self, reading: Reading, coach: Coach, rate: BreathRate | None = None) -> Standing:
        # By the beat's own time, as in the saved session: it may arrive after the key was pressed.
        if self._pause_ms[0] < reading.beat.t_ms <= self._pause_ms[1]:
            return coach.watch(reading, rate)
        elapsed_ms = self.timer.elapsed_ms(reading.beat.t_ms)
        if coached := self.programme_runner.step.feedback:
            asked = self._asked_pattern(reading.beat.t_ms, self.programme_runner.pattern)
            standing = coach.judge(reading, elapsed_ms, asked, rate)
        else:
            standing = coach.watch(reading, rate, baseline=True)
        stage, stage_tally = self._stage_at(reading.beat.t_ms)
        practice = [self._practice] if self._followed.is_practice(stage.step) else []
        for tally in self.tally, stage_tally, *practice:
            tally.add(reading, standing.met)
            if coached:
                tally.breathing.add(reading.beat.rr_ms or 0, standing.adherence, standing.breath_rate)
        if reading.beat.ci is not None and not reading.provisional:
            self._index_history.add(elapsed_ms, reading.beat.ci)
        return standing

    def count_gap(self) -> None:
        if not self.timer.paused:
            self.tally.add_gap()

    def pause(self, paused: bool, now_ms: float) -> None:
        self.timer = self.timer.pause(now_ms) if paused else self.timer.resume(now_ms)
        self._pause_ms = (now_ms, math.inf) if paused else (self._pause_ms[0], now_ms)
        self.record(
            StageChange(now_ms, PAUSE) if paused else self._stage_change(now_ms, self.programme_runner.step)
        )
        if not paused:
            self.record(*self.programme_runner.plan(self.timer, now_ms))
        elif self._kind is not SourceKind.REPLAY:  # whose clock stands still, and the orb with it
            self.record(*self.programme_runner.rest(now_ms))

    def set_pattern(self, pattern: Pattern | None, now_ms: float) -> None:
        self.programme_runner.own = pattern
        if not self.timer.paused:
            self.record(*self.programme_runner.plan(self.timer, now_ms))

    def set_length(self, length_ms: float | None, now_ms: float) -> None:
        """A length that is already over ends the session now, with the time it really took."""
        if not self.programme:
            length_ms = length_ms and max(length_ms, self.timer.elapsed_ms(now_ms))
            self.timer = replace(self.timer, length_ms=length_ms)

    def finish(self, now_ms: float) -> Finished:
        end_ms = min(now_ms, self.timer.ends_ms)
        self.record(*(replace(c, t_ms=min(c.t_ms, end_ms)) for c in self.programme_runner.rest(now_ms)))
        self._note_lesson(now_ms)
        self.record(StageChange(end_ms, None))
        if self._recorder and self._journal:
            self._recorder.end(self._journal)
        elapsed_ms = self.timer.elapsed_ms(now_ms)
        stages = [
            Stage(a.t_ms, b.t_ms, a.name or "", a.feedback, a.silent_practice, a.task)
            for a, b in pairwise(self._changes)
        ]
        return Finished(
            self.id,
            self._person_id,
            self.tally.summary,
            elapsed_ms / 1000,
            self._index_history.until(elapsed_ms),
            completed=now_ms >= self.timer.ends_ms,
            programme=self.programme,
            stages=tuple(StageResult(stage.step, tally.summary) for stage, tally in self._stages),
            trials=None if self._kept is None else _as_recording(self._kept, self._kind),
            practice_s=practice_seconds(stages, self._kind, self._heard_ms),
            practice=self._practice.summary if any(stage.is_practice for stage in stages) else None,
            purpose=self._followed.purpose,
            feeling_before=self._feeling_before,
        )

    def _stage_at(self, t_ms: float) -> tuple[StageBegan, Tally]:
        """Return a beat's own stage and its tally, since it may arrive after the next has begun."""
        return next((each for each in reversed(self._stages) if each[0].t_ms < t_ms), self._stages[0])

    def _stage_change(self, t_ms: float, step: Step) -> StageChange:
        return StageChange(
            t_ms, step.name, step.feedback, not step.feedback and self._followed.is_practice(step), step.task
        )

    def _hear(self, beat: Beat) -> None:
        start_ms = beat.t_ms - (beat.rr_ms or 0)
        if self._heard_ms and start_ms - self._heard_ms[-1][1] <= LONG_GAP_MS:
            start_ms = self._heard_ms.pop()[0]
        self._heard_ms.append((start_ms, beat.t_ms))

    def _note_lesson(self, now_ms: float) -> None:
        """Journal a lesson as soon as it counts, so that a kill cannot take it back."""
        if self._followed.lesson and not self._lesson:
            self._lesson = self._followed.lesson_completed(self.timer.elapsed_ms(now_ms) / 1000)
            if self._lesson:
                self.record(LessonDone(self._lesson))


def _is_evidence(entry: Entry) -> bool:
    """Return whether an assessment needs it: a beat, a change of pace, or the measured breath."""
    return (
        not entry.signal.is_cardiac if isinstance(entry, Samples) else isinstance(entry, Beat | PacerChange)
    )


def _as_recording(entries: list[Entry], kind: SourceKind) -> Recording:
    channels: dict[ChannelKey, list[Samples]] = {}
    for entry in entries:
        if isinstance(entry, Samples):
            channels.setdefault(entry.channel_key, []).append(entry)
    return Recording(
        BeatSeries.from_beats(entry for entry in entries if isinstance(entry, Beat)),
        "",
        kind=kind,
        pacer_changes=tuple(entry for entry in entries if isinstance(entry, PacerChange)),
        other_channels=list(channels.values()),
    )
