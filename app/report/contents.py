"""Everything that a report shows, worked out before any of it is drawn."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from ...core.analysis.breath_track import LONGEST_MS
from ...core.analysis.breathing import RecordingBreathing
from ...core.analysis.catalogue import BY_KEY
from ...core.analysis.measures import measure
from ...core.analysis.norms import Norms, norms, resting_norms
from ...core.analysis.options import AnalysisOptions
from ...core.analysis.reactivity import TaskResponse, task_responses
from ...core.analysis.scored import ScoredSeries, score
from ...core.analysis.selection import Selection, Span, stage_series
from ...core.analysis.spectrum import Spectrum, spectrum
from ...core.analysis.stress import onsets_ms
from ...core.breathing.breath import Breath
from ...core.cautions import SHORTEST_S, Estimate
from ...core.errors import HeartideError
from ...core.messages import message
from ...core.recording import PACER_SLACK_MS, Marker, PacerChange, Recording, Stage
from ...core.training.resonance.result import Assessment
from ...core.training.resonance.stored import assessment_of
from ..painting.axes import time_ticks_ms
from ..painting.wording import clock_text, filled, tr

SHORTEST_PART_MS = 60_000  # an index of less swings too widely to be compared
MOST_PARTS = 6
MOST_STAGES = 12  # that get a column and charts of their own

Part = tuple[Stage, ScoredSeries]
BreathingRow = tuple[str, dict[str, Any]]
"""A name, and its breathing measures with their notes."""


@dataclass(frozen=True, eq=False)
class ReportContents:
    recording: Recording
    options: AnalysisOptions
    raw: bool
    span_ms: Span
    is_excerpt: bool
    series: ScoredSeries
    measures: dict[str, Any]
    spectrum: Spectrum | None
    onsets_ms: list[float]
    markers: list[Marker]
    parts: list[Part]
    by_stage: bool
    """Otherwise the parts are stretches of time, since there are no stages to compare."""
    rest: str
    """The name of the stage that `norms` is of; empty for the whole."""
    norms: Norms
    breaths: list[Breath]
    """The trusted ones."""
    breathing: list[BreathingRow]
    """Of the whole unless it has stages, each of `parts` if there are several, and each saved sample."""
    assessment: Assessment | None = None
    responses: tuple[TaskResponse, ...] = ()
    """Like `assessment`, only in a report of the whole session."""
    stages: tuple["ReportContents", ...] = ()
    """If there are several: the same for each by itself, with its own series, measures and spectrum."""
    stage: Stage | None = None
    """The one that this is of."""

    @property
    def name(self) -> str:
        return self.stage.name if self.stage else ""

    @property
    def paces(self) -> list[float]:
        """The guide's breaths a minute within the reported time, as they are shown."""
        start_ms, end_ms = self.span_ms
        return [
            round(change.pattern.rate_per_min, 1)
            for change, following in pairwise([*self.recording.pacer_changes, PacerChange(math.inf, None)])
            if change.pattern and min(end_ms, following.t_ms) - max(start_ms, change.t_ms) > PACER_SLACK_MS
        ]

    @property
    def lead(self) -> "ReportContents":
        """What stands for the session: its best trial, longest practice, first stage, or else the whole."""
        if (found := self.assessment) and (trials := [each for each in self.stages if each.paces]):
            return min(trials, key=lambda each: abs(each.paces[0] - found.pace_per_min))
        practice = [each for each in self.stages if each.stage and each.stage.is_practice]
        first = self.stages[0] if self.stages else self
        return max(practice, key=lambda each: each.series.duration_ms, default=first)

    @property
    def has_breathing_page(self) -> bool:
        """An estimated rate alone needs no page: it stands with the other measures."""
        guided = any(change.pattern for change in self.recording.pacer_changes)
        rows = self.measures, *(each for _, each in self.breathing)
        found = [each["breathing"] for each in rows if each["breathing"]["origin"]]
        return any(guided or self.by_stage or self.recording.samples or each["measured"] for each in found)

    def read(self, key: str) -> Estimate:
        return BY_KEY[key].read(self.measures)


