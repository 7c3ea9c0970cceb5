"""The SQLite file: opening it, transactions, and its failures in words that say what to do."""

import os
import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from omr_desk.store.entry import StoreError
from omr_desk.store.schema import APPLICATION_ID, FORMAT, migrate

_ADVICE = {
    sqlite3.SQLITE_BUSY: "is locked by another program. Close that program, then try again",
    sqlite3.SQLITE_LOCKED: "is locked by another program. Close that program, then try again",
    sqlite3.SQLITE_FULL: "is on a full disk. Free some space, then try again",
    sqlite3.SQLITE_READONLY: "is read-only. Give your user the right to write to it and to its folder",
    sqlite3.SQLITE_CANTOPEN: "cannot be opened. Check that your user may read and write it and its folder",
    sqlite3.SQLITE_IOERR: "cannot be read or written. Check the disk and its free space, then try again",
    sqlite3.SQLITE_CORRUPT: "is damaged. Keep the file, and go on from a backup",
    sqlite3.SQLITE_NOTADB: "is not an OMR Desk store. Choose another file with --store",
}


class Database:
    def __init__(self, path: Path, create: bool = False) -> None:
        self.path = path
        if create:
            _create_privately(path)
        elif not path.is_file():
            raise StoreError(
                f"There is no store at {path}. Make one with “omr-desk init”, or open the window."
            )
        with self._explained():
            self._connection = sqlite3.connect(path, isolation_level=None, timeout=10)
        try:
            self._prepare(create)
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        self._connection.close()

    @property
    def in_transaction(self) -> bool:
        return self._connection.in_transaction

    @contextmanager
    def transaction(self, write: bool = True) -> Iterator[None]:
        """A writer takes the lock first, so that what it checks still holds when it commits."""
        self.query("BEGIN IMMEDIATE" if write else "BEGIN")
        try:
            yield
            self.query("COMMIT")
        finally:
            if self._connection.in_transaction:
                self.query("ROLLBACK")

    def query(self, sql: str, parameters: Sequence[object] = ()) -> list[Any]:
        with self._explained():
            return self._connection.execute(sql, parameters).fetchall()

    def insert(self, table: str, rows: Iterable[Sequence[object]]) -> None:
        if rows := list(rows):
            with self._explained():
                self._connection.executemany(
                    f"INSERT INTO {table} VALUES ({','.join('?' * len(rows[0]))})", rows
                )

    def back_up(self, target: Path) -> None:
        """A consistent copy, written whole or not at all, while others go on working."""
        if target.exists():
            raise StoreError(f"{target} already exists. A backup never replaces a file: choose a new name.")
        partial = target.with_name(f".{target.name}.{os.getpid()}.partial")
        try:
            partial.touch(mode=0o600)
            with closing(sqlite3.connect(partial)) as copy:
                self._connection.backup(copy)
                copy.execute("PRAGMA journal_mode = DELETE")
            partial.replace(target)
        except (OSError, sqlite3.Error) as error:
            cause = getattr(error, "strerror", None) or error
            raise StoreError(f"The backup {target} could not be written: {cause}.") from None
        finally:
            if partial.exists():
                partial.unlink()

    def _prepare(self, create: bool) -> None:
        [(application,)], [(version,)] = (
            self.query("PRAGMA application_id"),
            self.query("PRAGMA user_version"),
        )
        blank = not self.query("SELECT 1 FROM sqlite_master LIMIT 1")
        if application != APPLICATION_ID and not (create and blank):
            raise StoreError(f"{self.path} {_ADVICE[sqlite3.SQLITE_NOTADB]}.")
        if version > FORMAT:
            raise StoreError(
                f"{self.path} is in format {version}, from a newer OMR Desk; this one reads up to {FORMAT}. "
                "Update OMR Desk. The store was not touched."
            )
        self.query("PRAGMA journal_mode = WAL")
        self.query("PRAGMA synchronous = FULL")  # a row is on disk when its commit returns
        if version < FORMAT:
            with self.transaction(), self._explained():
                migrate(self._connection)

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.Error as error:
            advice = _ADVICE.get(getattr(error, "sqlite_errorcode", 0) & 0xFF)
            if advice is None:
                raise  # not the user's disk, but our bug
            raise StoreError(f"The store {self.path} {advice}. Nothing was changed.") from None


def _create_privately(path: Path) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        if not path.exists():
            path.touch(mode=0o600)
    except OSError as error:
        raise StoreError(f"The store {path} cannot be made: {error.strerror}.") from None
