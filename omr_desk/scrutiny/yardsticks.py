"""What each price should be near, worked out so that one wrong price cannot drag it.

These statistics only raise warnings and never enter a figure, so they use floats.
"""

from collections.abc import Iterator, Sequence
from statistics import fmean, median
from typing import NamedTuple

from omr_desk.market.figure import FigureKey, Lot
from omr_desk.market.vocabulary import NATIONAL, Market
from omr_desk.scrutiny.tape import Tape, is_differential

_NOMINAL_PRICE = 100.0  # scales a differential's tolerance on a day with no base price at all


class Yardstick(NamedTuple):
    value: float
    percent: float  # how far a deal may stray from it
    name: str


class Reading(NamedTuple):
    """A lot against its yardstick. For E10 and 98 Ron both are differentials, where a base price is known."""

    lot: Lot
    value: float
    price: float  # the price level that percentages are of
    yardstick: Yardstick | None
    as_differential: bool = False

    @property
    def percent_off(self) -> float:
        return 100 * (self.value - self.yardstick.value) / self.price if self.yardstick else 0.0

    @property
    def is_outlier(self) -> bool:
        return self.yardstick is not None and abs(self.percent_off) > self.yardstick.percent


Readings = dict[Market, list[Reading]]


def read_prices(tape: Tape) -> Readings:
    return _Reader(tape).readings


