"""The price as a sum: a level, a path through the day, region, depot, seller, loading dates and side."""

from functools import lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from omr_desk.market.rulebook import Rulebook
from omr_desk.scrutiny.expected.columns import BID, OFFER, UNTIMED, Floats, Terms
from omr_desk.scrutiny.expected.futures import FuturesMoves

OPENS, CLOSES = 8 * 60, 17 * 60
LEVEL, TREND, FUTURES = range(3)  # the first coefficients


class Parts(NamedTuple):
    level: Floats  # with the move through the day
    region: Floats
    depot: Floats
    seller: Floats
    loading: Floats
    side: Floats  # of a bid or offer

    @property
    def total(self) -> Floats:
        return self.level + self.region + self.depot + self.seller + self.loading + self.side


@lru_cache(maxsize=16)
def depot_numbers(rulebook: Rulebook) -> dict[str, int]:
    return {depot: n for n, depot in enumerate(rulebook.region_of)}


@lru_cache(maxsize=16)
def _clock(spell: int, futures: FuturesMoves) -> tuple[Floats, Floats]:
    """Each minute's share of the level, trend, future and every spell's move; and the spells' lengths."""
    edges = np.array([OPENS - 120, *range(OPENS, CLOSES, spell), CLOSES, CLOSES + 60] if spell else [OPENS])
    minutes, lengths = np.arange(UNTIMED + 1), np.diff(edges)
    trend = ((minutes - OPENS) / (CLOSES - OPENS)).clip(-0.2, 1.1)
    future = np.interp(minutes, futures.minutes, futures.moves) if futures.minutes else np.zeros(len(minutes))
    moves = np.column_stack([trend, future, ((minutes[:, None] - edges[:-1]) / lengths).clip(0, 1)])
    moves -= moves[OPENS:CLOSES].mean(axis=0)
    moves[UNTIMED if spell else slice(None)] = 0
    return np.column_stack([np.ones(len(minutes)), moves]), lengths / (CLOSES - OPENS)


class Design:
    """Where each coefficient stands. With a `spell` of 0 minutes the price does not move through the day."""

    def __init__(self, rulebook: Rulebook, sellers: int, spell: int, futures: FuturesMoves) -> None:
        self.clock, self.spell_lengths = _clock(spell, futures)
        regions = list(rulebook.settings.regions)
        self.region_of = np.array([regions.index(region) for region in rulebook.region_of.values()])
        sizes = (3, len(self.spell_lengths), len(regions), len(self.region_of), sellers, 2, 2)
        ends = list(accumulate(sizes))
        self.spells, self.regions, self.depots, self.sellers, self.loading, self.sides = (
            slice(start, end) for start, end in pairwise(ends)
        )
        self.size = ends[-1]

    def matrix(self, terms: Terms) -> Floats:
        rows = np.arange(len(terms.minute))
        matrix = np.zeros((len(rows), self.size))
        matrix[:, : self.spells.stop] = self.clock[terms.minute]
        matrix[rows, self.regions.start + self.region_of[terms.depot]] = 1
        matrix[rows, self.depots.start + terms.depot] = 1
        known = terms.seller >= 0
        matrix[rows[known], self.sellers.start + terms.seller[known]] = 1
        matrix[:, self.loading.start], matrix[:, self.loading.start + 1] = terms.first, terms.last
        matrix[:, self.sides.start], matrix[:, self.sides.start + 1] = terms.kind == BID, terms.kind == OFFER
        return matrix

    def parts(self, terms: Terms, values: Floats) -> Parts:
        """What `matrix(terms) @ values` adds up, without making the matrix."""
        to_start, to_end = values[self.loading]
        return Parts(
            (self.clock @ values[: self.spells.stop])[terms.minute],
            values[self.regions][self.region_of[terms.depot]],
            values[self.depots][terms.depot],
            np.append(values[self.sellers], 0.0)[terms.seller],
            to_start * terms.first + to_end * terms.last,
            np.append(0.0, values[self.sides])[terms.kind],
        )
