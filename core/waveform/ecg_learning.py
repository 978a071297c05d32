"""Finds out what this heart's beats look like, from a few seconds of candidates."""

from collections.abc import Sequence
from statistics import median

import numpy as np

from .ecg_candidates import Candidate
from .ecg_evidence import Evidence
from .ecg_shapes import Family
from .ecg_tracker import Tracker

SEEDS = 5  # of the tallest candidates are tried as the pattern
FEWEST = 3
ALIKE = 0.85  # correlation
HEIGHT_RATIO = 1.7  # breathing changes a complex's height by less
STANDS_OUT = 4.0  # times the background
NEEDED = 9.0
MAJORITY = 0.45
RR_RANGE_S = (0.24, 2.5)


def learn(candidates: Sequence[Candidate]) -> tuple[Tracker, float] | None:
    """A tracker and the time of the first beat that taught it, if one shape recurs and stands out."""
    peaks = [c for c in candidates if c.height > max(c.before, c.after, 2 * c.background)]
    seeds = sorted(peaks, key=lambda candidate: -candidate.height)[:SEEDS]
    groups = [group for seed in seeds if _is_heartbeat(group := _lookalikes(seed, peaks), candidates)]
    if not groups:
        return None
    members = max(groups, key=lambda group: sum(member.height for member in group))
    family = Family.of(sorted(members, key=lambda member: member.height)[len(members) // 2], share=0.5)
    for member in members:
        family.absorb(member, family.compare(member))
    family.orient(1)
    lower = [c for c in candidates if c.height < family.height / HEIGHT_RATIO]
    evidence = Evidence(family)
    for candidate in lower:
        evidence.learn_noise(candidate)
    return Tracker(evidence, _interval_s(members)), members[0].at_s


def _lookalikes(seed: Candidate, peaks: list[Candidate]) -> list[Candidate]:
    family = Family.of(seed, share=1)
    similar = (c for c in peaks if 1 / HEIGHT_RATIO < c.height / seed.height < HEIGHT_RATIO)
    return [candidate for candidate in similar if family.compare(candidate).likeness > ALIKE]


def _is_heartbeat(members: list[Candidate], candidates: Sequence[Candidate]) -> bool:
    if len(members) < FEWEST or not RR_RANGE_S[0] < _interval_s(members) < RR_RANGE_S[1]:
        return False
    height = median(member.height for member in members)
    rivals = sum(c.height > height / HEIGHT_RATIO for c in candidates if c.at_s >= members[0].at_s - 1)
    contrast = height / max(median(member.background for member in members), height / 8)
    return (
        len(members) >= MAJORITY * rivals
        and (len(members) - 1) * (contrast - 2) * len(members) / rivals > NEEDED
    )


def _interval_s(members: list[Candidate]) -> float:
    return median(np.diff([member.at_s for member in members]).tolist())
