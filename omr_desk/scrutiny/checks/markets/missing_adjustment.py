"""Deals at a place whose freight adjustment was never given."""

from collections.abc import Iterator

from omr_desk.market.language import tr
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.checks.listing import listing, reports_of
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding, labels


def check(tape: Tape, market: Market) -> Iterator[Finding]:
    evidence, rulebook = tape.evidence, tape.evidence.rulebook
    adjusted = (place for place in rulebook.adjusted_as if rulebook.region_of[place] == market.region)
    if not (missing := {place for place in adjusted if evidence.adjustment(place) is None}):
        return
    lines = (line for line in tape.book(market).lines if line.lot.reports[0].location in missing)
    if reports := [report for report in reports_of(lines) if report.price is not None]:
        places = ", ".join(sorted({rulebook.adjusted_as[r.location] for r in reports}))
        message = tr(
            "No freight adjustment was ever given for {places}, so 0 is used for {reports}",
            places=places,
            reports=labels(reports),
        )
        yield listing("missing-input", market, message, reports, places)
