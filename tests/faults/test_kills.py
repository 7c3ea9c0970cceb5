"""SIGKILL at 200 seeded points. Each victim is forked from this process, which has done the work once."""

import ctypes
import gc
import os
import shutil
import signal
import sqlite3
import sys
import traceback
from contextlib import closing
from functools import partial
from itertools import count
from pathlib import Path
from random import Random
from typing import NamedTuple

import pytest

from omr_desk.desk.access import accounts
from omr_desk.desk.actions import reports, signing
from omr_desk.desk.actions.receiving import importing
from omr_desk.desk.files.file_set import read_files
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.upkeep.backups import back_up_signed
from omr_desk.desk.upkeep.verify import verify
from omr_desk.store.sqlite import backups

pytestmark = [
    pytest.mark.skipif(sys.platform != "linux", reason="Needs a fork that is safe with Qt and SQLite loaded"),
    pytest.mark.filterwarnings("ignore:.*use of fork:DeprecationWarning"),
]

# For each of the four kinds of work.
KILLS = ["at a call"] * 26 + ["while the commit is written"] * 20 + ["before the acknowledgement"] * 4
FORMAT_1 = Path(__file__).parents[1] / "store" / "formats" / "1.sql"


class Step(NamedTuple):
    calls: int  # and returns, in Python
    written: int  # bytes that its commit adds to the -wal file
    state: object  # of the store after it


def entry(room, path):
    desk = log_in(room, path, "reporter")
    return [
        partial(reports.enter, desk, room.report(price=price)) for price in ("135.10", "135.20", "135.30")
    ]


def an_import(room, path):
    desk, file = log_in(room, path, "reporter"), room.path.with_name("deals.csv")
    files = read_files(desk.ledger.register.latest_rulebook(), [file])
    return [partial(importing.import_files, desk, files)]


def sign_off(room, path):
    desk = log_in(room, path, "editor")
    shown = desk.day(room.day).fingerprint
    return [
        partial(signing.sign_off, desk, room.day, room.PASSWORD, shown, "", "In line"),
        partial(back_up_signed, path, room.now),
    ]


def migration(room, path):
    return [partial(Ledger, path)]


def log_in(room, path, name):
    return accounts.log_in(Ledger(path, now=lambda: room.now), name, room.PASSWORD)


def state(path):
    """Read without the desk's code, which would migrate it. Ids and hashes differ from run to run."""
    with closing(sqlite3.connect(path)) as db:
        schema = db.execute("SELECT type, name, sql FROM sqlite_master").fetchall()
        return (
            db.execute("PRAGMA user_version").fetchone(),
            schema,
            [
                db.execute(f"SELECT count(*) FROM {name}").fetchone()
                for kind, name, _ in schema
                if kind == "table"
            ],
            db.execute(
                "SELECT action, json_extract(body, '$.report.price') FROM journal ORDER BY seq"
            ).fetchall(),
        )


def wal_size(path):
    wal = Path(f"{path}-wal")
    return wal.stat().st_size if wal.exists() else 0


def rehearse(work, path):
    steps, results = [], []
    for step in work(path):
        calls, size = count(), wal_size(path)
        sys.setprofile(lambda *_, calls=calls: next(calls))
        try:
            results.append(step())  # kept, so that a ledger stays open
        finally:
            sys.setprofile(None)
        steps.append(Step(next(calls), wal_size(path) - size, state(path)))
    return steps


def die(*_):
    os.kill(os.getpid(), signal.SIGKILL)


def be_killed(work, path, fatal_step, how, point, pipe):
    import resource

    gc.disable()  # earlier tests' windows are the parent's to collect
    connect, calls, armed = sqlite3.connect, count(), []

    def on_statement(sql):
        if armed and sql == "COMMIT" and how == "before the acknowledgement":
            sys.setprofile(lambda _, event, __: event == "c_return" and die())
        elif armed and sql == "COMMIT":
            # The system cuts the write at this byte and signals, still inside SQLite's call.
            resource.setrlimit(resource.RLIMIT_FSIZE, (wal_size(path) + point,) * 2)

    def traced(*args, **options):
        (db := connect(*args, **options)).set_trace_callback(on_statement)
        return db

    if how != "at a call":
        sqlite3.connect = traced
    ctypes.CDLL(None).signal(signal.SIGXFSZ, handler := ctypes.CFUNCTYPE(None, ctypes.c_int)(die))
    for number, step in enumerate(work(path)[: fatal_step + 1]):
        if number == fatal_step:
            armed.append(handler)
            if how == "at a call":
                sys.setprofile(lambda *_: next(calls) == point and die())
        step()
        sys.setprofile(None)
        os.write(pipe, b".")


def kill(work, path, *where):
    """Returns how many steps were acknowledged."""
    reader, writer = os.pipe()
    if not (victim := os.fork()):
        try:
            be_killed(work, path, *where, writer)
        except BaseException:
            traceback.print_exc()
        finally:
            os._exit(1)
    os.close(writer)
    with os.fdopen(reader, "rb") as pipe:
        acknowledged = len(pipe.read())
    assert os.waitstatus_to_exitcode(os.waitpid(victim, 0)[1]) == -signal.SIGKILL, where
    return acknowledged


@pytest.mark.parametrize("kind", [entry, an_import, sign_off, migration])
def test_what_was_acknowledged_is_there_and_nothing_is_half_done(room, deals, tmp_path, kind):
    room.market("135.00", "135.10", "135.20")
    deals("deals.csv", *(f"Firm{n} 135.{n:02}" for n in range(30)))
    if kind in (sign_off, an_import):  # the import also returns the day to draft
        signing.submit(room.reporter, room.day)
    room.ledger.close()
    if kind is migration:
        room.path.unlink()
        with closing(sqlite3.connect(room.path)) as db:
            db.executescript(FORMAT_1.read_text("utf-8") + "PRAGMA journal_mode = WAL;")
    work, rng, numbers = partial(kind, room), Random(kind.__name__), count()

    def fresh():
        (folder := tmp_path / str(next(numbers))).mkdir()
        return Path(shutil.copy(room.path, folder))

    rehearse(work, fresh())  # fills the caches, so that the calls are counted as a victim makes them
    steps = rehearse(work, fresh())
    states = [state(room.path), *(step.state for step in steps)]
    assert states[0] != states[1]
    for how in KILLS:
        fatal = rng.choice([n for n, step in enumerate(steps) if step.written or how == "at a call"])
        # Not the very last calls, whose number varies a little.
        point = rng.randrange(int(steps[fatal].calls * 0.97) if how == "at a call" else steps[fatal].written)
        path = fresh()
        assert kill(work, path, fatal, how, point) == fatal
        if how == "at a call":
            assert state(path) in states[fatal : fatal + 2]
        elif how == "while the commit is written":
            assert wal_size(path) == sum(step.written for step in steps[:fatal]) + point
            assert state(path) == states[fatal]
        else:
            assert state(path) == states[fatal + 1]
        for backup in backups.folder_of(path).glob("*.sqlite"):
            assert state(backup) == states[0 if kind is migration else 1]
        assert verify(path).faults == []
        shutil.rmtree(path.parent)
