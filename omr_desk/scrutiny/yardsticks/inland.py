"""What each of a product's prices should be near, worked out so that one wrong price cannot drag it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from statistics import fmean, median
from typing import NamedTuple

from omr_desk.market.figure import Lot
from omr_desk.market.language import tr
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.matching import Line
from omr_desk.scrutiny.counting.tape import Tape, is_differential
from omr_desk.scrutiny.yardsticks.drift import Drift, read_drift
from omr_desk.scrutiny.yardsticks.price_points import (
    NOMINAL_PRICE,
    Levels,
    Measure,
    Reading,
    Readings,
    Sample,
    Verdict,
    Yardstick,
    around,
)

__all__ = ["Reading", "Readings", "Scale", "Survey", "Yardstick", "survey_prices"]

_Votes = dict[Market, list[float]]


class Scale(NamedTuple):
    price: float  # that a market's percentages are of
    base: float = 0.0  # what makes a differential of its outright prices


@dataclass(eq=False)
class Survey:
    """What the tests need to know of one product's prices."""

    outliers: Readings = field(default_factory=dict)
    edges: Readings = field(default_factory=dict)
    scales: dict[Market, Scale] = field(default_factory=dict)
    # For the products that are read against this one
    centres: dict[str, float] = field(default_factory=dict)  # by region
    drift: Drift = field(default_factory=Drift)


def survey_prices(tape: Tape, product: str, base: Survey | None) -> Survey:
    surveyor = _Surveyor(tape, product)
    lines = {market: tape.book(market).lines for market in surveyor.markets}
    if base_product := tape.evidence.rulebook.base_of(product):
        lines = surveyor.read_differentials(base_product, base or Survey(), lines)
    surveyor.read_outright(lines)
    return surveyor.survey