class _Reader:
    def __init__(self, tape: Tape) -> None:
        self.tape = tape
        self.evidence = tape.evidence
        self.limits = self.evidence.rulebook.settings.warnings
        self.readings: Readings = {market: [] for market in tape.books}
        self.centres: dict[Market, float] = {}
        rulebook = self.evidence.rulebook
        for product in rulebook.bases_first(rulebook.products()):
            markets = [Market(product, region) for region in rulebook.settings.regions]
            lots = {market: tape.book(market).lots for market in markets}
            if base := rulebook.base_of(product):
                lots = self._read_differentials(product, base, lots)
            self._read_outright(lots)

    def _read_outright(self, lots: dict[Market, list[Lot]]) -> None:
        deals = {m: [float(lot.level) for lot in its if lot.kind == "deal"] for m, its in lots.items()}
        medians = {market: median(levels) for market, levels in deals.items() if levels}
        previous = {m: price for m in lots if (price := self._previous(m)) is not None}
        moves = self._moves(deals, medians, previous)
        yardstick: Yardstick | None
        for market, its in lots.items():
            if len(deals[market]) >= max(self.limits.outlier_min_deals, 1):
                yardstick = self._mean(deals[market], abs(medians[market]), "the mean of the day's deals")
            else:
                yardstick = self._for_few_deals(market, medians, previous.get(market), moves)
            readings = [self._outright_reading(lot, its, yardstick) for lot in its]
            if readings:
                self.readings[market] += readings
            sound = [r.value for r in readings if r.lot.kind == "deal" and not r.is_outlier]
            quoted = [r.value for r in readings if not r.is_outlier]
            if sound or quoted:
                self.centres[market] = median(sound or quoted)
            elif yardstick and market in previous:
                self.centres[market] = yardstick.value

    def _outright_reading(self, lot: Lot, lots: Sequence[Lot], yardstick: Yardstick | None) -> Reading:
        if yardstick is None and len(lots) > 1:
            # Nothing else to go by. Of two that disagree, both are doubted: either may be the wrong one.
            others = lots if len(lots) > 2 else [other for other in lots if other is not lot]
            middle = median(float(other.level) for other in others)
            yardstick = Yardstick(middle, float(self.limits.no_history_percent), "the market's other reports")
        scale = abs(yardstick.value if yardstick else float(lot.level)) or _NOMINAL_PRICE
        return Reading(lot, float(lot.level), scale, self._allowing_for(lot, yardstick))

    def _read_differentials(
        self, product: str, base: str, lots: dict[Market, list[Lot]]
    ) -> dict[Market, list[Lot]]:
        """Reads what can be read as a differential, and returns the rest."""
        rest: dict[Market, list[Lot]] = {market: [] for market in lots}
        found: list[tuple[Market, Lot, float, float]] = []
        for market, its in lots.items():
            centre = self.centres.get(Market(base, market.region))
            for lot in its:
                if is_differential(lot):
                    found.append((market, lot, float(lot.level), centre or _NOMINAL_PRICE))
                elif centre:
                    found.append((market, lot, float(lot.level) - centre, centre))
                else:
                    rest[market].append(lot)
        key = FigureKey("differential", product, NATIONAL, "consensus")
        consensus = self.evidence.history.value(self.evidence.previous_day, key)
        yardstick = None
        if len(found) >= max(self.limits.outlier_min_deals, 1):
            scale = median(centre for *_, centre in found)
            yardstick = self._mean([value for _, _, value, _ in found], scale, "the day's mean differential")
        elif consensus is not None:
            percent = float(self.limits.few_deals_percent)
            yardstick = Yardstick(float(consensus), percent, "the previous consensus")
        elif found:
            yardstick = Yardstick(0.0, 3 * float(self.limits.no_history_percent), "no differential at all")
        for market, lot, value, centre in found:
            reading = Reading(lot, value, abs(centre), self._allowing_for(lot, yardstick), True)
            self.readings[market].append(reading)
        return rest

    def _mean(self, values: list[float], price: float, name: str) -> Yardstick:
        percent = float(self.limits.outlier_percent)
        middle = median(values)
        near = [value for value in values if abs(value - middle) <= price * percent / 100]
        return Yardstick(fmean(near) if near else middle, percent, name)

    def _allowing_for(self, lot: Lot, yardstick: Yardstick | None) -> Yardstick | None:
        """Bids stand below the market and offers above it."""
        if yardstick is None or lot.kind == "deal":
            return yardstick
        return yardstick._replace(percent=yardstick.percent + float(self.limits.quote_extra_percent))

    def _previous(self, market: Market) -> float | None:
        """The previous price, with any tax or CO2 step since then added."""
        evidence = self.evidence
        price = evidence.previous_price(market)
        if price is None:
            return None
        return (float(price) + sum(self._steps(market.product))) or None

    def _steps(self, product: str) -> Iterator[float]:
        evidence = self.evidence
        for series in ("energy-tax", "co2-cost"):
            before = evidence.rates.value(series, product, evidence.previous_day)
            today = evidence.rates.value(series, product, evidence.day)
            if before is not None and today is not None:
                yield float(today - before)

    def _moves(
        self, deals: dict[Market, list[float]], medians: dict[Market, float], previous: dict[Market, float]
    ) -> dict[Market, list[float]]:
        """Each region's move since the previous day, with a vote for each of its first few deals."""
        sure = self.limits.outlier_min_deals
        moves = {}
        for market in medians.keys() & previous.keys():
            move = medians[market] / previous[market] - 1
            if len(deals[market]) >= sure or abs(move) * 100 <= float(self.limits.no_history_percent):
                moves[market] = [move] * min(len(deals[market]), sure)
        return moves

    def _for_few_deals(
        self,
        market: Market,
        medians: dict[Market, float],
        previous: float | None,
        moves: dict[Market, list[float]],
    ) -> Yardstick | None:
        wide = float(self.limits.no_history_percent)
        if previous is None:
            elsewhere = [price for other, price in medians.items() if other != market]
            # With its own price among them, a wrong one elsewhere is outvoted.
            voters = list(medians.values())
            return Yardstick(median(voters), wide, "the other regions") if len(elsewhere) > 1 else None
        others = [move for other, its in moves.items() if other != market for move in its]
        name = "the previous price, moved as the other regions moved"
        if not others:
            return Yardstick(previous, wide, "the previous price")
        sure = len(others) >= self.limits.outlier_min_deals
        percent = float(self.limits.few_deals_percent) if sure else wide
        return Yardstick(previous * (1 + median(others)), percent, name)
