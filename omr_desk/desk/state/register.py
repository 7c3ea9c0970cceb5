"""What the journal says about the desk as a whole: accounts, companies, calendar, rulebooks and logs."""

import hashlib
from collections.abc import Hashable
from dataclasses import dataclass
from datetime import date, datetime
from functools import cached_property
from typing import NamedTuple

from msgspec import Struct
from msgspec.structs import replace

from omr_desk.desk.state.controls import Controls
from omr_desk.desk.state.outlets import OutletEvent, Outlets
from omr_desk.market.calendar import Calendar
from omr_desk.market.companies import Companies, Company, name_key
from omr_desk.market.inputs import MarketInput
from omr_desk.market.language import display
from omr_desk.market.published.editorial import Announcement, Editorial
from omr_desk.market.rates import RATE_SERIES, RateTable, shipped_rates
from omr_desk.market.reasons import shown_reason
from omr_desk.market.rulebook import Rulebook, parse_rulebook, released_rulebook
from omr_desk.market.vocabulary import INLAND
from omr_desk.store import events as e
from omr_desk.store.entry import Entry

_SHARED = (
    e.AccountSet,
    e.PasswordSet,
    e.ControlsSet,
    e.StoreRestored,
    e.LoginFailed,
    e.LoginRecovered,
    e.CompanySet,
    e.ContactSet,
    e.InfluenceNoted,
    e.InfluenceRetracted,
    e.PublisherSet,
)


class Mark(Struct, frozen=True, gc=False):
    """Who did something, when and why."""

    account: str
    at: datetime
    reason: str

    @classmethod
    def of(cls, entry: Entry) -> "Mark":
        return cls(entry.account, entry.moment, entry.reason)

    def __str__(self) -> str:
        return f"{self.account}, {display(self.at, '%d %b %H:%M')}" + (
            f": {shown_reason(self.reason)}" if self.reason else ""
        )


@dataclass
class Query:
    number: int
    put: e.QueryPut
    asked: Mark
    answer: e.QueryAnswered | None = None

    @property
    def minutes_to_answer(self) -> int | None:
        if self.answer is None:
            return None
        return int(self.answer.answered_at.timestamp() - self.asked.at.timestamp()) // 60


@dataclass
class Complaint:
    number: int
    logged: e.ComplaintLogged
    received: Mark
    investigator: str = ""
    outcome: Mark | None = None


def apply_input(inputs: dict[Hashable, MarketInput], event: e.InputSet) -> None:
    if event.withdrawn:
        inputs.pop(event.input.slot, None)
    else:
        inputs[event.input.slot] = event.input


class StepDecision(NamedTuple):
    """Whether what loads across a step in tax, CO2 cost or quota is excluded."""

    step: date
    excludes: bool
    mark: Mark
    seq: int


