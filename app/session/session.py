"""One session under way: its time, its running totals, and its journal."""

from dataclasses import dataclass, replace
from datetime import datetime

from ...core.library.journal import Entry, Opening, StageChange
from ...core.live.central_index import DEFAULT_WINDOW
from ...core.live.engine import Reading
from ...core.person import new_id
from ...core.recording import PAUSE, PRACTICE
from ...core.training.course import Course
from ...core.training.pacer import Pattern
from ...core.training.tally import DEFAULT_GOAL_PCT, Tally
from ...core.training.timer import Timer
from ...devices.source import Source
from .events import Finished
from .recorder import Recorder


@dataclass(frozen=True, slots=True)
class Plan:
    """How a session is to run, and whose it is."""

    length_ms: float | None = None
    pattern: Pattern | None = None
    raw: bool = False
    window: int = DEFAULT_WINDOW
    person_id: str | None = None
    goal_pct: int = DEFAULT_GOAL_PCT


class Session:
    """Beats during a pause are recorded, but not counted. Without a recorder nothing is recorded."""

    def __init__(
        self, source: Source, plan: Plan, began_ms: float, origin_ms: float, recorder: Recorder | None
    ) -> None:
        self.id = new_id()
        self.timer = Timer(began_ms, plan.length_ms)
        self.tally = Tally(plan.goal_pct)
        self._course = Course()
        self._recorder, self._person_id = recorder, plan.person_id
        opening = Opening(
            self.id, datetime.now().astimezone(), origin_ms, source.kind, source.name, plan.person_id
        )
        self._journal = recorder and recorder.begin(opening)
        self.record(StageChange(began_ms, PRACTICE))

    def record(self, entry: Entry) -> None:
        if self._recorder and self._journal:
            self._recorder.write(self._journal, entry)

    def count(self, reading: Reading) -> None:
        if not self.timer.paused:
            self.tally.add(reading)
            if reading.beat.ci is not None and not reading.provisional:
                self._course.add(self.timer.elapsed_ms(reading.beat.t_ms), reading.beat.ci)

    def count_gap(self) -> None:
        if not self.timer.paused:
            self.tally.add_gap()

    def pause(self, paused: bool, now_ms: float) -> None:
        self.timer = self.timer.pause(now_ms) if paused else self.timer.resume(now_ms)
        self.record(StageChange(now_ms, PAUSE if paused else PRACTICE))

    def set_length(self, length_ms: float | None, now_ms: float) -> None:
        """A length that is already over ends the session now, with the time it really took."""
        self.timer = replace(
            self.timer, length_ms=length_ms and max(length_ms, self.timer.elapsed_ms(now_ms))
        )

    def finish(self, now_ms: float) -> Finished:
        self.record(StageChange(min(now_ms, self.timer.ends_ms), None))
        if self._recorder and self._journal:
            self._recorder.end(self._journal)
        elapsed_ms = self.timer.elapsed_ms(now_ms)
        return Finished(
            self.id, self._person_id, self.tally.summary, elapsed_ms / 1000, self._course.until(elapsed_ms)
        )
