"""What reading a day of ECG costs, and how well a bare waveform is told from intervals."""

import os
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

import numpy as np
from scipy.signal import resample_poly

from heartide.core.formats import read_recording
from heartide.core.formats.lookalikes import is_waveform

sys.path.insert(0, str(Path(__file__).parents[1]))
from rigs import waveform_files as made
from rigs.waveforms import breathing_rr

HOURS = 24
HOUR_MS = 3_600_000
BIDMC_HZ = 125
LENGTHS = (300, 1000, 3000, 10_000)  # values in a stretch
# As shares of the waveform's height: white noise, and mains hum.
TROUBLES = {"clean": (0, 0), "noise": (0.1, 0), "hum": (0.01, 0.5), "both": (0.08, 0.3)}


def write_days(folder):
    hour = made.samples(rr_ms=breathing_rr(4300))[: 3600 * made.RATE_HZ]
    made.wfdb(folder, {"II": np.tile(hour.astype(np.int16), HOURS)}, "day")
    edf = made.edf({"ECG": hour}, annotations=None)
    (folder / "day.edf").write_bytes(edf[:236] + b"%-8d" % (HOURS * 3600) + edf[244:512] + edf[512:] * HOURS)
    (folder / "day_250hz.txt").write_text("ECG\n" + "".join(f"{value}\n" for value in hour) * HOURS)
    with (folder / "day.csv").open("w") as file:
        file.write("time (ms),ecg\n")
        for start_ms in range(0, HOURS * HOUR_MS, HOUR_MS):
            times_ms = range(start_ms, start_ms + HOUR_MS, 1000 // made.RATE_HZ)
            file.write(made.timed(times_ms, hour.tolist(), ""))


def cost():
    # Linux counts what a child took over from its parent in the child's peak, so the parent stays small.
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([sys.executable, __file__, "write", folder], check=True)
        script = "import sys, heartide.core as c; assert len(c.read_recording(sys.argv[1]).beats) > 100_000"
        for name in "day.dat", "day.edf", "day_250hz.txt", "day.csv":
            path = Path(folder, name)
            _, status, usage = os.wait4(subprocess.Popen([sys.executable, "-c", script, path]).pid, 0)
            assert status == 0
            peak_mib = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
            cpu_s, size_mib = usage.ru_utime + usage.ru_stime, path.stat().st_size / 2**20
            print(f"{name} ({size_mib:.0f} MiB): {cpu_s:.1f} s of CPU, {peak_mib:.0f} MiB")


def waveforms(data):
    """Each record as a 10-bit board would print it, with its trouble."""
    import wfdb

    rng = np.random.default_rng(0)
    ecgs = [wfdb.rdrecord(str(path.with_suffix(""))) for path in sorted(data.glob("ecg/mitdb/*.hea"))]
    records = [(ecg.p_signal[:, 0], ecg.fs) for ecg in ecgs]
    records += [(np.loadtxt(path, skiprows=1), BIDMC_HZ) for path in sorted(data.glob("ppg/bidmc/*.csv"))]
    for values, own_hz in records:
        for length in LENGTHS:
            for trouble, (noise, hum) in TROUBLES.items():
                rate_hz = int(rng.choice([125, 250, 500]))
                resampled = resample_poly(values[: 400 * own_hz] - np.median(values), rate_hz, own_hz)
                part = resampled[rng.integers(1000, len(resampled) - length) :][:length]
                part = (part - np.median(part)) / np.ptp(np.quantile(part, [0.002, 0.998]))
                part += rng.normal(0, noise, length)
                part += hum * np.sin(2 * np.pi * 50 * np.arange(length) / rate_hz)
                yield f"{length}, {trouble}", (rng.choice([340, 512, 800]) + 150 * part).round()


def intervals(data):
    """Whole records, and stretches of the same lengths."""
    records = [read_recording(path).beats.rr_ms for path in sorted(data.glob("rr/**/*.txt"))]
    records += [read_recording(path).beats.rr_ms for path in sorted(data.glob("ecg/mitdb/*.atr"))]
    for rr_ms in records:
        yield "whole", rr_ms
        for length in LENGTHS:
            for start in range(0, len(rr_ms) - length, length):
                yield length, rr_ms[start : start + length]


def lookalikes(data):
    for name, series in ("waveforms", waveforms(data)), ("intervals", intervals(data)):
        verdicts = defaultdict(list)
        for kind, values in series:
            verdicts[kind].append(is_waveform(values))
        for kind, taken in verdicts.items():
            print(f"{name}, {kind}: {sum(taken)} of {len(taken)} taken for a waveform")


if __name__ == "__main__":
    job = {"cost": cost, "write": write_days, "lookalikes": lookalikes}[sys.argv[1]]
    job(*map(Path, sys.argv[2:]))
