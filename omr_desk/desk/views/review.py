"""The editor's queue, and the evidence for each secondary test."""

from collections import Counter
from heapq import nsmallest
from typing import NamedTuple

from omr_desk.assess import what_if
from omr_desk.assess.assessment import Assessment
from omr_desk.assess.cases import INPUT_SLIP, Case, by_effect
from omr_desk.assess.standings import Standing
from omr_desk.desk.access.session import Desk
from omr_desk.desk.state.day import CODE_NAMES, Day
from omr_desk.desk.views.companies import contacts_of
from omr_desk.desk.views.screening import recent_screening
from omr_desk.desk.views.track_record import track_records
from omr_desk.market.clock import at
from omr_desk.market.companies import name_key
from omr_desk.market.language import Names, phrase, speaking, tr
from omr_desk.market.report import FLAG_NAMES, NON_MARKET_FLAGS, Report
from omr_desk.publish.report_labels import KIND_NAMES
from omr_desk.scrutiny.checks.comparing import compared, minutes_apart
from omr_desk.scrutiny.finding import Finding

_LINKS = 5  # how many of the parties' other deals are told
SECONDARY_TESTS = Names(
    {
        "linkage": phrase("Linkage"),
        "disagreement": phrase("Disagreement"),
        "wash-trade": phrase("Wash trade"),
        "non-market": phrase("Non-market factors"),
        "explanation": phrase("Explanation"),
        "track-record": phrase("Track record"),
        "deadline": phrase("Deadline"),
    }
)


class RoutineLine(NamedTuple):
    standing: Standing
    findings: list[Finding]


def sides_of(day: Day, report: Report) -> tuple[Report, ...]:
    """Every report of the same transaction. Excluding one alone would leave the deal standing."""
    return what_if.sides(day.assessment.tape, report)


def queue(day: Day) -> list[Case]:
    """What the editor must decide, the weightiest first and the routine last."""
    with speaking(day.language):
        return by_effect(day.assessment, day.cases)


def opened_case(day: Day, report: Report) -> Case:
    """A report that nothing is wrong with, as far as the desk sees."""
    finding = Finding("secondary", "opened", day.rulebook.market_of(report), "", report.id)
    case = Case("reports", (finding,), sides_of(day, report), (report,))
    return by_effect(day.assessment, [case])[0]


def admissible_case(day: Day) -> Case | None:
    """The reports that do not count unless an editor admits them. They block nothing."""
    tape, allowed = day.assessment.tape, day.rulebook.admissible
    in_cases = {finding.report_id for finding in day.open_items}
    findings = [
        Finding("not-counted", reasons[0].code, tape.rows[key].market, reasons[0].message, key)
        for key, reasons in tape.reasons.items()
        if key not in in_cases and all(why.code in allowed for why in reasons)
    ]
    if day.record.is_published or not findings:
        return None
    reports = sorted((day.held(f.report_id).report for f in findings), key=lambda report: report.number)
    return Case("reports", tuple(findings), tuple(reports))


def case_title(case: Case) -> str:
    if case.subject == "routine":
        return tr("Routine")
    if case.findings[0].level == "not-counted":
        return ", ".join(dict.fromkeys(CODE_NAMES[finding.code] for finding in case.findings))
    return CODE_NAMES.get(case.code, tr("Opened"))


def case_message(assessment: Assessment, case: Case) -> str:
    """The whole case in one line."""
    if case.subject == "routine":
        counts = Counter(CODE_NAMES.get(finding.code, finding.code) for finding in case.findings)
        return ", ".join(f"{name} ({count})" for name, count in counts.items())
    mends = (mend.told(assessment.tape) for mend in case.mends[:1])
    told = case.findings if case.code == INPUT_SLIP else case.findings[:1]
    parts = (*(finding.message for finding in told), *mends, further_warnings(case))
    return ". ".join(part.removesuffix(".") for part in parts if part)


def further_warnings(case: Case) -> str:
    _, *others = dict.fromkeys(CODE_NAMES.get(finding.code, finding.code) for finding in case.findings)
    return tr("With it: {warnings}", warnings=", ".join(others)) if others else ""


def routine_lines(day: Day, case: Case) -> list[RoutineLine]:
    """Those that are farthest from their expected price come first, and those with no figure last."""
    lines = [
        RoutineLine(day.assessment.standing(market), [f for f in case.findings if f.market == market])
        for market in case.markets
    ]
    return sorted(lines, key=lambda line: (line.standing.price is None, -line.standing.strain))


def evidence_for(desk: Desk, day: Day, report: Report) -> dict[str, list[str]]:
    """Lines of evidence under each of the seven secondary tests."""
    warnings = {warned.finding.code: warned.finding for warned in day.warnings_on(report.id)}
    wash = warnings.get("wash-trade")
    flags = [flag for flag in report.flags if flag.code in NON_MARKET_FLAGS]
    record = track_records(desk, day.date)[desk.ledger.register.companies.key(report.source)]
    return {
        "linkage": _linkage(day, report),
        "disagreement": _disagreement(day, report, warnings.get("counterparty-mismatch")),
        "wash-trade": [wash.message, *(told(day, day.held(key).report) for key in wash.others)]
        if wash
        else [tr("No offsetting deal of like volume and price.")],
        "non-market": [f"{FLAG_NAMES[flag.code]}: {flag.note}" for flag in flags] or [tr("None flagged.")],
        "explanation": _explanation(desk, report),
        "track-record": [
            f"{report.source}: {record}",
            *recent_screening(desk, day.date).told(report.source),
            *_authority(desk, report),
        ],
        "deadline": [_deadline(day, report)],
    }


