"""From a measured beat to its row of the beat table. Live sessions and files both pass through here."""

from .beat import GAP_TOLERANCE_MS, Beat, Gap, ScoredBeat, Status
from .central_index import DEFAULT_WINDOW, CentralIndex
from .direction import Direction
from .gate import Gate


class Scorer:
    """Finds gaps, runs the gate, and gives the signal and the live Central Index."""

    def __init__(self, raw: bool = False, window: int = DEFAULT_WINDOW) -> None:
        self.index = CentralIndex(window)
        self.direction = Direction()
        self._gate = None if raw else Gate()
        self._last_ms: float | None = None

    def push(self, beat: Beat) -> ScoredBeat:
        t_ms, rr_ms, gap = beat.t_ms, beat.rr_ms, None
        start_ms = t_ms - (rr_ms or 0)
        if self._last_ms is not None and start_ms - self._last_ms > GAP_TOLERANCE_MS:
            gap = Gap(self._last_ms, start_ms)
            self._interrupt()
        self._last_ms = t_ms

        status, feedback = Status.NORMAL, None
        if rr_ms is None:
            self._interrupt()
        elif self._gate is None or (beat.contact is not False and self._gate.judge(rr_ms)):
            feedback = self.direction.push(rr_ms)
        else:
            status = Status.ARTIFACT
            self.direction.interrupt()
        if beat.undecided:
            feedback = None
        return ScoredBeat(t_ms, rr_ms, status, feedback, self.index.push(feedback), gap)

    def skip(self, gap: Gap) -> None:
        """Take in a gap that the beat clock announced, so that later times do not show it again."""
        self._interrupt()
        if self._last_ms is not None:
            self._last_ms += gap.length_ms

    def _interrupt(self) -> None:
        self.direction.interrupt()
        if self._gate is not None:
            self._gate.interrupt()
