"""The analysis: its cost, the error of bridging holes, and its agreement with NeuroKit2 and Kubios.

analysis.py cost DATA       the whole command on one day and on ten (not on Windows)
analysis.py day DATA        a day's CPU time beside NeuroKit2's, which must be installed (not on Windows)
analysis.py bridging DATA   band powers with beats cut out of real series, against the whole series
analysis.py peer DATA       differences from NeuroKit2, which must be installed
analysis.py kubios DATA     every measure against a Kubios report, with its settings
analysis.py sliding DATA    the cost of the sliding windows and the hourly table for a day
analysis.py fixture         writes NeuroKit2's values for seeded series, for the tests
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from importlib.util import find_spec
from pathlib import Path

import numpy as np

from heartide.core.analysis.catalogue import BY_KEY, MEASURES
from heartide.core.analysis.measures import measure
from heartide.core.analysis.options import AnalysisOptions
from heartide.core.analysis.over_time import hourly, over_time
from heartide.core.analysis.scored import score
from heartide.core.analysis.spectrum import spectrum
from heartide.core.formats import read_recording
from heartide.core.recording import BeatSeries

FIXTURE = Path(__file__).parents[1] / "core/analysis/fixtures/neurokit2.json"


# Each program times its calls as a script meets them: once, with whatever they import on the way.
TIMED_CALLS = """
import sys, time, numpy as np
{imports}
rr_ms = np.loadtxt(sys.argv[1])
peaks = np.r_[0, rr_ms.cumsum()].round().astype(int)
began = time.process_time()
{calls}
print(time.process_time() - began)
"""
# NeuroKit2's `hrv_nonlinear`, and so its `hrv`, is left out: several of its measures are quadratic.
PROGRAMS = {
    "core.hrv": ("from heartide.core import hrv", "hrv(rr_ms)"),
    "NeuroKit2": ("import neurokit2 as nk", "nk.hrv_time(peaks); nk.hrv_frequency(peaks)"),
    "NeuroKit2 at 4 Hz": (
        "import neurokit2 as nk",
        "nk.hrv_time(peaks); nk.hrv_frequency(peaks, interpolation_rate=4)",
    ),
}
ROUNDS = 3


def run_python(*arguments):
    """Return a new process's CPU time in s, its peak memory in MiB, and its output."""
    with subprocess.Popen([sys.executable, *arguments], stdout=subprocess.PIPE) as process:
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    peak_mib = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return usage.ru_utime + usage.ru_stime, peak_mib, output


def run_analyze(path):
    return run_python("-m", "heartide.app", "analyze", path, "--json")[:2]


def cost(data):
    text = (data / "rr/day.txt").read_text().rstrip() + "\n"
    with tempfile.TemporaryDirectory() as folder:
        for days in 1, 10:
            path = Path(folder, "days.txt")
            path.write_text(text * days)
            cpu_s, peak_mib = run_analyze(path)
            print(f"{days} × day.txt: {cpu_s:.1f} s of CPU, {peak_mib:.0f} MiB")


def day(data):
    """All of Heartide's analysis against NeuroKit2's time and frequency domains, in turn; medians.

    NeuroKit2 runs with its defaults, which resample at 100 Hz, and again at Heartide's 4 Hz.
    """
    if not find_spec("neurokit2"):
        print("NeuroKit2 is not installed, so it is not compared.")
        return
    path, peaks_mib = data / "rr/day.txt", {}
    whole_s, calls_s = defaultdict(list), defaultdict(list)
    for _ in range(ROUNDS):
        cpu_s, peaks_mib["heartide analyze"] = run_analyze(path)
        whole_s["heartide analyze"].append(cpu_s)
        for name, (imports, calls) in PROGRAMS.items():
            program = TIMED_CALLS.format(imports=imports, calls=calls)
            cpu_s, peaks_mib[name], output = run_python("-c", program, path)
            whole_s[name].append(cpu_s)
            calls_s[name].append(float(output))
    for title, times_s in ("Whole processes", whole_s), ("Calls alone", calls_s):
        print(title)
        peers = [name for name in times_s if name.startswith("NeuroKit2")]
        for name, own_s in times_s.items():
            print(f"  {name}: {np.median(own_s):.2f} s of CPU, {peaks_mib[name]:.0f} MiB")
            for peer in () if name in peers else peers:
                low, middle, high = np.percentile(np.divide(times_s[peer], own_s), (0, 50, 100))
                print(f"    {middle:.1f} times as fast as {peer} ({low:.1f} to {high:.1f})")


