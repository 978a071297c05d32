"""Chooses the beats among the candidates: a clear one at once, doubtful ones as the likeliest chain.

This runs for every hump, so its common path uses comparisons where `min` and `max` would cost a call.
"""

from collections import deque
from dataclasses import dataclass, replace
from math import exp, inf, log
from statistics import fmean

from .candidates import Candidate
from .evidence import Evidence, Verdict

REFRACTORY_S = 0.2  # no heart beats again sooner
LONGEST_S = 2.5  # a longer interval says nothing of the rate
BIN = 0.04  # of the logarithm of an interval
KERNEL = [exp(-0.5 * (bins / 2) ** 2) for bins in range(-4, 5)]  # the next interval may differ by about 8 %
PACE = 0.04  # the histogram covers about 25 beats

# Log odds, fitted together with the weights of the evidence:
ON_TIME = 3.0  # for the interval of a perfectly steady rhythm
FAMILIAR = 1.2  # on the logarithm of how common an interval is...
UNSEEN = 0.02  # ...which is never less than this
LATE = -0.5  # the worst for a long interval, since a beat may have been missed
SURE = 6.5  # evidence at which an interval teaches half as much as it could, so that noise teaches little
T_WAVE_S = 0.45  # a hump sooner than this after a beat may be its T wave...
T_WAVE, FAST = 5.0, 0.75  # ...unless the interval is this share of the mean, and the heart simply fast...
T_LOWER = 7.0  # ...and the more so the lower it is

CLEAR = 6.0  # log odds at which a beat is reported without waiting for what follows
HOPELESS = -5.0  # no rhythm makes up for less
WAIT_S = 1.5  # the longest that a doubtful candidate stays open: the next beat has come by then
CONVINCING = 2.0  # log odds: more than the best chain through plain noise averages
SAVINGS, DEBT = 4.0, 6.0  # the bounds of the running surplus, so that a few beats turn it either way
HOLD_S = 6.0  # weak beats that nothing has confirmed by then are dropped
# Noise that has just set in towers over the quiet before it, so an unfamiliar hump is also judged in
# hindsight, by its contrast with the highest lull within this time after it.
HINDSIGHT_S = 1.0
# Over half the humps of white, pink and brown noise are drowned, nearly all are swamped, and none is aloft.
DROWNED, SWAMPED, ALOFT = 1.8, 3.2, 6.0
# Fast and wide beats are swamped by each other too, but in short runs, and of a higher mean contrast.
LONGEST_RUN, RUN_CONTRAST = 4, 2.1
OUTSIZE = 3.0  # times its family's height, which hardly an ectopic beat of MIT-BIH reaches


