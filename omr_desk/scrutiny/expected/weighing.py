"""Several deals weighed together: their distance from the expected price, and their effect on the market."""

from functools import cached_property
from math import log2
from typing import NamedTuple

import numpy as np

from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.matching import Line
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected.answers import PartyMove, Shifts
from omr_desk.scrutiny.expected.columns import Floats, Ints, Mask
from omr_desk.scrutiny.expected.outlook import Outlook

_MISKEYED_VOLUME = 1500  # m³; no truck deal is so large, and `large-volume` asks about it
_SHARED_SCATTER = 0.3  # the part of the scatter that one party's deals have in common
_THIN = 15  # deals
_MOST_WEIGHED = 60  # more deals than this are judged by their largest
_USUAL_DEALS, _PER_DOUBLING, _MOST_EASED = 80, 0.3, 0.5  # of a product in a day; scatters; scatters


class Weight(NamedTuple):
    distance: float  # from the expected price, weighted by volume
    error: float  # the standard error of that
    volume: float
    share: float  # of the market's volume
    agreeing: float  # the share of the deals that lie on that side, by a third of the distance or more

    @property
    def scatters(self) -> float:
        return abs(self.distance) / self.error

    @property
    def unexplained(self) -> float:
        return self.distance * self.share


class Scales:
    """For one market's deals, which are given by their place in its columns.

    Gross errors are left out, so that they drag no good deal into a warning.
    """

    def __init__(self, outlook: Outlook, region: int) -> None:
        self.outlook, self.market = outlook, outlook.lots.markets[region]
        self.columns = columns = outlook.lots.columns[region]
        self.start = outlook.lots.spans[region].start
        deals = slice(self.start, self.start + columns.deals)
        self.volume, self.distance = outlook.lots.volume[deals], outlook.distance[deals]
        self.is_sound: Mask = ~outlook.is_gross[deals] & (self.volume < _MISKEYED_VOLUME)
        self.whole = float(self.volume[self.is_sound].sum())
        self.levels: Floats = outlook.values[deals] + outlook.step[deals]
        rules = outlook.rulebook.settings
        by_levels = rules.daily.range == "levels"
        self.level_volume = float((by_levels and rules.products[outlook.product].level_volume) or 0)

    @cached_property
    def ranked(self) -> Ints:
        """The sound deals, lowest first."""
        sound = np.flatnonzero(self.is_sound)
        return sound[np.argsort(self.levels[sound], kind="stable")]

    @property
    def crowding(self) -> float:
        """Scatters to add to a limit. Chance has more tries among more deals, and each of few weighs more."""
        if not self.outlook.learns:
            return 0.0
        return max(_PER_DOUBLING * log2(self.outlook.lots.count / _USUAL_DEALS), -_MOST_EASED)

    def lines(self, deals: Ints) -> list[Line]:
        return [self.columns.lines[n] for n in deals.tolist()]

    def of_firm(self, firm: int) -> Mask:
        its, count = self.columns, self.columns.deals
        found: Mask = (
            (its.seller[:count] == firm) | (its.buyer[:count] == firm) | (its.source[:count] == firm)
        )
        return found

    def pulling_firms(self) -> list[int]:
        """Those worth weighing for what they do to vDIP."""
        its, count = self.columns, self.columns.deals
        pull = np.where(self.is_sound, self.distance * self.volume, 0.0)
        pulls = [
            np.bincount(firms[:count], pull, len(its.firms)) for firms in (its.seller, its.buyer, its.source)
        ]
        # A firm's deals bend the fit towards themselves, so a third of the least tolerance is enough.
        is_worth = np.abs(pulls).max(axis=0) > self.outlook.fit.scatter * self.whole / 3
        return [int(firm) + 1 for firm in np.flatnonzero(is_worth[1:])]

    def weigh(self, deals: Ints) -> Weight:
        outlook, volume = self.outlook, float(self.volume[deals].sum())
        if len(deals) > _MOST_WEIGHED:
            deals = deals[np.argsort(-self.volume[deals], kind="stable")[:_MOST_WEIGHED]]
        shares, which = self.volume[deals] / self.volume[deals].sum(), deals + self.start
        if len(deals) == 1:
            return Weight(self.distance[deals[0]], outlook.error[which[0]], volume, volume / self.whole, 1.0)
        distances, doubt = outlook.together(which, shares)
        own = shares**2 @ (outlook.fit.scatter**2 + outlook.extra[which])
        error = np.sqrt(doubt + own + (_SHARED_SCATTER * outlook.fit.scatter) ** 2)
        error *= outlook.scatter_without(which) / outlook.fit.scatter
        distance = float(shares @ distances)
        agreeing = float((distances * distance >= distance**2 / 3).mean())
        return Weight(distance, float(error), volume, volume / self.whole, agreeing)

    def shifts(self, deals: Ints) -> Shifts | None:
        is_other = np.ones(len(self.levels), dtype=bool)
        is_other[deals] = False
        rest = self.ranked[is_other[self.ranked]]
        if not len(rest):
            return None
        return Shifts(*(a - b for a, b in zip(self._prices(self.ranked), self._prices(rest), strict=True)))

    def tolerance(self, weight: Weight) -> float:
        """For what some deals add to vDIP: a deal's scatter, or more where chance could do as much."""
        scatters = float(self.outlook.rulebook.settings.sensitivity.party_scatters)
        return max(self.outlook.fit.scatter, scatters * weight.error * weight.share)

    def edge(self, inwards: Ints) -> Ints:
        """The deals that make the low or the high."""
        last = min(int(np.searchsorted(np.cumsum(self.volume[inwards]), self.level_volume)), len(inwards) - 1)
        levels = self.levels[inwards]
        return inwards[: last + int((levels[last:] == levels[last]).sum())]

    def _prices(self, ranked: Ints) -> list[float]:
        parts = ranked, self.edge(ranked), self.edge(ranked[::-1])
        return [float(self.levels[part] @ self.volume[part] / self.volume[part].sum()) for part in parts]


def firm_name(lines: list[Line], key: str) -> str:
    """As one of these deals' reports spells it."""
    for row in (row for line in lines for row in line.rows):
        names = {row.source: row.report.source, row.buyer: row.report.buyer, row.seller: row.report.seller}
        if key in names:
            return names[key]
    return key


def moves_in(tape: Tape, outlook: Outlook, market: Market) -> list[PartyMove]:
    if market not in outlook.lots.markets:
        return []
    scales, moves = Scales(outlook, outlook.lots.markets.index(market)), []
    # In a thin market one firm can bend the fit all the way, so there each is weighed.
    firms = scales.columns.firms
    for firm in scales.pulling_firms() if scales.columns.deals > _THIN else range(1, len(firms)):
        if len(deals := np.flatnonzero(scales.of_firm(firm) & scales.is_sound)):
            weight, lines = scales.weigh(deals), scales.lines(deals)
            moves.append(
                PartyMove(
                    tape.evidence.companies.name(firm_name(lines, firms[firm])),
                    tuple(report.id for line in lines for report in line.lot.reports),
                    weight.volume,
                    scales.shifts(deals),
                    float(weight.unexplained),
                    float(scales.tolerance(weight)),
                )
            )
    return sorted(moves, key=lambda move: (-round(abs(move.unexplained), 6), move.company))
