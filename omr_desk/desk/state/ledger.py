"""The store as this process knows it: folded once, then kept up with the entries after the last seen."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from threading import Event
from typing import Any, Self, TypeVar

from argon2 import PasswordHasher

from omr_desk.desk.state.record import Record
from omr_desk.desk.state.register import Register
from omr_desk.market import clock
from omr_desk.market.past.history import PastDay
from omr_desk.market.vocabulary import INLAND
from omr_desk.store import events as e
from omr_desk.store.address import Address, Store
from omr_desk.store.entry import Entry, OutOfReachError, UnansweredError
from omr_desk.store.journal import Journal
from omr_desk.store.opening import open_store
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
_REACHING_OTHER_DAYS = (e.ItemStep, e.InputSet, e.DaySigned, e.PricesLoaded)
_DAYS_KEPT = 8


class Ledger:
    """Of one desk. `at` gives the store's others, and all of them stand at the same entry."""

    register: Register
    _entries: dict[date, list[Entry]]  # of the days in use, the latest last
    _records: dict[date, Record]
    _shared_cache: dict[Hashable, Any]
    _past: dict[tuple[date, int], PastDay]
    _has_news: bool

    def __init__(self, path: Store, create: bool = False, now: clock.Clock = clock.now) -> None:
        """Unless another clock is given, a shared store keeps its server's time."""
        self.database = open_store(path, create)
        self.now = self.database.now if now is clock.now else now
        self.hasher = PasswordHasher()
        self._desks: dict[str, Ledger] = {INLAND: self}
        self.writing = Event()  # from asking for the lock to the end, so that long work can give way
        self._written: list[Entry] = []  # by the open transaction, at any desk
        try:
            self._open_desk(INLAND, self.database.head())
        except BaseException:
            self.close()
            raise

    def at(self, desk_id: str) -> "Ledger":
        """On the same connection, so that one action can reach two desks."""
        if desk_id not in self._desks:
            self._desks[desk_id] = _FurtherDesk(self, desk_id)
        return self._desks[desk_id]

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self.database.close()

    @property
    def is_shared(self) -> bool:
        return isinstance(self.database.path, Address)

    @property
    def identity(self) -> str:
        """Tells this store and its copies from any other: the first password's entry is salted."""
        return next((entry.hash for entry in self._undated if entry.action == e.PasswordSet.action()), "")

    def today(self) -> date:
        return clock.german(self.now()).date()

    def record(self, day: date) -> Record:
        if (entries := self._entries.pop(day, None)) is None:
            entries = self.journal.of_day(day, self.seen)
        self._entries[day] = entries
        if day not in self._records:
            record = Record(day)
            for entry in entries:
                record.apply(entry, entry.event())
            self._records[day] = record
        while len(self._entries) > _DAYS_KEPT and not self.database.in_transaction:
            del self._entries[oldest := next(iter(self._entries))]
            self._records.pop(oldest, None)
        return self._records[day]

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

    def forget(self) -> None:
        """Drops every day and text that was made, at all desks: for a change of language."""
        for ledger in self._desks.values():
            ledger._forget()

    def catch_up(self) -> bool:
        """Takes in what other windows and commands have written, and says whether there was any."""
        head = self.database.head()
        if self.database.answered_from_memory:
            self.database.answered_from_memory = False
            self.forget()
        if head != (self.seen, self._hash) and not self._follow(head[0]):
            self._move_to(head)  # the store has been put back to a backup
        news, self._has_news = self._has_news, False
        return news

    def take_from(self, other: "Ledger") -> None:
        """Catches up by taking what a closed ledger of this desk has folded and calculated."""
        if other.seen >= self.seen:
            self._move_to((other.seen, other._hash))
            self.register, self._entries, self._records = other.register, other._entries, other._records
            self._shared_cache, self._past = other._shared_cache, other._past
        self.catch_up()

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """One action: all of its entries are stored, or none. An inner one joins the outer."""
        if self.database.in_transaction:
            yield
            return
        began = self.now()
        self.writing.set()
        try:
            with self.database.transaction():
                self.catch_up()
                yield
        except BaseException as error:
            if isinstance(error, OutOfReachError):
                error.tried_at = began
            if isinstance(error, UnansweredError):
                error.entries = tuple(self._written)
            for ledger in self._desks.values() if self._written else ():
                ledger._take_back(self._written)
            raise
        finally:
            self._written.clear()
            self.writing.clear()

    def append(self, event: e.Event, day: date | None, account: str, reason: str = "") -> Entry:
        entry = self.journal.append(event, day, account, self.now(), reason)
        self._written.append(entry)
        for ledger in self._desks.values():
            ledger._apply(entry, event)
        return entry

    def _open_desk(self, desk_id: str, head: tuple[int, str]) -> None:
        self.desk_id = desk_id
        self.journal = Journal(self.database, desk_id)
        self.tables = Tables(self.database, desk_id)
        self._load(head, self.journal.undated(head[0]), self._last_steps(head[0]))
        self._has_news = False

    def _move_to(self, head: tuple[int, str]) -> None:
        """Reads for all desks before it moves any, so that a lost connection cannot part them."""
        undated = self.journal.undated(head[0])
        steps = {ledger: ledger._last_steps(head[0]) for ledger in self._desks.values()}
        for ledger, its in steps.items():
            ledger._load(head, undated, its)
            ledger._has_news = True

    def _last_steps(self, upto: int) -> dict[date, str]:
        """Without those of the open transaction, which may have to be taken back."""
        return self.journal.last_actions(_STEPS, self._written[0].seq - 1 if self._written else upto)

    def _load(self, head: tuple[int, str], undated: Sequence[Entry], steps: dict[date, str]) -> None:
        self._undated, self.seen, self._hash = list(undated), *head
        self._entries = {}
        self._forget()
        self._fold_register()
        self.submitted_days = {day for day, action in steps.items() if action == e.DaySubmitted.action()}
        self._was_submitted: dict[int, bool] = {}  # before each step, for taking it back
        for entry in self._written:
            self._step(entry)

    def _forget(self) -> None:
        self._records, self._shared_cache, self._past = {}, {}, {}
        self._cache: dict[Hashable, Any] = {}

    def _fold_register(self) -> None:
        self.register = Register(self.desk_id)
        for entry in self._undated:
            self.register.apply(entry, entry.event())

    def _follow(self, upto: int) -> bool:
        """False if the journal does not go on from the last entry seen."""
        for entry in self.journal.after(self.seen):
            if entry.previous != self._hash:
                return False
            event = entry.event()
            for ledger in self._desks.values():
                ledger._apply(entry, event)
                ledger._has_news = True
            if entry.seq >= upto:
                return True
        return False

    def _apply(self, entry: Entry, event: e.Event) -> None:
        self.seen, self._hash = entry.seq, entry.hash
        day = entry.trade_day
        if day and entry.desk != self.desk_id:
            if isinstance(event, e.InputSet):  # the desks' settlements are compared
                self._cache.clear()
            return
        self._cache.clear()
        if day is None or isinstance(event, _REACHING_OTHER_DAYS):
            self._shared_cache.clear()
        if day is None:
            self._undated.append(entry)
            self.register.apply(entry, event)
            return
        if day in self._entries:
            self._entries[day].append(entry)
        if day in self._records:
            self._records[day].apply(entry, event)
        self._step(entry)

    def _step(self, entry: Entry) -> None:
        if issubclass(e.EVENTS[entry.action], _STEPS) and entry.desk == self.desk_id:
            self._was_submitted[entry.seq] = entry.trade_day in self.submitted_days
            self._set_submitted(entry, entry.action == e.DaySubmitted.action())

    def _set_submitted(self, entry: Entry, submitted: bool) -> None:
        change = self.submitted_days.add if submitted else self.submitted_days.discard
        change(date.fromisoformat(entry.day))

    def _take_back(self, written: Sequence[Entry]) -> None:
        """From memory, because the connection may be what failed."""
        self.seen, self._hash = written[0].seq - 1, written[0].previous
        for entry in reversed(written):
            if entry.seq in self._was_submitted:
                self._set_submitted(entry, self._was_submitted.pop(entry.seq))
        for entries in (self._undated, *self._entries.values()):
            while entries and entries[-1].seq > self.seen:
                entries.pop()
        self._forget()
        if any(not entry.day for entry in written):
            self._fold_register()


class _FurtherDesk(Ledger):
    """Shares the first ledger's connection, clock and open transaction."""

    def __init__(self, first: Ledger, desk_id: str) -> None:
        self.database, self.now, self.hasher = first.database, first.now, first.hasher
        self._desks, self.writing, self._written = first._desks, first.writing, first._written
        self._open_desk(desk_id, (first.seen, first._hash))
