"""One decision for a whole case, and applying what a report probably meant."""

from collections.abc import Iterable, Sequence
from contextlib import nullcontext
from datetime import date

from omr_desk.assess.cases import Case
from omr_desk.desk.access.session import EDITOR, NEWSROOM, Desk, Revision, action, require_unsigned
from omr_desk.desk.actions import markets, reports, rulings, tax_steps
from omr_desk.desk.state.day import Day
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import phrase, tr
from omr_desk.market.reasons import MENDED
from omr_desk.market.report import Report
from omr_desk.scrutiny.mends import Mend, likely_mend


@action(EDITOR, phrase("settle cases"))
def accept_case(desk: Desk, shown: Day, case: Case, reason: str) -> None:
    """Its reports count, and its prices stand."""
    require_unsigned(desk.ledger, shown.date)
    if doubted := [finding.report_id for finding in case.findings if finding.report_id]:
        rulings.rule(desk, shown.date, doubted, "include", reason, shown)
    if on_markets := [finding for finding in case.findings if not finding.report_id]:
        markets.accept(desk, shown.date, on_markets, reason)
    for step in _steps(shown, case):
        tax_steps.decide_step(desk, step, False, reason)


@action(EDITOR, phrase("settle cases"))
def exclude_step(desk: Desk, shown: Day, case: Case, reason: str) -> None:
    require_unsigned(desk.ledger, shown.date)
    for step in _steps(shown, case):
        tax_steps.decide_step(desk, step, True, reason)


def _steps(shown: Day, case: Case) -> list[date]:
    return sorted({step for finding in case.findings for step in shown.steps_behind(finding)})


def mends_for(day: Day, chosen: Iterable[Report]) -> list[Mend]:
    if not (mends := [mend for report in chosen if (mend := likely_mend(day.assessment.tape, report))]):
        raise RefusedError(tr("The desk has no mend to offer here."))
    return mends


@action(NEWSROOM, phrase("enter reports"))
def apply_mends(desk: Desk, mends: Sequence[Mend], reason: str = MENDED) -> None:
    """Only what the desk itself offers. An editor's mend is like a ruling, and keeps the day submitted."""
    for mend in mends:
        tape = desk.unsigned(mend.report.trade_date).assessment.tape
        if likely_mend(tape, mend.report) != mend:
            raise RefusedError(tr("That mend is no longer on offer for {report}.", report=mend.report.label))
    with nullcontext() if desk.has_role(EDITOR) else desk.changing():
        steps = (Revision(m.report.trade_date, m.report.id, m.report, m.mended) for m in mends)
        reports.remember(desk, [reports.move(desk, step, reason, mend=True) for step in steps])
