"""The daily reminder: when it falls due, and the dialog that sets it."""

from datetime import datetime, time, timedelta

from PySide6.QtCore import QLocale, QTime
from PySide6.QtWidgets import QAbstractSpinBox, QTimeEdit, QWidget

from ...painting.dates import time_form
from ...painting.theme import Type
from ...services.settings import Settings
from ..models.session import SessionModel
from ..widgets.basics import Button, Label, TickBox, row
from ..widgets.dialogs import Dialog

LATEST = timedelta(hours=2)  # after a computer's sleep; any later, and the moment has gone


def falls_due(settings: Settings, since: datetime, now: datetime) -> bool:
    """Whether the chosen time passed between two looks at the local clock."""
    moment = datetime.combine(now.date(), time(*divmod(settings.reminder_minute, 60)), now.tzinfo)
    chosen = settings.reminder and now.weekday() in settings.reminder_days
    return chosen and since < moment <= now <= moment + LATEST


class ReminderDialog(Dialog):
    """Every change is stored at once."""

    def __init__(self, live: SessionModel, has_tray: bool, parent: QWidget) -> None:
        super().__init__(parent)
        self._live, settings, locale = live, live.settings, QLocale()
        self.remind = TickBox(self.tr("Remind me to take a few breaths"))
        self.remind.setChecked(settings.reminder)
        self.time = QTimeEdit(QTime(*divmod(settings.reminder_minute, 60)))
        self.time.setDisplayFormat(time_form())
        self.time.setButtonSymbols(QAbstractSpinBox.ButtonSymbols.NoButtons)
        self.time.setAccessibleName(self.tr("Time of the reminder"))
        self.days: dict[int, TickBox] = {}
        for place in range(7):
            day = (locale.firstDayOfWeek().value - 1 + place) % 7
            self.days[day] = box = TickBox(locale.dayName(day + 1, QLocale.FormatType.ShortFormat))
            box.setAccessibleName(locale.dayName(day + 1))
            box.setChecked(day in settings.reminder_days)
        self.stay = TickBox(self.tr("Stay in the tray when the window is closed"))
        self.stay.setChecked(settings.stay_in_tray)
        self.note = Label("", Type.SMALL, "muted", wrap=True)
        self._has_tray = has_tray
        done = Button(self.tr("Done"), self.accept, "primary")
        done.setDefault(True)
        self.fill(
            self.tr("Reminder and tray"),
            row(self.remind, None, self.time),
            row(*self.days.values(), None, spacing=12),
            Label(
                self.tr(
                    "Once a day at most, and never during a session or on a day when you have practised."
                ),
                Type.SMALL,
                "muted",
                wrap=True,
            ),
            8,
            self.stay,
            self.note,
            8,
            row(None, done),
        )
        self.stay.setVisible(has_tray)
        self.time.timeChanged.connect(self._store)
        for box in self.remind, self.stay, *self.days.values():
            box.clicked.connect(self._store)
        self._show()

    def _store(self) -> None:
        self._live.adjust(
            reminder=self.remind.isChecked(),
            reminder_minute=60 * self.time.time().hour() + self.time.time().minute(),
            reminder_days=tuple(sorted(day for day, box in self.days.items() if box.isChecked())),
            stay_in_tray=self.stay.isChecked(),
        )
        self._show()

    def _show(self) -> None:
        settings = self._live.settings
        for part in self.time, *self.days.values():
            part.setEnabled(settings.reminder)
        if settings.reminder and not settings.reminder_days:
            self.note.setText(self.tr("No day is ticked, so no reminder will come."))
        elif self._has_tray:
            self.note.setText(self.tr("A reminder comes only while Heartide is open or in the tray."))
        else:
            self.note.setText(
                self.tr(
                    "This desktop has no tray, so the reminder shows in Heartide's window while it is open."
                )
            )
