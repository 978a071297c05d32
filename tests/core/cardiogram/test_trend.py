import math
from datetime import datetime, timedelta, timezone

import numpy as np
import pytest
from pytest import approx

from heartide.core.cardiogram.references import fit_references
from heartide.core.cardiogram.trend import HIGHEST_INDEX, TrendPoint, index_and_weight, mean_between, trend

NOW = datetime(2026, 3, 20, 12)


def at(x, y=0.0):
    return np.r_[x, y, np.zeros(398)]


def ago(days, index, weight=1.0):
    return TrendPoint(NOW - timedelta(days), index, weight)


@pytest.mark.parametrize(
    ("shape", "index", "weight"),
    [
        (at(0), 0, 1),
        (at(1), 1 / 3, 1),
        (at(0, 3), 3 / 5, 4 / 8),
        (at(6), 3, 4 / 8),
        (at(4), HIGHEST_INDEX, 1),
    ],
)
def test_the_index_is_a_ratio_of_distances_and_its_weight_follows_the_triangle(shape, index, weight):
    assert index_and_weight(shape, fit_references([at(0)], [at(4)])) == approx((index, weight))


def test_the_six_values_are_the_latest_index_and_five_weighted_means():
    points = [ago(3, 2), ago(0.9, 4, 0.25), ago(40, 9), ago(0.1, 1, 0.5), ago(6, 3), ago(29, 5)]
    assert trend(points, NOW).values == approx(
        (1, 1.5 / 0.75, 3.5 / 1.75, 6.5 / 2.75, 11.5 / 3.75, 20.5 / 4.75)
    )


def test_an_empty_window_has_no_value():
    assert trend([ago(10, 2)], NOW).values == (2, None, None, None, 2, 2)
    assert trend([], NOW).values == (None,) * 6


def test_a_range_includes_both_its_ends():
    points = [ago(days, days) for days in range(6)]
    assert mean_between(points, points[4].moment, points[1].moment) == 2.5
    assert mean_between(points, NOW + timedelta(1), NOW + timedelta(2)) is None


def test_moments_with_and_without_zones_mix():
    east = (NOW - timedelta(hours=25)).astimezone(timezone(timedelta(hours=14)))
    west = (NOW - timedelta(hours=1)).astimezone(timezone(timedelta(hours=-12)))
    points = [TrendPoint(east, 8, 1), TrendPoint(west, 1, 1), ago(0.5, 3)]
    assert trend(points, NOW).values == trend(points, NOW.astimezone()).values == (1, 2, 4, 4, 4, 4)


def test_the_forecast_is_the_textbook_prediction_interval():
    # The line is 10 + 0.6 x, with residuals -0.2, 0.2, 0.2, -0.2 at x = -3 to 0.
    forecast = trend([ago(3, 8), ago(2, 9), ago(1, 9.6), ago(0, 9.8)], NOW).forecast
    reach = 4.302653 * math.sqrt(0.16 / 2 * (1 + 1 / 4 + 4.5**2 / 5))
    end = forecast.expected[-1]
    assert (forecast.expected[0].index, end.moment) == (approx(10), NOW + timedelta(3))
    assert (end.low, end.index, end.high) == approx((11.8 - reach, 11.8, 11.8 + reach))


def test_a_day_of_little_weight_hardly_bends_the_line_and_no_index_is_negative():
    points = [*(ago(days, 0.1 + 0.1 * days) for days in range(1, 6)), ago(0, 5, 1e-6)]
    forecast = trend(points, NOW).forecast
    assert forecast.expected[0].index == approx(0.1, abs=1e-4)
    assert forecast.expected[-1].low == forecast.expected[-1].index == 0


def test_many_recordings_on_few_recent_days_give_no_forecast():
    points = [ago(days + n / 100, 1 + n / 10) for days in (0, 1, 2, 31, 32) for n in range(5)]
    found = trend(points, NOW)
    assert found.forecast is None
    assert found.why_no_forecast == "A forecast needs ECGs on 4 of the last 30 days; you have 3."
