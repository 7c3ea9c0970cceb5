"""Rhine barge freight from ARA, and the import prices that build on it."""

from decimal import Decimal
from fractions import Fraction

from omr_desk.assess.sheet import Sheet, Value, published
from omr_desk.market.clock import is_after
from omr_desk.market.evidence import Evidence
from omr_desk.market.exact import about, mean, minus, plus, rounded, weighted_mean
from omr_desk.market.inputs import MarketInput
from omr_desk.market.vocabulary import Market, place_id

_TABLE = "rhine-freight"


def quote_fault(quote: MarketInput, evidence: Evidence) -> str | None:
    """Why a fixture, bid or offer does not count."""
    rules = evidence.rulebook.settings.rhine
    if rules is None:
        return "This rulebook takes keyed freight rates only"
    if quote.at is None or quote.at < rules.quoted_from or is_after(quote.at, rules.quoted_to):
        return f"Outside {rules.quoted_from:%H:%M} to {rules.quoted_to:%H:%M}"
    if quote.tonnes is None or not rules.min_tonnes <= quote.tonnes <= rules.max_tonnes:
        return f"Outside {rules.min_tonnes} to {rules.max_tonnes} t"
    ahead = (quote.loading - quote.day).days if quote.loading else -1
    if not rules.min_loading_days <= ahead <= rules.max_loading_days:
        return f"Not loading {rules.min_loading_days} to {rules.max_loading_days} days ahead"
    return None


def _from_quotes(evidence: Evidence, destination: str) -> tuple[Value, str] | None:
    def counted(series: str) -> list[MarketInput]:
        rows = evidence.inputs.rows(series, destination)
        return [row for row in rows if row.day == evidence.day and not quote_fault(row, evidence)]

    if fixtures := [(row.value, row.tonnes) for row in counted("rhine-fixture") if row.tonnes]:
        told = ", ".join(f"{tonnes} t at {value}" for value, tonnes in fixtures)
        return published(
            weighted_mean(fixtures), f"Tonnage-weighted average of the fixtures: {told}."
        ), "deals"
    bids, offers = ([row.value for row in counted(series)] for series in ("rhine-bid", "rhine-offer"))
    if bids and offers:
        text = f"Mean of the best bid, {max(bids)}, and the best offer, {min(offers)}."
        return published(mean([max(bids), min(offers)]), text), "bids-offers"
    return None


def gasoil_freight(evidence: Evidence, destination: str) -> tuple[Value, str] | None:
    """The rate and its basis; for some destinations, a differential. A keyed value goes before quotes."""
    if (keyed := evidence.inputs.on("rhine-gasoil", destination, evidence.day)) is not None:
        return published(keyed, "As keyed."), ""
    quoted = _from_quotes(evidence, destination)
    rules = evidence.rulebook.settings.rhine
    base = rules.differentials.get(destination) if rules else None
    if quoted is None or base is None:
        return quoted
    if (under := gasoil_freight(evidence, base)) is None:
        return None
    text = f"{quoted[0].explanation.text} Less {under[0].value} to {base.title()}."
    return published(minus(quoted[0].value, under[0].value), text), quoted[1]


def offered_adjustments(evidence: Evidence) -> dict[str, Decimal]:
    """The day's barge freight differentials in €/100l, by the location whose adjustment they suggest."""
    rules = evidence.rulebook.settings.rhine
    density = evidence.rulebook.vocabulary.products["heating-oil"].density
    offered = {}
    for place in set(evidence.rulebook.adjusted_as.values()):
        if (
            rules
            and place_id(place) in rules.differentials
            and (found := gasoil_freight(evidence, place_id(place)))
        ):
            offered[place] = rounded(Fraction(found[0].value) * Fraction(density) / 10)
    return offered


def assess_rhine(sheet: Sheet) -> None:
    rules = sheet.settings.rhine
    assert rules is not None
    for destination in sheet.rulebook.vocabulary.destinations:
        gasoil, gasoline = Market("gasoil", destination), Market("gasoline", destination)
        base = rules.differentials.get(destination)
        if found := gasoil_freight(sheet.evidence, destination):
            sheet.put(_TABLE, gasoil, "differential" if base else "rate", *found)
            if base and (under := gasoil_freight(sheet.evidence, base)):
                text = f"{under[0].value} to {base.title()}, with the differential of {found[0].value:+}."
                sheet.put(
                    _TABLE, gasoil, "rate", published(plus(under[0].value, found[0].value), text), found[1]
                )
        else:
            sheet.miss(_TABLE, "rhine-gasoil", destination)
        if (premium := sheet.need(_TABLE, "rhine-gasoline-premium", destination)) is not None:
            sheet.put(_TABLE, gasoline, "premium", published(premium, "As keyed."))
            if rate := sheet.get(_TABLE, gasoil, "rate"):
                text = f"The gasoil rate, {rate.value}, with the premium of {rounded(premium):+}."
                sheet.put(
                    _TABLE, gasoline, "rate", published(plus(rate.value, rounded(premium)), text), rate.basis
                )


def assess_imports(sheet: Sheet) -> None:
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
            per_tonne = Fraction(barge) / Fraction(eurusd) + Fraction(plus(freight, ebv))
            price = published(
                per_tonne * Fraction(density) / 10 + Fraction(tax),
                f"(Barge {barge} $/t ÷ {eurusd} + freight {freight} + EBV fee {ebv}) "
                f"× {density} ÷ 10 + energy tax {tax}.",
            )
            market = Market(product, destination)
            sheet.put("import", market, "price", price)
            if co2 is not None:
                text = f"The import price, {price.value}, with the CO2 cost of {about(co2)}."
                sheet.put("import", market, "price-with-co2", published(plus(price.value, co2), text))


def _import_freight(sheet: Sheet, destination: str, gasoline: bool) -> Decimal | None:
    found = gasoil_freight(sheet.evidence, destination)
    premium = sheet.need("import", "rhine-gasoline-premium", destination) if gasoline else Decimal(0)
    if found is None:
        sheet.miss("import", "rhine-gasoil", destination)
    return None if found is None or premium is None else plus(found[0].value, rounded(premium))
