"""The companies and people that a name may be completed to. No Qt here."""

from itertools import islice

from omr_desk.desk.access.session import Desk
from omr_desk.desk.state.day import Day
from omr_desk.desk.views.track_record import known_companies
from omr_desk.intake.one_line import Lexicon
from omr_desk.market.companies import name_key
from omr_desk.store.entry import StoreError


class KnownNames:
    """While nothing happens but new reports, only those are looked at."""

    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        self._names: tuple[str, ...] = ()
        self._keys: set[str] = set()
        self._people: set[tuple[str, str]] = set()  # source and contact, in the day's reports
        self._made_for: object = None
        self._reports = 0
        self._lexicon: tuple[object, Lexicon] | None = None

    def on(self, day: Day) -> tuple[str, ...]:
        held, ledger = day.content.held, self._desk.ledger
        key = ledger.register.companies.key
        state = day.date, ledger.seen - len(held)
        if state != self._made_for:
            try:
                self._names = tuple(known_companies(self._desk, day.date))
                self._people = {(r.source, r.contact) for r in day.evidence.reports if r.contact}
                self._reports = len(held)
            except StoreError:  # typing goes on with the names at hand; saving will say what is wrong
                self._names, self._reports = tuple(c.name for c in ledger.register.companies), 0
            self._keys = set(map(key, self._names))
        for report in (each.report for each in islice(reversed(held.values()), len(held) - self._reports)):
            for name in (report.source, report.seller, report.buyer):
                if name and key(name) not in self._keys:
                    self._keys.add(key(name))
                    self._names = tuple(sorted((*self._names, name), key=name_key))
            if report.contact:
                self._people.add((report.source, report.contact))
        self._made_for, self._reports = state, len(held)
        return self._names

    def lexicon(self, day: Day) -> Lexicon:
        register, names = self._desk.ledger.register, self.on(day)
        people = [(each.company, each.name) for each in register.contacts.values()] + sorted(self._people)
        parts = day.rulebook.vocabulary, register.companies, names, people
        if self._lexicon is None or self._lexicon[0] != parts:
            self._lexicon = parts, Lexicon(*parts)
        return self._lexicon[1]
