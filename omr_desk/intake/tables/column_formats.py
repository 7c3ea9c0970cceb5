"""The decimal mark, the order of dates and the unit of each column, decided from all its cells."""

from collections.abc import Mapping
from typing import NamedTuple

from omr_desk.intake.formats.cells import Cell
from omr_desk.intake.instructions import Instructions, unit_of
from omr_desk.intake.tables.headers import Column, Layout
from omr_desk.intake.values.dates import ORDERS, DateFormat, Order, date_orders, has_open_order
from omr_desk.intake.values.numbers import NumberFormat, decimal_marks, unit_in
from omr_desk.intake.values.units import PRICE


class Chosen(NamedTuple):
    """A format as the preview shows it. `value` is empty where none is needed, or none is known."""

    value: str
    is_open: bool  # the file does not prove it, so a person may say otherwise


class Formats:
    def __init__(
        self,
        layout: Layout,
        columns: Mapping[str, Column],
        values: Mapping[str, set[Cell]],
        told: Instructions,
        delimiter: str,
    ) -> None:
        """`values` are the cells of each number and date column, as the file has them."""
        self._layout, self._columns, self._values, self._told = layout, columns, values, told
        self._delimiter = delimiter
        self._marks = {name: decimal_marks(values[name]) for name in layout.numbers}
        self._orders = {name: date_orders(values[name]) for name in layout.dates}
        self._taken: dict[str, set[str]] = {name: set() for name in layout.numbers}
        self._units = {name: self._unit(name) for name in layout.numbers}

    def unit(self, name: str) -> str:
        """For the cells that state none. Empty for the desk's own."""
        return self._units.get(name, "")

    def numbers(self, name: str) -> NumberFormat:
        # Where the source's last file and this one's other columns disagree, the question is open again.
        elsewhere = frozenset(self._told.recalled.get(name, ""))
        for other, quantity in self._layout.numbers.items():
            if other != name:
                elsewhere |= self._marks[other]
                # A price of 135.125 can only have decimals, which tells how the volumes are written.
                if quantity is PRICE and not self._marks[other] and not self._has_units(other):
                    elsewhere |= decimal_marks(self._values[other], never_thousands=True)
        own, answer = self._marks.get(name, frozenset()), self._told.formats.get(name, "")
        return NumberFormat(own, elsewhere, self._delimiter == ",", answer, self._taken.get(name))

    def dates(self, name: str) -> DateFormat:
        column = self._columns.get(name)
        answer = self._told.formats.get(name) or self._told.recalled.get(name)
        answered = frozenset(order for order in ORDERS if order == answer)
        return DateFormat(self._proven_orders(name) or answered, column.zone if column else "")

    def proven(self, name: str) -> str:
        """The decimal mark or the order of dates that the file shows beyond doubt, if it does."""
        shown = self._proven_orders(name) if name in self._orders else self._marks.get(name, frozenset())
        return min(shown) if len(shown) == 1 else ""

    def chosen_mark(self, name: str) -> Chosen:
        """Once the rows have been read."""
        if proven := self.proven(name):
            return Chosen(proven, False)
        taken = self._taken[name]
        return Chosen(min(taken) if len(taken) == 1 else "", bool(taken))

    def chosen_order(self) -> Chosen:
        """One for the table, since its date columns settle each other."""
        names = [name for name in self._layout.dates if any(map(has_open_order, self._values[name]))]
        orders = {order for name in names for order in self.dates(name).orders}
        is_open = any(not self._proven_orders(name) for name in names)
        return Chosen(min(orders) if len(orders) == 1 else "", is_open)

    def chosen_unit(self, name: str) -> Chosen:
        return Chosen(self.unit(name), not self._columns[name].remark)

    def _proven_orders(self, name: str) -> frozenset[Order]:
        column = self._columns.get(name)
        own = self._orders.get(name, frozenset()) | (column.orders if column else frozenset())
        return own or frozenset().union(*self._orders.values())

    def _unit(self, name: str) -> str:
        stated = self._columns[name].remark if name in self._columns else ""
        recalled = self._told.recalled.get(unit_of(name), "")
        if recalled and any(unit_in(cell) not in ("", "€") for cell in self._values[name]):
            recalled = ""
        return stated or self._told.formats.get(unit_of(name)) or recalled

    def _has_units(self, name: str) -> bool:
        """Whether the prices may be per m³, where they do run into thousands."""
        unit = self.unit(name)
        if PRICE.accepts(unit) and PRICE.unit(unit).three_digits == "decimals":
            return any(isinstance(cell, str) and "/" in cell for cell in self._values[name])
        return True
