"""The keys of a programme file: what each may hold, and the sentence that refuses a wrong one."""

import re
import tomllib
from difflib import get_close_matches
from typing import Any, NoReturn

from ..errors import HeartideError
from ..messages import message
from ..recording import PAUSE
from .pacer import FASTEST_PER_MIN, SHORTEST_STROKE_S, SLOWEST_PER_MIN, Fade, Pattern
from .programme import SHORTEST_STAGE_S, Method, Pace, Programme, Step
from .tasks import StressTask

TOP_KEYS = "title", "about", "assessment", "stage"
STAGE_KEYS = (
    *("name", "minutes", "seconds", "pace", "breath", "end_pace", "glide", "feedback", "say"),
    *("exhale_pct", "fade", "stretch", "say_without_sensor", "practice", "task"),
)
STAGE_RANGE_S = (SHORTEST_STAGE_S, 4 * 3600)
SHORTEST_MIN = 0.1
EXHALE_RANGE_PCT = (30, 75)
FADE_RANGE_S = (10, 600)  # the least is the time to fade out and in
MOST_LINES = 4
LONGEST_NAME, LONGEST_SENTENCE = 60, 300
MOST_STAGES = 100


class ProgrammeKeyError(HeartideError):
    """A key of a programme is wrong or missing."""

    key = ""


def programme_of(keys: dict[str, Any], text: str, file_name: str) -> Programme:
    """Return the programme that has these keys. `text` is the TOML that they were parsed from."""
    top = _Table(keys, file_name, TOP_KEYS)
    stages = top.values.get("stage")
    if not (
        isinstance(stages, list)
        and 0 < len(stages) <= MOST_STAGES
        and all(isinstance(s, dict) for s in stages)
    ):
        top.refuse("stage", message("1 to {most} sections that each begin with [[stage]]", most=MOST_STAGES))
    title, about, method = heading_of(top.values, file_name)
    steps = (
        _step(_Table(stage, message("{file}, stage {number}", file=file_name, number=n), STAGE_KEYS), marked)
        for n, (stage, marked) in enumerate(zip(stages, _with_breaks_marked(text, stages), strict=True), 1)
    )
    return Programme(title, tuple(steps), about, method)


def heading_of(keys: dict[str, Any], file_name: str = "") -> tuple[str, str, Method | None]:
    """Return the title, the sentence about it and the assessment, from the keys above the stages."""
    top = _Table(keys, file_name, TOP_KEYS)
    if (method := keys.get("assessment")) not in (None, "stepped", "sliding"):
        top.refuse("assessment", message('"stepped" or "sliding"'))
    return top.name("title"), top.sentence("about"), method


def step_of(keys: dict[str, Any]) -> Step:
    """Return the stage that has these keys, in which every line break of a text is meant."""
    marked = {key: text.replace("\n", "\u2028") for key, text in keys.items() if isinstance(text, str)}
    return _step(_Table(keys, "", STAGE_KEYS), marked)


def _with_breaks_marked(text: str, stages: list[dict[str, Any]]) -> list[dict[str, Any]]:
    r"""Return the stages with a mark for each written `\n`, which TOML reads like a text's mere wrapping."""
    marked = re.sub(r"\\.", lambda escape: r"\u2028" if escape[0] == r"\n" else escape[0], text)
    return stages if marked == text else tomllib.loads(marked)["stage"]


def _step(stage: "_Table", marked: dict[str, Any]) -> Step:
    name = stage.name("name")
    if name == PAUSE:
        stage.refuse("name", message('something other than "Pause", which marks time that does not count'))
    if "task" in stage.values:
        stage.values = _with_task(stage)
    pace, glide = _pace(stage), stage.switch("glide", False)
    end = stage.number("end_pace", SLOWEST_PER_MIN, FASTEST_PER_MIN) if "end_pace" in stage.values else None
    exhale_pct = stage.number("exhale_pct", *EXHALE_RANGE_PCT) if "exhale_pct" in stage.values else None
    fade = _fade(stage)
    for key, value in ("glide", glide), ("end_pace", end), ("exhale_pct", exhale_pct), ("fade", fade):
        if value and pace is Pace.FREE:
            stage.refuse(key, message('left out where the pace is "free"'))
    stage.at_most_one("breath", "exhale_pct")
    practice = stage.switch("practice", True) if "practice" in stage.values else None
    if practice is False and stage.switch("feedback", True):
        stage.refuse("practice", message("left out where there is feedback, which is always practice"))
    if glide:
        stage.at_most_one("glide", "end_pace")
    return Step(
        name,
        _seconds(stage),
        pace,
        stage.switch("feedback", True),
        stage.lines("say", marked),
        glide,
        end,
        exhale_pct,
        fade,
        stage.switch("stretch", True),
        stage.lines("say_without_sensor", marked),
        practice,
        StressTask(stage.values["task"]) if "task" in stage.values else None,
    )


def _with_task(stage: "_Table") -> dict[str, Any]:
    """Return a task stage's keys with those that a task implies: no guide, and no feedback."""
    if stage.values["task"] not in tuple(StressTask):
        stage.refuse("task", message('"arithmetic" or "colour-word"'))
    implied = {"pace": Pace.FREE, "feedback": False}
    for key, value in (implied | {"breath": None, "practice": False}).items():
        if stage.values.get(key, value) != value:
            stage.refuse(
                key, message("left out of a task, which has no guide or feedback and is no practice")
            )
    return implied | stage.values


