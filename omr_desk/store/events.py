"""What the journal can record. This is the store format: add events or defaulted fields, change none.

The class name in kebab case is the entry's `action`. Who, when and why are columns of the entry itself.
"""

import re
from datetime import date, datetime, time
from decimal import Decimal
from typing import Literal

from msgspec import Struct, field

from omr_desk.market.companies import Company
from omr_desk.market.evidence import Judgement
from omr_desk.market.figure import FigureKey
from omr_desk.market.inputs import MarketInput
from omr_desk.market.past.history import Summary
from omr_desk.market.published.edition import Cause, Disclosure, Gap, Notice
from omr_desk.market.published.editorial import Announcement, Editorial
from omr_desk.market.published.notes import Note, Unused
from omr_desk.market.published.subscribers import Subscriber
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.finding import Finding
from omr_desk.store.signature import Frozen, SourceDay, StoredFigure

Role = Literal["reporter", "editor", "admin"]
EVENTS: dict[str, type["Event"]] = {}


class Event(Struct, frozen=True, omit_defaults=True):
    def __init_subclass__(cls) -> None:
        EVENTS[cls.action()] = cls

    @classmethod
    def action(cls) -> str:
        return re.sub(r"(?<!^)(?=[A-Z])", "-", cls.__name__).lower()

    @property
    def subject(self) -> str:
        """What the entry can be looked up by: a report's id, or an input's series and key."""
        return getattr(self, "report_id", "")


# The desk as a whole


class RulebookAdopted(Event, frozen=True):
    start: date
    id: str
    text: str = ""  # where it is empty, the shipped rulebook as `market.released` keeps it


class AccountSet(Event, frozen=True):
    name: str
    roles: tuple[Role, ...]
    active: bool = True


class PasswordSet(Event, frozen=True):
    name: str
    credential: str  # SHA-256 of the argon2 hash, which is kept out of the journal that auditors read


class ControlsSet(Event, frozen=True):
    strict: bool


class StoreRestored(Event, frozen=True):
    """A backup took the store's place. Nobody logs in for that, so the entry names no account."""

    backup: str  # the file's name
    days: tuple[date, ...] = ()  # that lost a signature, at any desk
    accounts: tuple[AccountSet, ...] = ()  # the changes that it dropped
    passwords: tuple[str, ...] = ()  # the accounts whose newer password it dropped
    was_strict: bool = False  # the replaced store, whose controls then stay
    complete: bool = True  # whether the replaced store could be read to its end


class LoginFailed(Event, frozen=True):
    name: str  # of an account; empty where the name was none, since it may have been a password


class LoginRecovered(Event, frozen=True):
    """The right password, after wrong ones."""

    name: str


class MappingRemembered(Event, frozen=True):
    """How one source's files are read."""

    source: str
    titles: tuple[str, ...]  # of the file's columns
    columns: dict[str, str]  # field by title; empty for a column that is ignored
    formats: dict[str, str]  # by field: its decimal mark, or the order of its dates
    defaults: dict[str, str]  # by field: what the file leaves out
    answers: dict[str, str] = field(default_factory=dict)  # by question


class CompanySet(Event, frozen=True):
    company: Company
    absorbs: tuple[str, ...] = ()  # companies merged into it


class ContactSet(Event, frozen=True):
    company: str
    name: str
    position: Literal["trader", "back-office"]
    authorised: bool


class ContactDetailsSet(Event, frozen=True):
    """Only that they changed. Numbers and addresses are in a table from which they can be erased."""

    company: str
    name: str
    erased: bool = False


class InboxPlaceSet(Event, frozen=True):
    place: str  # a folder, or a mailbox's address without its password
    since: date | None = None
    active: bool = True


class InfluenceNoted(Event, frozen=True):
    company: str


class InfluenceRetracted(Event, frozen=True):
    company: str
    note: int  # the entry that made it


class CalendarSet(Event, frozen=True):
    day: date
    open: bool


class RateConfirmed(Event, frozen=True):
    series: str
    start: date


class StepDecided(Event, frozen=True):
    """Whether what loads across a step in tax, CO2 cost or quota counts, on every unsigned day before it."""

    step: date
    exclude: bool


class PublisherSet(Event, frozen=True):
    name: str
    logo: bytes = b""  # PNG


class AnnouncementMade(Event, frozen=True):
    announcement: Announcement


class AnnouncementWithdrawn(Event, frozen=True):
    announcement: int  # the entry that made it


class SealCreated(Event, frozen=True):
    public_key: str  # as OpenSSH writes it. The private half is never in the store


class MailServerSet(Event, frozen=True):
    server: str  # without its password
    sender: str


class SubscriberSet(Event, frozen=True):
    id: str
    subscriber: Subscriber
    readdressed: bool = False  # only that: the address is in a table from which it can be erased
    removed: bool = False


class QueryPut(Event, frozen=True):
    company: str
    question: str
    day: date | None = None
    report_id: str = ""


class QueryAnswered(Event, frozen=True):
    query: int  # the entry that put it
    answer: str
    answered_at: datetime
    report_id: str = ""


class ComplaintLogged(Event, frozen=True):
    day: date
    market: Market
    complainant: str
    text: str


class ComplaintAssigned(Event, frozen=True):
    complaint: int
    investigator: str


class ComplaintClosed(Event, frozen=True):
    complaint: int
    outcome: str


# Inputs that hold until changed belong to the desk, and the others to their day


def input_subject(series: str, key: str) -> str:
    return f"{series}/{key}"


