"""The orb, the tide or the large portrait, whichever is chosen, following the live session."""

import math
import time
from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QStackedLayout, QWidget

from ....core.training.following import BreathFollower
from ...session.events import BreathLevel, Snapshot
from ..models.session import SessionModel
from .large_portrait import LargePortrait
from .orb import Orb

if TYPE_CHECKING:
    from .tide import Tide

FRAME_MS = 16
STRAIGHT_MS = 120  # over which the quickest breath strays from a line by half a percent


class Scene(QWidget):
    def __init__(self, live: SessionModel, radius: int = 0) -> None:
        """`radius` rounds the tide's corners."""
        super().__init__()
        self._live, self._radius = live, radius
        self.wording: Callable[[float, bool], str] = self._usual_words
        """Gives the picture's words, from the time and whether it follows the person's own breath."""
        self.orb = Orb()
        self.tide: Tide | None = None
        """Built only for those who choose it."""
        self.portrait = LargePortrait()
        self._picture: Orb | Tide | LargePortrait = self.orb
        self._follower: BreathFollower | None = None
        """Only while the person's breath is followed, or is being handed back to the guide."""
        self._level, self._per_ms, self._words = 0.0, 0.0, ""
        self._pictures = QStackedLayout(self)
        self._pictures.addWidget(self.orb)
        self._pictures.addWidget(self.portrait)
        self._frame_timer = QTimer(self, interval=FRAME_MS, timerType=Qt.TimerType.PreciseTimer)
        self._frame_timer.timeout.connect(self._frame)
        live.opened.connect(self._clear)
        live.person_switched.connect(self._clear)
        live.began.connect(self._clear)
        live.changed.connect(self._refresh)
        live.snapshot.connect(self._show_snapshot)
        live.breath_level.connect(self._follow)
        self._refresh()

    def forget(self) -> None:
        """Leave nothing of the last person, not even their sky."""
        self._clear()
        if self.tide:
            self.tide.settle()

    def showEvent(self, event: QShowEvent) -> None:
        self._frame()
        self._frame_timer.start()

    def hideEvent(self, event: QHideEvent) -> None:
        """Qt also sends this when the window is minimised."""
        self._frame_timer.stop()

    @property
    def _scoring(self) -> bool:
        live = self._live
        return live.source is not None and live.feedback and not (live.hindrance or live.without_sensor)

    def _build_tide(self) -> "Tide":
        from .tide import Tide

        self.tide = Tide()
        self.tide.radius = self._radius
        self._pictures.addWidget(self.tide)
        return self.tide

    def _clear(self) -> None:
        self.orb.show_signals(
            (), self._live.window if self._live.feedback and not self._live.without_sensor else 0
        )
        self.portrait.show_portraits(None)
        self._reward(None)

    def _reward(self, reward: float | None) -> None:
        self.portrait.show_reward(reward)
        if self.tide:
            self.tide.show_reward(reward)

    def _refresh(self) -> None:
        settings, self._now_ms, self._asked_ms = self._live.settings, self._live.clock.now_ms, math.inf
        if settings.tide:
            self._picture = self.tide or self._build_tide()
        else:
            self._picture = self.portrait if settings.portrait else self.orb
        if self._picture is not self.portrait:
            self.portrait.show_portraits(None)
        self._pictures.setCurrentWidget(self._picture)
        self._picture.set_reduced_motion(settings.reduced_motion)
        if not self._scoring:
            self._clear()

    def _show_snapshot(self, snapshot: Snapshot) -> None:
        if self._scoring:
            fresh = snapshot.reading.beat.feedback is not None
            for picture in filter(None, (self.orb, self.tide, self.portrait)):
                picture.show_signals(snapshot.signals, self._live.window, fresh and picture.isVisible())
            self._reward(snapshot.reward)
            if self._picture is self.portrait:
                self.portrait.show_portraits(snapshot.portraits, self._live.settings.paper_lags)

    def _follow(self, breath: BreathLevel) -> None:
        """An estimate comes too late to follow, and a stage that sets its own pace must be led."""
        live = self._live
        wanted = (
            live.settings.follow_breath
            and live.feedback
            and not (live.timer and live.timer.paused)
            and not (live.stage and live.stage.step.leads)
        )
        if wanted and breath.origin and breath.origin.is_measured:
            self._follower = self._follower or BreathFollower()
            self._follower.hear(_wall_ms(), breath.level)
        elif self._follower:
            self._follower.hear(_wall_ms(), None)
            if not self._follower.share:
                self._follower = None

    def _frame(self) -> None:
        """Asking the pacer is a large part of a frame's cost, so most frames go on in a straight line."""
        since_ms = self._now_ms() - self._asked_ms
        if not 0 <= since_ms < STRAIGHT_MS:
            live, now_ms, since_ms = self._live, self._now_ms(), 0
            self._asked_ms, self._level = now_ms, live.pacer.level(now_ms)
            self._words = self.wording(now_ms, False)
            self._per_ms = (live.pacer.level(now_ms + STRAIGHT_MS) - self._level) / STRAIGHT_MS
        level, words = self._level + self._per_ms * since_ms, self._words
        if follower := self._follower:
            level = follower.level(_wall_ms(), level)
            words = self.wording(self._asked_ms, True) if follower.share > 0.5 else words
        self._picture.show_breath(level, words)

    def _usual_words(self, now_ms: float, following: bool) -> str:
        return self.tr("Your breath") if following else self._live.words(now_ms)


def _wall_ms() -> float:
    """The session's clock can be sped up or held, and a handover must end all the same."""
    return 1000 * time.perf_counter()  # on Windows, `monotonic` moves in steps as long as a frame
