"""The breathing measures of a recording, a stage or a range, each with its caution or refusal."""

import math
from bisect import bisect_right
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from operator import attrgetter
from statistics import fmean
from typing import Any

import numpy as np

from ..breathing.breath import Breath, BreathOrigin
from ..breathing.phase import FEWEST_BREATHS, breath_phases, heart_phase, may_be_late
from ..cautions import LEAST_COVERED, UNSCORED, Estimate
from ..live.beat import LONG_GAP_MS
from ..live.swing import SwingTracker
from ..messages import joined, message
from ..recording import Floats, Recording
from ..training.adherence import Adherence, BreathRate, compare_rate
from ..training.pacer import Pattern
from .breath_track import LONGEST_MS, RecordedBreaths, main_origin
from .scored import ScoredSeries
from .selection import Span

PatternAt = Callable[[float], Pattern | None]
"""What the guide asked for at a time."""

LEAST_READ = 0.25  # of the time; fewer breaths than this do not stand for the rest
FROM_BREATHS: tuple[str, ...] = "rate_per_min", "in_s", "out_s", "heart_lead_deg", "kept_pct"
NO_GUIDE = message("No breathing guide is on record.")
NEEDS_SENSOR = message("It needs a measured breath.")


class RecordingBreathing:
    """Measures any part of one recording. What the parts share is worked out once, when first needed."""

    def __init__(self, recording: Recording, whole: ScoredSeries, raw: bool = False) -> None:
        self.breaths = RecordedBreaths(recording, whole, raw)
        self._changes, self._whole = recording.pacer_changes, whole

    def added_to(self, measures: Mapping[str, Any], part: ScoredSeries) -> dict[str, Any]:
        """Return the result of `measure` for a part, with its breathing."""
        too_long = part.duration_ms > LONGEST_MS
        breaths = None if too_long else self.breaths.within(_spans_ms(part)).breaths
        swings_bpm = self._swings_bpm[self._whole.beats.t_ms.searchsorted(part.beats.t_ms)]
        return with_breathing(measures, part, breaths, swings_bpm, self._pattern_at, may_be_late(part.beats))

    @cached_property
    def _swings_bpm(self) -> Floats:
        return live_swings_bpm(self._whole)

    def _pattern_at(self, t_ms: float) -> Pattern | None:
        place = bisect_right(self._changes, t_ms, key=attrgetter("t_ms"))
        return self._changes[place - 1].pattern if place else None


def with_breathing(
    measures: Mapping[str, Any],
    part: ScoredSeries,
    breaths: Sequence[Breath] | None,
    swings_bpm: Floats,
    pattern_at: PatternAt,
    late_beats: bool,
) -> dict[str, Any]:
    """Return the result of `measure` with the group `breathing` and its notes.

    `breaths` may reach beyond the part, and are None where it is too long for them to be sought.
    `swings_bpm` has a value for each of the part's rows.
    """
    used = _whole_breaths(breaths or (), _spans_ms(part))
    origin = main_origin(used)
    used = [each for each in used if origin and each.origin.is_measured == origin.is_measured]
    read = sum(map(_length_ms, used)) / part.duration_ms if used else 0.0
    if origin is None or len(used) < FEWEST_BREATHS or read < LEAST_READ:
        refusal = Estimate(None, _why_no_breaths(sought=breaths is not None))
        origin, used, found = None, [], dict.fromkeys(FROM_BREATHS, refusal)
    else:
        caution = _caution(part, origin, read)
        found = {
            "rate_per_min": Estimate(_typical(used, "rate_per_min"), caution),
            "in_s": _half_s(used, "in_ms", caution),
            "out_s": _half_s(used, "out_ms", caution),
            "heart_lead_deg": _lead(part, used, origin, caution, late_beats),
            "kept_pct": _kept(used, pattern_at, caution),
        }
    found["swing_bpm"] = _swing(part, swings_bpm)
    group = {
        "origin": origin and origin.value,
        "measured": origin and origin.is_measured,
        "breaths": len(used),
    }
    notes = {f"breathing.{key}": each.note for key, each in found.items() if each.note}
    if origin is None:
        notes |= dict.fromkeys(("breathing.origin", "breathing.measured"), found["rate_per_min"].note)
    return {
        **measures,
        "breathing": group | {key: each.value for key, each in found.items()},
        "notes": measures["notes"] | notes,
    }


def origin_of(measures: Mapping[str, Any]) -> BreathOrigin | None:
    """Return what the breathing measures in a result were read from."""
    origin = measures["breathing"]["origin"]
    return origin and BreathOrigin(origin)


def live_swings_bpm(series: ScoredSeries) -> Floats:
    """Return the swing per breath that the live engine shows at each normal beat, and NaN elsewhere."""
    waves, swings = SwingTracker(), []
    columns = series.beats.t_ms, series.beats.rr_ms, series.gap_before_ms, series.normal
    for t_ms, rr_ms, gap_ms, normal in zip(*(column.tolist() for column in columns), strict=True):
        if gap_ms > LONG_GAP_MS:
            waves = SwingTracker()
        elif gap_ms:
            waves.interrupt()
        if normal and rr_ms:
            waves.push(t_ms, 60_000 / rr_ms)
        swings.append(waves.swing_bpm if normal and rr_ms else None)
    return np.array(swings, float)


