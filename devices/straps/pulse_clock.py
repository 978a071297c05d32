"""An optical Polar sensor's pulses, which come in batches: which to trust, and their times.

The beat clock goes by the earliest arrival, and takes a rise of one interval for a loss. A Verity Sense's
batches scatter by more than that and now and then come seconds early, so this clock goes by the median of
the lead (arrival − running sum), and looks only for whole batches that were lost.
"""

import math
from collections import deque
from collections.abc import Sequence
from statistics import median

from ...core.live.beat import GAP_TOLERANCE_MS, Beat
from ...core.messages import message
from ..source import Notice, SourceStatus, State
from .pmd import PpiSample

LARGEST_ERROR_MS = 30  # above this, Polar's SDK suspects movement or a loose fit

LAG = Notice(
    message(
        "This optical sensor takes about 25 s to start and then sends its beats in batches, so "
        "feedback lags by 5 s or more; keep still, or use a chest strap for feedback on each "
        "beat."
    )
)
WARMING_UP = SourceStatus(
    State.CONNECTING, message("The sensor is finding your pulse; keep still for about 25 s.")
)
STALLED = SourceStatus(
    State.NO_CONTACT, message("The sensor finds no pulse; wear it snugly and keep the arm still.")
)
OFF_THE_SKIN = SourceStatus(
    State.NO_CONTACT, message("The sensor has no contact with the skin; tighten its band.")
)
UNSTEADY = SourceStatus(
    State.POOR_SIGNAL, message("The pulse is unclear; keep the arm still and tighten the band.")
)

HISTORY = 9  # batches, or 45 s
SCATTER_MS = 800.0  # of the lead about its median, either way, in a real recording
LOST_MS = 2500.0  # half a batch
DRIFT_MS = GAP_TOLERANCE_MS / 10  # the correction per beat, which must not look like a gap
BACKWARD_SHARE = 0.25  # of an interval, for times that began far too late

Batch = tuple[float, Sequence[PpiSample]]


def is_trusted(pulse: PpiSample) -> bool:
    """Whether to score it. The contact flag counts only against it: a Verity Sense sets it on a table too."""
    return not pulse.moved and pulse.contact is not False and pulse.error_ms <= LARGEST_ERROR_MS


def complaint(batch: Sequence[PpiSample]) -> SourceStatus | None:
    """Why nothing in a batch can be scored; None if something can."""
    if any(map(is_trusted, batch)):
        return None
    return OFF_THE_SKIN if all(pulse.contact is False for pulse in batch) else UNSTEADY


class PulseClock:
    """Times the pulses of PPI batches.

    The times are final and show their own gaps, so saving does not redo them.
    """

    def __init__(self) -> None:
        self._leads_ms: deque[float] = deque(maxlen=HISTORY)
        self._held: Batch | None = None
        self._sum_ms = self._offset_ms = 0.0
        self._last_ms = -math.inf

    def follow(self, t_ms: float) -> None:
        """Learn of a beat that another clock timed, so that later ones come after it."""
        self._last_ms = t_ms

    def push(self, arrival_ms: float, pulses: Sequence[PpiSample]) -> list[Beat]:
        """Return a batch's beats. A very late batch waits for the next, which shows whether one was lost."""
        batch, beats = (arrival_ms, pulses), []
        if held := self._held:
            self._held = None
            if self._is_late(arrival_ms, [*held[1], *pulses]):
                self._leads_ms.clear()
            beats = self._place(held)
        if self._is_late(*batch):
            self._held = batch
            return beats
        return beats + self._place(batch)

    def interrupt(self) -> list[Beat]:
        """Mark a certain loss of pulses, and return the beats of a batch that was waiting."""
        held, self._held = self._held, None
        self._leads_ms.clear()
        beats = self._place(held) if held else []
        self._leads_ms.clear()
        return beats

    def _lead_ms(self, arrival_ms: float, pulses: Sequence[PpiSample]) -> float:
        return arrival_ms - self._sum_ms - sum(pulse.interval_ms for pulse in pulses)

    def _is_late(self, arrival_ms: float, pulses: Sequence[PpiSample]) -> bool:
        return bool(self._leads_ms) and self._lead_ms(arrival_ms, pulses) > median(self._leads_ms) + LOST_MS

    def _place(self, batch: Batch) -> list[Beat]:
        self._leads_ms.append(self._lead_ms(*batch))
        wanted_ms = median(self._leads_ms) - SCATTER_MS
        if len(self._leads_ms) == 1:
            self._offset_ms = max(wanted_ms, self._last_ms + 2 * GAP_TOLERANCE_MS - self._sum_ms)
        (arrival_ms, pulses), beats = batch, []
        for pulse in pulses:
            error_ms, most_ms = wanted_ms - self._offset_ms, BACKWARD_SHARE * pulse.interval_ms
            back_ms = most_ms if error_ms < -LOST_MS else min(DRIFT_MS, most_ms)
            self._offset_ms += min(DRIFT_MS, max(-back_ms, error_ms))
            self._sum_ms += pulse.interval_ms
            self._last_ms = self._sum_ms + self._offset_ms
            # A doubtful pulse is kept, unscored, because its interval still accounts for the time.
            rr_ms = float(pulse.interval_ms)
            beats.append(Beat(self._last_ms, rr_ms, arrival_ms, is_trusted(pulse), final=True))
        return beats
