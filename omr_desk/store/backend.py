"""What the desk needs of a database, whichever it is. SQL is written once, with ? for its parameters."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any

from omr_desk.market import clock
from omr_desk.market.language import tr
from omr_desk.market.progress import Progress, unwatched
from omr_desk.store.address import Store
from omr_desk.store.entry import GENESIS, Entry, StoreError
from omr_desk.store.schema import COLUMNS, FORMAT, FORMAT_3
from omr_desk.store.sqlite import backups

if TYPE_CHECKING:
    from omr_desk.store.postgres.watch import Watch

BATCH = 1000


class Backend(ABC):
    path: Store
    answered_from_memory = False  # see `recall`
    _format: int

    def __init__(self) -> None:
        self.in_transaction = False
        self._head: tuple[int, str] | None = None  # known while a transaction lasts
        self._unwritten: list[Entry] = []

    @abstractmethod
    def close(self) -> None: ...

    def now(self) -> datetime:
        return clock.now()

    @property
    def has_side_tables(self) -> bool:
        """False while a store of format 2 waits for someone who may migrate it."""
        if self._format < FORMAT:
            self._format = self._read_format()
        return self._format >= FORMAT

    def require_side_tables(self) -> None:
        if not self.has_side_tables:
            raise StoreError(
                tr(
                    "{store} is still in an older format. The database's owner updates it "
                    "by opening it once, as with “omr-desk verify”.",
                    store=self.path,
                )
            )

    def watch(self, wake: Callable[[], object]) -> "Watch | None":
        """None for a store that sends no news, and has to be asked."""
        return None

    @contextmanager
    def transaction(self, write: bool = True) -> Iterator[None]:
        """A writer takes the lock first, so that what it checks still holds when it commits."""
        assert not self.in_transaction
        try:
            self._begin(write)
            self.in_transaction = True
            yield
            self._flush()
            self._commit()
        finally:
            self.in_transaction, self._head, self._unwritten = False, None, []
            self._roll_back()

    def query(self, sql: str, parameters: Sequence[object] = ()) -> list[Any]:
        self._flush()
        return self._execute(sql, parameters)

    def recall(self, sql: str, parameters: Sequence[object] = (), needed: bool = True) -> list[Any]:
        """A small query for what is on show.

        A window that has lost its server gets the last answer or, if that is not `needed`, no rows.
        """
        return self.query(sql, parameters)

    @abstractmethod
    def scan(self, sql: str) -> Iterator[list[Any]]:
        """A long answer in batches, inside a transaction."""

    def insert(self, table: str, rows: Iterable[Sequence[object]]) -> None:
        if rows := list(rows):
            self._insert(table, rows)

    def head(self) -> tuple[int, str]:
        """Number and hash of the journal's last entry."""
        if self._head:
            return self._head
        rows = self.query("SELECT seq, hash FROM journal_head")
        head = (rows[0][0], rows[0][1]) if rows else (0, GENESIS)
        if self.in_transaction:
            self._head = head
        return head

    def append(self, entry: Entry) -> None:
        """Entries are written together: before the next query, or at the commit."""
        assert self.in_transaction
        self._unwritten.append(entry)
        self._head = entry.seq, entry.hash
        if len(self._unwritten) >= BATCH:
            self._flush()

    def back_up(self, target: Path, progress: Progress = unwatched) -> None:
        """A consistent copy in an SQLite file, written whole or not at all, while others go on working."""
        with backups.written_whole(self.path, target) as partial:
            self._copy_to(partial, progress)

    def fill_from(self, source: "Backend", progress: Progress = unwatched) -> None:
        """Takes over another store's rows as they stand at one moment, in one transaction."""
        with source.transaction(write=False):
            head = source.head()
            tables = {n: c for n, c in COLUMNS.items() if n not in FORMAT_3 or source.has_side_tables}
            done, total = 0, sum(source.query(f"SELECT count(*) FROM {name}")[0][0] for name in tables)
            with self.transaction():
                self.require_side_tables()
                if any(self.query(f"SELECT 1 FROM {name} LIMIT 1") for name in COLUMNS):
                    raise StoreError(tr("{store} is already a store. Nothing was changed.", store=self.path))
                for name, columns in tables.items():
                    order = " ORDER BY seq" if columns[0] == "seq" else ""
                    for rows in source.scan(f"SELECT {', '.join(columns)} FROM {name}{order}"):
                        self.insert(name, rows)
                        progress(done := done + len(rows), total)
                # The source's own, so that a journal that was cut short still shows it.
                self._set_head(*head)

    def _set_head(self, seq: int, digest: str) -> None:
        self._execute("DELETE FROM journal_head")
        self._execute("INSERT INTO journal_head VALUES (?, ?)", [seq, digest])

    def _flush(self) -> None:
        if self._unwritten:
            self._write_entries(self._unwritten)
            self._unwritten = []

    def _refuse_newer(self, version: int) -> None:
        if version > FORMAT:
            raise StoreError(
                tr(
                    "{store} is in format {version}, from a newer OMR Desk; this one reads up to {known}. "
                    "Update OMR Desk. The store was not touched.",
                    store=self.path,
                    version=version,
                    known=FORMAT,
                )
            )

    @abstractmethod
    def _read_format(self) -> int: ...

    @abstractmethod
    def _begin(self, write: bool) -> None: ...

    @abstractmethod
    def _commit(self) -> None: ...

    @abstractmethod
    def _roll_back(self) -> None:
        """Does nothing where no transaction is open."""

    @abstractmethod
    def _execute(self, sql: str, parameters: Sequence[object] = ()) -> list[Any]: ...

    @abstractmethod
    def _insert(self, table: str, rows: Sequence[Sequence[object]]) -> None: ...

    @abstractmethod
    def _write_entries(self, entries: Sequence[Entry]) -> None:
        """Also moves the journal's head."""

    @abstractmethod
    def _copy_to(self, file: Path, progress: Progress) -> None: ...
