"""From reports to lots: both sides' reports of one deal are matched, and put on their region's basis."""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from datetime import time
from functools import cached_property
from itertools import zip_longest
from operator import attrgetter

from msgspec import Struct

from omr_desk.market.evidence import Evidence
from omr_desk.market.exact import ZERO, minus
from omr_desk.market.figure import Lot
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.screening import reasons_against, receipt
from omr_desk.scrutiny.counting.tax_steps import Steps
from omr_desk.scrutiny.finding import Reason

Order = tuple[time, int, str]
Firms = tuple[str, ...]  # buyer and seller in alphabetical order; the source, where one is not named

in_order = attrgetter("order")
_report, _source = attrgetter("report"), attrgetter("source")


def trade_order(report: Report) -> Order:
    return report.trade_time or time.min, report.number, report.id


def minute(report: Report) -> int | None:
    return None if report.trade_time is None else report.trade_time.hour * 60 + report.trade_time.minute


class Row(Struct, frozen=True, gc=False):
    """A screened report. Its companies are given by their keys."""

    report: Report
    reasons: tuple[Reason, ...]  # why it does not count
    order: Order
    market: Market
    firms: Firms
    source: str
    buyer: str
    seller: str
    received: float  # see `receipt`

    @property
    def terms(self) -> Hashable:
        """What two tellings of one deal agree in."""
        r = self.report
        place = r.location or (r.period, r.versus, r.versus_period)
        parties = self.buyer, self.seller
        return r.product, place, parties, r.price, r.differential, r.volume, r.loading_from, r.loading_to

    @property
    def can_match(self) -> bool:
        return self.report.kind == "deal" and len(self.firms) == 2


def screen(report: Report, evidence: Evidence, also: Reason | None = None) -> Row:
    """`also` is a reason that the report alone does not show."""
    key = evidence.companies.key
    source, buyer, seller = key(report.source), key(report.buyer), key(report.seller)
    firms: Firms = (source,)
    if report.buyer and report.seller:
        firms = (buyer, seller) if buyer < seller else (seller, buyer)
    received = receipt(report)
    reasons = tuple(reasons_against(report, received, evidence))
    if also:
        reasons += (also,)
    market = evidence.rulebook.market_of(report)
    return Row(report, reasons, trade_order(report), market, firms, source, buyer, seller, received)


class Line(Struct, frozen=True, eq=False, gc=False):
    """A lot, with what the anomaly tests ask of it again and again. Later tapes keep it while it stands."""

    lot: Lot
    rows: tuple[Row, ...]
    order: tuple[Order, int]  # of the first report with these terms, and then among their transactions
    sources: frozenset[str]
    level: float
    volume: float
    minute: int | None
    steps: dict[str, float]  # in tax, that its loading dates reach beyond


@dataclass(eq=False)
class Pair:
    """All that was reported between two firms. Only reports of one pair are ever matched or compared."""

    rows: list[Row]  # in order of trade
    lines: list[Line]

    @cached_property
    def counted(self) -> list[Row]:
        return [row for row in self.rows if not row.reasons]

    @cached_property
    def deals(self) -> list[Line]:
        """Those that name both parties."""
        return [line for line in self.lines if line.rows[0].can_match]

    @cached_property
    def lots(self) -> dict[str, Lot]:
        """By report id."""
        return {report.id: line.lot for line in self.lines for report in line.lot.reports}


class Matcher:
    def __init__(self, evidence: Evidence) -> None:
        self.steps = Steps(evidence)
        self._adjustments = {
            place: evidence.adjustment(place) or ZERO for place in evidence.rulebook.region_of
        }

    def lines(self, rows: Iterable[Row]) -> list[Line]:
        """Of those that count, among rows in order of trade."""
        lines = []
        for group in _groups([row for row in rows if not row.reasons]):
            order = group[0].order
            if len(group) == 1:  # as most are
                lines.append(self._line((group[0],), (order, 0)))
            else:
                lines += [self._line(sides, (order, n)) for n, sides in enumerate(_transactions(group))]
        return lines

    def _line(self, rows: tuple[Row, ...], order: tuple[Order, int]) -> Line:
        first = rows[0].report
        if first.price is None:
            assert first.differential is not None
            level, adjustment = first.differential, ZERO
        else:
            adjustment = self._adjustments.get(first.location, ZERO)
            level = minus(first.price, adjustment)
        volume, when, steps = first.volume or ZERO, minute(first), self.steps.crossed(first)
        lot = Lot(first.kind, level, volume, tuple(map(_report, rows)), adjustment)
        return Line(lot, rows, order, frozenset(map(_source, rows)), float(level), float(volume), when, steps)


def _groups(rows: list[Row]) -> Iterable[list[Row]]:
    """The reports that agree in every term."""
    groups: dict[Hashable, list[Row]] = {}
    for row in rows:
        groups.setdefault(row.terms if len(rows) > 1 and row.can_match else row.report.id, []).append(row)
    return groups.values()


def _transactions(group: list[Row]) -> list[tuple[Row, ...]]:
    """Reports that agree in every term hold as many transactions as their busiest source told of."""
    by_source: dict[str, list[Row]] = defaultdict(list)
    for row in group:
        by_source[row.source].append(row)
    if len(by_source) == len(group):  # as nearly always: each told of one
        return [tuple(group)]
    # Paired by shipment, so that the order of entry cannot change which E5 deal prices an E10 deal.
    told = (sorted(its, key=lambda row: row.report.shipment.casefold()) for its in by_source.values())
    return [tuple(filter(None, sides)) for sides in zip_longest(*told)]
