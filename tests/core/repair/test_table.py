from itertools import count, islice, pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from heartide.core import Beat, Status
from heartide.core.live.beat import ScoredBeat
from heartide.core.live.scorer import Scorer
from heartide.core.repair.fill import METHODS
from heartide.core.repair.table import repaired

every_method = pytest.mark.parametrize("method", METHODS)
STEADY = [("normal", 800)] * 10
PAPER_RR_MS = [664, 833, 797, 777, 700, 799, 756]
PAPER_T_MS = [299859, 300693, 301490, 306827, 309765, 310564, 311321]


def rows_of(steps):
    """A step is a status, "gap", or "lone" for a beat without an interval; and the time that it takes."""
    rows, t_ms = [], 0
    for kind, ms in steps:
        t_ms += ms
        if kind == "lone":
            rows.append(ScoredBeat(t_ms, None, Status.NORMAL, None, None))
        elif kind != "gap":
            rows.append(ScoredBeat(t_ms, ms, Status(kind), None, 50.0))
    return rows


def filled(rows):
    return [(row.t_ms, row.rr_ms) for row in rows if row.status is Status.FILLED]


def filled_in(steps):
    return filled(repaired(rows_of(steps), "ar"))


@every_method
def test_the_papers_two_gaps_get_six_and_three_beats(method):
    rows = list(map(Scorer(raw=True).push, map(Beat, PAPER_T_MS, PAPER_RR_MS)))
    result = list(repaired(rows, method))
    assert "".join(row.status[0] for row in result) == "nnn" + "ffffff" + "n" + "fff" + "nnn"
    assert [row for row in result if row.status is Status.NORMAL] == rows
    rr_ms = [rr for _, rr in filled(result)]
    assert (sum(rr_ms[:6]), sum(rr_ms[6:])) == (4560, 2238)
    assert all(664 <= rr <= 833 for rr in rr_ms)


@pytest.mark.parametrize(
    ("damage", "beats"),
    [
        ([("artifact", 500), ("artifact", 1100)], 2),
        ([("artifact", 1600)], 2),
        ([("artifact", 300), ("artifact", 500)], 1),
        ([("artifact", 300), ("gap", 1700), ("artifact", 400)], 3),
        ([("lone", 2400)], 3),
    ],
    ids=["early beat", "missed beat", "doubled beat", "artifacts around a gap", "beat without interval"],
)
def test_damage_is_replaced_by_beats_that_join_both_sides(damage, beats):
    result = list(repaired(rows_of(STEADY + damage + STEADY), "ar"))
    assert [(row.t_ms, row.rr_ms) for row in result] == [(800 * n, 800) for n in range(1, 21 + beats)]
    assert len(filled(result)) == beats


def test_artifacts_at_both_ends_are_replaced():
    ends = [("artifact", 1600)]
    assert filled_in(ends + STEADY + ends) == [(800, 800), (1600, 800), (10_400, 800), (11_200, 800)]


def test_a_beat_without_an_interval_keeps_its_time_inside_a_gap():
    assert filled_in([*STEADY, ("lone", 1700), ("gap", 750), *STEADY])[1:] == [(9700, 850), (10_450, 750)]


def test_artifacts_beside_a_long_gap_are_replaced_and_the_gap_stays_open():
    steps = [*STEADY, ("artifact", 1600), ("gap", 20_000), ("artifact", 1600), *STEADY]
    assert [t_ms for t_ms, _ in filled_in(steps)] == [8800, 9600, 30_400, 31_200]


def test_filled_beats_do_not_widen_the_range_for_later_ones():
    steps = [*STEADY, ("lone", 950), ("lone", 1100), ("lone", 1250)]
    assert filled_in(steps) == [(8950, 950)]


def test_the_rhythm_before_a_long_gap_is_forgotten():
    steps = [*STEADY * 9, ("gap", 60_000), ("artifact", 4000), *[("normal", 500)] * 3]
    assert [rr_ms for _, rr_ms in filled_in(steps)] == [500] * 8


@pytest.mark.parametrize(
    "steps",
    [
        [],
        [("lone", 0), *STEADY],
        [*STEADY, ("gap", 16), *STEADY],
        [*STEADY, ("artifact", 400), *STEADY],
        [*STEADY, ("gap", 15_001), *STEADY],
        [*STEADY, ("lone", 20_000), *STEADY],
        [*STEADY, *[("artifact", 800)] * 30, *STEADY],
        [("artifact", 800)] * 5,
    ],
    ids=["empty", "first beat", "rounding", "too short", "long gap", "late beat", "long noise", "only noise"],
)
def test_what_cannot_be_filled_stays_as_it_was(steps):
    assert list(repaired(rows_of(steps), "ar")) == rows_of(steps)


def test_rows_come_out_before_the_recording_has_been_read_to_its_end():
    endless = (ScoredBeat(800 * n, 800, Status.NORMAL, None, None) for n in count(1) if n % 5)
    assert filled(islice(repaired(endless, "ar"), 10)) == [(4000, 800), (8000, 800)]


any_steps = st.lists(
    st.tuples(st.just("normal"), st.floats(500, 1300))
    | st.tuples(st.sampled_from(["artifact", "gap", "lone"]), st.floats(60, 4000) | st.floats(60, 20_000)),
    max_size=40,
)


@every_method
@given(steps=any_steps)
def test_times_rise_filled_rows_join_and_normal_rows_pass(method, steps):
    rows = rows_of(STEADY + steps)
    result = list(repaired(rows, method))
    for earlier, row in pairwise(result):
        assert row.t_ms > earlier.t_ms
        if row.status is Status.FILLED:
            assert (row.feedback, row.ci) == (None, None)
            assert 0.8 * 500 <= row.rr_ms <= 1.2 * 1300
            since_ms = row.t_ms - earlier.t_ms
            assert since_ms == pytest.approx(row.rr_ms, abs=1e-6) or since_ms > 15_000
    assert all(row in result for row in rows if row.status is Status.NORMAL and row.rr_ms)
