"""The direction of the rhythm from beat to beat: PBFS, NBFS and runs."""

from .beat import Feedback

LONGEST_RUN = 15  # the paper's last bar; here it takes all longer runs too


class Direction:
    """Follows the sign of the change between successive intervals."""

    def __init__(self) -> None:
        self._last_rr_ms: float | None = None
        self._last_sign: int | None = None
        self._run = 0
        self._ended_runs = [0] * LONGEST_RUN

    def push(self, rr_ms: float) -> Feedback | None:
        """The signal of a normal interval; None until three stand unbroken."""
        last_rr_ms, self._last_rr_ms = self._last_rr_ms, rr_ms
        if last_rr_ms is None:
            return None
        sign = (rr_ms > last_rr_ms) - (rr_ms < last_rr_ms)
        last_sign, self._last_sign = self._last_sign, sign
        if sign and sign == last_sign:
            self._run += 1
            return Feedback.POSITIVE
        self._end_run()
        self._run = abs(sign)
        return None if last_sign is None else Feedback.NEGATIVE

    def interrupt(self) -> None:
        """Take no difference across this point."""
        self._end_run()
        self._last_rr_ms = self._last_sign = None

    @property
    def runs(self) -> tuple[int, ...]:
        """How many runs had each length from 1 to 15 or more, the one under way included."""
        counts = self._ended_runs.copy()
        if self._run:
            counts[min(self._run, LONGEST_RUN) - 1] += 1
        return tuple(counts)

    def _end_run(self) -> None:
        if self._run:
            self._ended_runs[min(self._run, LONGEST_RUN) - 1] += 1
            self._run = 0
