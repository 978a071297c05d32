"""What the gate flags and when the score is withdrawn, on the folder of public recordings given."""

import json
import sys
import time
from pathlib import Path

import numpy as np

from heartide.core.analysis.scored import score
from heartide.core.live.scorer import Scorer
from heartide.core.recording import BeatSeries

# MIT-BIH records with fibrillation, flutter or no steady sinus rhythm, against which "early" means nothing.
NO_USUAL_INTERVAL = {"201", "202", "203", "207", "210", "219", "221", "222", "232"}
HEALTHY = ("rr/meditation/*.txt", "rr/paced/*.txt", "rr/stress/*.txt", "rr/day.txt")


def labelled(path):
    """The intervals; which end in an ectopic beat 15 % early or more; which join two normal beats."""
    truth = json.loads(path.read_text())
    rr_ms, labels = np.diff(truth["t_ms"]), np.array(list(truth["label"]))
    sinus = np.isin(labels, list("NLR"))
    normal = sinus[1:] & sinus[:-1]
    normal_ms = rr_ms[normal]
    usual_ms = np.array([np.median(normal_ms[max(0, n - 10) : n + 10]) for n in np.cumsum(normal)])
    return rr_ms, np.isin(labels[1:], list("AaJSV")) & (rr_ms < 0.85 * usual_ms), normal


def withdrawn(records):
    irregular = np.concatenate([series.irregular for series in records]).mean()
    flat = np.concatenate([series.flat for series in records]).mean()
    unscored = sum(series.central_index is None for series in records)
    return f"irregular {irregular:.1%}, flat {flat:.1%}, no index in {unscored} of {len(records)}"


def shares(counts):
    caught, early, alarms, normal = counts.sum(axis=0)
    return 100 * caught / early, 100 * alarms / normal


def report_ectopy(data):
    counts = []
    for path in sorted(data.glob("ecg/mitdb/*.ref.json")):
        name, (rr_ms, early, normal) = path.name.split(".")[0], labelled(path)
        series = score(BeatSeries.of(rr_ms))
        row = (~series.normal[early]).sum(), early.sum(), (~series.normal[normal]).sum(), normal.sum()
        print(name, "early {}/{}, normal {}/{},".format(*row), withdrawn([series]))
        if name not in NO_USUAL_INTERVAL:
            counts.append(row)
    counts, random = np.array(counts), np.random.default_rng(0)
    print("{} records, {} early and {} normal intervals".format(len(counts), *counts.sum(axis=0)[1::2]))
    print("flagged: early {:.1f}%, normal {:.2f}%".format(*shares(counts)))
    halves = [shares(random.permutation(counts)[: len(counts) // 2]) for _ in range(1000)]
    spread = np.percentile(halves, [5, 95], axis=0).T.ravel()
    print(
        "random halves, 5th to 95th percentile: early {:.1f}-{:.1f}%, normal {:.2f}-{:.2f}%".format(*spread)
    )


def report_group(name, intervals):
    records = [score(BeatSeries.of(rr_ms)) for rr_ms in intervals]
    flagged = [~series.normal for series in records]
    worst = max(flags.mean() for flags in flagged)
    print(f"{name}: flagged {np.concatenate(flagged).mean():.2%} (worst {worst:.1%}),", withdrawn(records))


def cost_us(beats, raw):
    push, start = Scorer(raw).push, time.process_time()
    for beat in beats:
        push(beat)
    return 1e6 * (time.process_time() - start) / len(beats)


def main(data):
    report_ectopy(data)
    for pattern in HEALTHY:
        report_group(pattern, map(np.loadtxt, data.glob(pattern)))
    references = (json.loads(path.read_text()) for path in data.glob("ppg/bidmc/*.ref.json"))
    report_group("ppg/bidmc", (np.diff(reference["t_ms"]) for reference in references))
    beats = list(BeatSeries.of(np.loadtxt(data / "rr/day.txt")))
    gated, raw = (min(cost_us(beats, raw) for _ in range(3)) for raw in (False, True))
    print(f"gate and quality: {gated - raw:.1f} µs a beat, of the scorer's {gated:.1f}")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit("Usage: python tests/benchmarks/gate.py DATA_FOLDER")
    main(Path(sys.argv[1]))
