"""Runs the kiosk: the visitor's sensor, the demonstration, and the visit that decides between them."""

import gc
import math
from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from ....core.live.engine import Reading
from ....core.origin import SourceKind
from ....core.samples import Samples
from ....core.samples import Signal as Waveform
from ....core.training.programme_file import KIOSK_VISITS, built_in
from ....core.training.visit import FINDING_MS, Conduct, Visit, VisitStep
from ....core.waveform.faults import FLAT_RANGE, Fault, advice
from ....devices.clock import Clock
from ....devices.simulator.source import SimulatorSource
from ....devices.source import Source, SourceStatus, State
from ...session.events import Finished, Snapshot
from ...session.recorder import Recorder
from ..models.session import SessionModel
from .language import KioskLanguage
from .options import KioskOptions
from .sensor import SensorSupervisor

DEMONSTRATION_MINUTES = 3  # the simulated trainee settles in two
NOTICE_MS = 60_000.0  # for which the staff's line shows something that happened once
CHOICE_MS = 45_000.0  # for which a choice waits for its visit; passers-by press buttons too
STIR_SHARE = 3 * FLAT_RANGE  # of its level, by which a flat waveform moves when a finger lands
STIR_MS = 5000.0  # until the board's own word has caught up with that
DRIFT = 0.02  # for each piece of waveform
ATTRACTING = (VisitStep.INVITING, VisitStep.THANKING)
FLAT = {advice(Fault.FLAT, kind) for kind in (Waveform.ECG, Waveform.PPG)}
BARE = FLAT | {advice(Fault.HUM, kind) for kind in (Waveform.ECG, Waveform.PPG)}
"""What a board says of a poor signal when nothing is on its sensor."""


def _is_bare(status: SourceStatus) -> bool:
    return status.state is State.NO_CONTACT or (status.state is State.POOR_SIGNAL and status.message in BARE)


