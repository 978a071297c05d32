"""The window's side of a live session: the runner's events, carried over to the GUI thread."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Qt, Signal

from ..core.live.beat import Gap
from ..core.live.engine import Reading
from ..core.origin import Device, SourceKind
from ..core.training.pacer import Pacer
from ..core.training.timer import Timer
from ..devices.clock import Clock
from ..devices.source import Source, SourceStatus, State
from .session.events import Began, Finished, Problem, SessionEvent, Snapshot
from .session.runner import Plan, SessionRunner
from .settings import Settings, load_settings, save_settings

LEAVING_S = 5.0  # for a strap to be disconnected before the program ends


class Live(QObject):
    """Holds at most one source. Nothing here waits, except `close`."""

    changed = Signal()
    """The source, its status, the settings or the timer changed."""
    opened = Signal()
    began = Signal()
    finished = Signal(Finished)
    reading = Signal(Reading)
    gap = Signal(Gap)
    snapshot = Signal(Snapshot)
    problem = Signal(str)
    _arrived = Signal(object, object)

    def __init__(self, parent: QObject | None = None, raw: bool = False) -> None:
        super().__init__(parent)
        self.settings: Settings = load_settings()
        self.source: Source | None = None
        self.status = SourceStatus(State.FINISHED, "")
        self.device: Device | None = None
        self.timer: Timer | None = None
        self.window = self.settings.window
        """How many signals the running engine's Central Index covers."""
        self._raw = raw
        self._runner: SessionRunner | None = None
        self._arrived.connect(self._receive, Qt.ConnectionType.QueuedConnection)

    @property
    def pacer(self) -> Pacer:
        return self._runner.pacer if self._runner else Pacer()

    def now_ms(self) -> float:
        return self._runner.clock.now_ms() if self._runner else 0.0

    def condition(self) -> str:
        """The source's state in two or three words."""
        return {
            State.SEARCHING: self.tr("Searching"),
            State.CONNECTING: self.tr("Connecting"),
            State.CONNECTED: self.tr("Signal good"),
            State.NO_CONTACT: self.tr("No skin contact"),
            State.NO_INTERVALS: self.tr("No beat intervals"),
            State.SIGNAL_LOST: self.tr("Signal lost"),
            State.RECONNECTING: self.tr("Reconnecting"),
        }.get(self.status.state, self.tr("Not connected"))

    def open(self, source: Source, clock: Clock | None = None, begin: bool = False) -> None:
        """Go over to this source. A replay begins at once, or its first beats would be missed."""
        earlier = self._runner
        self.leave()
        self.source, self.window = source, self.settings.window
        self.status = SourceStatus(State.CONNECTING, self.tr("This takes a few seconds."))
        self._runner = SessionRunner(source, partial(self._arrived.emit, source), clock, snapshots=True)
        self.opened.emit()
        self.changed.emit()
        self._runner.start(self.plan(), begin or source.kind is SourceKind.REPLAY, after=earlier)

    def leave(self) -> None:
        if self._runner:
            self._runner.stop()
        self.source = self.device = self.timer = None
        self.changed.emit()

    def close(self) -> None:
        self.leave()
        if self._runner:
            self._runner.join(LEAVING_S)

    def plan(self) -> Plan:
        length_ms = self.settings.minutes * 60_000 or None
        if self.source and self.source.duration_ms is not None:
            length_ms = None
        return Plan(length_ms, self.settings.pattern, self._raw, self.settings.window)

    def begin(self) -> None:
        if self._runner:
            self._runner.begin(self.plan())

    def pause(self, paused: bool) -> None:
        if self._runner:
            self._runner.pause(paused)

    def finish(self) -> None:
        if self._runner:
            self._runner.finish()

    def adjust(self, **changes: object) -> None:
        """Change settings, store them, and bring a running session in line."""
        self.settings = replace(self.settings, **changes)
        save_settings(**changes)
        if self._runner:
            self._runner.adjust(self.plan())
        self.changed.emit()

    def _receive(self, source: Source, event: SessionEvent) -> None:
        match event:
            case Problem():
                self.problem.emit(event.message)
            case _ if source is not self.source:
                pass
            case Reading():
                self.reading.emit(event)
            case Snapshot():
                self.snapshot.emit(event)
            case Gap():
                self.gap.emit(event)
            case SourceStatus():
                self._note_status(event)
            case Device():
                self.device = event
                self.changed.emit()
            case Began():
                self.timer, self.window = event.timer, self.settings.window
                self.began.emit()
                self.changed.emit()
            case Timer():
                self.timer = event
                self.changed.emit()
            case Finished():
                self.timer = None
                self.finished.emit(event)
                if source.kind is SourceKind.REPLAY or self.status.state is State.FAILED:
                    self.leave()
                self.changed.emit()

    def _note_status(self, status: SourceStatus) -> None:
        self.status = status
        if status.state is State.FAILED:
            self.problem.emit(status.message)
            if not self.timer:
                self.leave()
        self.changed.emit()
