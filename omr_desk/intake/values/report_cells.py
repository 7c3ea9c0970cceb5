"""How a report's plain cells are read, whether they are typed or come in a file."""

from collections.abc import Callable
from decimal import Decimal

from omr_desk.intake.formats.cells import Cell, as_name, as_note
from omr_desk.intake.values.numbers import NumberFormat
from omr_desk.intake.values.units import PRICE, VOLUME, Quantity
from omr_desk.intake.values.words import YES_NO
from omr_desk.market.errors import BadInputError
from omr_desk.market.report import not_above_zero

QUANTITIES = {"price": PRICE, "differential": PRICE, "volume": VOLUME}
LOADING = ("loading_from", "loading_to")
TEXT_PARSERS: dict[str, Callable[[Cell], object]] = {
    **dict.fromkeys(("source", "contact", "buyer", "seller", "shipment", "reference"), as_name),
    **dict.fromkeys(("retail_mix", "off_spec", "one_off"), YES_NO.read),
    "note": as_note,
}


def read_amount(
    name: str, cell: Cell, numbers: NumberFormat, *units: str, kind: Quantity | None = None
) -> Decimal:
    value = numbers.read(cell, kind or QUANTITIES[name], *units)
    if value <= 0 and name != "differential":
        raise BadInputError(not_above_zero(name, value))
    return value
