"""From a measured beat to its row of the beat table. Live sessions and files both pass through here."""

from .beat import GAP_TOLERANCE_MS, GOOD, Beat, Feedback, Gap, Quality, ScoredBeat, Status
from .central_index import DEFAULT_WINDOW, CentralIndex, Direction
from .gate import Gate
from .noise import TOO_FAST_FOR_ZIGZAGS_MS, NoiseCheck
from .quality import QualityMonitor

UNJUDGED = False, False, False

Verdict = tuple[bool, Feedback | None, float | None, Gap | None, Quality]
"""Whether a beat is normal, and the `feedback`, `ci`, `gap` and `quality` of its `ScoredBeat`."""


class Scorer:
    """Finds gaps, runs the gate, and gives the signal and the live Central Index.

    With `raw`, every interval counts as normal and the score is never withdrawn for its quality.
    """

    __slots__ = ("_gate", "_last_ms", "_quality", "_watch", "checks", "direction", "index", "noise")

    def __init__(self, raw: bool = False, window: int = DEFAULT_WINDOW) -> None:
        self.index = CentralIndex(window)
        self.direction = Direction()
        self._gate = None if raw else Gate()
        self.noise = NoiseCheck()
        self.checks = UNJUDGED
        """Whether the last beat reached the gate, whether it passed, and whether it looked like noise."""
        self._watch = QualityMonitor()
        self._quality = GOOD
        self._last_ms: float | None = None

    def push(self, beat: Beat) -> ScoredBeat:
        verdict = self.judge(beat.t_ms, beat.rr_ms, beat.contact, beat.ruling, beat.undecided)
        normal, feedback, ci, gap, quality = verdict
        status = Status.NORMAL if normal else Status.ARTIFACT
        return ScoredBeat(beat.t_ms, beat.rr_ms, status, feedback, ci, gap, quality)

    def judge(
        self,
        t_ms: float,
        rr_ms: float | None,
        contact: bool | None,
        ruling: bool | None,
        undecided: bool = False,
    ) -> Verdict:
        """Do the work of `push` on a beat's bare fields, which spares a file two objects for each row."""
        start_ms, gap = t_ms - (rr_ms or 0), None
        if self._last_ms is not None and start_ms - self._last_ms > GAP_TOLERANCE_MS:
            gap = Gap(self._last_ms, start_ms)
            self._interrupt()
        self._last_ms = t_ms

        normal, self.checks = True, UNJUDGED
        if rr_ms is None:
            self._interrupt()
        elif self._gate is not None:
            if contact is False:
                normal = False
                self._gate.interrupt()
            else:
                passed = self._gate.judge(rr_ms)
                noise = self.noise.push(rr_ms, passed)
                self.checks = True, passed, noise
                normal = passed and not (noise and rr_ms < TOO_FAST_FOR_ZIGZAGS_MS)
                sound = passed and not noise if ruling is None else ruling
                self._quality = self._watch.push(rr_ms, sound)
            if ruling is not None:
                normal = ruling

        quality, feedback = self._quality, None
        good = quality is GOOD
        if normal and good and rr_ms is not None:
            feedback = self.direction.push(rr_ms)
        else:
            self.direction.interrupt()
        if undecided:
            feedback = None
        ci = self.index.push(feedback)
        return normal, feedback, ci if good else None, gap, quality

    def skip(self, gap: Gap) -> None:
        """Take in a gap that the beat clock announced, so that later times do not show it again."""
        self._interrupt()
        if self._last_ms is not None:
            self._last_ms += gap.length_ms

    @property
    def memory(self) -> tuple[object, ...]:
        """With `noise`, all that bears on later rows: two scorers that agree in both go on alike."""
        parts = self.index, self.direction, self._gate, self._watch
        return self._last_ms, self._quality, *(part and part.memory for part in parts)

    def _interrupt(self) -> None:
        self.direction.interrupt()
        if self._gate is not None:
            self._gate.interrupt()
