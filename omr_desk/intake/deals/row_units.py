"""The units that a row's own cells give its price and its volume."""

import re
from functools import partial

from omr_desk.intake.formats.cells import Cell, as_text, plain_text, quoted
from omr_desk.intake.tables.fields import optional
from omr_desk.intake.tables.table import Cells
from omr_desk.intake.values.units import PRICE, VOLUME, UnitError, is_money, price_unit, unit_key
from omr_desk.market import lazy_re
from omr_desk.market.language import tr

_LOT = lazy_re.compile(r"(1[.,' ]?000|100|1)(?:[.,]0{1,3})?")


def row_units(cells: Cells, name: str) -> list[str]:
    if name == "volume":
        return [_text(cells, "volume_unit"), optional(cells, "unit", partial(_either, name)) or ""]
    measure, lot = _text(cells, "price_unit"), _text(cells, "price_per")
    either = optional(cells, "unit", partial(_either, name)) or ""
    if _LOT.fullmatch(measure) and not lot:
        measure, lot = "", measure
    currency = _text(cells, "currency")
    if not lot:
        return [measure if unit_key(measure) == "l" else price_unit(measure), currency, either]
    return [_per(cells, lot, measure, currency), currency, either]


def _per(cells: Cells, lot: str, measure: str, currency: str) -> str:
    """SAP gives a price as so much per 100, or per 1,000, of a unit that may be the volume's."""
    if is_money(measure):
        currency, _, measure = measure.partition("/")
    if not (count := _LOT.fullmatch(plain_text(lot))):
        return price_unit(f"{lot} {measure}".strip())
    size = re.sub(r"\D", "", count[1])
    if size == "1":
        measure = measure or _text(cells, "volume_unit") or _text(cells, "unit")
        return f"{currency or '€'}/{measure or size}"
    return f"{currency or '€'}/{size} {measure or 'l'}"


def _text(cells: Cells, name: str) -> str:
    return optional(cells, name, as_text) or ""


def _either(name: str, cell: Cell) -> str:
    """A column that is only called "unit" belongs to whichever number it fits."""
    unit = as_text(cell)
    if unit_key(unit) and not (PRICE.accepts(unit) or VOLUME.accepts(unit)):
        raise UnitError(
            tr("the unit {unit} does not fit; give volumes in m³ and prices in €/100l", unit=quoted(unit))
        )
    return unit if (VOLUME if name == "volume" else PRICE).accepts(unit) else ""
