"""How each measure moved during a stress profile's tasks, and how far it came back afterwards."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from ..cautions import NO_VALUE, Estimate, footnote
from ..messages import Numeral, joined, message
from ..recording import Recording, Stage
from ..training.tasks import StressTask
from .breathing import RecordingBreathing
from .catalogue import BREATHING, MEASURES, Measure
from .options import DEFAULT_OPTIONS, AnalysisOptions
from .scored import ScoredSeries, score
from .selection import stage_series

# The measures, each with the share of its baseline below which a change is too small to recover from.
# The shares are round figures for how much each wanders within a rest; docs/programmes.md has the data.
LEAST_CHANGE = {
    "time.mean_rate_bpm": 0.03,
    "time.rmssd_ms": 0.15,
    "time.sdnn_ms": 0.15,
    "frequency.lf_ms2": 0.4,
    "frequency.hf_ms2": 0.4,
    "central_index": 0.1,
    "breathing.rate_per_min": 0.1,
}
PROFILED = tuple(next(each for each in (*MEASURES, *BREATHING) if each.key == key) for key in LEAST_CHANGE)
MOST_UNEQUAL = 1.5  # the ratio of two stages' lengths beyond which their SDNNs are not alike in kind

EXPLANATION = message(
    "Reactivity is the task less the baseline. "
    "Recovery is the share of that change which was gone in the rest after it: 100 % is back at the baseline."
)
LIMITS = message(
    "People differ widely, and no response is right or wrong. Talking, moving and a change of breathing "
    "also move these measures. This describes one session, and is not a diagnosis."
)
NO_BASELINE = message("No rest came before the first task, so there is no baseline.")
NO_RECOVERY = message("No rest followed this task.")
TOO_SMALL = message("The change was too small to speak of recovery.")
UNEQUAL = message("SDNN grows with a stage's length, and these stages differ in length.")


@dataclass(frozen=True, slots=True)
class MeasureResponse:
    """One measure before, during and after one task."""

    measure: Measure
    baseline: Estimate
    during: Estimate
    after: Estimate
    reactivity: Estimate
    """The task less the baseline, in the measure's unit."""
    recovery_pct: Estimate
    """The share of the reactivity that was gone afterwards. It can pass 100, or fall below 0."""

    @property
    def name(self) -> str:
        """The measure's name with its unit."""
        return joined(filter(None, (self.measure.name, self.measure.unit)), ", ")

    @property
    def estimates(self) -> tuple[Estimate, ...]:
        return self.baseline, self.during, self.after, self.reactivity, self.recovery_pct

    @property
    def cells(self) -> tuple[str, ...]:
        """The `estimates` as text, under `HEADINGS`."""
        change, back, number = self.reactivity, self.recovery_pct, self.measure.number
        signed = (
            NO_VALUE
            if change.value is None
            else Numeral(f"{change.value:+z.{self.measure.places}f}{change.mark}")
        )
        share = back.text() + " %" if back.value is not None else NO_VALUE
        if back.note == TOO_SMALL:
            share = message("little change")
        return number(self.baseline), number(self.during), number(self.after), signed, share

    def as_json(self) -> dict[str, Any]:
        named = dict(zip(_KEYS, self.estimates, strict=True))
        notes = {key: each.note for key, each in named.items() if each.note}
        return {**{key: each.value for key, each in named.items()}, "notes": notes}


_KEYS = "baseline", "during", "after", "reactivity", "recovery_pct"
HEADINGS = message("Baseline"), message("Task"), message("After"), message("Reactivity"), message("Recovery")


