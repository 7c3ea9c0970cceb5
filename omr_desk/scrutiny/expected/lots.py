"""All of a product's lots as one table, market after market."""

from collections import Counter
from functools import partial
from itertools import accumulate, pairwise

import numpy as np

from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.matching import Line
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected.columns import DEAL, Columns, Floats, Ints, Mask, Terms
from omr_desk.scrutiny.expected.design import depot_numbers

_MOST_SELLERS = 12  # with a mood of their own
_MOST_FITTED = 600  # more lots would make the fit slower, and hardly surer


class Lots:
    def __init__(self, tape: Tape, product: str) -> None:
        rulebook = tape.evidence.rulebook
        self.markets = [Market(product, region) for region in rulebook.settings.regions]
        self.columns = columns = [_columns(tape, market) for market in self.markets]
        sizes = [len(its.lines) for its in columns]
        self.spans = [slice(start, end) for start, end in pairwise(accumulate(sizes, initial=0))]
        self.count = sum(sizes)
        self.region: Ints = np.repeat(np.arange(len(sizes)), sizes)
        sales: Counter[str] = Counter()
        for its in columns:
            sales.update(its.sales)
        busiest = sorted((-count, firm) for firm, count in sales.items() if count > 1)[:_MOST_SELLERS]
        self.sellers = {firm: n for n, (_, firm) in enumerate(busiest)}
        terms = Terms(*map(np.concatenate, zip(*(its.terms for its in columns), strict=True)))
        self.terms = terms._replace(seller=self.sellers_among(self.sellers))
        self.level: Floats = np.concatenate([its.level for its in columns])
        self.volume: Floats = np.concatenate([its.volume for its in columns])
        self.step: Floats = np.concatenate([its.step for its in columns])
        self.share: Floats = np.concatenate([its.share for its in columns])
        self.is_first: Mask = np.concatenate([its.is_first for its in columns])
        self.is_differential: Mask = np.concatenate([its.is_differential for its in columns])
        self.is_deal: Mask = self.terms.kind == DEAL

    def sellers_among(self, sellers: dict[str, int]) -> Ints:
        return np.concatenate(
            [np.array([sellers.get(f, -1) for f in its.firms])[its.terms.seller] for its in self.columns]
        )

    def among(self, market: Market, chosen: Mask) -> list[int]:
        """Those of the chosen lots that are in this market."""
        span = self.spans[self.markets.index(market)]
        return [span.start + n for n in np.flatnonzero(chosen[span]).tolist()]

    def line(self, n: int) -> Line:
        region = int(self.region[n])
        return self.columns[region].lines[n - self.spans[region].start]

    def parties(self, n: int) -> set[int]:
        """As numbered in the lot's own market."""
        region = int(self.region[n])
        return self.columns[region].parties(n - self.spans[region].start)

    def to_fit(self) -> Ints:
        """All of them or, on a busy day, lots from every depot at even intervals."""
        if self.count <= _MOST_FITTED:
            return np.arange(self.count)
        sizes = np.bincount(self.terms.depot)
        order = np.argsort(self.terms.depot, kind="stable")
        depot = self.terms.depot[order]
        place = np.arange(self.count) - (np.cumsum(sizes) - sizes)[depot]
        quota = _MOST_FITTED // np.count_nonzero(sizes) + 1
        return np.sort(order[place * quota % sizes[depot] < quota])


def _columns(tape: Tape, market: Market) -> Columns:
    book, key = tape.book(market), ("columns", market)
    make = partial(Columns, book.lines, depot_numbers(tape.evidence.rulebook), tape.memo.last(key))
    return tape.memo.recall(key, book, make)
