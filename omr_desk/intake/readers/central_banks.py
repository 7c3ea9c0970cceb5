"""Exchange rates as the ECB and the Bundesbank lay them out."""

import re
from decimal import Decimal

from omr_desk.intake.formats.cells import Cell, Sheet, quoted
from omr_desk.intake.tables.fields import optional, required
from omr_desk.intake.tables.headers import Layout
from omr_desk.intake.tables.table import Cells, Table
from omr_desk.intake.values.units import quantity
from omr_desk.market.errors import BadInputError
from omr_desk.market.inputs import MarketInput
from omr_desk.market.language import phrase, tr

_RATES = {"eurusd": quantity("$/€"), "eurchf": quantity("CHF/€")}
_NO_RATE = frozenset({"N/A", "."})
_BUNDESBANK_SERIES = re.compile(r"BBEX3\.D\.[A-Z]{3}\.EUR\.BB\.AC\.000")

EXCHANGE_RATES = Layout(
    phrase("exchange rates"),
    {"date": "Datum", "eurusd": "USD|BBEX3.D.USD.EUR.BB.AC.000", "eurchf": "CHF|BBEX3.D.CHF.EUR.BB.AC.000"},
    required=(("date",), ("eurusd", "eurchf")),
    numbers=_RATES,
    dates=("date",),
    notes_other_columns=False,
)


def without_bundesbank_block(sheet: Sheet) -> Sheet:
    """Their date column has no title, and lines about the series stand around the rates."""
    first = sheet.rows[0] if sheet.rows else []
    if not any(isinstance(cell, str) and _BUNDESBANK_SERIES.fullmatch(cell) for cell in first[1:]):
        return sheet
    rows = [row if row and str(row[0])[:1].isdigit() else [] for row in sheet.rows[1:]]
    return sheet._replace(rows=[["date", *first[1:]], *rows])


class RateReader:
    def __init__(self, table: Table) -> None:
        self._dates = table.formats.dates("date")
        self._numbers = {name: table.formats.numbers(name) for name in _RATES}

    def read(self, cells: Cells) -> list[MarketInput]:
        day = required(cells, "date", self._dates.day)
        rates = {name: self._rate(cells, name) for name in _RATES}
        return [MarketInput(day=day, series=name, value=rate) for name, rate in rates.items() if rate]

    def _rate(self, cells: Cells, name: str) -> Decimal | None:
        def parse(cell: Cell) -> Decimal | None:
            if cell in _NO_RATE:
                return None
            rate = self._numbers[name].read(cell, _RATES[name])
            # Any list of dollar prices has the same header as the ECB's file.
            if not Decimal("0.1") < rate < 10:
                raise BadInputError(
                    tr("{cell} is not an exchange rate in {name}", cell=quoted(cell), name=_RATES[name].name)
                )
            return rate

        return optional(cells, name, parse)
