"""Chooses the beats among the candidates: a clear one at once, doubtful ones by how they fit the rhythm."""

from collections import deque
from math import exp, log
from typing import NamedTuple

from .ecg_candidates import Candidate
from .ecg_evidence import Evidence, Verdict

REFRACTORY_S = 0.2
T_WAVE_S = 0.45  # a hump sooner than this after a beat may be its T wave
T_WAVE = 3.0
T_LOWER = 3.0
CLEAR = 4.0  # log odds at which a beat is reported without waiting for what follows
HOPELESS = -5.0
WAIT_S = 1.5  # the longest that a doubtful candidate stays open
ON_TIME = 2.5
OFF_TIME = -1.0
EARLY = 2.0
LOOSE = 0.6
SPREAD = 0.13
TRUST_PACE = 0.15
DISTRUST = 1.0
TRUST = 2.0


def _punctuality(stretch: float) -> float:
    return exp(-0.5 * (stretch / SPREAD) ** 2)


class _Link(NamedTuple):
    """The best chain of beats that ends with this candidate."""

    score: float
    verdict: Verdict
    previous: "_Link | None"


class Tracker:
    def __init__(self, evidence: Evidence, rr_s: float) -> None:
        self.evidence = evidence
        self.last_s = float("-inf")
        """When the last beat was reported."""
        self._last: Candidate | None = None
        self._intervals_s = deque([rr_s], maxlen=9)
        self._rr_s = rr_s
        self._open: list[_Link] = []
        self._steadiness = 0.5
        self._trust = CLEAR
        self._trusted = True

    def offer(self, candidate: Candidate, beats_s: list[float]) -> None:
        """Appends the beats that this candidate settles."""
        while self._open and candidate.at_s - self._open[0].verdict.candidate.at_s > WAIT_S:
            self._settle_oldest(beats_s)
        since_s = candidate.at_s - self._last.at_s if self._last else WAIT_S
        if since_s < REFRACTORY_S:
            return
        verdict = self.evidence.weigh(candidate)
        if not verdict or verdict.evidence < HOPELESS:
            self.evidence.learn_noise(candidate)
            return
        link = self._link(verdict)
        rival = max((other.score for other in self._open), default=0)
        self._open.append(link)
        if link.score - max(0, rival) > CLEAR and candidate.after < candidate.height:
            self.flush(beats_s)

    def flush(self, beats_s: list[float]) -> None:
        chosen = self._best_chain()
        for link in self._open:
            self._settle(link, any(link is other for other in chosen), beats_s)
        self._open = []

    def _settle_oldest(self, beats_s: list[float]) -> None:
        chosen = self._best_chain()
        (oldest, *rest), self._open = self._open, []
        self._settle(oldest, bool(chosen) and chosen[-1] is oldest, beats_s)
        for link in rest:
            self._open.append(self._link(link.verdict))

    def _best_chain(self) -> list[_Link]:
        """Latest first; empty if no beats at all is the likeliest."""
        link, chain = max(self._open, key=lambda link: link.score, default=None), []
        if link and link.score > 0:
            while link:
                chain.append(link)
                link = link.previous
        return chain

    def _link(self, verdict: Verdict) -> _Link:
        best, previous = self._rhythm(self._last, verdict.candidate), None
        for link in self._open:
            if link.score + ON_TIME > best:
                score = link.score + self._rhythm(link.verdict.candidate, verdict.candidate)
                if score > best:
                    best, previous = score, link
        return _Link(best + verdict.evidence, verdict, previous)

    def _rhythm(self, earlier: Candidate | None, later: Candidate) -> float:
        if not earlier:
            return 0.0
        rr_s = later.at_s - earlier.at_s
        if rr_s < REFRACTORY_S:
            return float("-inf")
        stretch = log(rr_s / self._rr_s)
        odds = OFF_TIME + (ON_TIME - OFF_TIME) * _punctuality(stretch) + EARLY * min(0, stretch)
        odds *= 1 - LOOSE * (1 - self._steadiness)
        if rr_s < T_WAVE_S:
            lower = max(0, log(earlier.height / later.height))
            odds -= (
                (T_WAVE * (stretch < -0.3) + T_LOWER * lower) * (T_WAVE_S - rr_s) / (T_WAVE_S - REFRACTORY_S)
            )
        return odds

    def _settle(self, link: _Link, is_beat: bool, beats_s: list[float]) -> None:
        candidate = link.verdict.candidate
        if not is_beat:
            self.evidence.learn_noise(candidate)
            return
        if self._last and candidate.at_s - self._last.at_s < 2.5:
            punctuality = _punctuality(log((candidate.at_s - self._last.at_s) / self._rr_s))
            self._steadiness += 0.05 * (punctuality - self._steadiness)
            self._intervals_s.append(candidate.at_s - self._last.at_s)
            self._rr_s = sorted(self._intervals_s)[len(self._intervals_s) // 2]
        self._last = candidate
        self._trust += TRUST_PACE * (min(link.verdict.evidence, 6) - self._trust)
        self._trusted = self._trust > (DISTRUST if self._trusted else TRUST)
        if self._trusted:
            family = self.evidence.learn_beat(link.verdict) or self.evidence.usual
            self.last_s = candidate.at_s
            beats_s.append(family.peak_s(candidate))
