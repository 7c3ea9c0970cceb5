"""Diesel cif Hamburg: outright, against the Ice settlement, and month to date."""

from collections.abc import Iterator

from omr_desk.assess.sheet import Sheet, published
from omr_desk.assess.tables.declaration import Listed, ReportTable, not_of_the_day
from omr_desk.market.evidence import Evidence
from omr_desk.market.exact import mean, minus, rounded
from omr_desk.market.figure import FigureKey
from omr_desk.market.inputs import MarketInput
from omr_desk.market.language import display, phrase, tr
from omr_desk.market.published.notes import Why
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import Market

_MARKET = Market("diesel", "hamburg")


def _assess(sheet: Sheet) -> None:
    table, market, contract = "cif-hamburg", _MARKET, sheet.evidence.front_month(sheet.day)
    keyed = sheet.need(table, "diesel-cif-hamburg")
    settlement = sheet.need(table, "ice-gasoil-settle", contract)
    earlier = sheet.earlier(FigureKey(table, *market, "price"))
    prices = [price for day, price in earlier.items() if day >= sheet.day.replace(day=1)]
    if keyed is not None:
        prices.append(price := rounded(keyed))
        sheet.put(table, market, "price", published(price, tr("As keyed.")))
        if settlement is not None:
            text = tr(
                "{price} less the Ice gasoil settlement of {settlement} ({contract}).",
                price=price,
                settlement=settlement,
                contract=contract,
            )
            sheet.put(table, market, "differential", published(minus(price, settlement), text))
    if prices:
        text = tr(
            "Mean of the month's {count} published prices: {prices}.",
            count=len(prices),
            prices=", ".join(map(display, prices)),
        )
        sheet.put(table, market, "month-to-date", published(mean(prices), text))


def _why_unused(evidence: Evidence, row: MarketInput) -> Why | None:
    if row.series == "ice-gasoil-settle" and row.key != evidence.front_month(row.day):
        return "other-contract"
    return not_of_the_day(evidence, row)


def _series(_: Rulebook) -> Iterator[Listed]:
    for field, method in (("price", "keyed"), ("differential", "difference"), ("month-to-date", "mean")):
        yield Listed(
            FigureKey("cif-hamburg", *_MARKET, field), f"Diesel cif Hamburg, {field}", TABLE.unit, method
        )


TABLE = ReportTable(
    "cif-hamburg",
    phrase("Diesel cif Hamburg"),
    "$/t",
    _series,
    _assess,
    inputs=("diesel-cif-hamburg", "ice-gasoil-settle"),
    why_unused=_why_unused,
)
