"""The x axis of a chart: what is in view, how far that may move, and how a value is worded."""

from collections.abc import Mapping
from datetime import date, datetime, time, timedelta

from PySide6.QtCore import SIGNAL, QObject, Signal

from ...painting.axes import TIME_LABEL_ROOM, X_LABEL_ROOM, Range, round_ticks, tick_text, time_ticks_ms
from ...painting.dates import day_text, month_text, time_of_day_text
from ...painting.wording import clock_text, numerals, tr

MS = timedelta(milliseconds=1)
DAY_MS = timedelta(days=1) / MS
EPOCH = datetime(2001, 1, 1)  # a Monday, so that steps of whole weeks fall on Mondays
DAY_STEPS, MONTH_STEPS = (1, 2, 7, 14, 28), (1, 2, 3, 6, 12, 24, 60, 120, 1200, 12_000)


def value_text(value: float, unit: str = "", places: int | None = None) -> str:
    """Return a value with its unit. Without `places` it has three digits, or is whole from 100 up."""
    number = f"{value:z.3g}" if places is None and abs(value) < 100 else f"{value:z.{places or 0}f}"
    return f"{numerals(number).replace('-', '−')} {unit}".strip()


def with_unit(name: str, unit: str) -> str:
    return f"{name} ({unit})" if unit else name


class Axis(QObject):
    """Plain numbers. Charts that are given the same axis move together.

    It zooms and pans only if it has a `narrowest` view.
    """

    changed = Signal()
    """The view or the extent has changed."""
    pointed = Signal()

    def __init__(self, name: str = "", unit: str = "", narrowest: float | None = None) -> None:
        super().__init__()
        self.name, self.unit, self.narrowest = name, unit, narrowest
        self.extent: Range = (0.0, 1.0)
        self.ticks: Mapping[float, str] | None = None
        """Labels to show in place of round values."""
        self.pointer: float | None = None
        self._home = self.extent
        self._chosen: Range | None = None

    @property
    def view(self) -> Range:
        return self._chosen or self._home

    @property
    def is_shared(self) -> bool:
        return self.receivers(SIGNAL("pointed()")) > 1

    @property
    def at_home(self) -> bool:
        return self._chosen is None

    def set_extent(self, first: float, last: float, home: Range | None = None, live: bool = False) -> None:
        """Set the limits, and the view that holds until the user chooses one: by default, the whole.

        A chosen view stays where it is. If `live`, one that touches the end keeps up with it.
        """
        before = self.extent, self.view
        self.extent = (float(first), float(last)) if last > first else (first - 0.5, first + 0.5)
        self._home = home if home and home[1] > home[0] else self.extent
        if chosen := self._chosen:
            shift = self.extent[1] - before[0][1] if live and chosen[1] >= before[0][1] else 0
            self._chosen = self._limited(chosen[0] + shift, chosen[1] + shift)
        if (self.extent, self.view) != before:
            self.changed.emit()

    def look_at(self, span: Range | None) -> None:
        """Show a span, as far as the limits allow. None goes home."""
        before, chosen = self.view, span and self._limited(*span)
        slack = 1e-6 * (self._home[1] - self._home[0])
        near_home = chosen and all(abs(a - b) <= slack for a, b in zip(chosen, self._home, strict=True))
        self._chosen = None if near_home else chosen
        if self.view != before:
            self.changed.emit()

    def zoom(self, factor: float, around: float | None = None) -> None:
        """A factor below 1 zooms in."""
        if self.narrowest:
            start, end = self.view
            around = (start + end) / 2 if around is None else min(end, max(start, around))
            factor = max(factor, min(1, self.narrowest / (end - start)))
            self.look_at((around + factor * (start - around), around + factor * (end - around)))

    def pan(self, widths: float) -> None:
        if self.narrowest:
            start, end = self.view
            self.look_at((start + widths * (end - start), end + widths * (end - start)))

    def reveal(self, x: float) -> None:
        start, end = self.view
        if not start <= x <= end:
            self.pan((x - start) / (end - start) - 0.5)

    def point_at(self, x: float | None) -> None:
        if x != self.pointer:
            self.pointer = x
            self.pointed.emit()

    def labels(self, width_px: float) -> Mapping[float, str]:
        """Return each tick's label by its x. The last one carries the unit."""
        values = round_ticks(*self.view, width_px / X_LABEL_ROOM)
        return {x: f"{tick_text(x)} {self.unit if x == values[-1] else ''}".strip() for x in values}

    def text(self, x: float) -> str:
        """Return an x as the readout words it."""
        return value_text(x, self.unit) if self.unit else f"{self.name} {value_text(x)}".strip()

    def cell(self, x: float) -> float | datetime:
        """Return an x as a spreadsheet's cell holds it."""
        return x

    def _limited(self, start: float, end: float) -> Range:
        first, last = self.extent
        width = min(last - first, max(self.narrowest or 0, end - start)) or last - first
        start = max(first, (start + end - width) / 2)
        return (
            (max(first, last - width), last)
            if start + width >= last - 1e-9 * width
            else (start, start + width)
        )


