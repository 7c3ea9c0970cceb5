"""A deal that loads, or is priced, on the far side of a step in tax."""

from collections.abc import Iterator

from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding


def check(tape: Tape, market: Market) -> Iterator[Finding]:
    first = {
        report.id: found for found in reversed(tape.across_steps(market)) for report in found.line.lot.reports
    }
    for key, found in first.items():
        if key not in tape.reasons and key not in tape.evidence.admitted:
            yield Finding("primary", "across-step", market, found.message, key)
