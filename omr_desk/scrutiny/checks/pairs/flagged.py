"""The doubts that a reporter or a file records."""

from collections.abc import Iterator

from omr_desk.market.language import Names, phrase, tr
from omr_desk.market.report import FILE_FLAGS, FLAG_NAMES, NON_MARKET_FLAGS
from omr_desk.scrutiny.counting.matching import Pair
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding, against

_FACTORS = Names(
    {
        "distressed": phrase("distressed delivery"),
        "credit": phrase("credit"),
        "scheduling": phrase("scheduling"),
        "demurrage": phrase("demurrage"),
        "containment": phrase("containment"),
    }
)


def check(tape: Tape, pair: Pair) -> Iterator[Finding]:
    for report in (row.report for row in pair.counted if row.report.flags):
        for flag in report.flags:
            code, who = flag.code, tr("Flagged by the reporter")
            if code == "challenged":
                who = tr("Challenged by {name}", name=flag.by)
            elif code in FILE_FLAGS:
                code, who = "unusual", FLAG_NAMES[code]
            elif code in NON_MARKET_FLAGS:
                code, who = "unusual", tr("Flagged by the reporter ({factor})", factor=_FACTORS[code])
            yield against(report, tape.market_of(report), code, f"{who}: {flag.note}" if flag.note else who)
