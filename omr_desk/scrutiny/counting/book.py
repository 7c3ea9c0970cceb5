"""One market's deals, bids and offers."""

from bisect import bisect_left, insort
from collections import Counter
from collections.abc import Callable, Container, Iterable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from itertools import chain
from operator import attrgetter

from omr_desk.market.companies import name_key
from omr_desk.market.exact import minus, plus, times, total
from omr_desk.market.figure import Lot
from omr_desk.market.rulebook.schema import Daily
from omr_desk.scrutiny.counting.matching import Line

by_level = attrgetter("level")
_volume = attrgetter("volume")
_SIDES = {"deal": 0, "bid": 1, "offer": 2}


def _side(line: Line) -> int:
    return _SIDES[line.lot.kind]


def _place(line: Line) -> tuple[int, object]:
    return _SIDES[line.lot.kind], line.order


def is_differential(lot: Lot) -> bool:
    return lot.reports[0].differential is not None


def volume_of(lots: Iterable[Lot]) -> Decimal:
    return total(map(_volume, lots))


def turnover_of(lots: Sequence[Lot]) -> Decimal:
    return total(map(times, map(by_level, lots), map(_volume, lots)))


@dataclass(eq=False)
class Book:
    """The level of a lot that was reported as a differential is that differential.

    A book never changes, and later tapes keep it until one of its market's reports does.
    """

    deals: list[Lot] = field(default_factory=list)
    bids: list[Lot] = field(default_factory=list)
    offers: list[Lot] = field(default_factory=list)
    key: Callable[[str], str] = name_key  # tells which names are one company
    lines: Sequence[Line] = ()  # in the order of `lots`. A book that is only made for pricing has none

    @classmethod
    def of(cls, lines: Iterable[Line], key: Callable[[str], str]) -> "Book":
        return cls._of_placed(sorted(lines, key=_place), key)

    @classmethod
    def _of_placed(cls, lines: list[Line], key: Callable[[str], str]) -> "Book":
        lots = [line.lot for line in lines]
        bids, offers = (bisect_left(lines, _SIDES[kind], key=_side) for kind in ("bid", "offer"))
        return cls(lots[:bids], lots[bids:offers], lots[offers:], key, lines)

    def changed(self, gone: Container[Line], come: list[Line], key: Callable[[str], str]) -> "Book":
        """The next tape's."""
        kept = [line for line in self.lines if line not in gone]
        if not kept:
            return Book.of(come, key)
        for line in come:
            insort(kept, line, key=_place)
        return Book._of_placed(kept, key)

    @cached_property
    def lots(self) -> list[Lot]:
        return self.deals + self.bids + self.offers

    @cached_property
    def sources(self) -> set[str]:
        """Only companies with a deal: a bid or offer does not make a source."""
        return set(self._deals_by_source)

    @cached_property
    def volume(self) -> Decimal:
        return volume_of(self.deals)

    @cached_property
    def turnover(self) -> Decimal:
        return turnover_of(self.deals)

    @cached_property
    def ranked(self) -> list[Lot]:
        """The deals, lowest first."""
        return sorted(self.deals, key=by_level)

    def takes_offers(self, daily: Daily, chosen: bool) -> bool:
        """Whether its offers join the levels."""
        if daily.offers == "by-choice" and chosen:
            return self.volume < daily.offers_under_volume or len(self.sources) < daily.offers_under_sources
        return daily.offers == "always"

    def swapped(self, gone: Sequence[Lot], come: Sequence[Lot], key: Callable[[str], str]) -> "Book":
        """For pricing with other lots. Its sums follow from this book's, so a large one costs little more."""
        book = Book(list(self.deals), list(self.bids), list(self.offers), key)
        sides = {"deal": book.deals, "bid": book.bids, "offer": book.offers}
        for lot in gone:
            sides[lot.kind].remove(lot)
        for lot in come:
            sides[lot.kind].append(lot)
        gone, come = ([lot for lot in lots if lot.kind == "deal"] for lots in (gone, come))
        book.volume = plus(minus(self.volume, volume_of(gone)), volume_of(come))
        book.turnover = plus(minus(self.turnover, turnover_of(gone)), turnover_of(come))
        book._deals_by_source = self._deals_by_source + book._by_source(come) - book._by_source(gone)
        book.ranked = ranked = list(self.ranked)
        for lot in gone:
            del ranked[ranked.index(lot, bisect_left(ranked, lot.level, key=by_level))]
        for lot in come:
            insort(ranked, lot, key=by_level)
        return book

    @cached_property
    def _deals_by_source(self) -> Counter[str]:
        if self.lines:
            return Counter(chain.from_iterable([line.sources for line in self.lines[: len(self.deals)]]))
        return self._by_source(self.deals)

    def _by_source(self, lots: Iterable[Lot]) -> Counter[str]:
        return Counter(map(self.key, [report.source for lot in lots for report in lot.reports]))
