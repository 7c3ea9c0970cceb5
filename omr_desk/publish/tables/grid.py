"""Lays a day's figures out in rows and columns."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from omr_desk.market.figure import BASIS_MARKS, Figure, FigureKey
from omr_desk.market.language import Names, phrase, tr, translated
from omr_desk.market.published.edition import Edition
from omr_desk.publish.labels import PRICE_UNIT, field_heading, product_label, table_title
from omr_desk.publish.table import Cell, Column, Table

_SIGNED_FIELDS = ("change", "differential", "consensus", "premium", "adjustment")
_COUNTS = {"volume": "m³", "deals": "", "sources": "", "days": ""}
_IN_LEGEND = Names(
    {
        "thin": phrase("thin trading"),
        "bids-offers": phrase("bids and offers"),
        "calculated": phrase("calculated"),
        "carried": phrase("carried"),
        "judgement": phrase("judgement"),
        "spread": phrase("from a spread"),
        "shaped": phrase("shaped"),
    }
)


class Slot(NamedTuple):
    """A column, and which figure of each region it shows. A mark column shows that figure's basis."""

    column: Column
    key: FigureKey  # without its region


def field_column(field: str, unit: str = PRICE_UNIT, group: str = "") -> Column:
    return Column(field_heading(field), group, field in _SIGNED_FIELDS, _COUNTS.get(field, unit))


def basis_slot(slot: Slot) -> Slot:
    return Slot(Column(tr("Basis"), slot.column.group, mark=True), slot.key)


def legend(bases: Iterable[str], unmarked: str = "") -> list[str]:
    used = set(bases)
    marks = [f"{mark} = {_IN_LEGEND[basis]}" for basis, mark in BASIS_MARKS.items() if basis in used]
    told = tr("Basis: {marks}, no mark = {rest}.", marks=", ".join(marks), rest=unmarked or tr("deals"))
    return [told] if marks else []


class Day:
    """An edition, with its figures at hand by key."""

    def __init__(self, edition: Edition) -> None:
        self.edition = edition
        self.rulebook = edition.rulebook
        self.settings = edition.rulebook.settings
        self.figures = {figure.key: figure for figure in edition.figures}

    def of(self, table: str) -> list[Figure]:
        return [figure for figure in self.edition.figures if figure.table == table]

    def value(self, table: str, product: str, region: str, field: str) -> Decimal | None:
        figure = self.figures.get(FigureKey(table, product, region, field))
        return figure.value if figure else None

    def daily_products(self) -> list[str]:
        return self.rulebook.products("outright", "surcharge")

    def price_fields(self, product: str) -> Sequence[str]:
        return self.settings.daily.fields if product in self.daily_products() else ("price",)

    def slots(self, table: str, product: str, fields: Iterable[str], unit: str = PRICE_UNIT) -> list[Slot]:
        group = product_label(self.rulebook, product)
        return [Slot(field_column(f, unit, group), FigureKey(table, product, "", f)) for f in fields]

    def grid(
        self,
        table: str,
        slots: Sequence[Slot],
        notes: Sequence[str] = (),
        regions: Iterable[str] | None = None,
    ) -> Table:
        """One row for each region, or for each destination where `regions` lists those."""
        rows, bases = [], []
        for region in self.settings.regions if regions is None else regions:
            row: list[Cell] = [self._place(region, regions is None)]
            for column, key in slots:
                figure = self.figures.get(key._replace(region=region))
                if figure and column.mark:
                    bases.append(figure.basis)
                    row.append(BASIS_MARKS.get(figure.basis))
                else:
                    row.append(figure.value if figure else None)
            rows.append(row)
        columns = [
            Column(tr("Region") if regions is None else tr("Destination")),
            *(slot.column for slot in slots),
        ]
        return titled(table, columns, rows, [*legend(bases), *notes])

    def _place(self, region: str, inland: bool) -> str:
        # A region and a barge destination can share an id, and a rulebook may rename the region.
        spellings = None if inland else self.rulebook.vocabulary.destinations.get(region)
        return translated(spellings[0]) if spellings else self.rulebook.region_name(region)


def titled(
    table: str, columns: Sequence[Column], rows: Sequence[Sequence[Cell]], notes: Sequence[str] = ()
) -> Table:
    return Table(table_title(table), table_title(table), columns, rows, notes)


def headed(slot: Slot, heading: str, signed: bool = False) -> Slot:
    return slot._replace(column=replace(slot.column, heading=heading, signed=signed))
