"""Groups of deals against the market, day by day.

A seller may be dear for a day or for good, and so may a depot.
What the deals outside a group show of that is allowed for.
"""

from typing import NamedTuple

import numpy as np

from omr_desk.scrutiny.expected.columns import Floats, Ints
from omr_desk.scrutiny.patterns.pattern import Point
from omr_desk.scrutiny.patterns.weeks import Weeks

_USUAL_ERRORS = 2
_DEPOT = 0.25  # €/100l: how much of a habit the expected price may have taken for a depot's premium


class Groups(NamedTuple):
    """An entry for each deal of each group. A deal may be in two groups."""

    deal: Ints
    label: Ints


class Distances:
    """Its tables have a row for each of `labels`, and a column for each day."""

    def __init__(self, weeks: Weeks, groups: Groups) -> None:
        self.weeks, self.groups = weeks, groups
        self.labels, self._row = np.unique(groups.label, return_inverse=True)
        mood, noise = weeks.variances
        day = weeks.deals.day[groups.deal]

        in_all, others, others_sum = self._beside(weeks.seller)
        days = np.minimum(others, len(weeks.days)).clip(1)
        shown = (others > 0) / (mood / days + noise / others.clip(1)) / float((weeks.scatter**2).mean())
        doubt = weeks.premium / (1 + weeks.premium * shown)  # the variance left in the seller's premium
        premium = doubt * shown * others_sum / others.clip(1)

        on_day, others, others_sum = self._beside(weeks.seller_day)
        unknown = noise / (noise + mood * others)  # the share of the seller's mood
        allowed = unknown * premium + (1 - unknown) * others_sum / others.clip(1)

        # Where a habit has raised a depot's expected price, everyone else there looks cheap.
        in_place, others, others_sum = self._beside(weeks.deals.place)
        variance = (noise + mood) * float((weeks.scatter**2).mean())
        depot_doubt = 1 / (1 / _DEPOT**2 + others / variance)
        allowed += depot_doubt * others_sum / variance

        shape = len(self.labels), len(weeks.days)
        counts, sums, moods = (
            np.bincount(self._row * shape[1] + day, its, shape[0] * shape[1]).reshape(shape)
            for its in (None, weeks.deals.distance[groups.deal] - allowed, on_day * unknown * mood)
        )
        self.counts = counts
        self.means: Floats = sums / counts.clip(1)
        self.weights: Floats = counts**2 / (noise * counts.clip(1) + moods) / weeks.scatter**2
        # The variance of what its sellers' and depots' premiums add to a group on every day
        self.lasting: Floats = (
            np.bincount(self._row, in_all * unknown**2 * doubt + in_place * depot_doubt, shape[0])
            / counts.sum(axis=1) ** 2
        )

    def _beside(self, cells: Ints) -> tuple[Floats, Floats, Floats]:
        """For each entry: its group's deals in its cell, the other deals there, and their summed distance."""
        distance, deal = self.weeks.deals.distance, self.groups.deal
        counts, sums = (np.bincount(cells, its).astype(float)[cells[deal]] for its in (None, distance))
        shared = np.unique(cells[deal] * len(self.labels) + self._row, return_inverse=True)[1]
        own, own_sums = (np.bincount(shared, its).astype(float)[shared] for its in (None, distance[deal]))
        return own, counts - own, sums - own_sums

    def deals(self, row: int) -> Ints:
        return self.groups.deal[np.flatnonzero(self._row == row)]

    def course(self, row: int) -> tuple[Point, ...]:
        return tuple(
            Point(day, float(mean), _USUAL_ERRORS / float(np.sqrt(weight)), int(count))
            for day, mean, weight, count in zip(
                self.weeks.days, self.means[row], self.weights[row], self.counts[row], strict=True
            )
            if count
        )


def by_source(weeks: Weeks) -> Groups:
    """All that each source reported, confirmed or not."""
    deals = weeks.deals
    confirmed = np.flatnonzero((deals.confirmer > 0) & (deals.confirmer != deals.source))
    return Groups(
        np.concatenate([np.arange(len(deals.day)), confirmed]),
        np.concatenate([deals.source, deals.confirmer[confirmed]]),
    )


def course_of_source(weeks: Weeks, key: str) -> tuple[Point, ...]:
    groups = by_source(weeks)
    if key not in weeks.keys or not (is_its := groups.label == weeks.keys.index(key)).any():
        return ()
    return Distances(weeks, Groups(groups.deal[is_its], groups.label[is_its])).course(0)
