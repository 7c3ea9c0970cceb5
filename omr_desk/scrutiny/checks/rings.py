"""The search for deals that bring fuel back to its seller."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from operator import attrgetter
from typing import NamedTuple

from msgspec import Struct

from omr_desk.market.report import Report

_NEIGHBOURS = 20  # on each side in volume; bounds the work when every deal has a volume of its own


class Leg(Struct, frozen=True, gc=False):
    seller: str
    buyer: str
    value: float
    volume: float
    reports: tuple[Report, ...]  # none for a deal of an earlier day
    earlier: tuple[date, int, str] | None = None  # its day, its number and its seller's name


class Likeness(NamedTuple):
    """How near the legs of one ring lie to the first."""

    reach: float  # in price
    share: float  # of the larger volume
    firms: int  # the most in a ring


_value = attrgetter("value")


class _Sales:
    """What one firm sold to another, by volume and then by price."""

    def __init__(self, legs: list[Leg]) -> None:
        self._by_volume: dict[float, list[Leg]] = defaultdict(list)
        for leg in sorted(legs, key=_value):
            self._by_volume[leg.volume].append(leg)
        self._volumes = sorted(self._by_volume)

    def like(self, first: Leg, reach: float, share: float) -> Leg | None:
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


class Search:
    def __init__(self, legs: Iterable[Leg], likeness: Likeness) -> None:
        self.reach, self.volume_share, self.max_firms = likeness
        pairs: dict[tuple[str, str], list[Leg]] = defaultdict(list)
        for leg in legs:
            pairs[leg.seller, leg.buyer].append(leg)
        self.sales: dict[str, dict[str, _Sales]] = defaultdict(dict)
        self.suppliers: dict[str, set[str]] = defaultdict(set)
        for (seller, buyer), its in pairs.items():
            self.sales[seller][buyer] = _Sales(its)
            self.suppliers[buyer].add(seller)
        self._ways_home: dict[str, list[set[str]]] = {}

    def ring_from(self, first: Leg) -> list[Leg] | None:
        """The shortest way back to the seller, by deals that are all like the first."""
        home = self._way_home(first.seller)
        if self.max_firms < 2 or first.buyer not in home[-1]:
            return None
        if ring := self.closed([first]):
            return ring
        routes, reached = [[first]], {first.seller, first.buyer}
        for within in reversed(home[:-1]):
            longer = []
            for route in routes:
                seller = route[-1].buyer
                for buyer in self.sales[seller]:
                    if buyer in within and buyer not in reached and (leg := self._like(first, seller, buyer)):
                        if ring := self.closed([*route, leg]):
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

    def closed(self, route: list[Leg]) -> list[Leg] | None:
        """With the one deal that takes it back to its start."""
        last = self._like(route[0], route[-1].buyer, route[0].seller)
        return [*route, last] if last else None

    def _like(self, first: Leg, seller: str, buyer: str) -> Leg | None:
        sales = self.sales.get(seller, {}).get(buyer)
        return sales.like(first, self.reach, self.volume_share) if sales else None
