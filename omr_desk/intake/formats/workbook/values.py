"""What a spreadsheet stores, as cells."""

import re
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import lru_cache
from typing import Literal

from omr_desk.intake.formats.cells import Cell, Position, Unreadable, text_cell
from omr_desk.market.language import phrase

NO_RESULT = Unreadable(
    phrase("the cell holds a formula with no stored result; open the file in a spreadsheet and save it again")
)
PROTECTED = phrase("the workbook is protected by a password; save a copy without it")

_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
# not translated: format codes. Those that a file need not spell out, and that change what a number means.
BUILT_IN_FORMATS = (
    {9: "0%", 10: "0.00%", 22: "yyyy-mm-dd hh:mm", 46: "[h]:mm:ss"}
    | dict.fromkeys(range(14, 18), "yyyy-mm-dd")
    | dict.fromkeys((18, 19, 20, 21, 45, 47), "hh:mm:ss")
)
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard', re.IGNORECASE)
_DATE_CODE = re.compile(r"(?:[dmyhs]|am/pm|a/p|\.0+|[^a-z0#?])+", re.IGNORECASE)
_ADDRESS = re.compile(r"\$?([A-Za-z]{1,3})?\$?([0-9]+)?")
_LAST_ROW, _LAST_COLUMN = 2**20, 2**14


def error_value(error: str | int) -> Unreadable:
    text = error[:20] if isinstance(error, str) else _ERRORS.get(error, "")
    return Unreadable(phrase("the cell holds a spreadsheet error {detail}"), text)


def stored_cell(value: int | float | str | date | time | timedelta) -> Cell:
    if isinstance(value, str):
        return text_cell(value)
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, int | float):
        # Spreadsheets show 15 digits; the rest is binary noise.
        return Decimal(format(value or 0, ".15g"))
    if isinstance(value, timedelta):
        within_a_day = timedelta(0) <= value < timedelta(days=1)
        return (
            stored_cell((datetime.combine(date.min, time.min) + value).time()) if within_a_day else str(value)
        )
    if isinstance(value, time):
        return _to_the_second(datetime.combine(date.min, value)).time()
    return _to_the_second(value) if isinstance(value, datetime) else value


@lru_cache(maxsize=20_000)
def number_cell(number: float, code: str, from_1904: bool = False) -> Cell:
    """Only its format tells a date from a number."""
    kind = format_kind(code)
    if kind == "number" or not 0 <= number < 2_900_000:
        return stored_cell(number)
    elapsed = timedelta(milliseconds=round(number * 86_400_000))
    if kind == "duration" or number < 1:
        return stored_cell(elapsed)
    moment = datetime.combine(date(1904, 1, 1) if from_1904 else date(1899, 12, 30), time.min) + elapsed
    return moment.date() if moment.time() == time.min else stored_cell(moment)


def iso_cell(text: str) -> Cell:
    moment = datetime.fromisoformat(text) if "-" in text else None
    if moment is None:
        return stored_cell(time.fromisoformat(text))
    if moment.tzinfo:
        return text
    if moment.year < 1900:  # a time alone stands on the day before the first
        return stored_cell(moment.time())
    return moment.date() if moment.time() == time.min else stored_cell(moment)


@lru_cache(maxsize=1024)
def format_kind(code: str) -> Literal["number", "date", "duration"]:
    bare = _LITERAL.sub("", code).partition(";")[0].lower()
    if not (re.search("[dmyhs]", bare) and _DATE_CODE.fullmatch(bare)):
        return "number"
    return "duration" if "[" in bare else "date"


def telling_format(code: str) -> str:
    """Empty for a format that only arranges digits."""
    return (
        code if re.search(r"[^-+0#?.,;()@ \"\\]", re.sub(r"(?i)general|[_*].|\[[a-z]+\]", "", code)) else ""
    )


@lru_cache(maxsize=_LAST_COLUMN)
def column_index(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def area_of(reference: str) -> tuple[Position, Position]:
    """From B2, B2:C5, B:C or 2:5."""
    start, _, end = reference.partition(":")
    first, last = _ADDRESS.fullmatch(start), _ADDRESS.fullmatch(end or start)
    if not (first and last):
        raise ValueError(reference)
    return (
        (int(first[2] or 1) - 1, column_index(first[1] or "A")),
        (int(last[2] or _LAST_ROW) - 1, column_index(last[1]) if last[1] else _LAST_COLUMN - 1),
    )


def _to_the_second(moment: datetime) -> datetime:
    """A time is stored as a fraction of a day, so 10:15 can come back as 10:14:59.997."""
    rounded = (moment + timedelta(milliseconds=500)).replace(microsecond=0)
    return rounded if rounded.date() == moment.date() else moment.replace(microsecond=0)
