"""Whole copies of an SQLite store."""

import os
import secrets
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from omr_desk.market.language import tr
from omr_desk.store.entry import StoreError

PARTS = ("", "-wal", "-shm", "-journal")  # a store, and what SQLite keeps beside it
_ABANDONED_AFTER = 6 * 3600  # seconds; a younger partial copy may be another window's


def folder_of(store: Path) -> Path:
    return store.with_name(f"{store.name}.backups")


@contextmanager
def written_whole(store: object, target: Path) -> Iterator[Path]:
    """Gives a private file to copy the store into. It becomes `target` only when it is whole and sound."""
    partial = target.parent / f".{secrets.token_hex(8)}.partial"
    try:
        with explained(store, target):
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


def before_migration(store: Path, old_format: int) -> None:
    """Never rotated. A migration that is tried again finds its copy already there."""
    try:
        with explained(store, folder_of(store)):
            if not (target := name_for(store, f"format-{old_format}")).exists():
                copy(store, target)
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


def name_for(store: Path, label: str) -> Path:
    """In the store's folder of backups, which is made and tidied."""
    with connect(store) as source:
        entries, digest = source.execute("SELECT seq, hash FROM journal_head").fetchone() or (0, "0")
    folder = folder_of(store)
    folder.mkdir(mode=0o700, exist_ok=True)
    for partial in folder.glob(".*.partial*"):
        with suppress(OSError):
            if partial.stat().st_mtime < time.time() - _ABANDONED_AFTER:
                partial.unlink()
    return folder / f"{label}-{entries}-{digest[:8]}.sqlite"


def _damaged(store: object) -> StoreError:
    return StoreError(tr("{path} is damaged or is no store, so it was not copied.", path=store))


@contextmanager
def explained(store: object, target: Path) -> Iterator[None]:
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
