"""Offsetting deals of like volume and price: A→B→A, or a ring A→B→C→A."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from math import floor
from operator import attrgetter
from typing import NamedTuple

from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.market.rulebook.schema import Thresholds
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.tape import Tape, is_differential
from omr_desk.scrutiny.finding import Finding, labels
from omr_desk.scrutiny.yardsticks.inland import Scale

_NEIGHBOURS = 20  # on each side in volume; bounds the work when every deal has a volume of its own
_SLACK = 1e-9  # a float's error must not decide a case that is on the limit


class _Leg(NamedTuple):
    seller: str
    buyer: str
    value: float
    volume: float
    reports: tuple[Report, ...]


_value = attrgetter("value")


def wash_trade(tape: Tape, market: Market, scale: Scale) -> list[Finding]:
    percent = float(tape.evidence.rulebook.settings.warnings.wash_price_percent)
    # In whole cents, as prices are, so that a market is not searched again for each stir of its product.
    reach, base = floor(scale.price * percent + _SLACK) / 100 + _SLACK, round(scale.base, 2)
    given = tape.book(market), reach, base
    return tape.memo.recall(("wash", market), given, lambda: list(_rings(tape, market, reach, base)))


def _rings(tape: Tape, market: Market, reach: float, base: float) -> Iterator[Finding]:
    book = tape.book(market)
    deals = [
        (line, first) for line in book.lines[: len(book.deals)] if len((first := line.rows[0]).firms) == 2
    ]
    # Only a firm that both buys and sells can be in a ring.
    both = {first.seller for _, first in deals} & {first.buyer for _, first in deals}
    legs = [
        _Leg(
            first.seller,
            first.buyer,
            line.level - (0 if is_differential(line.lot) else base),
            float(line.lot.volume),
            line.lot.reports,
        )
        for line, first in deals
        if first.seller in both and first.buyer in both
    ]
    search = _Search(legs, reach, tape.evidence.rulebook.settings.warnings)
    for leg in legs:
        if ring := search.ring_from(leg):
            told = [step.reports[0] for step in ring]
            message = tr(
                "Offsetting deals {route}: {size} at {quote} comes back in {reports}",
                route=" → ".join([*(deal.seller for deal in told), told[0].seller]),
                size=told[0].size,
                quote=told[0].quote,
                reports=labels(told[1:]),
            )
            others = tuple(report.id for step in ring[1:] for report in step.reports)
            for report in leg.reports:
                yield Finding("secondary", "wash-trade", market, message, report.id, others)


class _Sales:
    """What one firm sold to another, by volume and then by price."""

    def __init__(self, legs: list[_Leg]) -> None:
        self._by_volume: dict[float, list[_Leg]] = defaultdict(list)
        for leg in sorted(legs, key=_value):
            self._by_volume[leg.volume].append(leg)
        self._volumes = sorted(self._by_volume)

    def like(self, first: _Leg, reach: float, share: float) -> _Leg | None:
        """The nearest in price, of those within `reach` in price and `share` of the larger volume."""
        middle = bisect_left(self._volumes, first.volume)
        found = None
        for volume in self._volumes[max(middle - _NEIGHBOURS, 0) : middle + _NEIGHBOURS]:
            if abs(volume - first.volume) <= max(volume, first.volume) * share:
                legs = self._by_volume[volume]
                place = bisect_left(legs, first.value, key=_value)
                for leg in legs[max(place - 1, 0) : place + 1]:
                    if (apart := abs(leg.value - first.value)) <= reach:
                        found, reach = leg, apart
        return found


class _Search:
    def __init__(self, legs: list[_Leg], reach: float, limits: Thresholds) -> None:
        self.reach = reach
        self.volume_share = float(limits.wash_volume_percent) / 100
        self.max_firms = limits.wash_max_firms
        pairs: dict[tuple[str, str], list[_Leg]] = defaultdict(list)
        for leg in legs:
            pairs[leg.seller, leg.buyer].append(leg)
        self.sales: dict[str, dict[str, _Sales]] = defaultdict(dict)
        self.suppliers: dict[str, set[str]] = defaultdict(set)
        for (seller, buyer), its in pairs.items():
            self.sales[seller][buyer] = _Sales(its)
            self.suppliers[buyer].add(seller)
        self._ways_home: dict[str, list[set[str]]] = {}

    def ring_from(self, first: _Leg) -> list[_Leg] | None:
        """The shortest way back to the seller, by deals that are all like the first."""
        home = self._way_home(first.seller)
        if self.max_firms < 2 or first.buyer not in home[-1]:
            return None
        if ring := self._closed([first]):
            return ring
        routes, reached = [[first]], {first.seller, first.buyer}
        for within in reversed(home[:-1]):
            longer = []
            for route in routes:
                seller = route[-1].buyer
                for buyer in self.sales[seller]:
                    if buyer in within and buyer not in reached and (leg := self._like(first, seller, buyer)):
                        if ring := self._closed([*route, leg]):
                            return ring
                        reached.add(buyer)
                        longer.append([*route, leg])
            routes = longer
        return None

    def _way_home(self, firm: str) -> list[set[str]]:
        """The firms that reach it in one sale, in up to two, and so on, at any price and volume."""
        if firm not in self._ways_home:
            ways = [self.suppliers[firm]]
            for _ in range(self.max_firms - 2):
                ways.append(ways[-1].union(*(self.suppliers[buyer] for buyer in ways[-1])))
            self._ways_home[firm] = ways
        return self._ways_home[firm]

    def _closed(self, route: list[_Leg]) -> list[_Leg] | None:
        last = self._like(route[0], route[-1].buyer, route[0].seller)
        return [*route, last] if last else None

    def _like(self, first: _Leg, seller: str, buyer: str) -> _Leg | None:
        sales = self.sales[seller].get(buyer)
        return sales.like(first, self.reach, self.volume_share) if sales else None
