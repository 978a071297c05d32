"""A whole recording taken through the live scorer, as columns for the measures."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from ..live.beat import Feedback, Gap, Quality, Status
from ..live.central_index import session_index
from ..live.scorer import Scorer
from ..recording import BeatSeries, Floats

Mask = NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class ScoredSeries:
    beats: BeatSeries
    normal: Mask
    """The row has an interval, and the gate passed it."""
    positive: Mask
    negative: Mask
    live_ci: Floats
    gap_before_ms: Floats
    gaps: tuple[Gap, ...]
    artifacts: int
    runs: tuple[int, ...]
    irregular: Mask
    flat: Mask
    """Like `irregular`: the score was withdrawn at this row, for that reason."""
    measured: Mask
    """The row has an interval, normal or not, and was not left out."""

    @property
    def pbfs(self) -> int:
        return int(self.positive.sum())

    @property
    def nbfs(self) -> int:
        return int(self.negative.sum())

    @property
    def central_index(self) -> float | None:
        return session_index(self.pbfs, self.nbfs, int(self.measured.sum()))

    @property
    def normal_ms(self) -> Floats:
        return self.beats.rr_ms[self.normal]

    @property
    def differences_ms(self) -> Floats:
        """Between normal intervals that follow one another directly."""
        adjacent = self.normal[1:] & self.normal[:-1] & (self.gap_before_ms[1:] == 0)
        return np.diff(self.beats.rr_ms)[adjacent]

    def measuring_only(self, rows: Mask) -> "ScoredSeries":
        """With the other rows' intervals and signals left out. Gaps, artifacts and runs stay the whole's."""
        return replace(
            self,
            normal=self.normal & rows,
            positive=self.positive & rows,
            negative=self.negative & rows,
            measured=self.measured & rows,
        )


def score(beats: BeatSeries, raw: bool = False) -> ScoredSeries:
    scorer, gaps, gap_before_ms = Scorer(raw), [], np.zeros(len(beats))
    passed, positive, negative, live_ci, irregular, flat = [], [], [], [], [], []
    for row, scored in enumerate(map(scorer.push, beats)):
        passed.append(scored.status is Status.NORMAL)
        positive.append(scored.feedback is Feedback.POSITIVE)
        negative.append(scored.feedback is Feedback.NEGATIVE)
        live_ci.append(scored.ci)
        irregular.append(scored.quality is Quality.IRREGULAR)
        flat.append(scored.quality is Quality.FLAT)
        if scored.gap:
            gaps.append(scored.gap)
            gap_before_ms[row] = scored.gap.length_ms
    measured = ~np.isnan(beats.rr_ms)
    return ScoredSeries(
        beats,
        np.array(passed, bool) & measured,
        np.array(positive, bool),
        np.array(negative, bool),
        np.array(live_ci, float),
        gap_before_ms,
        tuple(gaps),
        passed.count(False),
        scorer.direction.runs,
        np.array(irregular, bool),
        np.array(flat, bool),
        measured,
    )
