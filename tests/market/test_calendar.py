from datetime import UTC, date, datetime, time

import pytest

from omr_desk.market.calendar import Calendar, days_between, period_around
from omr_desk.market.clock import at, missed

day = date.fromisoformat


@pytest.mark.parametrize(
    ("year", "closed"),
    [
        # Epiphany, Corpus Christi and All Saints are regional. 24 and 31 December are no holidays.
        (2026, "01-01 04-03 04-06 05-01 05-14 05-25 12-25"),
        (2025, "01-01 04-18 04-21 05-01 05-29 06-09 10-03 12-25 12-26"),
        (2017, "04-14 04-17 05-01 05-25 06-05 10-03 10-31 12-25 12-26"),  # Reformation Day, that year only
    ],
)
def test_weekdays_close_for_nationwide_holidays_only(year, closed):
    days = list(days_between(date(year, 1, 1), date(year, 12, 31)))
    assert [f"{d:%m-%d}" for d in days if d.weekday() < 5 and not Calendar().is_open(d)] == closed.split()
    assert not any(Calendar().is_open(d) for d in days if d.weekday() >= 5)


def test_steps_across_easter():
    calendar = Calendar()
    assert calendar.following(day("2026-04-02")) == day("2026-04-07")
    assert calendar.earlier(day("2026-04-08"), 2) == [day("2026-04-07"), day("2026-04-02")]
    assert calendar.latest(day("2026-04-06")) == calendar.latest(day("2026-04-02")) == day("2026-04-02")


@pytest.mark.parametrize(
    ("period", "first", "last", "ends"),
    [
        ("week", "2026-03-23", "2026-04-12", "03-27 04-02 04-10"),
        ("week", "2026-10-19", "2026-11-01", "10-23 10-30"),
        ("week", "2025-12-22", "2026-01-04", "12-24 01-02"),
        ("week", "2026-12-21", "2027-01-03", "12-24 12-31"),
        (
            "10-day",
            "2020-04-01",
            "2020-05-31",
            "04-09 04-20 04-30 05-08 05-20 05-29",
        ),  # Good Friday, the 10th
        ("10-day", "2025-12-01", "2026-01-15", "12-10 12-19 12-31 01-09"),
        ("half-month", "2022-04-01", "2022-05-31", "04-14 04-29 05-13 05-31"),  # Good Friday, the 15th
        ("month", "2024-02-01", "2024-03-31", "02-29 03-28"),  # a leap day; Easter and summer time
        ("month", "2026-10-01", "2026-12-31", "10-30 11-30 12-31"),
        ("mtd", "2026-04-01", "2026-04-07", "04-01 04-02 04-07"),
    ],
)
def test_period_ends(period, first, last, ends):
    found = [f"{d:%m-%d}" for d in days_between(day(first), day(last)) if Calendar().ends(period, d)]
    assert found == ends.split()


def test_the_last_ten_days_run_to_the_months_end():
    assert period_around("10-day", day("2026-12-31")) == (day("2026-12-21"), day("2026-12-31"))


def test_an_editors_closing_moves_the_periods_end():
    calendar = Calendar({day("2026-12-31"): False})
    assert calendar.ends("month", day("2026-12-30"))
    assert calendar.previous(day("2027-01-04")) == day("2026-12-30")


def test_german_time_follows_summer_time():
    hours = [
        at(day(d), time(12)).astimezone(UTC).hour
        for d in ("2026-03-28", "2026-03-29", "2026-10-24", "2026-10-25")
    ]
    assert hours == [11, 10, 10, 11]


@pytest.mark.parametrize(
    ("moment", "late"),
    [("07-01T15:00:59Z", False), ("07-01T15:01Z", True), ("06-30T20:00Z", False), ("07-01T22:30Z", True)],
)
def test_a_deadline_includes_its_own_minute(moment, late):
    assert missed(datetime.fromisoformat(f"2026-{moment}"), day("2026-07-01"), time(17)) == late
