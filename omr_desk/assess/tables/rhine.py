"""Rhine barge freight from ARA, and the import prices that build on it."""

from decimal import Decimal
from fractions import Fraction

from omr_desk.assess.sheet import Sheet, Value, published
from omr_desk.market.clock import is_after
from omr_desk.market.evidence import Evidence
from omr_desk.market.exact import about, mean, minus, plus, rounded, weighted_mean
from omr_desk.market.inputs import MarketInput
from omr_desk.market.language import tr
from omr_desk.market.vocabulary import Market, place_id

_TABLE = "rhine-freight"


def quote_fault(quote: MarketInput, evidence: Evidence) -> str | None:
    """Why a fixture, bid or offer does not count."""
    rules = evidence.rulebook.settings.rhine
    if rules is None:
        return tr("This rulebook takes keyed freight rates only")
    if quote.at is None or quote.at < rules.quoted_from or is_after(quote.at, rules.quoted_to):
        return tr("Outside {first:%H:%M} to {last:%H:%M}", first=rules.quoted_from, last=rules.quoted_to)
    if quote.tonnes is None or not rules.min_tonnes <= quote.tonnes <= rules.max_tonnes:
        return tr("Outside {least} to {most} t", least=rules.min_tonnes, most=rules.max_tonnes)
    ahead = (quote.loading - quote.day).days if quote.loading else -1
    if not rules.min_loading_days <= ahead <= rules.max_loading_days:
        return tr(
            "Not loading {least} to {most} days ahead",
            least=rules.min_loading_days,
            most=rules.max_loading_days,
        )
    return None


def _from_quotes(evidence: Evidence, destination: str) -> tuple[Value, str] | None:
    def counted(series: str) -> list[MarketInput]:
        rows = evidence.inputs.rows(series, destination)
        return [row for row in rows if row.day == evidence.day and not quote_fault(row, evidence)]

    if fixtures := [(row.value, row.tonnes) for row in counted("rhine-fixture") if row.tonnes]:
        told = ", ".join(tr("{tonnes} t at {rate}", tonnes=tonnes, rate=value) for value, tonnes in fixtures)
        text = tr("Tonnage-weighted average of the fixtures: {fixtures}.", fixtures=told)
        return published(weighted_mean(fixtures), text), "deals"
    bids, offers = ([row.value for row in counted(series)] for series in ("rhine-bid", "rhine-offer"))
    if bids and offers:
        text = tr(
            "Mean of the best bid, {bid}, and the best offer, {offer}.", bid=max(bids), offer=min(offers)
        )
        return published(mean([max(bids), min(offers)]), text), "bids-offers"
    return None


def gasoil_freight(evidence: Evidence, destination: str) -> tuple[Value, str] | None:
    """The rate and its basis; for some destinations, a differential. A keyed value goes before quotes."""
    if (keyed := evidence.inputs.on("rhine-gasoil", destination, evidence.day)) is not None:
        return published(keyed, tr("As keyed.")), ""
    quoted = _from_quotes(evidence, destination)
    base = _differentials(evidence).get(destination)
    if quoted is None or base is None:
        return quoted
    if (under := _gasoil_rate(evidence, base)) is None:
        return None
    text = tr(
        "{working} Less {rate} to {place}.",
        working=quoted[0].explanation.text,
        rate=under[0].value,
        place=evidence.rulebook.region_name(base),
    )
    return published(minus(quoted[0].value, under[0].value), text), quoted[1]


def _gasoil_rate(evidence: Evidence, destination: str) -> tuple[Value, str] | None:
    """The whole rate from ARA, also where the destination is assessed as a differential."""
    bases = _differentials(evidence)
    if destination not in bases:
        return gasoil_freight(evidence, destination)
    if _is_circular(bases, destination):
        return None
    base = bases[destination]
    found, under = gasoil_freight(evidence, destination), _gasoil_rate(evidence, base)
    if found is None or under is None:
        return None
    text = tr(
        "{rate} to {place}, with the differential of {differential:+}.",
        rate=under[0].value,
        place=evidence.rulebook.region_name(base),
        differential=found[0].value,
    )
    return published(plus(under[0].value, found[0].value), text), found[1]


def _differentials(evidence: Evidence) -> dict[str, str]:
    rules = evidence.rulebook.settings.rhine
    return rules.differentials if rules else {}


def _is_circular(bases: dict[str, str], destination: str) -> bool:
    for _ in bases:
        destination = bases.get(destination, destination)
    return destination in bases


def offered_adjustments(evidence: Evidence) -> dict[str, Decimal]:
    """The day's barge freight differentials in €/100l, by the location whose adjustment they suggest."""
    offered = {}
    for place in evidence.rulebook.adjusted_as.values():
        if place_id(place) in _differentials(evidence) and (
            found := gasoil_freight(evidence, place_id(place))
        ):
            density = evidence.rulebook.vocabulary.products["heating-oil"].density
            offered[place] = rounded(Fraction(found[0].value) * Fraction(density) / 10)
    return offered


def assess_rhine(sheet: Sheet) -> None:
    rules = sheet.settings.rhine
    assert rules is not None
    for destination in sheet.rulebook.vocabulary.destinations:
        gasoil, gasoline = Market("gasoil", destination), Market("gasoline", destination)
        if (found := gasoil_freight(sheet.evidence, destination)) is None:
            sheet.miss(_TABLE, "rhine-gasoil", destination)
        elif destination in rules.differentials:
            sheet.put(_TABLE, gasoil, "differential", *found)
        if whole := _gasoil_rate(sheet.evidence, destination):
            sheet.put(_TABLE, gasoil, "rate", *whole)
        if (premium := sheet.need(_TABLE, "rhine-gasoline-premium", destination)) is not None:
            sheet.put(_TABLE, gasoline, "premium", published(premium, tr("As keyed.")))
            if rate := sheet.get(_TABLE, gasoil, "rate"):
                text = tr(
                    "The gasoil rate, {rate}, with the premium of {premium:+}.",
                    rate=rate.value,
                    premium=rounded(premium),
                )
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
    elif found := _gasoil_rate(sheet.evidence, destination):
        gasoil = found[0].value
    else:
        gasoil = None
        sheet.miss("import", "rhine-gasoil", destination)
    premium = sheet.need("import", "rhine-gasoline-premium", destination) if gasoline else Decimal(0)
    per_euro = sheet.need("import", "eurchf") if rules and destination in rules.in_francs else Decimal(1)
    if gasoil is None or premium is None or per_euro is None:
        return None
    return Fraction(plus(gasoil, rounded(premium) if rules else premium)) / Fraction(per_euro)
