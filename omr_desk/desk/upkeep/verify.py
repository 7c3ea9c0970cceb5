"""Checks a store: its chain, who did what, its signed days, and any reports that went out."""

from collections.abc import Iterator, Sequence
from contextlib import closing
from datetime import date
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

from omr_desk.desk.state.inbox import Item
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.upkeep.chain import chain_fault
from omr_desk.desk.upkeep.conduct import Conduct
from omr_desk.desk.upkeep.report_check import check_report
from omr_desk.desk.upkeep.signed_days import published_faults, recalculated_faults, unsigned_rows
from omr_desk.market.language import tr
from omr_desk.market.progress import Progress, unwatched
from omr_desk.publish import read_stamp
from omr_desk.store import events as e
from omr_desk.store.address import Store
from omr_desk.store.entry import Entry, StoreError
from omr_desk.store.journal import Journal
from omr_desk.store.opening import open_store
from omr_desk.store.side_tables import original
from omr_desk.store.tables import Tables

_RECALCULATING = 5  # a day takes about so many times as long as its part of the chain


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
    stamps = [read_stamp(report) for report in reports]  # so that a wrong file is told at once
    conduct = Conduct()
    with closing(open_store(path)) as database, database.transaction(write=False):
        journal = Journal(database)
        entries, final_hash = journal.head()
        days = [day for desk in journal.desks() for day in Journal(database, desk).days_with(e.DaySigned)]
        later = sum(day >= first for day in days) / max(len(days), 1)
        total = entries + int(entries * later * _RECALCULATING)

        def see(entry: Entry) -> None:
            conduct.see(entry)
            if entry.seq % 500 == 0:
                progress(min(entry.seq, entries), total)

        if fault := chain_fault(journal, see):
            return Verified(entries, 0, final_hash, [fault])
        versions = {desk: Tables(database, desk).all_versions() for desk in journal.desks()}
    faults, notes = conduct.faults, list[str]()
    with Ledger(path) as ledger, ledger.database.transaction(write=False):
        ledger.catch_up()
        published = sorted({(each.desk, each.day) for each in conduct.published})
        weights = [_RECALCULATING * 4 if day >= first else 1 for _, day in published]
        for (desk, day), done in zip(published, accumulate(weights), strict=True):
            if day >= first:
                faults += recalculated_faults(ledger.at(desk), day, conduct.strictly_signed)
            else:
                faults += published_faults(ledger.at(desk), day)
            progress(entries + (total - entries) * done // sum(weights), total)
        for desk, stored in versions.items():
            signed = {(str(each.day), each.version) for each in conduct.published if each.desk == desk}
            faults += [*unsigned_rows(stored, signed), *_original_faults(ledger.at(desk))]
        for report, stamp in zip(reports, stamps, strict=True):
            agrees, words = check_report(ledger, report, stamp)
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


def _original_faults(ledger: Ledger) -> Iterator[str]:
    for entry in ledger.journal.of_action(e.ItemArrived):
        try:
            original(ledger.database, Item.of([entry]).original)
        except StoreError as error:
            yield tr("Inbox item {number}: {cause}", number=entry.seq, cause=error)
