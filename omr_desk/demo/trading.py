"""Seeded trading days: who deals with whom, and how each tells the desk."""

from collections.abc import Iterator, Sequence
from datetime import date, time, timedelta
from decimal import Decimal
from random import Random
from typing import NamedTuple

from msgspec.structs import replace

from omr_desk.demo.fair_prices import BEFORE_TAX, CLOSES, OPENS, FairPrices
from omr_desk.demo.firms import COMPANIES, RESELLERS, SUPPLIERS, WHOLESALERS
from omr_desk.market.calendar import DAY
from omr_desk.market.clock import at
from omr_desk.market.companies import Companies, Company
from omr_desk.market.report import Channel, Report
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import Market

_PRODUCT_SHARES = {"heating-oil": 0.38, "diesel": 0.44, "e5": 0.18}
_REGION_SIZES = {
    "west": 5,
    "south": 5,
    "north": 4,
    "southwest": 4,
    "rhine-main": 3,
    "southeast": 3,
    "cologne": 2,
}
_VOLUMES = {15: 4, 20: 5, 25: 6, 28: 6, 30: 22, 32: 16, 33: 6, 34: 5, 36: 3, 50: 4, 60: 7, 64: 4, 90: 3}
_VOLUMES |= {100: 5, 120: 1, 150: 2, 200: 1}
_PARCELS, _PARCEL_VOLUMES = 0.003, (250, 300, 500)  # honest, though a desk would ask about them
_MIX_VOLUMES = {"e5": (10, 20), "e10": (4, 10), "ron98": (2, 6)}
_CHANNELS: tuple[Channel, ...] = ("phone", "phone", "email", "messenger", "back-office", "platform")

# Shares of what happens.
_QUOTES, _RETAIL_MIXES, _QUIET_MARKETS = 0.12, 0.45, 0.04
_BOTH_REPORT, _ONLY_SELLER_REPORTS, _NO_PARTIES = 0.25, 0.6, 0.2

# Standard deviations in €/100l.
_DEAL_NOISE, _SELLER_NOISE, _DIFFERENTIAL_NOISE = 0.25, 0.15, 0.25
_ODD_DEALS, _ODDNESS = 0.04, 3.0


class _Firm(NamedTuple):
    name: str
    size: float
    premium: float  # what it usually gets over the market
    channel: Channel
    quotes_differentials: bool


class _Depot(NamedTuple):
    location: str
    suppliers: list[_Firm]
    wholesalers: list[_Firm]
    resellers: list[_Firm]


