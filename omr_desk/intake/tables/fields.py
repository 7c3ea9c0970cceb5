"""Reads one field of a row, so that any fault names that field."""

from collections.abc import Callable, Mapping
from datetime import date, datetime, time
from functools import cache
from typing import TypeVar

from omr_desk.intake.formats.cells import Cell, Cells
from omr_desk.intake.instructions import OpenQuestion
from omr_desk.intake.labels import missing
from omr_desk.intake.values.dates import DateFormat, Stamp
from omr_desk.intake.values.times import ClockTime
from omr_desk.intake.values.units import UnitError
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr
from omr_desk.market.report import FieldError

T = TypeVar("T")

_MIDNIGHT = ClockTime(time(0))


class CellError(FieldError):
    """Keeps the question, if there is one, whose answer would settle the fault."""

    def __init__(self, field: str, error: BadInputError) -> None:
        super().__init__(field, str(error))
        self.question = error.question if isinstance(error, OpenQuestion) else None
        self.about = (error.about if isinstance(error, OpenQuestion) else "") or field
        self.is_of_unit = isinstance(error, UnitError)


def lacking(name: str) -> CellError:
    return CellError(name, OpenQuestion("given", missing(name)))


def optional(cells: Cells, name: str, parse: Callable[[Cell], T]) -> T | None:
    return required(cells, name, parse) if name in cells else None


def required(cells: Cells, name: str, parse: Callable[[Cell], T]) -> T:
    if name not in cells:
        raise lacking(name)
    try:
        return parse(cells[name])
    except BadInputError as error:
        raise CellError(name, error) from None


class MomentColumns:
    """A moment that may be spread over a date column, a time column and one for both."""

    def __init__(self, formats: Mapping[str, DateFormat], date_column: str) -> None:
        self._formats = formats
        self._date_column = date_column
        self._zone = max(formats.values(), key=lambda its: bool(its.zone), default=DateFormat())
        self._read = cache(self._merge)

    def read(self, cells: Cells, fallback: date | None = None) -> date | datetime | None:
        """A datetime in the desk's zone, or a date where no time is given. `fallback` dates a bare time."""
        return self._read(fallback, *map(cells.get, self._formats))

    def _merge(self, fallback: date | None, *row: Cell | None) -> date | datetime | None:
        cells = {name: cell for name, cell in zip(self._formats, row, strict=True) if cell is not None}
        if not cells:
            return None
        day, clock = None, None
        for name in cells:
            stamp = self._stamp(cells, name)
            if day and stamp.day and day != stamp.day:
                raise FieldError(
                    name, tr("the row gives two dates, {day} and {other_day}", day=day, other_day=stamp.day)
                )
            if clock and stamp.clock and clock.time != stamp.clock.time:
                raise FieldError(
                    name,
                    tr(
                        "the row gives two times, {time} and {other_time}",
                        time=clock.time,
                        other_time=stamp.clock.time,
                    ),
                )
            day, clock = day or stamp.day, clock if clock and clock.zone else stamp.clock or clock
        day = day or fallback
        if day is None:
            name = self._date_column if self._date_column in self._formats else next(iter(cells))
            raise CellError(name, OpenQuestion("given", missing("date"), self._date_column))
        try:
            return day if clock is None else self._zone.moment(day, clock)
        except BadInputError as error:
            raise FieldError(list(cells)[-1], str(error)) from None

    def _stamp(self, cells: Cells, name: str) -> Stamp:
        if name != self._date_column:
            return required(cells, name, self._formats[name].stamp)
        day, clock = required(cells, name, self._formats[name].dated)
        # Databases export a plain date as 00:00:00.
        return Stamp(day, None if clock == _MIDNIGHT else clock)
