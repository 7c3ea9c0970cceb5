"""A market's prices against their yardstick.

The drift moves a little with every deal, and with it every price's standing in all the product's regions.
So prices are held in columns, and only the few that a test can doubt become a `Reading`.
These statistics only raise warnings and never enter a figure, so they use floats.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from operator import sub
from statistics import fmean, median
from typing import NamedTuple

from omr_desk.market.figure import Lot
from omr_desk.market.rulebook.schema import Thresholds
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.matching import Line
from omr_desk.scrutiny.yardsticks.drift import Drift, Timed

NOMINAL_PRICE = 100.0  # scales a differential's tolerance on a day with no base price at all
_SAFELY = 0.999  # a short cut stays this far inside a limit, so that rounding cannot hide a case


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
    price: float = NOMINAL_PRICE  # the price level that percentages are of
    yardstick: Yardstick | None = None
    as_differential: bool = False
    drift: float = 0.0  # where the market stood at the lot's time, against its level for the day
    step: float = 0.0  # the change in tax by its loading dates, if its price has that in it
    is_ordinary: bool = False  # near the plain mean that a reporter sees, whatever the drift

    @property
    def percent_off(self) -> float:
        level = self.value - self.step - self.drift
        return 100 * (level - self.yardstick.value) / self.price if self.yardstick else 0.0

    @property
    def is_outlier(self) -> bool:
        if self.yardstick is None or (self.is_ordinary and self.yardstick.is_own_mean):
            return False
        return abs(self.percent_off) > self.yardstick.percent


Readings = dict[Market, list[Reading]]


def around(ranked: list[float], middle: float, reach: float) -> list[float]:
    def distance(value: float) -> float:
        return value - middle

    return ranked[bisect_left(ranked, -reach, key=distance) : bisect_right(ranked, reach, key=distance)]


class Sample:
    """Lots of one market that are read alike, the deals first: what can be known without the drift."""

    def __init__(
        self,
        lines: Sequence[Line],
        values: list[float],
        steps: list[float],
        minutes: list[int | None],
        as_differential: bool = False,
    ) -> None:
        self.lines, self.values, self.steps, self.minutes = lines, values, steps, minutes
        self.as_differential = as_differential
        self.lots = [line.lot for line in lines]
        self.deals = bisect_left(self.lots, True, key=lambda lot: lot.kind != "deal")  # how many
        self.net = list(map(sub, values, steps))  # of any step in tax

    @cached_property
    def timed(self) -> Timed:
        minutes = {n: when for n, when in enumerate(self.minutes[: self.deals]) if when is not None}
        order = sorted(minutes, key=minutes.__getitem__)
        return Timed([minutes[n] for n in order], [self.net[n] for n in order])

    @cached_property
    def lowest_first(self) -> list[int]:
        return sorted(range(len(self.net)), key=self.net.__getitem__)

    @cached_property
    def ranked_deals(self) -> list[float]:
        return sorted(self.net[: self.deals])

    @cached_property
    def most_sources(self) -> int:
        return max([len(line.sources) for line in self.lines])


class Levels:
    """A sample with the drift taken out, which makes its values comparable through the day."""

    def __init__(self, sample: Sample, drift: Drift) -> None:
        self.sample, self.drift = sample, drift
        self.all = drift.taken_out(sample.net, sample.minutes)
        self.deals = self.all[: sample.deals]
        self.ranked_deals = sorted(self.deals)


class Measure(NamedTuple):
    yardstick: Yardstick | None
    price: float  # that percentages are of


class Verdict:
    """Which of a sample's lots the price tests must look at."""

    def __init__(self, levels: Levels, measures: Sequence[Measure], limits: Thresholds) -> None:
        """One measure for all the lots, or one for each."""
        self._levels, self._measures, self._limits = levels, measures, limits
        self._sample = sample = levels.sample
        self.price = median(measure.price for measure in measures)
        peers = (
            sample.ranked_deals if sample.deals >= max(limits.outlier_min_deals, 1) else sorted(sample.net)
        )
        self._reach, middle = self.price * float(limits.ordinary_percent) / 100, median(peers)
        self._plain_mean = fmean(around(peers, middle, 2 * self._reach) or [middle])
        self.outliers = {n: reading for n in self._far() if (reading := self._reading(n)).is_outlier}

    def centre(self) -> float | None:
        """The middle of the sound deals, or failing those of the sound bids and offers."""
        ranked = list(self._levels.ranked_deals)
        for n in self.outliers:
            if n < self._sample.deals:
                del ranked[bisect_left(ranked, self._levels.all[n])]
        sound = ranked or [level for n, level in enumerate(self._levels.all) if n not in self.outliers]
        return median(sound) if sound else None

    def edges(self) -> list[Reading]:
        """The lowest and the highest lots: all that can lie outside the others' range, or be its ends."""
        order, net = self._sample.lowest_first, self._sample.net
        low, high = self._edge(order), self._edge(reversed(order))
        tolerance = min(measure.price for measure in self._measures) * float(self._limits.range_percent) / 100
        if all(abs(net[edge[0]] - net[edge[-1]]) <= tolerance * _SAFELY for edge in (low, high)):
            return []
        return [self._reading(n) for n in sorted({*low, *high})]

    def _edge(self, inwards: Iterable[int]) -> list[int]:
        """Goes on until every lot further in has enough sound reports from other sources beyond it."""
        needed = max(self._limits.range_min_reports, 1) + self._sample.most_sources
        edge: list[int] = []
        seen: set[str] = set()
        for n in inwards:
            edge.append(n)
            if n not in self.outliers and seen.isdisjoint(sources := self._sample.lines[n].sources):
                seen |= sources
                if not (needed := needed - 1):
                    break
        return edge

    def _far(self) -> Iterable[int]:
        if len(self._measures) > 1:
            return range(len(self._measures))
        yardstick, price = self._measures[0]
        if yardstick is None:
            return ()
        reach = price * yardstick.percent / 100 * _SAFELY
        low, high = yardstick.value - reach, yardstick.value + reach
        return [n for n, level in enumerate(self._levels.all) if not low < level < high]

    def _reading(self, n: int) -> Reading:
        sample = self._sample
        yardstick, price = self._measures[n if len(self._measures) > 1 else 0]
        if yardstick and n >= sample.deals:  # bids and offers have extra room
            yardstick = yardstick._replace(
                percent=yardstick.percent + float(self._limits.quote_extra_percent)
            )
        drift = self._levels.drift[sample.minutes[n]]
        is_ordinary = abs(sample.net[n] - self._plain_mean) <= self._reach
        return Reading(
            sample.lots[n],
            sample.values[n],
            price,
            yardstick,
            sample.as_differential,
            drift,
            sample.steps[n],
            is_ordinary,
        )
