"""Switches the monitor off outside opening hours, where it can be switched on again.

That is under X11, with its power management enabled. Letting the desktop idle is no substitute: it may then
lock or suspend, and the kiosk can undo neither.
"""

import logging
import subprocess
from contextlib import suppress

from PySide6.QtGui import QGuiApplication

from ...services.kiosk_files import BackgroundJob

# Time for late visitors to read that it is closed. It repeats, since a touch wakes the monitor.
SLEEP_AFTER_MS = 600_000.0
XSET_TIMEOUT_S = 2.0


class ScreenPower:
    def __init__(self) -> None:
        self._needed_ms = 0.0
        self._off = True  # as a kiosk that crashed in the night may have left it
        self._switch = BackgroundJob()

    def tend(self, now_ms: float, needed: bool) -> None:
        if needed:
            self._needed_ms = now_ms
            self._wake()
        elif now_ms - self._needed_ms >= SLEEP_AFTER_MS:
            self._needed_ms, self._off = now_ms, True
            self._force("off")

    def close(self) -> None:
        self._wake()
        self._switch.close()

    def _wake(self) -> None:
        if self._off:
            self._off = False
            self._force("on")

    def _force(self, level: str) -> None:
        if QGuiApplication.platformName() == "xcb":
            self._switch.run(lambda: _force_dpms(level))


def _force_dpms(level: str) -> None:
    def xset(*words: str) -> bytes:
        return subprocess.run(
            ["xset", *words], capture_output=True, timeout=XSET_TIMEOUT_S, check=True
        ).stdout

    with suppress(OSError, subprocess.SubprocessError):
        if b"DPMS is Enabled" in xset("q"):  # forcing would enable it, and its timeouts with it
            xset("dpms", "force", level)
            if level == "on":
                xset("s", "reset")  # the screen saver blanks along with it
            logging.getLogger(__name__).info("The monitor is switched %s", level)
