import numpy as np
import pytest

from heartide.core import Gap, HeartideError, Recording, analyze
from heartide.core.analysis.scored import score
from heartide.core.analysis.selection import Selection
from heartide.core.live.scorer import Scorer
from heartide.core.recording import PAUSE, BeatSeries, Stage
from rigs.series import wave


@pytest.fixture
def rough():
    """A wave with ties, early beats, gaps, a lone beat, and a flat and an irregular stretch."""
    rng = np.random.default_rng(5)
    rr_ms = np.r_[np.round(wave(60, 400), -1), np.full(80, 1000), rng.uniform(500, 1300, 120), wave(60, 200)]
    rr_ms[[50, 130, 131]] = 600, 620, 1380
    t_ms, kept = np.cumsum(rr_ms), np.r_[:200, 210 : len(rr_ms)]
    rr_ms[300] = np.nan
    return BeatSeries.of(rr_ms[kept], t_ms[kept])


@pytest.fixture
def staged():
    rr_ms = np.r_[np.tile([990, 1010], 50), np.full(60, 500), np.tile([740, 760], 40), np.full(50, 600)]
    spans = (0, 100, "Rest"), (100, 130, PAUSE), (130, 190, "Rest"), (190, 220, "Task")
    stages = tuple(Stage(1000 * start_s, 1000 * end_s, name) for start_s, end_s, name in spans)
    return Recording(BeatSeries.of(rr_ms), "test", stages=stages)


def test_runs_are_those_that_the_live_scorer_counts(rough):
    scorer, series = Scorer(), score(rough)
    for beat in rough:
        scorer.push(beat)
    assert series.flat.any()
    assert series.irregular.any()
    assert series.runs == scorer.direction.runs


def test_ranges_that_meet_share_out_the_whole(rough):
    whole = score(rough)
    edges_ms = 0, 100_000, 205_000, 600_000, rough.t_ms[-1]
    parts = [*map(whole.between, edges_ms, edges_ms[1:])]
    for name in "pbfs", "nbfs", "artifacts", "gaps_ms", "duration_ms":
        assert sum(getattr(part, name) for part in parts) == pytest.approx(getattr(whole, name))
    assert parts[0].runs == score(BeatSeries.of(parts[0].beats.rr_ms)).runs


def test_a_range_inside_a_gap_is_all_gap(rough):
    part = score(rough).between(202_000, 206_000)
    assert (len(part.beats), part.gaps, part.runs) == (0, (Gap(202_000, 206_000),), (0,) * 15)


def test_a_ruling_stays_with_its_beat(rough):
    part = score(rough.ruled(130, True).ruled(5, False)).between(rough.t_ms[119], rough.t_ms[140])
    assert part.beats.rulings == {10: True}
    assert part.normal[10]


def test_rulings_survive_the_way_through_single_beats(rough):
    assert BeatSeries.from_beats(rough.ruled(130, True).ruled(5, False)).rulings == {5: False, 130: True}


def test_a_stage_split_by_a_pause_is_one_with_no_gap_and_no_difference_across(staged):
    rest, task = analyze(staged, raw=True)["stages"]
    assert (rest["name"], rest["start_ms"], rest["end_ms"], task["name"]) == ("Rest", 0, 190_000, "Task")
    assert (rest["intervals"], rest["duration_s"], rest["gaps"]) == (180, 160, [])
    assert rest["time"]["rmssd_ms"] == 20


def test_a_stage_and_a_range_narrow_each_other(staged):
    found = analyze(staged, True, selection=Selection("rest", start_ms=110_000))
    assert (found["intervals"], found["time"]["mean_rr_ms"]) == (80, 750)
    assert [stage["name"] for stage in found["stages"]] == ["Rest"]


@pytest.mark.parametrize(
    ("selection", "way_out"), [(Selection("Nap"), "from Rest, Task"), (Selection(start_ms=1e6), "1 to 220 s")]
)
def test_a_part_that_is_not_there_is_refused(staged, selection, way_out):
    with pytest.raises(HeartideError, match=way_out):
        analyze(staged, selection=selection)
