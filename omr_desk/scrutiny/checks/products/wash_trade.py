"""Offsetting deals of like volume and price: A→B→A, or a ring A→B→C→A, within a day or across a few."""

from collections.abc import Iterator
from functools import partial
from math import floor

from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.checks.rings import Leg, Likeness, Search
from omr_desk.scrutiny.counting.tape import Tape, is_differential
from omr_desk.scrutiny.expected import outlook_of
from omr_desk.scrutiny.finding import Finding
from omr_desk.scrutiny.yardsticks.upstream import read_upstream_prices

_SLACK = 1e-9  # a float's error must not decide a case that is on the limit


def check(tape: Tape, product: str) -> Iterator[Finding]:
    percent = float(tape.evidence.rulebook.settings.warnings.wash_price_percent)
    for market, (price, base) in _scales(tape, product).items():
        # In whole cents, as prices are, so that a market is not searched again for each stir of its product.
        reach, base = floor(price * percent + _SLACK) / 100, round(base, 2)
        given = tape.book(market), reach, base
        yield from tape.memo.recall(("wash", market), given, partial(_rings, tape, market, reach, base))


def _scales(tape: Tape, product: str) -> dict[Market, tuple[float, float]]:
    """The price that a market's percentages are of, and what makes a differential of its outright prices."""
    if outlook := outlook_of(tape, product):
        return outlook.typical_prices()
    return {market: (its[0].price, 0.0) for market, its in read_upstream_prices(tape, product).items()}


def _rings(tape: Tape, market: Market, reach: float, base: float) -> list[Finding]:
    book = tape.book(market)
    legs = [
        Leg(
            first.seller,
            first.buyer,
            line.level - (0 if is_differential(line.lot) else base),
            float(line.lot.volume),
            line.lot.reports,
        )
        for line in book.lines[: len(book.deals)]
        if len((first := line.rows[0]).firms) == 2
    ]
    # Only a firm that both buys and sells can be in a ring.
    both = {leg.seller for leg in legs} & {leg.buyer for leg in legs}
    legs = [leg for leg in legs if leg.seller in both and leg.buyer in both]
    limits = tape.evidence.rulebook.settings.warnings
    search = Search(
        legs, Likeness(reach + _SLACK, float(limits.wash_volume_percent) / 100, limits.wash_max_firms)
    )
    found = []
    for leg in legs:
        if ring := search.ring_from(leg):
            message = _told([step.reports[0] for step in ring])
            others = tuple(report.id for step in ring[1:] for report in step.reports)
            found += [Finding("secondary", "wash-trade", market, message, r.id, others) for r in leg.reports]
    return found


def _told(ring: list[Report]) -> str:
    return tr(
        "Offsetting deals {route}: {size} at {quote} comes back in {reports}",
        route=" → ".join([*(deal.seller for deal in ring), ring[0].seller]),
        size=ring[0].size,
        quote=ring[0].quote,
        reports=", ".join(deal.label for deal in ring[1:]),
    )
