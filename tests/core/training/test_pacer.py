import pytest
from hypothesis import given
from hypothesis import strategies as st

from heartide.core.training.pacer import Pacer, Pattern, Phase

holds = st.just(0.0) | st.floats(0.1, 6)
patterns = st.builds(Pattern, st.floats(1, 10), holds, st.floats(1, 10), holds)


def test_a_box_breath_goes_through_its_four_phases():
    pacer = Pacer().changed(0, Pattern(4, 4, 4, 4))
    moments = [2000, 6000, 10_000, 14_000, 18_000]
    assert [pacer.breath(t).phase for t in moments] == [*Phase, Phase.INHALE]
    assert [pacer.level(t) for t in moments] == pytest.approx([0.5, 1, 0.5, 0, 0.5])


@given(st.lists(st.tuples(st.floats(0, 20_000), st.none() | patterns), max_size=8))
def test_the_orb_never_jumps_whatever_is_changed(changes):
    pacer, now_ms = Pacer(), 0.0
    for wait_ms, pattern in changes:
        now_ms += wait_ms
        before = pacer.level(now_ms)
        pacer = pacer.changed(now_ms, pattern)
        assert pacer.level(now_ms) == pytest.approx(before, abs=1e-6)
        assert pacer.level(now_ms + 16) == pytest.approx(before, abs=0.03)


def test_a_new_pace_keeps_the_direction_and_the_past():
    pacer = Pacer().changed(0, Pattern())
    slower = pacer.changed(7500, Pattern(8, 0, 8, 0))
    assert slower.breath(11_400).phase is Phase.EXHALE
    assert slower.breath(11_600).phase is Phase.INHALE
    assert slower.level(3000) == pacer.level(3000)


def test_a_resting_pacer_empties_and_asks_nothing():
    pacer = Pacer().changed(0, Pattern()).changed(5000, None)
    assert (pacer.level(9000), pacer.asked_level(9000)) == (0, None)


def test_another_rate_keeps_the_proportions_and_has_limits():
    assert Pattern(4, 1, 5, 0).at_rate(5).phases_s == pytest.approx((4.8, 1.2, 6, 0))
    assert Pattern().at_rate(0).rate_per_min == pytest.approx(2)


@pytest.mark.parametrize("phases_s", [(0, 0, 5, 0), (5, -1, 5, 0), (5, 0, float("inf"), 0)])
def test_an_impossible_breath_is_refused(phases_s):
    with pytest.raises(ValueError, match="A breath"):
        Pattern(*phases_s)
