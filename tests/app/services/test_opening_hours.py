from datetime import UTC, date, datetime

import pytest

from heartide.app.services.opening_hours import OpeningHours, parse_spans

FRIDAYS = OpeningHours(((), (), (), (), parse_spans("19:00–01:30, 10.00 - 13.00"), (), ()))


@pytest.mark.parametrize(
    ("moment", "is_open"),
    [
        ("01 09:59", False),
        ("01 10:00", True),
        ("01 13:00", False),
        ("01 23:59", True),
        ("02 01:29", True),
        ("02 01:30", False),
        ("02 11:00", False),
    ],
)
def test_hours_run_past_midnight_into_a_closed_day(moment, is_open):
    assert FRIDAYS.is_open(datetime.fromisoformat(f"2027-01-{moment}")) is is_open


def test_the_next_opening_skips_closed_dates():
    hours = OpeningHours(FRIDAYS.week, frozenset({date(2027, 1, 8)}), frozenset({(1, 15)}))
    assert hours.next_opening(datetime(2027, 1, 1, 14)) == datetime(2027, 1, 1, 19)
    assert hours.next_opening(datetime(2027, 1, 2, 14, tzinfo=UTC)) == datetime(2027, 1, 22, 10, tzinfo=UTC)
    assert not hours.is_open(datetime(2027, 1, 9, 1))


def test_without_hours_it_is_always_open_and_with_none_never():
    assert OpeningHours().is_open(datetime(2027, 1, 1))
    assert OpeningHours(((),) * 7).next_opening(datetime(2027, 1, 1)) is None


@pytest.mark.parametrize("text", ["10-18", "10:00", "10:60-18:00", "24:00-02:00", "9:00-25:00", "9:00-9:00"])
def test_unclear_hours_are_not_guessed_at(text):
    assert parse_spans(text) is None
