"""How a product's price moved through the day, read from all its regions together."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from itertools import chain
from operator import sub
from statistics import median
from typing import NamedTuple

from omr_desk.market.rulebook.schema import Thresholds


class Timed(NamedTuple):
    """Deals in two columns. A region's are in order of time."""

    minutes: list[int]  # of the day
    values: list[float]  # €/100l


class Drift(dict[int | None, float]):
    """By minute, how far the market stood above its level for the day.

    Straight lines between points, and level beyond the ends.
    """

    def __init__(self, minutes: Sequence[float] = (), moves: Sequence[float] = ()) -> None:
        self._minutes, self._moves = minutes, moves

    def __missing__(self, when: int | None) -> float:
        minutes, moves = self._minutes, self._moves
        if when is None or not minutes:
            move = 0.0
        elif (after := bisect_right(minutes, when)) in (0, len(minutes)):
            move = moves[-1 if after else 0]
        else:
            share = (when - minutes[after - 1]) / (minutes[after] - minutes[after - 1])
            move = moves[after - 1] + share * (moves[after] - moves[after - 1])
        self[when] = move
        return move

    def taken_out(self, values: list[float], minutes: Iterable[int | None]) -> list[float]:
        return list(map(sub, values, map(self.__getitem__, minutes))) if self._minutes else values


def read_drift(regions: Iterable[Timed], limits: Thresholds) -> Drift:
    """No drift unless several regions show it, so that a run of odd deals cannot vouch for itself."""
    busy = [deals for deals in regions if len(deals.minutes) >= max(limits.outlier_min_deals, 1)]
    drift = Drift()
    if len(busy) < limits.drift_min_regions:
        return drift
    # Twice, because a region that traded only early or late has some of the drift in its first level.
    for _ in range(2):
        spells = _spells([_moves(deals, drift, limits) for deals in busy], limits)
        if len(spells) < 2:
            return Drift()
        drift = Drift([median(spell.minutes) for spell in spells], [median(spell.values) for spell in spells])
    return drift


def _moves(deals: Timed, drift: Drift, limits: Thresholds) -> Timed:
    """Each deal's distance from its region's level, unless it is too far to be drift."""
    level = median(drift.taken_out(deals.values, deals.minutes))
    reach = abs(level) * float(limits.drift_percent) / 100
    moves = Timed(list(deals.minutes), [price - level for price in deals.values])
    if max(moves.values) > reach or min(moves.values) < -reach:
        for n in reversed([n for n, move in enumerate(moves.values) if abs(move) > reach]):
            del moves.minutes[n], moves.values[n]
    return moves


def _spells(regions: list[Timed], limits: Thresholds) -> list[Timed]:
    """Cuts the day into spells that each have enough deals and enough minutes."""
    fewest = max(limits.drift_min_deals, 1)
    minutes = sorted(chain.from_iterable(region.minutes for region in regions))
    spells, start = [], 0
    while start < len(minutes):
        last = max(minutes[min(start + fewest, len(minutes)) - 1], minutes[start] + limits.drift_minutes - 1)
        end = bisect_right(minutes, last)
        spells.append(Timed(minutes[start:end], _between(regions, minutes[start], last)))
        start = end
    if len(spells) > 1 and len(spells[-1].minutes) < fewest:
        # The last few deals borrow earlier ones, so that the curve still reaches the close.
        first = minutes[-fewest]
        tied = sorted(_between(regions, first, first))
        spells[-1] = Timed(minutes[-fewest:], (tied + _between(regions, first + 1, minutes[-1]))[-fewest:])
    return spells


def _between(regions: list[Timed], first: int, last: int) -> list[float]:
    found = []
    for minutes, values in regions:
        found += values[bisect_left(minutes, first) : bisect_right(minutes, last)]
    return found
