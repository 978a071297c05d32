"""How numbers, dates and the rhythm's quality are put, in the window and on the command line."""

from datetime import datetime

from ..core.live.beat import Quality

NO_VALUE = "–"


def clock_text(seconds: float) -> str:
    minutes, second = divmod(int(seconds), 60)
    hours, minute = divmod(minutes, 60)
    return f"{hours}:{minute:02}:{second:02}" if hours else f"{minute}:{second:02}"


def number_text(value: float | None, places: int = 0) -> str:
    return NO_VALUE if value is None else f"{value:.{places}f}"


def quality_text(quality: Quality) -> str:
    """Calm, and no diagnosis: Heartide cannot tell a loose strap from an uneven heart."""
    return {
        Quality.GOOD: "The beats can be scored again.",
        Quality.IRREGULAR: (
            "The beats are too uneven to score just now. Sit still and check that the sensor is snug; "
            "the score returns by itself."
        ),
        Quality.FLAT: (
            "The beats vary too little to score. Some sensors smooth their readings, and some hearts keep "
            "a set pace; you can still breathe with the guide."
        ),
    }[quality]


def moment_text(moment: datetime) -> str:
    """As the clock showed it where the recording was made."""
    return f"{moment:%Y-%m-%d %H:%M}"
