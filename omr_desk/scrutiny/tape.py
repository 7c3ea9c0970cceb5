"""The day's tape: reports screened, matched into transactions and put on their region's basis."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from datetime import time
from decimal import Decimal
from functools import cached_property
from itertools import zip_longest

from omr_desk.market.companies import Companies, name_key
from omr_desk.market.evidence import Evidence
from omr_desk.market.exact import ZERO, minus, total
from omr_desk.market.figure import Lot
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.finding import Reason
from omr_desk.scrutiny.screening import reasons_against


@dataclass
class Book:
    """One market's lots. The level of a lot that was reported as a differential is that differential."""

    deals: list[Lot] = field(default_factory=list)
    bids: list[Lot] = field(default_factory=list)
    offers: list[Lot] = field(default_factory=list)
    key: Callable[[str], str] = name_key  # tells which names are one company

    @cached_property
    def sources(self) -> set[str]:
        """Only companies with a deal: a bid or offer does not make a source."""
        return {self.key(report.source) for lot in self.deals for report in lot.reports}

    @property
    def volume(self) -> Decimal:
        return total(lot.volume for lot in self.deals)

    @property
    def lots(self) -> list[Lot]:
        return self.deals + self.bids + self.offers


@dataclass(frozen=True)
class Tape:
    evidence: Evidence
    counted: list[Report]  # in order of trade
    reasons: dict[str, tuple[Reason, ...]]  # by report id, for those that do not count
    books: dict[Market, Book]

    def book(self, market: Market) -> Book:
        return self.books.get(market) or Book()

    def market_of(self, report: Report) -> Market:
        return self.evidence.rulebook.market_of(report)

    def lot_of(self, report: Report) -> Lot | None:
        lots = self.book(self.market_of(report)).lots
        return next((lot for lot in lots if any(r.id == report.id for r in lot.reports)), None)


def is_differential(lot: Lot) -> bool:
    return lot.reports[0].differential is not None


def trade_order(report: Report) -> tuple[time, int]:
    return report.trade_time or time.min, report.number


def read_tape(evidence: Evidence) -> Tape:
    reasons = {r.id: found for r in evidence.reports if (found := tuple(reasons_against(r, evidence)))}
    counted = sorted((r for r in evidence.reports if r.id not in reasons), key=trade_order)
    return Tape(evidence, counted, reasons, make_books(counted, evidence))


def make_books(counted: Iterable[Report], evidence: Evidence) -> dict[Market, Book]:
    region_of = evidence.rulebook.region_of
    adjustments = {place: evidence.adjustment(place) or ZERO for place in region_of}
    books: dict[Market, Book] = defaultdict(lambda: Book(key=evidence.companies.key))
    for reports in _match(counted, evidence.companies):
        first = reports[0]
        if first.price is None:
            assert first.differential is not None
            level, adjustment = first.differential, ZERO
        else:
            adjustment = adjustments.get(first.location, ZERO)
            level = minus(first.price, adjustment)
        book = books[evidence.rulebook.market_of(first)]
        side = {"deal": book.deals, "bid": book.bids, "offer": book.offers}[first.kind]
        side.append(Lot(first.kind, level, first.volume or ZERO, reports, adjustment))
    return dict(books)


def matching_terms(r: Report, companies: Companies) -> Hashable:
    parties = companies.key(r.buyer), companies.key(r.seller)
    place = r.location or (r.period, r.versus, r.versus_period)
    return r.product, place, parties, r.price, r.differential, r.volume, r.loading_from, r.loading_to


def _match(reports: Iterable[Report], companies: Companies) -> Iterable[tuple[Report, ...]]:
    """Reports that agree in every term hold as many transactions as their busiest source told of."""
    groups: dict[Hashable, dict[str, list[Report]]] = defaultdict(lambda: defaultdict(list))
    for r in reports:
        terms = matching_terms(r, companies) if r.kind == "deal" and r.buyer and r.seller else r.id
        groups[terms][companies.key(r.source)].append(r)
    for by_source in groups.values():
        # Paired by shipment, so that the order of entry cannot change which E5 deal prices an E10 deal.
        told = (sorted(its, key=lambda report: report.shipment.casefold()) for its in by_source.values())
        for sides in zip_longest(*told):
            yield tuple(report for report in sides if report is not None)
