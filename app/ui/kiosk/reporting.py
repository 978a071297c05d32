"""What a kiosk reports about itself: the daily counts, and a status file for remote monitoring."""

import json
import math
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime
from functools import cached_property

from ...services.home import home, make_home
from ...services.kiosk_counts import DailyCounts, DayCounts
from ...services.kiosk_files import BackgroundJob, publish
from .exhibit import Exhibit
from .options import KioskOptions

STATUS_S = 30.0  # and at once when the state changes


class Reporting:
    """Follows an exhibit. `wall_s` gives the seconds since the epoch."""

    def __init__(self, exhibit: Exhibit, options: KioskOptions, wall_s: Callable[[], float]) -> None:
        self._exhibit, self._options, self._wall_s = exhibit, options, wall_s
        self._status_file, self._started_s = BackgroundJob(), wall_s()
        self._state, self._unwritten_s = "", math.inf
        self._ticked_s: float | None = None
        exhibit.started.connect(lambda: self.counts.start_visit(wall_s()))
        exhibit.completed.connect(lambda: self.counts.end_visit(wall_s(), finished=True))
        exhibit.abandoned.connect(lambda: self.counts.end_visit(wall_s(), finished=False))

    @cached_property
    def counts(self) -> DailyCounts:
        """Opened once the sensor's kind is known, since simulated visits have files of their own."""
        with suppress(OSError):
            make_home()
        store, table = home() / "kiosk-counts.json", self._options.counts_file or home() / "kiosk-counts.csv"
        if self._exhibit.simulated:
            store, table = (path.with_stem(f"{path.stem}-simulated") for path in (store, table))
        return DailyCounts(store, table, self._options.hours, self._wall_s())

    @property
    def today(self) -> DayCounts:
        return self.counts.today(self._wall_s())

    @property
    def problems(self) -> list[str]:
        """What the staff should put right, apart from the sensor."""
        found = self._options.notice, self.counts.trouble, self._status_file.trouble
        return [problem for problem in found if problem]

    def tick(self, steady_s: float, is_open: bool) -> None:
        """Count any downtime, and write the status when it is due. `steady_s` is by a monotonic clock."""
        elapsed_s = 0.0 if self._ticked_s is None else steady_s - self._ticked_s
        self._ticked_s, down = steady_s, self._exhibit.sensor.down
        self.counts.tick(self._wall_s(), elapsed_s, down)
        state = "closed" if not is_open else "sensor_fault" if down else "ready"
        self._unwritten_s += elapsed_s
        if state != self._state or self._unwritten_s >= STATUS_S:
            self._write_status(state)

    def close(self, restarting: bool) -> None:
        if self._ticked_s is not None:
            self.counts.close(self._wall_s(), for_good=not restarting)
            self._write_status("restarting" if restarting else "stopped")
            self._status_file.close()
        self._ticked_s = None

    def _write_status(self, state: str) -> None:
        self._state, self._unwritten_s = state, 0.0
        sensor, path = self._exhibit.sensor, self._options.status_file or home() / "kiosk-status.json"
        status = {
            "updated": _stamp(self._wall_s()),
            "running_since": _stamp(self._started_s),
            "state": state,
            "simulated": self._exhibit.simulated,
            "sensor_fault": sensor.fault if sensor.down else None,
            "problems": self.problems,
            "today": self.today.figures,
        }
        self._status_file.run(lambda: publish(path, json.dumps(status, indent=2) + "\n"))


def _stamp(moment_s: float) -> str:
    return datetime.fromtimestamp(moment_s).astimezone().isoformat(timespec="seconds")
