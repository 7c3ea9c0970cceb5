"""What a restore takes from the record: found in the store that it replaces, and noted in the new one."""

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from omr_desk.desk.state.controls import Controls
from omr_desk.desk.state.ledger import Ledger
from omr_desk.store import events as e
from omr_desk.store.address import Store
from omr_desk.store.entry import Entry, StoreError
from omr_desk.store.opening import open_store
from omr_desk.store.sqlite import backups
from omr_desk.store.sqlite.rotation import newest_whole

_NAMED = (e.DaySigned, e.SignatureDropped, e.AccountSet, e.PasswordSet, e.ControlsSet, e.StoreRestored)
_ACTIONS = [kind.action() for kind in _NAMED]
_SQL = f"SELECT * FROM journal WHERE action IN ({','.join('?' * len(_NAMED))}) ORDER BY seq"


class Dropped(NamedTuple):
    signatures: list[tuple[Entry, e.SignatureDropped]]  # each with an entry of its day and desk
    restored: e.StoreRestored


def note_restore(staged: Path, backup: Path, replaced: Store | None, now: datetime) -> Dropped:
    """Into the copy that is about to become the store."""
    later, complete = _last_known(replaced)
    with Ledger(staged, now=lambda: now) as ledger, ledger.transaction():
        kept = [Entry(*row) for row in ledger.database.query(_SQL, _ACTIONS)]
        hashes = {entry.hash for entry in kept}
        lost = [(entry, entry.event()) for entry in later if entry.hash not in hashes]
        hashes |= {signature.hash for _, signature in _signatures(kept)}
        signatures = [pair for pair in _signatures(later) if pair[1].hash not in hashes]
        accounts = ledger.register.accounts.values()
        reset = {event.name for _, event in lost if isinstance(event, e.PasswordSet)}
        restored = e.StoreRestored(
            backup.name,
            tuple(sorted({entry.trade_day for entry, _ in signatures if entry.trade_day})),
            tuple(event for _, event in lost if isinstance(event, e.AccountSet)),
            tuple(account.name for account in accounts if account.name in reset),
            _ends_strict(later),
            complete,
        )
        ledger.append(restored, None, "")
        for entry, signature in signatures:
            ledger.at(entry.desk).append(signature, entry.trade_day, "")
    return Dropped(signatures, restored)


def _signatures(entries: Sequence[Entry]) -> Iterator[tuple[Entry, e.SignatureDropped]]:
    """With those that an earlier restore dropped, since their numbers stay taken."""
    for entry in entries:
        match entry.event():
            case e.DaySigned(version=version, figures=figures):
                yield entry, e.SignatureDropped(version, entry.hash, entry.account, figures)
            case e.SignatureDropped() as dropped:
                yield entry, dropped


def _ends_strict(entries: Sequence[Entry]) -> bool:
    controls = Controls()
    for entry in entries:
        if not entry.day:
            controls.apply(entry, entry.event())
    return controls.strict


def _last_known(store: Store | None) -> tuple[list[Entry], bool]:
    """And whether that is all. Where a file is damaged or gone, its newest backup knows the signatures."""
    if store is None:
        return [], False
    entries, complete = _read(store)
    if not complete and isinstance(store, Path) and (newest := newest_whole(store)):
        entries = sorted({*entries, *_read(newest)[0]})
    return entries, complete


def _read(store: Store) -> tuple[list[Entry], bool]:
    entries, complete = [], True
    try:
        for entry in _rows(store):
            try:
                entry.event()
                entries.append(entry)
            except StoreError:
                complete = False
    except (OSError, sqlite3.Error, StoreError, TypeError):
        complete = False
    return entries, complete


def _rows(store: Store) -> Iterator[Entry]:
    """A file is read as it is: opening it as a store would update its format, or refuse it."""
    if not isinstance(store, Path):
        with closing(open_store(store)) as database:
            yield from (Entry(*row) for row in database.query(_SQL, _ACTIONS))
    elif not store.stat().st_size:  # SQLite would delete its -wal
        raise FileNotFoundError(store)
    else:
        with backups.connect(store) as db:
            yield from (Entry(*row) for row in db.execute(_SQL, _ACTIONS))
