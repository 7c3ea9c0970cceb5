"""Journal entries in words."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from msgspec.structs import asdict

from omr_desk.desk.access.session import NEWSROOM, ROLE_NAMES, Desk
from omr_desk.desk.state.day import CODE_NAMES
from omr_desk.desk.views.journal.event_names import EVENT_NAMES
from omr_desk.desk.views.review import SECONDARY_TESTS
from omr_desk.market.figure import field_name
from omr_desk.market.language import Names, display, phrase, tr
from omr_desk.market.published.edition import CAUSE_NAMES
from omr_desk.market.published.editorial import TOPIC_NAMES
from omr_desk.market.published.subscribers import FORMAT_NAMES
from omr_desk.market.reasons import shown_reason
from omr_desk.market.report import Report
from omr_desk.market.rulebook import Rulebook
from omr_desk.publish import input_label, product_label, table_title
from omr_desk.publish.report_labels import KIND_NAMES, REPORT_FIELDS, VALUE_NAMES, shown
from omr_desk.store import events as e
from omr_desk.store.entry import Entry

_POSITIONS = Names({"trader": phrase("trader"), "back-office": phrase("back-office")})
_OUTCOMES = Names(
    {
        "answered": phrase("answered"),
        "nothing": phrase("nothing to report"),
        "unreached": phrase("not reached"),
        "open": phrase("still to ring"),
    }
)


class Line(NamedTuple):
    entry: Entry
    action: str
    detail: str

    @property
    def reason(self) -> str:
        return shown_reason(self.entry.reason)

    @property
    def in_brief(self) -> str:
        return f"{self.action}: {self.detail}" + (f" ({self.reason})" if self.reason else "")


def search_journal(desk: Desk, words: str = "", day: date | None = None) -> Iterator[Line]:
    """Newest first, the entries whose line holds every word."""
    desk.require(NEWSROOM, phrase("read the journal"))
    wanted = words.casefold().split()
    narrator = Narrator(desk)
    for entry in desk.ledger.journal.newest_first(day):
        line = narrator.line(entry)
        days = f"{entry.day} {shown(entry.trade_day)}"
        text = f"{entry.seq} {entry.account} {days} {line.action} {line.detail} {line.reason}".casefold()
        if all(word in text for word in wanted):
            yield line


def report_history(desk: Desk, report_id: str) -> list[Line]:
    desk.require(NEWSROOM, phrase("read the journal"))
    narrator = Narrator(desk)
    return [narrator.line(entry) for entry in desk.ledger.journal.about(report_id)]


def submitted_by(submitter: str, taken_over_by: str) -> str:
    if not taken_over_by:
        return submitter
    return tr("{editor}, who took it over from {submitter}", editor=taken_over_by, submitter=submitter)


def also_dropped(restored: e.StoreRestored) -> Iterator[str]:
    """What a restore took back, besides signatures."""
    for account in restored.accounts:
        yield tr("Dropped: the account change “{change}”.", change=_account(account))
    for name in restored.passwords:
        yield tr("Dropped: the new password of {name}.", name=name)
    if not restored.complete:
        yield tr("The earlier store is missing, or could not be read in full, so more may have been dropped.")


def _account(event: e.AccountSet) -> str:
    roles = [ROLE_NAMES[role] for role in event.roles] + ([] if event.active else [tr("closed")])
    return f"{event.name}: {', '.join(roles)}"


class Narrator:
    def __init__(self, desk: Desk) -> None:
        self._ledger = desk.ledger

    def line(self, entry: Entry) -> Line:
        rulebook = self._ledger.register.rulebook(entry.trade_day or self._ledger.today())
        event = entry.event()
        detail = (
            self._on_report(entry, event, rulebook) or _on_day(event, rulebook) or _on_desk(event, rulebook)
        )
        return Line(entry, EVENT_NAMES[type(event)], detail)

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
            told = r.told(rulebook.vocabulary)
            parts = [
                tr(
                    "{report} {kind} from {source}: {told}",
                    report=r.label,
                    kind=KIND_NAMES[r.kind],
                    source=r.source,
                    told=told,
                )
            ]
            parts += [tr("imported")] if event.origin else []
            parts += [tr("after sign-off")] if event.after_sign_off else []
            parts += [tr("keyed offline and sent later")] if event.delayed else []
            return ", ".join(parts)
        if (
            not entry.day
            or isinstance(event, e.InputSet | e.ItemStep)
            or not (old := entry.subject and self._wording_before(entry))
        ):
            return ""
        match event:
            case e.ReportEdited():
                pairs = ((name, value, getattr(event.report, name)) for name, value in asdict(old).items())
                what = "; ".join(
                    f"{REPORT_FIELDS[name]} {_value(name, was, rulebook)} → {_value(name, now, rulebook)}"
                    for name, was, now in pairs
                    if was != now
                )
            case e.WarningCleared():
                what = f"{CODE_NAMES.get(event.code, event.code)}: {event.message}"
            case e.ReportRuled():
                what = tr("included") if event.ruling == "include" else tr("excluded")
            case e.FindingRecorded():
                what = SECONDARY_TESTS[event.test]
            case _:
                what = ""
        return f"{old.label} {what}".strip()


def _value(field: str, value: object, rulebook: Rulebook) -> str:
    if value and field in VALUE_NAMES:
        return VALUE_NAMES[field][str(value)]
    if field == "product":
        return product_label(rulebook, str(value))
    return shown(value) or tr("empty")


def _from(what: str, start: date) -> str:
    return what if start == date.min else tr("{what} from {day}", what=what, day=start)


def _on_day(event: e.Event, rulebook: Rulebook) -> str:
    match event:
        case e.InputSet(input=row):
            when = f"{shown(row.day)} {shown(row.at)}".strip()
            what = f"{input_label(rulebook, row.series, row.key)}, {when}: {shown(row.value)}"
            return tr("{input} withdrawn", input=what) if event.withdrawn else what
        case e.ItemArrived():
            return f"{event.item[:8]} {event.title}, {shown(event.arrived)}, SHA-256 {event.original}"
        case e.ItemStep():
            return event.item[:8]
        case e.CallNoted():
            who = ", ".join(filter(None, (event.company, event.contact)))
            return tr(
                "Round {round}, {who}: {outcome}",
                round=event.round,
                who=who,
                outcome=_OUTCOMES[event.outcome],
            )
        case e.OffersLetIn():
            return f"{rulebook.market_name(event.market)}: {shown(event.let_in)}"
        case e.TradingNarrowed():
            hours = tr("from {time:%H:%M}", time=event.since) if event.since else tr("Whole day")
            return f"{rulebook.market_name(event.market)}: {hours}"
        case e.MarketJudged(judgement=judgement):
            what = tr("withdrawn")
            if judgement:
                values = ", ".join(
                    f"{field_name(name)} {shown(value)}" for name, value in judgement.values.items()
                )
                what = (
                    tr("{values}. Evidence: {evidence}", values=values, evidence=judgement.evidence)
                    if values
                    else tr("not assessed")
                )
            return f"{rulebook.market_name(event.market)}: {what}"
        case e.MarketAccepted():
            return (rulebook.market_name(event.market) or tr("Whole day")) + f": {event.message}"
        case e.PrismaReleased():
            return tr("{what}, version {version}", what=table_title(event.table), version=event.version)
        case e.DaySubmitted() if event.taken_over_from:
            return tr("Taken over from {name}", name=event.taken_over_from)
        case e.DayCountersigned():
            return tr(
                "Changes by {names}: entries {numbers}",
                names=", ".join(event.editors),
                numbers=", ".join(map(str, event.entries)),
            )
        case e.SignatureDropped():
            return tr(
                "Version {version}, signed by {name}, signature {hash}",
                version=event.version,
                name=event.editor,
                hash=event.hash,
            )
        case e.DaySigned():
            return tr(
                "Version {version}, {count} figures, submitted by {name}",
                version=event.version,
                count=len(event.figures),
                name=submitted_by(event.submitter, event.taken_over_by),
            )
        case e.CommentSet():
            return event.text or tr("withdrawn")
        case e.PricesLoaded():
            return tr("{count} figures", count=len(event.figures))
        case e.CorrectionOpened():
            return CAUSE_NAMES[event.cause] + (
                f": {event.source}, {shown(event.spoke_at)}" if event.source else ""
            )
    return ""


def _on_desk(event: e.Event, rulebook: Rulebook) -> str:
    match event:
        case e.RulebookAdopted():
            return _from(event.id, event.start)
        case e.AccountSet():
            return _account(event)
        case e.ControlsSet():
            return tr("strict") if event.strict else tr("basic")
        case e.StoreRestored():
            days = [tr("Signatures dropped: {days}.", days=", ".join(map(display, event.days)))]
            return " ".join([f"{event.backup}.", *(days if event.days else ()), *also_dropped(event)])
        case e.PasswordSet() | e.LoginRecovered():
            return event.name
        case e.LoginFailed():
            return event.name or tr("A name that has no account")
        case e.MappingRemembered():
            return f"{event.source}: {', '.join(event.titles)}"
        case e.CompanySet(company=company):
            parts = {
                tr("group"): company.group,
                tr("also"): ", ".join(company.aliases),
                tr("absorbs"): ", ".join(event.absorbs),
            }
            return "; ".join([company.name, *(f"{name} {text}" for name, text in parts.items() if text)])
        case e.ContactSet():
            standing = tr("authorised") if event.authorised else tr("not authorised")
            return f"{event.company}: {event.name}, {_POSITIONS[event.position]}, {standing}"
        case e.ContactDetailsSet():
            return f"{event.company}: {event.name}" + (", " + tr("erased") if event.erased else "")
        case e.InboxPlaceSet():
            place = _from(event.place, event.since or date.min)
            return place if event.active else tr("{place} is no longer watched", place=event.place)
        case e.InfluenceNoted() | e.InfluenceRetracted():
            return event.company
        case e.CalendarSet():
            return tr("{day} opened", day=event.day) if event.open else tr("{day} closed", day=event.day)
        case e.StepDecided(exclude=True):
            return tr("What loads across {day} is excluded", day=event.step)
        case e.StepDecided():
            return tr("What loads across {day} counts", day=event.step)
        case e.RateConfirmed():
            return _from(input_label(rulebook, event.series), event.start)
        case e.PublisherSet():
            return ", ".join(filter(None, (event.name, tr("with a logo") if event.logo else "")))
        case e.AnnouncementMade(announcement=made):
            return f"{TOPIC_NAMES[made.topic]}, {shown(made.day)} – {shown(made.until)}: {made.text}"
        case e.AnnouncementWithdrawn():
            return f"#{event.announcement}"
        case e.SealCreated():
            return event.public_key
        case e.MailServerSet():
            return f"{event.server}, {event.sender}"
        case e.SubscriberSet(removed=True):
            return tr("{name} is removed", name=event.subscriber.name)
        case e.SubscriberSet(subscriber=taker):
            formats = ", ".join(FORMAT_NAMES[each] for each in taker.formats)
            return f"{taker.name}: {formats}" + ("; " + tr("new address") if event.readdressed else "")
        case e.QueryPut():
            return tr("To {company}: {question}", company=event.company, question=event.question)
        case e.QueryAnswered():
            return tr(
                "Query {number}, at {time}: {answer}",
                number=event.query,
                time=shown(event.answered_at),
                answer=event.answer,
            )
        case e.ComplaintLogged():
            return tr(
                "{name} on {market}, {day}: {text}",
                name=event.complainant,
                market=rulebook.market_name(event.market),
                day=event.day,
                text=event.text,
            )
        case e.ComplaintAssigned():
            return tr("Complaint {number} to {name}", number=event.complaint, name=event.investigator)
        case e.ComplaintClosed():
            return tr("Complaint {number}: {outcome}", number=event.complaint, outcome=event.outcome)
    return ""
