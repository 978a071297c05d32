"""The formats that one session can be written in."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import BinaryIO

from ...recording import Recording
from .session import write_session_json
from .tables import write_beat_table, write_intervals, write_pairs

__all__ = ["EXPORTS", "Export"]


@dataclass(frozen=True, slots=True)
class Export:
    description: str
    suffix: str
    """With its dot."""
    binary: bool
    write: Callable[[Recording, BinaryIO], None]
    """It never seeks, so the stream may be a pipe, and leaves the stream open."""


def _write_edf(recording: Recording, stream: BinaryIO) -> None:
    # This table is imported at every start, and edfio is seldom needed.
    from .edf import write_edf

    write_edf(recording, stream)


EXPORTS: dict[str, Export] = {
    "beats": Export("Beat table", ".csv", False, write_beat_table),
    "rr": Export("Plain intervals for Kubios", ".txt", False, write_intervals),
    "pairs": Export("Interval-and-time pairs", ".csv", False, write_pairs),
    "edf": Export("EDF+ with annotations", ".edf", True, _write_edf),
    "json": Export("JSON with everything", ".json", False, write_session_json),
}
