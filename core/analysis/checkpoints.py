"""Takes beats through the scorer, and keeps copies of its state so that an edit is scored from nearby."""

import pickle
from bisect import bisect_right
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np

from ..beat_series import BeatSeries, Floats
from ..live.beat import FLAT, IRREGULAR, NEGATIVE, POSITIVE, slots_of
from ..live.noise import NoiseCheck
from ..live.scorer import Scorer

CHECKPOINT_BEATS = 500  # a few ms of scoring; the running means forget an edit within about four of these

VERDICT = np.dtype(
    [
        *((name, bool) for name in ("normal", "positive", "negative", "irregular", "flat")),
        ("live_ci", float),
        ("gap_before_ms", float),
        # Whether the interval reached the gate and the noise check, and what those said.
        *((name, bool) for name in ("judged", "passed", "noisy")),
    ]
)


@dataclass(frozen=True, eq=False)
class Checkpoint:
    """Successive rows' verdicts, and the state before the first. Pickled, which is the cheapest deep copy."""

    verdicts: np.ndarray
    scorer: bytes
    noise: bytes
    """The scorer's noise check, which can remember an edit for hours and so is carried on by itself."""

    def resumed(self) -> Scorer:
        scorer = pickle.loads(self.scorer)
        scorer.noise = pickle.loads(self.noise)
        return scorer


@dataclass(frozen=True, eq=False)
class Checkpoints:
    """A scored series in blocks, of which there is at least one."""

    inputs: Floats
    """All that the scorer reads of each beat, a row each: time, interval, contact and ruling."""
    blocks: tuple[Checkpoint, ...]

    @classmethod
    def of(cls, beats: BeatSeries, raw: bool) -> "Checkpoints":
        inputs = _inputs(beats)
        return cls(inputs, tuple(_scored(Scorer(raw), inputs)))

    @property
    def verdicts(self) -> np.ndarray:
        return np.frombuffer(bytearray().join(block.verdicts.data for block in self.blocks), VERDICT)

    def after_edit(self, beats: BeatSeries) -> "Checkpoints":
        """Score from the last checkpoint before the first change, until the state is again as it was."""
        inputs = _inputs(beats)
        head = _rows_alike(self.inputs, inputs)
        tail = _rows_alike(self.inputs[:, head:][:, ::-1], inputs[:, head:][:, ::-1])
        shift = len(beats) - self.inputs.shape[1]
        starts = np.cumsum([0, *(len(block.verdicts) for block in self.blocks[:-1])]).tolist()
        first = bisect_right(starts, head) - 1
        blocks, row, scorer = list(self.blocks[:first]), starts[first], self.blocks[first].resumed()
        noise = None  # stands for the scorer while all the rest of it is as it was
        for place in range(first + 1, len(starts)):
            block, start = self.blocks[place], starts[place] + shift
            if start < len(beats) - tail:
                continue
            if noise is None:
                blocks += _scored(scorer, inputs[:, row:start]) if row < start else []
                row = start
                if scorer.memory != block.resumed().memory:
                    continue
                noise = scorer.noise
            if slots_of(noise) == slots_of(pickle.loads(block.noise)):
                return Checkpoints(inputs, (*blocks, *self.blocks[place:]))
            block = replace(block, noise=pickle.dumps(noise))
            if _says_the_same(noise, beats.rr_ms[start : start + len(block.verdicts)], block.verdicts):
                blocks.append(block)
                row += len(block.verdicts)
            else:
                scorer, noise = block.resumed(), None
        if row < len(beats) or not blocks:
            blocks += _scored(scorer, inputs[:, row:])
        return Checkpoints(inputs, tuple(blocks))


def _scored(scorer: Scorer, inputs: Floats) -> list[Checkpoint]:
    """Score these beats, in blocks of about equal length."""
    length = inputs.shape[1]
    count = max(1, round(length / CHECKPOINT_BEATS))
    edges = [length * place // count for place in range(count + 1)]
    return [_block(scorer, inputs[:, start:end]) for start, end in pairwise(edges)]


def _block(scorer: Scorer, inputs: Floats) -> Checkpoint:
    state = pickle.dumps(scorer), pickle.dumps(scorer.noise)
    t_ms, rr_ms, contact, ruling = inputs
    columns = t_ms.tolist(), _or_none(rr_ms, float), _or_none(contact, bool), _or_none(ruling, bool)
    verdicts = [
        (
            normal,
            feedback is POSITIVE,
            feedback is NEGATIVE,
            quality is IRREGULAR,
            quality is FLAT,
            np.nan if ci is None else ci,
            gap.length_ms if gap else 0.0,
            *scorer.checks,
        )
        for normal, feedback, ci, gap, quality in map(scorer.judge, *columns)
    ]
    return Checkpoint(np.array(verdicts, VERDICT), *state)


def _or_none(column: Floats, kind: type) -> list[Any]:
    """Return a column as Python's values of this kind, with None for NaN."""
    return np.where(np.isnan(column), np.array(None), column.astype(kind)).tolist()


def _says_the_same(noise: NoiseCheck, rr_ms: Floats, verdicts: np.ndarray) -> bool:
    """Take a block through the noise check alone, and say whether its verdicts stand."""
    judged = verdicts["judged"]
    said = map(noise.push, rr_ms[judged].tolist(), verdicts["passed"][judged].tolist())
    return list(said) == verdicts["noisy"][judged].tolist()


def _inputs(beats: BeatSeries) -> Floats:
    rulings = np.full(len(beats), np.nan)
    held = {row: normal for row, normal in beats.rulings.items() if 0 <= row < len(beats)}
    rulings[list(held)] = list(held.values())
    return np.array([beats.t_ms, beats.rr_ms, beats.contact != 0, rulings], float)


def _rows_alike(one: Floats, other: Floats) -> int:
    """Return how many beats at the start of two tables are the same, bit for bit."""
    length = min(one.shape[1], other.shape[1])
    differs = (one[:, :length].view(np.int64) != other[:, :length].view(np.int64)).any(axis=0)
    return int(differs.argmax()) if differs.any() else length