class _Surveyor:
    def __init__(self, tape: Tape, product: str) -> None:
        self.tape, self.evidence, self.product = tape, tape.evidence, product
        self.limits = self.evidence.rulebook.settings.warnings
        self.enough = max(self.limits.outlier_min_deals, 1)
        self.markets = [Market(product, region) for region in self.evidence.rulebook.settings.regions]
        self.survey = Survey()

    def read_outright(self, lines: dict[Market, Sequence[Line]]) -> None:
        survey, previous = self.survey, self._previous(self.product)
        samples = {
            market: self.tape.memo.recall(
                ("sample", market), its, partial(self._outright, its, previous.get(market))
            )
            for market, its in lines.items()
        }
        survey.drift = read_drift((sample.timed for sample in samples.values()), self.limits)
        found = {market: Levels(sample, survey.drift) for market, sample in samples.items()}
        votes = {market: self._votes(levels) for market, levels in found.items()}
        for market, levels in found.items():
            yardstick: Yardstick | None
            if len(levels.deals) >= self.enough:
                yardstick = self._own_mean(levels, abs(votes[market][0]), tr("the mean of the day's deals"))
            elif market in previous:
                yardstick = self._moved(market, previous, votes)
            else:
                yardstick = self._without_history(market, levels, votes)
            centre = None
            if levels.all:
                yardsticks = [yardstick]
                if yardstick is None and len(levels.all) == 2:
                    # Of two that disagree, with nothing else to go by, either may be the wrong one.
                    yardsticks = [self._other_reports(levels, [other]) for other in (1, 0)]
                alone = levels.sample.values[0]
                measures = [Measure(y, abs(y.value if y else alone) or NOMINAL_PRICE) for y in yardsticks]
                centre = self._keep(market, levels, measures).centre()
            if centre is not None:
                survey.centres[market.region] = centre
            elif yardstick and market in previous:
                survey.centres[market.region] = yardstick.value

    def read_differentials(
        self, base_product: str, base: Survey, lines: dict[Market, Sequence[Line]]
    ) -> dict[Market, Sequence[Line]]:
        """Reads what can be read as a differential, and returns the rest."""
        own, under = self._previous(self.product), self._previous(base_product)
        before = [own[m] - under[b] for m in own if (b := Market(base_product, m.region)) in under]
        usual = median(before) if before else None
        rest: dict[Market, Sequence[Line]] = dict.fromkeys(lines, ())
        found: dict[Market, Levels] = {}
        for market, its in lines.items():
            if not (centre := base.centres.get(market.region, 0.0)):
                rest[market] = [line for line in its if not is_differential(line.lot)]
                its = [line for line in its if is_differential(line.lot)]
            if its:
                found[market] = Levels(self._differentials(its, centre, usual), base.drift)
        prices = {market: abs(base.centres.get(market.region) or NOMINAL_PRICE) for market in found}
        national = None
        for market, levels in found.items():
            if len(levels.deals) >= self.enough:
                yardstick = self._own_mean(levels, prices[market], tr("the market's mean differential"))
            else:
                yardstick = national = national or self._national(found, prices, usual)
            self._keep(
                market, levels, [Measure(yardstick, prices[market])], base.centres.get(market.region, 0.0)
            )
        return rest

    def _outright(self, lines: Sequence[Line], previous: float | None) -> Sample:
        values = [line.level for line in lines]
        return Sample(lines, values, self._steps(lines, values, previous), [line.minute for line in lines])

    def _differentials(self, lines: Sequence[Line], centre: float, usual: float | None) -> Sample:
        told_so = [is_differential(line.lot) for line in lines]
        values = [line.level if so else line.level - centre for line, so in zip(lines, told_so, strict=True)]
        # A differential does not drift with its base.
        minutes = [None if so else line.minute for line, so in zip(lines, told_so, strict=True)]
        return Sample(lines, values, self._steps(lines, values, usual), minutes, as_differential=True)

    def _keep(self, market: Market, levels: Levels, measures: list[Measure], base: float = 0.0) -> Verdict:
        verdict = Verdict(levels, measures, self.limits)
        self.survey.outliers.setdefault(market, []).extend(verdict.outliers.values())
        self.survey.edges.setdefault(market, []).extend(verdict.edges())
        self.survey.scales[market] = Scale(verdict.price, base)
        return verdict

    def _national(
        self, found: dict[Market, Levels], prices: dict[Market, float], before: float | None
    ) -> Yardstick:
        levels = [level for its in found.values() for level in its.all]
        if len(levels) >= self.enough:
            lots = [lot for its in found.values() for lot in its.sample.lots]
            price = median(prices[market] for market, its in found.items() for _ in its.all)
            return self._mean(levels, sorted(levels), lots, price, tr("the day's national differential"))
        if before is not None:
            return Yardstick(before, float(self.limits.few_deals_percent), tr("the previous differential"))
        return Yardstick(0.0, float(self.limits.other_regions_percent), tr("level with the base product"))

    def _own_mean(self, levels: Levels, price: float, name: str) -> Yardstick:
        lots = levels.sample.lots[: len(levels.deals)]
        return self._mean(levels.deals, levels.ranked_deals, lots, price, name)._replace(is_own_mean=True)

    def _mean(
        self, levels: list[float], ranked: list[float], lots: list[Lot], price: float, name: str
    ) -> Yardstick:
        percent, middle = float(self.limits.outlier_percent), median(ranked)
        near = around(ranked, middle, price * percent / 100)
        if 0 < len(near) < len(ranked):
            low, high = near[0], near[-1]
            lots = [lot for lot, level in zip(lots, levels, strict=True) if low <= level <= high]
        return Yardstick(fmean(near) if near else middle, percent, name, lots)

    def _steps(self, lines: Sequence[Line], values: list[float], previous: float | None) -> list[float]:
        """A lot that loads across a tax step may be priced on either side of it."""
        steps = [
            sum(line.steps.values()) if line.steps and not is_differential(line.lot) else 0.0
            for line in lines
        ]
        if not any(steps):
            return steps
        today = [value for value, step in zip(values, steps, strict=True) if not step]
        if previous is not None and len(today) < self.enough:
            today.append(previous)
        if not today:
            # All cross the step, so today's level is that of the prices least moved by it.
            today = [(max if median(steps) < 0 else min)(values)]
        level = median(today)
        both = zip(values, steps, strict=True)
        return [step if abs(value - step - level) < abs(step) / 2 else 0.0 for value, step in both]

    def _previous(self, product: str) -> dict[Market, float]:
        """The previous prices, with any tax or CO2 step since then added."""

        def look_up() -> dict[Market, float]:
            step = self.tape.matcher.steps.size(product, self.evidence.previous_day)
            markets = (Market(product, market.region) for market in self.markets)
            prices = {market: self.evidence.previous_price(market) for market in markets}
            return {
                m: now for m, price in prices.items() if price is not None and (now := float(price) - step)
            }

        return self.tape.memo.recall(("previous", product), (), look_up)

    def _votes(self, levels: Levels) -> list[float]:
        """What a market says of the price level: a vote for each deal, up to the few that make it sure."""
        return (
            [median(levels.ranked_deals)] * self.enough if len(levels.deals) >= self.enough else levels.deals
        )

    def _moved(self, market: Market, previous: dict[Market, float], votes: _Votes) -> Yardstick:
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

    def _without_history(self, market: Market, levels: Levels, votes: _Votes) -> Yardstick | None:
        own = levels.all
        if len(own) > 2:
            return self._other_reports(levels, range(len(own)))
        elsewhere = [vote for other, theirs in votes.items() if other != market for vote in theirs]
        if not own or not elsewhere or len(elsewhere) + len(own) < 3:
            return None
        # With its own prices among the votes, a wrong one elsewhere is outvoted.
        level, percent = median(elsewhere + own), float(self.limits.other_regions_percent)
        nearest = min(range(len(own)), key=lambda n: abs(own[n] - level))
        if len(own) == 2 and abs(own[nearest] - level) <= abs(level) * percent / 100:
            return self._other_reports(levels, [nearest])
        return Yardstick(level, percent, tr("the price in the other regions"))

    def _other_reports(self, levels: Levels, which: Sequence[int]) -> Yardstick:
        middle, lots = median(levels.all[n] for n in which), [levels.sample.lots[n] for n in which]
        name = tr("the level of the market's other reports")
        return Yardstick(middle, float(self.limits.no_history_percent), name, lots)
