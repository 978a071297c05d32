"""A whole recording taken through the live scorer, as columns for the measures."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..live.beat import Gap, Status
from ..live.scorer import Scorer
from ..recording import BeatSeries, Floats


@dataclass(frozen=True, eq=False)
class ScoredSeries:
    beats: BeatSeries
    normal: NDArray[np.bool_]
    """The row has an interval, and the gate passed it."""
    gap_before_ms: Floats
    gaps: tuple[Gap, ...]
    artifacts: int
    pbfs: int
    nbfs: int
    runs: tuple[int, ...]

    @property
    def normal_ms(self) -> Floats:
        return self.beats.rr_ms[self.normal]


def score(beats: BeatSeries, raw: bool = False) -> ScoredSeries:
    scorer, gaps = Scorer(raw), []
    passed, gap_before_ms = np.zeros(len(beats), bool), np.zeros(len(beats))
    for row, beat in enumerate(beats):
        scored = scorer.push(beat)
        passed[row] = scored.status is Status.NORMAL
        if scored.gap:
            gaps.append(scored.gap)
            gap_before_ms[row] = scored.gap.length_ms
    return ScoredSeries(
        beats,
        passed & ~np.isnan(beats.rr_ms),
        gap_before_ms,
        tuple(gaps),
        int((~passed).sum()),
        scorer.index.pbfs,
        scorer.index.nbfs,
        scorer.direction.runs,
    )
