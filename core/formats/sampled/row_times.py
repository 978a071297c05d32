"""From a time on every row to evenly spaced samples.

The times may be exact, rounded, those of the packets that brought the rows, or those of a loop with no
fixed rate. Only the last say more about a sample than a straight line through its neighbours does.
"""

import math
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from ...recording import Floats
from .trace import Block

BREAK_MS = 30.0  # the detectors bridge anything shorter
BUNCHED = 0.3  # of the mean step; rows that come in packets lie far closer than this
LARGEST_PACKET = 1200  # rows; times in whole seconds at 1000 Hz are packets of 1000
SPAN_ROWS = 200  # over this many, rounding and jitter even out, and most spans hold no break
STRAY_ROWS, STRAY_MS = 3, 1500.0  # so few times, so far from their neighbours, come from damaged lines
SETTLED_S = 5.0  # late packets have caught up within this time
FITTED_S = 30.0  # a line through this much evens out jitter, and still follows a drifting clock
RESTART_MS = 1000.0  # the break that stands for a clock set back, whose true length is unknown
# Errors in the times make each step undo the last, a correlation of -0.5. An uneven loop's do not.
UNDONE = -0.25


def usual_step(times: Floats) -> float:
    """The time from sample to sample, whatever the packets and breaks; 0 if time stands still."""
    steps = np.diff(times)
    if len(steps) < 2:
        return 0.0
    tick = _packet_step(steps)
    if not tick:
        span = min(max(1, len(steps) // 20), SPAN_ROWS)
        means = (times[span:] - times[:-span]) / span
        usual = float(np.quantile(means, 0.5, method="lower"))
        return float(means[np.abs(means - usual) <= usual / 5].mean()) if usual > 0 else 0.0
    firsts = np.flatnonzero(steps > BUNCHED * tick) + 1
    if len(firsts) < 2:
        return float(times[-1] - times[0]) / len(steps)
    span = max(1, len(firsts) // 20)
    rows, at = firsts[span:] - firsts[:-span], times[firsts]
    return float(np.median((at[span:] - at[:-span]) / rows))


def _packet_step(steps: Floats) -> float:
    """The time from packet to packet; 0 where each row has a time of its own."""
    if np.median(steps) > 0 and np.median(steps) > BUNCHED * np.mean(np.abs(steps)):
        return 0.0
    large = float(np.sort(steps)[-min(len(steps), max(2, len(steps) // LARGEST_PACKET))])
    if large <= 0 or np.median(steps) > BUNCHED * np.mean(steps.clip(0, large)):
        return 0.0
    return float(np.median(steps[steps > np.mean(steps.clip(0, large))]))


class RowClock:
    """Takes a file's rows in batches of many seconds, and gives blocks that carry on from one another."""

    def __init__(self, step_ms: float) -> None:
        self._step_ms = step_ms
        self._shift_ms = math.nan  # from the file's clock to one that starts at the first sample
        self._end_ms = 0.0

    def blocks(self, times_ms: Floats, values: Floats, share: float) -> Iterator[Block]:
        timed = np.isfinite(times_ms)
        times_ms, values = times_ms[timed], values[timed]
        if not len(values):
            return
        times_ms = _without_strays(times_ms)
        if math.isnan(self._shift_ms):
            self._shift_ms = -float(times_ms[0])
        step_ms = usual_step(times_ms)
        self._step_ms = step_ms if step_ms > 0 and len(values) > LARGEST_PACKET else self._step_ms
        packet_ms = _packet_step(np.diff(times_ms)) if len(values) > 2 else 0.0
        slack_ms = max(BREAK_MS, packet_ms / 2, 1.5 * self._step_ms)
        for start, stop in pairwise([0, *self._breaks(times_ms, packet_ms, slack_ms), len(values)]):
            run_ms, run = times_ms[start:stop] + self._shift_ms, values[start:stop]
            if _is_uneven(run_ms, self._step_ms):
                even_ms = np.linspace(run_ms[0], run_ms[-1], len(run))
                run_ms, run = even_ms, np.interp(even_ms, run_ms, run)
            yield from self._lines(run_ms, run, slack_ms if start == 0 else 0.0, share)

    def _breaks(self, times_ms: Floats, packet_ms: float, slack_ms: float) -> list[int]:
        """The rows before which time was lost for good, or the clock was set back."""
        steps_ms, lag_ms = np.diff(times_ms), times_ms - self._step_ms * np.arange(len(times_ms))
        rows = np.flatnonzero(np.abs(steps_ms) > max(packet_ms, self._step_ms) + slack_ms) + 1
        near, found = math.ceil(1000 * SETTLED_S / self._step_ms), [0]
        # The least lag is the truest, since a row can be late but never early.
        for row in rows.tolist():
            before_ms, after_ms = lag_ms[max(found[-1], row - near) : row], lag_ms[row : row + near]
            if steps_ms[row - 1] < 0:
                lasting = np.median(after_ms) < before_ms.min() - slack_ms
            else:
                lasting = after_ms.min() > before_ms.min() + slack_ms or (
                    steps_ms[row - 1] > 1000 * SETTLED_S
                )
            if lasting:
                found.append(row)
        return found[1:]

    def _lines(self, times_ms: Floats, values: Floats, slack_ms: float, share: float) -> Iterator[Block]:
        """An unbroken run. It joins the last one if it begins within `slack_ms` of that one's end."""
        count = len(values)
        parts = max(1, round(count * self._step_ms / 1000 / FITTED_S))
        rows = np.linspace(0, count, parts + 1).round().astype(int).tolist()
        knots_ms = np.array([self._time_of(row, times_ms, count // parts) for row in rows])
        late_ms = knots_ms[0] - self._end_ms
        if not self._end_ms or late_ms < -max(slack_ms, BREAK_MS):
            shift_ms = (RESTART_MS if self._end_ms else 0.0) - late_ms
            self._shift_ms, knots_ms = self._shift_ms + shift_ms, knots_ms + shift_ms
        elif late_ms <= slack_ms:
            knots_ms[0] = self._end_ms
        for (start, stop), end_ms in zip(pairwise(rows), knots_ms[1:].tolist(), strict=True):
            start_ms = self._end_ms if start else float(knots_ms[0])
            step_ms = min(max((end_ms - start_ms) / (stop - start), self._step_ms / 2), self._step_ms * 2)
            self._end_ms = start_ms + step_ms * (stop - start)
            yield Block(start_ms, 1000 / step_ms, values[start:stop], share)

    def _time_of(self, row: int, times_ms: Floats, reach: int) -> float:
        """By a line through the rows around it. A short run cannot show its own rate."""
        near = np.arange(max(0, row - reach), min(len(times_ms), row + reach))
        offsets, lag_ms = near - near.mean(), times_ms[near] - self._step_ms * (near - row)
        if len(near) < 2 or len(near) * self._step_ms < 1000 * SETTLED_S:
            return float(lag_ms.mean())
        slope = (offsets * (lag_ms - lag_ms.mean())).sum() / (offsets**2).sum()
        return float(lag_ms.mean() + slope * (row - near.mean()))


def _without_strays(times_ms: Floats) -> Floats:
    if np.abs(np.diff(times_ms)).max(initial=0) <= STRAY_MS:
        return times_ms
    around = np.lib.stride_tricks.sliding_window_view(
        np.pad(times_ms, STRAY_ROWS, "reflect"), 2 * STRAY_ROWS + 1
    )
    middle_ms = np.median(around, axis=1)
    return np.where(np.abs(times_ms - middle_ms) > STRAY_MS, middle_ms, times_ms)


def _is_uneven(times_ms: Floats, step_ms: float) -> bool:
    """Whether the samples were truly taken at uneven times, as their rows say."""
    steps_ms = np.diff(times_ms)
    if len(steps_ms) < 2 or steps_ms.min() <= 0 or np.quantile(steps_ms, 0.05) < BUNCHED * step_ms:
        return False
    # Rounding to whole milliseconds, or to a part of the step, stays this close to a line.
    if np.ptp(times_ms - np.linspace(times_ms[0], times_ms[-1], len(times_ms))) <= max(1.5, step_ms / 2):
        return False
    sway_ms = steps_ms - steps_ms.mean()
    return bool(np.mean(sway_ms[1:] * sway_ms[:-1]) > UNDONE * np.mean(sway_ms**2))