class Simulation:
    """Every report counts under the rulebook, and none is a mistake. Call `day` for days in order."""

    def __init__(self, seed: int, rulebook: Rulebook, reports_per_day: int = 250) -> None:
        self._rng = Random(seed)
        self._rulebook = rulebook
        self.reports_per_day = reports_per_day
        self._register = Companies(COMPANIES)
        self._prices = FairPrices(self._rng, rulebook)
        self.adjustments: dict[str, Decimal] = self._prices.adjustments
        self._depots = self._settle_firms()
        self._shipments = 0

    @property
    def crude(self) -> float:
        """The common price level at the last close, relative to the start."""
        return self._prices.crude

    def day(self, day: date) -> list[Report]:
        """The day's reports, in order of receipt."""
        rng = self._rng
        self._prices.open(day)
        markets = [market for market in self._rulebook.markets() if market.product in BEFORE_TAX]
        weights = [self._activity(market) for market in markets]
        reports: list[Report] = []
        while len(reports) < self.reports_per_day:
            product, region = rng.choices(markets, weights)[0]
            depots = self._depots[region]
            depot = rng.choices(depots, [1 / (n + 1) for n in range(len(depots))])[0]
            happening = self._quote if rng.random() < _QUOTES else self._trade
            reports += happening(day, product, depot)
        received = sorted(reports[: self.reports_per_day], key=lambda r: r.reported_at or at(day, time.min))
        return [replace(r, id=f"{day:%Y%m%d}-{n}", number=n) for n, r in enumerate(received, 1)]

    def _settle_firms(self) -> dict[str, list[_Depot]]:
        """Suppliers and wholesalers work in many regions, resellers in two."""
        rng = self._rng
        suppliers, wholesalers, resellers = map(self._found, (SUPPLIERS, WHOLESALERS, RESELLERS))
        rng.shuffle(resellers)
        regions = self._rulebook.settings.regions
        depots = {}
        for n, (key, region) in enumerate(regions.items()):
            selling = rng.sample(suppliers, min(3 + _REGION_SIZES.get(key, 1), len(suppliers)))
            local = [firm for m, firm in enumerate(resellers) if (m - n) % len(regions) < 2] or resellers
            trading = rng.sample(wholesalers, 4)
            depots[key] = [
                _Depot(place, rng.sample(selling, 3) if m else selling, trading, local)
                for m, place in enumerate((*region.locations, *region.adjusted))
            ]
        return depots

    def _found(self, companies: Sequence[Company]) -> list[_Firm]:
        rng = self._rng
        return [
            _Firm(c.name, (n + 2) ** -0.5, rng.gauss(0, _SELLER_NOISE), rng.choice(_CHANNELS), n % 3 < 2)
            for n, c in enumerate(companies)
        ]

    def _activity(self, market: Market) -> float:
        usual = _PRODUCT_SHARES[market.product] * _REGION_SIZES.get(market.region, 1)
        return usual * (1e-9 if self._rng.random() < _QUIET_MARKETS else self._rng.lognormvariate(0, 0.4))

    def _pick(self, firms: Sequence[_Firm]) -> _Firm:
        return self._rng.choices(firms, [firm.size for firm in firms])[0]

    def _parties(self, depot: _Depot) -> tuple[_Firm, _Firm]:
        """Seller and buyer."""
        routes = (
            (depot.suppliers, depot.resellers),
            (depot.suppliers, depot.wholesalers),
            (depot.wholesalers, depot.resellers),
            (depot.wholesalers, depot.wholesalers),
            (depot.suppliers, depot.suppliers),
            (depot.wholesalers, depot.suppliers),
        )
        while True:
            seller, buyer = map(self._pick, self._rng.choices(routes, (70, 13, 12, 3, 1.5, 0.5))[0])
            if not self._register.are_related(seller.name, buyer.name):
                return seller, buyer

    def _blank(self, day: date, product: str, depot: _Depot) -> tuple[Report, int]:
        """A report with its time, place, volume and loading dates, and its minute of the day."""
        rng, settings = self._rng, self._rulebook.settings
        deadlines = settings.deadlines.traded, self._rulebook.reported_deadline(day)
        last = min(CLOSES, *(_minute(deadline) for deadline in deadlines if deadline)) - 5
        minute = int(rng.triangular(min(OPENS, last), last, min(10 * 60, last)))
        volume = rng.choices(list(_VOLUMES), list(_VOLUMES.values()))[0]
        report = Report(
            trade_date=day,
            trade_time=time(*divmod(minute, 60)),
            source="",
            product=product,
            location=depot.location,
            volume=Decimal(rng.choice(_PARCEL_VOLUMES) if rng.random() < _PARCELS else volume),
        )
        if rng.random() < 0.9:
            start = rng.choice((0, 0, 1, 1, 1, 2, 3, 4, 7))
            days = start, start + rng.choice((0, 1, 2, 4, 6, 7, 10, 13, 14, 20))
            first, end = (day + DAY * min(n, settings.loading_days) for n in days)
            report = replace(report, loading_from=first, loading_to=end)
        return report, minute

    def _quote(self, day: date, product: str, depot: _Depot) -> Iterator[Report]:
        rng = self._rng
        report, minute = self._blank(day, product, depot)
        is_offer = rng.random() < 0.65
        firm = self._pick(depot.suppliers if is_offer else depot.wholesalers + depot.resellers)
        away = rng.uniform(0.1, 0.8) * (1 if is_offer else -1)
        price = self._tick(self._prices.price(product, depot.location, minute) + away + self._noise())
        report = replace(report, kind="offer" if is_offer else "bid", price=price)
        if is_offer and product == "e5" and rng.random() < _RETAIL_MIXES:
            report = rng.choice(self._mix(report, firm))
        yield from self._told([report], firm)

    def _trade(self, day: date, product: str, depot: _Depot) -> Iterator[Report]:
        rng = self._rng
        report, minute = self._blank(day, product, depot)
        seller, buyer = self._parties(depot)
        price = self._tick(
            self._prices.price(product, depot.location, minute) + seller.premium + self._noise()
        )
        deals = [replace(report, seller=seller.name, buyer=buyer.name, price=price)]
        if product == "e5" and rng.random() < _RETAIL_MIXES:
            deals = self._mix(deals[0], seller)
        if rng.random() < _BOTH_REPORT:
            yield from self._told(deals, seller)
            # No two firms note quite the same time.
            noted = time(*divmod(max(minute + rng.randint(-4, 4), 0), 60))
            yield from self._told([replace(deal, trade_time=noted) for deal in deals], buyer)
        else:
            if rng.random() < _NO_PARTIES:
                deals = [replace(deal, buyer="", seller="") for deal in deals]
            yield from self._told(deals, seller if rng.random() < _ONLY_SELLER_REPORTS else buyer)

    def _mix(self, e5: Report, seller: _Firm) -> list[Report]:
        """One truck for a filling station. Where combined loads do not count, each grade goes alone."""
        rng, rules = self._rng, self._rulebook.settings.products
        self._shipments += 1
        grades = []
        for product, volumes in _MIX_VOLUMES.items():
            if product not in rules or (product == "ron98" and rng.random() < 0.35):
                continue
            grade = replace(e5, product=product)
            if rules[product].retail_mix != "refused":
                volume = Decimal(rng.randint(*volumes))
                grade = replace(grade, volume=volume, retail_mix=True, shipment=f"T{self._shipments}")
            if product != "e5":
                # Many sellers keep to the going differential, which is what makes a consensus.
                own = 0.0 if rng.random() < 0.4 else rng.gauss(seller.premium, _DIFFERENTIAL_NOISE)
                differential = Decimal(round((self._prices.differential(product) + own) * 20) * 5).scaleb(-2)
                if seller.quotes_differentials:
                    grade = replace(grade, price=None, differential=differential)
                else:
                    grade = replace(grade, price=(e5.price or 0) + differential)
            grades.append(grade)
        return grades

    def _told(self, reports: list[Report], source: _Firm) -> Iterator[Report]:
        day, traded = reports[0].trade_date, reports[0].traded_at
        assert traded is not None
        by_back_office = source.channel == "back-office"
        delay = timedelta(seconds=60 + int(self._rng.expovariate(1 / (1800 if by_back_office else 600))))
        received = min(traded + delay, at(day, self._rulebook.reported_deadline(day)))
        contact = "Back office" if by_back_office else "Trading desk"
        for report in reports:
            yield replace(
                report, source=source.name, contact=contact, channel=source.channel, reported_at=received
            )

    def _noise(self) -> float:
        return self._rng.gauss(0, _DEAL_NOISE * (_ODDNESS if self._rng.random() < _ODD_DEALS else 1))

    def _tick(self, price: float) -> Decimal:
        cents = 5 if self._rng.random() < 0.7 else 1
        return Decimal(round(price * 100 / cents) * cents).scaleb(-2)


def _minute(clock_time: time) -> int:
    return clock_time.hour * 60 + clock_time.minute
