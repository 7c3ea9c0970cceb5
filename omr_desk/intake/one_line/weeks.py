"""Loading dates as traders say them: KW 52, KW 52/53, nächste Woche, prompt."""

import re
from contextlib import suppress
from datetime import date

from omr_desk.intake.one_line.tokens import WEEKS_AHEAD
from omr_desk.intake.values.spans import UnclearWeeksError, later_week
from omr_desk.market.calendar import DAY, Calendar
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr

_MOST_AHEAD = DAY * 183  # a week that is further off is likelier one that has passed


def loading_days(text: str, day: date, calendar: Calendar) -> tuple[date, date]:
    """A week is Monday to Sunday, less what has passed. Prompt is the trade day and the next open one."""
    if numbers := [int(number) for number in re.findall(r"\d+", text)]:
        monday = _monday_of(numbers[0], day, text)
        return max(monday, day), _last_monday(monday, numbers[1:], text) + DAY * 6
    if (first := text.lower().split()[0]) in WEEKS_AHEAD:
        monday = day + DAY * (7 * WEEKS_AHEAD[first] - day.weekday())
        return max(monday, day), monday + DAY * 6
    return day, calendar.following(day)


def _last_monday(monday: date, more: list[int], text: str) -> date:
    """A second number is the last of several weeks, or the year."""
    if not more:
        return monday
    year, later = monday.isocalendar().year, later_week(monday, more[0])
    is_year = "/" in text and more[0] in (year, year % 100)
    if len(more) > 1 or is_year == (later is not None):
        raise UnclearWeeksError(text, monday)
    return later or monday


def _monday_of(week: int, day: date, text: str) -> date:
    this_year = day.isocalendar().year
    for year in (this_year, this_year + 1):
        with suppress(ValueError):
            if -DAY * 7 < (monday := date.fromisocalendar(year, week, 1)) - day <= _MOST_AHEAD:
                return monday
    raise BadInputError(tr("“{text}” is no week of the next half year.", text=text))
