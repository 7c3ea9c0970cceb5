"""Deals that come closer together than their firm, or their market, trades by chance."""

from math import exp, factorial
from typing import NamedTuple

import numpy as np

from omr_desk.scrutiny.expected.columns import UNTIMED, Columns, Ints
from omr_desk.scrutiny.expected.design import CLOSES, OPENS

ANYONE = 0  # in place of a firm: all the market's deals
_RUSH = 2  # the busiest hour against the day's mean
_LIKELY = 0.05  # a chance above which nothing is a burst
_MOST_COUNTED = 100


class Burst(NamedTuple):
    firm: int
    deals: Ints
    chance: float  # of so many so close together, in this firm's day


class Activity:
    """Who was party to each of a market's timed deals, firm by firm and in order of time."""

    def __init__(self, columns: Columns) -> None:
        deals = np.flatnonzero(columns.terms.minute[: columns.deals] != UNTIMED)
        seller, buyer, source = columns.seller[deals], columns.buyer[deals], columns.source[deals]
        roles = (
            seller,
            np.where(buyer == seller, 0, buyer),
            np.where((source == seller) | (source == buyer), 0, source),
        )
        firms = np.concatenate([np.full(len(deals), ANYONE), *(role[role > 0] for role in roles)])
        which = np.concatenate([deals, *(deals[role > 0] for role in roles)])
        order = np.lexsort((which, firms))
        self._firms, self._deals = firms[order], which[order]
        self._minutes = columns.terms.minute[self._deals]
        self._totals = np.bincount(self._firms)

    def bursts(self, minutes: int) -> list[Burst]:
        """Each firm's densest three deals or more within so many minutes."""
        keys = self._firms * 2 * UNTIMED + self._minutes
        counts = np.searchsorted(keys, keys + minutes, side="right") - np.arange(len(keys))
        starts = np.flatnonzero(counts >= 3)
        starts = starts[np.argsort(-counts[starts], kind="stable")]
        found = []
        for start in starts[np.unique(self._firms[starts], return_index=True)[1]].tolist():
            firm, count = int(self._firms[start]), int(counts[start])
            span = int(self._minutes[start + count - 1] - self._minutes[start]) + 2
            total = int(self._totals[firm])
            chance = total * _at_least(count - 1, _RUSH * (total - 1) * span / (CLOSES - OPENS))
            if chance < _LIKELY:
                found.append(Burst(firm, self._deals[start : start + count], chance))
        return sorted(found, key=_precedence)

    def closing(self, first: int, closes: int) -> list[Burst]:
        """Each firm's deals from that minute on."""
        late, found = self._minutes >= first, []
        for firm in sorted(set(self._firms[late].tolist())):
            its = late & (self._firms == firm)
            span = max(int(self._minutes[its].max()), closes) + 2 - int(self._minutes[its].min())
            chance = _at_least(int(its.sum()), int(self._totals[firm]) * span / (CLOSES - OPENS))
            if chance < _LIKELY:
                found.append(Burst(firm, self._deals[its], chance))
        return sorted(found, key=_precedence)


def _precedence(burst: Burst) -> tuple[bool, int, float]:
    """A firm's before anyone's, and the larger first: a buyer's deals through two sellers stay one."""
    return burst.firm == ANYONE, -len(burst.deals), burst.chance


def _at_least(count: int, mean: float) -> float:
    """The tail of a Poisson distribution, from above."""
    if mean >= count:
        return 1.0
    if count > _MOST_COUNTED:
        return _at_least(_MOST_COUNTED, mean * _MOST_COUNTED / count)
    return min(exp(-mean) * mean**count / factorial(count) / (1 - mean / (count + 1)), 1.0)
