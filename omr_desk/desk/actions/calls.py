"""The polling rounds: who to ring, what came of it, and which markets are still short."""

from collections import Counter, defaultdict
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from typing import Literal, NamedTuple

from omr_desk.desk.access.session import NEWSROOM, Desk, action, require_unsigned, required
from omr_desk.desk.state.day import Day
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.views.shortfalls import Lack, short_markets
from omr_desk.market.calendar import DAY
from omr_desk.market.clock import at, german, missed
from omr_desk.market.companies import name_key
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.language import phrase, tr
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import Market
from omr_desk.store import events as e
from omr_desk.store.entry import OutOfReachError

Outcome = Literal["answered", "nothing", "unreached", "open"]

_ROUND = timedelta(minutes=75)  # as long as each round of the 2019 rules, the only ones to say
_RECENT_DAYS, _WITHIN = 10, DAY * 60  # the signed days that show who usually trades where


class Round(NamedTuple):
    number: int
    opens: time
    closes: time


@dataclass
class Call:
    company: str
    contacts: list[str] = field(default_factory=list)  # the one to ring comes first
    markets: Counter[Market] = field(default_factory=Counter)  # its reports, on recent days and on this
    outcome: Outcome = "open"
    at: datetime | None = None  # of the report or the note that the outcome rests on
    by: str = ""  # who made that note
    reports: int = 0  # in this round


class Shortfall(NamedTuple):
    market: Market
    lack: Lack
    usual: list[Call]  # who trades there and is no source in it yet, those still to be rung first


class CallSheet(NamedTuple):
    calls: list[Call]
    shortfalls: list[Shortfall]


def rounds(rulebook: Rulebook, day: date) -> list[Round]:
    """Each Prisma closes a round, and the earlier of the day's deadlines the last."""
    deadline = min(rulebook.reported_deadline(day), rulebook.settings.deadlines.traded or time.max)
    ends = [*sorted({end for end in rulebook.settings.prisma.cut_offs if end < deadline}), deadline]
    starts = (
        max(at(day, end) - _ROUND, at(day, last)).time()
        for last, end in zip([time.min, *ends], ends, strict=False)
    )
    return [Round(n, start, end) for n, (start, end) in enumerate(zip(starts, ends, strict=True), 1)]


def round_at(its: list[Round], day: date, moment: datetime) -> Round:
    """What comes before or between rounds belongs to the next, and what comes late to the last."""
    return next((each for each in its if not missed(moment, day, each.closes)), its[-1])


@action(NEWSROOM, phrase("note calls"))
def note_call(
    desk: Desk, day: date, round_number: int, company: str, outcome: Outcome, contact: str = ""
) -> None:
    require_unsigned(desk.ledger, day)
    if not 1 <= round_number <= len(rounds(desk.ledger.register.rulebook(day), day)):
        raise BadInputError(tr("{day} has no round {number}.", day=day, number=round_number))
    key = desk.ledger.register.companies.key
    made = _calls(desk.ledger, desk.day(day), round_number)
    if any(call.reports and key(call.company) == key(company) for call in made):
        raise RefusedError(tr("{company} has reported in this round, so it has answered.", company=company))
    desk.write(e.CallNoted(round_number, required(company, phrase("the company")), outcome, contact), day)


def call_sheet(desk: Desk, day: date, round_number: int) -> CallSheet:
    """Those still to be rung come first, and among them those who trade in most of the short markets."""
    today = desk.day(day)
    calls = _calls(desk.ledger, today, round_number)
    key = desk.ledger.register.companies.key
    shortfalls, helps = [], Counter[str]()
    for market, lack in short_markets(today).items():
        sources = today.assessment.tape.book(market).sources
        usual = [call for call in calls if market in call.markets and key(call.company) not in sources]
        usual.sort(key=lambda call: (_urgency(call), -call.markets[market]))
        helps.update(call.company for call in usual)
        shortfalls.append(Shortfall(market, lack, usual))
    calls.sort(key=lambda call: (_urgency(call), -helps[call.company], -call.markets.total()))
    return CallSheet(calls, shortfalls)


def _urgency(call: Call) -> int:
    return {"open": 0, "unreached": 1}.get(call.outcome, 2)


def _calls(ledger: Ledger, day: Day, number: int) -> list[Call]:
    register, region_of = ledger.register, day.rulebook.region_of
    companies, its = register.companies, rounds(day.rulebook, day.date)
    calls: dict[str, Call] = {}
    spoke: dict[str, Counter[str]] = defaultdict(Counter)

    def call_to(name: str) -> Call:
        if (key := companies.key(name)) not in calls:
            calls[key] = Call(companies.name(name))
        return calls[key]

    reports = day.evidence.reports
    heard = Counter((r.source, r.contact, r.product, r.location) for r in reports)
    with suppress(OutOfReachError):  # today's sources and the register are still of use
        heard += ledger.cached(("reporters", day.date), lambda: _recent(ledger, day.date), shared=True)
    for (source, contact, product, location), count in heard.items():
        spoke[companies.key(source)][contact] += count
        call = call_to(source)
        if location in region_of:
            call.markets[Market(product, region_of[location])] += count
    rounds_at = {
        moment: round_at(its, day.date, moment) for moment in {r.received_at for r in reports} if moment
    }
    for report in reports:
        if (received := report.received_at) and rounds_at[received].number == number:
            call = call_to(report.source)
            call.outcome, call.reports, call.at = (
                "answered",
                call.reports + 1,
                max(german(received), call.at or received),
            )
    for note, mark in day.record.calls:
        if note.round == number and not (call := call_to(note.company)).reports:
            call.outcome, call.at, call.by = note.outcome, mark.at, mark.account
    listed: dict[str, dict[str, e.ContactSet]] = defaultdict(dict)
    for person in register.contacts.values():
        listed[companies.key(person.company)][name_key(person.name)] = person
    for key, people in listed.items():
        if authorised := [person for person in people.values() if person.authorised]:
            authorised.sort(key=lambda person: (person.position != "trader", -spoke[key][person.name]))
            call_to(authorised[0].company).contacts = [person.name for person in authorised]
    for key, names in spoke.items():
        calls[key].contacts += [n for n, _ in names.most_common() if n and name_key(n) not in listed[key]]
    return sorted(calls.values(), key=lambda call: name_key(call.company))


def _recent(ledger: Ledger, day: date) -> Counter[tuple[str, str, str, str]]:
    heard = Counter[tuple[str, str, str, str]]()
    for each, version in list(ledger.tables.versions(day - _WITHIN, day - DAY).items())[-_RECENT_DAYS:]:
        for source, contact, product, location, count in ledger.tables.reporters(each, version):
            heard[source, contact, product, location] += count
    return heard
