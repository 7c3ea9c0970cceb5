"""Tables that follow from the published prices: intraday, per tonne and averages."""

from dataclasses import replace
from datetime import date

from omr_desk.market.calendar import DAY, Period, period_around
from omr_desk.market.futures import front_month
from omr_desk.market.language import tr
from omr_desk.publish.labels import PRICE_UNIT, long_date, month_name, product_label
from omr_desk.publish.table import Cell, Column, Table
from omr_desk.publish.tables.grid import Day, Slot, basis_slot, titled
from omr_desk.publish.tables.prices import intraday_note
from omr_desk.publish.tables.rates import rates_used

_FUTURES_UNITS = {"move": PRICE_UNIT, "ice-gasoil": "$/t", "ice-brent": "$/bbl"}


def intraday(day: Day, table: str) -> Table:
    rules = day.settings.intraday
    assert rules is not None
    stamps = [f"{stamp:%H:%M}" for stamp in rules.stamps]
    futures = _futures(day, stamps)
    if not day.of(table):
        return futures
    slots = [slot for product in rules.products for slot in day.slots(table, product, stamps)]
    notes = [intraday_note(day)]
    notes += [
        tr("{time} is corrected: this is version {version}.", time=stamp, version=version)
        for stamp in stamps
        if (version := day.edition.prisma_versions.get(f"intraday-{stamp}", 1)) > 1
    ]
    return replace(day.grid(table, slots, notes), subtitle=tr("At set hours, German time"), annexes=[futures])


def _futures(day: Day, stamps: list[str]) -> Table:
    rows: list[list[Cell]] = []
    for product, unit in _FUTURES_UNITS.items():
        values = [day.value("futures", product, "", stamp) for stamp in stamps]
        if any(value is not None for value in values):
            rows.append([f"{product_label(day.rulebook, product)}, {unit}", *values])
    contract = month_name(date.fromisoformat(f"{front_month(day.edition.day, day.edition.london)}-01"))
    notes = [
        tr(
            "Gasoil is the {month} contract. Its move is from the previous publication day's mean.",
            month=contract,
        )
    ]
    return titled("futures", [Column(tr("Series")), *map(Column, stamps)], rows, notes)


def per_tonne(day: Day, table: str) -> Table:
    slots: list[Slot] = []
    for product in day.rulebook.products():
        fields = day.price_fields(product)
        own = day.slots(table, product, fields, "€/t")
        slots += [*own, basis_slot(_main(day, own))]
    series, notes = ["energy-tax", "ebv"], []
    formula = tr("€/t = (€/100l − energy tax) × 10 ÷ density − EBV fee. The CO2 cost is not removed.")
    if levied := day.settings.iwo_products:
        formula = tr(
            "€/t = (€/100l − energy tax − IWO levy) × 10 ÷ density − EBV fee. The CO2 cost is not removed."
        )
        names = ", ".join(product_label(day.rulebook, product) for product in levied)
        if any(rate.series == "iwo" and rate.value is not None for rate in day.edition.rates):
            series.append("iwo")
        else:
            notes.append(
                tr("No rate is known for the IWO levy ({products}), so it is taken as zero.", products=names)
            )
    return replace(
        day.grid(table, slots, [formula, *notes]),
        subtitle=tr("Without energy tax and EBV fee"),
        annexes=[rates_used(day, day.rulebook.products(), series)],
    )


def _main(day: Day, slots: list[Slot]) -> Slot:
    return next(slot for slot in slots if slot.key.field in (day.rulebook.headline, "price"))


def average(day: Day, table: str, period: Period) -> Table:
    slots: list[Slot] = []
    marked = any(figure.basis for figure in day.of(table))
    for product in day.rulebook.products():
        *prices, days = day.slots(table, product, (*day.price_fields(product), "days"))
        slots += [*prices, *([basis_slot(_main(day, prices))] if marked else []), days]
    today = day.edition.day
    first, last = period_around(period, today)
    if period == "mtd":
        last = today
    elif period == "week":
        last = max(today, first + DAY * 4)  # an editor may open a Saturday
    note = tr("Means of the published prices, whatever their basis. Days: how many days had a price.")
    if day.settings.averages.mid == "lows-and-highs":
        note += " " + tr("The mid is the mean of the period's lows and highs together.")
    notes = [tr("Basis: c = holds at least one calculated price."), note] if marked else [note]
    subtitle = tr("{first} to {last}", first=long_date(first), last=long_date(last))
    return replace(day.grid(table, slots), notes=notes, subtitle=subtitle)
