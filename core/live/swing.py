"""Swing per breath and breathing rate, read from the crests and troughs of the heart rate."""

from collections import deque
from functools import lru_cache
from statistics import median

RANGE_BEATS = 20  # holds one whole breath at 4 a minute
# A turn counts once the rate has come back by this share of its recent range. Smaller shares take
# the notches of slow paced breathing for breaths; larger ones miss ordinary breaths.
TURN_SHARE = 0.3
SMALLEST_TURN_BPM = 1.0
KEPT_TURNS = 8  # three and a half breaths
FEWEST_PERIODS = 3  # to compare with their median
PERIOD_TOLERANCE = 0.3  # most periods must lie this near their median to be called breathing
STALE_MS = 20_000  # longer than half of any paced breath


class SwingTracker:
    """Finds the turns of the heart rate, with a hysteresis that follows its range."""

    def __init__(self) -> None:
        self.swing_bpm: float | None = None
        """The median rise or fall between the latest turns."""
        self._recent_bpm: deque[float] = deque(maxlen=RANGE_BEATS)
        self._turns: deque[tuple[float, float]] = deque(maxlen=2)  # the last crest and trough
        self._swings_bpm: deque[float] = deque(maxlen=KEPT_TURNS - 1)
        self._periods_ms: deque[float] = deque(maxlen=KEPT_TURNS - 2)
        self._standing_periods_ms: tuple[float, ...] = ()
        self._turned_ms = 0.0
        self._heading = 1
        self._extreme: tuple[float, float] | None = None
        self._began_midway = True

    def push(self, t_ms: float, bpm: float) -> None:
        self._recent_bpm.append(bpm)
        if self._extreme is None or (retreat := self._heading * (self._extreme[1] - bpm)) < 0:
            self._extreme = (t_ms, bpm)
        elif retreat > SMALLEST_TURN_BPM and retreat > TURN_SHARE * self._range_bpm():
            # The first extreme may only be where the series began.
            if not self._began_midway:
                self._turn(*self._extreme)
            self._began_midway = False
            self._heading, self._extreme = -self._heading, (t_ms, bpm)
        if t_ms - self._turned_ms > STALE_MS:
            self._forget_turns()
            self.swing_bpm, self._standing_periods_ms = None, ()

    @property
    def breaths_per_min(self) -> float | None:
        """From the median time between like turns; None where those times disagree."""
        return _breaths_per_min(self._standing_periods_ms) if self._standing_periods_ms else None

    def interrupt(self) -> None:
        """Measure no swing or period across a gap. The last figures stand until there are new ones."""
        self._forget_turns()
        self._extreme, self._began_midway = None, True

    def _range_bpm(self) -> float:
        ranked_bpm = sorted(self._recent_bpm)  # quicker than `max` and `min`
        return ranked_bpm[-1] - ranked_bpm[0]

    def _turn(self, t_ms: float, bpm: float) -> None:
        turns = self._turns
        if turns:
            self._swings_bpm.append(abs(bpm - turns[-1][1]))
            self.swing_bpm = median(self._swings_bpm)
        if len(turns) == 2:
            self._periods_ms.append(t_ms - turns[0][0])
            if len(self._periods_ms) >= FEWEST_PERIODS:
                self._standing_periods_ms = tuple(self._periods_ms)
        turns.append((t_ms, bpm))
        self._turned_ms = t_ms

    def _forget_turns(self) -> None:
        self._turns.clear()
        self._swings_bpm.clear()
        self._periods_ms.clear()


@lru_cache(maxsize=1)  # the engine asks on every beat, and the periods change only at a turn
def _breaths_per_min(periods_ms: tuple[float, ...]) -> float | None:
    usual_ms = median(periods_ms)
    alike = [period for period in periods_ms if abs(period - usual_ms) < PERIOD_TOLERANCE * usual_ms]
    return 60_000 * len(alike) / sum(alike) if 2 * len(alike) > len(periods_ms) else None
