"""Copies of an SQLite store: on request, after each sign-off, and before each migration."""

import os
import secrets
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from omr_desk.market.language import tr
from omr_desk.store.entry import StoreError
from omr_desk.store.schema import APPEND_ONLY

KEPT = 7
PARTS = ("", "-wal", "-shm", "-journal")  # a store, and what SQLite keeps beside it
_ABANDONED_AFTER = 6 * 3600  # seconds; a younger partial copy may be another window's


class Rotation(NamedTuple):
    made: Path
    set_aside: list[Path]  # old backups that hold something which the store has lost


def folder_of(store: Path) -> Path:
    return store.with_name(f"{store.name}.backups")


@contextmanager
def written_whole(store: object, target: Path) -> Iterator[Path]:
    """Gives a private file to copy the store into. It becomes `target` only when it is whole and sound."""
    partial = target.parent / f".{secrets.token_hex(8)}.partial"
    try:
        with _explained(store, target):
            if target.exists():
                raise StoreError(
                    tr(
                        "{path} already exists. A backup never replaces a file: choose a new name.",
                        path=target,
                    )
                )
            partial.touch(mode=0o600)
            yield partial
            with connect(partial) as twin:
                twin.execute("PRAGMA journal_mode = DELETE")
                # Pages are copied unread, so damage would be copied too.
                if twin.execute("PRAGMA quick_check(1)").fetchall() != [("ok",)]:
                    raise _damaged(store)
            partial.replace(target)
            sync_folder(target.parent)
    finally:
        for part in PARTS:
            with suppress(OSError):
                Path(f"{partial}{part}").unlink()


def copy(store: Path, target: Path) -> None:
    """Consistent while others go on working, and in whatever format the store is."""
    with written_whole(store, target) as partial, connect(store) as source, connect(partial) as twin:
        source.execute("BEGIN")
        source.execute("SELECT count(*) FROM sqlite_master")  # gives up on a lock, which `backup` never does
        source.backup(twin)


def after_sign_off(store: Path, now: datetime) -> Rotation:
    """Keeps the newest few. An older one goes only if the new one holds every row of it."""
    folder = folder_of(store)
    with _explained(store, folder):
        made = _keep(store, f"signed-{now.astimezone(UTC):%Y-%m-%dT%H%M%SZ}")
        earlier = sorted(set(folder.glob("signed-*.sqlite")) - {made}, key=_age, reverse=True)
        set_aside = []
        for old in earlier[KEPT - 1 :]:
            # Another window may be rotating too, or have the file open. The next sign-off tries again.
            with suppress(OSError, sqlite3.OperationalError):
                if _holds_all(made, old):
                    old.unlink()
                else:
                    set_aside.append(old.replace(old.with_name(f"kept-{old.name}")))
    return Rotation(made, set_aside)


def before_migration(store: Path, old_format: int) -> None:
    """Never rotated. A migration that is tried again finds its copy already there."""
    try:
        with _explained(store, folder_of(store)):
            _keep(store, f"format-{old_format}")
    except StoreError as error:
        raise StoreError(
            tr(
                "The store needs a backup before its format is updated, and was not changed. {cause}",
                cause=error,
            )
        ) from None


def connect(path: Path, timeout: float = 10) -> "closing[sqlite3.Connection]":
    """Neither makes a missing file nor migrates one."""
    if not path.is_file():
        raise FileNotFoundError(tr("there is no file {path}", path=path))
    return closing(sqlite3.connect(path, timeout=timeout, isolation_level=None))


def sync_folder(folder: Path) -> None:
    """So that a rename outlasts a power cut. Windows has no such call."""
    with suppress(OSError):
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)


def _keep(store: Path, label: str) -> Path:
    with connect(store) as source:
        entries, digest = source.execute("SELECT seq, hash FROM journal_head").fetchone() or (0, "0")
    folder = folder_of(store)
    folder.mkdir(mode=0o700, exist_ok=True)
    for partial in folder.glob(".*.partial*"):
        with suppress(OSError):
            if partial.stat().st_mtime < time.time() - _ABANDONED_AFTER:
                partial.unlink()
    target = folder / f"{label}-{entries}-{digest[:8]}.sqlite"
    if not target.exists():
        copy(store, target)
    return target


def _age(backup: Path) -> tuple[str, int]:
    """Within one second, the number of entries tells the order."""
    stamp, _, entries = backup.name.rpartition("-")[0].rpartition("-")
    return stamp, int(entries) if entries.isdecimal() else 0


def _holds_all(new: Path, old: Path) -> bool:
    """Compared inside SQLite, which leaves Python to the window meanwhile. The tables only ever grow."""
    try:
        with connect(old) as db:
            db.execute("ATTACH ? AS new", [str(new)])
            return not any(_loses_rows(db, table) for table in APPEND_ONLY)
    except sqlite3.OperationalError:
        raise
    except sqlite3.DatabaseError:
        return False  # the old one is damaged, so nobody can tell


def _loses_rows(db: sqlite3.Connection, table: str) -> bool:
    columns = [row[1] for row in db.execute(f"PRAGMA main.table_info({table})")]
    same = " AND ".join(f'n."{column}" IS o."{column}"' for column in columns)
    twin = f"SELECT 1 FROM new.{table} AS n WHERE n.rowid = o.rowid AND {same}"
    lost = f"SELECT 1 FROM main.{table} AS o WHERE NOT EXISTS ({twin}) LIMIT 1"
    return bool(columns and db.execute(lost).fetchall())


def _damaged(store: object) -> StoreError:
    return StoreError(tr("{path} is damaged or is no store, so it was not copied.", path=store))


@contextmanager
def _explained(store: object, target: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, sqlite3.Error) as error:
        if getattr(error, "sqlite_errorcode", 0) & 0xFF in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
            raise _damaged(store) from None
        raise StoreError(
            tr(
                "The backup {path} could not be written: {cause}. Check the folder and its free space.",
                path=target,
                cause=getattr(error, "strerror", None) or error,
            )
        ) from None
