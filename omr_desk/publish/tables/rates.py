"""The taxes, fees and densities that a subscriber needs to reproduce a table."""

from collections.abc import Sequence
from decimal import Decimal

from omr_desk.market.exact import money
from omr_desk.market.language import tr
from omr_desk.publish.labels import product_label
from omr_desk.publish.table import Cell, Column, Table
from omr_desk.publish.tables.grid import Day

_UNCONFIRMED = "u"


def rates_used(day: Day, products: Sequence[str], series: Sequence[str] = ()) -> Table:
    """A rate's origin is the desk's own note, and is not printed."""
    known = day.rulebook.vocabulary
    in_force = {(rate.series, key): rate for rate in day.edition.rates for key in rate.keys}
    columns = [Column(tr("Product")), Column(tr("Density"), unit="kg/l")]
    for name in series:
        heading = tr("IWO levy") if name == "iwo" else known.series[name].label
        columns += [
            Column(heading, unit=known.series[name].unit),
            Column(tr("Note", "a mark beside a rate"), mark=True),
        ]
    rows = []
    for product in products:
        row: list[Cell] = [product_label(day.rulebook, product), known.products[product].density]
        for name in series:
            rate = in_force.get(
                (name, "" if name == "iwo" and product in day.settings.iwo_products else product)
            )
            if rate is None or rate.value is None:
                row += [None, None]
            else:
                row += [Decimal(money(rate.value)), None if rate.confirmed else _UNCONFIRMED]
        rows.append(row)
    doubtful = any(_UNCONFIRMED in row for row in rows)
    notes = [tr("u = unconfirmed: the desk has yet to verify this rate.")] if doubtful else []
    title = tr("Rates used") if series else tr("Densities")
    return Table(title, title, columns, rows, notes)
