"""One decision for the editor."""

from decimal import Decimal
from typing import Literal, NamedTuple

from omr_desk.market.report import Report
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.finding import Finding
from omr_desk.scrutiny.mends import Mend

ROUTINE = "routine"
Subject = Literal["reports", "step", "markets", "routine"]


class Case(NamedTuple):
    subject: Subject
    findings: tuple[Finding, ...]  # the one that names the cause comes first
    reports: tuple[Report, ...] = ()  # all that have a part in it
    suspects: tuple[Report, ...] = ()  # those that an exclusion takes out
    mends: tuple[Mend, ...] = ()
    effect: Decimal | None = None  # on a published price; None where a price rests on it alone, or none does

    @property
    def code(self) -> str:
        return ROUTINE if self.subject == "routine" else self.findings[0].code

    @property
    def markets(self) -> list[Market]:
        return [market for market in dict.fromkeys(f.market for f in self.findings) if market.product]

    @property
    def key(self) -> object:
        """Stays the same while the day goes on."""
        first = self.findings[0]
        if self.subject in ("routine", "step"):
            return self.subject
        return first.report_id or (first.code, first.market, "" if first.market.product else first.facts)
