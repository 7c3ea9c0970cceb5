"""Files of a desk's earlier published prices, one figure a row or one market a row."""

from collections import Counter
from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal
from functools import cache
from pathlib import Path

from omr_desk.intake.cells import as_text, quoted
from omr_desk.intake.fields import optional, required
from omr_desk.intake.files import read_file
from omr_desk.intake.headers import Layout
from omr_desk.intake.loaded import Loaded
from omr_desk.intake.spelling import Choices
from omr_desk.intake.table import Cells, Table
from omr_desk.intake.units import COUNT, PRICE, VOLUME
from omr_desk.intake.words import products
from omr_desk.market.exact import money
from omr_desk.market.figure import BASIS_NAMES, Figure, FigureKey
from omr_desk.market.report import FieldError
from omr_desk.market.vocabulary import NATIONAL, Vocabulary

_TABLE_FIELDS = {
    "daily": ("vdip", "low", "high", "mid", "change", "volume", "deals", "sources"),
    "differential": ("low", "high", "price", "consensus", "differential"),
}
_QUANTITIES = {name: PRICE for names in _TABLE_FIELDS.values() for name in names} | {
    "volume": VOLUME,
    "deals": COUNT,
    "sources": COUNT,
}
_POSITIVE = {
    ("daily", "vdip"),
    ("daily", "low"),
    ("daily", "high"),
    ("daily", "mid"),
    ("differential", "price"),
}
_FIELD_TITLES = dict.fromkeys(_QUANTITIES, "") | {
    "low": "Tief",
    "high": "Hoch",
    "mid": "Mitte|Mittel",
    "change": "Veränderung|Änderung",
    "volume": "Menge|Volumen",
    "deals": "Abschlüsse",
    "sources": "Quellen|Melder",
    "price": "Preis",
    "consensus": "Konsens",
    "differential": "Differenz",
}
_TABLES = Choices("a table", {name: [name] for name in _TABLE_FIELDS})
_FIELDS = Choices("a field", {n: [n, *filter(None, t.split("|"))] for n, t in _FIELD_TITLES.items()})
_BASES = Choices("a basis", {key: (key, name) for key, name in BASIS_NAMES.items()})

_MARKET_TITLES = {"date": "day|Datum", "table": "Tabelle", "product": "Produkt", "region": "", "basis": ""}
_MARKET = (("date",), ("product",), ("region",))
FIGURES = Layout(
    "earlier prices",
    _MARKET_TITLES | {"field": "Feld", "value": "Wert"},
    required=(*_MARKET, ("field",), ("value",)),
    numbers={"value": None},
    dates=("date",),
)
WIDE = Layout(
    "earlier prices",
    _MARKET_TITLES | _FIELD_TITLES,
    required=(*_MARKET, tuple(_QUANTITIES)),
    numbers=_QUANTITIES,
    dates=("date",),
)


def read_prices(path: Path, vocabulary: Vocabulary, regions: Mapping[str, str]) -> Loaded[Figure]:
    """`regions` maps each region's id to its name."""
    seen: dict[tuple[date, FigureKey], tuple[Decimal, int]] = {}
    skipped: Counter[str] = Counter()
    loaded = read_file(
        path, [FIGURES, WIDE], lambda table: _PriceReader(table, vocabulary, regions, seen, skipped).read
    ).whole()
    if skipped:
        count = skipped.total()
        tables = ", ".join(map(quoted, skipped))
        loaded.notes.append(f"skipped {count} row{'s' if count > 1 else ''} of other tables: {tables}")
    return loaded


class _PriceReader:
    def __init__(
        self,
        table: Table,
        vocabulary: Vocabulary,
        regions: Mapping[str, str],
        seen: dict[tuple[date, FigureKey], tuple[Decimal, int]],
        skipped: Counter[str],
    ) -> None:
        self._table = table
        self._vocabulary = vocabulary
        self._seen = seen
        self._skipped = skipped
        spellings = {key: [name, key] for key, name in regions.items()}
        spellings.setdefault(NATIONAL, ["Germany"]).append("Deutschland")
        self._region = cache(Choices("a region of the rulebook", spellings).read)
        self._product = cache(products(vocabulary).read)
        self._day = cache(table.date_format("date").day)
        self._formats = {name: table.number_format(name) for name in table.layout.numbers}

    def read(self, cells: Cells, number: int) -> Iterator[Figure]:
        stated_table = _TABLES.find(as_text(cells.get("table", "")))
        if "table" in cells and stated_table is None:
            self._skipped[as_text(cells["table"])] += 1
            return
        day = required(cells, "date", self._day)
        product, region = required(cells, "product", self._product), required(cells, "region", self._region)
        basis = optional(cells, "basis", _BASES.read) or ""
        is_wide = self._table.layout is WIDE
        if is_wide:
            columns = {name: name for name in _QUANTITIES if name in cells}
        else:
            columns = {required(cells, "field", _FIELDS.read): "value"}
        for field, column in columns.items():
            table = stated_table or ("daily" if field in _TABLE_FIELDS["daily"] else "differential")
            key = FigureKey(table, product, region, field)
            self._check_key(key, column if is_wide else "field")
            value = self._value(cells, column, key)
            # A wide row's basis speaks of its prices, not of its change or counts.
            has_basis = not is_wide or (_QUANTITIES[field] is PRICE and field != "change")
            if self._is_new(day, key, value, number, column):
                yield Figure(day, *key, value, basis if has_basis else "")

    def _check_key(self, key: FigureKey, column: str) -> None:
        if key.field not in _TABLE_FIELDS[key.table]:
            raise FieldError(column, f"the {key.table} table has no field “{key.field}”")
        product = self._vocabulary.products[key.product]
        if key.table == "differential" and product.base is None:
            raise FieldError(
                column, f"{product.short} is not priced by a differential; give vdip, or low and high"
            )

    def _value(self, cells: Cells, column: str, key: FigureKey) -> Decimal:
        quantity, remark = _QUANTITIES[key.field], self._table.remark(column)
        value = required(cells, column, lambda cell: self._formats[column].read(cell, quantity, remark))
        if (key.table, key.field) in _POSITIVE and value <= 0:
            raise FieldError(column, f"a {key.table} {key.field} must be above zero, not {value}")
        if quantity is PRICE:
            return Decimal(money(value))  # a spreadsheet drops the zero of 98.40
        if value < 0 or (quantity is COUNT and value != value.to_integral_value()):
            raise FieldError(column, f"{value} cannot be a day's {key.field}")
        return value

    def _is_new(self, day: date, key: FigureKey, value: Decimal, number: int, column: str) -> bool:
        earlier, row = self._seen.setdefault((day, key), (value, number))
        if earlier != value:
            what = f"the {key.field} of {key.product} in {key.region} on {day}"
            raise FieldError(column, f"{what} is {value} here, but {earlier} in row {row}")
        return row == number
