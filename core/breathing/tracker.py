"""Breaths from the best source at hand, live or in a whole recording."""

import heapq
import math
from collections import deque
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from statistics import median

from ..live.beat import Quality, ScoredBeat, Status
from ..live.scorer import Scorer
from ..recording import Recording
from ..samples import Samples, Signal
from .breath import Breath, BreathOrigin, BreathQuality
from .chest import ChestFrontEnd, MotionFrontEnd, TraceFrontEnd, is_acceleration
from .heart import BeatFrontEnd, EcgFrontEnd, IntervalFrontEnd
from .phase import may_be_late

FrontEnd = ChestFrontEnd | BeatFrontEnd

LOST_MS = 5000.0  # behind the newest input; a strap's frames and a flagged beat take up to three seconds
RATE_BREATHS = 3  # their median ignores one odd breath
RATE_KEPT_MS, RATE_KEPT_PERIODS = 15_000.0, 3.0
TURN_MS = 1000.0  # a recording's channels take turns of this length, as a live sensor's do
ORIGINS = {
    Signal.RESPIRATION: BreathOrigin.BELT,
    Signal.MOTION: BreathOrigin.MOTION,
    Signal.ECG: BreathOrigin.ECG,
}
_ORIGIN_RANKS = {origin: rank for rank, origin in enumerate(BreathOrigin)}
_QUALITY_RANKS = {quality: rank for rank, quality in enumerate(BreathQuality)}


class BreathTracker:
    """Takes beats and samples on one clock, and gives the breaths of the best source among them.

    Every source is followed all the time, so that the next is ready when one is lost or poor.
    `origins` limits the sources. It is not safe to share between threads.
    """

    def __init__(
        self, origins: Collection[BreathOrigin] = tuple(BreathOrigin), late_beats: bool = False
    ) -> None:
        self.late_beats = late_beats
        """Whether beats are timed by their arrival. Such beats never turn a belt over, because a heart
        that is half a breath late looks just like a belt that is upside down."""
        self._origins = origins
        self._belts: dict[str, TraceFrontEnd] = {}
        self._motion: MotionFrontEnd | None = None
        self._ecgs: dict[str, EcgFrontEnd] = {}
        self._intervals = IntervalFrontEnd() if BreathOrigin.INTERVALS in origins else None
        self._best: FrontEnd | None = None
        self._now_ms = -math.inf
        self._last: Breath | None = None
        self._rates: deque[tuple[float, float]] = deque(maxlen=RATE_BREATHS)

    def push(self, item: ScoredBeat | Samples) -> list[Breath]:
        """Take a beat, or a piece of any channel. Return the breaths that it completes, in order of time."""
        found = self._take_samples(item) if isinstance(item, Samples) else self._take_beat(item)
        self.advance(item.end_ms if isinstance(item, Samples) else item.t_ms)
        chosen = (breath for front, breaths in found if front is self._best for breath in breaths)
        return [breath for breath in chosen if self._accept(breath)]

    def advance(self, now_ms: float) -> None:
        """Let time pass. Without this, the loss of the only sensor would go unnoticed."""
        self._now_ms = max(self._now_ms, now_ms)
        alive = [front for front in self._front_ends() if self._judge(front) is not BreathQuality.LOST]
        self._best = min(alive, key=self._rank, default=None)

    @property
    def origin(self) -> BreathOrigin | None:
        """The source in use, or None if all are lost."""
        return self._best.detector.origin if self._best else None

    @property
    def level(self) -> float | None:
        """How full the lungs are, from 0 to 1 within the latest breaths, at the time `level_ms`."""
        return self._best.level if self._best else None

    @property
    def level_ms(self) -> float | None:
        return self._best.t_ms if self._best else None

    @property
    def rate_per_min(self) -> float | None:
        """The median of the latest trusted breaths, or None while the breathing is unknown or in doubt."""
        if self._best is None or self._judge(self._best) is BreathQuality.POOR:
            return None
        rates = [
            rate
            for t_ms, rate in self._rates
            if self._now_ms - t_ms < max(RATE_KEPT_MS, RATE_KEPT_PERIODS * 60_000 / rate)
        ]
        return median(rates) if rates else None

    def quality(self, origin: BreathOrigin) -> BreathQuality:
        """Return how well a source shows the breathing at present, whether or not it is in use."""
        judged = (self._judge(front) for front in self._front_ends() if front.detector.origin is origin)
        return min(judged, key=_QUALITY_RANKS.__getitem__, default=BreathQuality.LOST)

    def _front_ends(self) -> Iterator[FrontEnd]:
        return filter(None, (*self._belts.values(), self._motion, *self._ecgs.values(), self._intervals))

    def _judge(self, front: FrontEnd) -> BreathQuality:
        return front.detector.quality if self._now_ms - front.t_ms < LOST_MS else BreathQuality.LOST

    def _rank(self, front: FrontEnd) -> tuple[bool, int, bool]:
        """Return a sort key: a good source comes first, then the better kind, then the one in use."""
        is_good = front.detector.quality is BreathQuality.GOOD
        return not is_good, _ORIGIN_RANKS[front.detector.origin], front is not self._best

    def _take_samples(self, samples: Samples) -> list[tuple[FrontEnd, list[Breath]]]:
        origin, name = ORIGINS.get(samples.signal), samples.channel
        if origin not in self._origins:
            return []
        if origin is BreathOrigin.BELT:
            front = self._belts[name] = self._belts.get(name) or TraceFrontEnd()
        elif origin is BreathOrigin.MOTION and is_acceleration(name):
            front = self._motion = self._motion or MotionFrontEnd()
        elif origin is BreathOrigin.ECG and (name in self._ecgs or not self._ecgs):  # the first lead only
            front = self._ecgs[name] = self._ecgs.get(name) or EcgFrontEnd()
        else:
            return []
        return [(front, front.push(samples))]

    def _take_beat(self, beat: ScoredBeat) -> list[tuple[FrontEnd, list[Breath]]]:
        if not beat.rr_ms or beat.status is not Status.NORMAL or beat.quality is Quality.IRREGULAR:
            return []
        belts = () if self.late_beats else self._belts.values()
        for front in filter(None, (*belts, self._motion)):
            front.polarity.push_interval(beat.t_ms, beat.rr_ms)
        hearts = filter(None, (*self._ecgs.values(), self._intervals))
        return [(front, front.push_interval(beat.t_ms, beat.rr_ms)) for front in hearts]

    def _accept(self, breath: Breath) -> bool:
        """Refuse a breath that the source before has already given."""
        if last := self._last:
            rate = breath.rate_per_min or last.rate_per_min
            if breath.t_ms - last.t_ms <= (30_000 / rate if rate and breath.origin is not last.origin else 0):
                return False
        self._last = breath
        if breath.rate_per_min:
            self._rates.append((breath.t_ms, breath.rate_per_min))
        return True


