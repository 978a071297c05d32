import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from heartide.core.live.gate import LONGEST_MS, SHORTEST_MS
from heartide.core.repair.fill import METHODS, fill
from rigs.series import wave

every_method = pytest.mark.parametrize("method", METHODS)
sides = st.lists(st.floats(SHORTEST_MS, LONGEST_MS), max_size=80)
positive = st.floats(min_value=0, exclude_min=True)


def cut(rr_ms, start, lost, before=120, after=4):
    stop = start + lost
    return rr_ms[start - before : start], rr_ms[start:stop], rr_ms[stop : stop + after]


@every_method
@given(before_ms=sides, after_ms=sides, length_ms=st.floats(1, 15_000))
def test_filled_intervals_are_physiological_and_add_up_exactly(method, before_ms, after_ms, length_ms):
    filled_ms, near_ms = fill(before_ms, after_ms, length_ms, method), before_ms + after_ms
    assert not filled_ms or sum(filled_ms) == length_ms
    for rr_ms in filled_ms:
        assert max(SHORTEST_MS, 0.8 * min(near_ms)) <= rr_ms <= min(LONGEST_MS, 1.2 * max(near_ms))


@every_method
@given(before_ms=st.lists(st.floats(400, 1500), min_size=1, max_size=80), length_ms=st.floats(4000, 15_000))
def test_a_hole_of_several_beats_is_always_filled_and_its_sum_survives_rounding(method, before_ms, length_ms):
    filled_ms = fill(before_ms, [], length_ms, method)
    assert sum(round(rr_ms, 3) for rr_ms in filled_ms) == pytest.approx(round(length_ms, 3), abs=1e-6)


@every_method
@given(st.lists(positive | st.floats(300, 2000)), st.lists(positive), positive | st.floats(1, 15_000))
def test_any_positive_numbers_get_a_plausible_answer_or_none(method, before_ms, after_ms, length_ms):
    assert all(SHORTEST_MS <= rr_ms <= LONGEST_MS for rr_ms in fill(before_ms, after_ms, length_ms, method))


@every_method
@pytest.mark.parametrize(
    ("side_ms", "length_ms"),
    [([800] * 20, 300), ([1000] * 20, 1400), ([800] * 20, 15_001), ([], 2400), ([5, 90_000], 2400)],
    ids=["under a beat", "between one beat and two", "long gap", "no context", "absurd neighbours"],
)
def test_an_impossible_hole_stays_open(method, side_ms, length_ms):
    assert fill(side_ms, side_ms, length_ms, method) == []


@every_method
@pytest.mark.parametrize(("before", "after"), [(120, 4), (1, 0), (0, 1), (0, 50), (7, 7)])
def test_an_even_rhythm_is_continued_from_whichever_side_is_there(method, before, after):
    assert fill([750] * before, [750] * after, 15_000, method) == [750] * 20


@every_method
def test_beats_beyond_an_absurd_neighbour_are_not_used(method):
    assert fill([500] * 50 + [9000, 1000, 1000], [1000], 3000, method) == [1000] * 3


def test_spline_solves_the_printed_system():
    # End slopes 30 and 0 give inner slopes -20 and 10: (830, 810) from the left, (790, 800) from the right.
    assert fill([770, 800], [800, 800], 1615, "spline") == [810, 805]


def test_bezier_continues_a_steady_rise():
    assert fill([780, 800], [860, 880], 1660, "bezier") == [820, 840]


def test_bezier_rounds_a_lost_crest():
    first_ms, crest_ms, last_ms = fill([900, 950], [950, 900], 3000, "bezier")
    assert 950 < first_ms == last_ms < crest_ms


@pytest.mark.parametrize("start", range(130, 140))
def test_ar_restores_a_whole_lost_breath(start):
    before_ms, lost_ms, after_ms = cut(wave(200), start, 12)
    assert fill(before_ms, after_ms, sum(lost_ms)) == pytest.approx(lost_ms, abs=10)


def test_ar_finds_the_count_where_the_mean_rate_misleads():
    rr_ms = wave(400, mean_ms=800, per_min=4)
    right = dict.fromkeys(METHODS, 0)
    for start in range(130, 150):
        before_ms, lost_ms, after_ms = cut(rr_ms, start, 8)
        for method in METHODS:
            right[method] += len(fill(before_ms, after_ms, sum(lost_ms), method)) == 8
    assert right["ar"] == 20
    assert right["spline"] < 15


def test_ar_reads_the_rhythm_backwards_at_the_start_of_a_recording():
    before_ms, lost_ms, after_ms = cut(wave(200), 2, 8, before=2, after=120)
    assert fill(before_ms, after_ms, sum(lost_ms)) == pytest.approx(lost_ms, abs=10)


def test_ar_falls_back_on_the_curve_with_little_history():
    hole = [780, 800, 830], [840, 810], 3400
    assert fill(*hole, "ar") == fill(*hole, "bezier") != []


def test_ar_beats_a_straight_line_on_real_slow_breathing(public_data):
    error_ms = line_error_ms = 0
    for path in sorted(public_data.glob("rr/paced/*.txt")):
        for start in range(120, 160, 7):
            before_ms, lost_ms, after_ms = cut(np.loadtxt(path).tolist(), start, 8)
            filled_ms, t_ms = fill(before_ms, after_ms, sum(lost_ms)), np.cumsum(lost_ms)
            line_ms = np.interp(t_ms, [0, t_ms[-1] + after_ms[0]], [before_ms[-1], after_ms[0]])
            error_ms += np.abs(np.interp(t_ms, np.cumsum(filled_ms), filled_ms) - lost_ms).sum()
            line_error_ms += np.abs(line_ms - lost_ms).sum()
    assert error_ms < 0.6 * line_error_ms


def test_filling_leaves_scipy_unloaded():
    script = (
        "import sys; from heartide.core.repair.fill import fill;"
        "assert fill([800, 850, 820] * 40, [800], 4000); print('scipy' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "False"
