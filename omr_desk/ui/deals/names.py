"""The companies that a name may be completed to. No Qt here."""

from itertools import islice

from omr_desk.desk.day import Day
from omr_desk.desk.session import Desk
from omr_desk.desk.track_record import known_companies
from omr_desk.market.companies import name_key


class KnownNames:
    """While nothing happens but new reports, only those are looked at."""

    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        self._names: tuple[str, ...] = ()
        self._keys: set[str] = set()
        self._made_for: object = None
        self._reports = 0

    def on(self, day: Day) -> tuple[str, ...]:
        held, ledger = day.content.held, self._desk.ledger
        key = ledger.register.companies.key
        state = day.date, ledger.seen - len(held)
        if state != self._made_for:
            self._names = tuple(known_companies(self._desk, day.date))
            self._keys = set(map(key, self._names))
        else:
            for report in (
                each.report for each in islice(reversed(held.values()), len(held) - self._reports)
            ):
                for name in (report.source, report.seller, report.buyer):
                    if name and key(name) not in self._keys:
                        self._keys.add(key(name))
                        self._names = tuple(sorted((*self._names, name), key=name_key))
        self._made_for, self._reports = state, len(held)
        return self._names