class InputSet(Event, frozen=True):
    input: MarketInput
    withdrawn: bool = False

    @property
    def subject(self) -> str:
        return input_subject(self.input.series, self.input.key)


class InputCorrected(InputSet, frozen=True):
    """Changes what a day under correction is assessed on. Later days get it once that is signed."""


# The inbox. An item's entries belong to the day on which it arrived


class ItemStep(Event, frozen=True):
    item: str

    @property
    def subject(self) -> str:
        return self.item


class ItemArrived(ItemStep, frozen=True):
    original: str  # SHA-256 of its bytes
    place: str
    title: str  # a mail's subject, or a file's name
    arrived: datetime


class ItemTaken(ItemStep, frozen=True):
    pass


class ItemSetAside(ItemStep, frozen=True):
    pass


class ItemPutBack(ItemStep, frozen=True):
    pass


# One trade day


class ReportEntered(Event, frozen=True):
    report: Report
    origin: str = ""  # fingerprint of the imported row, so that the same row is not taken twice
    after_sign_off: bool = False
    delayed: bool = False  # keyed while the shared store was out of reach, and sent afterwards
    batch: str = ""  # shared by the rows of a file, and of the files that repeat it
    item: str = ""  # of the inbox

    @property
    def subject(self) -> str:
        return self.report.id


class ReportEdited(Event, frozen=True):
    report: Report
    undo: bool = False
    origin: str = ""  # of the re-sent row that it applies or, with `undo`, takes back
    sent: Report | None = None  # that row, where it is not `report`
    item: str = ""
    mend: bool = False  # it applies what the desk offered as probably meant

    @property
    def subject(self) -> str:
        return self.report.id


class ReportVoided(Event, frozen=True):
    report_id: str
    undone: bool = False  # its entry was undone, so the same row may be imported again
    by_source: bool = False  # a re-sent file cancelled it, or moved it to another day
    item: str = ""


class ReportRestored(Event, frozen=True):
    report_id: str


class WarningCleared(Event, frozen=True):
    report_id: str
    code: str
    message: str  # the warning as the reporter saw it


class ReportEscalated(Event, frozen=True):
    report_id: str


class FindingRecorded(Event, frozen=True):
    report_id: str
    test: str


class ReportRuled(Event, frozen=True):
    report_id: str
    ruling: Literal["include", "exclude"]
    codes: tuple[str, ...] = ()  # the warnings that the editor saw; a later one is open again


class ReportAdmitted(Event, frozen=True):
    report_id: str


class CallNoted(Event, frozen=True):
    round: int  # from 1
    company: str
    outcome: Literal["answered", "nothing", "unreached", "open"]
    contact: str = ""


class OffersLetIn(Event, frozen=True):
    market: Market
    let_in: bool


class TradingNarrowed(Event, frozen=True):
    market: Market
    since: time | None  # None goes back to the whole day


class MarketJudged(Event, frozen=True):
    market: Market
    judgement: Judgement | None  # None withdraws it


class MarketAccepted(Event, frozen=True):
    market: Market
    code: str
    facts: str
    message: str


class PrismaReleased(Event, frozen=True):
    table: str
    version: int
    figures: tuple[StoredFigure, ...]


class IntradayReleased(PrismaReleased, frozen=True):
    """One stamp. Its `table` is as intraday-09:00."""


class CommentSet(Event, frozen=True):
    text: str
    prices: str  # fingerprint of those that it was written on


class DaySubmitted(Event, frozen=True):
    taken_over_from: str = ""


class DayCountersigned(Event, frozen=True):
    editors: tuple[str, ...]
    entries: tuple[int, ...]  # their changes


class DaySentBack(Event, frozen=True):
    pass


class DayReturned(Event, frozen=True):
    """Back to draft, because something that counts changed after submission."""


class DaySigned(Event, frozen=True):
    version: int
    rulebook_id: str
    submitter: str
    figures: tuple[StoredFigure, ...]
    frozen: Frozen
    warnings: tuple[Finding, ...]
    not_counted: dict[str, tuple[str, ...]]
    disclosures: tuple[Disclosure, ...]
    gaps: tuple[Gap, ...]
    summary: Summary
    sightings: tuple[tuple[str, str], ...]  # those not made on an earlier day
    sources: tuple[SourceDay, ...]
    carries: tuple[tuple[date, int], ...] = ()  # corrections of other days that this report gives notice of
    notice: Notice | None = None
    notes: tuple[Note, ...] = ()
    unused: tuple[Unused, ...] = ()
    editorial: Editorial | None = None
    taken_over_by: str = ""  # who submitted it last, in the submitter's place
    controls_off: bool = False  # strict controls had been switched off

    @property
    def values(self) -> dict[FigureKey, Decimal]:
        return {figure.key: figure.value for figure in self.figures}


class SignatureDropped(Event, frozen=True):
    """A version that may have gone out, and that a restore took from the store."""

    version: int
    hash: str
    editor: str
    figures: tuple[StoredFigure, ...]


class PricesLoaded(Event, frozen=True):
    """Prices published before the desk was used. They serve as history, and have no evidence."""

    version: int
    figures: tuple[StoredFigure, ...]


class CorrectionOpened(Event, frozen=True):
    cause: Cause
    source: str = ""
    spoke_at: datetime | None = None


class CorrectionRecorded(Event, frozen=True):
    """The changes stay in the journal, and the signed figures stand."""

    set_aside: bool = False  # they would have moved a figure, so no later correction starts from them


class CorrectionDropped(Event, frozen=True):
    pass