class IntervalHistogram:
    """A fading histogram of intervals: one peak in a steady rhythm, two in bigeminy, flat in fibrillation."""

    def __init__(self, rr_s: float) -> None:
        self._counts = [0.0] * (_bin(LONGEST_S) + len(KERNEL))
        self._total = 1.0
        self._mean_s = rr_s
        self._add(rr_s, 0.5)

    def odds(self, earlier: Candidate, later: Candidate) -> float:
        """Return the score of one beat following another, at most ON_TIME."""
        rr_s = later.at_s - earlier.at_s
        if rr_s < REFRACTORY_S:
            return -inf
        common = self._counts[_bin(rr_s) + len(KERNEL) // 2] / self._total if rr_s < LONGEST_S else 0
        odds = ON_TIME + FAMILIAR * log(UNSEEN + common) if UNSEEN + common < 1 else ON_TIME
        if rr_s < self._mean_s:
            odds += log(rr_s / self._mean_s)
        elif odds < LATE:
            odds = LATE
        if rr_s < T_WAVE_S:
            nearness = (T_WAVE_S - rr_s) / (T_WAVE_S - REFRACTORY_S)
            lower = max(0, log(earlier.height / later.height))
            odds -= (T_WAVE * (rr_s < FAST * self._mean_s) + T_LOWER * lower) * nearness**2
        return odds

    def learn(self, rr_s: float, evidence: float) -> None:
        """The evidence is that of the weaker of the interval's two beats."""
        if rr_s < LONGEST_S:
            self._add(rr_s, PACE / (1 + exp(SURE - evidence)))

    def _add(self, rr_s: float, pace: float) -> None:
        # New intervals weigh ever more, which fades the old ones without touching every bin.
        weight = self._total * pace / (1 - pace)
        self._total += weight
        self._mean_s += 2 * pace * (rr_s - self._mean_s)
        for at, height in enumerate(KERNEL, _bin(rr_s)):
            self._counts[at] += weight * height
        if self._total > 1e6:
            self._counts, self._total = [count / self._total for count in self._counts], 1.0


def _bin(rr_s: float) -> int:
    return int(log(rr_s / REFRACTORY_S) / BIN)


@dataclass(eq=False, slots=True)
class _Link:
    """The best chain of open candidates that ends with this one."""

    score: float
    verdict: Verdict
    previous: "_Link | None"


class QrsTracker:
    """Chooses which candidates are QRS complexes.

    Its methods append the times of the beats that they settle to `beats_s`.
    """

    def __init__(self, evidence: Evidence, rhythm: IntervalHistogram) -> None:
        self.evidence = evidence
        self.reported_s = -inf
        self.doubtful_s: list[float] = []
        """Of the beats settled, those that may be noise. The caller empties it."""
        self._rhythm = rhythm
        self._last: Candidate | None = None
        self._open: list[_Link] = []
        self._held: list[Verdict] = []
        self._recent: deque[Candidate] = deque(maxlen=40)  # more than can be open
        self._swamped: list[tuple[Verdict, float]] = []  # the latest beats, if swamped, with their contrasts
        self._in_step = False  # whether the heart was made out a moment ago
        self._surplus = self._last_evidence = 0.0

    def offer(self, candidate: Candidate, beats_s: list[float]) -> None:
        self._recent.append(candidate)
        while self._open and candidate.at_s - self._open[0].verdict.candidate.at_s > WAIT_S:
            self._settle_oldest(beats_s)
        if self._last and candidate.at_s - self._last.at_s < REFRACTORY_S:
            return
        verdict = self.evidence.weigh(candidate)
        if not verdict or verdict.evidence < HOPELESS:
            self.evidence.reject(candidate)
            return
        link = self._link(verdict)
        rival = self._best() if self._open else None
        lead = link.score - rival.score if rival else link.score
        if lead > CLEAR and verdict.familiar and candidate.after < candidate.height:
            if self._open:
                self._settle(link.previous, len(self._open), beats_s)
            self._confirm(verdict, beats_s)
        else:
            self._open.append(link)

    def flush(self, beats_s: list[float]) -> None:
        self._settle(self._best(), len(self._open), beats_s)

    def _settle_oldest(self, beats_s: list[float]) -> None:
        rest = self._open[1:]
        self._settle(self._best(), 1, beats_s)
        for link in rest:
            self._open.append(self._link(link.verdict))

    def _best(self) -> _Link | None:
        """Return the likeliest chain of beats, or None if no beat at all is the likeliest."""
        return max((link for link in self._open if link.score > 0), key=lambda link: link.score, default=None)

    def _link(self, verdict: Verdict) -> _Link:
        best, previous = self._rhythm.odds(self._last, verdict.candidate) if self._last else 0.0, None
        for link in self._open:
            if link.score + ON_TIME > best:
                score = link.score + self._rhythm.odds(link.verdict.candidate, verdict.candidate)
                if score > best:
                    best, previous = score, link
        return _Link(best + verdict.evidence, verdict, previous)

    def _settle(self, chain: _Link | None, count: int, beats_s: list[float]) -> None:
        """Of the first `count` open candidates, those in the chain are beats. Leaves none open."""
        chosen = set()
        while chain:
            chosen.add(chain)
            chain = chain.previous
        for link in self._open[:count]:
            if link in chosen:
                self._confirm(link.verdict, beats_s)
            else:
                self.evidence.reject(link.verdict.candidate)
        self._open = []

    def _confirm(self, verdict: Verdict, beats_s: list[float]) -> None:
        """Noise alone has a best chain too, so weak beats count only when stronger ones make up for them."""
        at_s = verdict.candidate.at_s
        if self._last:
            rr_s = at_s - self._last.at_s
            self._rhythm.learn(rr_s, min(verdict.evidence, self._last_evidence))
            if rr_s > LONGEST_S:
                self._in_step = False
        self._last, self._last_evidence = verdict.candidate, verdict.evidence
        if not (beats := self._out_of_noise(verdict)):
            return
        self._surplus = min(max(self._surplus + verdict.evidence - CONVINCING, -DEBT), SAVINGS)
        self._held += beats
        while self._held[0].candidate.at_s < at_s - HOLD_S:
            del self._held[0]
        if self._surplus >= 0:
            for beat in self._held:
                beats_s.append(self.evidence.accept(beat))
                if beat.doubtful:
                    self.doubtful_s.append(beats_s[-1])
            self._held, self.reported_s = [], at_s

    def _out_of_noise(self, verdict: Verdict) -> list[Verdict]:
        """Return this beat if it stands out, after any swamped ones that it bears out."""
        if verdict.familiar and self._in_step and not self._swamped:
            return [verdict]
        beat = verdict.candidate
        lull = max((c.lull for c in self._recent if 0 <= c.at_s - beat.at_s < HINDSIGHT_S), default=beat.lull)
        contrast, needed = beat.height / lull if lull > 0 else inf, self._needed_contrast(verdict)
        if contrast < needed:
            self._swamped.append((verdict, contrast if needed < ALOFT else 0))
            if len(self._swamped) > LONGEST_RUN:
                self._swamped, self._in_step = [], False
            return []
        run, resumed = self._swamped, not self._in_step
        self._swamped, self._in_step = [], True
        if resumed or not run or fmean(contrast for _, contrast in run) < RUN_CONTRAST:
            return [replace(verdict, doubtful=resumed and not verdict.familiar)]
        return [
            *(replace(each, doubtful=len(run) > 1) for each, contrast in run if contrast > DROWNED),
            verdict,
        ]

    def _needed_contrast(self, verdict: Verdict) -> float:
        beat = verdict.candidate
        if verdict.familiar:
            return DROWNED
        if beat.at_s < T_WAVE_S:  # a signal may begin between a complex and its T wave
            return inf
        return SWAMPED if self._in_step and beat.height < OUTSIZE * verdict.family.height else ALOFT
