"""The SQLite file: opening it, and its failures in words that say what to do."""

import os
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path, PurePath
from typing import Any
from urllib.parse import quote

from omr_desk.market.language import phrase, tr, translated
from omr_desk.market.progress import Progress
from omr_desk.store.backend import BATCH, Backend
from omr_desk.store.entry import Entry, NoStoreError, StoreError
from omr_desk.store.schema import APPLICATION_ID, FORMAT, OLDEST_USABLE, migrate
from omr_desk.store.sqlite import backups

_LOCKED = phrase("The store {store} is locked by another program. Close that program, then try again.")
_ADVICE = {
    sqlite3.SQLITE_BUSY: _LOCKED,
    sqlite3.SQLITE_LOCKED: _LOCKED,
    sqlite3.SQLITE_FULL: phrase("The store {store} is on a full disk. Free some space, then try again."),
    sqlite3.SQLITE_READONLY: phrase(
        "The store {store} is read-only. Give your user the right to write to it and to its folder."
    ),
    sqlite3.SQLITE_CANTOPEN: phrase(
        "The store {store} cannot be opened. Check that your user may read and write it and its folder."
    ),
    sqlite3.SQLITE_IOERR: phrase(
        "The store {store} cannot be read or written. Check the disk and its free space, then try again."
    ),
    sqlite3.SQLITE_CORRUPT: phrase(
        "The store {store} is damaged. Go back to a backup with “omr-desk restore FILE”, "
        "which keeps the damaged file."
    ),
    sqlite3.SQLITE_NOTADB: phrase("{store} is not an OMR Desk store. Choose another file with --store."),
}
_PAGES_A_STEP = 2000
_LONGEST_WAL = 4_000_000  # bytes


class Database(Backend):
    path: Path

    def __init__(self, path: Path, create: bool = False) -> None:
        super().__init__()
        self.path = path
        if create:
            create_privately(path)
        elif not path.is_file():
            raise NoStoreError(
                tr(
                    "There is no store at {store}. Make one with “omr-desk init”, or open the window.",
                    store=path,
                )
            )
        self._open(create)

    def close(self) -> None:
        self._connection.close()

    def scan(self, sql: str) -> Iterator[list[Any]]:
        with self._explained():
            cursor = self._connection.execute(sql)
            while rows := cursor.fetchmany(BATCH):
                yield rows

    def _begin(self, write: bool) -> None:
        if write and not self._was_writable and _is_writable(self.path):
            self.close()  # SQLite looks at the file's mode only when it opens it
            self._open()
        self._execute("BEGIN IMMEDIATE" if write else "BEGIN")

    def _commit(self) -> None:
        self._execute("COMMIT")
        with suppress(OSError, sqlite3.Error):  # the next commit tries again
            if self._wal.stat().st_size > _LONGEST_WAL:
                self._checkpoint()

    def _checkpoint(self) -> None:
        """Under the write lock: SQLite before 3.51.3 can lose a commit made as a checkpoint starts."""
        with closing(sqlite3.connect(self.path, isolation_level=None, timeout=0)) as holder:
            holder.execute("BEGIN IMMEDIATE")
            self._connection.execute("PRAGMA wal_checkpoint(PASSIVE)").fetchall()

    def _roll_back(self) -> None:
        with suppress(sqlite3.ProgrammingError), self._explained():  # it may have failed to open again
            self._connection.rollback()

    def _execute(self, sql: str, parameters: Sequence[object] = ()) -> list[Any]:
        with self._explained():
            return self._connection.execute(sql, parameters).fetchall()

    def _insert(self, table: str, rows: Sequence[Sequence[object]]) -> None:
        with self._explained():
            self._connection.executemany(f"INSERT INTO {table} VALUES ({','.join('?' * len(rows[0]))})", rows)

    def _write_entries(self, entries: Sequence[Entry]) -> None:
        self._insert("journal", entries)
        self._set_head(entries[-1].seq, entries[-1].hash)

    def _copy_to(self, file: Path, progress: Progress) -> None:
        # Outside a transaction, each commit at another window would start the copy again.
        with closing(sqlite3.connect(file)) as copy, self.transaction(write=False):
            self._execute("SELECT 1 FROM sqlite_master LIMIT 1")
            self._connection.backup(
                copy, pages=_PAGES_A_STEP, progress=lambda _, left, total: progress(total - left, total)
            )

    def _open(self, create: bool = False) -> None:
        self._was_writable = _is_writable(self.path)
        wal, shm = (Path(f"{self.path.resolve()}{part}") for part in ("-wal", "-shm"))
        self._wal = wal
        for part in (wal, shm) if self._was_writable else ():
            with suppress(OSError):  # reading a read-only store leaves them behind, read-only too
                part.chmod(part.stat().st_mode | 0o200)
        if wal.exists():
            # A connection that may write would fold a crashed newer store's -wal into it on closing.
            address = read_only_uri(self.path.resolve())
            with suppress(sqlite3.Error), closing(sqlite3.connect(address, uri=True, timeout=0)) as reader:
                self._refuse_newer(reader.execute("PRAGMA user_version").fetchone()[0])
        with self._explained():
            self._connection = sqlite3.connect(self.path, isolation_level=None, timeout=10)
        try:
            self._prepare(create)
        except BaseException:
            self.close()
            raise

    def _prepare(self, create: bool) -> None:
        [(application, version, tables)] = self.query(
            "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version"
        )
        if application != APPLICATION_ID and (tables or not create):
            raise StoreError(self._advice(sqlite3.SQLITE_NOTADB))
        self._refuse_newer(version)
        self.query("PRAGMA journal_mode = WAL")
        self.query("PRAGMA synchronous = FULL")  # a row is on disk when its commit returns
        self.query("PRAGMA wal_autocheckpoint = 0")  # see _checkpoint
        self.query(f"PRAGMA journal_size_limit = {_LONGEST_WAL}")
        self.query("PRAGMA secure_delete = ON")  # an erased phone number must not stay in a free page
        if version < (FORMAT if self._was_writable else OLDEST_USABLE):
            with self.transaction(), self._explained():
                [(version,)] = self.query("PRAGMA user_version")  # another process may have been quicker
                self._refuse_newer(version)
                if 0 < version < FORMAT:
                    backups.before_migration(self.path, version)
                migrate(self._connection)
        self._format = self._read_format()

    def _read_format(self) -> int:
        return int(self.query("PRAGMA user_version")[0][0])

    def _advice(self, code: int) -> str:
        return translated(_ADVICE[code]).format(store=self.path)

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.Error as error:
            if (code := getattr(error, "sqlite_errorcode", 0) & 0xFF) not in _ADVICE:
                raise  # not the user's disk, but our bug
            raise StoreError(self._advice(code) + " " + tr("Nothing was changed.")) from None


def read_only_uri(path: PurePath) -> str:
    """Not `as_uri`, which makes a Windows share's server the URI's host, and SQLite refuses a host."""
    return f"file:{quote(os.fsencode(path), safe='')}?mode=ro"


def _is_writable(path: Path) -> bool:
    return os.access(path, os.W_OK, effective_ids=os.access in os.supports_effective_ids)


def create_privately(path: Path) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        if not path.exists():
            path.touch(mode=0o600)
        elif not path.stat().st_size:
            with suppress(OSError):
                path.chmod(0o600)
    except OSError as error:
        raise StoreError(
            tr("The store {store} cannot be made: {cause}.", store=path, cause=error.strerror)
        ) from None
