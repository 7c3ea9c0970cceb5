"""Prices in €/t, without energy tax and EBV fee. The CO2 cost stays in."""

from collections.abc import Iterator

from omr_desk.assess.sheet import Sheet, published
from omr_desk.assess.tables.daily import price_series
from omr_desk.assess.tables.declaration import Listed, ReportTable
from omr_desk.market.exact import ZERO, minus, plus, quotient, times
from omr_desk.market.figure import is_price
from omr_desk.market.language import phrase, tr
from omr_desk.market.rulebook import Rulebook


def _assess(sheet: Sheet) -> None:
    prices = [figure for key, figure in sheet.figures.items() if is_price(key)]
    for product in sheet.rulebook.products():
        tax = sheet.need_rate("per-tonne", "energy-tax", product)
        ebv = sheet.need_rate("per-tonne", "ebv", product)
        if tax is None or ebv is None:
            continue
        levy, less = ZERO, tr("energy tax {tax}", tax=tax)
        if product in sheet.settings.iwo_products:
            # No figure for the levy is published, so the rules take zero until an editor gives one.
            levy = sheet.evidence.rates.value("iwo", "", sheet.day) or ZERO
            less = tr("energy tax {tax} − IWO levy {levy}", tax=tax, levy=levy)
        density = sheet.rulebook.vocabulary.products[product].density
        charges, fee = plus(tax, levy), times(ebv, density)
        for figure in (figure for figure in prices if figure.product == product):
            value = quotient(minus(times(minus(figure.value, charges), 10), fee), density)
            text = tr(
                "({price} − {less}) × 10 ÷ {density} kg/l − EBV fee {ebv}.",
                price=figure.value,
                less=less,
                density=density,
                ebv=ebv,
            )
            sheet.put("per-tonne", figure.market, figure.field, published(value, text), figure.basis)


def _series(rulebook: Rulebook) -> Iterator[Listed]:
    for price in price_series(rulebook):
        yield Listed(
            price.key._replace(table="per-tonne"), f"{price.name}, per tonne", TABLE.unit, "conversion"
        )


TABLE = ReportTable("per-tonne", phrase("Prices per tonne"), "€/t", _series, _assess)