def gather(
    recording: Recording,
    options: AnalysisOptions,
    raw: bool,
    span_ms: Span | None,
    age: int | None = None,
    sex: str | None = None,
) -> ReportContents:
    beats = recording.beats
    if not len(beats):
        raise HeartideError(message("That session has no beats to report on; choose another."))
    whole = score(beats, raw)
    low_ms, high_ms = span_ms or (-math.inf, math.inf)
    series = Selection(None, low_ms, high_ms).of(recording, whole)
    shown_ms = max(low_ms, beats.start_ms), min(high_ms, float(beats.t_ms[-1]))
    stages = [part for part in stage_series(recording, series) if _overlap(part[0], shown_ms)]
    markers = (marker for marker in recording.markers if low_ms <= marker.t_ms <= high_ms)
    parts = stages if len(stages) > 1 else _stretches(series, shown_ms)
    breathing = RecordingBreathing(recording, whole, raw)
    measures = breathing.added_to(measure(series, options), series)
    named = [(stage.name, part) for stage, part in parts if len(parts) > 1]
    named += [(each.name, series.between(each.start_ms, each.end_ms)) for each in recording.samples]
    rows = [(name, breathing.added_to({"notes": {}}, part)) for name, part in named if len(part.beats)]
    breaths = breathing.breaths.within([shown_ms]).breaths if series.duration_ms <= LONGEST_MS else ()
    rest, ranges = resting_norms(recording, series, raw, options, age=age, sex=sex)
    if len(stages) > 1 and not rest:  # they would be of several stages together
        rest, ranges = stages[0][0].name, norms(recording, stages[0][1], raw, options, age=age, sex=sex)
    contents = ReportContents(
        recording,
        options,
        raw,
        shown_ms,
        len(series.beats) < len(beats),
        series,
        measures,
        spectrum(series, options),
        [t_ms for t_ms in onsets_ms(whole) if low_ms < t_ms <= high_ms],
        sorted(markers, key=lambda marker: marker.t_ms),
        parts,
        len(stages) > 1,
        rest,
        ranges,
        [each for each in breaths if each.rate_per_min and shown_ms[0] <= each.t_ms <= shown_ms[1]],
        rows if len(stages) > 1 else [(message("Whole"), measures), *rows],
    )
    if not contents.is_excerpt:
        responses = task_responses(recording, whole, options, breathing)[:MOST_STAGES]
        contents = replace(contents, assessment=assessment_of(recording), responses=tuple(responses))
    long_enough = [part for part in stages if part[1].duration_ms >= 1000 * SHORTEST_S] or stages
    own = (_of_stage(contents, *part, breathing) for part in long_enough[:MOST_STAGES])
    return replace(contents, stages=tuple(own)) if contents.by_stage else contents


def _of_stage(
    whole: ReportContents, stage: Stage, series: ScoredSeries, breathing: RecordingBreathing
) -> ReportContents:
    return replace(
        whole,
        stage=stage,
        span_ms=(max(stage.start_ms, whole.span_ms[0]), min(stage.end_ms, whole.span_ms[1])),
        series=series,
        measures=breathing.added_to(measure(series, whole.options), series),
        spectrum=spectrum(series, whole.options),
        onsets_ms=[t_ms for t_ms in whole.onsets_ms if stage.start_ms < t_ms <= stage.end_ms],
    )


def _overlap(stage: Stage, span_ms: Span) -> bool:
    return stage.start_ms < span_ms[1] and span_ms[0] < stage.end_ms


def _stretches(series: ScoredSeries, span_ms: Span) -> list[Part]:
    """Cut at round times. A scrap at either end joins its neighbour."""
    start_ms, end_ms = span_ms
    length_ms = end_ms - start_ms
    most = min(MOST_PARTS, length_ms / SHORTEST_PART_MS)
    ticks_ms = time_ticks_ms(start_ms, end_ms, most) if most > 1 else []
    scrap_ms = max(SHORTEST_PART_MS / 2, length_ms / MOST_PARTS / 2)
    cuts_ms = [t_ms for t_ms in ticks_ms if start_ms + scrap_ms < t_ms < end_ms - scrap_ms]
    parts = []
    for low_ms, high_ms in pairwise([-math.inf, *cuts_ms, end_ms]):
        span = max(low_ms, start_ms), high_ms
        parts.append((Stage(*span, span_text(span)), series.between(low_ms, high_ms)))
    return parts


def length_text(seconds: float) -> str:
    if seconds < 10:
        return filled(tr("{seconds:.1f} s"), seconds=seconds)
    minutes, second = divmod(round(seconds), 60)
    if minutes >= 60:
        return tr("{hours} h {minutes} min").format(hours=minutes // 60, minutes=minutes % 60)
    words = tr("{minutes} min {seconds} s") if minutes else tr("{seconds} s")
    return words.format(minutes=minutes, seconds=second)


def time_text(t_ms: float) -> str:
    return clock_text(max(0.0, t_ms) / 1000)


def span_text(span_ms: Span) -> str:
    return " – ".join(map(time_text, span_ms))
