"""Exchange rates as the ECB and the Bundesbank lay them out."""

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal

from omr_desk.intake import limits
from omr_desk.intake.formats.cells import Cell, Looks, Sheet, Unreadable, quoted
from omr_desk.intake.tables.fields import optional, required
from omr_desk.intake.tables.headers import Layout
from omr_desk.intake.tables.table import Cells, Table
from omr_desk.intake.values.units import quantity
from omr_desk.market import lazy_re
from omr_desk.market.errors import BadInputError
from omr_desk.market.inputs import MarketInput
from omr_desk.market.language import phrase, tr

_RATES = {"eurusd": quantity("$/€"), "eurchf": quantity("CHF/€")}
_CURRENCIES = {"eurusd": "USD", "eurchf": "CHF"}
_NO_RATE = frozenset({"N/A", ".", "NaN", "NA"})
# Frequency, currency, its base, and the kind of rate.
_SERIES = lazy_re.compile(r"\b(?:EXR|BBEX3)\.[A-Z]\.[A-Z0-9]{3}\.[A-Z]{3}(?:\.\w+){2,3}\b")
_DAILY_RATE = lazy_re.compile(r"(?:EXR|BBEX3)\.D\.(USD|CHF)\.EUR\.(?:SP00\.A|BB\.AC\.000)")
_DIMENSIONS = ("FREQ", "CURRENCY", "CURRENCY_DENOM", "EXR_TYPE", "EXR_SUFFIX")
_OTHER_SERIES = phrase("{detail} is not the daily reference rate of the dollar or the franc")

EXCHANGE_RATES = Layout(
    phrase("exchange rates"),
    {"date": "Datum", **_CURRENCIES},
    required=(("date",), ("eurusd", "eurchf")),
    numbers=_RATES,
    dates=("date",),
    notes_other_columns=False,
)

Observations = dict[int, tuple[Cell, dict[str, Cell]]]  # by row: its date, and each series' value


def as_rate_table(sheet: Sheet) -> Sheet:
    """A statistics portal's download, laid out as the ECB's daily file. Any other sheet stays as it is."""
    for top, row in enumerate(sheet.rows[: limits.HEADER_SEARCH_ROWS]):
        if observations := _one_a_row(sheet, top) or _one_a_column(sheet, top):
            return _rate_table(sheet, top, observations)
        if any(str(cell)[:1].isdigit() for cell in row[:1]):
            break
    return sheet


def as_history(sheet: Sheet, series: str) -> Sheet:
    """Of a file of rates, the one that was asked for."""
    sheet, currency = as_rate_table(sheet), _CURRENCIES.get(series)
    top = next((n for n, row in enumerate(sheet.rows[:10]) if currency in row[1:]), None)
    if top is None or EXCHANGE_RATES.missing(EXCHANGE_RATES.found_in(sheet.rows[top])):
        return sheet
    rows = list(sheet.rows)
    rows[top] = [f"value ({title})" if title == currency else title for title in rows[top]]
    return sheet._replace(rows=rows)


def _one_a_column(sheet: Sheet, top: int) -> Observations:
    """The series' keys stand over their columns. The date's has no title, or lines of notes follow."""
    keys = {
        position: found[0]
        for position, title in enumerate(sheet.rows[top])
        if position and (found := _SERIES.search(str(title))) and not found[0].endswith("_FLAGS")
    }
    if not keys:
        return {}
    dated = [n for n, row in enumerate(sheet.rows) if n > top and row and str(row[0])[:1].isdigit()]
    return {n: (sheet.rows[n][0], {key: _at(sheet.rows[n], p) for p, key in keys.items()}) for n in dated}


def _one_a_row(sheet: Sheet, top: int) -> Observations:
    """SDMX, as the web services give it. A title or a code may have its label after a colon."""
    titles = [re.sub(r"[ .]", "_", _code(title).upper()) for title in sheet.rows[top]]
    if not {"TIME_PERIOD", "OBS_VALUE"} <= set(titles):
        return {}
    day, value = titles.index("DATE" if "DATE" in titles else "TIME_PERIOD"), titles.index("OBS_VALUE")
    places = {name: titles.index(name) for name in _DIMENSIONS if name in titles}
    rows = {n: row for n, row in enumerate(sheet.rows) if n > top and any(cell != "" for cell in row)}
    observations = {n: (_at(row, day), {_key(row, places): _at(row, value)}) for n, row in rows.items()}
    return observations if any(key for _, values in observations.values() for key in values) else {}


def _key(row: Sequence[Cell], places: Mapping[str, int]) -> str:
    if len(places) == len(_DIMENSIONS):
        return ".".join(["EXR", *(_code(_at(row, position)) for position in places.values())])
    return next((found[0] for cell in row if (found := _SERIES.search(str(cell)))), "")


def _rate_table(sheet: Sheet, top: int, observations: Observations) -> Sheet:
    """Other series are passed over, unless there is nothing else: a month's average is no day's rate."""
    keys = {key for _, values in observations.values() for key in values}
    currencies = {key: found[1] for key in sorted(keys) if (found := _DAILY_RATE.fullmatch(key))}
    titles = sorted(set(currencies.values()), reverse=True) or ["USD"]
    rows: list[Sequence[Cell]] = [[] for _ in sheet.rows]
    rows[top] = ["date", *titles]
    for index, (day, values) in observations.items():
        if not currencies:
            rows[index] = [day, Unreadable(_OTHER_SERIES, next(iter(values)))]
        elif rates := {currencies[key]: value for key, value in values.items() if key in currencies}:
            rows[index] = [day, *(rates.get(title, "") for title in titles)]
    is_whole = not sheet.ends_mid_line or len(sheet.rows[-1]) >= len(sheet.rows[top])
    if not is_whole and rows[-1]:
        rows[-1] = [
            rows[-1][0],
            Unreadable(phrase("the file stops in the middle of this row; is it cut off?")),
        ]
    return sheet._replace(rows=rows, looks=Looks(), around=())


def _code(cell: Cell) -> str:
    return str(cell).partition(":")[0].strip()


def _at(row: Sequence[Cell], position: int) -> Cell:
    return row[position] if position < len(row) else ""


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
