"""Reports whose time of receipt is only claimed."""

from collections.abc import Iterator, Sequence

from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.checks.listing import listing, reports_of
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding, labels


def check(tape: Tape, market: Market) -> Iterator[Finding]:
    claimed = tape.evidence.back_entered
    if claimed and (reports := [r for r in reports_of(tape.book(market).lines) if r.id in claimed]):
        yield listing("back-entered", market, claimed_receipts(reports), reports)


def claimed_receipts(stored_later: Sequence[Report], delayed: Sequence[Report] = ()) -> str:
    told = []
    if stored_later:
        told.append(
            tr(
                "Stored after the trade day, so the time of receipt is only claimed: {reports}",
                reports=labels(stored_later),
            )
        )
    if delayed:
        told.append(
            tr(
                "Keyed while the shared store was out of reach and sent afterwards, "
                "so the time of receipt is only claimed: {reports}",
                reports=labels(delayed),
            )
        )
    return ". ".join(told)
