"""Some weeks' deals as one table, each with its distance from the market."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from typing import NamedTuple

import numpy as np

from omr_desk.market.companies import Companies
from omr_desk.market.past.traces import Traces
from omr_desk.scrutiny.expected.columns import Floats, Ints
from omr_desk.scrutiny.expected.first_guess import middle, spread

_CLIPPED, _NEVER_CLIPPED = 4, 1.0  # scatters and €/100l, so that one odd price makes no habit
_USUAL_SCATTER = 0.3
_LEAST_MOOD, _LEAST_NOISE = 0.1, 0.6  # variances, in scatters
_REGULAR = 0.6  # the share of the days on which a regular seller sells
_FEWEST_SELLERS = 4


class Table(NamedTuple):
    """A firm is a place in `Weeks.keys`, where 0 is nobody."""

    day: Ints
    place: Ints  # a product at a depot
    seller: Ints
    buyer: Ints
    source: Ints
    confirmer: Ints
    distance: Floats


@dataclass(frozen=True, eq=False)
class Weeks:
    days: list[date]
    scatter: Floats  # of each day
    keys: list[str]
    names: list[str]
    deals: Table

    def without(self, deals: Ints) -> "Weeks":
        is_kept = np.ones(len(self.deals.day), dtype=bool)
        is_kept[deals] = False
        return replace(self, deals=Table._make(column[is_kept] for column in self.deals))

    def explains(self, some: Ints, others: Ints) -> bool:
        """Whether those among the others hold most of their distance from the market."""
        shared, whole = (self.deals.distance[its].sum() for its in (np.intersect1d(some, others), others))
        return bool(shared * whole > whole**2 / 2)

    @cached_property
    def seller(self) -> Ints:
        """Most reports that name nobody come from the seller."""
        return np.where(self.deals.seller > 0, self.deals.seller, self.deals.source)

    @cached_property
    def seller_day(self) -> Ints:
        return self.seller * len(self.days) + self.deals.day

    @cached_property
    def variances(self) -> tuple[float, float]:
        """In scatters: of the mood that a seller's deals share for a day, and of each deal beyond that."""
        sizes = self.deals.distance / self.scatter[self.deals.day]
        counts, sums, squares = (np.bincount(self.seller_day, its) for its in (None, sizes, sizes**2))
        if not (several := counts > 1).any():
            return _LEAST_MOOD, 1.0
        pairs = counts[several] * (counts[several] - 1)
        mood = float(np.average((sums**2 - squares)[several] / pairs, weights=np.minimum(pairs, 30)))
        return max(mood, _LEAST_MOOD), max(float((sizes**2).mean()) - mood, _LEAST_NOISE)

    @cached_property
    def premium(self) -> float:
        """The variance of the regular sellers' lasting premiums. Where all have one, it is no news."""
        mood, noise = self.variances
        shape = len(self.keys), len(self.days)
        counts, sums = (
            np.bincount(self.seller_day, its, shape[0] * shape[1]).reshape(shape)
            for its in (None, self.deals.distance)
        )
        is_regular = (counts > 0).mean(axis=1) >= _REGULAR
        if is_regular.sum() < _FEWEST_SELLERS:
            return 0.0
        counts, sums = counts[is_regular], sums[is_regular]
        weights = counts / (counts * mood + noise) / self.scatter**2
        means = (weights * sums / counts.clip(1)).sum(axis=1) / weights.sum(axis=1)
        return max(spread(means - middle(means)) ** 2 - middle(1 / weights.sum(axis=1)), 0.0)


def read_weeks(days: Mapping[date, Traces], companies: Companies) -> Weeks:
    """Companies that have been merged since count as one."""
    names = {name for traces in days.values() for deals in traces.deals for name in deals.firms}
    spelt = {companies.key(name): companies.name(name) for name in sorted(names)}
    keys = sorted(spelt)
    places = {key: n for n, key in enumerate(keys)}
    place_of = {name: places[companies.key(name)] for name in names}
    tables, scatters, depots = [], [], dict[tuple[str, str], int]()
    for n, traces in enumerate(days.values()):
        products = [deals for deals in traces.deals if deals.distance]
        known = {footing.product: footing.scatter for footing in traces.footings}
        sizes = [len(deals.distance) for deals in products]
        scatter = np.average([known.get(deals.product, _USUAL_SCATTER) for deals in products], weights=sizes)
        scatters.append(scatter)
        reach = max(float(_CLIPPED * scatter), _NEVER_CLIPPED)
        for deals in products:
            firms = np.array([place_of[name] for name in deals.firms])
            roles = (firms[list(its)] for its in (deals.seller, deals.buyer, deals.source, deals.confirmer))
            distance = (np.array(deals.distance) / 100).clip(-reach, reach)
            its_depots = np.array([depots.setdefault((deals.product, d), len(depots)) for d in deals.depots])
            tables.append((np.full(len(distance), n), its_depots[list(deals.depot)], *roles, distance))
    table = Table(*map(np.concatenate, zip(*tables, strict=True)))
    return Weeks(list(days), np.array(scatters), keys, [spelt[key] for key in keys], table)
