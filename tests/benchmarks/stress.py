"""What the two detectors of stress onsets find and invent. Takes the folder of public recordings."""

import sys
import time
from dataclasses import replace
from pathlib import Path

import numpy as np

from heartide.core.analysis.scored import score
from heartide.core.analysis.stress import onsets_ms, reference_onsets_ms
from heartide.core.recording import BeatSeries
from heartide.core.training.pacer import Pacer, Pattern
from heartide.devices.simulator.heart import Heart
from heartide.devices.simulator.profiles import PROFILES

HOUR_MS = 3_600_000
NEAR_MS = 15_000


def scored(*parts_ms):
    return score(BeatSeries.of(np.concatenate(parts_ms)))


def read(data, pattern):
    return [np.loadtxt(path) for path in sorted((data / "rr").glob(pattern))]


def simulated(profile, rate_per_min):
    """Half an hour, paced in every other three minutes."""
    heart, pacer, beats = Heart(replace(profile, seed=round(10 * (rate_per_min or 1)))), Pacer(), []
    pattern = rate_per_min and Pattern().at_rate(rate_per_min)
    while not beats or beats[-1].t_ms < HOUR_MS / 2:
        now_ms = beats[-1].t_ms if beats else 0
        if len(beats) > 1 and now_ms // 180_000 > beats[-2].t_ms // 180_000:
            pacer = pacer.changed(now_ms, pattern if now_ms // 180_000 % 2 else None)
        beats.append(heart.next_beat(pacer.asked_level))
    return np.array([beat.rr_ms for beat in beats])


def found(detect, pairs):
    return [
        any(abs(t_ms - first.sum()) < NEAR_MS for t_ms in detect(scored(first, second)))
        for first, second in pairs
    ]


def main(data):
    rests, tasks = read(data, "stress/*_sitting.txt"), read(data, "stress/*_maths.txt")
    calm = {
        "meditation": read(data, "meditation/*_med.txt") + read(data, "meditation/M*.txt"),
        "before meditation": read(data, "meditation/*_pre.txt"),
        "paced breathing": read(data, "paced/*.txt"),
        "simulator": [simulated(p, rate) for p in PROFILES.values() for rate in (None, 3.5, 4.5, 5.5, 6.5)],
        "a day": read(data, "day.txt"),
    }
    calm = {name: [scored(rr_ms) for rr_ms in records] for name, records in calm.items()}
    for detect in onsets_ms, reference_onsets_ms:
        print(detect.__name__)
        print(f"  rest then arithmetic: {sum(found(detect, zip(rests, tasks, strict=True)))} of {len(rests)}")
        print(f"  arithmetic then rest: {sum(found(detect, zip(tasks, rests, strict=True)))} of {len(rests)}")
        for name, records in calm.items():
            start = time.process_time()
            count = sum(len(detect(series)) for series in records)
            cpu_s, hours = time.process_time() - start, sum(s.beats.t_ms[-1] for s in records) / HOUR_MS
            print(f"  {name}: {count} in {hours:.1f} h, {count / hours:.1f} an hour, {cpu_s:.2f} s of CPU")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
