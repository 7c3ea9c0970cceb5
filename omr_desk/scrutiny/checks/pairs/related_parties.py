"""One company or group on both sides."""

from collections.abc import Iterator

from omr_desk.scrutiny.counting.matching import Pair
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding, against


def check(tape: Tape, pair: Pair) -> Iterator[Finding]:
    """Such a deal does not count, yet a person looks at it: the register may be wrong."""
    for row in pair.rows:
        for reason in row.reasons:
            if reason.code == "related-parties" and row.report.id not in tape.evidence.after_sign_off:
                yield against(row.report, row.market, reason.code, reason.message)
