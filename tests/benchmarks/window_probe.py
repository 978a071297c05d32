"""Runs the real window and measures it from inside. `window.py` gives it a display and a virtual strap."""

import re
import sys
import time
from pathlib import Path

import numpy as np
from PySide6.QtCore import QEvent, QTimer

from heartide.app import desktop
from heartide.app.cli import main
from heartide.app.settings import save_settings
from heartide.app.widgets.orb import Orb
from heartide.core import Engine

SETTLING_S, TRAINING_S, RESTING_S = 10, 60, 15
LATE_MS = 25  # a frame and a half
SPEED, HOURS = 600, 8


def memory_mib():
    return int(re.search(r"VmRSS:\s+(\d+)", Path("/proc/self/status").read_text())[1]) / 1024


class Probed(desktop.MainWindow):
    """A frame counts once Qt has painted it and handed it to the X server."""

    def __init__(self, *arguments):
        self.frames_ms, self.latencies_ms, self.orb_painted, self._arrivals_ms, self._due_ms = (
            [],
            [],
            False,
            {},
            [],
        )
        super().__init__(*arguments)
        paint, push = Orb.draw, Engine.push

        def noting_paint(orb, painter):
            self.orb_painted = True
            paint(orb, painter)

        def noting_arrival(engine, beat):
            if beat.arrival_ms is not None:
                self._arrivals_ms[beat.t_ms] = beat.arrival_ms
            return push(engine, beat)

        Orb.draw, Engine.push = noting_paint, noting_arrival
        self.live.snapshot.connect(self._expect)
        self._script = globals()[sys.argv[1]](self)
        QTimer.singleShot(0, self._go_on)

    def event(self, event):
        handled = super().event(event)
        if event.type() is QEvent.Type.UpdateRequest and self.orb_painted and sys.argv[1] == "training":
            self.orb_painted, now_ms = False, self.live.now_ms()
            self.frames_ms.append(now_ms)
            self.latencies_ms += [now_ms - arrival_ms for arrival_ms in self._due_ms]
            self._due_ms = []
        return handled

    def _expect(self, snapshot):
        if (arrival_ms := self._arrivals_ms.pop(snapshot.reading.beat.t_ms, None)) is not None:
            self._due_ms.append(arrival_ms)

    def _go_on(self):
        if (seconds := next(self._script, None)) is None:
            self.close()
        else:
            QTimer.singleShot(round(1000 * seconds), self._go_on)


def cpu_pct(seconds):
    cpu_s, wall_s = time.process_time(), time.perf_counter()
    yield seconds
    return 100 * (time.process_time() - cpu_s) / (time.perf_counter() - wall_s)


def training(window):
    while window.live.hindrance:
        yield 0.2
    window.live.begin()
    yield SETTLING_S
    window.frames_ms, window.latencies_ms = [], []
    cpu = yield from cpu_pct(TRAINING_S)
    steps_ms, latencies_ms = np.diff(window.frames_ms), window.latencies_ms
    print(f"packet to paint: 95th percentile {np.percentile(latencies_ms, 95):.1f} ms")
    print(
        f"pacer: {1000 / steps_ms.mean():.1f} frames a second, {100 * np.mean(steps_ms > LATE_MS):.2f} % late"
    )
    print(f"training: {cpu:.1f} % of a core, {memory_mib():.0f} MiB")
    window.showMinimized()
    yield 1
    print(f"minimised, still recording: {(yield from cpu_pct(RESTING_S)):.2f} % of a core")
    window.showNormal()
    window.live.leave()
    yield 2
    print(f"idle: {(yield from cpu_pct(RESTING_S)):.2f} % of a core")


def hours(window):
    sizes = []
    for hour in range(1, HOURS + 1):
        while window.live.now_ms() < hour * 3_600_000:
            yield 0.1
        sizes.append(f"{memory_mib():.1f}")
    print(f"memory after each sped-up hour: {', '.join(sizes)} MiB")


desktop.MainWindow = Probed
save_settings(minutes=0)
main(["--source", "ble"] if sys.argv[1] == "training" else ["--demo", "--speed", str(SPEED)])
