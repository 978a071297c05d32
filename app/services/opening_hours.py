"""When an exhibit is open, by the clock on the wall."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

DAY_MIN = 24 * 60
DAYS_AHEAD = 370  # so that a museum that shuts for the winter finds its spring

Span = tuple[int, int]
"""Opening and closing, in minutes from the day's midnight. A closing past the next one is above 1440."""

_TIME = r"\s*([0-9]{1,2})[:.]([0-5][0-9])\s*"
_SPAN = re.compile(f"{_TIME}[-–—]{_TIME}")


@dataclass(frozen=True, slots=True)
class OpeningHours:
    """Without arguments, always open. A span belongs to the day on which it begins."""

    week: tuple[tuple[Span, ...], ...] = (((0, DAY_MIN),),) * 7
    """From Monday."""
    closed_dates: frozenset[date] = frozenset()
    closed_yearly: frozenset[tuple[int, int]] = frozenset()
    """Month and day."""

    def is_open(self, moment: datetime) -> bool:
        wall = moment.replace(tzinfo=None)
        return any(opens <= wall < closes for opens, closes in self._spans(wall.date() - timedelta(1), 2))

    def next_opening(self, moment: datetime) -> datetime | None:
        """Return `moment` itself while open, and None if it stays closed for more than a year."""
        if self.is_open(moment):
            return moment
        wall = moment.replace(tzinfo=None)
        coming = (opens for opens, _ in self._spans(wall.date(), DAYS_AHEAD) if opens > wall)
        return next((opens.replace(tzinfo=moment.tzinfo) for opens in coming), None)

    def _spans(self, first: date, days: int) -> Iterator[tuple[datetime, datetime]]:
        for day in (first + timedelta(ahead) for ahead in range(days)):
            if day not in self.closed_dates and (day.month, day.day) not in self.closed_yearly:
                midnight = datetime.combine(day, time())
                for opens, closes in sorted(self.week[day.weekday()]):
                    yield midnight + timedelta(minutes=opens), midnight + timedelta(minutes=closes)


def parse_spans(text: str) -> tuple[Span, ...] | None:
    """Read "10:00-13:00, 20:00-02:00" or "closed". Return None for anything else."""
    if text.strip().lower() == "closed":
        return ()
    spans = []
    for part in text.split(","):
        if not (found := _SPAN.fullmatch(part)):
            return None
        opens, closes = (60 * int(found[group]) + int(found[group + 1]) for group in (1, 3))
        if opens >= DAY_MIN or closes > DAY_MIN or opens == closes:
            return None
        spans.append((opens, closes if closes > opens else closes + DAY_MIN))
    return tuple(spans)
