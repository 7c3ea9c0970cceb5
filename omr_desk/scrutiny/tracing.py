"""Gathers what a day leaves for the tests of later days."""

from itertools import compress
from typing import Any

from omr_desk.market.past.traces import Deals, Traces
from omr_desk.scrutiny.checks.familiar import parcels
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected import footings, outlook_of
from omr_desk.scrutiny.patterns import patterns_before


def traces_of(tape: Tape) -> Traces:
    products = sorted({market.product for market, book in tape.books.items() if book.deals})
    deals = tuple(its for product in products if (its := _deals(tape, product)))
    named = tuple((pattern.company, pattern.other) for pattern in patterns_before(tape))
    return Traces(footings(tape), parcels(tape), deals, named)


def _deals(tape: Tape, product: str) -> Deals | None:
    """A grossly wrong price says nothing of anyone's habits, and is left out."""
    if (outlook := outlook_of(tape, product)) is None:
        return None
    firms: dict[str, int] = {"": 0}
    depots: dict[str, int] = {}
    rows = []
    lines = (line for columns in outlook.lots.columns for line in columns.lines)
    is_kept = outlook.lots.is_deal & ~outlook.is_gross
    for line in compress(lines, is_kept):
        report, last = line.rows[0].report, line.rows[-1].report
        names = report.seller, report.buyer, report.source, "" if last is report else last.source
        parties = (firms.setdefault(name, len(firms)) for name in names)
        depot = depots.setdefault(report.location, len(depots))
        rows.append((report.number, depot, *parties, line.level, float(line.lot.volume)))
    if not rows:
        return None
    cents = (
        ()
        if outlook.is_differential
        else tuple(round(100 * d) for d in outlook.from_market[is_kept].tolist())
    )
    columns: Any = (*zip(*rows, strict=True), cents)
    return Deals(product, tuple(firms), tuple(depots), *columns)
