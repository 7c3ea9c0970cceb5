"""What each price should be near, worked out so that one wrong price cannot drag it.

These statistics only raise warnings and never enter a figure, so they use floats.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean, median
from typing import NamedTuple

from omr_desk.market.figure import Lot
from omr_desk.market.language import tr
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.drift import Drift, minute, read_drift
from omr_desk.scrutiny.steps import Steps
from omr_desk.scrutiny.tape import Tape, is_differential

_NOMINAL_PRICE = 100.0  # scales a differential's tolerance on a day with no base price at all


class Yardstick(NamedTuple):
    value: float
    percent: float  # how far a deal may stray from it
    name: str
    deals: Sequence[Lot] = ()  # those that it rests on
    is_own_mean: bool = False  # of the deals of the market that it measures


@dataclass(slots=True)
class Reading:
    """A lot against its yardstick. For E10 and 98 Ron both are differentials, where a base price is known."""

    lot: Lot
    value: float
    price: float = _NOMINAL_PRICE  # the price level that percentages are of
    yardstick: Yardstick | None = None
    as_differential: bool = False
    drift: float = 0.0  # where the market stood at the lot's time, against its level for the day
    step: float = 0.0  # the change in tax by its loading dates, if its price has that in it
    is_ordinary: bool = False  # near the plain mean that a reporter sees, whatever the drift

    @property
    def level(self) -> float:
        """The value, made comparable with others of the day."""
        return self.value - self.drift - self.step

    @property
    def percent_off(self) -> float:
        return 100 * (self.level - self.yardstick.value) / self.price if self.yardstick else 0.0

    @property
    def is_outlier(self) -> bool:
        if self.yardstick is None or (self.is_ordinary and self.yardstick.is_own_mean):
            return False
        return abs(self.percent_off) > self.yardstick.percent


Readings = dict[Market, list[Reading]]


def read_prices(tape: Tape) -> Readings:
    return _Reader(tape).readings


def _deals(readings: list[Reading]) -> list[Reading]:
    return [reading for reading in readings if reading.lot.kind == "deal"]


def _middle(readings: Sequence[Reading]) -> float:
    return median(reading.level for reading in readings)


class _Reader:
    def __init__(self, tape: Tape) -> None:
        self.evidence = tape.evidence
        self.limits = self.evidence.rulebook.settings.warnings
        self.enough = max(self.limits.outlier_min_deals, 1)
        self.steps = Steps(self.evidence)
        self.readings: Readings = {market: [] for market in tape.books}
        self.centres: dict[Market, float] = {}
        self.drifts: dict[str, Drift] = {}
        rulebook = self.evidence.rulebook
        for product in rulebook.bases_first(rulebook.products()):
            markets = [Market(product, region) for region in rulebook.settings.regions]
            lots = {market: tape.book(market).lots for market in markets}
            if base := rulebook.base_of(product):
                lots = self._read_differentials(base, lots)
            self._read_outright(product, lots)

    def _read_outright(self, product: str, lots: dict[Market, list[Lot]]) -> None:
        previous = {m: price for m in lots if (price := self._previous(m)) is not None}
        found = {market: [Reading(lot, float(lot.level)) for lot in its] for market, its in lots.items()}
        for market, its in found.items():
            self._note_steps(its, previous.get(market))
        timed = (
            [(when, r.level) for r in _deals(its) if (when := minute(r.lot.reports[0])) is not None]
            for its in found.values()
        )
        self.drifts[product] = drift = read_drift(timed, self.limits)
        for reading in (reading for its in found.values() for reading in its):
            reading.drift = drift.at(minute(reading.lot.reports[0]))
        votes = {market: self._votes(_deals(its)) for market, its in found.items()}
        for market, its in found.items():
            yardstick: Yardstick | None
            if len(deals := _deals(its)) >= self.enough:
                yardstick = self._mean(
                    deals, abs(votes[market][0]), tr("the mean of the day's deals"), own=True
                )
            elif market in previous:
                yardstick = self._moved(market, previous, votes)
            else:
                yardstick = self._without_history(market, its, votes)
            for reading, other in zip(its, reversed(its), strict=True):
                reading.yardstick = yardstick
                if yardstick is None and len(its) == 2:
                    # Of two that disagree, with nothing else to go by, either may be the wrong one.
                    reading.yardstick = self._other_reports([other])
                reading.price = abs((reading.yardstick or reading).value) or _NOMINAL_PRICE
            self._keep(market, its)
            if sound := [r for r in its if not r.is_outlier]:
                self.centres[market] = _middle(_deals(sound) or sound)
            elif yardstick and market in previous:
                self.centres[market] = yardstick.value

    def _read_differentials(self, base: str, lots: dict[Market, list[Lot]]) -> dict[Market, list[Lot]]:
        """Reads what can be read as a differential, and returns the rest."""
        rest: dict[Market, list[Lot]] = {market: [] for market in lots}
        found: Readings = {market: [] for market in lots}
        before = []
        for market, its in lots.items():
            under = Market(base, market.region)
            centre = self.centres.get(under)
            for lot in its:
                if is_differential(lot):
                    price = abs(centre or _NOMINAL_PRICE)
                    found[market].append(Reading(lot, float(lot.level), price, as_differential=True))
                elif centre:
                    drift = self.drifts[base].at(minute(lot.reports[0]))
                    found[market].append(
                        Reading(lot, float(lot.level) - centre, abs(centre), None, True, drift)
                    )
                else:
                    rest[market].append(lot)
            if (own := self._previous(market)) and (its_base := self._previous(under)):
                before.append(own - its_base)
        usual = median(before) if before else None
        for readings in found.values():
            self._note_steps(readings, usual)
        national = self._national([r for readings in found.values() for r in readings], usual)
        for market, readings in found.items():
            yardstick = national
            if len(deals := _deals(readings)) >= self.enough:
                yardstick = self._mean(deals, deals[0].price, tr("the market's mean differential"), own=True)
            for reading in readings:
                reading.yardstick = yardstick
            self._keep(market, readings)
        return rest

    def _national(self, readings: list[Reading], before: float | None) -> Yardstick:
        if len(readings) >= self.enough:
            return self._mean(
                readings, median(r.price for r in readings), tr("the day's national differential")
            )
        if before is not None:
            return Yardstick(before, float(self.limits.few_deals_percent), tr("the previous differential"))
        return Yardstick(0.0, float(self.limits.other_regions_percent), tr("level with the base product"))

    def _keep(self, market: Market, readings: list[Reading]) -> None:
        """Marks the ordinary ones, and gives bids and offers their extra room."""
        if not readings:
            return
        peers = deals if len(deals := _deals(readings)) >= self.enough else readings
        values = [r.value - r.step for r in peers]
        reach = median(r.price for r in peers) * float(self.limits.ordinary_percent) / 100
        middle = median(values)
        mean = fmean([value for value in values if abs(value - middle) <= 2 * reach] or [middle])
        for r in readings:
            r.is_ordinary = abs(r.value - r.step - mean) <= reach
            if r.yardstick and r.lot.kind != "deal":
                percent = r.yardstick.percent + float(self.limits.quote_extra_percent)
                r.yardstick = r.yardstick._replace(percent=percent)
        self.readings[market] += readings

    def _mean(self, readings: list[Reading], price: float, name: str, own: bool = False) -> Yardstick:
        percent = float(self.limits.outlier_percent)
        middle = _middle(readings)
        near = [r for r in readings if abs(r.level - middle) <= price * percent / 100]
        value = fmean(r.level for r in near) if near else middle
        return Yardstick(value, percent, name, [r.lot for r in near or readings], own)

    def _note_steps(self, readings: list[Reading], previous: float | None) -> None:
        """A lot that loads across a tax step may be priced on either side of it."""
        steps = [
            0.0 if is_differential(r.lot) else sum(self.steps.crossed(r.lot.reports[0]).values())
            for r in readings
        ]
        if not any(steps):
            return
        today = [r.value for r, step in zip(readings, steps, strict=True) if not step]
        if previous is not None and len(today) < self.enough:
            today.append(previous)
        if not today:
            # All cross the step, so today's level is that of the prices least moved by it.
            today = [(max if median(steps) < 0 else min)(r.value for r in readings)]
        level = median(today)
        for reading, step in zip(readings, steps, strict=True):
            if abs(reading.value - step - level) < abs(step) / 2:
                reading.step = step

    def _previous(self, market: Market) -> float | None:
        """The previous price, with any tax or CO2 step since then added."""
        price = self.evidence.previous_price(market)
        if price is None:
            return None
        return (float(price) - self.steps.size(market.product, self.evidence.previous_day)) or None

    def _votes(self, deals: list[Reading]) -> list[float]:
        """What a market says of the price level: a vote for each deal, up to the few that make it sure."""
        return [_middle(deals)] * self.enough if len(deals) >= self.enough else [r.level for r in deals]

    def _moved(
        self, market: Market, previous: dict[Market, float], votes: dict[Market, list[float]]
    ) -> Yardstick:
        wide = float(self.limits.no_history_percent)
        moves = [
            vote / price - 1
            for other, price in previous.items()
            for vote in votes[other]
            if other != market and (len(votes[other]) == self.enough or abs(vote / price - 1) * 100 <= wide)
        ]
        if not moves:
            return Yardstick(previous[market], wide, tr("the previous price"))
        percent = float(self.limits.few_deals_percent) if len(moves) >= self.enough else wide
        name = tr("the previous price, moved as the other regions moved")
        return Yardstick(previous[market] * (1 + median(moves)), percent, name)

    def _without_history(
        self, market: Market, its: list[Reading], votes: dict[Market, list[float]]
    ) -> Yardstick | None:
        if len(its) > 2:
            return self._other_reports(its)
        elsewhere = [vote for other, theirs in votes.items() if other != market for vote in theirs]
        if not its or not elsewhere or len(elsewhere) + len(its) < 3:
            return None
        # With its own prices among the votes, a wrong one elsewhere is outvoted.
        level, percent = median(elsewhere + [r.level for r in its]), float(self.limits.other_regions_percent)
        nearest = min(its, key=lambda r: abs(r.level - level))
        if len(its) == 2 and abs(nearest.level - level) <= abs(level) * percent / 100:
            return self._other_reports([nearest])
        return Yardstick(level, percent, tr("the price in the other regions"))

    def _other_reports(self, readings: list[Reading]) -> Yardstick:
        percent, lots = float(self.limits.no_history_percent), [r.lot for r in readings]
        return Yardstick(_middle(readings), percent, tr("the level of the market's other reports"), lots)
