"""Runs every anomaly test.

A test sees one pair of firms, one market or one product, and runs again only when that has changed.
"""

from functools import partial
from itertools import chain
from operator import itemgetter

from omr_desk.market.rulebook.sensitivity import WARNING_NAMES
from omr_desk.scrutiny.checks.familiar import parcels_are_usual
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected import outlook_of
from omr_desk.scrutiny.finder import tests_in
from omr_desk.scrutiny.finding import Finding

__all__ = ["WARNING_NAMES", "scrutinise"]

_PLACES = {code: n for n, code in enumerate(WARNING_NAMES)}
_Placed = tuple[tuple[int, int, int, str], Finding]


def scrutinise(tape: Tape) -> list[Finding]:
    """At most one warning for each report and code, or market and test."""
    memo = tape.memo
    placed = list(
        chain.from_iterable(memo.recall_each("pairs", tape.pairs.values(), partial(_run, "pairs", tape)))
    )
    for product in dict.fromkeys(market.product for market in tape.books):
        given: object = tape.books_of(product), outlook_of(tape, product), parcels_are_usual(tape)
        placed += memo.recall(("product", product), given, partial(_run, "products", tape, product))
    for market, book in tape.books.items():
        given = book, (tape.with_across or tape).book(market), market in tape.evidence.with_offers
        placed += memo.recall(("market", market), given, partial(_run, "markets", tape, market))
    return _merged(sorted(placed + _run("day", tape, None), key=itemgetter(0)))


def _run(folder: str, tape: Tape, seen: object) -> list[_Placed]:
    """Those on reports go by test and number, and then those on markets by test."""
    return [
        (
            (0, _PLACES[f.code], tape.rows[f.report_id].report.number, f.report_id)
            if f.report_id
            else (1, _PLACES[f.code], 0, ""),
            f,
        )
        for test in tests_in(folder)
        for f in test(tape, seen)
    ]


def _merged(placed: list[_Placed]) -> list[Finding]:
    findings: list[Finding] = []
    before = None
    for place, finding in placed:
        if place == before and finding.report_id:
            first = findings.pop()
            others = tuple(dict.fromkeys(first.others + finding.others))
            finding = first._replace(message=f"{first.message}. {finding.message}", others=others)
        findings.append(finding)
        before = place
    return findings
