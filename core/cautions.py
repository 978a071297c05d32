"""A measure's value together with its caution or refusal, and the rules that decide on a caution.

Screens, tables and reports take an `Estimate`, never a bare number. Its text carries the mark.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from .live.central_index import PROVISIONAL_MS
from .messages import Message, Numeral, joined, message

NO_VALUE, MARK = "–", "*"
# Shares of the intervals. Beats beside an artifact are often disturbed too, which variability feels first.
MOST_LEFT_OUT_OF_VARIABILITY, MOST_LEFT_OUT_OF_LEVEL = 0.05, 0.2
LEAST_COVERED = 0.75  # of the time, by normal beats or by a spectrum's windows
SHORTEST_S = 50.0  # a one-minute stage, less the beats at its edges
LEAST_TO_SCORE = 20  # intervals, in which any rhythm that can be scored has given signals enough
UNSCORED = message("Most of the rhythm was too uneven or too even to score.")
TOO_FEW = message("Too few normal intervals stand in a row.")
ALL_ALIKE = message("The intervals do not vary.")
TOO_FEW_SCORED = message("Too few beats could be scored.")
PROVISIONAL = message(
    "Provisional: the recording is shorter than {seconds} seconds.", seconds=PROVISIONAL_MS // 1000
)


class Estimate(NamedTuple):
    """A measured value with its caution, if any; or None with the reason why it was not measured."""

    value: float | None
    note: str = ""

    @property
    def caution(self) -> str:
        return "" if self.value is None else self.note

    @property
    def mark(self) -> str:
        return MARK if self.caution else ""

    def text(self, places: int = 0) -> str:
        return NO_VALUE if self.value is None else Numeral(f"{self.value:z.{places}f}{self.mark}")


def footnote(estimates: Iterable[Estimate], subject: str = "") -> str:
    """Return what the marks on these estimates stand for, each sentence once. Empty if none has a mark."""
    cautions = joined(dict.fromkeys(said for each in estimates for said in _sentences(each.caution)))
    if cautions and subject:
        cautions = message("{subject}: {cautions}", subject=subject, cautions=cautions)
    return joined((MARK, cautions)) if cautions else ""


def _sentences(caution: str) -> Iterator[str]:
    """Each message of a caution is one sentence. Plain text is split at its full stops."""
    if not isinstance(caution, Message):
        yield from (f"{each.rstrip('.')}." for each in caution.split(". ") if each.strip())
    elif caution.template:
        yield caution
    else:
        for part in caution.parts:
            yield from _sentences(part)


@dataclass(frozen=True, slots=True)
class Basis:
    """How much good data a set of measures rests on, which decides their cautions.

    Files, live sessions and the library's rows all give one.
    """

    intervals: int
    artifacts: int
    normal_s: float
    duration_s: float
    central_index: float | None
    """None where too little of the rhythm could be scored."""

    @property
    def level_caution(self) -> str:
        """The caution for averages, such as the heart rate."""
        return self._losses(MOST_LEFT_OUT_OF_LEVEL)

    @property
    def variability_caution(self) -> str:
        """The caution for measures of how the intervals vary."""
        if losses := self._losses(MOST_LEFT_OUT_OF_VARIABILITY):
            return losses
        if self.central_index is None and self.intervals >= LEAST_TO_SCORE:
            return UNSCORED
        if 0 < self.normal_s < SHORTEST_S:
            return message("From only {seconds:.0f} s of beats.", seconds=self.normal_s)
        return ""

    @property
    def index_caution(self) -> str:
        return self.level_caution or (PROVISIONAL if 1000 * self.duration_s < PROVISIONAL_MS else "")

    def level(self, value: float | None) -> Estimate:
        return Estimate(value, TOO_FEW if value is None else self.level_caution)

    def variability(self, value: float | None) -> Estimate:
        return Estimate(value, TOO_FEW if value is None else self.variability_caution)

    def index(self, value: float | None) -> Estimate:
        return Estimate(value, TOO_FEW_SCORED if value is None else self.index_caution)

    def _losses(self, most_left_out: float) -> str:
        if not self.normal_s:
            return ""
        left_out = self.artifacts / max(1, self.intervals, self.artifacts)
        said: list[str] = []
        if left_out > most_left_out:
            said.append(message("{percent:.0f} % of the intervals were left out.", percent=100 * left_out))
        # Artifacts take up time too; coverage is worth its own sentence where they do not explain it.
        if self.normal_s < LEAST_COVERED * self.duration_s * (1 - left_out if said else 1):
            covered_pct = 100 * self.normal_s / self.duration_s
            said.append(message("Normal beats cover only {percent:.0f} % of the time.", percent=covered_pct))
        return joined(said) if said else ""
