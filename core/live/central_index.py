"""The direction of the rhythm from beat to beat (PBFS, NBFS and runs), and the Central Index over it."""

from collections import deque

from .beat import NEGATIVE, POSITIVE, Feedback

LONGEST_RUN = 15  # the paper's last bar; here it takes all longer runs too

DEFAULT_WINDOW = 20
PROVISIONAL_MS = 20_000  # the paper asks for 20 s before the index is read
BAND_EDGES = (30, 50, 70)  # the paper's marks: at rest, 50 is the median and few lie beyond the others
SILENT_FIRST_BEATS = 2  # a signal needs three intervals
MOST_BEATS_PER_SIGNAL = 3  # fibrillating and random records stay well beyond this, usable ones within


class Direction:
    """Follows the sign of the change between successive intervals."""

    __slots__ = ("_ended_runs", "_last_rr_ms", "_last_sign", "_run")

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
            return POSITIVE
        self._end_run()
        self._run = abs(sign)
        return None if last_sign is None else NEGATIVE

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

    @property
    def memory(self) -> tuple[object, ...]:
        """All that bears on later signals."""
        return self._last_rr_ms, self._last_sign

    def _end_run(self) -> None:
        if self._run:
            self._ended_runs[min(self._run, LONGEST_RUN) - 1] += 1
            self._run = 0


def central_index(positive: int, negative: int) -> float | None:
    """Share of the signals that were positive, in percent; None without signals."""
    return 100 * positive / (positive + negative) if positive + negative else None


def session_index(pbfs: int, nbfs: int, beats: int) -> float | None:
    """The Central Index of a stretch of `beats`; None when under a third of them gave a signal.

    The few signals that slip through in bad data are a matter of chance, and may flatter it.
    """
    return central_index(pbfs, nbfs) if MOST_BEATS_PER_SIGNAL * (pbfs + nbfs) >= beats else None


class CentralIndex:
    """Share of recent beats that kept their direction, in percent."""

    __slots__ = ("_beats", "_gave_signal", "_givers", "_positive", "_signals", "_window", "nbfs", "pbfs")

    def __init__(self, window: int = DEFAULT_WINDOW) -> None:
        if window < 1:
            raise ValueError(f"The Central Index needs a window of at least one signal, not {window}.")
        self.pbfs = 0
        self.nbfs = 0
        self._window = window
        self._beats = 0
        self._signals: deque[Feedback] = deque(maxlen=window)
        self._positive = 0
        self._gave_signal: deque[bool] = deque(maxlen=window)
        self._givers = 0

    def push(self, feedback: Feedback | None) -> float | None:
        """Count one beat. The index is None, not frozen, when under half the recent beats gave a signal."""
        self._beats += 1
        if feedback is None and self._beats <= SILENT_FIRST_BEATS:
            return None
        if len(self._gave_signal) == self._window:
            self._givers -= self._gave_signal[0]
        self._gave_signal.append(feedback is not None)
        if feedback is not None:
            self._givers += 1
            self._count(feedback)
        if 2 * self._givers < len(self._gave_signal):
            return None
        return 100 * self._positive / len(self._signals)

    @property
    def signals(self) -> tuple[Feedback, ...]:
        """The signals behind the live index, oldest first."""
        return tuple(self._signals)

    @property
    def session(self) -> float | None:
        return session_index(self.pbfs, self.nbfs, self._beats)

    @property
    def memory(self) -> tuple[object, ...]:
        """All that bears on the live index from here on."""
        return min(self._beats, SILENT_FIRST_BEATS), self._signals, self._gave_signal

    def _count(self, feedback: Feedback) -> None:
        if len(self._signals) == self._window:
            self._positive -= self._signals[0] is POSITIVE
        self._signals.append(feedback)
        if feedback is POSITIVE:
            self._positive += 1
            self.pbfs += 1
        else:
            self.nbfs += 1