class TimeAxis(Axis):
    """An axis in ms, labelled like a stopwatch with the time since `origin_ms`."""

    def __init__(self, narrowest_ms: float = 10_000.0) -> None:
        super().__init__(tr("Time"), tr("ms"), narrowest_ms)
        self.origin_ms = 0.0

    def labels(self, width_px: float) -> Mapping[float, str]:
        start_ms, end_ms = (t_ms - self.origin_ms for t_ms in self.view)
        times_ms = time_ticks_ms(start_ms, end_ms, width_px / TIME_LABEL_ROOM)
        return {self.origin_ms + t: "−" * (t < 0) + clock_text(abs(t) / 1000) for t in times_ms}

    def text(self, x: float) -> str:
        seconds, tenths = divmod(int(abs(x - self.origin_ms) // 100), 10)
        return "−" * (x < self.origin_ms) + clock_text(seconds) + numerals(f".{tenths}")

    def cell(self, x: float) -> float:
        return x - self.origin_ms


class DateAxis(Axis):
    """Moments as the local clock showed them, in the ms that `x_of` gives."""

    def __init__(self, narrowest_ms: float = 7 * DAY_MS, time_of_day: bool = True) -> None:
        super().__init__(tr("Date"), "", narrowest_ms)
        self._time_of_day = time_of_day

    @staticmethod
    def x_of(moment: date) -> float:
        exact = moment if isinstance(moment, datetime) else datetime.combine(moment, time())
        return (exact.replace(tzinfo=None) - EPOCH) / MS

    def cell(self, x: float) -> datetime:
        return EPOCH + min(self.x_of(date.max), max(self.x_of(date.min), round(x))) * MS

    def labels(self, width_px: float) -> Mapping[float, str]:
        """Hours, days, weeks, months or years: the finest that have room."""
        (start, end), most = self.view, max(1, width_px / TIME_LABEL_ROOM)
        days = (end - start) / DAY_MS
        if days / most <= 0.5 and self._time_of_day:
            ticks = (x for x in time_ticks_ms(start, end, most) if not x % 60_000)
            return {x: time_of_day_text(self.cell(x)) if x % DAY_MS else self._day(x) for x in ticks}
        if step := next((step for step in DAY_STEPS if days / step <= most and days < 20 * 7), None):
            # None at the very end, where it would be moved in, under the day or week before it.
            # A day's name stands at its noon, so that an evening's mark is not read as the next day's.
            step_ms, noon = step * DAY_MS, DAY_MS // 2 if step < 7 else 0
            counts = range(-int((noon - start) // step_ms), -int((noon - end) // step_ms))
            return {n * step_ms + noon: self._day(n * step_ms) for n in counts}
        first, last = self.cell(start), self.cell(end)
        months = range(12 * first.year + first.month - 1, 12 * last.year + last.month)
        step = next((step for step in MONTH_STEPS if len(months) / step <= most), MONTH_STEPS[-1])
        firsts = (self.x_of(date(month // 12, month % 12 + 1, 1)) for month in months if month % step == 0)
        return {
            x: str(self.cell(x).year) if step >= 12 else month_text(self.cell(x))
            for x in firsts
            if x >= start
        }

    def text(self, x: float) -> str:
        return day_text(self.cell(x)) + (f", {time_of_day_text(self.cell(x))}" if self._time_of_day else "")

    def _day(self, x: float) -> str:
        return day_text(self.cell(x), year=False)
