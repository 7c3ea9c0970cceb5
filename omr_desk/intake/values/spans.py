"""A span of days in one cell: 03.03. - 06.03.2026, KW 23, Juni 2026 or Q3."""

import re
from contextlib import suppress
from datetime import date, timedelta

from omr_desk.intake import limits
from omr_desk.intake.formats.cells import Cell, plain_text
from omr_desk.intake.instructions import OpenQuestion
from omr_desk.intake.values.dates import MONTHS, DateFormat, full_year
from omr_desk.market import lazy_re
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr

Span = tuple[date | None, date | None]
_MOST_WEEKS = 5

# not translated: spellings that are read
_PROMPT = lazy_re.compile(
    r"prompt|sofort|umgehend|spot|asap|immediate(ly)?|kurzfristig|heute|morgen|today|tomorrow"
)
_GAP = lazy_re.compile(r" ?(?:-|—|\.\.+|…|\bbis(?: zum)?\b|\bto\b|\buntil\b) ?| / |(?<=-\d\d)/")
_OPEN_END = lazy_re.compile(r"(?:(?P<start>ab|from)|bis(?: zum)?|until|by) (?P<day>.+)")
_YEAR = r"(?:[ /.'-]{0,2}(?P<year>20\d\d|\d\d))?"
_WEEK = lazy_re.compile(r"(?:kw|cw|wk|week|woche)\.? ?(?P<number>\d\d?)(?!\d)" + _YEAR.replace("'-", "'"))
_QUARTER = lazy_re.compile(r"q ?(?P<number>[1-4])" + _YEAR)
_MONTHS = [
    lazy_re.compile(r"(?P<number>[^\W\d]{3,9})" + _YEAR),
    lazy_re.compile(r"(?P<number>\d\d?)[/.](?P<year>20\d\d)"),
    lazy_re.compile(r"(?P<year>20\d\d)[-/](?P<number>\d\d)"),
]


class UnclearWeeksError(BadInputError):
    def __init__(self, text: str, monday: date) -> None:
        super().__init__(
            tr("“{text}” is not clear. Write a week as KW 12, and several as KW 12-13.", text=text)
        )
        self.monday = monday  # of the first week, which is clear


def read_span(cell: Cell, dates: DateFormat, near: date | None) -> Span | None:
    """None where the cell is no span. `near`, the trade date, gives the year where the cell has none."""
    if not isinstance(cell, str) or len(cell) > 60:
        return None
    near = near or date(limits.FIRST_YEAR + 1, 1, 1)  # a row with no date is refused for that
    text, dates = re.sub(r"^vo[nm] ", "", plain_text(cell)), dates._replace(near=near)
    if _PROMPT.fullmatch(text):
        return None, None
    if (end := _OPEN_END.fullmatch(text)) and (span := _period(end["day"], dates, near)):
        return (span[0], None) if end["start"] else (None, span[1])
    if span := _period(text, dates, near):
        return span if span[0] != span[1] else (None, span[1])
    text = text.removeprefix("from ")
    for gap in _GAP.finditer(text):
        start, rest = text[: gap.start()], text[gap.end() :]
        if _WEEK.fullmatch(start) and rest[:1].isdigit():
            rest = f"kw {rest}"
        if (last := _period(rest, dates, near)) is None:
            continue
        if re.fullmatch(r"\d\d?\.?", start):
            with suppress(ValueError):
                return last[1].replace(day=int(start.rstrip("."))), last[1]
        elif first := _period(start, dates._replace(near=last[1]), near):
            return first[0], last[1]
    return None


def _period(text: str, dates: DateFormat, near: date) -> tuple[date, date] | None:
    try:
        day = dates.day(text)
    except OpenQuestion:
        raise
    except BadInputError:
        return _named_period(text, near)
    return day, day


def _named_period(text: str, near: date) -> tuple[date, date] | None:
    matches = ((shape, match) for shape in (_WEEK, _QUARTER, *_MONTHS) if (match := shape.fullmatch(text)))
    shape, match = next(matches, (None, None))
    number = match and (int(match["number"]) if match["number"].isdigit() else MONTHS.find(match["number"]))
    if not match or not number:
        return None
    if shape is _WEEK and match["year"] and (weeks := _several_weeks(text, number, int(match["year"]), near)):
        return weeks
    for year in [full_year(match["year"])] if match["year"] else [near.year - 1, near.year, near.year + 1]:
        with suppress(ValueError):
            if shape is _WEEK:
                first, last = date.fromisocalendar(year, number, 1), date.fromisocalendar(year, number, 7)
            else:
                start, end = (3 * number - 2, 3 * number) if shape is _QUARTER else (number, number)
                first, last = (
                    date(year, start, 1),
                    date(year + end // 12, end % 12 + 1, 1) - timedelta(days=1),
                )
            if match["year"] or last >= near - timedelta(days=31):
                return first, last
    return None


def _several_weeks(text: str, first: int, last: int, near: date) -> tuple[date, date] | None:
    """KW 10/11 is two weeks, and not a week of 2011."""
    week = _named_period(f"kw {first}", near)
    if week is None or (monday := later_week(week[0], last)) is None:
        return None
    if last == week[0].isocalendar().year % 100:
        raise UnclearWeeksError(text, week[0])
    return week[0], monday + timedelta(days=6)


def later_week(monday: date, number: int) -> date | None:
    """Its Monday, if it comes so soon after that the two can be one span."""
    later = (monday + timedelta(weeks=n) for n in range(1, _MOST_WEEKS))
    return next((each for each in later if each.isocalendar().week == number), None)
