"""The window's side of a live session: the runner's events, carried over to the GUI thread.

Its texts are in the window's language, except `status.message`.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from ....core.breathing.breath import Breath, BreathOrigin
from ....core.live.beat import Gap, Quality
from ....core.live.engine import Reading
from ....core.origin import Device, SourceKind
from ....core.person import Person
from ....core.recording import Marker
from ....core.samples import Samples
from ....core.training.adherence import Adherence
from ....core.training.coach import Aim
from ....core.training.hints import Hint
from ....core.training.pacer import Pacer
from ....core.training.programme import Programme
from ....core.training.programme_runner import StageBegan
from ....core.training.timer import Timer
from ....devices.clock import Clock
from ....devices.no_sensor import NoSensor
from ....devices.source import Source, SourceStatus, State
from ...painting.wording import (
    adherence_text,
    breath_sensor_text,
    breath_words,
    condition_text,
    hint_text,
    quality_text,
    worded,
)
from ...services.settings import Settings, load_settings, save_settings
from ...services.sources import open_breath_source, remember_strap
from ...session.events import (
    Began,
    BreathLevel,
    BreathSensorStatus,
    Finished,
    Problem,
    SessionEvent,
    Snapshot,
)
from ...session.recorder import Recorder
from ...session.session import SessionPlan

if TYPE_CHECKING:
    from ...session.runner import SessionRunner

LEAVING_S = 5.0  # for a strap to be disconnected before the program ends
HINT_MS = 15_000  # time enough to notice it between two breaths


class SessionModel(QObject):
    """The live source, session and settings, as screens see them. Only `close` waits."""

    changed = Signal()
    """The source, its status, the settings or the timer changed."""
    opened = Signal()
    person_switched = Signal()
    person_adjusted = Signal(Person)
    """Their pace, length of session or weekly target was changed, and should be stored."""
    began = Signal()
    staged = Signal(StageBegan)
    marked = Signal(Marker)
    finished = Signal(Finished)
    reading = Signal(Reading)
    gap = Signal(Gap)
    samples = Signal(Samples)
    """The heart's waveform, and never a channel of breath or motion."""
    breath = Signal(Breath)
    breath_level = Signal(BreathLevel)
    snapshot = Signal(Snapshot)
    problem = Signal(str)
    pairing_needed = Signal(Source, str)
    _arrived = Signal(object, object)

    def __init__(
        self, parent: QObject, recorder: Recorder | None, raw: bool = False, settings: Settings | None = None
    ) -> None:
        """Without a recorder no session is stored. Given settings replace the stored ones, unsaved."""
        super().__init__(parent)
        self._saving = settings is None
        self.settings: Settings = settings or load_settings()
        """With the present person's pace, length of session and weekly target."""
        self.person: Person | None = None
        self.source: Source | None = None
        self.status = SourceStatus(State.FINISHED, "")
        self.quality = Quality.GOOD
        self.device: Device | None = None
        self.breath_origin: BreathOrigin | None = None
        """What the breath is read from at present. `changed` is emitted when that changes."""
        self.breath_sensor: BreathSensorStatus | None = None
        """The second sensor's state, while one is in use."""
        self.given_breath_sensor: str | None = None
        """Overrides the remembered one, with any source, until another is chosen; empty for none."""
        self.adherence = Adherence.UNKNOWN
        self.timer: Timer | None = None
        self.window = self.settings.window
        """How many signals the running engine's Central Index covers."""
        self.programme: Programme | None = None
        """What the next session follows; None for free practice."""
        self.stage: StageBegan | None = None
        self.stage_began_ms = 0.0
        """By the session's timer, which leaves pauses out."""
        self.usual_pct: float | None = None
        """The Central Index of the present person's recent sessions."""
        self.feeling_before: int | None = None
        """The answer to "how do you feel" that the next session takes, from 1 to 5."""
        self.new_clock: Callable[[], Clock] = Clock
        """Gives the clock of each session without a sensor."""
        self.taps: list[Callable[[SessionEvent], object]] = []
        """Listeners that are called on the engine's thread, and must return at once."""
        self._hint = ""
        self._hint_timer = QTimer(self, interval=HINT_MS, singleShot=True)
        self._hint_timer.timeout.connect(self._show_hint)
        self._recorder, self._raw = recorder, raw
        self._runner: SessionRunner | None = None
        self._arrived.connect(self._receive, Qt.ConnectionType.QueuedConnection)

    @property
    def pacer(self) -> Pacer:
        return self._runner.pacer if self._runner else Pacer()

    @property
    def clock(self) -> Clock:
        return self._runner.clock if self._runner else Clock()

    def now_ms(self) -> float:
        return self._runner.clock.now_ms() if self._runner else 0.0

    def condition(self) -> str:
        """The source's state in two or three words."""
        if self.without_sensor:
            return self.tr("Without a sensor")
        return condition_text(self.status.state, self.quality)

    @property
    def without_sensor(self) -> bool:
        """Whether the session runs on the guide alone."""
        return self.source is not None and self.source.kind is SourceKind.NO_SENSOR

    @property
    def feedback(self) -> bool:
        """Whether the person is to be shown signals and a score."""
        return self.stage is None or self.stage.step.feedback

    @property
    def instruction(self) -> str:
        """A passing hint, or else a word on the breathing's pace, or else what the stage has to say."""
        if not self.stage:
            return ""
        return self._hint or adherence_text(self.adherence) or worded(self.stage.step.say)

    @property
    def breath_sensor_name(self) -> str:
        given = self.given_breath_sensor
        return self.settings.breath_sensor if given is None else given

    def breath_condition(self) -> str:
        """The second sensor's state in a few words; empty without one."""
        return breath_sensor_text(self.breath_sensor.status.state) if self.breath_sensor else ""

    def choose_breath_sensor(self, name: str) -> None:
        """Remember a second sensor, and connect it beside a real heart sensor. Empty is for none."""
        earlier, self.given_breath_sensor = self.breath_sensor_name, None
        self.adjust(breath_sensor=name)
        if name != earlier:
            self._connect_breath_sensor()

    def words(self, now_ms: float) -> str:
        """Return the words shown in the breathing guide."""
        if not self.timer:
            return self.tr("Ready") if self.source and self.status.state is State.CONNECTED else ""
        if self.stage and self.stage.step.task and not self.timer.paused:
            return self.tr("Task")
        return self.tr("Paused") if self.timer.paused else breath_words(self.pacer.breath(now_ms))

    def open(self, source: Source, clock: Clock | None = None, begin: bool = False) -> None:
        """Switch to this source. A replay begins at once, or its first beats would be missed."""
        from ...session.runner import SessionRunner  # off the path to the first frame

        earlier = self._runner
        self.leave()
        self.source, self.window, self.quality = source, self.settings.window, Quality.GOOD
        self.status = SourceStatus(State.CONNECTING, self.tr("This takes a few seconds."))
        self._runner = SessionRunner(
            source, partial(self._relay, source), clock, self._recorder, snapshots=True
        )
        self.opened.emit()
        self.changed.emit()
        self._runner.start(self.plan(), begin or source.kind is SourceKind.REPLAY, after=earlier)
        self._connect_breath_sensor()

    def leave(self) -> None:
        if self._runner:
            self._runner.stop()
        self.source = self.device = self.timer = self.stage = self.breath_origin = self.breath_sensor = None
        self.adherence = Adherence.UNKNOWN
        self.changed.emit()

    def close(self) -> None:
        self.leave()
        if self._runner:
            self._runner.join(LEAVING_S)
            self._runner.join_breath_source(LEAVING_S)

    @property
    def hindrance(self) -> str:
        """Why there is no score just now, and what to do; empty while there can be one."""
        if self.status.state is not State.CONNECTED:
            return worded(self.status.message)
        return (
            ""
            if self.quality is Quality.GOOD
            else quality_text(self.quality, self.source and self.source.kind)
        )

    def plan(self) -> SessionPlan:
        settings, person, kind = self.settings, self.person, self.source and self.source.kind
        replay = kind is SourceKind.REPLAY
        programme = (
            self.programme.without_sensor() if self.programme and self.without_sensor else self.programme
        )
        return SessionPlan(
            None if replay else settings.minutes * 60_000 or None,
            settings.pattern,
            self._raw,
            settings.window,
            person and person.id,
            Aim(
                settings.score,
                person and person.goal_pct,
                self.usual_pct if kind and kind.is_sensor else None,
            ),
            None if replay else programme,
            settings.glide and not replay,
            feeling_before=self.feeling_before,
        )

    def begin(self) -> None:
        if self._runner:
            self._runner.begin(self.plan())

    def begin_without_sensor(self) -> None:
        """Let any source go, and begin on the guide alone. When the session ends, no source is open."""
        if not (self.timer or self.without_sensor):
            self.open(NoSensor(), self.new_clock(), begin=True)

    def pause(self, paused: bool) -> None:
        if self._runner:
            self._runner.pause(paused)

    def finish(self) -> None:
        if self._runner:
            self._runner.finish()

    def mark(self, text: str) -> None:
        """Outside a session there is nothing to keep a marker in, and none is made."""
        if self._runner and self.timer:
            self._runner.mark(text)
            self.marked.emit(Marker(self.now_ms(), text))

    def set_person(self, person: Person | None) -> None:
        """Take up a person's details. Another person inherits nothing, and ends the session under way."""
        switched = (person and person.id) != (self.person and self.person.id)
        self.person, self.settings = person, load_settings() if self._saving else self.settings
        if person:
            usual = Settings()
            minutes = usual.minutes if person.goal_minutes is None else person.goal_minutes
            weekly = usual.weekly_minutes if person.weekly_minutes is None else person.weekly_minutes
            self.settings = replace(
                self.settings, pattern=person.pattern or usual.pattern, minutes=minutes, weekly_minutes=weekly
            )
        if switched:
            self.feeling_before = None
        self.adjust(person_id=person.id if person else "")
        if switched:
            self.person_switched.emit()

    def adjust(self, **changes: object) -> None:
        """Change settings, store them, and bring a running session in line."""
        self.settings = replace(self.settings, **changes)
        personal = {"pattern", "minutes", "weekly_minutes"} & changes.keys() if self.person else set()
        if self._saving:
            save_settings(**{name: value for name, value in changes.items() if name not in personal})
        if self.person and personal:
            self.person = replace(
                self.person, pattern=self.settings.pattern, goal_minutes=self.settings.minutes
            )
            if "weekly_minutes" in personal:
                self.person = replace(self.person, weekly_minutes=self.settings.weekly_minutes)
            self.person_adjusted.emit(self.person)
        if self._runner:
            self._runner.adjust(self.plan())
        self.changed.emit()

    def _connect_breath_sensor(self) -> None:
        if not (self._runner and self.source):
            return
        name = self.breath_sensor_name if self.source.kind.is_sensor or self.given_breath_sensor else ""
        if name.partition("#")[0] == f"serial:{self.source.name}":  # it would take the port from the beats
            name = ""
        self.breath_sensor = BreathSensorStatus(SourceStatus(State.CONNECTING, "")) if name else None
        self._runner.set_breath_source(partial(open_breath_source, name) if name else None)
        self.changed.emit()

    def _note_adherence(self, adherence: Adherence) -> None:
        if adherence is not self.adherence:
            self.adherence = adherence
            self._show_hint("" if adherence.is_astray else self._hint)

    def _relay(self, source: Source, event: SessionEvent) -> None:
        self._arrived.emit(source, event)
        if self.source in (source, None):  # a source that is leaving must not speak for its successor
            for tap in self.taps:
                tap(event)

    def _show_hint(self, text: str = "") -> None:
        self._hint = text
        self.changed.emit()

    def _receive(self, source: Source, event: SessionEvent) -> None:
        match event:
            case Problem():
                self.problem.emit(worded(event.message))
            case _ if source is not self.source:
                pass
            case Reading():
                self.reading.emit(event)
                if event.beat.quality is not self.quality:
                    self.quality = event.beat.quality
                    self.changed.emit()
            case Samples():
                self.samples.emit(event)
            case Breath():
                self.breath.emit(event)
            case BreathLevel():
                earlier, self.breath_origin = self.breath_origin, event.origin
                self.breath_level.emit(event)
                if event.origin is not earlier:
                    self.changed.emit()
            case Snapshot():
                self._note_adherence(event.standing.adherence)
                self.snapshot.emit(event)
            case BreathSensorStatus() if self.breath_sensor:
                self.breath_sensor = event
                self.changed.emit()
            case Gap():
                self.gap.emit(event)
            case SourceStatus():
                self._note_status(event)
            case Device():
                self.device = event
                remember_strap(source, event)
                self.changed.emit()
            case Began():
                self.timer, self.window = event.timer, self.settings.window
                self.feeling_before = None
                self.began.emit()
                self.changed.emit()
            case StageBegan():
                self.stage, self.adherence = event, Adherence.UNKNOWN
                self.stage_began_ms = self.timer.elapsed_ms(event.t_ms) if self.timer else 0.0
                self.staged.emit(event)
                self._show_hint()
            case Hint() if self.settings.hints:
                self._hint_timer.start()
                self._show_hint(hint_text(event))
            case Timer():
                self.timer = event
                self.changed.emit()
            case Finished():
                self.timer = self.stage = None
                self.finished.emit(event)
                is_spent = source.kind in (SourceKind.REPLAY, SourceKind.NO_SENSOR)
                if source is self.source and (is_spent or self.status.state is State.FAILED):
                    self.leave()
                self.changed.emit()

    def _note_status(self, status: SourceStatus) -> None:
        earlier, self.status = self.status, status
        if status.state is State.FAILED:
            if earlier.state is State.NEEDS_PAIRING:
                self.pairing_needed.emit(self.source, worded(earlier.message))
            else:
                self.problem.emit(worded(status.message))
            if not self.timer:
                self.leave()
        self.changed.emit()
