"""The beat table as CSV."""

import math
from collections.abc import Callable, Iterable, Iterator

from ..live.beat import ScoredBeat, Status

COLUMNS = ("t_ms", "rr_ms", "status", "feedback", "ci")
WAVE_COLUMNS = ("qrs_on_ms", "qrs_off_ms", "t_off_ms")


def decimal(value: float | None, places: int = 3) -> str:
    """A number without needless zeros; empty for None."""
    # "#" keeps the point at no places, so that the zeros of 100 are not taken for needless ones.
    return "" if value is None else f"{value:z#.{places}f}".rstrip("0").removesuffix(".")


def beat_table_lines(
    beats: Iterable[ScoredBeat], waves_at: Callable[[float], Iterable[float]] | None = None
) -> Iterator[str]:
    """`waves_at` gives the wave boundaries of the measured beat at a time, with NaN for those it lacks."""
    yield ",".join(COLUMNS + WAVE_COLUMNS if waves_at else COLUMNS) + "\n"
    for beat in beats:
        times = f"{decimal(beat.t_ms)},{decimal(beat.rr_ms)}"
        waves = ""
        if waves_at:
            waves_ms = [math.nan] * len(WAVE_COLUMNS) if beat.status is Status.FILLED else waves_at(beat.t_ms)
            waves = "".join("," if math.isnan(t_ms) else f",{decimal(t_ms)}" for t_ms in waves_ms)
        yield f"{times},{beat.status},{beat.feedback or ''},{decimal(beat.ci, 2)}{waves}\n"
