"""The real window under Xvfb at 1440×900: its start, its frames, its latency, its CPU and its memory.

Name some of `start`, `training`, `monitor`, `breath` and `hours` to run only those. The first three take
seven minutes together. CPU time is also given over that of `bare_loop.py`, which runs at the same time.
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path

import numpy as np

HERE = Path(__file__).parent
sys.path.insert(0, str(HERE.parent))
from rigs.waveforms import MARGIN_MS, render  # noqa: E402

os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed program is compiled once
STARTS = 9
STRAP, BOARD = ([sys.executable, HERE.parent / "rigs" / f"virtual_{name}.py"] for name in ("strap", "board"))
PROBE = [sys.executable, HERE / "window_probe.py"]
# Both programs end as soon as their window has been painted.
UNTIL_PAINTED = """
import os
from PySide6.QtWidgets import QApplication
def until_painted(*_):
    while not any(window.isExposed() for window in QApplication.topLevelWindows()):
        QApplication.processEvents()
    QApplication.processEvents()
    os._exit(0)
QApplication.exec = until_painted
"""
PROGRAMS = {
    "Heartide": "from heartide.app.cli import main; main([])",
    "bare pyqtgraph": "import pyqtgraph as g; a = g.mkQApp(); "
    "w = g.PlotWidget(); w.resize(1440, 900); w.show(); a.exec()",
}


@contextmanager
def running(command, **options):
    with subprocess.Popen(command, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


@contextmanager
def desktop():
    """The environment for a program with a display and an empty library to itself."""
    reading, writing = os.pipe()
    xvfb = ["Xvfb", "-displayfd", str(writing), "-screen", "0", "1440x900x24", "-nolisten", "tcp"]
    with running(xvfb, pass_fds=[writing], stderr=subprocess.DEVNULL), tempfile.TemporaryDirectory() as home:
        number = os.read(reading, 10).decode().strip()
        yield os.environ | {"DISPLAY": f":{number}", "QT_QPA_PLATFORM": "xcb", "HEARTIDE_HOME": home}


def probe(*commands):
    """Run these at the same time as the bare loop, each on a desktop of its own."""
    with ExitStack() as stack:

        def begin(command, **more):
            return stack.enter_context(running(command, env=stack.enter_context(desktop()) | more))

        loop = begin([sys.executable, HERE / "bare_loop.py"])
        windows = [begin(command, BARE_LOOP_PID=str(loop.pid)) for command in commands]
        if any(window.wait() for window in windows):
            sys.exit("A window did not finish.")


def saved(path, values):
    np.savetxt(path, values, "%.2f")
    return path


def intervals_ms():
    simulate = ["stream", "sim", "--speed", "max", "--seconds", "400", "--no-save"]
    lines = subprocess.check_output([sys.executable, "-m", "heartide.app", *simulate]).splitlines()
    return [event["rr_ms"] for event in map(json.loads, lines) if event.get("rr_ms")]


def start(_):
    seconds = {name: [] for name in PROGRAMS}
    with desktop() as environment:
        for _ in range(STARTS + 1):
            for name, program in PROGRAMS.items():
                began = time.perf_counter()
                subprocess.run([sys.executable, "-c", UNTIL_PAINTED + program], env=environment, check=True)
                seconds[name].append(time.perf_counter() - began)
    ours, bare = (statistics.median(times[1:]) for times in seconds.values())
    print(
        f"start to first frame: {ours:.2f} s, {ours / bare:.2f} times a bare pyqtgraph window's {bare:.2f} s",
        flush=True,
    )


def training(folder):
    probe([*STRAP, saved(folder / "rr.txt", intervals_ms()), "--", *PROBE, "training", "--source", "ble"])


def monitor(folder):
    """With a Go Direct belt: a Polar H10, whose ECG comes twice a second, and a board, whose ECG flows."""
    rr_ms = intervals_ms()
    belt = saved(folder / "belt.txt", 12 + 3 * np.sin(2 * np.pi * np.arange(100) / 100))
    strap = [*STRAP, saved(folder / "rr.txt", rr_ms), "--belt", belt]
    polar_uv = render(rr_ms, 130, gain=1000, offset=0)[0][130 * MARGIN_MS // 1000 :]
    polar = [*strap, "--polar-ecg", saved(folder / "polar.txt", polar_uv), "--"]
    counts = saved(folder / "board.txt", render(rr_ms, 250)[0])
    board = [*strap, "--", *BOARD, counts, "--rate", "250", "--protocol", "lines", "--"]
    window = [*PROBE, "monitor", "--signal", "ecg", "--breath", "belt", "--source"]
    probe([*polar, *window, "ble"], [*board, *window, "serial:{port}", "--rate", "250"])


def breath(_):
    probe([*PROBE, "breath", "--demo"])


def hours(_):
    probe([*PROBE, "hours", "--demo", "--speed", "600"])


if __name__ == "__main__":
    for benchmark in start, training, monitor, breath, hours:
        if benchmark.__name__ in (sys.argv[1:] or [benchmark.__name__]):
            with tempfile.TemporaryDirectory() as folder:
                benchmark(Path(folder))
