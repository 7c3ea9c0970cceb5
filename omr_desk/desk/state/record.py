"""A trade day is its journal entries, folded."""

from collections import defaultdict
from collections.abc import Hashable
from dataclasses import dataclass, field, fields
from datetime import date, datetime, time
from typing import Literal, NamedTuple, TypeVar

from msgspec import Struct
from msgspec.structs import replace

from omr_desk.assess.assessment import Assessment
from omr_desk.desk.state.custody import Custody
from omr_desk.desk.state.register import Mark
from omr_desk.desk.state.stated_times import NO_DOUBT, StatedTimes, as_edited, as_entered
from omr_desk.market.evidence import Claim, Judgement
from omr_desk.market.language import Language, phrase
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import Market
from omr_desk.store import events as e
from omr_desk.store.entry import Entry

T = TypeVar("T")
State = Literal["draft", "submitted", "signed", "loaded"]


class Held(Struct, frozen=True):
    """A report, and what people have said about its current wording."""

    report: Report
    entered: Mark
    origin: str = ""
    after_sign_off: bool = False
    delayed: bool = False
    batch: str = ""
    sent: tuple[tuple[str, Report], ...] = ()  # origin and wording of each row that a file gave for it
    times: StatedTimes = NO_DOUBT
    withdrawn: bool = False  # void at its source's word
    voided: Mark | None = None
    undone: bool = False
    cleared: dict[str, Mark] = {}  # by warning code
    escalated: Mark | None = None
    ruling: e.ReportRuled | None = None
    ruled: Mark | None = None
    admitted: Mark | None = None
    before_edit: "Held | None" = None  # while nothing else has happened to it since

    @property
    def is_excluded(self) -> bool:
        return self.ruling is not None and self.ruling.ruling == "exclude"

    def reopened(self, mark: Mark) -> "Held":
        """A change must not slip a deal past an editor, so what was ruled on goes back to one.

        An admitted report stays in meanwhile: after sign-off it could not be admitted again.
        """
        escalated = self.escalated
        if self.ruled or self.admitted:
            escalated = replace(mark, reason=phrase("Changed after an editor's ruling"))
        return replace(self, cleared={}, escalated=escalated, ruling=None, ruled=None)


@dataclass
class Content:
    """All that was keyed and decided for a day. Values are replaced, never changed, so a copy is cheap."""

    held: dict[str, Held] = field(default_factory=dict)
    with_offers: dict[Market, Mark] = field(default_factory=dict)
    judgements: dict[Market, tuple[Judgement, Mark]] = field(default_factory=dict)
    accepted: dict[tuple[Market, str, str], tuple[str, Mark]] = field(default_factory=dict)
    released: dict[str, tuple[e.PrismaReleased, Mark]] = field(default_factory=dict)
    corrected_inputs: dict[Hashable, e.InputCorrected] = field(default_factory=dict)
    narrowed: dict[Market, tuple[time, str]] = field(default_factory=dict)
    # What follows from `held`, kept up by `hold` so that an entry never has to read all of it
    standing: dict[str, Report | None] = field(default_factory=dict)  # None where it is void
    excluded: dict[str, str] = field(default_factory=dict)  # with the editor's reason
    admitted: dict[str, Mark] = field(default_factory=dict)
    escalated: dict[str, Mark] = field(default_factory=dict)
    back_entered: dict[str, Claim] = field(default_factory=dict)
    ahead: dict[str, datetime] = field(default_factory=dict)  # of this clock time
    after_sign_off: dict[str, Held] = field(default_factory=dict)

    @property
    def reports(self) -> tuple[Report, ...]:
        return tuple(filter(None, self.standing.values()))

    def hold(self, held: Held) -> None:
        key = held.report.id
        self.held[key] = held
        self.standing[key] = None if held.voided else held.report
        _note(self.excluded, key, held.ruled.reason if held.ruled and held.is_excluded else None)
        _note(self.admitted, key, held.admitted)
        _note(self.escalated, key, None if held.voided else held.escalated)
        _note(self.back_entered, key, held.times.claim)
        _note(self.ahead, key, held.times.ahead_of)
        if held.after_sign_off:
            self.after_sign_off[key] = held

    def copy(self, late_from: "Content | None" = None) -> "Content":
        """`late_from` adds the reports that came after sign-off: they change nothing, and are never lost."""
        twin = Content(*(getattr(self, f.name).copy() for f in fields(self)))
        for held in late_from.after_sign_off.values() if late_from else ():
            twin.hold(held)
        return twin


def _note(notes: dict[str, T], key: str, value: T | None) -> None:
    if value is None:
        notes.pop(key, None)
    else:
        notes[key] = value


class Signature(NamedTuple):
    entry: Entry
    event: e.DaySigned
    content: Content


class Correction(NamedTuple):
    opened: e.CorrectionOpened
    mark: Mark
    before: Content
    comment: e.CommentSet | None  # as it was signed


