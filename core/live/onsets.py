"""Possible stress onsets, beat by beat."""

from collections import deque


class OnsetWatch:
    def __init__(self) -> None:
        self._beats: deque[tuple[float, float]] = deque(maxlen=140)

    def push(self, t_ms: float, rr_ms: float, normal: bool) -> float | None:
        beats = self._beats
        if normal:
            beats.append((t_ms, rr_ms))
        if len(beats) < 140 or beats[100][1] > 0.9 * beats[90][1]:
            return None
        values = [rr for _, rr in beats]
        if max(values[100:]) > 0.92 * sum(values[:100]) / 100:
            return None
        onset_ms = beats[100][0]
        beats.clear()
        return onset_ms
