"""The mental tasks of a stress profile, and their questions."""

from dataclasses import dataclass
from enum import StrEnum
from random import Random

from ..messages import message

CHOICES = 4
NEAR_MISSES = (-20, -10, -2, -1, 1, 2, 10, 20)  # slips of a carry or a unit
READING_S = 10.0  # for the instruction, before the first question
BETWEEN_MS = 350  # a blank, so that a like question is seen to be a new one
LESS_TIME, MORE_TIME = 0.95, 1.2  # these balance at about four right answers in five
ARITHMETIC_S, STROOP_S = 7.0, 3.0  # a question's usual time, before it adapts to the person
ALLOWANCES = (0.4, 2.0)  # the least and the most of a question's usual time


class StressTask(StrEnum):
    ARITHMETIC = "arithmetic"
    COLOUR_WORD = "colour-word"

    @property
    def label(self) -> str:
        return message("Timed arithmetic") if self is StressTask.ARITHMETIC else message("Colour-word task")


class Ink(StrEnum):
    RED = "red"
    GREEN = "green"
    BLUE = "blue"
    YELLOW = "yellow"

    @property
    def label(self) -> str:
        words = message("Red"), message("Green"), message("Blue"), message("Yellow")
        return words[list(Ink).index(self)]


_COLOURS, _COUNTS = tuple(each.label for each in Ink), tuple(map(str, range(1, CHOICES + 1)))


@dataclass(frozen=True, slots=True)
class Question:
    text: str
    choices: tuple[str, ...]
    answer: int
    """The place of the right choice."""
    seconds: float
    """The time allowed: enough for most answers, and short enough to keep a person busy."""
    ink: Ink | None = None


def next_question(task: StressTask, random: Random, without_colour: bool = False) -> Question:
    """Return a question of this task. `without_colour` puts counting in the place of naming a colour."""
    if task is StressTask.ARITHMETIC:
        return _sum(random)
    return _count(random) if without_colour else _colour_word(random)


def _sum(random: Random) -> Question:
    first, second = random.randint(52, 199), random.randint(13, 29)
    sign, result = random.choice((("+", first + second), ("−", first - second)))
    results = [result + miss for miss in random.sample(NEAR_MISSES, CHOICES - 1)]
    results.insert(answer := random.randrange(CHOICES), result)
    return Question(f"{first} {sign} {second}", tuple(map(str, results)), answer, ARITHMETIC_S)


def _colour_word(random: Random) -> Question:
    """Stroop's task: the word always names another colour than its own."""
    word, ink = random.sample(list(Ink), 2)
    return Question(word.label, _COLOURS, list(Ink).index(ink), STROOP_S, ink)


def _count(random: Random) -> Question:
    """Return a counting Stroop question: a digit is shown another number of times than it says."""
    digit, count = random.sample(range(1, CHOICES + 1), 2)
    return Question(" ".join(str(digit) * count), _COUNTS, count - 1, STROOP_S)


class TaskRun:
    """One task stage under way. Times are from the stage's start, without pauses.

    The time for a question shrinks after a right answer and grows after any other, so that the task asks
    about as much of everyone and overwhelms nobody. The person is never told which it was.
    """

    def __init__(
        self, task: StressTask, seconds: float, random: Random, without_colour: bool = False
    ) -> None:
        self.task, self.without_colour, self._random = task, without_colour, random
        self.question: Question | None = None
        """None while the instruction is read, and for a moment between two questions."""
        self.asked = self.answered = 0
        self.is_reading = True
        """Whether it waits for the instruction to be read."""
        self._allowance, self._since_ms, self._until_ms = 1.0, 0.0, 1000 * min(READING_S, seconds / 5)

    @property
    def fixed_choices(self) -> tuple[str, ...]:
        """The choices between questions: those that every question has, or else blanks."""
        if self.task is StressTask.ARITHMETIC:
            return ("",) * CHOICES
        return _COUNTS if self.without_colour else _COLOURS

    def reach(self, now_ms: float) -> None:
        if now_ms < self._until_ms:
            return
        if self.question:
            self._move_on(now_ms, MORE_TIME)
        else:
            self.question = next_question(self.task, self._random, self.without_colour)
            self.asked, self.is_reading = self.asked + 1, False
            self._since_ms, self._until_ms = now_ms, now_ms + 1000 * self._allowance * self.question.seconds

    def answer(self, choice: int, now_ms: float) -> None:
        if self.question:
            self.answered += 1
            self._move_on(now_ms, LESS_TIME if choice == self.question.answer else MORE_TIME)

    def share_left(self, now_ms: float) -> float:
        """Return how much of the question's time is left, from 0 to 1."""
        return (
            max(0.0, (self._until_ms - now_ms) / (self._until_ms - self._since_ms)) if self.question else 0.0
        )

    def leave_out_colour(self, wanted: bool, now_ms: float) -> None:
        """Change between naming colours and counting, with time to read the other instruction."""
        self.without_colour, self.question, self._until_ms = wanted, None, now_ms + 1000 * READING_S / 2
        self.is_reading = True

    def _move_on(self, now_ms: float, factor: float) -> None:
        self._allowance = min(ALLOWANCES[1], max(ALLOWANCES[0], self._allowance * factor))
        self.question, self._until_ms = None, now_ms + BETWEEN_MS