def _fade(stage: "_Table") -> Fade | None:
    if (times := stage.values.get("fade")) is None:
        return None
    if not (isinstance(times, list) and len(times) == 2 and all(_is_number(s, *FADE_RANGE_S) for s in times)):
        stage.refuse(
            "fade",
            message(
                "the seconds with the guide and without it, such as [30, 20], each from {low} to {high}",
                low=FADE_RANGE_S[0],
                high=FADE_RANGE_S[1],
            ),
        )
    return Fade(*map(float, times))


def _seconds(stage: "_Table") -> float:
    stage.at_most_one("minutes", "seconds")
    if "seconds" in stage.values:
        return stage.number("seconds", *STAGE_RANGE_S)
    return 60 * stage.number("minutes", SHORTEST_MIN, STAGE_RANGE_S[1] / 60)


def _pace(stage: "_Table") -> Pattern | Pace:
    stage.at_most_one("pace", "breath")
    if "breath" in stage.values:
        phases = stage.values["breath"]
        if not (
            isinstance(phases, list)
            and len(phases) == 4
            and all(_is_number(seconds, 0, 60) for seconds in phases)
            and min(phases[0], phases[2]) >= SHORTEST_STROKE_S
            and SLOWEST_PER_MIN <= 60 / sum(phases) <= FASTEST_PER_MIN
        ):
            stage.refuse(
                "breath",
                message(
                    "the seconds of in, hold, out and hold, such as [4, 0, 6, 0], "
                    "that make {slowest:g} to {fastest:g} breaths a minute",
                    slowest=SLOWEST_PER_MIN,
                    fastest=FASTEST_PER_MIN,
                ),
            )
        return Pattern(*map(float, phases))
    pace = stage.values.get("pace", Pace.OWN)
    if pace in tuple(Pace):
        return Pace(pace)
    if not _is_number(pace, SLOWEST_PER_MIN, FASTEST_PER_MIN):
        stage.refuse(
            "pace",
            message(
                '"own", "free", or a number of {slowest:g} to {fastest:g} breaths a minute',
                slowest=SLOWEST_PER_MIN,
                fastest=FASTEST_PER_MIN,
            ),
        )
    return Pattern().at_rate(pace)


def _is_number(value: Any, low: float, high: float) -> bool:
    return type(value) in (int, float) and low <= value <= high


class _Table:
    def __init__(self, values: dict[str, Any], place: str, keys: tuple[str, ...]) -> None:
        self.values, self._place = values, place
        for key in values:
            if key not in keys:
                if near := get_close_matches(key.lower(), keys, 1):
                    raise HeartideError(
                        message(
                            "{place}: the key `{key}` is not known here; write `{near}`.",
                            place=place,
                            key=key,
                            near=near[0],
                        )
                    )
                raise HeartideError(
                    message(
                        "{place}: the key `{key}` is not known here; use one of {keys}.",
                        place=place,
                        key=key,
                        keys=", ".join(keys),
                    )
                )

    def refuse(self, key: str, wanted: str) -> NoReturn:
        place = self._place
        error = ProgrammeKeyError(
            message("{place}: `{key}` is wrong; it must be {wanted}.", place=place, key=key, wanted=wanted)
            if key in self.values
            else message(
                "{place}: `{key}` is missing; it must be {wanted}.", place=place, key=key, wanted=wanted
            )
        )
        error.key = key
        raise error

    def at_most_one(self, first: str, second: str) -> None:
        if first in self.values and second in self.values:
            raise HeartideError(
                message(
                    "{place}: `{first}` and `{second}` are both given; keep one of them.",
                    place=self._place,
                    first=first,
                    second=second,
                )
            )

    def name(self, key: str) -> str:
        if not (text := self.sentence(key, LONGEST_NAME)):
            self.refuse(key, message("a few words in quotes"))
        return text

    def sentence(self, key: str, longest: int = LONGEST_SENTENCE) -> str:
        text = self.values.get(key, "")
        if not isinstance(text, str) or len(text) > longest:
            self.refuse(key, message("text in quotes, of at most {longest} characters", longest=longest))
        return " ".join(text.split())

    def lines(self, key: str, marked: dict[str, Any]) -> str:
        """Return a sentence with the line breaks that `marked` has. Those beyond the room are spaces."""
        sentence, text = self.sentence(key), marked.get(key, "")
        if text.split() != sentence.split():  # in single quotes, a backslash is only a backslash
            return sentence
        lines = [" ".join(words) for line in text.split("\u2028") if (words := line.split())]
        return "\n".join([*lines[: MOST_LINES - 1], " ".join(lines[MOST_LINES - 1 :])]).strip()

    def number(self, key: str, low: float, high: float) -> float:
        if not _is_number(self.values.get(key), low, high):
            self.refuse(key, message("a number from {low:g} to {high:g}, without quotes", low=low, high=high))
        return float(self.values[key])

    def switch(self, key: str, default: bool) -> bool:
        if not isinstance(value := self.values.get(key, default), bool):
            self.refuse(key, message("true or false, without quotes"))
        return value
