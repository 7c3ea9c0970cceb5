"""Journal entries in words."""

from collections.abc import Iterator
from datetime import date, datetime
from typing import NamedTuple

from msgspec.structs import asdict

from omr_desk.desk.day import CODE_NAMES
from omr_desk.desk.rulings import SECONDARY_TESTS
from omr_desk.desk.session import NEWSROOM, ROLE_NAMES, Desk
from omr_desk.market.clock import german
from omr_desk.market.edition import CAUSE_NAMES
from omr_desk.market.figure import field_name
from omr_desk.market.report import FLAG_NAMES, Report
from omr_desk.market.rulebook import Rulebook
from omr_desk.publish import input_label, table_title
from omr_desk.store import events as e
from omr_desk.store.entry import Entry


class Line(NamedTuple):
    entry: Entry
    action: str
    detail: str


def search_journal(desk: Desk, words: str = "", day: date | None = None) -> Iterator[Line]:
    """Newest first, the entries whose line holds every word."""
    desk.require(NEWSROOM, "read the journal")
    wanted = words.casefold().split()
    narrator = Narrator(desk)
    for entry in desk.ledger.journal.newest_first(day):
        line = narrator.line(entry)
        text = (
            f"{entry.seq} {entry.account} {entry.day} {line.action} {line.detail} {entry.reason}".casefold()
        )
        if all(word in text for word in wanted):
            yield line


def report_history(desk: Desk, report_id: str) -> list[Line]:
    desk.require(NEWSROOM, "read the journal")
    narrator = Narrator(desk)
    return [narrator.line(entry) for entry in desk.ledger.journal.about(report_id)]


def shown(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, datetime):
        return f"{german(value):%Y-%m-%d %H:%M}"
    if isinstance(value, tuple):
        flags = (" ".join(filter(None, (FLAG_NAMES[f.code], f.by, f.note and f"({f.note})"))) for f in value)
        return "; ".join(flags)
    return "" if value is None else str(value)


class Narrator:
    def __init__(self, desk: Desk) -> None:
        self._ledger = desk.ledger

    def line(self, entry: Entry) -> Line:
        rulebook = self._ledger.register.rulebook(entry.trade_day or self._ledger.today())
        event = entry.event()
        detail = (
            self._on_report(entry, event, rulebook) or _on_day(event, rulebook) or _on_desk(event, rulebook)
        )
        return Line(entry, entry.action.replace("-", " ").capitalize(), detail)

    def _wording_before(self, entry: Entry) -> Report | None:
        events = (
            earlier.event()
            for earlier in reversed(self._ledger.journal.about(entry.subject))
            if earlier.seq < entry.seq
        )
        return next((ev.report for ev in events if isinstance(ev, e.ReportEntered | e.ReportEdited)), None)

    def _on_report(self, entry: Entry, event: e.Event, rulebook: Rulebook) -> str:
        if isinstance(event, e.ReportEntered):
            r = event.report
            how = ", imported" * bool(event.origin) + ", after sign-off" * event.after_sign_off
            return f"{r.label} {r.kind} from {r.source}: {r.told(rulebook.vocabulary)}{how}"
        if (
            not entry.day
            or isinstance(event, e.InputSet)
            or not (old := entry.subject and self._wording_before(entry))
        ):
            return ""
        match event:
            case e.ReportEdited():
                pairs = ((name, value, getattr(event.report, name)) for name, value in asdict(old).items())
                what = "; ".join(
                    f"{name.replace('_', ' ')} {shown(was) or 'empty'} → {shown(now) or 'empty'}"
                    for name, was, now in pairs
                    if was != now
                )
            case e.WarningCleared():
                what = f"{CODE_NAMES.get(event.code, event.code)}: {event.message}"
            case e.ReportRuled():
                what = "included" if event.ruling == "include" else "excluded"
            case e.FindingRecorded():
                what = SECONDARY_TESTS[event.test]
            case _:
                what = ""
        return f"{old.label} {what}".strip()


def _on_day(event: e.Event, rulebook: Rulebook) -> str:
    match event:
        case e.InputSet(input=row):
            when = f"{row.day} {row.at}" if row.at else row.day
            return (
                f"{input_label(rulebook, row.series, row.key)}, {when}: {row.value}"
                + " withdrawn" * event.withdrawn
            )
        case e.OffersLetIn():
            return f"{rulebook.market_name(event.market)}: {shown(event.let_in)}"
        case e.MarketJudged(judgement=judgement):
            what = "withdrawn"
            if judgement:
                values = ", ".join(f"{field_name(name)} {value}" for name, value in judgement.values.items())
                what = f"{values}. Evidence: {judgement.evidence}" if values else "not assessed"
            return f"{rulebook.market_name(event.market)}: {what}"
        case e.MarketAccepted():
            return f"{rulebook.market_name(event.market) or 'Whole day'}: {event.message}"
        case e.PrismaReleased():
            return f"{table_title(event.table)}, version {event.version}"
        case e.DaySubmitted() if event.taken_over_from:
            return f"Taken over from {event.taken_over_from}"
        case e.DaySigned():
            return f"Version {event.version}, {len(event.figures)} figures, submitted by {event.submitter}"
        case e.PricesLoaded():
            return f"{len(event.figures)} figures"
        case e.CorrectionOpened():
            return CAUSE_NAMES[event.cause] + (
                f": {event.source}, {shown(event.spoke_at)}" if event.source else ""
            )
    return ""


def _on_desk(event: e.Event, rulebook: Rulebook) -> str:
    match event:
        case e.RulebookAdopted():
            return event.id + (f" from {event.start}" if event.start != date.min else "")
        case e.AccountSet():
            return f"{event.name}: {', '.join(ROLE_NAMES[r] for r in event.roles)}" + ", closed" * (
                not event.active
            )
        case e.PasswordSet():
            return event.name
        case e.CompanySet(company=company):
            parts = {
                "group": company.group,
                "also": ", ".join(company.aliases),
                "absorbs": ", ".join(event.absorbs),
            }
            return "; ".join([company.name, *(f"{name} {text}" for name, text in parts.items() if text)])
        case e.ContactSet():
            standing = "authorised" if event.authorised else "not authorised"
            return f"{event.company}: {event.name}, {event.position}, {standing}"
        case e.InfluenceNoted() | e.InfluenceRetracted():
            return event.company
        case e.CalendarSet():
            return f"{event.day} {'opened' if event.open else 'closed'}"
        case e.RateConfirmed():
            return f"{input_label(rulebook, event.series, '')} from {event.start}"
        case e.QueryPut():
            return f"To {event.company}: {event.question}"
        case e.QueryAnswered():
            return f"Query {event.query}, at {shown(event.answered_at)}: {event.answer}"
        case e.ComplaintLogged():
            return f"{event.complainant} on {rulebook.market_name(event.market)}, {event.day}: {event.text}"
        case e.ComplaintAssigned():
            return f"Complaint {event.complaint} to {event.investigator}"
        case e.ComplaintClosed():
            return f"Complaint {event.complaint}: {event.outcome}"
    return ""