class Exhibit(QObject):
    """The kiosk's state, without its drawing. `tick` is to be called several times a second."""

    stepped = Signal()
    changed = Signal()
    """Something happened that the screen should answer before the next tick."""
    started = Signal()
    """Once for each visit, followed by exactly one of `completed` and `abandoned`."""
    completed = Signal()
    abandoned = Signal()

    def __init__(
        self,
        parent: QObject,
        options: KioskOptions,
        make_source: Callable[[], Source],
        make_clock: Callable[[], Clock],
        recorder: Recorder | None,
    ) -> None:
        super().__init__(parent)
        self.clock, self._make_clock = make_clock(), make_clock
        self.live = SessionModel(self, recorder, options.raw, options.settings)
        self.live.programme, self.live.given_breath_sensor = options.programme, options.breath_sensor
        self.demonstration = SessionModel(
            self, None, settings=replace(options.settings, minutes=DEMONSTRATION_MINUTES)
        )
        self.sensor = SensorSupervisor(self.live, make_source, make_clock)
        self.visit = Visit(options.programme.edges_ms[-1])
        self.step = self.visit.step
        self.result: Finished | None = None
        self.is_open, self.is_paused = True, False
        self.default_language = self.language = options.languages[0]
        self.chosen_visit = options.visits[0]
        self._options, self._status, self._bare = options, self.live.status, False
        self._level, self._stirred_ms, self._landed_ms = math.nan, -math.inf, -math.inf
        self._chosen_ms = math.inf
        self.conduct = Conduct()
        self._notice, self._notice_ms = "", 0.0
        self.live.snapshot.connect(self._watch)
        self.live.reading.connect(self._feel)
        self.live.samples.connect(self._stir)
        self.live.changed.connect(self._touch)
        self.live.finished.connect(self._finish)
        self.live.problem.connect(self._note_problem)
        self.demonstration.finished.connect(self.demonstration.leave)

    @property
    def simulated(self) -> bool:
        return self.sensor.kind is SourceKind.SIMULATOR

    @property
    def languages(self) -> tuple[KioskLanguage, ...]:
        """The one or two that show."""
        others = [each for each in self._options.languages if each is not self.language]
        return (self.language, *others[: self._options.side_by_side])

    @property
    def staff_line(self) -> str:
        notice = self._notice if self.clock.now_ms() < self._notice_ms else ""
        breath = self.live.breath_sensor and self.live.breath_sensor.status
        return (
            self.sensor.fault or notice or (breath.message if breath and breath.state is State.FAILED else "")
        )

    def tick(self) -> None:
        self.sensor.tend(self.clock.now_ms())
        self.visit.simulated = self.simulated
        self._touch()
        self._advance()
        if self.step is VisitStep.INVITING and self.clock.now_ms() - self._chosen_ms > CHOICE_MS:
            self._forget_choices()
        if self.step in ATTRACTING and self.is_open and self.demonstration.source is None:
            self.demonstration.open(SimulatorSource(), self._make_clock(), begin=True)
            gc.collect()  # spent runners are cycles, which would lie about by the hundred; nobody waits now

    def set_open(self, is_open: bool) -> None:
        """While closed, no visit starts and the demonstration rests. A visit under way ends as usual."""
        if is_open != self.is_open:
            self.is_open, self.visit.admitting = is_open, is_open and not self.is_paused
            if not is_open:
                self.demonstration.leave()
            self.changed.emit()

    def set_paused(self, is_paused: bool) -> None:
        """While paused, no visit starts, so that the staff can try the sensor on themselves."""
        self.is_paused, self.visit.admitting = is_paused, self.is_open and not is_paused
        self.changed.emit()

    def set_language(self, code: str) -> None:
        """Set the language to which the kiosk returns after each visitor."""
        self.default_language = self.language = self._language(code)
        self.changed.emit()

    def choose_language(self, code: str) -> None:
        """Take a visitor's choice, which lasts for their visit."""
        self.language, self._chosen_ms = self._language(code), self.clock.now_ms()
        self.changed.emit()

    def choose_visit(self, name: str) -> None:
        self.chosen_visit, self._chosen_ms = name, self.clock.now_ms()
        self.changed.emit()

    def notify(self, message: str) -> None:
        self._notice, self._notice_ms = message, self.clock.now_ms() + NOTICE_MS

    def recover(self, message: str) -> None:
        """Reset the visit and both sessions after an unexpected error."""
        self.notify(message)
        self.visit.reset(self.clock.now_ms())
        self.live.leave()
        self.demonstration.leave()
        self._advance()

    def close(self) -> None:
        earlier, self.step, self.visit.admitting = self.step, VisitStep.INVITING, False
        self.visit.reset(self.clock.now_ms())
        if earlier is VisitStep.TRAINING:
            self.abandoned.emit()
        self.demonstration.close()
        self.live.close()

    def _language(self, code: str) -> KioskLanguage:
        return next((each for each in self._options.languages if each.code == code), self.default_language)

    def _forget_choices(self) -> None:
        self.language, self.chosen_visit = self.default_language, self._options.visits[0]
        self._chosen_ms = math.inf

    def _watch(self, snapshot: Snapshot) -> None:
        if self.step is VisitStep.TRAINING:
            self.conduct.push(self.clock.now_ms(), snapshot.standing)

    def _note_problem(self, message: str) -> None:
        if self.live.status.state is not State.FAILED:  # which the supervisor tells, for as long as it lasts
            self.notify(message)

    def _touch(self) -> None:
        earlier, status, presence = self._status, self.live.status, self.visit.presence
        self._status, now_ms, is_live = status, self.clock.now_ms(), self.live.source is not None
        was_bare, self._bare = self._bare, _is_bare(status) and now_ms - self._stirred_ms >= STIR_MS
        measuring = is_live and status.state is State.CONNECTED
        unclear = is_live and status.state is State.POOR_SIGNAL and not self._bare
        presence.touch(now_ms, measuring, unclear)
        presence.prompt &= is_live
        woke = self.sensor.kind is SourceKind.STRAP and earlier.state is not status.state and measuring
        if woke or (was_bare and (measuring or unclear)):
            presence.touched_ms = self._landed_ms = now_ms
        elif measuring and earlier.state is not status.state and now_ms - self._landed_ms < FINDING_MS:
            presence.touched_ms = now_ms  # the beats to be checked come only from here on
        if status != earlier or self._bare != was_bare:
            self.changed.emit()

    def _stir(self, samples: Samples) -> None:
        """The waveform shows a touch at once, whereas a board calls it flat for seconds more."""
        self.visit.presence.prompt = self.sensor.kind is SourceKind.BOARD
        if not len(samples.values):
            return
        level, self._level = self._level, float(samples.values[-1])
        if self._bare and self._status.message in FLAT and abs(self._level - level) > STIR_SHARE * abs(level):
            self._stirred_ms = self.clock.now_ms()
            self._touch()
        elif self._bare and self._status.message in FLAT and not math.isnan(level):
            self._level = level + (self._level - level) * DRIFT  # the light in the room changes slowly

    def _feel(self, reading: Reading) -> None:
        self.visit.presence.push(self.clock.now_ms(), reading.beat)
        self._advance()

    def _finish(self, finished: Finished) -> None:
        self.visit.finish(self.clock.now_ms(), finished.completed)
        self.result = finished if self.visit.step is VisitStep.RESULT else None
        self._advance()

    def _advance(self) -> None:
        earlier, self.step = self.step, self.visit.advance(self.clock.now_ms())
        if self.step is earlier:
            return
        if self.step is not VisitStep.RESULT:
            self.result = None
        if self.step is VisitStep.TRAINING:
            self.started.emit()
            self._begin()
        elif earlier is VisitStep.TRAINING:
            (self.completed if self.step is VisitStep.RESULT else self.abandoned).emit()
            self.live.finish()
        if self.step is VisitStep.THANKING:
            self._chosen_ms = math.inf  # a choice from here on is the next visitor's
        elif self.step is VisitStep.INVITING and (
            earlier is not VisitStep.THANKING or self._chosen_ms == math.inf
        ):
            self._forget_choices()
        self.stepped.emit()

    def _begin(self) -> None:
        name = self.chosen_visit
        programme = self._options.programme if name == "full" else built_in(KIOSK_VISITS[name])
        self.live.programme, self.visit.length_ms, self.conduct = programme, programme.edges_ms[-1], Conduct()
        self.demonstration.leave()
        self.live.begin()
