"""Prices in €/t, without energy tax and EBV fee. The CO2 cost stays in."""

from fractions import Fraction

from omr_desk.assess.sheet import Sheet, published
from omr_desk.market.exact import ZERO, minus
from omr_desk.market.figure import is_price


def assess_per_tonne(sheet: Sheet) -> None:
    prices = [figure for key, figure in sheet.figures.items() if is_price(key)]
    for product in sheet.rulebook.products():
        tax = sheet.need_rate("per-tonne", "energy-tax", product)
        ebv = sheet.need_rate("per-tonne", "ebv", product)
        if tax is None or ebv is None:
            continue
        levy, less = ZERO, f"energy tax {tax}"
        if product in sheet.settings.iwo_products:
            # No figure for the levy is published, so the rules take zero until an editor gives one.
            levy = sheet.evidence.rates.value("iwo", "", sheet.day) or ZERO
            less += f" − IWO levy {levy}"
        density = sheet.rulebook.vocabulary.products[product].density
        for figure in (figure for figure in prices if figure.product == product):
            value = Fraction(minus(minus(figure.value, tax), levy)) * 10 / Fraction(density) - Fraction(ebv)
            text = f"({figure.value} − {less}) × 10 ÷ {density} kg/l − EBV fee {ebv}."
            sheet.put("per-tonne", figure.market, figure.field, published(value, text), figure.basis)
