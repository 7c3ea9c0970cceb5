"""A market's prices with and without one transaction, by the methods that publish them."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import NamedTuple, TypeVar

from omr_desk.assess.kinds import Prices, method_of
from omr_desk.assess.methods.products import priced_base, priced_product
from omr_desk.assess.sheet import Sheet
from omr_desk.market.figure import Lot, main_price
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.matching import Row, screen
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.memo import Memo

T = TypeVar("T")
_OWN_BASES = ("deals", "thin", "bids-offers")


class Outcomes(NamedTuple):
    """Each holds at least the figures of the report's market, and its product's national ones."""

    with_it: Prices
    without_it: Prices


def sides(tape: Tape, report: Report) -> tuple[Report, ...]:
    """Every report of the same transaction, or of the one that there would be if this report counted."""
    lots = [tape.lot_of(report)] if report.id not in tape.reasons else _lots(tape, _let_in(tape, report))
    return next((lot.reports for lot in lots if lot and report.id in (r.id for r in lot.reports)), (report,))


def outcomes(tape: Tape, prices: Prices, report: Report) -> Outcomes:
    """`prices` are those of the tape as it is."""
    market, lot = tape.market_of(report), tape.lot_of(report)
    if lot:
        return Outcomes(prices, _priced_with(tape, market, [lot], []))
    twins, its = _twins(tape, report), {side.id for side in sides(tape, report)}
    now, rest = _lots(tape, twins), _lots(tape, [row for row in twins if row.report.id not in its])
    # An excluded second telling by the same source is a transaction of its own, and stays out.
    back = [row if row.report.id in its else tape.rows[row.report.id] for row in _let_in(tape, report)]
    both = _lots(tape, back), rest
    return Outcomes(*(prices if lots == now else _priced_with(tape, market, now, lots) for lots in both))


def without(tape: Tape, prices: Prices, market: Market, reports: Iterable[Report]) -> Prices:
    """Without the transactions of those that count."""
    lots = list(dict.fromkeys(filter(None, map(tape.lot_of, reports))))
    return _priced_with(tape, market, lots, []) if lots else prices


def recalled(tape: Tape, prices: Prices, report: Report, digest: Callable[[Outcomes], T]) -> T:
    """A digest of the outcomes, which later tapes keep for as long as it holds."""
    evidence, row, lot = tape.evidence, tape.rows[report.id], tape.lot_of(report)
    market, rule = row.market, evidence.rulebook.settings.products.get(report.product)
    key, given = (lot.reports[0].id, lot) if lot else (report.id, tape.pairs[row.firms])

    def work() -> tuple[T, bool]:
        found = outcomes(tape, prices, report)
        mains = [main_price(each, market) for each in found]
        return digest(found), all(main and main.basis in _OWN_BASES for main in mains)

    if rule and rule.method == "outright":
        # Where the market has a price of its own either way, the other regions play no part.
        decided = evidence.judgements.get(market), market in evidence.with_offers
        own = tape.book(market), priced_base(tape, market.product), decided
        result, stands_alone = tape.memo.recall(("what-if", market), own, Memo).recall(key, given, work)
        if stands_alone:
            return result
    product = priced_product(tape, market.product) if rule else None
    return tape.memo.recall(("what-if", market.product), product, Memo).recall(key, given, work)[0]


def _twins(tape: Tape, report: Report) -> list[Row]:
    own = tape.rows[report.id]
    if not own.can_match:
        return [own]
    alike = (row for row in tape.pairs[own.firms].rows if row.report.price == report.price)
    return [row for row in alike if row.can_match and row.terms == own.terms]


def _let_in(tape: Tape, report: Report) -> list[Row]:
    """What was excluded along with it comes back along with it."""
    evidence, twins = tape.evidence, _twins(tape, report)
    lenient = replace(evidence, excluded={}, admitted=evidence.admitted | {report.id})
    return [screen(row.report, lenient) for row in twins]


def _lots(tape: Tape, rows: list[Row]) -> list[Lot]:
    return [line.lot for line in tape.matcher.lines(rows)]


def _priced_with(tape: Tape, market: Market, gone: list[Lot], come: list[Lot]) -> Prices:
    book = tape.book(market).swapped(gone, come, tape.evidence.companies.key)
    trial = replace(tape, books=tape.books | {market: book}, memo=Memo(tape.memo), curves=Memo(tape.curves))
    evidence, sheet = tape.evidence, Sheet(trial, only=market.region)
    if not evidence.calendar.is_open(evidence.day):
        return {}
    return method_of(evidence.rulebook).try_out(sheet, tape, market)
