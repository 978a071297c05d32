"""A kiosk's daily counts of visits and downtime, which hold nothing about any visitor.

The counts are kept in a JSON file in Heartide's folder. The CSV is written from them, so nothing that a
spreadsheet does to it can lose one.
"""

import itertools
import json
import logging
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import asdict, astuple, dataclass, replace
from datetime import date, datetime
from pathlib import Path

from filelock import FileLock, Timeout

from ...core.errors import HeartideError
from ...core.messages import message
from .kiosk_files import BackgroundJob, publish
from .opening_hours import OpeningHours

HEADING = "date,started,finished,abandoned,downtime_min,sensor_fault_min,not_running_min"
SAVE_S = 60.0  # a power cut is dated to within this
FROZEN_S = 10.0  # ticks come several a second, so a longer pause counts as not running
LONGEST_ABSENCE_S = 31 * 86_400.0  # beyond it the exhibit was in store, or the clock was wrong

_ROW = re.compile(r"(\d{4}-\d\d-\d\d),(\d{1,9}),(\d{1,9}),(\d{1,9}),\d{1,9},(\d{1,9}),(\d{1,9})")

log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class DayCounts:
    started: int = 0
    finished: int = 0
    abandoned: int = 0
    sensor_fault_s: float = 0.0
    not_running_s: float = 0.0

    def __add__(self, other: "DayCounts") -> "DayCounts":
        return DayCounts(*(a + b for a, b in zip(astuple(self), astuple(other), strict=True)))

    @property
    def figures(self) -> dict[str, int]:
        """By the CSV's column names."""
        fault_min, off_min = round(self.sensor_fault_s / 60), round(self.not_running_s / 60)
        values = self.started, self.finished, self.abandoned, fault_min + off_min, fault_min, off_min
        return dict(zip(HEADING.split(",")[1:], values, strict=True))


class DailyCounts:
    """Counts in memory, and saves in the background. Times are seconds since the epoch; days are local."""

    def __init__(self, store: Path, table: Path, hours: OpeningHours, now_s: float) -> None:
        self.table = table
        self._store, self._hours = store, hours
        self._days: dict[date, DayCounts] = {}
        self._began_s, self._visit_day, self._unsaved_s = now_s, _day_of(now_s), 0.0
        self._lock = FileLock(store.with_suffix(".lock"), 0, thread_local=False)
        self._store_file, self._table_file = BackgroundJob(), BackgroundJob()
        self._loaded, self._load_trouble = False, ""
        self._save(now_s)

    @property
    def trouble(self) -> str:
        """Why the counts are not being saved; empty while they are."""
        return self._load_trouble or self._store_file.trouble or self._table_file.trouble

    def today(self, now_s: float) -> DayCounts:
        return self._days.get(_day_of(now_s), DayCounts())

    def start_visit(self, now_s: float) -> None:
        self._visit_day = _day_of(now_s)
        self._add(self._visit_day, DayCounts(started=1))
        self._save(now_s)

    def end_visit(self, now_s: float, finished: bool) -> None:
        """Count the visit as finished or abandoned, on the day on which it started."""
        self._add(self._visit_day, DayCounts(finished=int(finished), abandoned=int(not finished)))
        self._save(now_s)

    def tick(self, now_s: float, elapsed_s: float, sensor_down: bool) -> None:
        """Count any downtime. `elapsed_s` is by a monotonic clock, so setting the time makes none."""
        if elapsed_s > FROZEN_S:
            self._note_absence(now_s - elapsed_s, now_s)
        elif sensor_down and self._hours.is_open(datetime.fromtimestamp(now_s)):
            self._add(_day_of(now_s), DayCounts(sensor_fault_s=elapsed_s))
        self._unsaved_s += elapsed_s
        if self._unsaved_s >= SAVE_S:
            self._save(now_s)

    def close(self, now_s: float, for_good: bool = True) -> None:
        """Save, and wait for that. A kiosk that is about to restart does not close `for_good`."""
        self._save(now_s, ended=for_good)
        self._store_file.close()
        self._table_file.close()
        self._lock.release(force=True)

    def _add(self, day: date, counts: DayCounts) -> None:
        self._days[day] = self._days.get(day, DayCounts()) + counts

    def _note_absence(self, from_s: float, to_s: float) -> None:
        if to_s - from_s <= LONGEST_ABSENCE_S:
            for day, seconds in _open_seconds(self._hours, from_s, to_s).items():
                self._add(day, DayCounts(not_running_s=seconds))

    def _save(self, now_s: float, ended: bool = False) -> None:
        self._unsaved_s = 0.0
        if self._hours.is_open(datetime.fromtimestamp(now_s)):
            self._days.setdefault(_day_of(now_s), DayCounts())
        if self._loaded or self._load():
            days = dict(self._days)
            self._store_file.run(lambda: _write_store(self._store, days, now_s, ended))
            self._table_file.run(lambda: _write_table(self.table, days))

    def _load(self) -> bool:
        """Add the earlier counts to those in memory. Until that succeeds, nothing is written over them."""
        try:
            with suppress(NotImplementedError):  # a disk without locks
                self._lock.acquire()
            days, seen_s, ended = _read_store(self._store) or (self._days_in_table(), None, True)
        except Timeout:
            self._load_trouble = message(
                "Another kiosk is keeping its counts in {folder}; end it, or give each a folder of its own.",
                folder=self._store.parent,
            )
            return False
        except OSError as error:
            self._load_trouble = message(
                "The counts in {path} cannot be opened ({reason}); check the disk and the folder.",
                path=error.filename or self._store,
                reason=error.strerror,
            )
            return False
        for day, counts in days.items():  # a visit that a crash cut short was abandoned
            self._add(day, replace(counts, abandoned=max(0, counts.started - counts.finished)))
        # Without opening hours, an exhibit that was ended in good order is taken to be closed.
        if seen_s is not None and not (ended and self._hours == OpeningHours()):
            self._note_absence(seen_s, self._began_s)
        self._loaded, self._load_trouble = True, ""
        return True

    def _days_in_table(self) -> dict[date, DayCounts]:
        with suppress(OSError):  # which the next write reports; the counting need not wait for it
            return _table_days(self.table) or {}
        return {}


