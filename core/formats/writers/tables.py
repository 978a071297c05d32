"""A session's beats as lines of text."""

from typing import BinaryIO

from ...live.scorer import Scorer
from ...recording import Recording
from ..beat_table import beat_table_lines, decimal


def write_beat_table(recording: Recording, stream: BinaryIO) -> None:
    stream.writelines(line.encode() for line in beat_table_lines(map(Scorer().push, recording.beats)))


def write_intervals(recording: Recording, stream: BinaryIO) -> None:
    """Artifacts stay in, since the program that reads these has a correction of its own."""
    stream.writelines(f"{decimal(b.rr_ms)}\n".encode() for b in recording.beats if b.rr_ms is not None)


def write_pairs(recording: Recording, stream: BinaryIO) -> None:
    stream.write(b"rr_ms,t_ms\n")
    stream.writelines(f"{decimal(beat.rr_ms)},{decimal(beat.t_ms)}\n".encode() for beat in recording.beats)
