"""What a row says about itself, in a sign and words. No Qt here."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from omr_desk.assess.cases.reports import mend_of
from omr_desk.desk.state.day import CODE_NAMES, Day
from omr_desk.desk.state.record import Held
from omr_desk.market.language import tr
from omr_desk.market.reasons import shown_reason
from omr_desk.scrutiny.finding import Finding, Reason
from omr_desk.scrutiny.mends import Mend


class Status(NamedTuple):
    word: str
    tone: Literal["quiet", "good", "warn", "bad", "accent"] = "quiet"
    lines: tuple[str, ...] = ()  # shown in the row, under its cells
    counts: bool = True
    is_open: bool = False
    is_void: bool = False
    mend: str = ""  # what was probably meant


def status_of(day: Day, held: Held) -> Status:
    if held.voided and held.withdrawn:
        why = tr("{reason}. F8 restores it.", reason=shown_reason(held.voided.reason))
        return Status("⊘ " + tr("Cancelled"), lines=(why,), counts=False, is_void=True)
    if held.voided:
        return Status("⊘ " + tr("Void", "status"), counts=False, is_void=True)
    status = _standing(day, held)
    if not held.delayed:
        return status
    sent = tr("Keyed without a connection to the store, and sent at {time:%H:%M}.", time=held.entered.at)
    return status._replace(word=status.word or "⇡ " + tr("Sent later"), lines=(*status.lines, sent))


def _standing(day: Day, held: Held) -> Status:
    reasons = day.assessment.tape.reasons.get(held.report.id, ())
    warnings = day.warnings_on(held.report.id)
    still_open = [w.finding for w in warnings if not w.settled]
    lines = doubt_lines(reasons, still_open)
    mend = mend_of(day.assessment.tape, held.report) if still_open and not day.is_frozen else None
    offer = offered(day, mend) if mend else ""
    if offer:
        lines.insert(0, offer)
    if held.escalated:
        return Status(
            "▲ " + tr("Escalated"),
            "bad",
            (*lines, tr("Escalated by {mark}", mark=held.escalated)),
            not reasons,
            True,
            mend=offer,
        )
    if still_open:
        return Status("⚠ " + tr("Warning"), "warn", tuple(lines), not reasons, True, mend=offer)
    if held.report.cancelled:
        back = tr("To take that back, type n under Cancelled.")
        return Status("⊘ " + tr("Cancelled"), "quiet", (*lines, back), counts=False)
    if reasons:
        return Status(
            "⊘ " + (tr("Excluded") if held.is_excluded else tr("Left out")),
            "quiet",
            tuple(lines),
            counts=False,
        )
    if held.ruled or held.admitted:
        return Status("✓ " + (tr("Included") if held.ruled else tr("Admitted")), "good")
    return Status("✓ " + tr("Cleared"), "good") if warnings else Status("")


def doubt_lines(reasons: Sequence[Reason], warnings: Sequence[Finding]) -> list[str]:
    told = [why.message for why in reasons]
    lines = [tr("Does not count: {why}", why=why) for why in told]
    return lines + [_line(finding) for finding in warnings if finding.message not in told]


def offered(day: Day, mend: Mend) -> str:
    return tr("{mend}. F12 mends it.", mend=mend.told(day.assessment.tape))


def _line(finding: Finding) -> str:
    name = CODE_NAMES[finding.code]
    return finding.message if finding.message.startswith(name) else f"{name}: {finding.message}"
