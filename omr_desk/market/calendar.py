"""Publication days, and the periods that averages cover."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import cache
from typing import Literal

from omr_desk.market.language import language

DAY = timedelta(days=1)

Period = Literal["mtd", "week", "10-day", "half-month", "month"]
Holidays = Literal["germany", "england", "ice"]
_FIRST_DAYS = {"mtd": (1,), "month": (1,), "half-month": (1, 16), "10-day": (1, 11, 21)}


@cache
def _holidays(country: str, subdivision: str | None, year: int, names: str = "en_US") -> Mapping[date, str]:
    import holidays  # slow to import, and not needed to show the login

    return dict(holidays.country_holidays(country, subdiv=subdivision, years=year, language=names))


def german_holiday(day: date) -> str | None:
    return _holidays("DE", None, day.year).get(day)


def holiday_name(day: date, holidays: Holidays = "germany") -> str:
    if holidays != "germany":
        return _holidays("GB", "ENG", day.year).get(day, "")
    return _holidays("DE", None, day.year, {"en": "en_US", "de": "de"}[language()]).get(day, "")


def is_london_business_day(day: date) -> bool:
    return day.weekday() < 5 and day not in _holidays("GB", "ENG", day.year)


def _is_ice_holiday(day: date) -> bool:
    """The exchange trades on England's other bank holidays."""
    return _holidays("GB", "ENG", day.year).get(day, "").startswith(("New Year", "Good Friday", "Christmas"))


def days_between(first: date, last: date) -> Iterator[date]:
    return (first + DAY * n for n in range((last - first).days + 1))


def period_around(period: Period, day: date) -> tuple[date, date]:
    """First and last calendar day of the period that holds `day`."""
    if period == "week":
        monday = day - DAY * day.weekday()
        return monday, monday + DAY * 6
    firsts = [day.replace(day=n) for n in _FIRST_DAYS[period]]
    firsts.append((day.replace(day=28) + DAY * 4).replace(day=1))
    return max(d for d in firsts if d <= day), min(d for d in firsts if d > day) - DAY


@dataclass(frozen=True)
class Calendar:
    """Monday to Friday less the holidays, with days opened or closed on top."""

    overrides: Mapping[date, bool] = field(default_factory=dict)
    holidays: Holidays = "germany"

    def is_open(self, day: date) -> bool:
        if day in self.overrides:
            return self.overrides[day]
        if self.holidays == "england":
            return is_london_business_day(day)
        return day.weekday() < 5 and not (
            _is_ice_holiday(day) if self.holidays == "ice" else german_holiday(day)
        )

    def previous(self, day: date) -> date:
        return self._step(day, -DAY)

    def following(self, day: date) -> date:
        return self._step(day, DAY)

    def latest(self, day: date) -> date:
        return day if self.is_open(day) else self.previous(day)

    def earlier(self, day: date, count: int) -> list[date]:
        """The `count` publication days before `day`, newest first."""
        days = []
        for _ in range(count):
            day = self.previous(day)
            days.append(day)
        return days

    def ends(self, period: Period, day: date) -> bool:
        """Whether the period's table is due on `day`."""
        if not self.is_open(day):
            return False
        return period == "mtd" or self.following(day) > period_around(period, day)[1]

    def _step(self, day: date, step: timedelta) -> date:
        day += step
        while not self.is_open(day):
            day += step
        return day
