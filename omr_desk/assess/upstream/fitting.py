"""Fits a curve's months to its quotes, exactly: of all curves that meet them, the nearest to a given shape.

Nearest is by least squares. For a quoted block that is one shift of all its unquoted months.
"""

from bisect import bisect_left
from collections.abc import Collection, Mapping
from fractions import Fraction

from omr_desk.market.upstream.periods import Month

Months = dict[Month, Fraction]


def dot(weights: Mapping[Month, Fraction], values: Mapping[Month, Fraction]) -> Fraction:
    return sum((weight * values[month] for month, weight in weights.items() if month in values), Fraction(0))


class Fit:
    def __init__(self) -> None:
        # Kept at right angles to each other, so that each can be met without disturbing the rest.
        self._conditions: list[tuple[Months, Fraction, Fraction]] = []
        self.months: set[Month] = set()  # those that some condition bears on

    def require(self, weights: Months, value: Fraction) -> bool:
        """Asks that the weighted sum of the months be `value`. False if earlier conditions already fix it."""
        rest = dict(weights)
        for earlier, its_value, size in self._conditions:
            if not earlier.keys().isdisjoint(rest) and (share := dot(earlier, rest) / size):
                value -= share * its_value
                for month, weight in earlier.items():
                    rest[month] = rest.get(month, Fraction(0)) - share * weight
                rest = {month: weight for month, weight in rest.items() if weight}
        if rest:
            self._conditions.append((rest, value, dot(rest, rest)))
            self.months.update(weights)
        return bool(rest)

    def nearest(self, shape: Months) -> Months:
        curve = dict(shape)
        for weights, value, size in self._conditions:
            if step := (value - dot(weights, shape)) / size:
                for month, weight in weights.items():
                    curve[month] += step * weight
        return curve


def bridged(known: Mapping[Month, Fraction], months: list[Month]) -> Months:
    """A value for every month: on a straight line between those known, and level beyond the ends."""
    places = [n for n, month in enumerate(months) if month in known]
    filled = {}
    for n, month in enumerate(months):
        after = min(bisect_left(places, n), len(places) - 1)
        left, right = places[max(after - 1, 0)], places[after]
        filled[month] = known[months[right]]
        if left < n < right:
            filled[month] += (known[months[left]] - known[months[right]]) * Fraction(right - n, right - left)
    return filled


def along(shape: Months, curve: Months, fitted: Collection[Month]) -> Months:
    """The fitted months as they are, and the others on the shape, moved as their neighbours were."""
    shifts = bridged({month: curve[month] - shape[month] for month in fitted}, list(shape))
    return {month: shape[month] + shifts[month] for month in shape}
