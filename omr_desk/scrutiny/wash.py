"""Offsetting deals of like volume and price: A→B→A, or a ring A→B→C→A."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from omr_desk.market.report import Report
from omr_desk.market.settings import Thresholds
from omr_desk.scrutiny.finding import Finding, labels
from omr_desk.scrutiny.tape import Tape
from omr_desk.scrutiny.yardsticks import Readings

_LONGEST_RING = 4


class _Leg(NamedTuple):
    seller: str
    buyer: str
    value: float
    price: float
    volume: float
    reports: tuple[Report, ...]


def wash_trade(tape: Tape, readings: Readings) -> Iterator[Finding]:
    key = tape.evidence.companies.key
    for its in readings.values():
        legs = [
            _Leg(key(first.seller), key(first.buyer), r.value, r.price, float(r.lot.volume), r.lot.reports)
            for r in its
            if r.lot.kind == "deal" and (first := r.lot.reports[0]).buyer and first.seller
        ]
        search = _Search(legs, tape.evidence.rulebook.settings.warnings)
        for leg in search.legs:
            if ring := search.ring_from(leg):
                deals = [step.reports[0] for step in ring]
                route = " → ".join([*(deal.seller for deal in deals), deals[0].seller])
                message = (
                    f"Offsetting deals {route}: {deals[0].size} at {deals[0].quote} "
                    f"comes back in {labels(deals[1:])}"
                )
                others = tuple(report.id for step in ring[1:] for report in step.reports)
                for report in leg.reports:
                    yield Finding(
                        "secondary", "wash-trade", tape.market_of(report), message, report.id, others
                    )


class _Search:
    def __init__(self, legs: list[_Leg], limits: Thresholds) -> None:
        # Only a firm that both buys and sells can be in a ring.
        both = {leg.seller for leg in legs} & {leg.buyer for leg in legs}
        self.legs = [leg for leg in legs if leg.seller in both and leg.buyer in both]
        self.price_share = float(limits.wash_price_percent) / 100
        self.volume_share = float(limits.wash_volume_percent) / 100
        self.sales: dict[str, dict[str, list[_Leg]]] = defaultdict(lambda: defaultdict(list))
        for leg in sorted(self.legs, key=lambda leg: leg.value):
            self.sales[leg.seller][leg.buyer].append(leg)

    def ring_from(self, first: _Leg) -> list[_Leg] | None:
        """The shortest way back to the seller, by deals that are all like the first."""
        routes, reached = [[first]], {first.buyer}
        for _ in range(_LONGEST_RING - 1):
            longer = []
            for route in routes:
                sales = self.sales[route[-1].buyer]
                if home := self._like(first, sales.get(first.seller, [])):
                    return [*route, home]
                for buyer, legs in sales.items():
                    if buyer not in reached and (leg := self._like(first, legs)):
                        reached.add(buyer)
                        longer.append([*route, leg])
            routes = longer
        return None

    def _like(self, first: _Leg, legs: list[_Leg]) -> _Leg | None:
        reach = first.price * self.price_share
        start = bisect_left(legs, first.value - reach, key=lambda leg: leg.value)
        end = bisect_right(legs, first.value + reach, key=lambda leg: leg.value)
        for leg in (legs[index] for index in range(start, end)):
            if abs(leg.volume - first.volume) <= max(leg.volume, first.volume) * self.volume_share:
                return leg
        return None
