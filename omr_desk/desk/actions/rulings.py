"""Settling warnings on deals: a reporter clears or escalates, an editor rules."""

from collections.abc import Iterable
from datetime import date
from typing import Literal

from omr_desk.desk.access.session import EDITOR, NEWSROOM, Desk, action, required
from omr_desk.desk.state.day import Day
from omr_desk.desk.state.record import Held
from omr_desk.desk.views.review import SECONDARY_TESTS, sides_of
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.language import phrase, tr
from omr_desk.market.report import Report
from omr_desk.scrutiny.finding import Finding
from omr_desk.store import events as e


def _as_shown(today: Day, report_ids: Iterable[str], shown: Day | None) -> list[Held]:
    """A decision is about what the person saw, so it is refused if the report or its warnings changed."""
    found = _live(today, report_ids)
    if shown is None:
        return found
    for report in (held.report for held in found):
        then, now = ({w.finding.code for w in day.warnings_on(report.id)} for day in (shown, today))
        if shown.held(report.id).report != report or not now <= then:
            raise RefusedError(
                tr(
                    "{report} or its warnings have changed since it was shown: it now reads "
                    "{size} at {quote}. Look at it again.",
                    report=report.label,
                    size=report.size,
                    quote=report.quote,
                )
            )
    return found


def _live(day: Day, report_ids: Iterable[str]) -> list[Held]:
    found = [day.held(report_id) for report_id in dict.fromkeys(report_ids)]
    for held in found:
        if held.voided:
            raise RefusedError(tr("{report} is void.", report=held.report.label))
        if held.after_sign_off:
            raise RefusedError(
                tr(
                    "{report} came after sign-off: new information, which never counts.",
                    report=held.report.label,
                )
            )
    return found


@action(NEWSROOM, phrase("clear warnings"))
def clear(desk: Desk, day: date, report_ids: Iterable[str], note: str, shown: Day | None = None) -> None:
    """Clears the open primary warnings of each report."""
    note, today = required(note, phrase("a note")), desk.unsigned(day)
    for held in _as_shown(today, report_ids, shown):
        for finding in clearable(today, held.report.id):
            desk.write(
                e.WarningCleared(held.report.id, finding.code, today.in_english(finding).message), day, note
            )


def clearable(today: Day, report_id: str) -> list[Finding]:
    held = today.held(report_id)
    still_open = [w.finding for w in today.warnings_on(report_id) if not w.settled]
    primary = [finding for finding in still_open if finding.level == "primary"]
    if held.escalated or (still_open and not primary):
        raise RefusedError(tr("Only an editor's ruling can settle {report}.", report=held.report.label))
    if not primary:
        raise RefusedError(tr("{report} has no open warning.", report=held.report.label))
    return primary


@action(NEWSROOM, phrase("escalate"))
def escalate(desk: Desk, day: date, report_ids: Iterable[str], note: str) -> None:
    note = required(note, phrase("a note for the editor"))
    for held in _live(desk.unsigned(day), report_ids):
        desk.write(e.ReportEscalated(held.report.id), day, note)


@action(EDITOR, phrase("include or exclude deals"))
def rule(
    desk: Desk,
    day: date,
    report_ids: Iterable[str],
    ruling: Literal["include", "exclude"],
    reason: str,
    shown: Day | None = None,
) -> list[Report]:
    """The other side's report of the same deal goes with each. Returns all that it covered."""
    reason, today = required(reason, phrase("a reason")), desk.unsigned(day)
    report_ids = [side.id for held in _live(today, report_ids) for side in sides_of(today, held.report)]
    _check_correction(desk.unsigned(day), report_ids)
    returning = [held for held in _as_shown(desk.unsigned(day), report_ids, shown) if held.is_excluded]
    if ruling == "include":
        # An excluded deal is not tested. Once it is back, its warnings are those that the editor rules on.
        for held in returning:
            desk.write(e.ReportRuled(held.report.id, ruling), day, reason)
    today = desk.day(day)
    for held in _live(today, report_ids):
        codes = tuple(warned.finding.code for warned in today.warnings_on(held.report.id))
        if held.ruling != (event := e.ReportRuled(held.report.id, ruling, codes)) or held.escalated:
            desk.write(event, day, reason)
    return [held.report for held in _live(today, report_ids)]


@action(EDITOR, phrase("admit late reports"))
def admit(desk: Desk, day: date, report_ids: Iterable[str], reason: str, shown: Day | None = None) -> None:
    reason, today = required(reason, phrase("a reason")), desk.unsigned(day)
    if today.record.signatures:
        raise RefusedError(tr("A report can be admitted only before sign-off."))
    for held in _as_shown(today, report_ids, shown):
        reasons = today.assessment.tape.reasons.get(held.report.id, ())
        if all(why.code not in today.rulebook.admissible for why in reasons):
            raise RefusedError(tr("{report} is not late, nor excluded for a step.", report=held.report.label))
        desk.write(e.ReportAdmitted(held.report.id), day, reason)


@action(EDITOR, phrase("record findings"))
def record_finding(desk: Desk, day: date, report_id: str, test: str, finding: str) -> None:
    if test not in SECONDARY_TESTS:
        raise BadInputError(
            tr("“{name}” is not one of {choices}.", name=test, choices=", ".join(SECONDARY_TESTS))
        )
    _live(desk.unsigned(day), [report_id])
    desk.write(e.FindingRecorded(report_id, test), day, required(finding, phrase("the finding")))


def _check_correction(today: Day, report_ids: list[str]) -> None:
    """A source's correction is no occasion to rule on others' deals, unless it raised a doubt about them."""
    correction, key = today.record.correction, today.evidence.companies.key
    if correction is None or not (source := correction.opened.source):
        return
    doubted = {item.report_id for item in today.open_items}
    for held in _live(today, report_ids):
        is_new_ruling = held.ruled != correction.before.held[held.report.id].ruled
        sides = sides_of(today, held.report)
        if not is_new_ruling and not any(key(r.source) == key(source) or r.id in doubted for r in sides):
            raise RefusedError(
                tr(
                    "This correction is {source}'s, and has no bearing on {report}.",
                    source=source,
                    report=held.report.label,
                )
            )
