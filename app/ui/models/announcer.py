"""Picks out what someone with closed eyes must be told: instructions, hints, and the sensor's trouble."""

import math
from dataclasses import dataclass

from PySide6.QtCore import QObject, QTimer, Signal

from ....core.live.beat import Quality
from ....core.origin import SourceKind
from ....core.training.adherence import Adherence
from ....devices.source import State
from ...painting.wording import adherence_text, quality_text, worded
from ...session.events import Finished
from ...sound.mix import Cue
from .session import SessionModel

SETTLING_MS = 2500  # a strap that slips for a beat or two is not worth breaking the calm for
REPEAT_MS = 60_000  # the same advice no sooner than this
PACE_CUES = {Adherence.TOO_FAST: Cue.SLOWER, Adherence.TOO_SLOW: Cue.QUICKER}


@dataclass(frozen=True, slots=True)
class Announcement:
    cue: Cue
    text: str
    """In the window's language; empty if the cue says it all."""

    @property
    def is_advice(self) -> bool:
        """Advice waits for its turn, and needs its cue only where it cannot be spoken."""
        return self.cue in (Cue.HINT, *PACE_CUES.values())


class Announcer(QObject):
    announced = Signal(Announcement)

    def __init__(self, parent: QObject, live: SessionModel) -> None:
        super().__init__(parent)
        self._live, self._instruction, self._told_trouble = live, "", ""
        self._advised_ms: dict[str, float] = {}
        self._settling = QTimer(self, interval=SETTLING_MS, singleShot=True)
        self._settling.timeout.connect(self._tell_trouble)
        live.began.connect(self._begin)
        live.staged.connect(self._tell_stage)
        live.changed.connect(self._follow)
        live.finished.connect(self._tell_end)

    def _tell(self, cue: Cue, text: str) -> None:
        self.announced.emit(Announcement(cue, " ".join(text.split())))

    def _begin(self) -> None:
        self._told_trouble, self._advised_ms = "", {}

    def _stage_text(self) -> str:
        return worded(self._live.stage.step.say) if self._live.stage else ""

    def _tell_stage(self) -> None:
        self._tell(Cue.STAGE, self._stage_text())

    def _tell_end(self, finished: Finished) -> None:
        if finished.completed:
            self._tell(Cue.END, self.tr("That is the end of the session. Take your time."))
        elif self._live.status.state is State.FAILED:
            self._tell(Cue.LOST, self.tr("The sensor has lost you, and the session has ended."))

    def _follow(self) -> None:
        live = self._live
        running = live.timer is not None and not live.timer.paused
        if not running or self._trouble() == self._told_trouble:
            self._settling.stop()
        elif not self._settling.isActive():
            self._settling.start()
        earlier, self._instruction = self._instruction, live.instruction
        if running and self._instruction not in ("", earlier, self._stage_text()):
            self._advise(self._instruction)

    def _advise(self, text: str) -> None:
        live = self._live
        if not self._told_trouble and live.now_ms() - self._advised_ms.get(text, -math.inf) >= REPEAT_MS:
            self._advised_ms[text] = live.now_ms()
            self._tell(
                PACE_CUES[live.adherence] if text == adherence_text(live.adherence) else Cue.HINT, text
            )

    def _trouble(self) -> str:
        state = self._live.status.state
        if state in (State.SEARCHING, State.CONNECTING, State.FINISHED):
            return self._told_trouble  # neither lost nor found
        if state is not State.CONNECTED and not self._is_replay:
            return self.tr("The sensor has lost you. Check that it sits well, or just breathe on.")
        return self._live.hindrance

    @property
    def _is_replay(self) -> bool:
        return self._live.source is not None and self._live.source.kind is SourceKind.REPLAY

    def _tell_trouble(self) -> None:
        self._told_trouble = trouble = self._trouble()
        back = quality_text(Quality.GOOD) if self._is_replay else self.tr("The sensor has you again.")
        self._tell(Cue.LOST if trouble else Cue.BACK, trouble or back)
