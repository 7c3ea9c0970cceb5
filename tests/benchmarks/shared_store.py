"""A shared desk on a throwaway server: entry and propagation times, and ten writers across a crash.

python -m tests.benchmarks.shared_store [REPORTS]
"""

import multiprocessing
import sys
import tempfile
import time
from collections import Counter
from contextlib import suppress
from datetime import date
from decimal import Decimal
from pathlib import Path
from statistics import median, quantiles
from threading import Event
from typing import NamedTuple

from omr_desk.desk.access import accounts
from omr_desk.desk.access.session import Desk
from omr_desk.desk.actions import outbox
from omr_desk.desk.actions.reports import enter, save
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.upkeep.sync import Link
from omr_desk.desk.upkeep.verify import verify
from omr_desk.market.report import Report
from omr_desk.store.entry import OutOfReachError
from tests.postgres_server import Server, why_unavailable

DAY = date(2026, 3, 2)
BUSY_DAY = 2000
TIMED = 200
PATIENCE = 3600  # seconds
_PLACES = ("Hamburg", "Frankfurt", "Karlsruhe", "Duisburg")
# Not fork: a child would share the parent's connections.
_PROCESSES = multiprocessing.get_context("forkserver" if sys.platform == "linux" else "spawn")
_PROCESSES.set_forkserver_preload(["omr_desk.desk.access.accounts", "omr_desk.desk.upkeep.verify", "psycopg"])


class Outcome(NamedTuple):
    stored: int
    lost: int
    doubled: int
    delayed: int
    faults: list[str]


def deal(day, number, note=""):
    return Report(
        trade_date=day,
        source=f"Invented {number % 60}",
        product="diesel",
        location=_PLACES[number % len(_PLACES)],
        price=Decimal(13500 + number * 7 % 90).scaleb(-2),
        volume=Decimal(20 + number % 47),
        note=note,
    )


def crowd(server, address, day, folder, processes=10, reports=20_000):
    """Each report is an action of its own. The server is killed a third of the way in, and started again."""
    share = reports // processes
    ready, keyed, down, kept = (
        _PROCESSES.Barrier(processes),
        _PROCESSES.Value("i"),
        _PROCESSES.Event(),
        _PROCESSES.Semaphore(0),
    )
    writers = [
        _PROCESSES.Process(
            target=_write,
            args=(
                address,
                day,
                range(n * share, (n + 1) * share),
                folder / f"unsent-{n}.sqlite",
                ready,
                keyed,
                down,
                kept,
            ),
            daemon=True,
        )
        for n in range(processes)
    ]

    def wait_until(done):
        deadline = time.monotonic() + PATIENCE
        while not done():
            assert time.monotonic() < deadline and not any(writer.exitcode for writer in writers)
            time.sleep(0.01)

    try:
        for writer in writers:
            writer.start()
        wait_until(lambda: keyed.value >= reports // 3)
        server.stop("immediate")
        down.set()
        for _ in writers:
            wait_until(lambda: kept.acquire(block=False))
        server.start()
        wait_until(lambda: all(writer.exitcode == 0 for writer in writers))
    finally:
        for writer in writers:
            writer.kill()
    with Ledger(address) as ledger:
        # From the journal, since a day's record would fold a doubled entry into one.
        entered = [entry.event() for entry in ledger.journal.of_day(day, ledger.seen)]
    notes = Counter(event.report.note for event in entered)
    faults = verify(address).faults
    if [event.report.number for event in entered] != list(range(1, len(entered) + 1)):
        faults.append("The reports are not numbered one after the other.")
    lost = sum(str(number) not in notes for number in range(reports))
    return Outcome(len(entered), lost, len(entered) - len(notes), sum(e.delayed for e in entered), faults)


def _write(address, day, numbers, unsent, ready, keyed, down, kept):
    outbox.outbox_file = lambda: unsent  # each stands for a computer
    with Ledger(address) as ledger:
        desk = Desk(ledger, "reporter")
        ledger.record(day)
        ready.wait(PATIENCE)
        for number in numbers:
            if number == numbers[-1]:
                down.wait(PATIENCE)  # so that even the quickest is there for the crash
            report = deal(day, number, str(number))
            try:
                enter(desk, report)
            except OutOfReachError as failure:
                outbox.keep(desk, [report], failure)
                if kept:
                    kept.release()
                    kept = None  # once
                while outbox.waiting(ledger):
                    time.sleep(0.1)
                    with suppress(OutOfReachError):
                        outbox.send(ledger)
            with keyed.get_lock():
                keyed.value += 1


def _follow(address, seen):
    """A second desk, which tells when each new deal is in its day, with figures and warnings."""
    woken = Event()
    with Ledger(address) as ledger:
        desk, link = Desk(ledger, "reporter"), Link(ledger, woken.set)
        news = True
        while True:
            if news:
                _show(desk)
                seen.put(time.monotonic())
            woken.wait()
            woken.clear()
            news = link.poll()


def _show(desk):
    day = desk.day(DAY)
    return day.prices, day.warnings


def _times(address):
    """Seconds from Enter to the commit, to this desk's figures and warnings, and to another desk's."""
    stored, here, there = [], [], []
    with Ledger(address) as ledger:
        desk, seen = Desk(ledger, "reporter"), _PROCESSES.Queue()
        save(desk, [deal(DAY, number) for number in range(BUSY_DAY)])
        other = _PROCESSES.Process(target=_follow, args=(address, seen), daemon=True)
        other.start()
        try:
            _show(desk)
            seen.get(timeout=PATIENCE)
            for number in range(TIMED):
                start = time.monotonic()
                enter(desk, deal(DAY, BUSY_DAY + number))
                stored.append(time.monotonic() - start)
                _show(desk)
                here.append(time.monotonic() - start)
                there.append(seen.get(timeout=PATIENCE) - start)
        finally:
            other.kill()
    return stored, here, there


def _new_desk(server):
    with Ledger(address := server.new_store()) as ledger:
        accounts.set_up(ledger, "reporter", "long enough", ["reporter"])
    return address


def measure(reports=20_000):
    """Rows of (measure, result)."""
    if why := why_unavailable():
        return [("Shared store", f"not measured. {why}")]
    with Server(durable=True) as server, tempfile.TemporaryDirectory() as folder:
        times = _times(_new_desk(server))
        start = time.monotonic()
        outcome = crowd(server, _new_desk(server), DAY, Path(folder), reports=reports)
        seconds = time.monotonic() - start
    names = ("committed", "figures and warnings at this desk", "figures and warnings at another desk")
    rows = [
        (
            f"Shared store, {BUSY_DAY:,} reports: entry → {name}",
            f"median {median(its) * 1000:.0f} ms, 95th percentile {quantiles(its, n=20)[-1] * 1000:.0f} ms",
        )
        for name, its in zip(names, times, strict=True)
    ]
    told = (
        f"{outcome.stored:,} stored ({outcome.delayed} sent afterwards), {outcome.lost} lost, "
        f"{outcome.doubled} doubled, {' '.join(outcome.faults) or 'chain intact'}; {seconds:.0f} s"
    )
    return [*rows, (f"10 processes write {reports:,} reports across a server crash", told)]


if __name__ == "__main__":
    for row in measure(*map(int, sys.argv[1:])):
        print(*row, sep=": ")
