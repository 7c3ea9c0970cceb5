"""Publication days, and the periods that averages cover."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import cache
from typing import Literal

from omr_desk.market.language import Language, language

DAY = timedelta(days=1)

Period = Literal["mtd", "week", "10-day", "half-month", "month"]
# "ice" is England's New Year, Good Friday and Christmas, with their substitute days. Ice itself trades on
# some of those: "ice-futures" is its own calendar.
Holidays = Literal["germany", "england", "ice", "ice-futures", "none"]
_FIRST_DAYS = {"mtd": (1,), "month": (1,), "half-month": (1, 16), "10-day": (1, 11, 21)}


@cache
def _holidays(which: Holidays, year: int, spoken: Language = "en") -> Mapping[date, str]:
    if which == "none":
        return {}
    import holidays  # slow to import, and not needed to show the login

    if which == "germany":
        return dict(holidays.country_holidays("DE", years=year, language={"en": "en_US", "de": "de"}[spoken]))
    if which == "ice-futures":
        return dict(holidays.financial_holidays("IFEU", years=year))
    england = dict(holidays.country_holidays("GB", subdiv="ENG", years=year, language="en_US"))
    if which == "england":
        return england
    closing = ("New Year", "Good Friday", "Christmas")  # not translated: the library's names
    return {day: name for day, name in england.items() if name.startswith(closing)}


def holiday_name(day: date, holidays: Holidays = "germany") -> str:
    return _holidays(holidays, day.year, language()).get(day, "")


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
        return day.weekday() < 5 and day not in _holidays(self.holidays, day.year)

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


LONDON_DAYS = Calendar(holidays="england")  # the business days that futures expire by
