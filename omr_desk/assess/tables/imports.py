"""Import prices: barges from ARA, with Rhine freight, fee and tax."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction

from omr_desk.assess.sheet import Sheet, published
from omr_desk.assess.tables.declaration import PRICE_UNIT, Listed, ReportTable
from omr_desk.assess.tables.rhine import FREIGHT_INPUTS, QUOTES, gasoil_rate, why_unused
from omr_desk.market.evidence import Evidence
from omr_desk.market.exact import about, plus, rounded
from omr_desk.market.figure import FigureKey
from omr_desk.market.inputs import MarketInput
from omr_desk.market.language import phrase, tr
from omr_desk.market.published.notes import Note, Why
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import Market


def _assess(sheet: Sheet) -> None:
    rules = sheet.settings.imports
    assert rules is not None
    eurusd = sheet.need("import", "eurusd")
    for product in rules.products:
        barge = sheet.need("import", "barge", product)
        tax, ebv, co2 = (sheet.need_rate("import", s, product) for s in ("energy-tax", "ebv", "co2-cost"))
        density = sheet.rulebook.vocabulary.products[product].density
        for destination in rules.destinations:
            freight = _import_freight(sheet, destination, product in rules.gasoline)
            if eurusd is None or barge is None or tax is None or ebv is None or freight is None:
                continue
            per_tonne = Fraction(barge) / Fraction(eurusd) + freight + Fraction(ebv)
            price = published(
                per_tonne * Fraction(density) / 10 + Fraction(tax),
                tr(
                    "(Barge {barge} $/t ÷ {eurusd} + freight {freight} + EBV fee {ebv}) "
                    "× {density} ÷ 10 + energy tax {tax}.",
                    barge=barge,
                    eurusd=eurusd,
                    freight=about(freight),
                    ebv=ebv,
                    density=density,
                    tax=tax,
                ),
            )
            market = Market(product, destination)
            sheet.put("import", market, "price", price)
            if co2 is not None:
                text = tr(
                    "The import price, {price}, with the CO2 cost of {cost}.",
                    price=price.value,
                    cost=about(co2),
                )
                sheet.put("import", market, "price-with-co2", published(plus(price.value, co2), text))


def _import_freight(sheet: Sheet, destination: str, gasoline: bool) -> Fraction | None:
    """In €/t: from the rounded rates where the rulebook assesses Rhine freight, else as keyed."""
    rules = sheet.settings.rhine
    if rules is None:
        gasoil = sheet.need("import", "rhine-gasoil", destination)
    elif found := gasoil_rate(sheet.evidence, destination):
        gasoil = found[0].value
    else:
        gasoil = None
        sheet.miss("import", "rhine-gasoil", destination)
    premium = sheet.need("import", "rhine-gasoline-premium", destination) if gasoline else Decimal(0)
    per_euro = sheet.need("import", "eurchf") if rules and destination in rules.in_francs else Decimal(1)
    if gasoil is None or premium is None or per_euro is None:
        return None
    return Fraction(plus(gasoil, rounded(premium) if rules else premium)) / Fraction(per_euro)


def _why_unused(evidence: Evidence, row: MarketInput) -> Why | None:
    rules, rhine = evidence.rulebook.settings.imports, evidence.rulebook.settings.rhine
    assert rules is not None
    if row.series == "eurchf":
        is_taken = bool(rhine and set(rhine.in_francs) & set(rules.destinations))
    else:
        is_taken = not row.key or row.key in (*rules.products, *rules.destinations)
    if not is_taken or (row.series in QUOTES and rhine is None):
        return "no-table"
    return why_unused(evidence, row)


def _series(rulebook: Rulebook) -> Iterator[Listed]:
    rules, known = rulebook.settings.imports, rulebook.vocabulary
    assert rules is not None
    for product in rules.products:
        for destination in rules.destinations:
            # not translated: the catalogue
            name = f"{known.products[product].short} {known.destinations[destination][0]}, import price"
            for field, words in (("price", ""), ("price-with-co2", " with CO2")):
                yield Listed(
                    FigureKey("import", product, destination, field), name + words, PRICE_UNIT, "import"
                )


TABLE = ReportTable(
    "import",
    phrase("Import prices"),
    PRICE_UNIT,
    _series,
    _assess,
    section="imports",
    inputs=("barge", "eurusd", "eurchf", *FREIGHT_INPUTS),
    why_unused=_why_unused,
    notes=lambda _: [Note("import", "costs-left-out")],
)
