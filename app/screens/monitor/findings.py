"""The analysis of a span of live beats. It needs scipy, and is loaded and run off the GUI thread."""

from dataclasses import dataclass, replace
from typing import Any

from ....core.analysis.measures import measure
from ....core.analysis.options import AnalysisOptions
from ....core.analysis.scored import score
from ....core.analysis.spectrum import Spectrum, spectrum
from ....core.analysis.stress import reference_onsets_ms
from ....core.live.beat import ScoredBeat, Status
from ....core.recording import BeatSeries
from .history import Span


@dataclass(frozen=True, eq=False)
class Findings:
    span: Span
    measures: dict[str, Any]
    spectrum: Spectrum | None
    reference_onsets_ms: list[float]


def find(beats: list[ScoredBeat], span: Span, raw: bool) -> Findings:
    """Beats before the span give the reference detector something to compare with."""
    columns = BeatSeries.of([beat.rr_ms or float("nan") for beat in beats], [beat.t_ms for beat in beats])
    # A gate that starts here could judge otherwise than the live one, whose flags are on the screen.
    rulings = {row: beat.status is Status.NORMAL for row, beat in enumerate(beats)}
    series, options = score(replace(columns, rulings=rulings), raw), AnalysisOptions()
    part = series.between(*span)
    return Findings(span, measure(part, options), spectrum(part, options), list(reference_onsets_ms(series)))
