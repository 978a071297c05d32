"""Dates and times of day as the language in force writes them. Without one, they are ISO 8601's."""

import re
from datetime import date, datetime, time
from typing import TYPE_CHECKING

from .language import spoken

if TYPE_CHECKING:
    from PySide6.QtCore import QLocale


def date_form() -> str:
    """Return Qt's format of a date in figures, with the whole year."""
    locale = _locale()
    return re.sub("y+", "yyyy", locale.dateFormat(locale.FormatType.ShortFormat)) if locale else "yyyy-MM-dd"


def time_form(seconds: bool = False) -> str:
    """Return Qt's format of a time of day."""
    locale = _locale()
    form = locale.timeFormat(locale.FormatType.ShortFormat) if locale else "HH:mm"
    return re.sub(r"(\W?)mm(\Wss)?", r"\1mm\1ss" if seconds else r"\1mm", form)


def date_text(day: date) -> str:
    """Return a date in figures, such as 24.12.2026."""
    return _written(day, date_form()) if _locale() else date.isoformat(day)


def time_of_day_text(moment: datetime | time, seconds: bool = False, tenths: bool = False) -> str:
    if not (locale := _locale()):
        return f"{moment:%H:%M:%S.%f}"[: 10 if tenths else 8 if seconds else 5]
    from PySide6.QtCore import QTime

    form = time_form(seconds or tenths)
    if tenths:
        form = form.replace("ss", f"ss'{locale.decimalPoint()}{moment.microsecond // 100_000}'")
    return locale.toString(QTime(moment.hour, moment.minute, moment.second), form)


def day_text(day: date, year: bool = True) -> str:
    """Return a date with its month's short name, such as 24. Dez. 2026."""
    locale = _locale()
    form = locale.dateFormat(locale.FormatType.LongFormat) if locale else "d MMM yyyy"
    # Qt has only a long form with names, so its weekday and its words, such as Spanish "de", are taken out.
    form = re.sub(r"dddd|'[^']*'\.?", "", form).replace("MMMM", "MMM")
    form = form if year else re.sub(r"y+[.年년]?", "", form)
    return _written(day, " ".join(form.split()).strip(", "))


def month_text(day: date) -> str:
    return _written(day, "MMM yyyy")


def axis_day_text(day: date, over_years: bool) -> str:
    """Return the shortest label of a day: its day and month, or its month and year."""
    if _locale():
        return month_text(day) if over_years else day_text(day, year=False)
    return f"{day:%Y-%m}" if over_years else f"{day:%m-%d}"


def _locale() -> "QLocale | None":
    language = spoken()
    return language.locale if language and language.locale.name() != "C" else None


def _written(day: date, form: str) -> str:
    from PySide6.QtCore import QDate, QLocale

    return (_locale() or QLocale.c()).toString(QDate(day.year, day.month, day.day), form)