def told(day: Day, report: Report) -> str:
    when = f"{report.trade_time:%H:%M}" if report.trade_time else tr("time unknown")
    kind = "" if report.kind == "deal" else f" {KIND_NAMES[report.kind]}"
    return f"{report.label}{kind} {when}, {report.told(day.rulebook.vocabulary)}"


def _linkage(day: Day, report: Report) -> list[str]:
    sides = {side.id for side in sides_of(day, report)}
    key = day.evidence.companies.key
    own = {key(name) for name in (report.buyer, report.seller) if name} or {key(report.source)}
    between: list[Report] = []
    either: list[Report] = []
    for firms, pair in day.assessment.tape.pairs.items():
        # A report that names one party is filed under its source.
        for row in pair.rows if len(firms) == 1 or not own.isdisjoint(firms) else ():
            parties = {row.buyer, row.seller} - {""} or {row.source}
            if not own.isdisjoint(parties) and row.report.kind == "deal" and row.report.id not in sides:
                (between if parties == own else either).append(row.report)
    lines = [
        tr(
            "Other deals today between these parties: {between}. With either of them: {either}.",
            between=len(between),
            either=len(either),
        )
    ]
    if not (report.buyer or report.seller):
        lines[0] = tr(
            "No party is named. Other deals today with its source: {count}.", count=len(between) + len(either)
        )
    for others in (between, either):
        nearest = nsmallest(
            _LINKS + 1 - len(lines), others, key=lambda r: (minutes_apart(r, report), r.number)
        )
        lines += [told(day, r) for r in nearest]
    if (more := len(between) + len(either) - _LINKS) > 0:
        lines.append(tr("and {count} more; filter the Deals page by the company to see all", count=more))
    return lines


def _disagreement(day: Day, report: Report, mismatch: Finding | None) -> list[str]:
    others = [side for side in sides_of(day, report) if side.id != report.id]
    others += [day.held(key).report for key in mismatch.others] if mismatch else []
    lines = []
    for other in others:
        lines.append(
            tr(
                "{report} from {source} against {other} from {its_source}:",
                report=report.label,
                source=report.source,
                other=other.label,
                its_source=other.source,
            )
        )
        lines += [
            tr("{term} DIFFERS: {mine} against {theirs}", term=term.name, mine=term.mine, theirs=term.theirs)
            if term.differs
            else tr("{term}: both {value}", term=term.name, value=term.mine)
            for term in compared(report, other)
        ]
    return lines or [tr("The other side has not reported this deal.")]


def _explanation(desk: Desk, report: Report) -> list[str]:
    lines = [tr("Note with the report: {note}", note=report.note)] if report.note else []
    for query in desk.ledger.register.queries.values():
        if query.put.report_id == report.id:
            lines.append(tr("Asked by {mark}: {question}", mark=query.asked, question=query.put.question))
            answer = query.answer
            lines.append(
                tr(
                    "Answered after {minutes} min: {answer}",
                    minutes=query.minutes_to_answer,
                    answer=answer.answer,
                )
                if answer
                else tr("No answer yet.")
            )
    return lines or [tr("No query has been put to the source.")]


def _authority(desk: Desk, report: Report) -> list[str]:
    if not report.contact:
        return []
    known = {name_key(contact.name): contact for contact in contacts_of(desk, report.source)}
    contact = known.get(name_key(report.contact))
    if contact is None:
        return [tr("Contact {name}: not in the register.", name=report.contact)]
    if contact.authorised:
        return [tr("Contact {name}: authorised.", name=report.contact)]
    return [tr("Contact {name}: NOT authorised.", name=report.contact)]


def _deadline(day: Day, report: Report) -> str:
    if report.received_at is None:
        return tr("The time of receipt is not known.")
    deadline, received = (
        day.rulebook.reported_deadline(day.date),
        report.received_at.astimezone(day.rulebook.zone),
    )
    minutes = (
        int(at(day.date, deadline, day.rulebook.zone).timestamp() - received.replace(second=0).timestamp())
        // 60
    )
    clock = received.time()
    if minutes >= 0:
        told = [
            tr(
                "Received at {time:%H:%M}, {minutes} min before the {deadline:%H:%M} deadline.",
                time=clock,
                minutes=minutes,
                deadline=deadline,
            )
        ]
    else:
        told = [
            tr(
                "Received at {time:%H:%M}, {minutes} min after the {deadline:%H:%M} deadline.",
                time=clock,
                minutes=-minutes,
                deadline=deadline,
            )
        ]
    if day.held(report.id).delayed:
        told.append(tr("Keyed while the shared store was out of reach, so this time is only claimed."))
    elif day.evidence.back_entered.get(report.id) == "early":
        told.append(tr("Stored more than an hour later, so this time is only claimed."))
    elif report.id in day.evidence.back_entered:
        told.append(tr("Stored on a later day, so this time is only claimed."))
    return " ".join(told)
