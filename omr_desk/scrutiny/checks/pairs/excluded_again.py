"""A report with the terms of a deal that an editor excluded."""

from collections.abc import Hashable, Iterator

from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.scrutiny.counting.matching import Pair, Row
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding


def check(tape: Tape, pair: Pair) -> Iterator[Finding]:
    """An excluded deal must not come back unseen, sent again or told by its other side."""
    excluded = tape.evidence.excluded
    if not any(row.report.id in excluded for row in pair.rows if row.reasons):
        return

    def terms(row: Row) -> Hashable:
        return row.report.kind, "" if row.can_match else row.source, row.terms

    first: dict[Hashable, Report] = {}
    for row in sorted(pair.rows, key=lambda row: row.report.number):
        if row.report.id in excluded or not row.reasons:
            first.setdefault(terms(row), row.report)
    # Where the first still counts, what was excluded was only a second telling of it.
    for row in pair.counted:
        if (original := first[terms(row)]).id in excluded:
            message = tr(
                "Same terms as {report}, which an editor excluded: {reason}",
                report=original.label,
                reason=excluded[original.id],
            )
            yield Finding("secondary", "excluded-again", row.market, message, row.report.id, (original.id,))
