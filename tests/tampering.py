"""Changes a test's own store behind the desk's back."""

import sqlite3
from contextlib import closing, contextmanager

from omr_desk.store.entry import GENESIS, Entry


@contextmanager
def unguarded(room):
    """As someone with write access to the file, or the server's superuser, could have it."""
    if room.ledger.is_shared:
        with room.server.connect(room.server.instead(room.path, "admin")) as db:
            db.execute("SET session_replication_role = replica")
            yield db
        return
    with closing(sqlite3.connect(room.path, isolation_level=None)) as db:
        for (trigger,) in db.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'").fetchall():
            db.execute(f"DROP TRIGGER {trigger}")
        yield db


def tamper(room, script):
    with unguarded(room) as db:
        for statement in script.split(";"):
            db.execute(statement)


def rechain(room):
    with unguarded(room) as db:
        previous = GENESIS
        for row in db.execute("SELECT * FROM journal ORDER BY seq").fetchall():
            entry = Entry(*row)._replace(previous=previous)
            previous = entry.rightful_hash
            db.execute(f"UPDATE journal SET previous = '{entry.previous}' WHERE seq = {entry.seq}")
            for table in ("journal", "signed_days", "journal_head"):
                db.execute(f"UPDATE {table} SET hash = '{previous}' WHERE seq = {entry.seq}")
