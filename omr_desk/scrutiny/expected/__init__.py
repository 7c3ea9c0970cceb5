"""The price that the day's other evidence leads one to expect. It never enters a published figure.

Prices are floats in €/100l. The upstream desks have no expected price, so there every answer is empty.
"""

from functools import partial
from typing import TYPE_CHECKING

from omr_desk.market.past.traces import Footing
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected.answers import BandPoint, Expectation, PartyMove
from omr_desk.scrutiny.expected.futures import futures_moves

if TYPE_CHECKING:
    from omr_desk.scrutiny.expected.outlook import Outlook

__all__ = [
    "BandPoint",
    "Expectation",
    "PartyMove",
    "band",
    "expect_market",
    "expect_report",
    "footings",
    "outlook_of",
    "party_moves",
]


def expect_report(tape: Tape, report: Report) -> Expectation | None:
    """In the report's own terms: at its depot, and as a differential if it gives one.

    The report may be unsaved, or a changed copy of a saved one. No report is evidence for itself.
    None where there is nothing to go by.
    """
    from omr_desk.scrutiny.expected.reports import report_expectation

    outlook = outlook_of(tape, report.product)
    if outlook is None or report.location not in tape.evidence.rulebook.region_of:
        return None
    return report_expectation(tape, outlook, report)


def expect_market(tape: Tape, market: Market, as_differential: bool = False) -> Expectation | None:
    """The market's main price, from everything but the market's own reports.

    E10 and 98 Ron can be asked for as a differential, which is all that their national market has.
    """
    from omr_desk.scrutiny.expected.markets import market_expectation

    outlook = outlook_of(tape, market.product)
    return market_expectation(outlook, market, as_differential) if outlook else None


def band(tape: Tape, market: Market, as_differential: bool = False) -> list[BandPoint]:
    """Where a prompt deal at the region's basis would raise no price warning, through the day."""
    from omr_desk.scrutiny.expected.markets import market_band

    outlook = outlook_of(tape, market.product)
    return market_band(outlook, market, as_differential) if outlook else []


def party_moves(tape: Tape, market: Market) -> list[PartyMove]:
    """What the sources, buyers and sellers with any pull do to the market's prices, the largest first."""
    from omr_desk.scrutiny.expected.weighing import moves_in

    outlook = outlook_of(tape, market.product)
    return moves_in(tape, outlook, market) if outlook else []


def footings(tape: Tape) -> tuple[Footing, ...]:
    """What the next day starts from."""
    outlooks = (outlook_of(tape, product) for product in sorted(tape.evidence.rulebook.settings.products))
    return tuple(footing for outlook in outlooks if outlook and (footing := outlook.footing()))


def outlook_of(tape: Tape, product: str) -> "Outlook | None":
    """The fit behind the answers, for the tests. It is made again only when the product has changed."""
    rulebook = tape.evidence.rulebook
    if product not in rulebook.settings.products:
        return None
    from omr_desk.scrutiny.expected.outlook import Outlook  # numpy is slow to import

    base_product = rulebook.base_of(product)
    base = outlook_of(tape, base_product) if base_product else None
    moves = partial(futures_moves, tape.evidence, product)
    futures = tape.memo.recall(("futures", product), tape.evidence.inputs, moves)
    given = tape.books_of(product), base, futures
    return tape.memo.recall(("outlook", product), given, lambda: Outlook(tape, product, base, futures))
