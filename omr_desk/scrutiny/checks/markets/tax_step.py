"""A market whose deals may load past a step in tax."""

from collections.abc import Iterator

from omr_desk.market.language import tr
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.checks.listing import listing, reports_of
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.counting.tax_steps import LEVY_NAMES
from omr_desk.scrutiny.finding import Finding, labels


def check(tape: Tape, market: Market) -> Iterator[Finding]:
    if lines := [line for line in tape.book(market).lines if line.steps and line.lot.kind == "deal"]:
        levies, reports = sorted({levy for line in lines for levy in line.steps}), reports_of(lines)
        message = tr(
            "Loading falls on the other side of a step in {levies}: {reports}",
            levies=tr(" and ").join(LEVY_NAMES[levy] for levy in levies),
            reports=labels(reports, len(reports)),
        )
        yield listing("tax-step", market, message, reports)
