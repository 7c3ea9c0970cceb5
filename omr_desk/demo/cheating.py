"""Cheating that pays: pushes on one day's price, and habits that go on for weeks."""

from collections import Counter
from collections.abc import Callable, Sequence
from datetime import date, time, timedelta
from decimal import Decimal
from random import Random

from msgspec.structs import replace

from omr_desk.demo.fair_prices import BEFORE_TAX
from omr_desk.demo.faults import deal_key
from omr_desk.demo.firms import COMPANIES
from omr_desk.demo.trading import Simulation, on_grid
from omr_desk.market.clock import at
from omr_desk.market.companies import Companies
from omr_desk.market.report import Report
from omr_desk.market.rulebook import Rulebook

_REGISTER = Companies(COMPANIES)
_SHADE, _EDGE_PAIR = Decimal("0.30"), 0.8
_FEWEST_DEALS = 3  # in a market that is worth pushing


class Pusher:
    """Each push returns the deals that it adds to one market of the simulation's latest day."""

    def __init__(
        self, market: Simulation, rulebook: Rulebook, reports: Sequence[Report], rng: Random
    ) -> None:
        self._market, self._rng, self._sign = market, rng, rng.choice((-1, 1))
        deals = [r for r in reports if r.kind == "deal" and r.product in BEFORE_TAX and not r.retail_mix]
        sizes = Counter(map(rulebook.market_of, deals))
        named = [r for r in deals if r.buyer]
        self._model = rng.choice([r for r in named if sizes[rulebook.market_of(r)] >= _FEWEST_DEALS] or named)
        self._deals = [r for r in deals if rulebook.market_of(r) == rulebook.market_of(self._model)]
        self._adjustments = {place: market.adjustments[key] for place, key in rulebook.adjusted_as.items()}

    def sets_edge(self) -> list[Report]:
        levels = [(r.price or 0) - self._adjustments.get(r.location, 0) for r in self._deals]
        edge = (max if self._sign > 0 else min)(levels) + self._adjustments.get(self._model.location, 0)
        deal = self._deal(0, self._rng.randrange(9 * 60, 16 * 60), 90, 0)
        return [replace(deal, price=on_grid(float(edge) + self._sign * self._rng.uniform(0.3, 1)))]

    def split(self) -> list[Report]:
        start, sellers = self._rng.randrange(9 * 60, 16 * 60), [self._model.seller]
        others = {r.seller for r in self._deals if r.seller} - {self._model.seller}
        others = {seller for seller in others if not _REGISTER.are_related(seller, self._model.buyer)}
        if others and self._rng.random() < 0.5:
            sellers.append(self._rng.choice(sorted(others)))
        deals = [self._deal(n, start + n, 100, 0.5) for n in range(6)]
        return [
            replace(deal, seller=(seller := sellers[n * len(sellers) // 6]), source=seller)
            for n, deal in enumerate(deals)
        ]

    def last_minute(self) -> list[Report]:
        minutes = self._rng.sample(range(16 * 60 + 50, 17 * 60), self._rng.randint(2, 4))
        return [
            self._deal(n, minute, self._rng.choice((32, 64, 96)), 0.8) for n, minute in enumerate(minutes)
        ]

    def period_end(self) -> list[Report]:
        minutes = self._rng.sample(range(9 * 60, 16 * 60), self._rng.randint(1, 3))
        return [self._deal(n, minute, self._rng.choice((192, 384)), 0.7) for n, minute in enumerate(minutes)]

    def _deal(self, n: int, minute: int, volume: int, off: float) -> Report:
        """No two have one price, which would give them away as duplicates."""
        deal = _at(replace(self._model, id=f"{self._model.id}-push-{n}", volume=Decimal(volume)), minute)
        price = on_grid(self._market.fair_price(deal) + self._sign * off)
        return replace(deal, price=price + Decimal(n - 2 if off else 0).scaleb(-2))


PUSHES: dict[str, Callable[[Pusher], list[Report]]] = {
    "sets-edge": Pusher.sets_edge,
    "split": Pusher.split,
    "last-minute": Pusher.last_minute,
    "period-end": Pusher.period_end,
}


def shaded(reports: Sequence[Report], source: str) -> list[Report]:
    """It adds to the prices that nobody else reports."""
    sides = Counter(map(deal_key, reports))
    return [
        replace(r, price=r.price + _SHADE)
        if r.source == source and r.kind == "deal" and r.price and sides[deal_key(r)] == 1
        else r
        for r in reports
    ]


def selected(reports: Sequence[Report], source: str, market: Simulation) -> list[Report]:
    """It passes on only its dearer deals."""

    def is_withheld(r: Report) -> bool:
        is_its = r.source == source and r.kind == "deal" and r.product in BEFORE_TAX
        return is_its and float(r.price or 0) < market.fair_price(r)

    return [report for report in reports if not is_withheld(report)]


def edge_deal(model: Report, day: date, market: Simulation, rng: Random) -> Report:
    """The same two firms again, above the market."""
    deal = replace(model, id=f"{day:%Y%m%d}-pair", trade_date=day, loading_from=None, loading_to=None)
    deal = _at(deal, rng.randrange(9 * 60, 16 * 60))
    return replace(deal, price=on_grid(market.fair_price(deal) + _EDGE_PAIR + rng.gauss(0, 0.1)))


def deal_back(deal: Report, day: date, rng: Random) -> Report:
    """The second leg of a round trip, on a later day."""
    assert deal.price is not None
    back = replace(deal, id=f"{deal.id}-back", trade_date=day, loading_from=None, loading_to=None)
    back = replace(back, seller=deal.buyer, buyer=deal.seller, source=rng.choice((deal.buyer, deal.seller)))
    price = deal.price + Decimal(rng.choice((-10, -5, 0, 0, 5, 10))).scaleb(-2)
    return _at(replace(back, price=price), rng.randrange(8 * 60, 16 * 60))


def _at(deal: Report, minute: int) -> Report:
    when = time(*divmod(minute, 60))
    return replace(deal, trade_time=when, reported_at=at(deal.trade_date, when) + timedelta(minutes=1))
