"""Dates, with or without a time. Only shapes such as 03/04/2026 have two readings."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import lru_cache
from typing import Literal, NamedTuple
from zoneinfo import ZoneInfo

from omr_desk.intake import limits
from omr_desk.intake.formats.cells import Cell, as_text, plain_text, quoted
from omr_desk.intake.instructions import OpenQuestion
from omr_desk.intake.values.spelling import Choices
from omr_desk.intake.values.times import ClockTime, local_moment, scan_time
from omr_desk.market import lazy_re
from omr_desk.market.clock import BERLIN
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import display, phrase, tr, translated

Order = Literal["day-first", "month-first"]
ORDERS: tuple[Order, ...] = ("day-first", "month-first")
NO_DATES = frozenset({"00.00.0000", "00.00.00", "00000000", "0000-00-00", "00/00/0000"})  # as SAP writes none

# not translated: spellings that are read
_MONTH_NAMES = (
    "January Januar Jänner Jan",
    "February Februar Feb",
    "March März Mar Mär Mrz",
    "April Apr",
    "May Mai",
    "June Juni Jun",
    "July Juli Jul",
    "August Aug",
    "September Sept Sep",
    "October Oktober Oct Okt",
    "November Nov",
    "December Dezember Dec Dez",
)
MONTHS = Choices(
    phrase("{cell} is not a month"), {number: names.split() for number, names in enumerate(_MONTH_NAMES, 1)}
)

_WEEKDAY = lazy_re.compile(
    r"(?:(?:mon|tues|wednes|thurs|fri|satur|sun)day|(?:mon|diens|donners|frei|sams|sonn)tag|mittwoch"
    r"|mon|tue|wed|thu|fri|sat|sun|mo|di|mi|do|fr|sa|so)[.,]* "
)
_YEAR = r"(?P<year>\d{4}|\d\d)"
_NAME = r"(?P<name>[^\W\d_]{3,9})\.?"
_TIME = r"(?:(?:t|_|,? (?:um |at |- )?|,)(?P<time>\d.*))?"
_SHAPES = [
    lazy_re.compile(pattern + _TIME)
    for pattern in (
        r"(?P<year>\d{4})(?P<gap>[-/.])(?P<month>\d\d?)(?P=gap)(?P<day>\d\d?)",
        r"(?P<year>(?:19|20|21)\d\d)(?P<month>\d\d)(?P<day>\d\d)",
        # The spaces must agree, or the time in "17.9. 2015" would be taken for a year.
        rf"(?P<day>\d\d?)\.(?P<gap> ?)(?P<month>\d\d?)\.(?P=gap){_YEAR}",
        rf"(?P<day>\d\d?)(?P<open>/)(?P<month>\d\d?)/{_YEAR}",
        r"(?P<day>\d\d?)(?P<open>-)(?P<month>\d\d?)-(?P<year>\d{4})",
        rf"(?P<day>\d\d?)(?:\.|st|nd|rd|th)?[ -]?{_NAME}(?:, |[ -])?{_YEAR}",
        rf"{_NAME} (?P<day>\d\d?)(?:st|nd|rd|th)?,? (?P<year>\d{{4}})",
        r"(?P<day>\d\d?)\.(?P<month>\d\d?)\.?",
    )
]
_STANDARD = lazy_re.compile(r"(\d{4}-\d\d-\d\d[ T](?!24)\d\d:\d\d(?::\d\d)?)(\+0[0-9]:00|Z)?")
_SERIAL = lazy_re.compile(r"[3-7][0-9]{4}([.,][0-9]+)?")
_NOT_A_DATE = phrase("{cell} is not a date, such as 2026-03-02")


class Stamp(NamedTuple):
    """What one cell says of a moment."""

    day: date | None = None
    clock: ClockTime | None = None


class _WrittenDate(NamedTuple):
    year: int | None
    month: int
    day: int
    open_order: bool  # day and month may be the other way round
    clock: ClockTime | None


class DateFormat(NamedTuple):
    """What is known of a column of dates. A typed cell has only `near`, the day being worked on."""

    orders: frozenset[Order] = frozenset()
    zone: str = ""
    near: date | None = None
    home: ZoneInfo = BERLIN  # of a time that names no zone, and of the result

    def day(self, cell: Cell) -> date:
        """The German date. A time beside it matters only through its offset."""
        day, clock = self.dated(cell)
        return day if clock is None else self.moment(day, clock).date()

    def moment(self, day: date, clock: ClockTime) -> datetime:
        moment = local_moment(day, clock, self.zone, self.home)
        check_year(moment.year)
        return moment

    def stamp(self, cell: Cell) -> Stamp:
        """A time, a date, or both."""
        if isinstance(cell, time):
            return Stamp(None, ClockTime(cell))
        if not isinstance(cell, date):
            text = as_text(cell)
            if isinstance(cell, Decimal) and "." in text and not _SERIAL.fullmatch(text):
                raise BadInputError(
                    tr("the number {text} is not a time; format the cell as a time", text=text)
                )
            # 10.15 is a time here, though it has the shape of a date with no year.
            written = _scan(text)
            if (written is None or written.year is None) and (clock := scan_time(plain_text(text))):
                return Stamp(None, clock)
        return Stamp(*self.dated(cell, phrase("{cell} is not a date or time, such as 2026-03-02 10:15")))

    def dated(self, cell: Cell, refusal: str = _NOT_A_DATE) -> tuple[date, ClockTime | None]:
        if isinstance(cell, date):
            check_year(cell.year)
            return (cell.date(), ClockTime(cell.time())) if isinstance(cell, datetime) else (cell, None)
        text = as_text(cell)
        written = _scan(text)
        if written is None:
            if _SERIAL.fullmatch(text):
                raise BadInputError(
                    tr(
                        "{cell} looks like a spreadsheet's serial number, "
                        "which counts from 1900 or from 1904; "
                        "format the column as dates",
                        cell=quoted(cell),
                    )
                )
            raise BadInputError(translated(refusal).format(cell=quoted(cell)))
        day, month = self._day_and_month(text, written)
        year = self._nearest_year(text, month, day) if written.year is None else written.year
        check_year(year)
        try:
            return date(year, month, day), written.clock
        except ValueError:
            raise BadInputError(tr("{cell} is not a day in the calendar", cell=quoted(cell))) from None

    def _nearest_year(self, text: str, month: int, day: int) -> int:
        if self.near is None:
            raise BadInputError(tr("{cell} has no year", cell=quoted(text)))
        distances = {}
        for year in range(self.near.year - 1, self.near.year + 2):
            with suppress(ValueError):
                distances[abs(date(year, month, day) - self.near)] = year
        return distances[min(distances)] if distances else self.near.year

    def _day_and_month(self, text: str, written: _WrittenDate) -> tuple[int, int]:
        first, second = written.day, written.month
        if not written.open_order or first == second:
            return first, second
        orders = self.orders or _orders_shown(written)
        if len(orders) > 1:
            raise BadInputError(
                tr(
                    "{cell} is ambiguous: the file has dates with the day first and with the month first; "
                    "write them as 2026-03-02 or 02.03.2026",
                    cell=quoted(text),
                )
            )
        if not orders and 0 < first <= 12 and 0 < second <= 12:
            one, other = date(2000, second, first), date(2000, first, second)
            raise OpenQuestion(
                "date-order",
                tr(
                    "{cell} is ambiguous: it could be {one} or {other}; "
                    "write dates as 2026-03-02 or 02.03.2026",
                    cell=quoted(text),
                    one=display(one, "%d %B").lstrip("0"),
                    other=display(other, "%d %B").lstrip("0"),
                ),
            )
        return (second, first) if "month-first" in orders else (first, second)


def typed_day(text: str, near: date) -> date:
    """Also understands +14, and a date with no year."""
    if not (days := re.fullmatch(r"\+ ?([0-9]{1,4})", plain_text(text))):
        return DateFormat(near=near).day(text)
    day = near + timedelta(days=int(days[1]))
    check_year(day.year)
    return day


class TooEarlyError(BadInputError):
    """A day before the first year, where a long price history may start."""


def check_year(year: int) -> None:
    if not limits.FIRST_YEAR <= year <= limits.LAST_YEAR:
        # No history goes back to 1226: that is a slip.
        raise (TooEarlyError if 1800 < year < limits.FIRST_YEAR else BadInputError)(
            tr(
                "the year {year} is outside {first_year} to {last_year}",
                year=year,
                first_year=limits.FIRST_YEAR,
                last_year=limits.LAST_YEAR,
            )
        )


def full_year(digits: str) -> int:
    year = int(digits)
    return year if len(digits) > 2 else year + (1900 if year >= limits.FIRST_YEAR % 100 else 2000)


def date_orders(cells: Iterable[Cell]) -> frozenset[Order]:
    """The orders of day and month that a column's cells show beyond doubt."""
    distinct = set(cells)
    shown = []
    for cell in distinct:
        if written := _in_open_order(cell):
            shown.append(_orders_shown(written))
    # Excel, opening dates in the other order, swaps those that it can and leaves the rest as text.
    converted = [cell for cell in distinct if isinstance(cell, date) and cell.day != cell.month]
    if shown and all(shown) and converted and all(cell.day <= 12 for cell in converted):
        return frozenset(ORDERS)
    return frozenset().union(*shown)


