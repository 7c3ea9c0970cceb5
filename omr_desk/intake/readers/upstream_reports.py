"""Files of deals, bids and offers for the upstream desks: by series and period, in dollars and tonnes."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any

from omr_desk.intake.formats.cells import Cell, as_text
from omr_desk.intake.readers.reports import REPORTS, ReportFile, ReportReader
from omr_desk.intake.tables.fields import optional, required
from omr_desk.intake.tables.reading import RowReader
from omr_desk.intake.tables.table import Cells, Table
from omr_desk.intake.values.report_cells import read_amount
from omr_desk.intake.values.units import CARGO, is_money, quantity
from omr_desk.intake.values.upstream_periods import read_periods
from omr_desk.intake.values.words import products, report_choices
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import INLAND, Vocabulary

ONLY_INLAND = ("location", "terms", "contract", "retail_mix", "price_per", "loading")
UPSTREAM_REPORTS = replace(
    REPORTS,
    # not translated: spellings that are read
    titles={name: titles for name, titles in REPORTS.titles.items() if name not in ONLY_INLAND}
    | {
        "product": "series|curve|grade|Serie|Reihe|Kurve|Produkt",
        "period": "tenor|delivery period|month|Periode|Zeitraum|Liefermonat",
        "differential": "premium|spread|diff|Prämie|Aufschlag|Differenz",
        "versus": "vs|over|against|base|gegen|über",
        "volume": "tonnes|size|quantity|qty|t|kt|Menge|Tonnen",
        "one_off": "not repeatable|nicht wiederholbar",
    },
    required=[group for group in REPORTS.required if group != ("location",)],
    numbers={"price": None, "differential": None, "volume": CARGO},
    givable=("source", "product", "trade_date"),
)


def report_file(vocabulary: Vocabulary) -> ReportFile:
    """The reader for this desk's reports."""
    return ReportFile(vocabulary) if vocabulary.kind == INLAND else UpstreamFile(vocabulary)


class UpstreamFile(ReportFile):
    layouts = (UPSTREAM_REPORTS,)

    def rows(self, table: Table) -> RowReader[Report]:
        return _UpstreamReader(table, self.vocabulary).read

    def value(self, rows: Sequence[Report], name: str) -> object:
        if name == "versus":
            choices = report_choices(name, self.vocabulary)
            return choices.completions(rows[0].versus)[0] if choices and rows[0].versus else ""
        return rows[0].place if name == "period" else super().value(rows, name)


class _UpstreamReader(ReportReader):
    def __init__(self, table: Table, vocabulary: Vocabulary) -> None:
        super().__init__(table, vocabulary)
        self._products = products(vocabulary)

    def _by_row(self, table: Table) -> bool:
        return True  # a price is in the unit of its series

    def _parser(self, name: str) -> Callable[[Cell], object] | None:
        return read_periods if name == "period" else super()._parser(name)

    def _with_row_units(self, cells: Cells, name: str) -> Decimal:
        product = self._products.find(optional(cells, "product", as_text) or "")
        unit = self._vocabulary.products[product].unit if product else "$/t"
        stated, read_as = self._table.formats.unit(name), "differential" if _has_sign(cells, name) else name
        kind = CARGO if name == "volume" else quantity(unit)
        columns = ("volume_unit",) if name == "volume" else ("price_unit", "currency")
        units = [optional(cells, column, as_text) or "" for column in columns]
        either = optional(cells, "unit", as_text) or ""
        units += [either] if is_money(either) != (name == "volume") else []
        return required(
            cells,
            name,
            lambda cell: read_amount(read_as, cell, self._formats[name], *units, stated, kind=kind),
        )

    def _report(self, cells: Cells, number: int, values: dict[str, Any]) -> Report:
        values["period"], values["versus_period"] = values.get("period", ("", ""))
        if _has_sign(cells, "price") and "differential" not in values:
            values["differential"] = values.pop("price")
        return Report(number=number, location="", **values)


def _has_sign(cells: Cells, name: str) -> bool:
    """As in the grid, a price with a sign is a premium."""
    return name == "price" and name in cells and as_text(cells[name]).startswith(("+", "-", "−", "–"))