class Register:
    """People and companies are the newsroom's. Rulebooks, calendar, inputs and logs are this desk's own."""

    def __init__(self, desk_id: str = INLAND) -> None:
        self.desk_id = desk_id
        self.desks: dict[str, None] = {}  # of the whole store, in the order that they were added
        self.accounts: dict[str, e.AccountSet] = {}  # by name_key
        self.passwords: dict[str, tuple[int, str]] = {}  # entry, and digest of the hash kept with it
        self.controls = Controls()
        self.failed_logins: dict[str, list[datetime]] = {}  # since the last right password, by name_key
        self.mappings: dict[tuple[str, tuple[str, ...]], e.MappingRemembered] = {}  # the newest last
        self.contacts: dict[tuple[str, str], e.ContactSet] = {}
        self.inbox_places: dict[str, e.InboxPlaceSet] = {}
        self.influence: dict[int, tuple[str, Mark]] = {}
        self.queries: dict[int, Query] = {}
        self.complaints: dict[int, Complaint] = {}
        self.standing_inputs: dict[Hashable, MarketInput] = {}
        self.unconfirmed_inputs: set[MarketInput] = set()  # taxes and fees that came in a reporter's file
        self.adoptions: dict[date, e.RulebookAdopted] = {}
        self._step_decisions: list[StepDecision] = []
        self.publisher = Editorial()  # with name and logo only
        self.logos: dict[str, bytes] = {}  # every one that there has been, by SHA-256
        self.announcements: dict[int, Announcement] = {}
        self.outlets = Outlets()
        self.calendar = Calendar()
        self.rate_table: RateTable = shipped_rates()
        self._companies: dict[str, Company] = {}

    @cached_property
    def companies(self) -> Companies:
        return Companies(self._companies.values())

    def rulebook(self, day: date) -> Rulebook:
        adopted = self.adoptions[max(start for start in self.adoptions if start <= day)]
        return parse_rulebook(adopted.text) if adopted.text else released_rulebook(adopted.id)

    def steps_decided(self, before: int | None = None) -> dict[date, StepDecision]:
        """The last word on each step, or the last before that journal entry."""
        return {each.step: each for each in self._step_decisions if before is None or each.seq < before}

    def latest_rulebook(self) -> Rulebook:
        return self.rulebook(date.max)

    def apply(self, entry: Entry, event: e.Event) -> None:
        if isinstance(event, e.RulebookAdopted):
            self.desks[entry.desk] = None
        if isinstance(event, OutletEvent):  # the newsroom's, at whichever desk it was set
            self.outlets.apply(event)
        if entry.desk != self.desk_id and not isinstance(event, _SHARED):
            return
        self.controls.apply(entry, event)
        match event:
            case e.AccountSet():
                self.accounts[name_key(event.name)] = event
            case e.PasswordSet():
                self.passwords[name_key(event.name)] = entry.seq, event.credential
                self.failed_logins.pop(name_key(event.name), None)
            case e.LoginFailed():
                self.failed_logins.setdefault(name_key(event.name), []).append(entry.moment)
            case e.LoginRecovered():
                self.failed_logins.pop(name_key(event.name), None)
            case e.MappingRemembered():
                self.mappings.pop(shape := (name_key(event.source), event.titles), None)
                self.mappings[shape] = event
            case e.RulebookAdopted():
                # From its start on it is the rulebook, whatever had been planned for later.
                self.adoptions = {start: a for start, a in self.adoptions.items() if start < event.start}
                self.adoptions[event.start] = event
                if self.desk_id != INLAND:
                    self.calendar = Calendar(
                        self.calendar.overrides, self.latest_rulebook().settings.holidays
                    )
            case e.CompanySet():
                for name in event.absorbs:
                    self._companies.pop(name_key(name), None)
                self._companies[name_key(event.company.name)] = event.company
                self.__dict__.pop("companies", None)
            case e.ContactSet():
                key = name_key(event.company), name_key(event.name)
                self.contacts.pop(key, None)  # the newest comes last, and wins after a merger
                self.contacts[key] = event
            case e.InboxPlaceSet(active=True):
                self.inbox_places[event.place] = event
            case e.InboxPlaceSet():
                self.inbox_places.pop(event.place, None)
            case e.InfluenceNoted():
                self.influence[entry.seq] = event.company, Mark.of(entry)
            case e.InfluenceRetracted():
                del self.influence[event.note]
            case e.CalendarSet():
                self.calendar = Calendar(
                    {**self.calendar.overrides, event.day: event.open}, self.calendar.holidays
                )
            case e.StepDecided():
                self._step_decisions.append(
                    StepDecision(event.step, event.exclude, Mark.of(entry), entry.seq)
                )
            case e.PublisherSet():
                digest = hashlib.sha256(event.logo).hexdigest() if event.logo else ""
                self.publisher, self.logos[digest] = Editorial(event.name, digest), event.logo
            case e.AnnouncementMade():
                self.announcements[entry.seq] = event.announcement
            case e.AnnouncementWithdrawn():
                del self.announcements[event.announcement]
            case e.RateConfirmed():
                rates = [
                    replace(rate, confirmed=True)
                    if (rate.series, rate.start) == (event.series, event.start)
                    else rate
                    for rate in self.rate_table.rates
                ]
                self.rate_table = replace(self.rate_table, rates=tuple(rates))
            case e.InputSet():
                apply_input(self.standing_inputs, event)
                self.unconfirmed_inputs.discard(event.input)
                if (
                    event.input.series in RATE_SERIES
                    and "editor" not in self.accounts[name_key(entry.account)].roles
                ):
                    self.unconfirmed_inputs.add(event.input)
            case e.QueryPut():
                self.queries[entry.seq] = Query(entry.seq, event, Mark.of(entry))
            case e.QueryAnswered():
                self.queries[event.query].answer = event
            case e.ComplaintLogged():
                self.complaints[entry.seq] = Complaint(entry.seq, event, Mark.of(entry))
            case e.ComplaintAssigned():
                self.complaints[event.complaint].investigator = event.investigator
            case e.ComplaintClosed():
                self.complaints[event.complaint].outcome = Mark(entry.account, entry.moment, event.outcome)
