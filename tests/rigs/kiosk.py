"""A kiosk on a driven clock, with hand grips that the test holds and lets go of."""

import threading
import time
from dataclasses import replace
from types import SimpleNamespace

from PySide6.QtCore import QCoreApplication, QEvent, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton

from heartide.app.services.settings import Settings
from heartide.app.ui.kiosk.options import KioskOptions
from heartide.app.ui.kiosk.page import FittedLabel
from heartide.app.ui.kiosk.window import KioskWindow
from heartide.core.errors import HeartideError
from heartide.core.live.beat import Beat
from heartide.core.origin import SourceKind
from heartide.core.training.programme_file import built_in
from heartide.core.training.visit import VisitStep
from heartide.devices.clock import Clock
from heartide.devices.simulator.heart import Heart
from heartide.devices.simulator.profiles import PROFILES
from heartide.devices.source import Source, State
from rigs.series import unbroken

UNPLUGGED = "The grips are unplugged; plug them in."


class Grips(Source):
    kind, name = SourceKind.BOARD, "Grips"

    def __init__(self, plugged):
        self.plugged, self.ended = plugged, threading.Event()

    def run(self, feed):
        self.feed = feed
        if self.plugged:
            feed.on_stop(self.ended.set)
            feed.report(State.NO_CONTACT, "Nobody holds the grips.")
            self.ended.wait()
        if not self.plugged:
            raise HeartideError(UNPLUGGED)


class Museum:
    """Time stands still until the kiosk has taken in all that has happened."""

    def __init__(self, size=(1280, 720), **options):
        self.now_s, self.plugged, self.attempts_s, self._unread = 0.0, True, [], 0
        usual = KioskOptions(built_in("kiosk"), Settings(tide=True, hints=False))
        self.options = replace(usual, **options)
        self.window = KioskWindow(self.options, self._grips, lambda: Clock(1, lambda: self.now_s))
        self.exhibit, self.display, self.live = (
            self.window.exhibit,
            self.window.display,
            self.window.exhibit.live,
        )
        self.live.reading.connect(self._read)
        self.window.resize(*size)
        self.window.show()

    def _grips(self):
        self.attempts_s.append(self.now_s)
        self.grips = Grips(self.plugged)
        return self.grips

    def _read(self):
        self._unread -= 1

    def until(self, condition):
        deadline_s = time.monotonic() + 30
        QCoreApplication.processEvents()
        while not condition():
            assert time.monotonic() < deadline_s, "the kiosk did not get there"
            time.sleep(0.0005)
            QCoreApplication.processEvents()
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def wait(self, seconds, step_s=1):
        for _ in range(seconds // step_s):
            self.now_s += step_s
            self.window.tick()
            self.until(lambda: self.live.status.state is not State.CONNECTING)

    def report(self, state, message=""):
        self.grips.feed.report(state, message)
        self.until(lambda: self.live.status.state is state)

    def unplug(self):
        self.plugged = self.grips.plugged = False
        self.grips.ended.set()
        self.until(lambda: self.live.source is None)

    def arrive(self, profile="trainee", **traits):
        """A visitor takes the grips, and breathes as the kiosk asks."""
        self._heart, self._since_ms = Heart(replace(PROFILES[profile], **traits)), self.live.now_ms()
        self.report(State.CONNECTED)

    def arrive_with(self, rr_ms):
        """A visitor whose heart beats as recorded, whatever the kiosk asks."""
        self.arrive()
        beats = iter(unbroken(rr_ms))
        self._heart = SimpleNamespace(next_beat=lambda _breathing: next(beats))

    def stay(self, seconds=300, until=None, trusted=lambda _t_ms: True):
        """Beats come four at a time, for so long or until that step."""
        end_s = self.now_s + seconds
        while self.now_s < end_s and self.exhibit.step is not until:
            beats = [self._heart.next_beat(self._breathing) for _ in range(4)]
            self.now_s += (self._since_ms + beats[-1].t_ms - self.live.now_ms()) / 1000
            self._unread += len(beats)
            for beat in beats:
                self.grips.feed.put(Beat(self._since_ms + beat.t_ms, beat.rr_ms, contact=trusted(beat.t_ms)))
            self.until(lambda: not self._unread)
            self.window.tick()
        return self.exhibit.step

    def _breathing(self, t_ms):
        return self.live.pacer.asked_level(self._since_ms + t_ms)

    def begin(self, profile="trainee", **traits):
        self.arrive(profile, **traits)
        assert self.stay(30, until=VisitStep.TRAINING) is VisitStep.TRAINING
        self.until(lambda: self.live.stage)
        self.window.tick()

    def seen(self):
        return " ".join(sign.text for sign in self.display.findChildren(FittedLabel) if sign.isVisible())

    def press(self, name):
        buttons = self.display.findChildren(QAbstractButton)
        (button,) = (each for each in buttons if each.isVisible() and each.accessibleName() == name)
        QTest.mouseClick(button, Qt.MouseButton.LeftButton)

    def let_go(self):
        self.report(State.NO_CONTACT, "Nobody holds the grips.")
