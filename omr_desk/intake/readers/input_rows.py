"""One market input from its cells, whether typed or in a file."""

import re
from collections.abc import Callable, Mapping
from datetime import date, datetime
from decimal import Decimal
from functools import cache

from omr_desk.intake.formats.cells import Cell, as_text, plain_text, quoted
from omr_desk.intake.readers.price_table import stated_units
from omr_desk.intake.tables.fields import MomentColumns, optional, required
from omr_desk.intake.tables.table import Cells, Table
from omr_desk.intake.values import words
from omr_desk.intake.values.dates import MONTHS, DateFormat, check_year, full_year, typed_day
from omr_desk.intake.values.numbers import NumberFormat
from omr_desk.intake.values.spelling import Choices, either
from omr_desk.intake.values.units import TONNES, quantity
from omr_desk.market import lazy_re
from omr_desk.market.errors import BadInputError
from omr_desk.market.inputs import MarketInput
from omr_desk.market.language import Names, phrase, tr
from omr_desk.market.report import FieldError
from omr_desk.market.vocabulary import InputSeries, Vocabulary

_MONTH_SHAPES = [
    lazy_re.compile(pattern)
    for pattern in (
        r"(?P<year>[0-9]{4})[-/.](?P<month>[0-9]{1,2})(?:-01)?",
        r"(?P<year>[0-9]{4})(?P<month>[0-9]{2})",
        r"(?:0?1\.)?(?P<month>[0-9]{1,2})[-/.](?P<year>[0-9]{4})",
        r"(?P<name>[^\W\d_]+)\.?[ -]?(?P<year>[0-9]{4}|[0-9]{2})",
    )
]
_NEEDS_KEY: Names[str] = Names(
    {
        "location": phrase("{name} needs a key: a location"),
        "product": phrase("{name} needs a key: a product"),
        "destination": phrase("{name} needs a key: a destination"),
        "month": phrase("{name} needs a key: a month"),
        "listed": phrase("{name} needs a key"),
        "year": phrase("{name} needs a key: a year"),
    }
)


def series_choices(vocabulary: Vocabulary) -> Choices[str]:
    spellings = {
        key: (key, series.name, series.label)
        for key, series in vocabulary.series.items()
        if vocabulary.kind in series.desks
    }
    return Choices(phrase("{cell} is not an input series"), spellings)


