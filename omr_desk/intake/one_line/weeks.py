"""Loading dates as traders say them: KW 52, nächste Woche, prompt."""

import re
from contextlib import suppress
from datetime import date

from omr_desk.intake.one_line.tokens import WEEKS_AHEAD
from omr_desk.market.calendar import DAY
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr

_MOST_AHEAD = DAY * 183  # a week that is further off is likelier one that has passed


def loading_days(text: str, day: date) -> tuple[date, date]:
    """A week is Monday to Sunday, less what has passed. Prompt is the trade day and the next weekday."""
    if number := re.search(r"\d+", text):
        monday = _monday_of(int(number[0]), day, text)
    elif (first := text.lower().split()[0]) in WEEKS_AHEAD:
        monday = day + DAY * (7 * WEEKS_AHEAD[first] - day.weekday())
    else:
        return day, day + DAY * (7 - day.weekday() if day.weekday() >= 4 else 1)
    return max(monday, day), monday + DAY * 6


def _monday_of(week: int, day: date, text: str) -> date:
    this_year = day.isocalendar().year
    for year in (this_year, this_year + 1):
        with suppress(ValueError):
            if -DAY * 7 < (monday := date.fromisocalendar(year, week, 1)) - day <= _MOST_AHEAD:
                return monday
    raise BadInputError(tr("“{text}” is no week of the next half year.", text=text))
