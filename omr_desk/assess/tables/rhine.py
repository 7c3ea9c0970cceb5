"""Rhine barge freight from ARA."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction

from omr_desk.assess.sheet import Sheet, Value, published
from omr_desk.assess.tables.declaration import Listed, ReportTable, not_of_the_day
from omr_desk.market.clock import is_after
from omr_desk.market.evidence import Evidence
from omr_desk.market.exact import mean, minus, plus, rounded, weighted_mean
from omr_desk.market.figure import FigureKey
from omr_desk.market.inputs import MarketInput
from omr_desk.market.language import phrase, tr
from omr_desk.market.published.notes import Why
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import Market, place_id

_TABLE = "rhine-freight"
QUOTES = ("rhine-fixture", "rhine-bid", "rhine-offer")
FREIGHT_INPUTS = ("rhine-gasoil", "rhine-gasoline-premium", *QUOTES)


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
    if (under := gasoil_rate(evidence, base)) is None:
        return None
    text = tr(
        "{working} Less {rate} to {place}.",
        working=quoted[0].explanation.text,
        rate=under[0].value,
        place=evidence.rulebook.region_name(base),
    )
    return published(minus(quoted[0].value, under[0].value), text), quoted[1]


def gasoil_rate(evidence: Evidence, destination: str) -> tuple[Value, str] | None:
    """The whole rate from ARA, also where the destination is assessed as a differential."""
    bases = _differentials(evidence)
    if destination not in bases:
        return gasoil_freight(evidence, destination)
    if _is_circular(bases, destination):
        return None
    base = bases[destination]
    found, under = gasoil_freight(evidence, destination), gasoil_rate(evidence, base)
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


def _assess(sheet: Sheet) -> None:
    rules = sheet.settings.rhine
    assert rules is not None
    for destination in sheet.rulebook.vocabulary.destinations:
        gasoil, gasoline = Market("gasoil", destination), Market("gasoline", destination)
        if (found := gasoil_freight(sheet.evidence, destination)) is None:
            sheet.miss(_TABLE, "rhine-gasoil", destination)
        elif destination in rules.differentials:
            sheet.put(_TABLE, gasoil, "differential", *found)
        if whole := gasoil_rate(sheet.evidence, destination):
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


def why_unused(evidence: Evidence, row: MarketInput) -> Why | None:
    if row.series not in QUOTES or row.day != evidence.day:
        return not_of_the_day(evidence, row)
    if quote_fault(row, evidence):
        return "outside-terms"
    if evidence.inputs.on("rhine-gasoil", row.key, row.day) is not None:
        return "outranked"
    if (quoted := _from_quotes(evidence, row.key)) is None:
        return "one-sided"
    return "outranked" if quoted[1] == "deals" and row.series != "rhine-fixture" else None


def _series(rulebook: Rulebook) -> Iterator[Listed]:
    rules = rulebook.settings.rhine
    assert rules is not None
    for destination, (place, *_) in rulebook.vocabulary.destinations.items():
        unit = "CHF/t" if destination in rules.in_francs else "€/t"
        rows = [("gasoil", "rate", "fixtures")]
        if destination in rules.differentials:
            rows = [("gasoil", "differential", "fixtures"), ("gasoil", "rate", "sum")]
        for product, field, method in (*rows, ("gasoline", "premium", "keyed"), ("gasoline", "rate", "sum")):
            key = FigureKey("rhine-freight", product, destination, field)
            yield Listed(key, f"Rhine freight to {place}, {product} {field}", unit, method)


TABLE = ReportTable(
    _TABLE,
    phrase("Rhine freight"),
    "€/t, Basel CHF/t",
    _series,
    _assess,
    section="rhine",
    inputs=FREIGHT_INPUTS,
    why_unused=why_unused,
)
