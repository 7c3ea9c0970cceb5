"""Reports whose time of receipt is only claimed."""

from collections.abc import Iterator

from omr_desk.market.evidence import Claim
from omr_desk.market.language import phrase, translated
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.checks.listing import listing, reports_of
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding, labels

_WHY: dict[Claim, str] = {
    "later-day": phrase("Stored after the trade day, so the time of receipt is only claimed: {reports}"),
    "delayed": phrase(
        "Keyed while the shared store was out of reach and sent afterwards, "
        "so the time of receipt is only claimed: {reports}"
    ),
    "early": phrase("Stored more than an hour after the time of receipt, which is only claimed: {reports}"),
}


def check(tape: Tape, market: Market) -> Iterator[Finding]:
    claimed = tape.evidence.back_entered
    if claimed and (reports := [r for r in reports_of(tape.book(market).lines) if r.id in claimed]):
        told = (
            translated(why).format(reports=labels(its))
            for claim, why in _WHY.items()
            if (its := [report for report in reports if claimed[report.id] == claim])
        )
        yield listing("back-entered", market, ". ".join(told), reports)
