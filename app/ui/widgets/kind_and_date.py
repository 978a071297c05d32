"""Asks what some sessions were for and when they were recorded, after an import or to correct them."""

from collections import Counter
from collections.abc import Callable, Sequence
from datetime import date, datetime, time, timedelta

from PySide6.QtCore import QDate, QTime
from PySide6.QtWidgets import QAbstractSpinBox, QDateEdit, QListWidget, QTimeEdit, QWidget

from ....core import wall_clock
from ....core.errors import HeartideError
from ....core.overview import Overview
from ....core.recording import Purpose
from ....core.redating import UNKNOWN_TIME, Redating
from ...painting.dates import date_form, time_form
from ...painting.theme import Type
from ...painting.wording import dotted, moment_text, programme_text, purpose_text, worded
from .basics import Button, DropDown, Label, form, row, spin_box
from .dialogs import Dialog

MOST_SHIFT_DAYS = 40_000  # from a clock that was never set
MOST_LISTED, MOST_IN_VIEW = 200, 5
WIDTH = 600


class KindAndDateDialog(Dialog):
    """`amend` is given the kind for all of them, or None, and the new starts by id."""

    def __init__(
        self,
        parent: QWidget,
        sessions: Sequence[Overview],
        amend: Callable[[Purpose | None, dict[str, datetime]], object],
        are_new: bool = False,
    ) -> None:
        super().__init__(parent)
        self.setMinimumWidth(WIDTH)
        self._sessions, self._starts = sessions, dict[str, datetime]()
        self.kind, self.way = DropDown(), DropDown()
        held = Counter(each.purpose for each in sessions)
        kinds = {purpose.value: purpose_text(purpose) for purpose in Purpose}
        if len(held) > 1:
            kinds = {"": self.tr("Each as suggested") if are_new else self.tr("Each as it is")} | kinds
        self.kind.offer(kinds, "" if len(held) > 1 else sessions[0].purpose)
        ways = {
            "keep": self.tr("No change"),
            "day": self.tr("Another day, at the same time"),
            "moment": self.tr("Another day and time"),
            "shift": self.tr("Shift by days and hours"),
        }
        self.way.offer(ways, "keep")
        self._make_date_fields(sessions[0].started)
        self.preview = QListWidget()
        self.preview.setAccessibleName(self.tr("The sessions as they will be"))
        self.preview.ensurePolished()  # or the rows are laid out without the theme's padding
        self.effect, self.problem = Label("", Type.SMALL, "muted", wrap=True), Label(tone="turn", wrap=True)
        self.confirm = Button(self.tr("Save"), self.accept, "primary")
        self.accepted.connect(lambda: amend(self._purpose, self._starts))
        fields = form((self.tr("Kind"), self.kind), (self.tr("Date"), self.way))
        fields.addLayout(row(self.day, self.clock, *self.shift, spacing=8), 2, 1)
        suggested = self.tr("The kind is suggested from the heart's rhythm. Change it if it is wrong.")
        reason = suggested if are_new else self.tr("A change applies to every session listed here.")
        skip = Button(self.tr("Keep as suggested"), self.reject)
        self.confirm.setDefault(True)
        self.fill(
            self.tr("What was recorded, and when?") if are_new else self.tr("Kind and date"),
            Label(reason, tone="muted", wrap=True),
            fields,
            self.preview,
            self.effect,
            self.problem,
            row(None, skip, self.confirm, spacing=12) if are_new else self.answers(self.confirm),
        )
        changes = self.kind.currentIndexChanged, self.way.currentIndexChanged, self.day.dateChanged
        for change in *changes, self.clock.timeChanged, *(box.valueChanged for box in self.shift):
            change.connect(self._show)
        self._show()
        self.preview.setFixedHeight(min(MOST_IN_VIEW, len(sessions)) * self.preview.sizeHintForRow(0) + 14)

    def _make_date_fields(self, started: datetime | None) -> None:
        first = started or datetime.combine(wall_clock.today(), UNKNOWN_TIME)
        self.day = QDateEdit(QDate(first.year, first.month, first.day))
        self.clock = QTimeEdit(QTime(first.hour, first.minute))
        for field, name, layout in (
            (self.day, self.tr("Day"), date_form()),
            (self.clock, self.tr("Time"), time_form()),
        ):
            field.setAccessibleName(name)
            field.setDisplayFormat(layout)
            field.setButtonSymbols(QAbstractSpinBox.ButtonSymbols.NoButtons)
        self.shift = (
            spin_box(-MOST_SHIFT_DAYS, MOST_SHIFT_DAYS, 0, self.tr(" days")),
            spin_box(-23, 23, 0, self.tr(" hours")),
            spin_box(-59, 59, 0, self.tr(" min")),
        )
        names = self.tr("Days later"), self.tr("Hours later"), self.tr("Minutes later")
        for box, name in zip(self.shift, names, strict=True):
            box.setAccessibleName(name)

    @property
    def _purpose(self) -> Purpose | None:
        return Purpose(self.kind.value) if self.kind.value else None

    @property
    def _redating(self) -> Redating:
        if self.way.value == "shift":
            days, hours, minutes = (box.value() for box in self.shift)
            return Redating(timedelta(days=days, hours=hours, minutes=minutes))
        day, clock = self.day.date(), self.clock.time()
        return Redating(
            day=None if self.way.value == "keep" else date(day.year(), day.month(), day.day()),
            time_of_day=time(clock.hour(), clock.minute()) if self.way.value == "moment" else None,
        )

    def _show(self) -> None:
        way = self.way.value
        self.day.setVisible(way in ("day", "moment"))
        self.clock.setVisible(way == "moment")
        for box in self.shift:
            box.setVisible(way == "shift")
        try:
            self._starts, problem = self._redating.starts(self._sessions), ""
        except HeartideError as error:
            self._starts, problem = {}, worded(str(error))
        self.problem.setText(problem)
        self.problem.setVisible(bool(problem))
        self.confirm.setEnabled(not problem)
        self.preview.clear()
        self.preview.addItems([self._line(each) for each in self._sessions[:MOST_LISTED]])
        self.effect.setText(self._effect())
        if self.isVisible():
            self.resize(self.width(), max(self.height(), self.heightForWidth(self.width())))

    def _line(self, session: Overview) -> str:
        started = self._starts.get(session.id, session.started)
        return dotted(
            moment_text(started) if started else self.tr("No date"),
            purpose_text(self._purpose or session.purpose),
            programme_text(session.programme) or session.source_name,
        )

    def _effect(self) -> str:
        said = [
            {
                None: self.tr("Progress compares each session with its own kind."),
                Purpose.REST: self.tr("Rest gives the resting figures, and no minutes of practice."),
                Purpose.MORNING_READING: self.tr("A reading from 4:00 to 12:00 joins the other mornings."),
                Purpose.PRACTICE: self.tr("Practice gives minutes and scores, and is never taken for rest."),
                Purpose.ASSESSMENT: self.tr("An assessment stands in the record, and is no practice."),
                Purpose.OTHER: self.tr("Such a session is kept, and stays out of the trends."),
            }[self._purpose]
        ]
        if any(not self._starts.get(each.id, each.started) for each in self._sessions):
            said.append(self.tr("A session without a date needs a day to count in Progress."))
        if self.way.value == "shift":
            said.append(self.tr("A minus sign shifts to earlier."))
        return " ".join(said)
