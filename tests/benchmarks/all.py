"""Runs every benchmark in turn. Those that need public recordings run only if their folder is given."""

import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).parent
BENCHMARKS = (
    "window",
    "engine",
    "library",
    "journal",
    "channels day",
    "channels snapping {data}",
    "damage",
    "files cost",
    "scene",
    "charts {data}/rr/day.txt",
    "review",
    "sound",
    "small_window",
    "kiosk",
    "breath_sensor",
    "ecg_marks",
    "resonance 1000",
    "analysis cost {data}",
    "analysis day {data}",
    "analysis bridging {data}",
    "analysis peer {data}",
    "analysis kubios {data}",
    "analysis sliding {data}",
    "files lookalikes {data}",
    "gate {data}",
    "edits {data}",
    "healthy {data}",
    "repair {data}/rr",
    "stress {data}",
    "detectors {data}",
    "breathing {data}",
    "adherence {data}",
    "waves {data}",
    "shapes {data}",
    "clusters {data}/ecg/ecgid",
    "cohort {data}/ecg/ludb",
)

failed = []
for benchmark in BENCHMARKS:
    name, *words = benchmark.split()
    print(f"\n== {' '.join([name, *words]).format(data='DATA_FOLDER')}", flush=True)
    if "{data}" in benchmark and not sys.argv[1:]:
        print("Left out: give the folder of public recordings.")
        continue
    arguments = [word.format(data=sys.argv[-1]) for word in words]
    if subprocess.run([sys.executable, HERE / f"{name}.py", *arguments]).returncode:
        failed.append(name)
sys.exit(f"These could not finish: {', '.join(failed)}" if failed else 0)
