"""Decides what is heard, from the live session and the settings."""

import logging
from enum import Enum, auto
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from ...core.live.beat import Feedback
from ...core.live.engine import Reading
from ..live import Live
from ..session.events import Finished, Snapshot
from .mix import Cue, Mix
from .trial import Trial

if TYPE_CHECKING:
    from .feeder import Feeder
    from .speakers import Speakers


class Silence(Enum):
    """Why nothing can be heard although sound is on."""

    NO_DEVICE = auto()
    NO_LIBRARY = auto()


class Sound(QObject):
    """Loads nothing and starts no thread until sound is first switched on."""

    changed = Signal()
    """`silence`, `trying` or `in_session` may have changed."""

    def __init__(self, live: Live) -> None:
        super().__init__(live)
        self._live, self._reward = live, 0.0
        self._feeder: Feeder | None = None
        self._speakers: Speakers | None = None
        self._may_load = True
        self._trial = Trial(self)
        self._trial.beat.connect(self._trial_beat)
        self._trial.ended.connect(self._trial_ended)
        live.changed.connect(self._follow)
        live.began.connect(self._began)
        live.staged.connect(self._staged)
        live.reading.connect(self._read)
        live.snapshot.connect(self._score)
        live.finished.connect(self._finished)
        self._follow()

    @property
    def silence(self) -> Silence | None:
        if not self._live.settings.sound:
            return None
        if not self._speakers:
            return Silence.NO_LIBRARY
        return None if self._speakers.default else Silence.NO_DEVICE

    @property
    def in_session(self) -> bool:
        timer = self._live.timer
        return timer is not None and not timer.paused

    @property
    def trying(self) -> bool:
        return self._trial.running

    def try_out(self, trying: bool) -> None:
        """Start or stop a sample of the sounds that are switched on. A session takes precedence."""
        if trying:
            self._trial.start()
        else:
            self._trial.stop()
        self._follow()

    def close(self) -> None:
        """Fall silent for good. It waits for the fade, if anything is sounding."""
        feeder, self._feeder, self._may_load = self._feeder, None, False
        self._trial.stop()
        if feeder:
            feeder.close()

    def _load(self) -> None:
        self._may_load = False
        try:
            from .speakers import Speakers
        except ImportError as error:
            logging.getLogger(__name__).warning("No sound: %s", error)
            return
        from .feeder import Feeder

        self._feeder, self._speakers = Feeder(), Speakers(self)
        self._speakers.changed.connect(self._route)
        self._route()

    def _route(self) -> None:
        if self._feeder and self._speakers:
            self._feeder.set_speaker(self._speakers.default)
        self.changed.emit()

    def _follow(self) -> None:
        on = self._live.settings.sound
        if on and self._may_load:
            self._load()
        if self.in_session or not on:
            self._trial.stop()
        if self._feeder:
            self._feeder.set_mix(self._mix() if on else Mix())
        self.changed.emit()

    def _mix(self) -> Mix:
        live, settings = self._live, self._live.settings
        volume = settings.volume_pct / 100
        if self.trying:
            pacing, bed = self._trial, self._trial.reward
        elif self.in_session:
            pacing, bed = live, (0.0 if live.hindrance else self._reward) if live.feedback else None
        else:
            return Mix(volume)
        return Mix(
            volume, pacing if settings.sound_guide else None, bed if settings.sound_bed else None, True
        )

    def _strike(self, cue: Cue) -> None:
        settings = self._live.settings
        if self._feeder and settings.sound and (settings.sound_beats or cue is not Cue.BEAT):
            self._feeder.strike(cue)

    def _began(self) -> None:
        self._reward = 0.0

    def _staged(self) -> None:
        self._strike(Cue.STAGE)
        self._follow()

    def _read(self, reading: Reading) -> None:
        if self.in_session and self._live.feedback and reading.beat.feedback is Feedback.POSITIVE:
            self._strike(Cue.BEAT)

    def _score(self, snapshot: Snapshot) -> None:
        self._reward = snapshot.reward or 0.0
        self._follow()

    def _finished(self, finished: Finished) -> None:
        if finished.completed:
            self._strike(Cue.END)

    def _trial_beat(self) -> None:
        self._strike(Cue.BEAT)
        self._follow()

    def _trial_ended(self) -> None:
        self._strike(Cue.END)
        self._follow()
