"""Runs the anomaly tests: all of them, or those that can warn of one report.

A test sees one pair of firms, one market or one product, and runs again only when that has changed.
"""

from functools import cached_property, partial
from operator import itemgetter

from omr_desk.market.rulebook.sensitivity import WARNING_NAMES
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.checks.familiar import parcels_are_usual
from omr_desk.scrutiny.counting.matching import Firms
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected import outlook_of
from omr_desk.scrutiny.finder import tests_in
from omr_desk.scrutiny.finding import Finding

__all__ = ["WARNING_NAMES", "Scrutiny", "scrutinise"]

_PLACES = {code: n for n, code in enumerate(WARNING_NAMES)}
_Placed = tuple[tuple[int, int, int, str], Finding]


class Scrutiny:
    """It gives at most one warning for each report and code, or market and test."""

    def __init__(self, tape: Tape) -> None:
        self._tape = tape
        self._by_market: dict[Market, dict[str, list[_Placed]]] = {}

    def of_day(self) -> list[Finding]:
        tape = self._tape
        placed = [each for firms in tape.pairs for each in self._of_pair(firms)]
        for market in tape.books:
            placed += (each for its in self._in_market(market).values() for each in its)
            placed += self._on_market(market)
        return _merged(placed + _run("day", tape, None))

    def of_report(self, report_id: str) -> list[Finding]:
        """As in `of_day`. A row that has just been keyed does not wait for the other markets."""
        if (row := self._tape.rows.get(report_id)) is None:
            return []
        placed = [each for each in self._of_pair(row.firms) if each[1].report_id == report_id]
        if row.market in self._tape.books:
            placed += self._in_market(row.market).get(report_id, ())
        return _merged(placed)

    @cached_property
    def _parcels_are_usual(self) -> bool:
        return parcels_are_usual(self._tape)

    def _of_pair(self, firms: Firms) -> list[_Placed]:
        tape, pair = self._tape, self._tape.pairs[firms]
        return tape.memo.recall(("pair", firms), pair, partial(_run, "pairs", tape, pair))

    def _in_market(self, market: Market) -> dict[str, list[_Placed]]:
        """By report."""
        if market not in self._by_market:
            tape, product = self._tape, market.product
            whole = (tape.with_across or tape).book(market)
            given = tape.books_of(product), whole, outlook_of(tape, product), self._parcels_are_usual
            found: dict[str, list[_Placed]] = {}
            for each in tape.memo.recall(("reports", market), given, partial(_run, "products", tape, market)):
                found.setdefault(each[1].report_id, []).append(each)
            self._by_market[market] = found
        return self._by_market[market]

    def _on_market(self, market: Market) -> list[_Placed]:
        tape, evidence = self._tape, self._tape.evidence
        book, claims = tape.book(market), evidence.back_entered
        claimed = [claims.get(report.id) for lot in book.lots for report in lot.reports] if claims else []
        given = book, (tape.with_across or tape).book(market), market in evidence.with_offers, claimed
        return tape.memo.recall(("market", market), given, partial(_run, "markets", tape, market))


def scrutinise(tape: Tape) -> list[Finding]:
    return Scrutiny(tape).of_day()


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
    for place, finding in sorted(placed, key=itemgetter(0)):
        if place == before and finding.report_id:
            first = findings.pop()
            others = tuple(dict.fromkeys(first.others + finding.others))
            finding = first._replace(message=f"{first.message}. {finding.message}", others=others)
        findings.append(finding)
        before = place
    return findings
