"""Files of market inputs."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from datetime import datetime, time, timedelta
from decimal import Decimal
from pathlib import Path

from msgspec.structs import replace

from omr_desk.intake.formats.cells import Sheet
from omr_desk.intake.formats.document import Document
from omr_desk.intake.loaded import Loaded, Reading
from omr_desk.intake.readers.central_banks import EXCHANGE_RATES, RateReader, as_rate_table
from omr_desk.intake.readers.input_rows import InputReader
from omr_desk.intake.readers.price_table import PriceReader
from omr_desk.intake.tables.headers import Layout
from omr_desk.intake.tables.reading import RowReader, read_file
from omr_desk.intake.tables.table import Table
from omr_desk.intake.values.units import TONNES
from omr_desk.market.clock import at
from omr_desk.market.inputs import MarketInput
from omr_desk.market.language import phrase, tr
from omr_desk.market.report import FieldError
from omr_desk.market.vocabulary import Vocabulary

INPUTS = Layout(
    phrase("market inputs"),
    {
        "date": "day|timestamp|date time|Datum|Zeitpunkt|Zeitstempel",
        "time": "Uhrzeit|Zeit",
        "series": "input|Reihe|Serie|Zeitreihe",
        "key": "Schlüssel",
        "value": "price|rate|Wert|Preis|Kurs",
        "unit": "Einheit",
        "tonnes": "tons|Tonnen|tonnage",
        "loading": "loading date|Ladedatum|Ladetag|Verladung",
    },
    required=(("date",), ("series",), ("value",)),
    numbers={"value": None, "tonnes": TONNES},
    dates=("date", "time", "loading"),
)


def read_inputs(path: Path, vocabulary: Vocabulary) -> Loaded[MarketInput]:
    return read_file(Document(path), InputFile(vocabulary)).whole()


class InputFile(PriceReader[MarketInput]):
    layouts = (INPUTS, EXCHANGE_RATES)

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._latest: dict[Hashable, tuple[Decimal, int]] = {}
        self._repeats = 0

    def prepare(self, sheet: Sheet) -> Sheet:
        return as_rate_table(sheet)

    def rows(self, table: Table) -> RowReader[MarketInput]:
        if table.layout is EXCHANGE_RATES:
            rates = RateReader(table)
            return lambda cells, number: [r for r in rates.read(cells) if self._admit(r, number, r.series)]
        inputs = InputReader(self._vocabulary, table)
        return lambda cells, number: [row] if self._admit(row := inputs.read(cells), number, "value") else []

    def finish(self, reading: Reading[MarketInput]) -> None:
        _spread_ticks(reading.rows)
        reading.notes += self.repeats()

    def repeats(self) -> list[str]:
        if self._repeats > 1:
            return [tr("skipped {count} repeated values", count=self._repeats)]
        return [tr("skipped 1 repeated value")] if self._repeats else []

    def value(self, rows: Sequence[MarketInput], name: str) -> object:
        row = rows[0]
        if name == "date":
            return row.day if row.at is None else at(row.day, row.at)
        if name in EXCHANGE_RATES.numbers:
            return next((rate.value for rate in rows if rate.series == name), "")
        return row.at if name == "time" else super().value(rows, name)

    def _admit(self, row: MarketInput, number: int, field: str) -> bool:
        """Within one file, no row may silently replace another."""
        if row.slot in self._latest:
            earlier, earlier_number = self._latest[row.slot]
            if earlier == row.value:
                self._repeats += 1
                return False
            if row.holds != "moment":
                what = " ".join(filter(None, (row.series, row.key)))
                raise FieldError(
                    field,
                    tr(
                        "{what} on {day} is {value} here, but {earlier} in row {row}",
                        what=what,
                        day=row.day,
                        value=row.value,
                        earlier=earlier,
                        row=earlier_number,
                    ),
                )
        self._latest[row.slot] = (row.value, number)
        return True


def _spread_ticks(rows: list[MarketInput]) -> None:
    """Ticks often share a minute. Microseconds give each its own slot, in the file's order.

    The last keeps the stated time, so that it is still the last tick "at or before" that time.
    """
    sharing = defaultdict(list)
    for index, row in enumerate(rows):
        if row.holds == "moment" and row.at is not None:
            sharing[row.series, row.key, datetime.combine(row.day, row.at)].append(index)
    for (_, _, moment), indexes in sharing.items():
        if len(indexes) > 1:
            midnight = datetime.combine(moment.date(), time.min)
            first = max(moment - timedelta(microseconds=len(indexes) - 1), midnight)
            for step, index in enumerate(indexes):
                rows[index] = replace(rows[index], at=(first + timedelta(microseconds=step)).time())
