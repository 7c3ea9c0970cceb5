"""Prices in €/t, without energy tax and EBV fee. The CO2 cost stays in."""

from fractions import Fraction

from omr_desk.assess.sheet import Sheet, published
from omr_desk.market.exact import ZERO, minus
from omr_desk.market.figure import is_price
from omr_desk.market.language import tr


def assess_per_tonne(sheet: Sheet) -> None:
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
        for figure in (figure for figure in prices if figure.product == product):
            value = Fraction(minus(minus(figure.value, tax), levy)) * 10 / Fraction(density) - Fraction(ebv)
            text = tr(
                "({price} − {less}) × 10 ÷ {density} kg/l − EBV fee {ebv}.",
                price=figure.value,
                less=less,
                density=density,
                ebv=ebv,
            )
            sheet.put("per-tonne", figure.market, figure.field, published(value, text), figure.basis)
