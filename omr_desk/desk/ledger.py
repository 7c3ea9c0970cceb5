"""The store as this process knows it: folded once, then kept up with the entries after the last seen."""

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager, nullcontext
from copy import copy
from datetime import date
from pathlib import Path
from typing import Any, Self, TypeVar

from argon2 import PasswordHasher

from omr_desk.desk.record import Record
from omr_desk.desk.register import Register
from omr_desk.market import clock
from omr_desk.market.history import PastDay
from omr_desk.market.vocabulary import INLAND
from omr_desk.store import events as e
from omr_desk.store.database import Database
from omr_desk.store.entry import Entry
from omr_desk.store.journal import Journal
from omr_desk.store.tables import Tables

T = TypeVar("T")

_STEPS = (
    e.DaySubmitted,
    e.DaySentBack,
    e.DayReturned,
    e.DaySigned,
    e.CorrectionRecorded,
    e.CorrectionDropped,
)
_REACHING_OTHER_DAYS = (e.InputSet, e.DaySigned, e.PricesLoaded)
_DAYS_KEPT = 8


class Ledger:
    """Of one desk. `at` gives the store's others."""

    _records: dict[date, Record]

    def __init__(self, path: Path, create: bool = False, now: clock.Clock = clock.now) -> None:
        self.database = Database(path, create)
        self.now = now
        self.hasher = PasswordHasher()
        self._desks: dict[str, Ledger] = {}
        try:
            self._turn_to(INLAND)
        except BaseException:
            self.close()
            raise

    def at(self, desk_id: str) -> "Ledger":
        """On the same connection, so that one action can reach two desks."""
        if desk_id not in self._desks:
            copy(self)._turn_to(desk_id)
        self._desks[desk_id].catch_up()
        return self._desks[desk_id]

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self.database.close()

    def today(self) -> date:
        return clock.german(self.now()).date()

    def record(self, day: date) -> Record:
        if (record := self._records.pop(day, None)) is None:
            record = Record(day)
            for entry in self.journal.of_day(day, self.seen):
                record.apply(entry, entry.event())
        self._records[day] = record
        if len(self._records) > _DAYS_KEPT and not self.database.in_transaction:
            self._records = dict(list(self._records.items())[-_DAYS_KEPT:])
        return record

    def past_day(self, day: date, version: int) -> PastDay:
        if (day, version) not in self._past:
            if len(self._past) > 80:
                del self._past[next(iter(self._past))]
            self._past[day, version] = self.tables.past_day(day, version)
        return self._past[day, version]

    def cached(self, key: Hashable, make: Callable[[], T], shared: bool = False) -> T:
        """Until the next entry; or, if `shared`, until an entry that reaches beyond its own day."""
        cache = self._shared_cache if shared else self._cache
        if key not in cache:
            if len(cache) > 4 * _DAYS_KEPT:
                del cache[next(iter(cache))]
            cache[key] = make()
        value: T = cache[key]
        return value

    def catch_up(self) -> bool:
        """Takes in what other windows and commands have written, and says whether there was any."""
        seen = self.seen
        for entry in self.journal.after(seen):
            self._apply(entry, entry.event())
        return self.seen != seen

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """One action: all of its entries are stored, or none. An inner one joins the outer."""
        if self.database.in_transaction:
            yield
            return
        start = None
        try:
            with self.database.transaction():
                self.catch_up()
                start = self.seen
                yield
        except BaseException:
            for ledger in self._desks.values():
                if start is not None and ledger.seen > start:
                    ledger._reload()
            raise

    def append(self, event: e.Event, day: date | None, account: str, reason: str = "") -> Entry:
        entry = self.journal.append(event, day, account, self.now(), reason)
        if entry.seq == self.seen + 1:
            self._apply(entry, event)
        else:
            self.catch_up()  # this action has also written at another desk
        return entry

    def _turn_to(self, desk_id: str) -> None:
        self.desk_id = desk_id
        self.journal = Journal(self.database, desk_id)
        self.tables = Tables(self.database, desk_id)
        self._reload()
        self._desks[desk_id] = self

    def _reload(self) -> None:
        self._records = {}
        self._cache: dict[Hashable, Any] = {}
        self._shared_cache: dict[Hashable, Any] = {}
        self._past: dict[tuple[date, int], PastDay] = {}
        self.register = Register(self.desk_id)
        with nullcontext() if self.database.in_transaction else self.database.transaction(write=False):
            self.seen: int = self.journal.head()[0]
            for entry in self.journal.undated(self.seen):
                self.register.apply(entry, entry.event())
            steps = self.journal.last_actions(_STEPS)
        self.submitted_days = {day for day, action in steps.items() if action == e.DaySubmitted.action()}

    def _apply(self, entry: Entry, event: e.Event) -> None:
        self.seen = entry.seq
        day = entry.trade_day
        if day and entry.desk != self.desk_id:
            return
        self._cache.clear()
        if day is None or isinstance(event, _REACHING_OTHER_DAYS):
            self._shared_cache.clear()
        if day is None:
            self.register.apply(entry, event)
            return
        if day in self._records:
            self._records[day].apply(entry, event)
        if isinstance(event, e.DaySubmitted):
            self.submitted_days.add(day)
        elif isinstance(event, _STEPS):
            self.submitted_days.discard(day)
