"""A person's first session against their latest, like with like, judged by their own day-to-day spread."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from enum import Enum, auto
from itertools import pairwise
from statistics import fmean

from scipy.special import stdtrit

from ..cautions import Estimate
from ..overview import Overview
from ..recording import Purpose
from .mornings import is_morning
from .progress import EARLIEST

FEWEST_DAYS = 5  # with fewer, the spread has under three degrees of freedom
CONFIDENCE = 0.95
AT_REST = "resting_rate_bpm", "resting_rmssd_ms", "resting_sdnn_ms"
IN_PRACTICE = "practice_index", "practice_swing_bpm", "practice_lf_ms2"
BY_RATIO = "resting_rmssd_ms", "resting_sdnn_ms", "practice_lf_ms2"  # they scatter in proportion to size
MEASURES_OF = {
    Purpose.PRACTICE: AT_REST + IN_PRACTICE,
    Purpose.REST: AT_REST,
    Purpose.MORNING_READING: AT_REST,
    Purpose.ASSESSMENT: AT_REST,
}


class ChangeVerdict(Enum):
    HIGHER = auto()
    LOWER = auto()
    WITHIN_SPREAD = auto()
    TOO_FEW = auto()
    CAUTIONED = auto()
    UNLIKE = auto()
    """The two sessions differ in kind or in place."""


@dataclass(frozen=True, slots=True)
class DatedValue:
    day: date
    estimate: Estimate


@dataclass(frozen=True, slots=True)
class MeasureChange:
    measure: str
    """A key of `Overview.estimates`."""
    purpose: Purpose | None
    """None for two unlike sessions."""
    at_home: bool
    values: tuple[DatedValue, ...]
    """Oldest first, with those that have a caution."""
    first: DatedValue
    latest: DatedValue | None
    """None if there is only one value."""
    verdict: ChangeVerdict
    days: int = 0
    """How many days the spread rests on."""
    spread: tuple[float, float] | None = None
    """The range in which a second value would lie if nothing had changed since the first."""


def day_of(session: Overview) -> date | None:
    """Return the day on which it was recorded; None without one, or with one that cannot be right."""
    return session.started.date() if session.started and session.started.date() >= EARLIEST else None


def largest_chance_change(daily: Sequence[float]) -> float:
    """Return the difference that two of these days exceed by chance one time in twenty.

    It rests on the steps between successive days (von Neumann's estimate), which a slow trend hardly widens.
    Neighbouring steps share a day, so they have about two thirds of a degree of freedom each.
    """
    count = len(daily)
    typical_step = math.sqrt(fmean((after - before) ** 2 for before, after in pairwise(daily)))
    freedom = 2 * (count - 1) ** 2 / (3 * count - 4)
    return float(stdtrit(freedom, (1 + CONFIDENCE) / 2)) * typical_step


def changes_over(shown: Iterable[Overview], record: Sequence[Overview]) -> list[MeasureChange]:
    """Return the change of each measure among the `shown` sessions of each kind and place.

    `record` is all of the person's sessions, from which the spread is taken.
    """
    shown = list(shown)
    found = (
        _change(name, purpose, at_home, _values(_alike(shown, purpose, at_home), name), record)
        for purpose, names in MEASURES_OF.items()
        for at_home in (False, True)
        for name in names
    )
    return [each for each in found if each]


def changes_between(first: Overview, latest: Overview, record: Sequence[Overview]) -> list[MeasureChange]:
    """Return the changes between two sessions. Unlike ones stand side by side, and are not judged."""
    if len(_alike([first, latest], first.purpose, first.at_home)) == 2 and first.purpose in MEASURES_OF:
        return changes_over([first, latest], record)
    pairs = ((name, _values([first, latest], name)) for name in AT_REST + IN_PRACTICE)
    return [
        MeasureChange(name, None, False, values, values[0], values[1], ChangeVerdict.UNLIKE)
        for name, values in pairs
        if len(values) == 2
    ]


def _alike(sessions: Iterable[Overview], purpose: Purpose, at_home: bool) -> list[Overview]:
    return [
        each
        for each in sessions
        if (each.purpose, each.at_home) == (purpose, at_home)
        and (purpose is not Purpose.MORNING_READING or is_morning(each.moment))
    ]


def _values(sessions: Iterable[Overview], name: str) -> tuple[DatedValue, ...]:
    return tuple(
        DatedValue(day, estimate)
        for each in sorted(sessions, key=lambda each: each.sort_key)
        if each.kind.is_real
        and (day := day_of(each))
        and (estimate := each.estimates[name]).value is not None
    )


def _change(
    name: str, purpose: Purpose, at_home: bool, values: tuple[DatedValue, ...], record: Sequence[Overview]
) -> MeasureChange | None:
    if not values:
        return None
    sound = [each for each in values if not each.estimate.caution]
    ends = sound if len(sound) > 1 else values
    first, latest = ends[0], ends[-1] if len(ends) > 1 else None
    daily = _daily(_values(_alike(record, purpose, at_home), name), name)
    verdict, spread = ChangeVerdict.TOO_FEW, None
    if latest and len(sound) < 2:
        verdict = ChangeVerdict.CAUTIONED
    elif latest and len(daily) >= FEWEST_DAYS:
        start, chance = _scaled(first, name), largest_chance_change(daily)
        low, high = (math.exp(end) if name in BY_RATIO else end for end in (start - chance, start + chance))
        verdict, spread = _verdict(latest.estimate.value or 0.0, low, high), (max(0.0, low), high)
    return MeasureChange(name, purpose, at_home, values, first, latest, verdict, len(daily), spread)


def _verdict(value: float, low: float, high: float) -> ChangeVerdict:
    """Compare the rounded numbers that are shown, or 60 could be called higher than a spread up to 60."""
    if round(value) > round(high):
        return ChangeVerdict.HIGHER
    return ChangeVerdict.LOWER if round(value) < round(low) else ChangeVerdict.WITHIN_SPREAD


def _daily(values: Iterable[DatedValue], name: str) -> list[float]:
    """Each day's first sound value. A mean of several would scatter less than the two that are compared."""
    days: defaultdict[date, list[float]] = defaultdict(list)
    for each in values:
        if not each.estimate.caution:
            days[each.day].append(_scaled(each, name))
    return [first for first, *_ in days.values()]


def _scaled(dated: DatedValue, name: str) -> float:
    value = dated.estimate.value or 0.0
    return math.log(max(value, 1.0)) if name in BY_RATIO else value
