"""Where the invented market stands, by product, place and minute."""

import math
from datetime import date
from decimal import Decimal
from itertools import accumulate
from random import Random

from omr_desk.demo.conditions import Conditions
from omr_desk.market.inputs import Inputs
from omr_desk.market.rates import Rates, shipped_rates
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import Market

OPENS, CLOSES = 8 * 60, 17 * 60

# €/100l before energy tax and CO2 cost, and the part of the barrel that each follows.
BEFORE_TAX = {"heating-oil": 74.0, "diesel": 73.0, "e5": 61.5}
_CUT = {"heating-oil": "gasoil", "diesel": "gasoil", "e5": "gasoline"}
_DIFFERENTIALS = {"e10": -5.0, "ron98": 6.7}

# Standard deviations of the price before tax, as fractions.
_OVERNIGHT, _CUT_THROUGH_THE_DAY = 0.015, 0.004
_WILD_NIGHT = 0.05, 0.2  # the least and the most
_MEMORY = 0.9  # how much of a departure from the starting level is left the next day

# Standard deviations in €/100l.
_REGION, _MARKET = 1.2, 0.4
_REGION_A_DAY, _MARKET_A_DAY, _E10_A_DAY = 0.15, 0.15, 0.05


class FairPrices:
    def __init__(self, rng: Random, rulebook: Rulebook, conditions: Conditions) -> None:
        self._rng = rng
        self.conditions = conditions
        self._rulebook = rulebook
        self._rates = Rates(shipped_rates(), Inputs())
        keys = dict.fromkeys(rulebook.adjusted_as.values())
        self.adjustments = {
            key: Decimal(rng.choice((-15, 20, 25, 30, 45, 60, 80))).scaleb(-2) for key in keys
        }
        self._places = {place: rng.gauss(0, conditions.depot) for place in rulebook.region_of}
        for place, key in rulebook.adjusted_as.items():
            self._places[place] += float(self.adjustments[key])
        self._spreads: dict[Market, float] = {}
        for region in rulebook.settings.regions:
            spread = rng.gauss(0, _REGION)
            self._spreads |= {Market(p, region): spread + rng.gauss(0, _MARKET) for p in BEFORE_TAX}
        self._local = dict.fromkeys(self._spreads, 0.0)
        self._crude = self._e10 = 0.0
        self._cuts = dict.fromkeys(_CUT.values(), 0.0)
        self._paths: dict[str, list[float]] = {}
        self._taxes: dict[str, float] = {}

    @property
    def crude(self) -> float:
        return math.exp(self._crude)

    def open(self, day: date) -> None:
        rng = self._rng
        pace, opening = self.conditions.width, self._crude * _MEMORY + rng.gauss(0, _OVERNIGHT)
        if self.conditions.is_wild:
            rises = rng.random() < 0.5 - self._crude
            opening = self._crude + rng.uniform(*_WILD_NIGHT) * (1 if rises else -1)
        crude = self._walk(opening, self.conditions.intraday * pace)
        self._crude = crude[-1]
        for cut, level in self._cuts.items():
            own = self._walk(level * _MEMORY, _CUT_THROUGH_THE_DAY * pace)
            self._cuts[cut] = own[-1]
            self._paths[cut] = [math.exp(a + b) for a, b in zip(crude, own, strict=True)]
        regions = {region: rng.gauss(0, _REGION_A_DAY) for region in self._rulebook.settings.regions}
        for market, level in self._local.items():
            self._local[market] = level * _MEMORY + regions[market.region] + rng.gauss(0, _MARKET_A_DAY)
        self._e10 = self._e10 * _MEMORY + rng.gauss(0, _E10_A_DAY)
        self._taxes = {product: self._tax(product, day) for product in BEFORE_TAX}

    def price(self, product: str, location: str, minute: int) -> float:
        market = Market(product, self._rulebook.region_of[location])
        level = self._paths[_CUT[product]][min(max(minute, OPENS), CLOSES) - OPENS]
        local = self._spreads[market] + self._local[market] + self._places[location]
        return BEFORE_TAX[product] * level + self._taxes[product] + local

    def differential(self, product: str) -> float:
        return _DIFFERENTIALS[product] + (self._e10 if product == "e10" else 0.0)

    def _walk(self, start: float, deviation: float) -> list[float]:
        step = deviation / math.sqrt(CLOSES - OPENS)
        return list(accumulate((self._rng.gauss(0, step) for _ in range(CLOSES - OPENS)), initial=start))

    def _tax(self, product: str, day: date) -> float:
        tax = self._rates.value("energy-tax", product, day) or 0
        # Where the table has no CO2 price yet, the last one stays in the price.
        while (co2 := self._rates.value("co2-cost", product, day)) is None:
            day = date(day.year - 1, 12, 31)
        return float(tax + co2)
