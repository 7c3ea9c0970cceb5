"""The stretch of days over which a group of deals keeps furthest from the market."""

from collections.abc import Iterator
from math import log2
from typing import NamedTuple

import numpy as np

from omr_desk.market.language import tr
from omr_desk.market.rulebook.sensitivity import Sensitivity
from omr_desk.scrutiny.expected.columns import Floats, Ints
from omr_desk.scrutiny.patterns.distances import Distances, Groups
from omr_desk.scrutiny.patterns.pattern import Pattern
from omr_desk.scrutiny.patterns.weeks import Weeks

_AGREEING = 0.75  # the share of its days that must lie on that side
# More days and more groups give chance more tries, so the limit rises with each doubling of them.
_MONTH, _USUAL_GROUPS, _PER_DOUBLING, _MOST_EASED = 22, 80, 0.3, 0.5


class Habit(NamedTuple):
    pattern: Pattern
    strength: float  # in standard errors
    deals: Ints


class Stretch(NamedTuple):
    distances: Distances
    row: int
    days: Ints
    size: float
    strength: float

    @property
    def label(self) -> int:
        return int(self.distances.labels[self.row])

    def habit(self, code: str, how: str, company: str, other: str = "") -> Habit:
        its, row = self.distances, self.row
        first, last = (its.weeks.days[n] for n in self.days[[0, -1]])
        extent = tr(
            "That is {deals} deals on {days} days, from {first:%d %b} to {last:%d %b %Y}",
            deals=int(its.counts[row, self.days].sum()),
            days=len(self.days),
            first=first,
            last=last,
        )
        message = ". ".join([how, extent, tr("This is a reason to ask, not proof")])
        pattern = Pattern(
            code, company, other, first, last, len(self.days), self.size, message, its.course(row)
        )
        return Habit(pattern, self.strength, its.deals(row))


def stretches(
    weeks: Weeks, groups: Groups, limits: Sensitivity, least_size: float, extra: float = 0.0
) -> Iterator[Stretch]:
    """One for each group that has one. `extra` scatters are added to the limit."""
    fewest = max(limits.pattern_min_days, 2)
    _, label, sizes = np.unique(groups.label, return_inverse=True, return_counts=True)
    if not (is_often := sizes[label] >= fewest).any():
        return
    distances = Distances(weeks, Groups(groups.deal[is_often], groups.label[is_often]))
    tries = len(distances.labels) / _USUAL_GROUPS * max(len(weeks.days) / _MONTH, 1)
    needed = float(limits.pattern_scatters) + extra + max(_PER_DOUBLING * log2(tries), -_MOST_EASED)
    strengths, starts, ends = _strongest(distances, fewest, least_size)
    for row in np.flatnonzero(strengths > needed).tolist():
        days = starts[row] + np.flatnonzero(distances.counts[row, starts[row] : ends[row]])
        means, weights = distances.means[row, days], distances.weights[row, days]
        size = float(np.average(means, weights=weights))
        # A source whose days differ more than its deals explain is held to its own scatter.
        unrest = float(weights @ (means - size) ** 2) / (len(days) - 1)
        strength = float(strengths[row]) / max(unrest, 1) ** 0.5
        if strength > needed and (means * size > 0).mean() >= _AGREEING:
            yield Stretch(distances, row, days, size, strength)


def _strongest(its: Distances, fewest: int, least_size: float) -> tuple[Floats, Ints, Ints]:
    """Each group's strongest stretch, against the market and its own days before."""
    weights, sums, days = (
        np.pad(np.cumsum(table, axis=1), ((0, 0), (1, 0))).astype(np.float64)
        for table in (its.weights, its.weights * its.means, its.counts > 0)
    )
    best = np.zeros(len(its.labels))
    starts, ends = np.zeros((2, len(best)), dtype=np.intp)
    for start in range(days.shape[1] - fewest):
        weight, total, count = (table[:, start + 1 :] - table[:, [start]] for table in (weights, sums, days))
        doubt = (its.lasting / (1 + its.lasting * weights[:, start]))[:, None]
        size = total / weight.clip(1e-9)
        beyond = np.sign(size) * (size - doubt * sums[:, [start]])
        is_enough = (count >= fewest) & (np.abs(size) >= least_size)
        strength = np.where(is_enough, beyond / np.sqrt(1 / weight.clip(1e-9) + doubt), 0)
        is_better = strength.max(axis=1) > best
        best = np.maximum(best, strength.max(axis=1))
        starts[is_better], ends[is_better] = start, start + 1 + strength.argmax(axis=1)[is_better]
    return best, starts, ends
