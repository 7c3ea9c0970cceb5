"""Files of market inputs."""

from collections import defaultdict
from collections.abc import Hashable
from datetime import datetime, time, timedelta
from decimal import Decimal
from pathlib import Path

from msgspec.structs import replace

from omr_desk.intake.central_banks import EXCHANGE_RATES, RateReader, without_bundesbank_block
from omr_desk.intake.files import RowReader, read_file
from omr_desk.intake.headers import Layout
from omr_desk.intake.input_rows import InputReader
from omr_desk.intake.loaded import Loaded
from omr_desk.intake.table import Table
from omr_desk.intake.units import TONNES
from omr_desk.market.inputs import MarketInput
from omr_desk.market.report import FieldError
from omr_desk.market.vocabulary import Vocabulary

INPUTS = Layout(
    "market inputs",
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
    slots = _Slots()

    def reader_for(table: Table) -> RowReader[MarketInput]:
        if table.layout is EXCHANGE_RATES:
            rates = RateReader(table)
            return lambda cells, number: [r for r in rates.read(cells) if slots.admit(r, number, r.series)]
        inputs = InputReader(vocabulary, table)
        return lambda cells, number: [row] if slots.admit(row := inputs.read(cells), number, "value") else []

    loaded = read_file(path, [INPUTS, EXCHANGE_RATES], reader_for, without_bundesbank_block).whole()
    _spread_ticks(loaded.rows)
    if slots.repeats:
        loaded.notes.append(f"skipped {slots.repeats} repeated value{'s' if slots.repeats > 1 else ''}")
    return loaded


class _Slots:
    """Within one file, no row may silently replace another."""

    def __init__(self) -> None:
        self._latest: dict[Hashable, tuple[Decimal, int]] = {}
        self.repeats = 0

    def admit(self, row: MarketInput, number: int, field: str) -> bool:
        if row.slot in self._latest:
            earlier, earlier_number = self._latest[row.slot]
            if earlier == row.value:
                self.repeats += 1
                return False
            if row.holds != "moment":
                what = " ".join(filter(None, (row.series, row.key, f"on {row.day}")))
                raise FieldError(field, f"{what} is {row.value} here, but {earlier} in row {earlier_number}")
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
