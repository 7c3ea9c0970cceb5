"""Freight, import prices and the other markets that the report passes on."""

from collections.abc import Sequence
from dataclasses import replace

from omr_desk.market.figure import BASIS_NAMES
from omr_desk.market.language import tr, translated
from omr_desk.market.vocabulary import Market, place_id
from omr_desk.publish.labels import field_heading, product_label, region_label, table_unit
from omr_desk.publish.table import Cell, Column, Table
from omr_desk.publish.tables.grid import Day, basis_slot, field_column, headed, titled
from omr_desk.publish.tables.rates import rates_used


def adjustments(day: Day, table: str) -> Table:
    rulebook = day.rulebook
    rows: list[list[Cell]] = [
        [
            place,
            rulebook.region_name(rulebook.region_of[place]),
            day.value(table, "", place_id(place), "adjustment"),
        ]
        for place in rulebook.adjusted_as
    ]
    notes = [tr("A deal at one of these locations enters its region's prices less the adjustment.")]
    return titled(
        table, [Column(tr("Location")), Column(tr("Region")), field_column("adjustment")], rows, notes
    )


def rhine_freight(day: Day, table: str) -> Table:
    rules = day.settings.rhine
    assert rules is not None
    rate, differential = day.slots(table, "gasoil", ("rate", "differential"), "")
    slots = [rate, differential, basis_slot(rate), *day.slots(table, "gasoline", ("premium", "rate"), "")]
    destinations = day.rulebook.vocabulary.destinations
    # A keyed rate has no basis, so the usual legend, which credits unmarked figures to deals, would mislead.
    quoted = any(figure.basis == "bids-offers" for figure in day.of(table))
    notes = [tr("Basis: b = bids and offers.")] if quoted else []
    names = {key: translated(spellings[0]) for key, spellings in destinations.items()}
    pairs = ", ".join(
        tr("{place} to {base}", place=names[a], base=names[b]) for a, b in rules.differentials.items()
    )
    notes.append(tr("The gasoline premium is on top of the gasoil rate."))
    if pairs:
        notes[-1] += " " + tr("Differentials: {pairs}.", pairs=pairs)
    grid = day.grid(table, slots, regions=destinations)
    rows = [
        [row[0], "CHF/t" if destination in rules.in_francs else "€/t", *row[1:]]
        for destination, row in zip(destinations, grid.rows, strict=True)
    ]
    columns = [grid.columns[0], Column(tr("Unit")), *grid.columns[1:]]
    return replace(grid, subtitle=tr("Barges from ARA"), columns=columns, rows=rows, notes=notes)


def import_prices(day: Day, table: str) -> Table:
    rules = day.settings.imports
    assert rules is not None
    slots = []
    for product in rules.products:
        price, with_co2 = day.slots(table, product, ("price", "price-with-co2"))
        slots += [price, headed(with_co2, tr("With CO2"))]
    notes = [
        tr(
            "Price = (barge ÷ dollars per euro + Rhine freight + EBV fee) × density ÷ 10 + energy tax. "
            "Compare the inland prices with the figure that includes the CO2 cost."
        )
    ]
    used = rates_used(day, rules.products, ("energy-tax", "ebv", "co2-cost"))
    return replace(day.grid(table, slots, notes, rules.destinations), annexes=[used])


def ghg_quota(day: Day, table: str) -> Table:
    listing = _by_product(day, table, tr("Compliance year"), ("low", "high"))
    return replace(listing, subtitle=tr("Germany, the week's range"))


def cif_hamburg(day: Day, table: str) -> Table:
    listing = _by_product(day, table, tr("Product"), ("price", "differential", "month-to-date"))
    return replace(listing, notes=[tr("The differential is to the Ice gasoil settlement.")])


def changes(day: Day, table: str) -> Table:
    listing = _by_product(day, table, tr("Series"), ("price", "change"))
    notes = [tr("Each change is from the price before. HVO is priced weekly, the others daily.")]
    return replace(listing, name=tr("Changes", "of prices"), subtitle=tr("Fob ARA"), notes=notes)


def lng(day: Day, table: str) -> Table:
    units = {"per-mwh": "€/MWh", "per-kg": "€/kg", "per-km": "€/km"}
    terms = {"northwest-europe": tr("Free on truck"), "europe": tr("Truck freight")}
    rows: list[list[Cell]] = [
        [
            region_label(day.rulebook, region),
            terms.get(region, tr("Delivered")),
            *(day.value(table, product, region, field) for field in units),
        ]
        for product, region in _markets(day, table)
    ]
    prices = (
        Column(tr("Freight") if field == "per-km" else tr("Price"), unit=unit)
        for field, unit in units.items()
    )
    return titled(table, [Column(tr("Region")), Column(tr("Terms")), *prices], rows)


def exchange_rates(day: Day, table: str) -> Table:
    listing = _by_product(day, table, tr("Currency"), ("rate",), "")
    columns = [listing.columns[0], Column(tr("Rate", "of exchange"))]
    return replace(listing, columns=columns, annexes=[rates_used(day, day.rulebook.products())])


def other(day: Day, table: str) -> Table:
    """Any table that has no layout of its own, so that no signed figure is ever left out."""
    rows: list[list[Cell]] = [
        [
            product_label(day.rulebook, figure.product, table),
            region_label(day.rulebook, figure.region),
            field_heading(figure.field),
            figure.value,
            BASIS_NAMES.get(figure.basis, figure.basis),
        ]
        for figure in day.of(table)
    ]
    ids = [Column(heading) for heading in (tr("Product"), tr("Region"), tr("Figure"))]
    unit = "" if day.edition.first_layout else table_unit(table)
    return titled(table, [*ids, Column(tr("Value"), unit=unit), Column(tr("Basis"))], rows)


def _markets(day: Day, table: str) -> list[Market]:
    return list(dict.fromkeys(figure.market for figure in day.of(table)))


def _by_product(day: Day, table: str, heading: str, fields: Sequence[str], unit: str | None = None) -> Table:
    unit = table_unit(table) if unit is None else unit
    rows: list[list[Cell]] = [
        [product_label(day.rulebook, market.product, table), *(day.value(table, *market, f) for f in fields)]
        for market in _markets(day, table)
    ]
    return titled(table, [Column(heading), *(field_column(field, unit) for field in fields)], rows)
