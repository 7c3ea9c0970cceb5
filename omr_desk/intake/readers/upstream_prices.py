"""An upstream desk's earlier published prices, one figure a row, as it exports them."""

from collections.abc import Iterator
from dataclasses import replace

from omr_desk.intake.formats.cells import as_text
from omr_desk.intake.readers.prices import BASES, FIGURES, PriceFile
from omr_desk.intake.tables.fields import optional, required
from omr_desk.intake.tables.table import Cells
from omr_desk.intake.values.spelling import Choices
from omr_desk.intake.values.units import COUNT, quantity
from omr_desk.intake.values.upstream_names import bases
from omr_desk.intake.values.upstream_periods import read_periods
from omr_desk.market.figure import Figure
from omr_desk.market.language import phrase, tr
from omr_desk.market.report import FieldError
from omr_desk.market.vocabulary import Vocabulary

_RANGE = ("low", "high", "mid", "vwa")
_FIELDS = {
    "products": {"daily": (*_RANGE, "change", "volume", "deals"), "differential": (*_RANGE, "change")},
    "curves": {"daily": ("price", "change", "swap-value"), "differential": ("differential", "change")},
}
_LAYOUT = replace(
    FIGURES,
    # not translated: spellings that are read
    titles={**FIGURES.titles, "product": "series|curve|Serie|Kurve|Produkt", "region": "period|Periode"},
    required=[group for group in FIGURES.required if group != ("region",)],
)


class UpstreamPriceFile(PriceFile):
    layouts = (_LAYOUT,)

    def __init__(self, vocabulary: Vocabulary) -> None:
        super().__init__(vocabulary, {})
        self._fields = {
            table: Choices(phrase("{cell} is not a field"), {name: [name] for name in names})
            for table, names in _FIELDS[vocabulary.kind].items()
        }

    def _read(self, cells: Cells, number: int) -> Iterator[Figure]:
        if (table := as_text(cells.get("table", "daily")).lower()) not in self._fields:
            self._skipped[as_text(cells["table"])] += 1
            return
        day, name = required(cells, "date", self._day), required(cells, "product", self._product)
        field = required(cells, "field", self._fields[table].read)
        unit = {"deals": COUNT, "volume": quantity("t")}.get(field) or quantity(
            self._vocabulary.products[name].unit
        )
        key = table, name, self._place(cells, table, name), field
        figure = Figure(
            day, *key, self._number(cells, "value", unit), optional(cells, "basis", BASES.read) or ""
        )
        yield from self._figures.admit(figure, unit, number, "value")

    def _place(self, cells: Cells, table: str, name: str) -> str:
        """A period, a premium's base, or nothing."""
        product = self._vocabulary.products[name]
        if table == "differential" and self._vocabulary.kind == "products":
            base = required(cells, "region", bases(self._vocabulary).read)
            if base not in product.versus:
                raise FieldError("region", tr("{name} cannot be quoted against that", name=product.label))
            return base
        if not product.by_period:
            if "region" in cells:
                raise FieldError(
                    "region", tr("{name} is a physical series, so it has no period", name=product.label)
                )
            return ""
        period, far = optional(cells, "region", read_periods) or ("", "")
        if far or not period:
            raise FieldError(
                "region", tr("{name} needs a period, such as Mar27 or Q2 27", name=product.label)
            )
        return period
