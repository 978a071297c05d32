"""Runs the real window and measures it from inside. `window.py` gives it a display and virtual sensors.

The first argument names the script to follow, and the rest are Heartide's.
"""

import os
import re
import sys
import time
from pathlib import Path

import numpy as np
from PySide6.QtCore import QEvent, QObject, QTimer

from heartide.app.cli import main
from heartide.app.services.settings import save_settings
from heartide.app.ui.scenes.orb import Orb
from heartide.app.ui.shell import application
from heartide.app.ui.shell.window import Tab
from heartide.core import Engine
from heartide.core.samples import Samples
from heartide.devices.source import Feed

SETTLING_S = 110  # until the trace and the portraits are full
CPU_S, FRAMES_S, RESTING_S, BREATH_S = 50, 70, 10, 30
LATE_MS = 25  # a frame and a half
HOURS = 8


def memory_mib():
    return int(re.search(r"VmRSS:\s+(\d+)", Path("/proc/self/status").read_text())[1]) / 1024


class Stopwatch(QObject):
    """A frame counts once Qt has painted it and handed it to the X server."""

    def __init__(self, window):
        super().__init__(window)
        self.frames_ms, self.latencies_ms = [], []
        self._orb_painted, self._arrivals_ms, self._due_ms = False, {}, []
        paint, push = Orb.draw, Engine.push

        def noting_paint(orb, painter):
            self._orb_painted = True
            paint(orb, painter)

        def noting_arrival(engine, beat):
            self._arrivals_ms[beat.t_ms] = beat.arrival_ms
            return push(engine, beat)

        Orb.draw, Engine.push = noting_paint, noting_arrival
        window.live.snapshot.connect(self._expect)
        window.installEventFilter(self)

    def eventFilter(self, window, event):
        if event.type() is not QEvent.Type.UpdateRequest:
            return False
        window.event(event)
        if self._orb_painted:
            self._orb_painted, now_ms = False, window.live.now_ms()
            self.frames_ms.append(now_ms)
            self.latencies_ms += [now_ms - arrival_ms for arrival_ms in self._due_ms]
            self._due_ms = []
        return True

    def _expect(self, snapshot):
        if (arrival_ms := self._arrivals_ms.pop(snapshot.reading.beat.t_ms, None)) is not None:
            self._due_ms.append(arrival_ms)


class Probed(application.MainWindow):
    """Runs a script, which yields the seconds to wait."""

    def __init__(self, *arguments):
        super().__init__(*arguments)
        self._script = globals()[sys.argv[1]](self)
        QTimer.singleShot(0, self._go_on)

    def _go_on(self):
        if (seconds := next(self._script, None)) is None:
            self.close()
        else:
            QTimer.singleShot(round(1000 * seconds), self._go_on)


def cpu_pct(seconds):
    cpu_s, wall_s = time.process_time(), time.perf_counter()
    yield seconds
    return 100 * (time.process_time() - cpu_s) / (time.perf_counter() - wall_s)


def bare_loop_cpu_s():
    fields = Path(f"/proc/{os.environ['BARE_LOOP_PID']}/stat").read_text().split()
    return (int(fields[13]) + int(fields[14])) / os.sysconf("SC_CLK_TCK")


def cost_of_a_session(window):
    """Begin one, and once it has settled, put its CPU time and memory into words."""
    while window.live.hindrance:
        yield 0.2
    window.live.begin()
    yield SETTLING_S
    before_s, began_s = bare_loop_cpu_s(), time.perf_counter()
    ours = yield from cpu_pct(CPU_S)
    bare = 100 * (bare_loop_cpu_s() - before_s) / (time.perf_counter() - began_s)
    beside = f"{ours / bare:.2f} times the bare loop's {bare:.1f} %"
    return f"{ours:.1f} % of a core, {beside}; {memory_mib():.0f} MiB"


def training(window):
    print(f"training: {(yield from cost_of_a_session(window))}")
    watch = Stopwatch(window)  # only now, since timing every frame takes CPU time itself
    yield FRAMES_S
    window.removeEventFilter(watch)
    if not window.live.timer or window.live.hindrance:
        sys.exit("The session broke off, so its figures mean nothing.")
    steps_ms, (median_ms, late_ms) = np.diff(watch.frames_ms), np.percentile(watch.latencies_ms, [50, 95])
    print(f"packet to paint: median {median_ms:.1f} ms, 95th percentile {late_ms:.1f} ms")
    print(
        f"pacer: {1000 / steps_ms.mean():.1f} frames a second, {100 * np.mean(steps_ms > LATE_MS):.2f} % late"
    )
    window.showMinimized()
    yield 1
    print(f"minimised, still recording: {(yield from cpu_pct(RESTING_S)):.2f} % of a core")
    window.showNormal()
    window.reconnection.stop()
    window.live.leave()
    yield 2
    print(f"idle: {(yield from cpu_pct(RESTING_S)):.2f} % of a core")


def monitor(window):
    live = window.live
    window.show_screen(Tab.MONITOR)
    cost = yield from cost_of_a_session(window)
    page, has_belt = window.monitor.page, live.breath_origin and live.breath_origin.is_measured
    if live.hindrance or not (has_belt and page.waveform.isVisible() and page.coupling.chart.lanes):
        sys.exit("Monitor did not show an ECG and a belt, so its figures mean nothing.")
    moves = []  # a busy machine drops frames, which would flatter the figure
    page.close_up.changed.connect(lambda: moves.append(None))
    yield RESTING_S
    frames = f"{len(moves) / RESTING_S:.1f} frames a second"
    print(f"Monitor, with a {live.source.kind.value}'s ECG at {frames} and a belt: {cost}")


def breath(window):
    """From the moment that a piece of the simulated belt is handed over, until Train has painted it."""
    live, trace = window.live, window.train.practice.trace
    pieces, due_s, latencies_ms = [], [], []
    put, paint = Feed.put, trace.paintEvent

    def noting_arrival(feed, event):
        if isinstance(event, Samples):
            pieces.append((event.end_ms, time.perf_counter()))
        put(feed, event)

    def expect(level):
        if level.origin and level.origin.is_measured:
            due_s.extend([arrival_s for end_ms, arrival_s in pieces if end_ms >= level.t_ms][:1])

    def noting_paint(event):
        paint(event)
        latencies_ms.extend(1000 * (time.perf_counter() - arrival_s) for arrival_s in due_s)
        due_s.clear()

    while not (live.breath_origin and live.breath_origin.is_measured):
        yield 0.2
    Feed.put, trace.paintEvent = noting_arrival, noting_paint
    yield 1
    live.breath_level.connect(expect)
    yield BREATH_S
    median_ms, late_ms, worst_ms = np.percentile(latencies_ms, [50, 95, 100])
    print(f"breath to paint: median {median_ms:.0f} ms, 95th percentile {late_ms:.0f}, worst {worst_ms:.0f}")


def hours(window):
    sizes = []
    for hour in range(1, HOURS + 1):
        while window.live.now_ms() < hour * 3_600_000:
            yield 0.1
        sizes.append(f"{memory_mib():.1f}")
    print(f"memory after each sped-up hour: {', '.join(sizes)} MiB")


application.MainWindow = Probed
save_settings(minutes=0)
main(sys.argv[2:])
