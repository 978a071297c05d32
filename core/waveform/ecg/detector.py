"""R peaks in an ECG as it arrives, timed between samples."""

from collections import deque

import numpy as np
from numpy.typing import ArrayLike

from .candidates import Candidate, Candidates
from .learning import learn
from .tracker import QrsTracker

LOST_S = 3.0  # without a beat; then the heart is learnt anew, in case the electrodes or the gain have changed
RETRY_S = 0.5  # between attempts to learn
LESSON_S = 10.0  # the most signal that one attempt to learn looks at
RECALL_S = 3.0  # before the first beat of a lesson, other beats are sought too
PAUSE_S = 8.0  # so long a silence may be the heart's own, and the P waves in it must not be learnt as beats
FAINT = 0.25  # of the former height
OWN_WAVES_S = 0.3  # what follows the last beat this closely is part of it
BATCH = 25_000  # samples at a time, which stay in the processor's cache


class EcgDetector:
    """Takes finite samples of any gain, offset and polarity. The beats do not depend on the chunk size."""

    def __init__(self, rate_hz: float) -> None:
        self._rate_hz = rate_hz
        self._candidates = Candidates(rate_hz)
        self._tracker: QrsTracker | None = None
        self._recent: deque[Candidate] = deque(maxlen=200)  # more than a lesson and its recall can hold
        self._count = 0
        self._last_s = 0.0
        self._lesson_s = 0.0
        self.doubtful: set[float] = set()

    @property
    def unsure(self) -> bool:
        """Whether no beats can be made out now. The first seconds of learning do not count."""
        return self._count / self._rate_hz - self._last_s > (LOST_S if self._tracker else 2 * LOST_S)

    def push(self, values: ArrayLike) -> list[float]:
        """The beats that these samples settle, in samples since the first."""
        samples, beats_s = np.asarray(values, dtype=float), []
        self._count += len(samples)
        for start in range(0, len(samples), BATCH):
            self._follow(self._candidates.push(samples[start : start + BATCH]), beats_s)
        self._take_doubts()
        return [beat_s * self._rate_hz for beat_s in beats_s]

    def flush(self) -> list[float]:
        """The beats still waiting when the signal ends."""
        beats_s: list[float] = []
        self._follow(self._candidates.flush(), beats_s)
        if not self._tracker or self.unsure:
            self._learn(self._count / self._rate_hz, beats_s)
        if self._tracker:
            self._tracker.flush(beats_s)
        self._take_doubts()
        return [beat_s * self._rate_hz for beat_s in beats_s if beat_s * self._rate_hz < self._count]

    def _follow(self, candidates: list[Candidate], beats_s: list[float]) -> None:
        for candidate in candidates:
            self._recent.append(candidate)
            if self._tracker:
                self._tracker.offer(candidate, beats_s)
                if self._tracker.reported_s > self._last_s:
                    self._last_s = self._tracker.reported_s
            if candidate.at_s > self._lesson_s and (
                not self._tracker or candidate.at_s > self._last_s + LOST_S
            ):
                self._learn(candidate.at_s, beats_s)

    def _take_doubts(self) -> None:
        while self._tracker and self._tracker.doubtful_s:
            self.doubtful.add(self._tracker.doubtful_s.pop() * self._rate_hz)

    def _learn(self, now_s: float, beats_s: list[float]) -> None:
        self._lesson_s = now_s + RETRY_S
        free_s = self._last_s + OWN_WAVES_S if self._tracker else 0
        lesson = learn([c for c in self._recent if c.at_s > max(free_s, now_s - LESSON_S)])
        if not lesson:
            return
        tracker, first_s = lesson
        faint = self._tracker and tracker.evidence.usual.height < FAINT * self._tracker.evidence.usual.height
        if faint and now_s - self._last_s < PAUSE_S:
            return
        self._take_doubts()
        self._tracker = tracker
        for candidate in self._recent:
            if candidate.at_s > max(free_s, first_s - RECALL_S):
                tracker.offer(candidate, beats_s)
        self._last_s = max(self._last_s, tracker.reported_s)
