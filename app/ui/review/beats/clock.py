"""The time of day in a long recording: the axis that shows it, and the dialog that sets its start."""

from collections.abc import Callable, Mapping
from datetime import datetime, time

from PySide6.QtCore import QDate, QDateTime, Qt, QTime, QTimeZone
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDateTimeEdit, QWidget

from .....core.recording import Recording
from ....painting.axes import TIME_LABEL_ROOM, time_ticks_ms
from ....painting.dates import date_form, time_form, time_of_day_text
from ...plots.axis import DAY_MS, MS, TimeAxis
from ...widgets.basics import Button, Label, form
from ...widgets.dialogs import Dialog

LONG_MS = 3_600_000  # from an hour on, people ask when something happened and not how far in


class ClockAxis(TimeAxis):
    """Shows the time of day for a long recording whose start is known. Its values stay ms from the start."""

    _midnight_ms: float | None = None

    def follow(self, recording: Recording) -> None:
        started, before = recording.started, self._midnight_ms
        self._midnight_ms = None
        if started and recording.beats.duration_ms >= LONG_MS:
            self._midnight_ms = (datetime.combine(started, time(), started.tzinfo) - started) / MS
        if self._midnight_ms != before:
            self.changed.emit()

    def labels(self, width_px: float) -> Mapping[float, str]:
        if (midnight_ms := self._midnight_ms) is None:
            return super().labels(width_px)
        start_ms, end_ms = (t_ms - midnight_ms for t_ms in self.view)
        ticks_ms = time_ticks_ms(start_ms, end_ms, width_px / TIME_LABEL_ROOM)
        seconds = any(t_ms % 60_000 for t_ms in ticks_ms)
        return {midnight_ms + t_ms: time_of_day_text(_time_of_day(t_ms), seconds) for t_ms in ticks_ms}

    def text(self, x: float) -> str:
        if self._midnight_ms is None:
            return super().text(x)
        return time_of_day_text(_time_of_day(x - self._midnight_ms), tenths=True)


class _MomentEdit(QDateTimeEdit):
    def focusNextPrevChild(self, next: bool) -> bool:
        """Tab leaves it, as any other field. The arrows and typing move between its parts."""
        return QWidget.focusNextPrevChild(self, next)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Tab, Qt.Key.Key_Backtab):
            event.ignore()
        else:
            super().keyPressEvent(event)


class StartDialog(Dialog):
    def __init__(self, parent: QWidget, started: datetime, action: Callable[[datetime], object]) -> None:
        """The answer keeps the time zone of `started`, or its lack of one."""
        super().__init__(parent)
        self._zone, self.moment = started.tzinfo, _MomentEdit()
        self.moment.setTimeZone(QTimeZone.utc())  # so that this computer's summer time skips no hour
        self.moment.setDisplayFormat(f"{date_form()} {time_form(seconds=True)}")
        self.moment.setButtonSymbols(QDateTimeEdit.ButtonSymbols.NoButtons)
        day, clock = QDate(*started.timetuple()[:3]), QTime(*started.timetuple()[3:6])
        self.moment.setDateTime(QDateTime(day, clock, QTimeZone.utc()))
        self.accepted.connect(lambda: action(self._answer()))
        reason = self.tr(
            "As the clock showed it there. A recording of an hour or more is drawn by that clock."
        )
        self.fill(
            self.tr("When did the recording start?"),
            Label(reason, tone="muted", wrap=True),
            form((self.tr("Date and time"), self.moment)),
            self.answers(Button(self.tr("Set the start"), self.accept, "primary")),
        )

    def _answer(self) -> datetime:
        day, clock = self.moment.date(), self.moment.time()
        fields = day.year(), day.month(), day.day(), clock.hour(), clock.minute(), clock.second()
        return datetime(*fields, tzinfo=self._zone)


def _time_of_day(since_midnight_ms: float) -> time:
    return (datetime.min + since_midnight_ms % DAY_MS * MS).time()
