"""Checks a store: its chain, who did what, its signed days, and any reports that went out."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from datetime import date
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

from omr_desk.desk.state.inbox import Item
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.upkeep.chain import chain_fault
from omr_desk.desk.upkeep.conduct import Conduct
from omr_desk.desk.upkeep.signed_days import unsigned_rows
from omr_desk.desk.upkeep.workers import DayCheck, in_workers
from omr_desk.market.language import tr
from omr_desk.market.progress import Progress, unwatched
from omr_desk.store import events as e
from omr_desk.store.address import Store
from omr_desk.store.backend import Backend
from omr_desk.store.entry import Entry, StoreError
from omr_desk.store.journal import Journal
from omr_desk.store.opening import open_store
from omr_desk.store.side_tables import original
from omr_desk.store.tables import Tables

_RECALCULATED = 8  # a day, against its part of the chain


class Verified(NamedTuple):
    entries: int
    signatures: int  # that were recalculated
    final_hash: str
    faults: list[str]
    notes: Sequence[str] = ()  # on the reports that were checked, and on what was left out
    warnings: Sequence[str] = ()

    def __str__(self) -> str:
        if self.faults:
            return "\n  ".join([tr("The store does not verify:"), *self.faults, *self.warnings])
        counts = tr(
            "Verified. Journal entries: {entries}. Signatures recalculated: {signatures}.",
            entries=self.entries,
            signatures=self.signatures,
        )
        return "\n".join(
            [counts, tr("Final hash: {hash}", hash=self.final_hash), *self.warnings, *self.notes]
        )


def verify(
    path: Store, reports: Sequence[Path] = (), progress: Progress = unwatched, first: date = date.min
) -> Verified:
    """Recalculates the days from `first` on. Stops at a broken chain: what follows it proves nothing."""
    report_checks = [_report_check(report) for report in reports]
    with closing(open_store(path)) as database, database.transaction(write=False):
        entries, final_hash = database.head()
        checks = _day_checks(database, entries, first)
        versions = {desk: Tables(database, desk).all_versions() for desk in Journal(database).desks()}
    # The chain and each day count by about the time that they take.
    done = list(accumulate((_RECALCULATED if c.recalculate else 1 for c in checks), initial=len(checks) + 1))
    conduct, total = Conduct(), 100 * done[-1]

    def see(entry: Entry) -> None:
        if entry.seq <= entries:  # what others write meanwhile is for the next time
            conduct.see(entry)
            if entry.seq % 500 == 0:
                progress(100 * done[0] * entry.seq // entries, total)

    with in_workers(path, checks) as started:
        with closing(open_store(path)) as database, database.transaction(write=False):
            if fault := chain_fault(Journal(database), see):
                return Verified(entries, 0, final_hash, [fault])
        faults, notes = conduct.faults, list[str]()
        with Ledger(path) as ledger, ledger.database.transaction(write=False):
            ledger.catch_up()
            for check, reached in zip(checks, done[1:], strict=True):
                faults += started.faults(check, ledger)
                progress(100 * reached, total)
            for desk, stored in versions.items():
                signed = {(str(each.day), each.version) for each in conduct.published if each.desk == desk}
                faults += [*unsigned_rows(stored, signed), *_original_faults(ledger.at(desk))]
            for report, report_check in zip(reports, report_checks, strict=True):
                agrees, words = report_check(ledger)
                (notes if agrees else faults).append(f"{report.name}: {words}")
                progress(total, total)
    signatures = [each.day >= first for each in conduct.published if each.is_signed]
    if not all(signatures):
        told = tr(
            "Signatures before {day}, not recalculated: {count}.", day=first, count=signatures.count(False)
        )
        notes.insert(0, told)
    progress(total, total)
    return Verified(entries, sum(signatures), final_hash, faults, notes, conduct.steps_back)


def _report_check(report: Path) -> Callable[[Ledger], tuple[bool, str]]:
    from omr_desk.desk.upkeep.report_check import check_report  # all that prints a report is slow to import
    from omr_desk.publish.stamp import read_stamp

    stamp = read_stamp(report)  # now, so that a wrong file is told at once
    return lambda ledger: check_report(ledger, report, stamp)


def _day_checks(database: Backend, upto: int, first: date) -> list[DayCheck]:
    days = {
        (desk, day)
        for desk in Journal(database).desks()
        for kind in (e.DaySigned, e.PricesLoaded)
        for day in Journal(database, desk).days_with(kind)
    }
    return [DayCheck(desk, day, upto, day >= first) for desk, day in sorted(days)]


def _original_faults(ledger: Ledger) -> Iterator[str]:
    for entry in ledger.journal.of_action(e.ItemArrived):
        try:
            original(ledger.database, Item.of([entry]).original)
        except StoreError as error:
            yield tr("Inbox item {number}: {cause}", number=entry.seq, cause=error)
