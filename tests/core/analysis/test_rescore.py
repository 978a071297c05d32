"""Scoring from a checkpoint gives what scoring from the start does, with far less work."""

from dataclasses import fields

import numpy as np
import pytest

from heartide.core import BeatSeries, Recording
from heartide.core.analysis import checkpoints
from heartide.core.analysis.scored import rescore, score
from heartide.core.edits import Edits
from heartide.core.live.scorer import Scorer
from rigs.edits import edited_at_random, strap


def assert_same(series, expected):
    for field in fields(series):
        if field.name not in ("beats", "checkpoints"):
            np.testing.assert_array_equal(
                getattr(series, field.name), getattr(expected, field.name), field.name
            )


@pytest.mark.parametrize(
    ("seed", "level_ms", "faults", "raw"),
    [
        (0, 850, True, False),
        (1, 850, False, False),
        (2, 420, True, False),
        (3, 640, True, False),
        (4, 850, True, True),
    ],
)
def test_rescoring_after_any_edit_equals_scoring_anew(monkeypatch, seed, level_ms, faults, raw):
    monkeypatch.setattr(checkpoints, "CHECKPOINT_BEATS", 150)
    recording = Recording(strap(seed, 4000, faults, level_ms), "")
    series = score(recording.beats, raw)
    for edited in edited_at_random(recording, seed, 8):
        series = rescore(series, edited.beats)
        assert_same(series, score(edited.beats, raw))
    assert_same(rescore(series, recording.beats), score(recording.beats, raw))


def test_what_only_the_noise_check_remembers_of_an_edit_still_counts_much_later():
    slow = strap(0, 4000, faults=False).rr_ms
    measured = BeatSeries.of(
        [*np.linspace(850, 600, 20), *[600] * 40, *slow, *np.linspace(850, 350, 15), *slow[:900]]
    )
    series = score(measured)
    edits = Edits()
    for t_ms in measured.t_ms[100:104]:
        edits = edits.add_beat(t_ms + 300)
    beats = edits.applied_to(measured)
    assert_same(rescore(series, beats), score(beats))


def test_rescoring_copes_with_no_beats_other_beats_and_a_part():
    beats, none = strap(0, 1200), BeatSeries.of([])
    whole = score(beats)
    for earlier in score(none), score(strap(1, 700)), whole.between(0, 60_000), whole:
        assert_same(rescore(earlier, beats), whole)
        assert_same(rescore(earlier, none), score(none))


def test_an_edit_is_scored_only_until_the_scorer_has_forgotten_it(monkeypatch):
    measured, judged, judge = strap(0, 15_000, faults=False), [], Scorer.judge
    series = score(measured)
    monkeypatch.setattr(Scorer, "judge", lambda scorer, *beat: judged.append(beat) or judge(scorer, *beat))
    rescore(series, Edits().delete_beat(measured.t_ms[2000]).applied_to(measured))
    assert 0 < len(judged) < 4000
