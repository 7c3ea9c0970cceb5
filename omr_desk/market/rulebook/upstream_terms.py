"""A series' terms in words."""

from collections.abc import Mapping
from datetime import date
from typing import get_args

from omr_desk.market.calendar import DAY
from omr_desk.market.exact import plain
from omr_desk.market.language import display, tr, translated
from omr_desk.market.rulebook.section import Weekday
from omr_desk.market.rulebook.upstream import Series, Window

_A_MONDAY = date(2024, 1, 1)


def terms_of(row: Series, qualities: Mapping[str, str]) -> dict[str, str]:
    """By the names that `Series.ruled` uses. One that the series lacks is empty."""
    return {
        "size": f"{sizes_of(row)} t" if row.size else "",
        "window": _days(row.window) if row.window else "",
        "hours": hours_of(row),
        "quality": translated(qualities[row.quality]) if row.quality else "",
    }


def hours_of(row: Series) -> str:
    return ", ".join(f"{first:%H:%M}–{last:%H:%M}" for first, last in row.hours)


def sizes_of(row: Series) -> str:
    return "–".join(display(plain(each)) for each in dict.fromkeys(row.size or ()))


def _days(window: Window) -> str:
    days = f"{window.first}–{window.last}"
    others: dict[int, list[str]] = {}
    for weekday, first in window.first_on.items():
        others.setdefault(first, []).append(display(_A_MONDAY + DAY * get_args(Weekday).index(weekday), "%a"))
    days += "".join(f"; {', '.join(names)} {first}–{window.last}" for first, names in others.items())
    return tr("{days}, without weekends", days=days) if window.skips_weekends else days
