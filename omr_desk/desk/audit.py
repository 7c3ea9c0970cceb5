"""The confidential audit workbook: everything behind one day."""

from collections.abc import Iterable, Sequence
from datetime import date
from pathlib import Path

from omr_desk.desk.day import CODE_NAMES, Day
from omr_desk.desk.narrate import Line, Narrator, shown
from omr_desk.desk.session import EDITOR, Desk
from omr_desk.market.errors import BadInputError
from omr_desk.market.figure import BASIS_NAMES
from omr_desk.publish import Cell, Column, Table, figure_label, input_label, table_title, write_tables
from omr_desk.store import events as e

_RULINGS = (
    e.WarningCleared,
    e.ReportEscalated,
    e.FindingRecorded,
    e.ReportRuled,
    e.ReportAdmitted,
    e.ReportVoided,
)
_JUDGEMENTS = (e.MarketJudged, e.MarketAccepted, e.OffersLetIn, e.PrismaReleased)


def write_audit(desk: Desk, day: date, path: Path) -> None:
    desk.require(EDITOR, "export the audit workbook")
    if path.suffix.lower() != ".xlsx":
        raise BadInputError(f"{path.name}: the audit workbook is an .xlsx file.")
    write_tables(
        f"Audit record of {day:%d %B %Y}", audit_tables(desk, desk.day(day)), path, confidential=True
    )


def audit_tables(desk: Desk, day: Day) -> list[Table]:
    narrator = Narrator(desk)
    lines = [narrator.line(entry) for entry in desk.ledger.journal.of_day(day.date, desk.ledger.seen)]

    def only(kinds: Sequence[type[e.Event]]) -> list[Line]:
        actions = {kind.action() for kind in kinds}
        return [line for line in lines if line.entry.action in actions]

    return [
        _signatures(day),
        _reports(day),
        _warnings(day),
        _journal("Rulings", "Clearances, findings and rulings", only(_RULINGS)),
        _journal("Judgements", "Judgements and accepted proposals", only(_JUDGEMENTS)),
        _queries(desk, day),
        _inputs(day),
        _figures(day),
        _complaints(desk, day),
        _journal("Journal", "Every entry of the day", lines),
    ]


def _table(name: str, title: str, headings: str, rows: Iterable[Sequence[Cell]], *notes: str) -> Table:
    listed = list(rows)
    return Table(
        name, title, [Column(h) for h in headings.split("|")], listed, notes if listed else ("None.", *notes)
    )


def _signatures(day: Day) -> Table:
    rows: list[Sequence[Cell]] = [
        (
            s.event.version,
            s.event.rulebook_id,
            s.event.submitter,
            s.entry.account,
            s.entry.moment,
            s.entry.seq,
            s.entry.hash,
        )
        for s in day.record.signatures
    ]
    state = "under correction" if day.record.correction else day.state
    headings = "Version|Rulebook|Submitted by|Signed by|Signed at|Entry|Hash"
    return _table("Signatures", "Signatures", headings, rows, f"The day is {state}.")


def _reports(day: Day) -> Table:
    reasons = day.assessment.tape.reasons
    rows: list[Sequence[Cell]] = []
    for held in day.content.held.values():
        r = held.report
        standing = (
            f"Void: {held.voided}" if held.voided else "; ".join(why.message for why in reasons.get(r.id, ()))
        )
        rows.append(
            (
                *(
                    r.number,
                    r.kind,
                    shown(r.trade_time),
                    r.reported_at,
                    r.source,
                    r.contact,
                    r.channel,
                    r.buyer,
                    r.seller,
                ),
                *(
                    day.rulebook.vocabulary.products[r.product].short,
                    r.location,
                    r.price,
                    r.differential,
                    r.volume,
                ),
                *(r.loading_from, r.loading_to, r.terms, r.contract, shown(r.retail_mix), shown(r.off_spec)),
                *(
                    r.shipment,
                    r.note,
                    shown(r.flags),
                    held.entered.account,
                    held.entered.at,
                    standing or "Counts",
                ),
            )
        )
    headings = (
        "No.|Kind|Traded|Received|Source|Contact|Channel|Buyer|Seller|Product|Location|Price €/100l|"
        "Differential|Volume m³|Loading from|Loading to|Terms|Contract|Retail mix|Off spec|Shipment|"
        "Note|Flags|Stored by|Stored at|Standing"
    )
    return _table(
        "Reports", "All reports", headings, rows, "Earlier and later wordings are on the Journal sheet."
    )


def _warnings(day: Day) -> Table:
    rows: list[Sequence[Cell]] = [
        (
            day.held(finding.report_id).report.number if finding.report_id else None,
            day.rulebook.market_name(finding.market),
            CODE_NAMES.get(finding.code, finding.code),
            finding.message,
            str(settled) if settled else "Open",
        )
        for finding, settled in day.warnings
    ]
    return _table("Warnings", "Warnings and proposals", "Report|Market|Test|What it saw|Settled", rows)


def _journal(name: str, title: str, lines: list[Line]) -> Table:
    rows: list[Sequence[Cell]] = [
        (entry.seq, entry.moment, entry.account, action, detail, entry.reason)
        for entry, action, detail in lines
    ]
    return _table(name, title, "Entry|When|Who|Action|What|Why", rows)


def _queries(desk: Desk, day: Day) -> Table:
    rows: list[Sequence[Cell]] = [
        (
            *(query.put.company, query.asked.account, query.asked.at, query.put.question),
            *((query.answer.answered_at, query.answer.answer) if query.answer else (None, None)),
        )
        for query in desk.ledger.register.queries.values()
        if query.put.day == day.date
    ]
    return _table("Queries", "Queries to sources", "Source|Asked by|Asked|Question|Answered|Answer", rows)


def _inputs(day: Day) -> Table:
    rulebook = day.rulebook
    rows: list[Sequence[Cell]] = [
        (input_label(rulebook, row.series, row.key), row.day, shown(row.at), row.value, "Market input")
        for row in day.evidence.inputs
    ]
    for rate in day.evidence.rates_in_force():
        start = None if rate.start == date.min else rate.start
        origin = rate.origin + ("" if rate.confirmed else " (unconfirmed)")
        rows.append((input_label(rulebook, rate.series, rate.keys[0]), start, "", rate.value, origin))
    return _table("Inputs", "Inputs and rates", "Series|Date|Time|Value|Origin", rows)


def _figures(day: Day) -> Table:
    rows: list[Sequence[Cell]] = []
    for f in day.figures.values():
        reports = ", ".join(report.label for lot in f.explanation.lots for report in lot.reports)
        basis = BASIS_NAMES.get(f.basis, "")
        rows.append(
            (
                table_title(f.table),
                figure_label(day.rulebook, f.key),
                f.value,
                basis,
                f.explanation.text,
                reports,
            )
        )
    return _table(
        "Figures", "Figures and how they were made", "Table|Figure|Value|Basis|Working|Reports", rows
    )


def _complaints(desk: Desk, day: Day) -> Table:
    rows: list[Sequence[Cell]] = [
        (
            *(c.received.at, c.logged.complainant, day.rulebook.market_name(c.logged.market), c.logged.text),
            *(c.investigator, shown(c.outcome and str(c.outcome))),
        )
        for c in desk.ledger.register.complaints.values()
        if c.logged.day == day.date
    ]
    return _table("Complaints", "Complaints", "Received|From|Market|Complaint|Investigator|Outcome", rows)
