"""A plain history of dates and prices, as price websites export it, for a series that the user names."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from datetime import date
from typing import NamedTuple

from omr_desk.intake import limits
from omr_desk.intake.formats.cells import Cell, Sheet, as_name, text_cell
from omr_desk.intake.loaded import Reading
from omr_desk.intake.readers.central_banks import as_history
from omr_desk.intake.readers.input_rows import InputReader, read_year, series_choices
from omr_desk.intake.readers.inputs import InputFile
from omr_desk.intake.readers.price_table import PriceReader, stated_units
from omr_desk.intake.readers.prices import Figures
from omr_desk.intake.tables.fields import required
from omr_desk.intake.tables.headers import Layout
from omr_desk.intake.tables.reading import RowReader
from omr_desk.intake.tables.table import Cells, Table
from omr_desk.intake.values.dates import DateFormat, TooEarlyError
from omr_desk.intake.values.spelling import Choices
from omr_desk.intake.values.units import COUNT, VOLUME, quantity
from omr_desk.market.errors import BadInputError
from omr_desk.market.figure import Figure, FigureKey
from omr_desk.market.futures import front_month
from omr_desk.market.inputs import MarketInput
from omr_desk.market.language import phrase, tr
from omr_desk.market.vocabulary import Vocabulary

HISTORY = Layout(
    phrase("dates and prices"),
    {
        "date": "day|observation date|trade date|Datum|Handelstag",
        "value": "price|close|last|close/last|last price|closing price|settle|settlement|rate"
        "|Preis|Kurs|Wert|Schluss|Schlusskurs|Zuletzt|Letzter",
    },
    required=(("date",), ("value",), ("series",)),
    numbers={"value": None},
    dates=("date",),
    givable=("series",),
    in_order=("date", "value"),
    others="open|high|low|volume|vol|change|change %|% change|chg|chg %|adj close|open interest|open int"
    "|Eröffnung|Eröffn|Erster|Hoch|Tief|Tageshoch|Tagestief|Volumen|Umsatz|Stücke|Veränderung|+/- %"
    "|currency|unit|Währung|Einheit",
)
_UNKNOWN = phrase("{cell} is not an input series or the code of a published one")
_NO_PRICE = frozenset({"", ".", "null", "n/a", "na"})
_UNITS = {"count": COUNT, VOLUME.name: VOLUME}


class Published(NamedTuple):
    key: FigureKey
    unit: str


class HistoryFile(PriceReader[MarketInput | Figure]):
    layouts = (HISTORY,)

    def __init__(
        self, vocabulary: Vocabulary, published: Mapping[str, Published], is_open: Callable[[date], bool]
    ) -> None:
        """`published` holds the rulebook's series by code, and `is_open` tells a publication day."""
        self._vocabulary, self._published, self._is_open = vocabulary, published, is_open
        self._inputs, self._figures = InputFile(vocabulary), Figures()
        self._gaps = self._closed_days = self._early_days = 0
        self._series = ""
        self._follows_front_month = False

    def suggestions(self, name: str) -> Sequence[str]:
        known = self._vocabulary
        keys: dict[str, Iterable[str]] = {
            "location": known.locations,
            "product": known.products,
            "destination": known.destinations,
        }
        inputs = [
            f"{code} {key}".strip()
            for code, series in known.series.items()
            if series.holds in ("day", "until-changed") and known.kind in series.desks
            for key in series.keys or keys.get(series.key) or [""]
        ]
        return [*inputs, *self._published]

    def prepare(self, sheet: Sheet) -> Sheet:
        return as_history(sheet, self._series) if self._series in ("eurusd", "eurchf") else sheet

    def take_given(self, name: str, text: str) -> str:
        self._series = self._series_named(name, text)
        return self._series

    def _series_named(self, name: str, text: str) -> str:
        """An input series' id and its key, or a published series' code."""
        text = as_name(text_cell(text))
        code, _, year = text.lower().partition(" ")
        if code in self._published:
            if self._published[code].key.table != "ghg-quota":
                return Choices(_UNKNOWN, {code: [code]}).read(text)
            if not year:
                raise BadInputError(
                    tr("the quota has a series for each year; give it as “{code} 2026”", code=code)
                )
            return f"{code} {read_year(year)}"
        gaps = [gap.span() for gap in re.finditer(r"[ :.,/]+|$", text)]
        for end, start in reversed(gaps):
            if series := series_choices(self._vocabulary).find(text[:end]):
                if not text[start:] and series.startswith("ice-gasoil-"):
                    return series
                key = InputReader(self._vocabulary).key(series, {"key": text[start:]} if text[start:] else {})
                return f"{series} {key}".strip()
        names = {name: [name] for name in self.suggestions(name)}
        return Choices(_UNKNOWN, names).read(text)

    def rows(self, table: Table) -> RowReader[MarketInput | Figure]:
        code, _, key = table.given["series"].partition(" ")
        read = (
            self._figure_reader(table, code, key)
            if code in self._published
            else self._input_reader(table, code, key)
        )

        dates = table.formats.dates("date")

        def unless_gap(cells: Cells, number: int) -> Sequence[MarketInput | Figure]:
            if _is_early(cells.get("date", ""), dates):
                self._early_days += 1
                return ()
            if str(cells.get("value", "")).lower() not in _NO_PRICE:
                return list(read(cells, number))
            required(cells, "date", dates.day)
            self._gaps += 1
            return ()

        return unless_gap

    def finish(self, reading: Reading[MarketInput | Figure]) -> None:
        if self._early_days:
            reading.notes.append(
                tr("days before {year}, skipped: {count}", year=limits.FIRST_YEAR, count=self._early_days)
            )
        if self._gaps:
            reading.notes.append(tr("days with no price, skipped: {count}", count=self._gaps))
        if self._closed_days:
            reading.notes.append(
                tr("days that are not publication days, skipped: {count}", count=self._closed_days)
            )
        if self._follows_front_month:
            reading.notes.append(
                tr("each price is taken for its day's front month, which rolls as expiry day starts")
            )
        reading.notes += self._inputs.repeats()

    def value(self, rows: Sequence[MarketInput | Figure], name: str) -> object:
        row = rows[0]
        if name == "series":
            return f"{row.series} {row.key}".strip() if isinstance(row, MarketInput) else None
        return row.day if name == "date" else row.value

    def _input_reader(self, table: Table, code: str, key: str) -> RowReader[MarketInput]:
        read, day_of = self._inputs.rows(table), table.formats.dates("date").day
        self._follows_front_month = self._vocabulary.series[code].key == "month" and not key

        def with_series(cells: Cells, number: int) -> Sequence[MarketInput]:
            its_key = front_month(required(cells, "date", day_of)) if self._follows_front_month else key
            return list(read({**cells, "series": code} | ({"key": its_key} if its_key else {}), number))

        return with_series

    def _figure_reader(self, table: Table, code: str, year: str) -> RowReader[Figure]:
        key, unit = self._published[code]
        key = key._replace(product=year or key.product)
        day_of, numbers = table.formats.dates("date").day, table.formats.numbers("value")
        measure = _UNITS.get(unit) or quantity(unit)

        def read(cells: Cells, number: int) -> Sequence[Figure]:
            day = required(cells, "date", day_of)
            units = stated_units(table, cells, "value", measure)
            value = required(cells, "value", lambda cell: numbers.read(cell, measure, *units))
            if not self._is_open(day):
                self._closed_days += 1
                return ()
            return self._figures.admit(Figure(day, *key, value), measure, number, "value")

        return read


def _is_early(cell: Cell, dates: DateFormat) -> bool:
    try:
        year = dates.day(cell).year
    except BadInputError as error:
        return isinstance(error, TooEarlyError)
    return year >= 2070 and str(year) not in str(cell)  # in a history, 87 is 1987
