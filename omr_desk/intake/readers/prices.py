"""Files of a desk's earlier published prices, one figure a row or one market a row."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal
from functools import cache
from pathlib import Path

from omr_desk.intake.formats.cells import as_text, quoted
from omr_desk.intake.formats.document import Document
from omr_desk.intake.loaded import Loaded, Reading
from omr_desk.intake.readers.price_table import PriceReader, stated_units
from omr_desk.intake.tables.fields import optional, required
from omr_desk.intake.tables.headers import Layout
from omr_desk.intake.tables.reading import RowReader, read_file
from omr_desk.intake.tables.table import Cells, Table
from omr_desk.intake.values.spelling import Choices
from omr_desk.intake.values.units import COUNT, PRICE, VOLUME, Quantity
from omr_desk.intake.values.words import products
from omr_desk.market.exact import money
from omr_desk.market.figure import BASIS_NAMES, Figure, FigureKey
from omr_desk.market.language import phrase, tr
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
# not translated: spellings that are read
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
_TABLES = Choices(phrase("{cell} is not a table"), {name: [name] for name in _TABLE_FIELDS})
_FIELDS = Choices(
    phrase("{cell} is not a field"), {n: [n, *filter(None, t.split("|"))] for n, t in _FIELD_TITLES.items()}
)
BASES = Choices(phrase("{cell} is not a basis"), {key: (key, name) for key, name in BASIS_NAMES.items()})

# not translated: spellings that are read
_MARKET_TITLES = {"date": "day|Datum", "table": "Tabelle", "product": "Produkt", "region": "", "basis": ""}
_MARKET = (("date",), ("product",), ("region",))
FIGURES = Layout(
    phrase("earlier prices"),
    _MARKET_TITLES | {"field": "Feld", "value": "Wert"},
    required=(*_MARKET, ("field",), ("value",)),
    numbers={"value": None},
    dates=("date",),
)
WIDE = Layout(
    phrase("earlier prices"),
    _MARKET_TITLES | _FIELD_TITLES,
    required=(*_MARKET, tuple(_QUANTITIES)),
    numbers=_QUANTITIES,
    dates=("date",),
)


def read_prices(path: Path, vocabulary: Vocabulary, regions: Mapping[str, str]) -> Loaded[Figure]:
    """`regions` maps each region's id to its name."""
    return read_file(Document(path), PriceFile(vocabulary, regions)).whole()


class Figures:
    """Checks a file's figures, and keeps each to one value."""

    def __init__(self) -> None:
        self._seen: dict[tuple[date, FigureKey], tuple[Decimal, int]] = {}

    def admit(self, figure: Figure, quantity: Quantity, number: int, column: str) -> list[Figure]:
        key, value = figure.key, figure.value
        if quantity is PRICE or quantity.name.startswith("$/"):
            is_level = key.field in ("low", "high", "mid", "vwa") and key.table != "differential"
            if (is_level or key.field in ("vdip", "price")) and value <= 0:
                raise FieldError(
                    column,
                    tr(
                        "a {table} {field} must be above zero, not {value}",
                        table=key.table,
                        field=key.field,
                        value=value,
                    ),
                )
            value = Decimal(money(value))  # a spreadsheet drops the zero of 98.40
        elif quantity in (VOLUME, COUNT) and (value < 0 or (quantity is COUNT and value != int(value))):
            raise FieldError(column, tr("{value} cannot be a day's {field}", value=value, field=key.field))
        earlier, row = self._seen.setdefault((figure.day, key), (value, number))
        if earlier != value:
            raise FieldError(
                column,
                tr(
                    "the {field} of {product} in {region} on {day} is {value} here, "
                    "but {earlier} in row {row}",
                    field=key.field,
                    product=key.product,
                    region=key.region,
                    day=figure.day,
                    value=value,
                    earlier=earlier,
                    row=row,
                ),
            )
        return [Figure(figure.day, *key, value, figure.basis)] if row == number else []


class PriceFile(PriceReader[Figure]):
    layouts: tuple[Layout, ...] = (FIGURES, WIDE)

    def __init__(self, vocabulary: Vocabulary, regions: Mapping[str, str]) -> None:
        self._vocabulary = vocabulary
        self._figures = Figures()
        self._skipped: Counter[str] = Counter()
        spellings = {key: [name, key] for key, name in regions.items()}
        # not translated: spellings that are read
        spellings.setdefault(NATIONAL, ["Germany"]).append("Deutschland")
        self._region = cache(Choices(phrase("{cell} is not a region of the rulebook"), spellings).read)
        self._product = cache(products(vocabulary).read)

    def rows(self, table: Table) -> RowReader[Figure]:
        self._table = table
        self._day = cache(table.formats.dates("date").day)
        self._formats = {name: table.formats.numbers(name) for name in table.layout.numbers}
        return self._read

    def finish(self, reading: Reading[Figure]) -> None:
        count, tables = self._skipped.total(), ", ".join(map(quoted, self._skipped))
        if count > 1:
            reading.notes.append(
                tr("skipped {count} rows of other tables: {tables}", count=count, tables=tables)
            )
        elif count:
            reading.notes.append(tr("skipped 1 row of other tables: {tables}", tables=tables))

    def value(self, rows: Sequence[Figure], name: str) -> object:
        if name in _QUANTITIES:
            return next((figure.value for figure in rows if figure.field == name), "")
        return rows[0].day if name == "date" else super().value(rows, name)

    def _read(self, cells: Cells, number: int) -> Iterator[Figure]:
        stated_table = _TABLES.find(as_text(cells.get("table", "")))
        if "table" in cells and stated_table is None:
            self._skipped[as_text(cells["table"])] += 1
            return
        day = required(cells, "date", self._day)
        product, region = required(cells, "product", self._product), required(cells, "region", self._region)
        basis = optional(cells, "basis", BASES.read) or ""
        is_wide = self._table.layout is WIDE
        if is_wide:
            columns = {name: name for name in _QUANTITIES if name in cells}
        else:
            columns = {required(cells, "field", _FIELDS.read): "value"}
        for field, column in columns.items():
            table = stated_table or ("daily" if field in _TABLE_FIELDS["daily"] else "differential")
            key = FigureKey(table, product, region, field)
            self._check_key(key, column if is_wide else "field")
            value = self._number(cells, column, _QUANTITIES[field])
            # A wide row's basis speaks of its prices, not of its change or counts.
            has_basis = not is_wide or (_QUANTITIES[field] is PRICE and field != "change")
            figure = Figure(day, *key, value, basis if has_basis else "")
            yield from self._figures.admit(figure, _QUANTITIES[field], number, column)

    def _check_key(self, key: FigureKey, column: str) -> None:
        if key.field not in _TABLE_FIELDS[key.table]:
            raise FieldError(
                column, tr("the {table} table has no field “{field}”", table=key.table, field=key.field)
            )
        product = self._vocabulary.products[key.product]
        if key.table == "differential" and product.base is None:
            raise FieldError(
                column,
                tr(
                    "{short} is not priced by a differential; give vdip, or low and high", short=product.short
                ),
            )

    def _number(self, cells: Cells, column: str, quantity: Quantity) -> Decimal:
        units = stated_units(self._table, cells, column, quantity)
        return required(cells, column, lambda cell: self._formats[column].read(cell, quantity, *units))
