from datetime import date

import pytest

from omr_desk.market.futures import expiry, front_month


def test_expiry_days_of_2026():
    assert [expiry(2026, month).day for month in range(1, 13)] == [
        12,
        12,
        12,
        10,
        12,
        11,
        10,
        12,
        10,
        12,
        12,
        10,
    ]


def test_expiry_skips_english_bank_holidays():
    assert expiry(2020, 4) == date(2020, 4, 8)  # back over Easter Monday, the 13th, and Good Friday, the 10th


def test_expiry_ignores_german_holidays():
    assert expiry(2021, 5) == date(2021, 5, 12)  # Ascension, the 13th, is a business day in London


@pytest.mark.parametrize(
    ("day", "contract"),
    [
        ("2020-04-07", "2020-04"),
        ("2020-04-08", "2020-05"),
        ("2026-12-09", "2026-12"),
        ("2026-12-10", "2027-01"),
        ("2026-01-31", "2026-02"),
    ],
)
def test_the_front_month_rolls_on_expiry_day(day, contract):
    assert front_month(date.fromisoformat(day)) == contract
