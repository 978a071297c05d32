"""Sets each beat's score against the person's goal."""

from dataclasses import dataclass

from ..live.engine import Reading
from .goal import Goal
from .hints import Hint, Hints
from .scores import ScoreKind, Scores

BELOW_USUAL_PCT = 4  # from a session's mean index to the live value that two thirds of its beats reach
PLAIN, FULL = 0.3, 0.75  # the levels of chance, and of long, even waves
REACH = 0.15  # how far above the goal its share of the reward is whole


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
    """From 0 to 1: half for the score itself, and half for how it stands against the goal."""
    hint: Hint | None = None


class Coach:
    def __init__(self, aim: Aim) -> None:
        self.aim = aim
        self._scores, self._hints, self._goal = Scores(), Hints(), _first_goal(aim)
        self._training_began = False

    def take_up(self, aim: Aim) -> None:
        if (aim.kind, aim.goal_pct) != (self.aim.kind, self.aim.goal_pct):
            self.aim, self._goal = aim, _first_goal(aim)

    def watch(self, reading: Reading, baseline: bool = False) -> Standing:
        """A beat that earns nothing: before the start, in a pause, or in a stage without feedback."""
        score = self._scores.push(reading, self.aim.kind)
        self._hints.interrupt()
        if baseline and not self._training_began and score is not None and not reading.provisional:
            self._goal.observe(self.aim.kind.level(score))
        return self._standing(score)

    def judge(self, reading: Reading, elapsed_ms: float, pace_per_min: float | None) -> Standing:
        score, self._training_began = self._scores.push(reading, self.aim.kind), True
        if score is None or reading.provisional:
            self._hints.interrupt()
            return self._standing(score)
        level, goal, met, hint = self.aim.kind.level(score), self._goal.level, False, None
        if reading.beat.feedback:
            met = self._goal.judge(level)
            if goal is not None and reading.heart_rate_bpm:
                hint = self._hints.push(
                    elapsed_ms, met, reading.heart_rate_bpm, reading.breaths_per_min, pace_per_min
                )
        reward = _share((level - PLAIN) / (FULL - PLAIN))
        if goal is not None:
            reward = (reward + _share(0.5 + (level - goal) / (2 * REACH))) / 2
        return self._standing(score, met, reward, hint)

    def _standing(
        self, score: float | None, met: bool = False, reward: float | None = None, hint: Hint | None = None
    ) -> Standing:
        kind, level = self.aim.kind, self._goal.level
        return Standing(kind, score, None if level is None else kind.from_level(level), met, reward, hint)


def _first_goal(aim: Aim) -> Goal:
    if aim.kind is ScoreKind.CENTRAL_INDEX and aim.goal_pct:
        return Goal(aim.kind.level(aim.goal_pct), fixed=True)
    if aim.kind is ScoreKind.CENTRAL_INDEX and aim.usual_pct:
        return Goal(aim.kind.level(aim.usual_pct - BELOW_USUAL_PCT))
    return Goal()


def _share(value: float) -> float:
    return min(1.0, max(0.0, value))