class Record:
    def __init__(self, day: date) -> None:
        self.day = day
        self.content = Content()
        self.state: State = "draft"
        self.submitter = ""  # kept when a change returns the day to draft, for an editor who takes it over
        self.last_step: tuple[e.Event, Mark] | None = None
        self.signatures: list[Signature] = []
        self.dropped: dict[int, e.SignatureDropped] = {}  # by version
        self.custody = Custody()
        self.correction: Correction | None = None
        self.loaded: e.PricesLoaded | None = None
        self.findings: dict[str, list[tuple[str, Mark]]] = defaultdict(list)  # the editor's, by report
        self.hands: set[str] = set()  # everyone who had a part in the day
        self.calls: list[tuple[e.CallNoted, Mark]] = []
        self.comment: e.CommentSet | None = None
        self.last_number = 0
        self._arrivals: dict[str, datetime] = {}  # of the inbox's items
        self.assessments: dict[Language, Assessment] = {}  # the last made, for the next to build on

    @property
    def is_published(self) -> bool:
        return bool(self.signatures or self.loaded)

    @property
    def version(self) -> int:
        """The latest that stands, or 0. A restore can leave gaps below it."""
        return self.signatures[-1].event.version if self.signatures else 0

    @property
    def next_version(self) -> int:
        return max([self.version, *self.dropped]) + 1

    def signed_as(self, version: int) -> Signature | None:
        return next((each for each in self.signatures if each.event.version == version), None)

    def apply(self, entry: Entry, event: e.Event) -> None:
        if isinstance(event, e.SignatureDropped):
            self.dropped[event.version] = event
            return
        if isinstance(event, e.ItemArrived):
            self._arrivals[event.item] = event.arrived
            return  # whose window happened to fetch it has no part in the day
        mark = Mark.of(entry)
        self.hands.add(entry.account)
        if self.state != "signed":
            self.custody.apply(entry, event)
        if isinstance(event, e.ReportEntered):
            sent = ((event.origin, event.report),) if event.origin else ()
            times = as_entered(event.report, mark.at, event.delayed, self._arrivals.get(event.item))
            came = event.origin, event.after_sign_off, event.delayed, event.batch
            self.content.hold(Held(event.report, mark, *came, sent, times))
            self.last_number = max(self.last_number, event.report.number)
        elif held := self.content.held.get(entry.subject):
            self.content.hold(self._on_report(held, event, mark))
        else:
            self._on_market(event, mark)
            self._on_day(entry, event, mark)

    def _on_report(self, held: Held, event: e.Event, mark: Mark) -> Held:
        if isinstance(event, e.ReportEdited):
            if event.undo and held.before_edit and held.before_edit.report == event.report:
                return held.before_edit  # the slip is gone, and what was decided stands again
            sent = held.sent
            if event.origin:
                sent = sent[:-1] if event.undo else (*sent, (event.origin, event.sent or event.report))
            times = as_edited(held.times, held.report, event.report, held.entered.at, mark.at)
            return replace(held.reopened(mark), report=event.report, before_edit=held, sent=sent, times=times)
        held = replace(held, before_edit=None)
        match event:
            case e.ReportVoided():
                return replace(held, voided=mark, undone=event.undone, withdrawn=event.by_source)
            case e.ReportRestored():
                return replace(held, voided=None, undone=False, withdrawn=False)
            case e.WarningCleared():
                return replace(held, cleared=held.cleared | {event.code: mark})
            case e.ReportEscalated():
                return replace(held, escalated=mark)
            case e.ReportRuled():
                return replace(held, ruling=event, ruled=mark, escalated=None)
            case e.ReportAdmitted():
                return replace(held, admitted=mark, escalated=None)
            case e.FindingRecorded():
                self.findings[event.report_id].append((event.test, mark))
        return held

    def _on_market(self, event: e.Event, mark: Mark) -> None:
        content = self.content
        match event:
            case e.OffersLetIn(let_in=True):
                content.with_offers[event.market] = mark
            case e.OffersLetIn():
                content.with_offers.pop(event.market, None)
            case e.MarketJudged(judgement=Judgement() as judgement):
                content.judgements[event.market] = judgement, mark
                content.accepted.pop(acceptance_key(event.market, "judgement", ""), None)
            case e.MarketJudged():
                content.judgements.pop(event.market, None)
            case e.MarketAccepted():
                content.accepted[acceptance_key(event.market, event.code, event.facts)] = event.facts, mark
            case e.PrismaReleased():
                content.released[event.table] = event, mark
            case e.TradingNarrowed(since=time() as since):
                content.narrowed[event.market] = since, mark.reason
            case e.TradingNarrowed():
                content.narrowed.pop(event.market, None)
            case e.CallNoted():
                self.calls.append((event, mark))
            case e.CommentSet():
                self.comment = event
            case e.InputCorrected():
                content.corrected_inputs[event.input.slot] = event

    def _on_day(self, entry: Entry, event: e.Event, mark: Mark) -> None:
        match event:
            case e.DaySubmitted():
                self.state, self.submitter = "submitted", event.taken_over_from or entry.account
            case e.DaySentBack():
                self.state, self.submitter = "draft", ""
            case e.DayReturned():
                self.state = "draft"
            case e.DaySigned():
                self.state, self.correction = "signed", None
                self.signatures.append(Signature(entry, event, self.content.copy()))
            case e.PricesLoaded():
                self.state, self.loaded = "loaded", event
            case e.CorrectionOpened():
                self.state, self.submitter = "draft", ""
                self.correction = Correction(event, mark, self.content.copy(), self.comment)
            case e.CorrectionRecorded() | e.CorrectionDropped():
                if self.correction and (isinstance(event, e.CorrectionDropped) or event.set_aside):
                    self.content = self.correction.before.copy(late_from=self.content)
                if self.correction:
                    self.comment = self.correction.comment
                self.state, self.correction = "signed", None
            case _:
                return
        self.last_step = event, mark


def acceptance_key(market: Market, code: str, facts: str) -> tuple[Market, str, str]:
    """A market has one warning of each code. The day as a whole may have several, one for each company."""
    return market, code, "" if market.product else facts