def meditations(data):
    """The first 400 intervals of each record."""
    return [np.loadtxt(path)[:400] for path in sorted(data.glob("rr/meditation/*"))]


def bridging(data):
    def powers(rr_ms, kept):
        found = spectrum(score(BeatSeries.of(rr_ms[kept], np.cumsum(rr_ms)[kept]), raw=True))
        return [found.power_ms2("lf"), found.power_ms2("hf")] if found else [np.nan, np.nan]

    records = [(rr_ms, powers(rr_ms, slice(None))) for rr_ms in meditations(data)]
    print(f"{len(records)} records; median change in %, and median size of the change")
    for beats, every in (1, 20), (2, 40), (8, 160), (1, 6), (2, 12), (8, 48):
        kept = (np.arange(400) + every // 2) % every >= beats
        change = 100 * np.array([np.divide(powers(rr, kept[: len(rr)]), whole) - 1 for rr, whole in records])
        (lf, hf), (lf_size, hf_size) = np.nanmedian(change, 0), np.nanmedian(np.abs(change), 0)
        print(
            f"{beats} of every {every} beats cut: LF {lf:+.1f} ({lf_size:.1f}), HF {hf:+.1f} ({hf_size:.1f})"
        )


def neurokit_values(rr_ms):
    """Under Heartide's keys, with NeuroKit2 set to the same definitions where it can be."""
    import neurokit2 as nk  # pyright: ignore[reportMissingImports]

    beats = {"RRI": rr_ms, "RRI_Time": np.cumsum(rr_ms) / 1000}
    domain, nonlinear = nk.hrv_time(beats).iloc[0], nk.hrv_nonlinear(beats).iloc[0]
    bands = nk.hrv_frequency(beats, normalize=False, interpolation_rate=4).iloc[0]
    same = {
        "time.mean_rr_ms": domain["HRV_MeanNN"],
        "time.sdnn_ms": domain["HRV_SDNN"],
        "time.rmssd_ms": domain["HRV_RMSSD"],
        "time.cv_pct": 100 * domain["HRV_CVNN"],
        "time.nn50": domain["HRV_pNN50"] * len(rr_ms) / 100,
        "time.triangular_index": domain["HRV_HTI"],
        "baevsky.range_s": (domain["HRV_MaxNN"] - domain["HRV_MinNN"]) / 1000,
        "nonlinear.sd1_ms": nonlinear["HRV_SD1"],
        "nonlinear.sd2_ms": nonlinear["HRV_SD2"],
        "nonlinear.sample_entropy": nonlinear["HRV_SampEn"],
        "nonlinear.dfa_alpha1": nk.fractal_dfa(rr_ms, scale=np.arange(4, 17), overlap=False)[0],
    }
    near = {
        "time.pnn50_pct": domain["HRV_pNN50"],
        "time.sdann_ms": domain["HRV_SDANN5"],
        "time.sdnn_index_ms": domain["HRV_SDNNI5"],
        "frequency.lf_ms2": bands["HRV_LF"],
        "frequency.hf_ms2": bands["HRV_HF"],
    }
    return [{key: float(v) for key, v in found.items() if np.isfinite(v)} for found in (same, near)]


def seeded_series():
    rng = np.random.default_rng(7)

    def made(count, mean_ms, slow_ms, quick_ms, noise_ms, drift_ms):
        t_s = np.arange(count) * mean_ms / 1000
        waves_ms = slow_ms * np.sin(2 * np.pi * 0.1 * t_s) + quick_ms * np.sin(2 * np.pi * 0.25 * t_s)
        wander_ms = np.cumsum(rng.normal(0, drift_ms, count))
        return np.round(mean_ms + waves_ms + wander_ms + rng.normal(0, noise_ms, count))

    return {
        "resting": made(1000, 915, 25, 30, 12, 2),
        "slow breathing": made(330, 950, 110, 10, 8, 1),
        "quick and noisy": made(450, 620, 10, 8, 20, 1),
    }


def fixture():
    import neurokit2 as nk  # pyright: ignore[reportMissingImports]

    lines = []
    for name, rr_ms in seeded_series().items():
        same, near = neurokit_values(rr_ms)
        case = {"name": name, "neurokit2": nk.__version__, "same": same, "near": near}
        lines.append(json.dumps(case | {"rr_ms": rr_ms.astype(int).tolist()}, separators=(",", ":")))
    FIXTURE.parent.mkdir(exist_ok=True)
    FIXTURE.write_text("[\n" + ",\n".join(lines) + "\n]\n")


def peer(data):
    for title, records in ("seeded", [*seeded_series().values()]), ("meditation", meditations(data)):
        differences = {}
        for rr_ms in records:
            ours, (same, near) = measure(score(BeatSeries.of(rr_ms), raw=True)), neurokit_values(rr_ms)
            for each in MEASURES:
                value, theirs = each.read(ours)[0], (same | near).get(each.key)
                if theirs and value is not None:
                    differences.setdefault(each.key, []).append(100 * abs(value / theirs - 1))
        print(f"{title}, {len(records)} series: median and largest difference in %")
        for key, found in differences.items():
            print(f"  {key}: {np.median(found):.2g}, {max(found):.2g}")


KUBIOS_ROWS = {
    "time.mean_rr_ms": "Mean RR (ms)",
    "time.mean_rate_bpm": "Mean HR (beats/min)",
    "time.min_rate_bpm": "Min HR (beats/min)",
    "time.max_rate_bpm": "Max HR (beats/min)",
    "time.sdnn_ms": "STD RR (ms)",
    "time.rmssd_ms": "RMSSD (ms)",
    "time.nn50": "NNxx (beats)",
    "time.pnn50_pct": "pNNxx (%)",
    "time.triangular_index": "RR tri index",
    "time.tinn_ms": "TINN (ms)",
    "frequency.vlf_ms2": "VLF (ms^2)",
    "frequency.lf_ms2": "LF (ms^2)",
    "frequency.hf_ms2": "HF (ms^2)",
    "frequency.total_ms2": "Total power (ms^2)",
    "frequency.lf_hf": "LF/HF ratio",
    "frequency.lf_nu": "LF (n.u.)",
    "frequency.hf_nu": "HF (n.u.)",
    "frequency.peak_hz": "LF (Hz)",
    "nonlinear.sd1_ms": "SD1 (ms)",
    "nonlinear.sd2_ms": "SD2 (ms)",
    "nonlinear.dfa_alpha1": "alpha 1",
    "nonlinear.dfa_alpha2": "alpha 2",
    "nonlinear.sample_entropy": "Sample entropy (SampEn)",
    "baevsky.stress_index": "Stress index",
}


def kubios(data):
    """From the report's intervals alone, and then with the beat times that it lists beside them."""
    report = data / "devices/kubios/report1.txt"
    results = report.read_text().split("RR INTERVAL DATA")[0]
    cells = (line.split(",") for line in results.splitlines())
    theirs = {" ".join(name.split()).removesuffix(":"): values for name, *values in cells}
    beats = read_recording(report).beats
    series = [score(each, raw=True) for each in (BeatSeries.of(beats.rr_ms), beats)]
    for column, method in enumerate(("welch", "ar")):
        options = AnalysisOptions(True, method, 256, 256, 16, (4, 12), vlf_hz=(0, 0.04))
        found = [measure(each, options) for each in series]
        for key, name in KUBIOS_ROWS.items():
            if not column or key.startswith("frequency"):
                value, ours = float(theirs[name][column]), [BY_KEY[key].read(each).value for each in found]
                both = ", with times ".join(
                    f"{each:.4g} ({100 * (each / value - 1):+.1f} %)" for each in ours
                )
                print(f"{method} {key}: Kubios {value:.4g}, Heartide {both}")


def sliding(data):
    series = score(BeatSeries.of(np.loadtxt(data / "rr/day.txt")))
    for name, work in (
        ("windows", lambda: over_time(series).starts_ms),
        ("hours", lambda: hourly(series, None)),
    ):
        began = time.process_time()
        print(f"{len(series.beats)} beats, {len(work())} {name}: {time.process_time() - began:.1f} s of CPU")


if __name__ == "__main__":
    parts = {part.__name__: part for part in (cost, day, bridging, peer, kubios, sliding, fixture)}
    if len(sys.argv) < 2 or sys.argv[1] not in parts:
        sys.exit(__doc__)
    parts[sys.argv[1]](*map(Path, sys.argv[2:]))