class InputReader:
    """With no table, the cells are typed: they have no column to go by, and may be cut short."""

    def __init__(self, vocabulary: Vocabulary, table: Table | None = None) -> None:
        self._vocabulary = vocabulary
        self._table = table
        self._series = series_choices(vocabulary)
        self._dates = {
            n: table.formats.dates(n) if table else DateFormat() for n in ("date", "time", "loading")
        }
        self._numbers = {
            n: table.formats.numbers(n) if table else NumberFormat() for n in ("value", "tonnes")
        }
        when = {name: self._dates[name] for name in ("date", "time") if not table or name in table.columns}
        self._moment = MomentColumns(when, "date")
        self._tick_moment = MomentColumns(when, "")  # for a tick, 00:00 is a time like any other
        self._key_parser = cache(self._make_key_parser)

    def read(self, cells: Cells) -> MarketInput:
        name = required(cells, "series", self._chooser(self._series))
        series = self._vocabulary.series[name]
        moment = (self._tick_moment if series.holds == "moment" else self._moment).read(cells)
        if moment is None:
            raise FieldError("date", tr("the date is missing"))
        day, clock = (moment.date(), moment.time()) if isinstance(moment, datetime) else (moment, None)
        if clock is None and (series.holds == "moment" or series.cargo):
            has_time_column = self._table is None or "time" in self._table.columns
            raise FieldError(
                "time" if has_time_column else "date", tr("{name} needs a time, not only a date", name=name)
            )
        key = self.key(name, cells)
        value = required(cells, "value", lambda cell: self._value(cell, series, cells))
        tonnes = optional(cells, "tonnes", self._tonnes)
        loading = optional(cells, "loading", lambda cell: self._loading(cell, day))
        if series.cargo:
            if tonnes is None:
                raise FieldError("tonnes", tr("{name} needs the cargo's tonnes", name=name))
            if loading is None:
                raise FieldError("loading", tr("{name} needs the loading date", name=name))
        elif tonnes is not None or loading is not None:
            raise FieldError(
                "tonnes" if tonnes else "loading", tr("{name} has no cargo; leave this empty", name=name)
            )
        return MarketInput(
            day=day, at=clock, series=name, key=key, value=value, tonnes=tonnes, loading=loading
        )

    def key(self, name: str, cells: Cells) -> str:
        series = self._vocabulary.series[name]
        if series.key == "none" and "key" in cells:
            raise FieldError(
                "key", tr("{name} takes no key, but has {cell}", name=name, cell=quoted(cells["key"]))
            )
        if series.key != "none" and "key" not in cells:
            raise FieldError("key", _needs_key(name, series))
        return optional(cells, "key", self._key_parser(name)) or ""

    def _chooser(self, choices: Choices[str]) -> Callable[[Cell], str]:
        return choices.read if self._table else lambda cell: choices.read_typed(as_text(cell))

    def _remark(self, name: str) -> str:
        return self._table.formats.unit(name) if self._table else ""

    def _value(self, cell: Cell, series: InputSeries, cells: Cells) -> Decimal:
        measure = quantity(series.unit)
        units = stated_units(self._table, cells, "value", measure)
        value = self._numbers["value"].read(cell, measure, as_text(cells.get("unit", "")), *units)
        if series.sign == "positive" and value <= 0:
            raise BadInputError(tr("the value must be above zero, not {value}", value=value))
        if series.sign == "not-negative" and value < 0:
            raise BadInputError(tr("the value cannot be negative, but is {value}", value=value))
        return value

    def _tonnes(self, cell: Cell) -> Decimal:
        tonnes = self._numbers["tonnes"].read(cell, TONNES, self._remark("tonnes"))
        if tonnes <= 0:
            raise BadInputError(tr("the tonnes must be above zero, not {tonnes}", tonnes=tonnes))
        return tonnes

    def _loading(self, cell: Cell, day: date) -> date:
        return self._dates["loading"].day(cell) if self._table else typed_day(as_text(cell), day)

    def _names(self, key: str) -> list[str]:
        """A prompt price is keyed by its curve."""
        product = self._vocabulary.products.get(key)
        return [product.label, product.name, *product.spellings] if product else []

    def _make_key_parser(self, name: str) -> Callable[[Cell], str]:
        series = self._vocabulary.series[name]
        by_kind: Mapping[str, Callable[[Cell], str]] = {
            "location": self._chooser(words.locations(self._vocabulary)),
            "product": self._chooser(words.products(self._vocabulary)),
            "destination": self._chooser(words.destinations(self._vocabulary)),
            "listed": self._chooser(
                Choices(
                    phrase("{cell} is not a key of this series"),
                    {key: [key, *self._names(key)] for key in series.keys},
                )
            ),
            "month": _month,
            "year": read_year,
        }

        @cache
        def parse(cell: Cell) -> str:
            key = by_kind[series.key](cell)
            if series.keys and key not in series.keys:
                raise BadInputError(
                    tr(
                        "{cell} is not a key of {name}; use {choices}",
                        cell=quoted(cell),
                        name=name,
                        choices=either(series.keys),
                    )
                )
            return key

        return parse


def _needs_key(name: str, series: InputSeries) -> str:
    if series.keys:
        return tr("{name} needs a key: {choices}", name=name, choices=either(series.keys))
    return _NEEDS_KEY[series.key].format(name=name)


def _month(cell: Cell) -> str:
    """A spreadsheet turns 2026-03 into the first of that month."""
    if isinstance(cell, Decimal) and cell != cell.to_integral_value():
        raise BadInputError(tr("the number {cell} is not a contract month, such as 2026-03", cell=cell))
    text = plain_text(as_text(cell))
    if match := next((found for shape in _MONTH_SHAPES if (found := shape.fullmatch(text))), None):
        parts = match.groupdict()
        month = MONTHS.find(parts["name"]) if "name" in parts else int(parts["month"])
        if month and month <= 12:
            year = full_year(parts["year"])
            check_year(year)
            return f"{year}-{month:02}"
    raise BadInputError(tr("{cell} is not a contract month, such as 2026-03", cell=quoted(cell)))


def read_year(cell: Cell) -> str:
    text = plain_text(as_text(cell))
    if not re.fullmatch("[0-9]{4}", text):
        raise BadInputError(tr("{cell} is not a year, such as 2026", cell=quoted(cell)))
    check_year(int(text))
    return text
