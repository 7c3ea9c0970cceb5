"""A warning on a market that lists the reports behind it."""

from collections.abc import Iterable

from omr_desk.market.report import Report
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.matching import Line, trade_order
from omr_desk.scrutiny.finding import Finding


def listing(code: str, market: Market, message: str, reports: list[Report], facts: str = "") -> Finding:
    ids = tuple(report.id for report in reports)
    return Finding("market", code, market, message, others=ids, facts=facts or " ".join(sorted(ids)))


def reports_of(lines: Iterable[Line]) -> list[Report]:
    return sorted((report for line in lines for report in line.lot.reports), key=trade_order)
