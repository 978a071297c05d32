"""How numbers, lengths and dates are written, in the window and on the command line."""

from datetime import datetime

NO_VALUE = "–"


def clock_text(seconds: float) -> str:
    minutes, second = divmod(int(seconds), 60)
    hours, minute = divmod(minutes, 60)
    return f"{hours}:{minute:02}:{second:02}" if hours else f"{minute}:{second:02}"


def number_text(value: float | None, places: int = 0) -> str:
    return NO_VALUE if value is None else f"{value:.{places}f}"


def moment_text(moment: datetime) -> str:
    """As the clock showed it where the recording was made."""
    return f"{moment:%Y-%m-%d %H:%M}"
