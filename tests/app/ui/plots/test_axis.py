from datetime import date, datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from heartide.app.ui.plots.axis import Axis, DateAxis, TimeAxis


@given(st.lists(st.tuples(st.floats(0.001, 50), st.floats(-1e6, 1e7), st.floats(-30, 30)), max_size=12))
def test_the_view_stays_within_its_limits(moves):
    axis = TimeAxis()
    axis.set_extent(0, 600_000)
    for factor, around, widths in moves:
        axis.zoom(factor, around)
        axis.pan(widths)
        start, end = axis.view
        assert 0 <= start < start + 9_999.99 < end <= 600_000


def test_a_live_view_follows_until_it_is_scrolled_back_and_again_from_the_end():
    axis = TimeAxis()

    def record_until(now_ms):
        axis.set_extent(0, now_ms, home=(now_ms - 60_000, now_ms), live=True)
        return axis.view

    assert record_until(300_000) == (240_000, 300_000)
    axis.pan(-1)
    assert record_until(310_000) == (180_000, 240_000)
    axis.pan(9)
    assert axis.at_home
    axis.zoom(0.5, 310_000)
    assert record_until(320_000) == (290_000, 320_000)


def test_an_axis_without_a_narrowest_view_stays_still():
    axis = Axis("Frequency", "Hz")
    axis.set_extent(0, 0.4)
    axis.zoom(0.5)
    assert axis.view == (0, 0.4)
    assert list(axis.labels(250).values()) == ["0", "0.1", "0.2", "0.3", "0.4 Hz"]


def test_time_is_told_from_the_origin():
    axis = TimeAxis()
    axis.origin_ms = 65_000
    axis.set_extent(0, 130_000)
    assert axis.labels(250) == {5000: "−1:00", 65_000: "0:00", 125_000: "1:00"}
    assert axis.text(126_550) == "1:01.5"


@pytest.mark.parametrize(
    ("first", "last", "label"),
    [
        (datetime(2026, 3, 2, 8), datetime(2026, 3, 2, 13), "09:00"),
        (date(2026, 3, 1), date(2026, 4, 1), "9 Mar"),
        (date(2025, 12, 20), date(2026, 12, 1), "Jan 2026"),
        (date.min, date.max, "2400"),
    ],
)
def test_dates_are_labelled_as_finely_as_there_is_room(qapp, first, last, label):
    axis = DateAxis()
    axis.set_extent(axis.x_of(first), axis.x_of(last))
    labels = axis.labels(600 if first != date.min else 8000).values()
    assert label in labels


@pytest.mark.parametrize("hour", [0, 12, 23])
def test_a_moment_lies_nearest_the_name_of_its_own_day(qapp, hour):
    axis = DateAxis()
    axis.set_extent(axis.x_of(date(2026, 3, 2)), axis.x_of(date(2026, 3, 9)))
    labels, x = axis.labels(600), axis.x_of(datetime(2026, 3, 5, hour, 30))
    assert len(labels) == 7
    assert labels[min(labels, key=lambda place: abs(place - x))] == "5 Mar"
