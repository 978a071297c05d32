"""The beat table as CSV."""

from collections.abc import Iterable, Iterator

from ..live.beat import ScoredBeat

COLUMNS = ("t_ms", "rr_ms", "status", "feedback", "ci")


def decimal(value: float | None, places: int = 3) -> str:
    """A number without needless zeros; empty for None."""
    # "#" keeps the point at no places, so that the zeros of 100 are not taken for needless ones.
    return "" if value is None else f"{value:z#.{places}f}".rstrip("0").removesuffix(".")


def beat_table_lines(beats: Iterable[ScoredBeat]) -> Iterator[str]:
    yield ",".join(COLUMNS) + "\n"
    for beat in beats:
        times = f"{decimal(beat.t_ms)},{decimal(beat.rr_ms)}"
        yield f"{times},{beat.status},{beat.feedback or ''},{decimal(beat.ci, 2)}\n"
