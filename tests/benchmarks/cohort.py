"""CPU time and peak memory of clustering many made-up shapes. Give a folder of ECGs, and perhaps a count.

The shapes are drawn with the mean and covariance of the logarithms of those in the folder.
"""

import os
import sys

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import json
import resource
import time
from pathlib import Path

import numpy as np

from heartide.app.cohort_files import find_recordings, read_shape
from heartide.core.cardiogram.cohort import Member, cluster_groups
from heartide.core.formats import ReadOptions

folder, count = Path(sys.argv[1]), int(sys.argv[2]) if sys.argv[2:] else 100_000
readings = [read_shape(str(folder / name), ReadOptions()) for name in find_recordings(folder)[0]]
logs = np.log([each.shape for each in readings if each.shape is not None])
mean, spread = logs.mean(axis=0), (logs - logs.mean(axis=0)) / np.sqrt(len(logs) - 1)
random, members = np.random.default_rng(0), []
for number in range(count):
    shape = np.exp(mean + random.normal(size=len(logs)) @ spread)
    details = random.uniform(18, 90), ("female", "male")[number % 2], "abc"[number % 3]
    members.append(Member(f"{number:06}", shape / shape.mean(), *details))

marks = [time.process_time()]
result = cluster_groups(members, progress=lambda share: marks.append(time.process_time()))
total_s, size_mb = time.process_time() - marks[0], len(json.dumps(result)) / 1e6
clusters = result["groups"][0]["clusters"]
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
print(f"{count} shapes: {len(clusters)} clusters, the base of {clusters[0]['size']}")
print(f"everyone {marks[1] - marks[0]:.1f} s; all {len(result['groups'])} groups {total_s:.1f} s of CPU")
print(f"peak {peak / 2**30:.2f} GiB; {size_mb:.0f} MB of JSON")
sys.exit(peak >= 2 * 2**30)
