"""The three scores that a person can train on, each brought to a common scale."""

from collections import deque
from enum import StrEnum

import numpy as np

from ..live.beat import Status
from ..live.engine import Reading
from .coherence import WINDOW_MS, coherence_ratio

# The values that stand halfway up the scale: ordinary results of a few minutes' slow breathing.
MIDDLING_COHERENCE = 4.0
MIDDLING_SWING_BPM = 12.0
MOST_BEATS = 256  # fill the coherence window at any heart rate


class ScoreKind(StrEnum):
    CENTRAL_INDEX = "central_index"
    COHERENCE = "coherence"
    SWING = "swing"

    def level(self, value: float) -> float:
        """From 0 to 1, rising with the value."""
        return value / 100 if self is ScoreKind.CENTRAL_INDEX else value / (value + self._middling)

    def from_level(self, level: float) -> float:
        return 100 * level if self is ScoreKind.CENTRAL_INDEX else self._middling * level / (1 - level)

    @property
    def _middling(self) -> float:
        return MIDDLING_COHERENCE if self is ScoreKind.COHERENCE else MIDDLING_SWING_BPM


class Scores:
    """Whatever withdraws the Central Index withdraws the others, so that none rewards bad data."""

    def __init__(self) -> None:
        self._beats: deque[tuple[float, float]] = deque(maxlen=MOST_BEATS)

    def push(self, reading: Reading, kind: ScoreKind) -> float | None:
        beat = reading.beat
        if beat.status is Status.NORMAL and beat.rr_ms:
            self._beats.append((beat.t_ms, beat.rr_ms))
        if beat.ci is None or kind is ScoreKind.CENTRAL_INDEX:
            return beat.ci
        if kind is ScoreKind.SWING:
            return reading.swing_bpm
        t_ms, rr_ms = np.array(self._beats).T
        recent = t_ms > beat.t_ms - WINDOW_MS
        return coherence_ratio(t_ms[recent], rr_ms[recent])