def _day_of(moment_s: float) -> date:
    return datetime.fromtimestamp(moment_s).date()


def _open_seconds(hours: OpeningHours, from_s: float, to_s: float) -> dict[date, float]:
    """Return each day's open seconds in a span. Going by minutes gets changes of summer time right."""
    seconds: dict[date, float] = {}
    while from_s < to_s:
        moment, next_s = datetime.fromtimestamp(from_s), min(to_s, 60 * (from_s // 60 + 1))
        if hours.is_open(moment):
            seconds[moment.date()] = seconds.get(moment.date(), 0.0) + next_s - from_s
        from_s = next_s
    return seconds


def _read_store(path: Path) -> tuple[dict[date, DayCounts], float, bool] | None:
    """Return the days, when the kiosk last ran, and whether it ended in good order. Damage is set aside."""
    try:
        stored = json.loads(path.read_bytes())
        days = {date.fromisoformat(day): DayCounts(**counts) for day, counts in stored["days"].items()}
        if not all(0 <= value < 1e9 for counts in days.values() for value in astuple(counts)):
            raise ValueError("a count is out of range")
        return days, float(stored["seen_s"]), bool(stored["ended"])
    except FileNotFoundError:
        return None
    except (ValueError, KeyError, TypeError, AttributeError):
        _set_aside(path, "damaged")
        return None


def _write_store(path: Path, days: Mapping[date, DayCounts], seen_s: float, ended: bool) -> None:
    listed = {day.isoformat(): asdict(counts) for day, counts in sorted(days.items())}
    publish(path, json.dumps({"seen_s": seen_s, "ended": ended, "days": listed}))


def _table_days(path: Path) -> dict[date, DayCounts] | None:
    """Return the CSV's days if it stands as Heartide writes it, and None if it holds anything else."""
    try:
        lines = path.read_bytes().decode("ascii").splitlines()
    except FileNotFoundError:
        return {}
    except UnicodeDecodeError:
        return None
    rows = [found for line in lines[1:] if (found := _ROW.fullmatch(line))]
    with suppress(ValueError):
        days = {}
        for row in rows:
            started, finished, abandoned, fault_min, off_min = map(int, row.groups()[1:])
            days[date.fromisoformat(row[1])] = DayCounts(
                started, finished, abandoned, 60 * fault_min, 60 * off_min
            )
        if not lines or lines == list(_lines(days)):
            return days
    return None


def _lines(days: Mapping[date, DayCounts]) -> Iterator[str]:
    yield HEADING
    for day, counts in sorted(days.items()):
        yield ",".join(map(str, (day, *counts.figures.values())))


def _write_table(path: Path, days: Mapping[date, DayCounts]) -> None:
    """Replace the CSV. One that holds anything of its own, such as a column of notes, is kept beside it."""
    lines = list(_lines(days))
    text = "".join(f"{line}\r\n" for line in lines)
    try:
        if path.exists() and path.read_bytes() == text.encode():
            return
        found = _table_days(path)
        if found is None or any(
            counts.started > days.get(day, DayCounts()).started for day, counts in found.items()
        ):
            _set_aside(path, "edited")
    except OSError as error:
        raise HeartideError(
            message(
                "{path} cannot be replaced ({reason}); close any program that has it open.",
                path=path,
                reason=error.strerror,
            )
        ) from error
    publish(path, text)


def _set_aside(path: Path, why: str) -> None:
    names = (path.with_stem(f"{path.stem}-{why}-{number}") for number in itertools.count(1))
    kept = path.rename(next(name for name in names if not name.exists()))
    log.warning("%s was %s, and is kept as %s", path, why, kept.name)
