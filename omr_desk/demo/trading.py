"""Seeded trading days: who deals with whom, and how each tells the desk."""

from collections.abc import Iterator, Sequence
from datetime import date, time, timedelta
from decimal import Decimal
from math import sqrt
from random import Random
from statistics import mean
from typing import NamedTuple

from msgspec.structs import replace

from omr_desk.demo.conditions import Conditions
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
_TRUCK_VOLUMES = {25: 1, 28: 1, 30: 6, 32: 6, 33: 2, 34: 1, 36: 1}
_TRUCKS = {1: 70, 2: 14, 3: 9, 6: 5, 12: 2}  # in a deal
_SUPPLIER_SHARES = 0.5, 0.25, 0.15, 0.1  # in a region
_MIX_VOLUMES = {"e5": (10, 20), "e10": (4, 10), "ron98": (2, 6)}
_CHANNELS: tuple[Channel, ...] = ("phone", "phone", "email", "messenger", "back-office", "platform")

# Shares of what happens.
_RETAIL_MIXES, _QUIET_MARKETS, _RESALES, _BOTH_REPORT = 0.45, 0.04, 0.15, 0.2

_DIFFERENTIAL_NOISE = 0.25  # €/100l
_TAILS = 4  # degrees of freedom of a deal's scatter
_USUAL = Conditions()


class _Firm(NamedTuple):
    name: str
    size: float
    premium: float  # what it usually gets over the market
    channel: Channel
    quotes_differentials: bool


class _Depot(NamedTuple):
    location: str
    suppliers: list[_Firm]
    dealers: list[_Firm]


