"""Delivery periods of swaps and forward curves.

A period's id is 2027-03, 2027-q2, 2028, or 2026-bal for the balance of a year.
"""

import re
from datetime import date
from functools import lru_cache

from omr_desk.market.language import display

Month = str
_ID = re.compile(r"(\d{4})(?:-(0[1-9]|1[0-2]|q[1-4]|bal))?")


def is_period(text: str) -> bool:
    return bool(_ID.fullmatch(text))


def is_month(period: str) -> bool:
    return period[5:].isdigit()


def month_after(day: date, count: int) -> Month:
    year, month = divmod(day.year * 12 + day.month - 1 + count, 12)
    return f"{year}-{month + 1:02}"


def first_day(month: Month) -> date:
    return date(int(month[:4]), int(month[5:]), 1)


def quarters_after(day: date, count: int) -> list[str]:
    """The whole quarters that follow the trade date's own."""
    numbers = (divmod(day.year * 4 + (day.month - 1) // 3 + n, 4) for n in range(1, count + 1))
    return [f"{year}-q{quarter + 1}" for year, quarter in numbers]


@lru_cache(maxsize=1024)
def months_of(period: str, day: date) -> tuple[Month, ...]:
    """The balance of a year starts in the month after the trade date."""
    year, part = period[:4], period[5:]
    if is_month(period):
        return (period,)
    numbers = range(3 * int(part[1]) - 2, 3 * int(part[1]) + 1) if part.startswith("q") else range(1, 13)
    months = (f"{year}-{number:02}" for number in numbers)
    return tuple(month for month in months if part != "bal" or month >= month_after(day, 1))


def period_name(period: str) -> str:
    """As traders write it: Mar27, Q2 27, Cal28, Bal26."""
    year, part = period[2:4], period[5:]
    if is_month(period):
        return display(first_day(period), "%b") + year
    # not translated: traders write these alike in both languages
    return f"{part.upper()} {year}" if part.startswith("q") else f"{'Bal' if part else 'Cal'}{year}"