@dataclass(frozen=True, slots=True)
class TaskResponse:
    name: str
    """The task's stage. The next two name the stages that it is set against, if there are any."""
    baseline_stage: str | None
    recovery_stage: str | None
    task: StressTask
    measures: tuple[MeasureResponse, ...]

    @property
    def small_print(self) -> str:
        """What the marks stand for, and why a value is missing."""
        estimates = [each for line in self.measures for each in line.estimates]
        reasons = dict.fromkeys(
            e.note for e in estimates if e.value is None and e.note not in ("", TOO_SMALL)
        )
        return joined(filter(None, (footnote(estimates), joined((NO_VALUE, *reasons)) if reasons else "")))

    def as_json(self) -> dict[str, Any]:
        return {
            "stage": self.name,
            "task": self.task,
            "baseline_stage": self.baseline_stage,
            "recovery_stage": self.recovery_stage,
            "measures": {line.measure.key: line.as_json() for line in self.measures},
        }

    @classmethod
    def from_json(cls, found: Mapping[str, Any]) -> "TaskResponse":
        lines = (
            MeasureResponse(each, *(Estimate(line[key], line["notes"].get(key, "")) for key in _KEYS))
            for each in PROFILED
            for line in [found["measures"][each.key]]
        )
        stages = found["stage"], found["baseline_stage"], found["recovery_stage"]
        return cls(*stages, StressTask(found["task"]), tuple(lines))


def task_responses(
    recording: Recording,
    series: ScoredSeries | None = None,
    options: AnalysisOptions = DEFAULT_OPTIONS,
    breathing: RecordingBreathing | None = None,
) -> list[TaskResponse]:
    """Return the response to each task stage; none for a recording without tasks.

    Every task is set against the last rest before the first task, and against the rest that directly
    follows it. `series` and `breathing` are the whole recording's, for a caller that has them.
    """
    from .measures import measure  # which puts this result in `analyze`

    if not any(stage.task for stage in recording.stages):
        return []
    series = score(recording.beats) if series is None else series
    breaths, parts = breathing or RecordingBreathing(recording, series), stage_series(recording, series)
    tasks = {place: stage.task for place, (stage, _) in enumerate(parts) if stage.task}
    rests = [place for place, (stage, _) in enumerate(parts) if _is_rest(recording, stage)]
    baseline = max((place for place in rests if place < min(tasks, default=0)), default=None)

    @cache
    def measured(place: int) -> dict[str, Any]:
        return breaths.added_to(measure(parts[place][1], options), parts[place][1])

    found = []
    for place, task in tasks.items():
        after = place + 1 if place + 1 in rests else None
        names = (None if each is None else parts[each][0].name for each in (baseline, after))
        lines = tuple(_response(each, measured, baseline, place, after) for each in PROFILED)
        found.append(TaskResponse(parts[place][0].name, next(names), next(names), task, lines))
    return found


def _is_rest(recording: Recording, stage: Stage) -> bool:
    return not (stage.task or stage.is_practice or recording.is_paced(stage))


def _response(
    each: Measure, measured: Callable[[int], dict[str, Any]], before: int | None, task: int, after: int | None
) -> MeasureResponse:
    def unequal(*places: int | None) -> str:
        lengths_s = [measured(place)["duration_s"] for place in places if place is not None]
        return (
            UNEQUAL if each.key == "time.sdnn_ms" and max(lengths_s) > MOST_UNEQUAL * min(lengths_s) else ""
        )

    baseline = Estimate(None, NO_BASELINE) if before is None else each.read(measured(before))
    during = each.read(measured(task))
    rested = Estimate(None, NO_RECOVERY) if after is None else each.read(measured(after))
    if baseline.value is None or during.value is None:
        missing = baseline if baseline.value is None else during
        return MeasureResponse(each, baseline, during, rested, missing, missing)
    change = during.value - baseline.value
    reactivity = Estimate(change, _cautions(baseline.note, during.note, unequal(before, task)))
    if rested.value is None:
        recovery = rested
    elif abs(change) <= LEAST_CHANGE[each.key] * baseline.value:
        recovery = Estimate(None, TOO_SMALL)
    else:
        caution = _cautions(baseline.note, during.note, rested.note, unequal(before, task, after))
        recovery = Estimate(100 * (during.value - rested.value) / change, caution)
    return MeasureResponse(each, baseline, during, rested, reactivity, recovery)


def _cautions(*notes: str) -> str:
    return joined(dict.fromkeys(filter(None, notes))) if any(notes) else ""
