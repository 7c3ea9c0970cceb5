"""Checks the journal's chain, the plain tables, and that every signed figure follows from its evidence."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from datetime import date
from itertools import count
from pathlib import Path
from typing import NamedTuple

from omr_desk.assess.assessment import Assessment
from omr_desk.desk.state.evidence import signed_evidence
from omr_desk.desk.state.inbox import Item
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.state.record import Record, Signature
from omr_desk.market.errors import DeskError
from omr_desk.market.language import tr
from omr_desk.market.progress import Progress, unwatched
from omr_desk.publish import read_stamp
from omr_desk.store import events as e
from omr_desk.store.address import Store
from omr_desk.store.entry import GENESIS, Entry, StoreError, sha256
from omr_desk.store.journal import Journal
from omr_desk.store.opening import open_store
from omr_desk.store.side_tables import original
from omr_desk.store.signature import StoredFigure
from omr_desk.store.tables import Rows, plain_rows


class Verified(NamedTuple):
    entries: int
    signatures: int
    final_hash: str
    faults: list[str]
    notes: Sequence[str] = ()  # on the reports that were checked

    def __str__(self) -> str:
        if self.faults:
            return "\n  ".join([tr("The store does not verify:"), *self.faults])
        counts = tr(
            "Verified. Journal entries: {entries}. Signatures recalculated: {signatures}.",
            entries=self.entries,
            signatures=self.signatures,
        )
        return "\n".join([counts, tr("Final hash: {hash}", hash=self.final_hash), *self.notes])


def verify(path: Store, reports: Sequence[Path] = (), progress: Progress = unwatched) -> Verified:
    """Stops at a broken chain: what follows a changed entry proves nothing."""
    with closing(open_store(path)) as database, database.transaction(write=False):
        journal = Journal(database)
        entries, final_hash = journal.head()
        steps = count(1)

        def step() -> None:
            """Each entry is read for the chain, and most again for their day."""
            if (done := next(steps)) % 200 == 0:
                progress(min(done, 2 * entries), 2 * entries)

        if fault := _chain_fault(journal, step):
            return Verified(entries, 0, final_hash, [fault])
    with Ledger(path) as ledger, ledger.database.transaction(write=False):
        ledger.catch_up()
        checked = [_check_desk(ledger.at(desk_id), step) for desk_id in ledger.journal.desks()]
        signatures = sum(signed for signed, _ in checked)
        faults = [fault for _, its in checked for fault in its]
        notes: list[str] = []
        for report in reports:
            agrees, words = _check_report(ledger, report)
            (notes if agrees else faults).append(f"{report.name}: {words}")
    progress(2 * entries, 2 * entries)
    return Verified(entries, signatures, final_hash, faults, notes)


def _check_desk(ledger: Ledger, step: Callable[[], None]) -> tuple[int, list[str]]:
    """The number of its signatures, and its faults."""
    expected: set[tuple[str, int]] = set()
    faults: list[str] = []
    signatures = 0
    for day in sorted(ledger.journal.last_actions([e.DaySigned, e.PricesLoaded])):
        record = Record(day)
        for entry in ledger.journal.of_day(day, ledger.journal.head()[0]):
            step()
            record.apply(entry, event := entry.event())
            if isinstance(event, e.DaySigned | e.PricesLoaded):
                expected.add((entry.day, event.version))
                rows = plain_rows(entry, event, record.content.reports)
                faults += _table_faults(rows, ledger.tables.read(day, event.version), day, event.version)
        for signature in record.signatures:
            faults += _figure_faults(ledger, signature)
        signatures += len(record.signatures)
    for table, day_text, version in sorted(ledger.tables.all_versions(), key=str):
        if (day_text, version) not in expected:
            faults.append(
                tr(
                    "The table {table} has rows for {day} version {version}, which was never signed.",
                    table=table,
                    day=day_text,
                    version=version,
                )
            )
    return signatures, [*faults, *_original_faults(ledger)]


def _original_faults(ledger: Ledger) -> Iterator[str]:
    for entry in ledger.journal.of_action(e.ItemArrived):
        try:
            original(ledger.database, Item.of([entry]).original)
        except StoreError as error:
            yield tr("Inbox item {number}: {cause}", number=entry.seq, cause=error)


def _chain_fault(journal: Journal, step: Callable[[], None]) -> str | None:
    seq, previous = 0, GENESIS
    for entry in journal.after(-(2**63)):
        seq += 1
        step()
        if entry.seq != seq:
            return tr(
                "Journal entry {number} has been removed or moved: entry {other} stands in its place.",
                number=seq,
                other=entry.seq,
            )
        if entry.hash != entry.rightful_hash:
            return _what_happened(journal, entry)
        if entry.previous != previous:
            return tr(
                "Journal entry {number} has been changed, or entry {other} does not belong after it.",
                number=seq - 1,
                other=seq,
            )
        if entry.action == e.PasswordSet.action() and sha256(journal.credential(seq)) not in entry.body:
            return tr("The password that journal entry {number} set has been changed.", number=seq)
        previous = entry.hash
    head = journal.head()
    if head[0] > seq:
        return tr(
            "Journal entry {number} and any after it have been removed: the journal once had {count}.",
            number=seq + 1,
            count=head[0],
        )
    if head != (seq, previous):
        return tr("Journal entry {number} is not the last one that the desk wrote.", number=seq)
    return None


def _what_happened(journal: Journal, entry: Entry) -> str:
    """An entry that is whole under another number was reordered."""
    was = journal.number_of(entry.previous) + 1
    if was != entry.seq and entry._replace(seq=was).rightful_hash == entry.hash:
        return tr(
            "Journal entry {number} ({action}) has been reordered: it was entry {other}.",
            number=entry.seq,
            action=entry.action,
            other=was,
        )
    return tr("Journal entry {number} ({action}) has been changed.", number=entry.seq, action=entry.action)


def _table_faults(signed: Rows, stored: Rows, day: date, version: int) -> Iterator[str]:
    for table, rows in signed.items():
        should, has = Counter(rows), Counter(stored[table])
        # A row of reports is confidential, and verify needs no login.
        shown = slice(2, 3 if table == "reports" else 2 if table in ("sightings", "source_days") else 8)
        lacking, unsigned = (
            sorted(",".join(map(str, row[shown])) for row in differing)[:5]
            for differing in (should - has, has - should)
        )
        place = {"day": day, "version": version, "table": table}
        for row in lacking:
            yield tr(
                "{day} version {version}: the table {table} lacks the signed row {row}", row=row, **place
            ).strip()
        for row in unsigned:
            yield tr(
                "{day} version {version}: the table {table} has a row that was not signed {row}",
                row=row,
                **place,
            ).strip()


def _figure_faults(ledger: Ledger, signature: Signature) -> Iterator[str]:
    day, version = signature.entry.trade_day, signature.event.version
    try:
        figures = Assessment(signed_evidence(ledger, signature, signature.content)).figures
    except DeskError as error:
        yield tr(
            "{day} version {version} cannot be recalculated: {cause}", day=day, version=version, cause=error
        )
        return
    signed = {figure.key: figure for figure in signature.event.figures}
    again = {key: StoredFigure.of(figure) for key, figure in figures.items()}
    for key in {**signed, **again}:
        if signed.get(key) != again.get(key):
            told, found = (
                f"{f.value} {f.basis}".strip() if f else tr("nothing")
                for f in (signed.get(key), again.get(key))
            )
            yield tr(
                "{day} version {version}: {figure} was signed as {signed}, but its evidence gives {found}.",
                day=day,
                version=version,
                figure=",".join(key),
                signed=told,
                found=found,
            )


def _check_report(ledger: Ledger, path: Path) -> tuple[bool, str]:
    """A report that went out earlier shows a chain that was rewritten from end to end."""
    stamp = read_stamp(path)
    signed = {desk: ledger.at(desk).record(stamp.day).signatures for desk in ledger.register.desks}
    fitting = [signature for signatures in signed.values() for signature in signatures]
    if stamp.hash:
        fitting = [s for s in fitting if (s.entry.hash, s.event.version) == (stamp.hash, stamp.version)]
    if not fitting:
        return False, tr(
            "the store lacks its signature of {day}. One of them has been changed.", day=stamp.day
        )
    if stamp.figures is not None:
        fitting = [s for s in fitting if stamp.figures == s.event.values]
    if not fitting:
        return False, tr("its figures are not those signed for {day}.", day=stamp.day)
    version, signatures = fitting[-1].event.version, signed[fitting[-1].entry.desk]
    if stamp.figures is None:
        words = tr("it carries the signature of {day}, version {version}.", day=stamp.day, version=version)
    else:
        words = tr("it carries the figures of {day}, version {version}.", day=stamp.day, version=version)
    if version < len(signatures):
        words += " " + tr("Version {version} has replaced it.", version=len(signatures))
    return True, words
