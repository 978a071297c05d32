"""Counts and memory over 1,000 kiosk visits on a driven clock. For Linux.

Exits 1 if the CSV of daily counts differs from what the visitors did, or if memory grows by 10 MiB.
"""

import csv
import os
import sys
import tempfile
import threading
import time
from collections import Counter, defaultdict
from datetime import datetime
from pathlib import Path

from PySide6.QtWidgets import QApplication

from heartide.app.services.log import start_logging
from heartide.core.training.visit import VisitStep

sys.path.insert(0, str(Path(__file__).parents[1]))
from rigs.kiosk import Museum

WARM_UP, LIMIT_MIB = 10, 10
FIRST_S = datetime(2027, 1, 4, 23, 30).timestamp()  # so that a short run also passes midnight
UNPLUGGED_S = 120
ANIMATED_EVERY = 11  # painting is most of the time; prime, so that every kind of visit has its turn
VISITS = "started", "finished", "abandoned"


def resident_mib():
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20


def today(museum):
    return datetime.fromtimestamp(museum.window.wall_s()).date().isoformat()


def paint(window):
    """Draw one frame, also of a visit that is not animated."""
    animated = window.updatesEnabled()
    window.setUpdatesEnabled(True)
    window.repaint()
    window.setUpdatesEnabled(animated)


def visit(museum, number, days):
    """Every fifth visitor leaves early, and for every twenty-fifth it is the sensor that goes."""
    museum.window.setUpdatesEnabled(number < WARM_UP or number % ANIMATED_EVERY == 0)
    paint(museum.window)
    museum.arrive(("trainee", "stressed", "ectopic")[number % 3], seed=number)
    assert museum.stay(until=VisitStep.TRAINING) is VisitStep.TRAINING
    days[today(museum)].update(["started", "finished" if number % 5 else "abandoned"])
    museum.stay(40)
    paint(museum.window)
    if number % 5:
        assert museum.stay(until=VisitStep.RESULT) is VisitStep.RESULT
        paint(museum.window)
    if number % 25:
        museum.let_go()
    else:
        museum.unplug()
        museum.wait(UNPLUGGED_S, step_s=5)
        museum.plugged = True
        days[today(museum)]["faults"] += 1
    museum.wait(20, step_s=5)
    assert museum.exhibit.step is VisitStep.INVITING


def counts_agree(table, days):
    """A fault lasts until the next attempt, up to 20 s after the plug is back. Each day is rounded."""
    with table.open(newline="") as file:
        rows = {row.pop("date"): Counter({k: int(v) for k, v in row.items()}) for row in csv.DictReader(file)}
    for day in sorted(rows | days):
        print(day, "CSV:", dict(rows.get(day, {})), "made:", dict(days[day]))
    read, faults = sum(rows.values(), Counter()), sum(day["faults"] for day in days.values())
    least_min, most_min = faults * UNPLUGGED_S / 60, faults * (UNPLUGGED_S + 20) / 60
    return (
        all(rows.get(day, Counter())[key] == days[day][key] for day in rows | days for key in VISITS)
        and least_min - len(rows) / 2 <= read["sensor_fault_min"] <= most_min + len(rows) / 2
        and read["downtime_min"] == read["sensor_fault_min"]
    )


def main(visits):
    museum, days = Museum(), defaultdict(Counter)
    museum.window.wall_s = lambda: FIRST_S + museum.now_s
    museum.wait(1)
    for number in range(WARM_UP):
        visit(museum, number, days)
    first_mib = resident_mib()
    for number in range(1, visits + 1):
        visit(museum, WARM_UP + number, days)
        if number % 100 == 0:
            grown = f"{resident_mib() - first_mib:+.1f} MiB"
            print(f"{number} visits: {grown}, {threading.active_count()} threads", flush=True)
    last_mib = resident_mib()
    museum.window.leave()
    print(f"{first_mib:.1f} to {last_mib:.1f} MiB, in {time.process_time():.0f} s of CPU time")
    right = counts_agree(museum.window.reporting.counts.table, days)
    print("The counts are right." if right else "The counts are WRONG.")
    return int(not right or last_mib - first_mib >= LIMIT_MIB)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ["HEARTIDE_HOME"] = home
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        start_logging()
        application = QApplication([])
        sys.exit(main(int(sys.argv[1]) if sys.argv[1:] else 1000))
