"""The confidential audit workbook: everything behind one day."""

from collections.abc import Callable, Iterable, Sequence
from datetime import date
from pathlib import Path
from typing import NamedTuple

from omr_desk.desk.access.session import EDITOR, Desk
from omr_desk.desk.state.day import CODE_NAMES, Day
from omr_desk.desk.views.journal.hands import access_changes, signers_part, taken_over
from omr_desk.desk.views.journal.journal_text import Line, Narrator, submitted_by
from omr_desk.market.errors import BadInputError
from omr_desk.market.figure import BASIS_NAMES
from omr_desk.market.language import Language, Names, language, phrase, speaking, tr, translated
from omr_desk.market.reasons import shown_reason
from omr_desk.market.report import Report
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.upstream.quoted_over import quoted_against
from omr_desk.market.vocabulary import INLAND
from omr_desk.publish import Cell, Column, Table, figure_label, input_label, table_title
from omr_desk.publish.document import CONTROLS_OFF
from omr_desk.publish.export import write_tables
from omr_desk.publish.report_labels import CHANNEL_NAMES, CONTRACT_NAMES, KIND_NAMES, TERMS_NAMES, shown
from omr_desk.store import events as e
from omr_desk.store.entry import Entry

_RULINGS = (
    e.WarningCleared,
    e.ReportEscalated,
    e.FindingRecorded,
    e.ReportRuled,
    e.ReportAdmitted,
    e.ReportVoided,
)
_JUDGEMENTS = (e.MarketJudged, e.MarketAccepted, e.OffersLetIn, e.PrismaReleased)
_STATES = Names(
    {
        "draft": phrase("The day is draft."),
        "submitted": phrase("The day is submitted."),
        "signed": phrase("The day is signed."),
        "loaded": phrase("The day is loaded."),
        "correction": phrase("The day is under correction."),
    }
)


def write_audit(desk: Desk, day: date, path: Path, spoken: Language | None = None) -> None:
    desk.require(EDITOR, phrase("export the audit workbook"))
    if path.suffix.lower() != ".xlsx":
        raise BadInputError(tr("{file}: the audit workbook is an .xlsx file.", file=path.name))
    with speaking(spoken or language()):
        title, tables = tr("Audit record of {day:%d %B %Y}", day=day), audit_tables(desk, desk.day(day))
    write_tables(title, tables, path, confidential=True, spoken=spoken)


def audit_tables(desk: Desk, day: Day) -> list[Table]:
    narrator = Narrator(desk)
    entries = desk.ledger.journal.of_day(day.date, desk.ledger.seen)
    lines = [narrator.line(entry) for entry in entries]

    def only(kinds: Sequence[type[e.Event]]) -> list[Line]:
        actions = {kind.action() for kind in kinds}
        return [line for line in lines if line.entry.action in actions]

    return [
        _signatures(day, entries),
        _reports(day),
        _warnings(day),
        _journal(tr("Rulings"), tr("Clearances, findings and rulings"), only(_RULINGS)),
        _journal(tr("Judgements"), tr("Judgements and accepted proposals"), only(_JUDGEMENTS)),
        _queries(desk, day),
        _inputs(day),
        _figures(day),
        _complaints(desk, day),
        _signers_part(day, lines),
        _access(desk, day, entries, narrator),
        _journal(tr("Journal"), tr("Every entry of the day"), lines),
    ]


def _table(name: str, title: str, headings: str, rows: Iterable[Sequence[Cell]], *notes: str) -> Table:
    listed = list(rows)
    return Table(
        name,
        title,
        [Column(h) for h in headings.split("|")],
        listed,
        notes if listed else (tr("None."), *notes),
    )


def _signatures(day: Day, entries: Sequence[Entry]) -> Table:
    takers = taken_over(entries)
    rows: list[Sequence[Cell]] = [
        (
            s.event.version,
            s.event.rulebook_id,
            submitted_by(s.event.submitter, takers[s.entry.seq]),
            s.entry.account,
            s.entry.moment,
            s.entry.seq,
            s.entry.hash,
        )
        for s in day.record.signatures
    ]
    state = _STATES["correction" if day.record.correction else day.state]
    headings = tr("Version|Rulebook|Submitted by|Signed by|Signed at|Entry|Hash")
    notes = [
        tr(
            "A restore dropped version {version}, signed by {name}: {hash}",
            version=lost.version,
            name=lost.editor,
            hash=lost.hash,
        )
        for lost in day.record.dropped.values()
    ]
    notes += [translated(CONTROLS_OFF) for s in day.record.signatures[-1:] if s.event.controls_off]
    return _table(tr("Signatures"), tr("Signatures"), headings, rows, state, *notes)


def _signers_part(day: Day, lines: Sequence[Line]) -> Table:
    told = {line.entry.seq: line for line in lines}
    rows: list[Sequence[Cell]] = [
        (version, kind, *_line(told[entry.seq]))
        for version, entry, kind in signers_part(day.record, [line.entry for line in lines])
    ]
    title = tr("Take-overs, and the signer's own changes and rulings")
    return _table(tr("Signer's part"), title, tr("Version|Kind|Entry|When|Who|Action|What|Why"), rows)


