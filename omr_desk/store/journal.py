"""Appending to the journal and reading it back."""

from collections.abc import Iterator, Sequence
from datetime import UTC, date, datetime

import msgspec

from omr_desk.market.language import tr
from omr_desk.market.vocabulary import INLAND
from omr_desk.store.backend import Backend
from omr_desk.store.entry import Entry, StoreError
from omr_desk.store.events import Event, RulebookAdopted

_PAGE = 2000


class Journal:
    """All desks share one chain. Only `head`, `after`, `undated`, `knows` and `number_of` see further."""

    def __init__(self, database: Backend, desk: str = INLAND) -> None:
        self._db = database
        self._desk = desk

    def head(self) -> tuple[int, str]:
        """Number and hash of the last entry that was written."""
        return self._db.head()

    def append(self, event: Event, day: date | None, account: str, at: datetime, reason: str) -> Entry:
        seq, previous = self.head()
        try:
            body = msgspec.json.encode(event).decode()
            reason.encode()
        except UnicodeEncodeError:
            raise StoreError(tr("The text holds bytes that are not characters. Type it again.")) from None
        moment = at.astimezone(UTC).isoformat(timespec="seconds")
        entry = Entry(
            seq + 1,
            moment,
            account,
            event.action(),
            str(day or ""),
            event.subject,
            body,
            reason,
            previous,
            "",
            self._desk,
        )
        entry = entry._replace(hash=entry.rightful_hash)
        self._db.append(entry)
        return entry

    def after(self, seq: int) -> Iterator[Entry]:
        while page := self._entries("seq > ?", [seq], f"seq LIMIT {_PAGE}"):
            yield from page
            seq = page[-1].seq

    def undated(self, upto: int) -> list[Entry]:
        return self._entries("day = '' AND seq <= ?", [upto])

    def desks(self) -> list[str]:
        """Those that have adopted a rulebook."""
        sql = "SELECT desk FROM journal WHERE action = ? GROUP BY desk ORDER BY min(seq)"
        return [desk for (desk,) in self._db.recall(sql, [RulebookAdopted.action()])]

    def of_day(self, day: date | None, upto: int) -> list[Entry]:
        """With no day, the entries about the desk as a whole."""
        return self._entries("desk = ? AND day = ? AND seq <= ?", [self._desk, str(day or ""), upto])

    def of_action(self, event: type[Event], first: date = date.min, last: date = date.max) -> list[Entry]:
        return self._where("action = ? AND day BETWEEN ? AND ?", [event.action(), str(first), str(last)])

    def undated_of(self, event: type[Event]) -> list[Entry]:
        return self._where("action = ? AND day = ''", [event.action()])

    def about_any(self, subjects: Sequence[str], first: date) -> list[Entry]:
        marks = ",".join("?" * len(subjects))
        return self._where(f"subject IN ({marks}) AND day >= ?", [*subjects, str(first)])

    def about(self, subject: str) -> list[Entry]:
        return self._where("subject = ?", [subject])

    def last_words(self, events: Sequence[type[Event]]) -> list[Entry]:
        """The entries of these kinds after which nothing more was said about their subject."""
        later = (
            "SELECT 1 FROM journal AS later WHERE later.subject = journal.subject AND later.seq > journal.seq"
        )
        marks = ",".join("?" * len(events))
        return self._where(f"action IN ({marks}) AND NOT EXISTS ({later})", [e.action() for e in events])

    def knows(self, subject: str) -> bool:
        """At any desk."""
        return bool(self._db.query("SELECT 1 FROM journal WHERE subject = ? LIMIT 1", [subject]))

    def last_days_about(self, subject: str, before: date, count: int) -> list[Entry]:
        days = "SELECT DISTINCT day FROM journal WHERE subject = ? AND desk = ? AND day < ? ORDER BY day DESC"
        return self._where(
            f"subject = ? AND day IN ({days} LIMIT ?)", [subject, subject, self._desk, str(before), count]
        )

    def last_actions(self, events: Sequence[type[Event]], upto: int | None = None) -> dict[date, str]:
        """For each day, which of these actions came last."""
        marks = ",".join("?" * len(events))
        sql = f"SELECT seq, day, action FROM journal WHERE desk = ? AND action IN ({marks})"
        rows = sorted(self._db.query(sql, [self._desk, *(e.action() for e in events)]))
        return {date.fromisoformat(day): action for seq, day, action in rows if upto is None or seq <= upto}

    def days_with(self, event: type[Event]) -> list[date]:
        sql = "SELECT DISTINCT day FROM journal WHERE desk = ? AND action = ? AND day <> '' ORDER BY day"
        return [date.fromisoformat(day) for (day,) in self._db.query(sql, [self._desk, event.action()])]

    def has(self, event: type[Event], day: date) -> bool:
        sql = "SELECT 1 FROM journal WHERE action = ? AND day = ? AND desk = ? LIMIT 1"
        return bool(self._db.recall(sql, [event.action(), str(day), self._desk]))

    def number_of(self, digest: str) -> int:
        rows = self._db.query("SELECT seq FROM journal WHERE hash = ?", [digest])
        return int(rows[0][0]) if rows else 0

    def newest_first(self, day: date | None = None) -> Iterator[Entry]:
        seq = self.head()[0] + 1
        clause, days = ("AND day = ?", [str(day)]) if day else ("", [])
        while page := self._entries(
            f"desk = ? AND seq < ? {clause}", [self._desk, seq, *days], f"seq DESC LIMIT {_PAGE}"
        ):
            yield from page
            seq = page[-1].seq

    def keep_credential(self, seq: int, password_hash: str) -> None:
        self._db.insert("credentials", [(seq, password_hash)])

    def credential(self, seq: int) -> str:
        rows = self._db.query("SELECT hash FROM credentials WHERE seq = ?", [seq])
        return str(rows[0][0]) if rows else ""

    def _where(self, condition: str, parameters: Sequence[object]) -> list[Entry]:
        """A few entries. They are sorted here, so that the order cannot tempt a planner from the index."""
        sql = f"SELECT * FROM journal WHERE desk = ? AND {condition}"
        return sorted(map(Entry._make, self._db.recall(sql, [self._desk, *parameters])))

    def _entries(self, condition: str, parameters: Sequence[object], order: str = "seq") -> list[Entry]:
        rows = self._db.query(f"SELECT * FROM journal WHERE {condition} ORDER BY {order}", parameters)
        return list(map(Entry._make, rows))