def has_open_order(cell: Cell) -> bool:
    return _in_open_order(cell) is not None


def _in_open_order(cell: Cell) -> _WrittenDate | None:
    if isinstance(cell, str) and ("/" in cell or "-" in cell[:3] or cell[:1].isalpha()):
        with suppress(BadInputError):  # reported when its row is read
            written = _scan(cell)
            return written if written and written.open_order else None
    return None


def looks_like_date(cell: Cell) -> bool:
    try:
        return isinstance(cell, date) or (isinstance(cell, str) and _scan(cell) is not None)
    except BadInputError:
        return True


def _orders_shown(written: _WrittenDate) -> frozenset[Order]:
    if written.month <= 12 < written.day <= 31:
        return frozenset({"day-first"})
    return frozenset({"month-first"} if written.day <= 12 < written.month <= 31 else ())


@lru_cache(maxsize=50_000)
def _scan(cell: str) -> _WrittenDate | None:
    if standard := _STANDARD.fullmatch(cell):
        with suppress(ValueError):  # the long way says what is wrong
            moment = datetime.fromisoformat(standard[1])
            its = ClockTime(moment.time(), (standard[2] or "").lower())
            return _WrittenDate(moment.year, moment.month, moment.day, False, its)
    text = plain_text(cell)
    if weekday := _WEEKDAY.match(text):
        text = text[weekday.end() :]
    match = next((found for shape in _SHAPES if (found := shape.fullmatch(text))), None)
    if match is None:
        return None
    parts = match.groupdict()
    month = MONTHS.find(parts["name"]) if "name" in parts else int(parts["month"])
    clock = scan_time(parts["time"], after_date=True) if parts["time"] else None
    if month is None or (parts["time"] and clock is None):
        return None
    year = full_year(parts["year"]) if "year" in parts else None
    return _WrittenDate(year, month, int(parts["day"]), "open" in parts, clock)