def breaths_of(
    recording: Recording, raw: bool = False, origins: Collection[BreathOrigin] = tuple(BreathOrigin)
) -> list[Breath]:
    """Return the breaths of a recording, as a tracker finds them live. With `raw`, no beat is left out."""
    tracker = BreathTracker(origins, may_be_late(recording.beats))
    return [breath for item in arrivals(recording, raw, origins) for breath in tracker.push(item)]


def arrivals(
    recording: Recording, raw: bool = False, origins: Collection[BreathOrigin] = tuple(BreathOrigin)
) -> Iterator[ScoredBeat | Samples]:
    """Yield the beats and samples that show a recording's breathing, in the order of a live session."""
    channels = [channel for channel in recording.channels if ORIGINS.get(channel.signal) in origins]
    other_leads = [channel for channel in channels if channel.signal is Signal.ECG][1:]
    streams = [_in_turns(channel, channel.name) for channel in channels if channel not in other_leads]
    beats = ((math.floor(beat.t_ms / TURN_MS), beat) for beat in map(Scorer(raw).push, recording.beats))
    return (item for _, item in heapq.merge(*streams, beats, key=lambda turn: turn[0]))


def _in_turns(pieces: Iterable[Samples], name: str) -> Iterator[tuple[int, Samples]]:
    """Cut pieces at every turn's end, and give each part with the number of its turn."""
    for piece in pieces:
        piece, start = replace(piece, channel=name), 0
        while start < len(piece.values):
            turn = math.floor((piece.start_ms + 1000 * start / piece.rate_hz) / TURN_MS + 1e-9)
            stop = math.ceil(((turn + 1) * TURN_MS - piece.start_ms) * piece.rate_hz / 1000 - 1e-6)
            yield turn, piece.part(start, stop := max(stop, start + 1))
            start = stop
