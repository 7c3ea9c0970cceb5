"""The day's own prices: the board, the daily table, differentials, Prisma, and a stamp by itself."""

from dataclasses import replace
from datetime import time

from omr_desk.market.exact import money
from omr_desk.market.figure import BASIS_MARKS, BASIS_NAMES, FigureKey
from omr_desk.market.language import tr, translated
from omr_desk.market.vocabulary import NATIONAL
from omr_desk.publish.labels import NOT_ASSESSED, product_label
from omr_desk.publish.table import Cell, Column, Table
from omr_desk.publish.tables.grid import Day, Slot, basis_slot, field_column, headed, legend, titled


def board(day: Day) -> Table:
    slots: list[Slot] = []
    for product in day.rulebook.products():
        if product in day.daily_products():
            price, *change = day.slots("daily", product, (day.rulebook.headline, "change"))
        else:
            price, *change = day.slots("differential", product, ("price",))
        slots += [price, *change, basis_slot(price)]
    table, no_price = day.grid("daily", slots), tr("n/a")
    is_price = [bool(column.unit) and not column.signed for column in table.columns]
    rows = [
        [no_price if cell is None and price else cell for cell, price in zip(row, is_price, strict=True)]
        for row in table.rows
    ]
    missing = [tr("n/a = not assessed.")] if any(no_price in row for row in rows) else []
    notes = [*table.notes, *missing, tr("Changes are against the previous publication day.")]
    return replace(table, title=tr("Prices of the day"), rows=rows, notes=[" ".join(notes)])


def daily(day: Day, table: str) -> Table:
    fields = (*day.settings.daily.fields, "change", "volume", "deals", "sources")
    rows: list[list[Cell]] = []
    for product in day.daily_products():
        for region in day.rulebook.regions_of(product):
            main = day.figures.get(FigureKey(table, product, region, day.rulebook.headline))
            basis = BASIS_NAMES.get(main.basis, main.basis) if main else translated(NOT_ASSESSED)
            values = (day.value(table, product, region, field) for field in fields)
            rows.append(
                [product_label(day.rulebook, product), day.rulebook.region_name(region), *values, basis]
            )
    columns = [Column(tr("Product")), Column(tr("Region")), *map(field_column, fields), Column(tr("Basis"))]
    return replace(titled(table, columns, rows, _daily_notes(day)), row_headings=2)


def _daily_notes(day: Day) -> list[str]:
    notes = [tr("The change is that of the mid since the previous publication day.")]
    if day.rulebook.headline == "vdip":
        notes[0] = tr(
            "On a basis of deals or thin trading, vDIP is the volume-weighted average. "
            "The change is that of the vDIP since the previous publication day."
        )
    if any(figure.basis == "calculated" for figure in day.of("daily")):
        notes.append(tr("Calculated: the previous price, moved in step with the regions that traded."))
        if "futures" in day.settings.daily.fallbacks:
            notes[-1] += " " + tr("Where none did, it follows Ice gasoil.")
    for product in day.rulebook.products("surcharge"):
        series = day.settings.products[product].surcharge
        name, base = (product_label(day.rulebook, p or "") for p in (product, day.rulebook.base_of(product)))
        notes += [
            tr(
                "{product} is {base} plus a surcharge of {value} €/100l",
                product=name,
                base=base,
                value=money(rate.value),
            )
            + ("." if rate.confirmed else tr(" (unconfirmed)") + ".")
            for rate in day.edition.rates
            if rate.series == series and rate.value is not None
        ]
    return notes


def differentials(day: Day, table: str) -> Table:
    slots: list[Slot] = []
    products = day.rulebook.products("consensus", "look-back")
    for product in products:
        low, high, own, price = day.slots(table, product, ("low", "high", "differential", "price"))
        if product in day.rulebook.products("consensus"):
            slots += [
                headed(low, tr("Low"), signed=True),
                headed(high, tr("High"), signed=True),
                basis_slot(low),
            ]
        else:
            slots += [own, basis_slot(own)]
        slots += [headed(price, tr("Outright")), basis_slot(price)]
    bases = tr(" or ").join(
        dict.fromkeys(product_label(day.rulebook, day.rulebook.base_of(p) or "") for p in products)
    )
    notes = [tr("Empty low and high: nothing was reported there. Empty outright price: not assessed.")]
    return replace(
        day.grid(table, slots, notes),
        title=tr(" and ").join(product_label(day.rulebook, product) for product in products),
        subtitle=tr("Against the region's {base} price, and outright", base=bases),
        annexes=[_consensus(day, table)] if day.rulebook.products("consensus") else [],
    )


def _consensus(day: Day, table: str) -> Table:
    rows: list[list[Cell]] = []
    bases = []
    for product in day.rulebook.products("consensus"):
        name = product_label(day.rulebook, product)
        if figure := day.figures.get(FigureKey(table, product, NATIONAL, "consensus")):
            rows.append([name, figure.value, BASIS_MARKS.get(figure.basis)])
            bases.append(figure.basis)
        else:
            rows.append([name, translated(NOT_ASSESSED), None])
    columns = [Column(tr("Product")), field_column("consensus"), Column(tr("Basis"), mark=True)]
    notes = [*legend(bases), tr("The consensus gives the outright price in every region.")]
    return Table(tr("Consensus"), tr("National consensus"), columns, rows, notes)


def prisma(day: Day, table: str) -> Table:
    slots: list[Slot] = []
    for product in day.settings.prisma.products:
        low, high = day.slots(table, product, ("low", "high"))
        slots += [low, high, basis_slot(low)]
    notes = [
        tr("An indication only: the daily prices are the assessment. An empty market had no figure by then.")
    ]
    cut_off = day.settings.prisma.cut_offs[prisma_ids(day).index(table)]
    subtitle = tr("Indication from the reports received by {time:%H:%M} German time", time=cut_off)
    return replace(day.grid(table, slots, [*_corrected(day, table), *notes]), subtitle=subtitle)


def stamp(day: Day, table: str, at: time) -> Table:
    rules, field = day.settings.intraday, f"{at:%H:%M}"
    assert rules is not None
    slots = [slot for product in rules.products for slot in day.slots("intraday", product, [field])]
    notes = [*_corrected(day, table), intraday_note(day)]
    tick, move = (day.value("futures", product, "", field) for product in ("ice-gasoil", "move"))
    if tick is not None and move is not None:
        notes.append(tr("Ice gasoil stood at {tick} $/t, a move of {move:+} €/100l.", tick=tick, move=move))
    subtitle = tr("Indication at {time:%H:%M} German time", time=at)
    return replace(day.grid(table, slots, notes), subtitle=subtitle)


def intraday_note(day: Day) -> str:
    note = tr("Indications only: the last published price, shifted by the gasoil move below.")
    if day.settings.intraday and day.settings.intraday.add_steps:
        note += " " + tr("Any step in energy tax or CO2 cost since then is added.")
    return note


def _corrected(day: Day, table: str) -> list[str]:
    if (version := day.edition.prisma_versions.get(table, 1)) == 1:
        return []
    return [
        tr(
            "Corrected: this is version {version}, which replaces version {last}.",
            version=version,
            last=version - 1,
        )
    ]


def prisma_ids(day: Day) -> list[str]:
    return [f"prisma-{n + 1}" for n in range(len(day.settings.prisma.cut_offs))]