def _access(desk: Desk, day: Day, entries: Sequence[Entry], narrator: Narrator) -> Table:
    rows: list[Sequence[Cell]] = [
        _line(narrator.line(entry)._replace(action=kind))
        for entry, kind in access_changes(desk.ledger, day.record, entries)
    ]
    title = tr("Accounts, passwords and controls, from the trade day to its last signature")
    return _table(tr("Accounts"), title, tr("Entry|When|Who|Action|What|Why"), rows)


class _OwnColumns(NamedTuple):
    """Where one kind of desk's sheet of reports differs from another's."""

    headings: str
    bases: Callable[[Report, Rulebook], list[Cell]]
    terms: Callable[[Report], list[Cell]]


_TRUCKS = _OwnColumns(
    phrase(
        "No.|Kind|Traded|Received|Source|Contact|Channel|Buyer|Seller|Product|Location|Price €/100l|"
        "Differential|Volume m³|Loading from|Loading to|Terms|Contract|Retail mix|Off spec|Shipment|"
        "Deal ref.|Note|Flags|Stored by|Stored at|Standing"
    ),
    lambda report, rulebook: [],
    lambda report: [TERMS_NAMES[report.terms], CONTRACT_NAMES[report.contract], shown(report.retail_mix)],
)
_CARGOES = _OwnColumns(
    phrase(
        "No.|Kind|Traded|Received|Source|Contact|Channel|Buyer|Seller|Series|Period|Price $|"
        "Premium|Over|Tonnes|Loading from|Loading to|Not repeatable|Off spec|Shipment|"
        "Deal ref.|Note|Flags|Stored by|Stored at|Standing"
    ),
    lambda report, rulebook: [rulebook.region_name(quoted_against(report, rulebook))],
    lambda report: [shown(report.one_off)],
)


def _reports(day: Day) -> Table:
    own, reasons = _TRUCKS if day.rulebook.kind == INLAND else _CARGOES, day.assessment.tape.reasons
    rows: list[Sequence[Cell]] = []
    for held in day.content.held.values():
        r = held.report
        standing = (
            tr("Void: {reason}", reason=shown_reason(str(held.voided)))
            if held.voided
            else "; ".join(why.message for why in reasons.get(r.id, ()))
        )
        rows.append(
            (
                *(
                    r.number,
                    KIND_NAMES[r.kind],
                    shown(r.trade_time),
                    r.reported_at,
                    r.source,
                    r.contact,
                    CHANNEL_NAMES.get(r.channel),
                    r.buyer,
                    r.seller,
                ),
                *(
                    day.rulebook.vocabulary.products[r.product].label,
                    r.place,
                    r.price,
                    r.differential,
                    *own.bases(r, day.rulebook),
                    r.volume,
                ),
                *(
                    r.loading_from,
                    r.loading_to,
                    *own.terms(r),
                    shown(r.off_spec),
                ),
                *(
                    r.shipment,
                    r.reference,
                    r.note,
                    shown(r.flags),
                    held.entered.account,
                    held.entered.at,
                    standing or tr("Counts"),
                ),
            )
        )
    return _table(
        tr("Reports"),
        tr("All reports"),
        translated(own.headings),
        rows,
        tr("Earlier and later wordings are on the Journal sheet."),
    )


def _warnings(day: Day) -> Table:
    rows: list[Sequence[Cell]] = [
        (
            day.held(finding.report_id).report.number if finding.report_id else None,
            day.rulebook.market_name(finding.market),
            CODE_NAMES.get(finding.code, finding.code),
            finding.message,
            str(settled) if settled else tr("Open", "not settled"),
        )
        for finding, settled in day.warnings
    ]
    return _table(
        tr("Warnings"), tr("Warnings and proposals"), tr("Report|Market|Test|What it saw|Settled"), rows
    )


def _journal(name: str, title: str, lines: list[Line]) -> Table:
    return _table(name, title, tr("Entry|When|Who|Action|What|Why"), map(_line, lines))


def _line(line: Line) -> Sequence[Cell]:
    return line.entry.seq, line.entry.moment, line.entry.account, line.action, line.detail, line.reason


def _queries(desk: Desk, day: Day) -> Table:
    rows: list[Sequence[Cell]] = [
        (
            *(query.put.company, query.asked.account, query.asked.at, query.put.question),
            *((query.answer.answered_at, query.answer.answer) if query.answer else (None, None)),
        )
        for query in desk.ledger.register.queries.values()
        if query.put.day == day.date
    ]
    return _table(
        tr("Queries"), tr("Queries to sources"), tr("Source|Asked by|Asked|Question|Answered|Answer"), rows
    )


def _inputs(day: Day) -> Table:
    rulebook = day.rulebook
    rows: list[Sequence[Cell]] = [
        (input_label(rulebook, row.series, row.key), row.day, shown(row.at), row.value, tr("Market input"))
        for row in day.evidence.inputs
    ]
    for rate in day.evidence.rates_in_force():
        start = None if rate.start == date.min else rate.start
        origin = translated(rate.origin) + ("" if rate.confirmed else tr(" (unconfirmed)"))
        rows.append((input_label(rulebook, rate.series, rate.keys[0]), start, "", rate.value, origin))
    return _table(tr("Inputs"), tr("Inputs and rates"), tr("Series|Date|Time|Value|Origin"), rows)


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
        tr("Figures"),
        tr("Figures and how they were made"),
        tr("Table|Figure|Value|Basis|Working|Reports"),
        rows,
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
    return _table(
        tr("Complaints"), tr("Complaints"), tr("Received|From|Market|Complaint|Investigator|Outcome"), rows
    )
