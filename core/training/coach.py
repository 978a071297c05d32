"""Sets each beat's score against a goal that moves so that the person meets it two times in three."""

from collections import deque
from dataclasses import dataclass, replace

from ..breathing.breath import BreathOrigin
from ..live.engine import Reading
from .adherence import SLOW_PER_MIN, Adherence, AdherenceCheck, BreathRate, PacedWave
from .hints import Hint, Hints
from .pacer import Pattern
from .scores import ScoreKind, Scores

SUCCESS = 2 / 3
STEP = 0.008  # of the scale, a beat: follows a person's settling within two minutes, and no single breath
# The paper's "trained" is the top: beyond it even a perfect wave would have to fail a third of the time.
LOWEST, HIGHEST = 0.03, 0.7
FEWEST_BASELINE_BEATS, MOST_BASELINE_BEATS = 15, 300  # over a slow breath; about five minutes

BELOW_USUAL_PCT = 4  # from a session's mean index to the live value that two thirds of its beats reach
PLAIN, FULL = 0.3, 0.75  # the levels of chance, and of long, even waves
REACH = 0.15  # how far above the goal its share of the reward is whole


class Goal:
    """Works on a score's level, from 0 to 1."""

    def __init__(self, level: float | None = None, fixed: bool = False) -> None:
        self.level = level if fixed or level is None else _bounded(level)
        self.fixed = fixed
        self._baseline: deque[float] = deque(maxlen=MOST_BASELINE_BEATS)

    def observe(self, level: float) -> None:
        """Take in a beat of the baseline."""
        self._baseline.append(level)
        if not self.fixed and len(self._baseline) >= FEWEST_BASELINE_BEATS:
            self.level = _bounded(sorted(self._baseline)[int((1 - SUCCESS) * len(self._baseline))])

    def judge(self, level: float) -> bool:
        """Whether the goal was met. Without a goal yet, the first beats serve as the baseline."""
        if self.level is None:
            self.observe(level)
            return False
        met = level >= self.level
        if not self.fixed:
            # A rise on success and a fall twice as large on failure balance at two successes in three.
            self.level = _bounded(self.level + STEP * (met - SUCCESS))
        return met


def _bounded(level: float) -> float:
    return min(HIGHEST, max(LOWEST, level))


@dataclass(frozen=True, slots=True)
class Aim:
    """What a person trains on, and what is known of them."""

    kind: ScoreKind = ScoreKind.CENTRAL_INDEX
    goal_pct: int | None = None
    """A Central Index goal that was set for them, and does not adapt."""
    usual_pct: float | None = None
    """The Central Index of their recent sessions."""


@dataclass(frozen=True, slots=True)
class Standing:
    kind: ScoreKind = ScoreKind.CENTRAL_INDEX
    score: float | None = None
    goal: float | None = None
    met: bool = False
    reward: float | None = None
    """From 0 to 1: half for the score itself, and half for how it stands against the goal.

    It is 0 while the breathing is astray, and None while it is unknown.
    """
    hint: Hint | None = None
    adherence: Adherence = Adherence.UNKNOWN
    """Nothing is met, rewarded or praised unless it is KEPT."""
    breaths_per_min: float | None = None
    """The present breathing rate, which the adherence rests on."""
    breath_origin: BreathOrigin | None = None
    goal_fixed: bool = False

    @property
    def breath_rate(self) -> BreathRate | None:
        per_min, origin = self.breaths_per_min, self.breath_origin
        return BreathRate(per_min, origin) if per_min and origin else None


class Coach:
    def __init__(self, aim: Aim) -> None:
        self.aim = aim
        self._scores, self._hints, self._goal = Scores(), Hints(), _first_goal(aim)
        self._check, self._wave = AdherenceCheck(), PacedWave()
        self._training_began = False

    def take_up(self, aim: Aim) -> None:
        if (aim.kind, aim.goal_pct) != (self.aim.kind, self.aim.goal_pct):
            self.aim, self._goal = aim, _first_goal(aim)

    def watch(self, reading: Reading, rate: BreathRate | None = None, baseline: bool = False) -> Standing:
        """A beat that earns nothing: before the start, in a pause, or in a stage without feedback."""
        score, self._check = self._scores.push(reading, self.aim.kind), AdherenceCheck()
        self._wave.push(reading.beat)
        self._hints.interrupt()
        if baseline and not self._training_began and score is not None and not reading.provisional:
            self._goal.observe(self.aim.kind.level(score))
        slow = rate is not None and rate.per_min <= SLOW_PER_MIN
        return self._standing(score, Adherence.KEPT if slow else Adherence.UNKNOWN, rate)

    def judge(
        self, reading: Reading, elapsed_ms: float, pattern: Pattern | None, rate: BreathRate | None
    ) -> Standing:
        """A beat of practice, with what the guide asks for and how the person breathes."""
        score, self._training_began = self._scores.push(reading, self.aim.kind), True
        self._wave.push(reading.beat)
        rate = self._wave.improve(reading.beat.t_ms, pattern, rate)
        adherence = self._check.push(reading.beat.t_ms, pattern, rate)
        if score is None or reading.provisional:
            self._hints.interrupt()
            return self._standing(score, adherence, rate)
        level, goal, met, hint = self.aim.kind.level(score), self._goal.level, False, None
        kept = adherence is Adherence.KEPT
        if reading.beat.feedback:
            if kept or goal is None:  # a score reached by other breathing must not move the goal
                met = self._goal.judge(level)
            if goal is not None and reading.heart_rate_bpm:
                hint = self._hints.push(elapsed_ms, met, reading.heart_rate_bpm, adherence, bool(pattern))
        reward = _share((level - PLAIN) / (FULL - PLAIN))
        if goal is not None:
            reward = (reward + _share(0.5 + (level - goal) / (2 * REACH))) / 2
        earned = reward if kept else 0.0 if adherence.is_astray else None
        return replace(self._standing(score, adherence, rate), met=met, reward=earned, hint=hint)

    def _standing(self, score: float | None, adherence: Adherence, rate: BreathRate | None) -> Standing:
        kind, level = self.aim.kind, self._goal.level
        return Standing(
            kind,
            score,
            None if level is None else kind.from_level(level),
            adherence=adherence,
            breaths_per_min=rate and rate.per_min,
            breath_origin=rate and rate.origin,
            goal_fixed=self._goal.fixed,
        )


def _first_goal(aim: Aim) -> Goal:
    if aim.kind is ScoreKind.CENTRAL_INDEX and aim.goal_pct:
        return Goal(aim.kind.level(aim.goal_pct), fixed=True)
    if aim.kind is ScoreKind.CENTRAL_INDEX and aim.usual_pct:
        return Goal(aim.kind.level(aim.usual_pct - BELOW_USUAL_PCT))
    return Goal()


def _share(value: float) -> float:
    return min(1.0, max(0.0, value))
