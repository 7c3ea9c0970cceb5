"""The backup that follows a signature, and going back to a backup."""

import sqlite3
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from omr_desk.desk.upkeep.dropped import Dropped, note_restore
from omr_desk.desk.upkeep.verify import Verified, verify
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import tr
from omr_desk.market.progress import Progress, unwatched
from omr_desk.store.address import Address, Store
from omr_desk.store.entry import StoreError
from omr_desk.store.opening import copy_store, open_store
from omr_desk.store.sqlite import backups
from omr_desk.store.sqlite.rotation import after_sign_off, copy_out


class Restored(NamedTuple):
    verified: Verified
    dropped: Dropped
    replaced: Path | None  # where the file that was the store is now


def back_up_signed(store: Store, now: datetime) -> str:
    """Call it after a sign-off, on any thread. Returns a warning, or nothing if all went well.

    The first one copies the whole store. A shared store is its server's to back up.
    """
    if not isinstance(store, Path):
        return ""
    try:
        rotation = after_sign_off(store, now)
    except StoreError as error:
        return tr("The signature stands, but no backup was made. {cause}", cause=error)
    if rotation.set_aside:
        return tr(
            "An older backup holds entries that the store does not, or is damaged, so it is kept for good: "
            "{path}. Unless the store was restored since then, verify it.",
            path=", ".join(map(str, rotation.set_aside)),
        )
    return ""


def restore(
    backup: Path, store: Store, now: datetime, replaces: Store | None = None, progress: Progress = unwatched
) -> Restored:
    """Verifies a copy, since opening an old backup would migrate it. Nothing is deleted.

    `replaces` is the store that is given up, where that is not the file in `store`'s place.
    """
    if not backup.is_file():
        raise RefusedError(tr("There is no backup at {path}.", path=backup))
    if isinstance(replaces, Path) and not replaces.is_file():
        raise RefusedError(tr("There is no store at {path}.", path=replaces))
    if isinstance(store, Address):
        return _restore_shared(backup, store, now, replaces, progress)
    store = store.resolve()
    if store.is_dir() or (store.exists() and store.samefile(backup)):
        raise RefusedError(
            tr("{path} cannot be replaced by this backup. Choose another --store.", path=store)
        )
    try:
        store.parent.mkdir(parents=True, exist_ok=True)
        _require_unused(store)  # before minutes are spent on verifying
        # On Windows a virus scanner may hold the folder, which must not hide how the restore went.
        with TemporaryDirectory(prefix=".restoring-", dir=store.parent, ignore_cleanup_errors=True) as folder:
            staged = Path(folder) / store.name
            verified = _stage(backup, staged, progress)
            _require_unused(store)
            dropped = note_restore(staged, backup, replaces or store, now)
            return Restored(verified, dropped, _swap(staged, store, now))
    except OSError as error:
        raise StoreError(
            tr(
                "{path} could not be replaced: {cause}. Close whatever uses it, and check its folder.",
                path=store,
                cause=error.strerror or error,
            )
        ) from None


def _restore_shared(
    backup: Path, store: Address, now: datetime, replaces: Store | None, progress: Progress
) -> Restored:
    """Only into an empty database: setting the old one aside is for the server's superuser."""
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        staged = Path(folder, "restoring.sqlite")
        verified = _stage(backup, staged, progress)
        dropped = note_restore(staged, backup, replaces, now)
        with closing(open_store(staged)) as source:
            copy_store(source, store)
    return Restored(verified, dropped, None)


def _stage(backup: Path, staged: Path, progress: Progress) -> Verified:
    try:
        copy_out(backup, staged)
        verified = verify(staged, progress=progress)
        cause = str(verified) if verified.faults else ""
    except StoreError as error:
        cause = str(error).replace(str(staged), str(backup))
    if cause:
        raise RefusedError(
            tr("The backup was not restored, and the store is as it was. {cause}", cause=cause)
        )
    return verified


def _require_unused(store: Path) -> None:
    """Every open connection holds a shared lock, even an idle one. A damaged file may fail otherwise."""
    if not store.is_file() or not store.stat().st_size:  # SQLite would delete the -wal of an empty file
        return
    try:
        with backups.connect(store, timeout=0) as db:
            db.execute("PRAGMA locking_mode = EXCLUSIVE")
            db.execute("BEGIN EXCLUSIVE")
    except sqlite3.Error as error:
        if error.sqlite_errorcode & 0xFF == sqlite3.SQLITE_BUSY:
            raise RefusedError(
                tr("The store {path} is in use. Close every window and program that has it open.", path=store)
            ) from None


def _swap(staged: Path, store: Path, now: datetime) -> Path | None:
    """A -wal file that stayed behind would be played into the restored store."""
    parts = [part for part in backups.PARTS if Path(f"{store}{part}").exists()]
    kept = _free_name(store, now) if parts else None
    moved: list[str] = []
    try:
        for part in parts:
            Path(f"{store}{part}").rename(f"{kept}{part}")
            moved.append(part)
        staged.rename(store)
    except BaseException:
        for part in moved:
            Path(f"{kept}{part}").rename(f"{store}{part}")
        raise
    backups.sync_folder(store.parent)
    return kept


def _free_name(store: Path, now: datetime) -> Path:
    name = f"{store.stem}-replaced-{now.astimezone(UTC):%Y-%m-%dT%H%M%SZ}"
    while any(store.with_name(f"{name}{store.suffix}{part}").exists() for part in backups.PARTS):
        name += "+"
    return store.with_name(name + store.suffix)
