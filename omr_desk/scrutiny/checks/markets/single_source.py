"""One source gave most of the data behind a market's price."""

from collections.abc import Iterator

from omr_desk.market.exact import ZERO, plain, total
from omr_desk.market.language import tr
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.checks.dominance import by_number, dominant
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding


def check(tape: Tape, market: Market) -> Iterator[Finding]:
    """By volume where a price is weighted, and by number where reports are counted."""
    settings, book = tape.evidence.rulebook.settings, tape.book(market)
    rule = settings.products.get(market.product)
    deals = list(book.lines[: len(book.deals)])
    offers = [line for line in book.lines if line.lot.kind == "offer"]
    if rule and rule.method == "consensus":
        return by_number(tape, market, deals + offers)
    if rule and rule.method == "outright":
        if offers and not deals and "bids-offers" in settings.daily.fallbacks:
            return by_number(tape, market, list(book.lines))
        if book.takes_offers(settings.daily, market in tape.evidence.with_offers):
            deals += offers
    unstated = (rule and rule.level_volume) or ZERO
    weights = [line.lot.volume or unstated for line in deals]

    def told(shares: str) -> str:
        return tr(
            "Over {limit}% of the {volume} {unit} came from one source: {shares}",
            limit=settings.warnings.single_source_percent,
            volume=plain(total(weights)),
            unit=deals[0].lot.reports[0].volume_unit,
            shares=shares,
        )

    return dominant(tape, market, deals, weights, told)
