"""A market's lots as arrays, in an order that does not depend on the order of entry."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from omr_desk.market.report import Report
from omr_desk.scrutiny.counting.matching import Line

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
Mask = NDArray[np.bool_]
_Row = tuple[int | float | str, ...]

DEAL, BID, OFFER = range(3)
KINDS = {"deal": DEAL, "bid": BID, "offer": OFFER}
UNTIMED = 24 * 60
PROMPT = 1, 4  # the days to the start and end of loading, where a report gives neither
_LATEST_LOADING = 60
_OCCASION_MINUTES = 20
_LARGEST = 1e9  # keeps the square of any typed number finite


class Terms(NamedTuple):
    """All that the expected price of each of some lots depends on."""

    kind: Ints
    minute: Ints
    depot: Ints
    first: Ints  # days to the start of loading
    last: Ints
    seller: Ints  # its place among the sellers that have a mood of their own, or -1

    def take(self, which: Ints | Mask) -> "Terms":
        return Terms(*(column[which] for column in self))


def loading_days(report: Report) -> tuple[int, int]:
    first, last = report.loading_from or report.loading_to, report.loading_to or report.loading_from
    if first is None or last is None:
        return PROMPT
    return (first - report.trade_date).days, (last - report.trade_date).days


def terms_of(rows: Sequence[Sequence[int]] | Ints) -> Terms:
    kind, minute, depot, first, last, seller = np.array(rows, dtype=np.intp).reshape(-1, 6).T
    return Terms(kind, minute, depot, first.clip(0, _LATEST_LOADING), last.clip(0, _LATEST_LOADING), seller)


class Columns:
    """The deals come first, in order of time. A firm is a place in `firms`, where 0 is nobody."""

    def __init__(self, lines: Sequence[Line], depots: dict[str, int], before: "Columns | None") -> None:
        known = before._rows if before else {}
        self._rows: dict[Line, _Row] = {line: known.get(line) or _row(line, depots) for line in lines}
        self.lines = sorted(lines, key=self._rows.__getitem__)
        table = list(zip(*map(self._rows.__getitem__, self.lines), strict=True)) or [()] * 12
        self.firms = sorted({"", *table[9], *table[10], *table[11]})
        number = {firm: n for n, firm in enumerate(self.firms)}
        self.seller, self.buyer, self.source = (
            np.fromiter(map(number.__getitem__, firms), np.intp) for firms in table[9:]
        )
        # Most reports that name nobody come from the seller.
        seller = np.where(self.seller > 0, self.seller, self.source)
        self.terms = terms_of(np.array([*table[:5], seller], dtype=np.intp).T)
        numbers = np.array(table[5:9], dtype=np.float64).clip(-_LARGEST, _LARGEST)
        self.level, self.volume, self.step = numbers[0], numbers[1].clip(1e-6), numbers[2]
        self.is_differential: Mask = numbers[3] > 0
        self.deals = int((self.terms.kind == DEAL).sum())
        counts = np.bincount(seller, minlength=len(self.firms)).tolist()
        self.sales = Counter({firm: count for firm, count in zip(self.firms, counts, strict=True) if count})
        # One firm's deals within minutes are one piece of evidence, however many they are.
        firm = np.where(self.buyer > 0, self.buyer, self.source)
        occasion = (firm * 3 + self.terms.kind) * UNTIMED + self.terms.minute // _OCCASION_MINUTES
        _, firsts, which, sizes = np.unique(
            occasion, return_index=True, return_inverse=True, return_counts=True
        )
        self.share: Floats = 1 / sizes[which]
        self.is_first: Mask = np.zeros(len(lines), dtype=bool)
        self.is_first[firsts] = True

    def parties(self, n: int) -> set[int]:
        return {int(self.seller[n]), int(self.buyer[n]), int(self.source[n])} - {0}


def _row(line: Line, depots: dict[str, int]) -> _Row:
    row = line.rows[0]
    report = row.report
    first, last = loading_days(report)
    is_differential = report.price is None
    return (
        KINDS[report.kind],
        UNTIMED if line.minute is None else line.minute,
        depots[report.location],
        first,
        last,
        line.level,
        line.volume,
        sum(line.steps.values()) if line.steps and not is_differential else 0.0,
        is_differential,
        row.seller,
        row.buyer,
        min(line.sources),
    )