class Simulation:
    """Every report counts under the rulebook, and none is a mistake. Call `day` for days in order."""

    def __init__(
        self, seed: int, rulebook: Rulebook, reports_per_day: int = 250, conditions: Conditions = _USUAL
    ) -> None:
        self._rng = Random(seed)
        self._rulebook = rulebook
        self.reports_per_day = reports_per_day
        self._register = Companies(COMPANIES)
        self._prices = FairPrices(self._rng, rulebook, conditions)
        self.adjustments: dict[str, Decimal] = self._prices.adjustments
        self._depots = self._settle_firms()
        self._shipments = 0
        self._moods: dict[str, float] = {}

    @property
    def crude(self) -> float:
        """The common price level at the last close, relative to the start."""
        return self._prices.crude

    @property
    def conditions(self) -> Conditions:
        return self._prices.conditions

    @conditions.setter
    def conditions(self, conditions: Conditions) -> None:
        self._prices.conditions = conditions

    def fair_price(self, report: Report) -> float:
        """On the latest day, for that product, place, time and loading."""
        assert report.trade_time is not None
        days = [(day - report.trade_date).days for day in (report.loading_from, report.loading_to) if day]
        later = self.conditions.loading * (mean(days) if days else 2)
        return self._prices.price(report.product, report.location, _minute(report.trade_time)) + later

    def day(self, day: date) -> list[Report]:
        """The day's reports, in order of receipt."""
        rng = self._rng
        self._prices.open(day)
        mood = self.conditions.mood * self.conditions.width
        self._moods = {company.name: rng.gauss(0, mood) for company in COMPANIES}
        markets = [market for market in self._rulebook.markets() if market.product in BEFORE_TAX]
        weights = [self._activity(market) for market in markets]
        reports: list[Report] = []
        while len(reports) < self.reports_per_day:
            product, region = rng.choices(markets, weights)[0]
            depots = self._depots[region]
            depot = rng.choices(depots, [1 / (n + 1) for n in range(len(depots))])[0]
            happening = self._quote if rng.random() < self.conditions.quotes else self._trade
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
            selling = [
                firm._replace(size=share)
                for firm, share in zip(rng.sample(suppliers, 4), _SUPPLIER_SHARES, strict=True)
            ]
            local = [firm for m, firm in enumerate(resellers) if (m - n) % len(regions) < 2] or resellers
            dealers = rng.sample(wholesalers, 4) + local
            depots[key] = [_Depot(place, selling, dealers) for place in (*region.locations, *region.adjusted)]
        return depots

    def _found(self, companies: Sequence[Company]) -> list[_Firm]:
        rng, premium = self._rng, self.conditions.premium
        return [
            _Firm(c.name, (n + 2) ** -0.5, rng.gauss(0, premium), rng.choice(_CHANNELS), n % 3 < 2)
            for n, c in enumerate(companies)
        ]

    def _activity(self, market: Market) -> float:
        usual = _PRODUCT_SHARES[market.product] * _REGION_SIZES.get(market.region, 1)
        return usual * (1e-9 if self._rng.random() < _QUIET_MARKETS else self._rng.lognormvariate(0, 0.4))

    def _pick(self, firms: Sequence[_Firm]) -> _Firm:
        return self._rng.choices(firms, [firm.size for firm in firms])[0]

    def _parties(self, depot: _Depot) -> tuple[_Firm, _Firm]:
        """Seller and buyer."""
        sellers = depot.dealers if self._rng.random() < _RESALES else depot.suppliers
        while True:
            seller, buyer = self._pick(sellers), self._pick(depot.dealers)
            if not self._register.are_related(seller.name, buyer.name):
                return seller, buyer

    def _blank(self, day: date, product: str, depot: _Depot) -> Report:
        """A report with its time, place, volume and loading dates."""
        rng, settings = self._rng, self._rulebook.settings
        deadlines = settings.deadlines.traded, self._rulebook.reported_deadline(day)
        last = min(CLOSES, *(_minute(deadline) for deadline in deadlines if deadline)) - 4
        first = min(OPENS, last)
        is_morning_rush = rng.random() < 0.4
        minute = int(
            rng.triangular(first, last, min(10 * 60, last)) if is_morning_rush else rng.uniform(first, last)
        )
        truck, trucks = (rng.choices(list(its), list(its.values()))[0] for its in (_TRUCK_VOLUMES, _TRUCKS))
        report = Report(
            trade_date=day,
            trade_time=time(*divmod(minute, 60)),
            source="",
            product=product,
            location=depot.location,
            volume=Decimal(truck * trucks),
        )
        if rng.random() < 0.9:
            start = rng.choice((0, 0, 1, 1, 1, 2, 3, 4, 7))
            days = start, start + rng.choice((0, 1, 2, 4, 6, 7, 10, 13, 14, 20))
            begin, end = (day + DAY * min(n, settings.loading_days) for n in days)
            report = replace(report, loading_from=begin, loading_to=end)
        return report

    def _quote(self, day: date, product: str, depot: _Depot) -> Iterator[Report]:
        rng = self._rng
        report = self._blank(day, product, depot)
        is_offer = rng.random() < 0.65
        firm = self._pick(depot.suppliers if is_offer else depot.dealers)
        away = rng.uniform(0.1, 0.8) * (1 if is_offer else -1)
        price = on_grid(self.fair_price(report) + away + self._noise())
        report = replace(report, kind="offer" if is_offer else "bid", price=price)
        if is_offer and product == "e5" and rng.random() < _RETAIL_MIXES:
            report = rng.choice(self._mix(report, firm))
        yield from self._told([report], firm)

    def _trade(self, day: date, product: str, depot: _Depot) -> Iterator[Report]:
        rng = self._rng
        report = self._blank(day, product, depot)
        seller, buyer = self._parties(depot)
        price = on_grid(self.fair_price(report) + seller.premium + self._moods[seller.name] + self._noise())
        deals = [replace(report, seller=seller.name, buyer=buyer.name, price=price)]
        if product == "e5" and rng.random() < _RETAIL_MIXES:
            deals = self._mix(deals[0], seller)
        if rng.random() < _BOTH_REPORT:
            yield from self._told(deals, seller)
            # No two firms note quite the same time.
            noted = time(*divmod(max(_minute(report.trade_time or time.min) + rng.randint(-4, 4), 0), 60))
            yield from self._told([replace(deal, trade_time=noted) for deal in deals], buyer)
        else:
            if rng.random() < self.conditions.unnamed:
                deals = [replace(deal, buyer="", seller="") for deal in deals]
            yield from self._told(deals, seller if rng.random() < self.conditions.seller_reports else buyer)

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
                differential = on_grid(self._prices.differential(product) + own)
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
        """Student's t, scaled so that its robust scatter is about the stated one."""
        fat = self._rng.gauss(0, 1) / sqrt(self._rng.gammavariate(_TAILS / 2, 2 / _TAILS))
        return 0.9 * fat * self.conditions.scatter * self.conditions.width


def on_grid(price: float) -> Decimal:
    return Decimal(round(price * 20) * 5).scaleb(-2)


def _minute(clock_time: time) -> int:
    return clock_time.hour * 60 + clock_time.minute
