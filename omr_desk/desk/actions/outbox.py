"""New rows that the shared store could not take: kept on this computer's disk, and sent exactly once."""

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from datetime import date, datetime
from pathlib import Path
from typing import NamedTuple

import msgspec
from msgspec.structs import replace

from omr_desk.desk.access.session import NEWSROOM, Desk
from omr_desk.desk.actions.reports import received
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.state.record import Record
from omr_desk.market.clock import german
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import phrase, tr
from omr_desk.market.report import Report
from omr_desk.store import events as e
from omr_desk.store.default import data_folder
from omr_desk.store.entry import OutOfReachError, StoreError, UnansweredError
from omr_desk.store.sqlite.database import create_privately


class Unsent(msgspec.Struct, frozen=True):
    report: Report  # with the id that it will have, by which a second sending is known
    account: str
    desk_id: str
    correction: datetime | None  # when the correction that it was keyed into was opened


class Sent(NamedTuple):
    rows: int
    late: int  # of them, those whose day was signed meanwhile


def outbox_file() -> Path:
    return data_folder() / "unsent.sqlite"


def keep(desk: Desk, new: Sequence[Report], failure: OutOfReachError) -> list[Report]:
    """Call it when saving these reports has failed so. They are on disk when it returns."""
    desk.require(NEWSROOM, phrase("enter reports"))
    ledger = desk.ledger
    tried = failure.entries if isinstance(failure, UnansweredError) else ()
    in_doubt = [event.report for entry in tried if isinstance(event := entry.event(), e.ReportEntered)]
    keyed_at = german(failure.tried_at or ledger.now())
    kept = [replace(report, number=0) for report in in_doubt] or [received(r, keyed_at) for r in new]
    rows = [Unsent(r, desk.user, ledger.desk_id, _open_correction(ledger.record(r.trade_date))) for r in kept]
    try:
        with _opened() as outbox:
            outbox.executemany(
                "INSERT INTO unsent VALUES (?, ?, ?)",
                [(ledger.identity, row.report.id, msgspec.json.encode(row)) for row in rows],
            )
    except StoreError as error:
        if in_doubt:  # keyed again without a look, they might count twice
            raise StoreError(f"{failure} {error}") from None
        raise
    return kept


def waiting(ledger: Ledger) -> list[Unsent]:
    """This store's, at any desk, in the order that they were keyed."""
    if not (ledger.is_shared and outbox_file().exists()):
        return []
    with _opened() as outbox:
        rows = outbox.execute("SELECT body FROM unsent WHERE store = ? ORDER BY rowid", [ledger.identity])
        return [msgspec.json.decode(body, type=Unsent) for (body,) in rows]


def count_waiting() -> int:
    """For any store: one that is out of reach cannot say which it is."""
    if not outbox_file().exists():
        return 0
    with _opened() as outbox:
        return int(outbox.execute("SELECT count(*) FROM unsent").fetchone()[0])


def require_sent(ledger: Ledger, day: date) -> None:
    if any((row.desk_id, row.report.trade_date) == (ledger.desk_id, day) for row in waiting(ledger)):
        raise RefusedError(
            tr("This computer has rows for {day} that are not sent yet. Wait for them.", day=day)
        )


def send(ledger: Ledger) -> Sent:
    """Each under the name of who keyed it. Nothing that happened meanwhile refuses a row."""
    if not (rows := waiting(ledger)):
        return Sent(0, 0)
    late = 0
    with ledger.transaction():
        for desk_id, account in dict.fromkeys((row.desk_id, row.account) for row in rows):
            desk = Desk(ledger.at(desk_id), account)
            # Under the write lock, a commit whose answer was lost has either arrived or never will.
            due = [
                row
                for row in rows
                if (row.desk_id, row.account) == (desk_id, account)
                and not desk.ledger.journal.about(row.report.id)
            ]
            with desk.changing():
                late += sum(_write(desk, row) for row in due)
    with _opened() as outbox:
        outbox.executemany("DELETE FROM unsent WHERE id = ?", [(row.report.id,) for row in rows])
    return Sent(len(rows), late)


def _open_correction(record: Record) -> datetime | None:
    """One that may take a further report."""
    correction = record.correction
    return correction.mark.at if correction and correction.opened.cause != "source" else None


def _write(desk: Desk, row: Unsent) -> bool:
    """Says whether it came too late to count."""
    record = desk.ledger.record(row.report.trade_date)
    late = record.is_published and not (row.correction and row.correction == _open_correction(record))
    report = replace(row.report, number=record.last_number + 1)
    desk.write(e.ReportEntered(report, after_sign_off=late, delayed=True), record.day)
    return late


@contextmanager
def _opened() -> Iterator[sqlite3.Connection]:
    """One transaction. Several windows on this computer share the file."""
    create_privately(path := outbox_file())
    try:
        with closing(sqlite3.connect(path)) as outbox, outbox:
            outbox.execute("PRAGMA synchronous = EXTRA")
            outbox.execute("PRAGMA secure_delete = ON")
            outbox.execute("CREATE TABLE IF NOT EXISTS unsent (store TEXT, id TEXT PRIMARY KEY, body BLOB)")
            yield outbox
    except (sqlite3.Error, msgspec.DecodeError, UnicodeEncodeError) as error:
        raise StoreError(
            tr(
                "{file}, which keeps rows until they are sent, cannot be used: {cause}. "
                "Check the disk and its free space. "
                "If the file is damaged, move it aside and key its rows again.",
                file=path,
                cause=error,
            )
        ) from None