def mean_swing_bpm(swings_bpm: Floats) -> float | None:
    known = swings_bpm[~np.isnan(swings_bpm)]
    return fmean(known.tolist()) if len(known) else None


def _spans_ms(part: ScoredSeries) -> list[Span]:
    """The stretches of time that a part covers. A gap in the beats lies within one: a belt reads on."""
    if not len(t_ms := part.beats.t_ms):
        return []
    starts_ms = t_ms - np.nan_to_num(part.beats.rr_ms)
    gaps = {(gap.start_ms, gap.end_ms) for gap in part.gaps}
    joins = [row for row in np.flatnonzero(part.gap_before_ms) if (t_ms[row - 1], starts_ms[row]) not in gaps]
    firsts = np.array([0, *joins])
    return [*zip(starts_ms[firsts].tolist(), t_ms[np.roll(firsts, -1) - 1].tolist(), strict=True)]


def _length_ms(breath: Breath) -> float:
    return 60_000 / breath.rate_per_min if breath.rate_per_min else math.nan


def _whole_breaths(breaths: Sequence[Breath], spans_ms: Sequence[Span]) -> list[Breath]:
    """The trusted breaths that begin and end within one span."""
    return [
        each
        for each in breaths
        if any(start <= each.t_ms - _length_ms(each) and each.t_ms <= end for start, end in spans_ms)
    ]


def _why_no_breaths(sought: bool) -> str:
    if sought:
        return message("Too few breaths could be read.")
    return message("Choose a stage or range of at most {hours} hours.", hours=LONGEST_MS // 3_600_000)


def _caution(part: ScoredSeries, origin: BreathOrigin, read: float) -> str:
    """Return the caution on breathing measures. An estimate from the heart takes the rhythm's too."""
    said = [] if origin.is_measured else [part.basis.variability_caution]
    if read < LEAST_COVERED:
        said.append(message("Breaths were read in only {percent:.0f} % of the time.", percent=100 * read))
    return joined(said) if any(said) else ""


def _typical(breaths: Sequence[Breath], field: str) -> float:
    """The median over time, in which quick breaths, and the halves of a split one, do not count double."""
    ranked = sorted(breaths, key=attrgetter(field))
    elapsed_ms = np.cumsum([*map(_length_ms, ranked)])
    return getattr(ranked[elapsed_ms.searchsorted(elapsed_ms[-1] / 2)], field)


def _half_s(breaths: Sequence[Breath], field: str, caution: str) -> Estimate:
    """Return the typical in- or out-breath. It needs a sensor: the heart's filter evens the two out."""
    if not breaths[0].origin.is_measured:
        return Estimate(None, NEEDS_SENSOR)
    return Estimate(_typical(breaths, field) / 1000, caution)


def _lead(
    part: ScoredSeries, breaths: Sequence[Breath], origin: BreathOrigin, caution: str, late_beats: bool
) -> Estimate:
    if not origin.is_measured:
        return Estimate(None, NEEDS_SENSOR)
    phase = heart_phase(breath_phases(breaths, part.beats.t_ms[part.normal], part.normal_ms))
    if phase is None:
        return Estimate(None, message("The heart rate kept no steady phase against the breath."))
    late = message("A strap's beats arrive late, which lowers the heart's lead.") if late_beats else ""
    said = [each for each in (caution, part.basis.variability_caution, late) if each]
    return Estimate(phase.lead_deg, joined(said) if said else "")


def _kept(breaths: Sequence[Breath], pattern_at: PatternAt, caution: str) -> Estimate:
    """Return the percentage of guided breaths that kept the pace. One that spans a change may keep either."""
    verdicts = []
    for breath in breaths:
        asked = pattern_at(breath.t_ms - _length_ms(breath)), pattern_at(breath.t_ms)
        if all(asked) and breath.rate_per_min:
            verdicts.append(compare_rate(BreathRate(breath.rate_per_min, breath.origin), asked))
    judged = [each is Adherence.KEPT for each in verdicts if each is not Adherence.UNKNOWN]
    if len(judged) < FEWEST_BREATHS:
        too_few = message("Too few breaths could be set against the guide.")
        return Estimate(None, too_few if verdicts else NO_GUIDE)
    return Estimate(100 * fmean(judged), caution)


def _swing(part: ScoredSeries, swings_bpm: Floats) -> Estimate:
    if (swing_bpm := mean_swing_bpm(swings_bpm)) is None:
        return Estimate(None, message("The heart rate showed too few waves."))
    # Beats too uneven for an index swing widely, and would flatter.
    return Estimate(None, UNSCORED) if part.central_index is None else part.basis.level(swing_bpm)
