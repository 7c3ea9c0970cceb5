"""A deal, bid or offer far from its expected price."""

from collections.abc import Iterator

from omr_desk.market.language import display, tr
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected import outlook_of
from omr_desk.scrutiny.expected.answers import Expectation
from omr_desk.scrutiny.expected.reports import lot_expectation
from omr_desk.scrutiny.finding import Finding, against


def check(tape: Tape, market: Market) -> Iterator[Finding]:
    """`others` is left empty, so that a wrong price never joins good deals into its case."""
    if (outlook := outlook_of(tape, market.product)) is None:
        return
    for n in outlook.lots.among(market, outlook.is_outlier):
        line = outlook.lots.line(n)
        message = _astray(line.lot.reports[0], float(outlook.distance[n]), lot_expectation(outlook, n))
        yield from (against(row.report, row.market, "price-outlier", message) for row in line.rows)


def subject(report: Report) -> str:
    if report.price is None:
        return tr("Differential {quote}", quote=report.quote)
    return tr("Price {quote}", quote=report.quote)


def _astray(report: Report, distance: float, expected: Expectation) -> str:
    shown = display(expected.price, "+.2f" if report.price is None else ".2f")
    if distance > 0:
        first = tr(
            "{subject} is {gap:.2f} above the expected {expected}; the tolerance is {tolerance:.2f}",
            subject=subject(report),
            gap=distance,
            expected=shown,
            tolerance=expected.tolerance,
        )
    else:
        first = tr(
            "{subject} is {gap:.2f} below the expected {expected}; the tolerance is {tolerance:.2f}",
            subject=subject(report),
            gap=-distance,
            expected=shown,
            tolerance=expected.tolerance,
        )
    return f"{first}. {expected.explanation}"
