"""Checks the journal's chain, the plain tables, and that every signed figure follows from its evidence."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing
from datetime import date
from pathlib import Path
from typing import NamedTuple

from omr_desk.assess.assessment import Assessment
from omr_desk.desk.gather import signed_evidence
from omr_desk.desk.ledger import Ledger
from omr_desk.desk.record import Record, Signature
from omr_desk.market.errors import DeskError
from omr_desk.publish import read_stamp
from omr_desk.store import events as e
from omr_desk.store.database import Database
from omr_desk.store.entry import GENESIS, Entry, sha256
from omr_desk.store.journal import Journal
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
            return "\n  ".join(["The store does not verify:", *self.faults])
        lines = [f"Verified. Journal entries: {self.entries}. Signatures recalculated: {self.signatures}."]
        lines.append(f"Final hash: {self.final_hash}")
        return "\n".join([*lines, *self.notes])


def verify(path: Path, reports: Sequence[Path] = ()) -> Verified:
    """Stops at a broken chain: what follows a changed entry proves nothing."""
    with closing(Database(path)) as database, database.transaction(write=False):
        journal = Journal(database)
        entries, final_hash = journal.head()
        if fault := _chain_fault(journal):
            return Verified(entries, 0, final_hash, [fault])
    with Ledger(path) as ledger, ledger.database.transaction(write=False):
        checked = [_check_desk(ledger.at(desk_id)) for desk_id in ledger.journal.desks()]
        signatures = sum(count for count, _ in checked)
        faults = [fault for _, its in checked for fault in its]
        notes: list[str] = []
        for report in reports:
            agrees, words = _check_report(ledger, report)
            (notes if agrees else faults).append(f"{report.name}: {words}")
    return Verified(entries, signatures, final_hash, faults, notes)


def _check_desk(ledger: Ledger) -> tuple[int, list[str]]:
    """The number of its signatures, and its faults."""
    expected: set[tuple[str, int]] = set()
    faults: list[str] = []
    signatures = 0
    for day in sorted(ledger.journal.last_actions([e.DaySigned, e.PricesLoaded])):
        record = Record(day)
        for entry in ledger.journal.of_day(day, ledger.journal.head()[0]):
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
                f"The table {table} has rows for {day_text} version {version}, which was never signed."
            )
    return signatures, faults


def _chain_fault(journal: Journal) -> str | None:
    seq, previous = 0, GENESIS
    for entry in journal.after(-(2**63)):
        seq += 1
        if entry.seq != seq:
            return f"Journal entry {seq} has been removed or moved: entry {entry.seq} stands in its place."
        if entry.hash != entry.rightful_hash:
            return f"Journal entry {seq} ({entry.action}) {_what_happened(journal, entry)}."
        if entry.previous != previous:
            return f"Journal entry {seq - 1} has been changed, or entry {seq} does not belong after it."
        if entry.action == e.PasswordSet.action() and sha256(journal.credential(seq)) not in entry.body:
            return f"The password that journal entry {seq} set has been changed."
        previous = entry.hash
    head = journal.head()
    if head[0] > seq:
        return f"Journal entry {seq + 1} and any after it have been removed: the journal once had {head[0]}."
    return (
        None if head == (seq, previous) else f"Journal entry {seq} is not the last one that the desk wrote."
    )


def _what_happened(journal: Journal, entry: Entry) -> str:
    """An entry that is whole under another number was reordered."""
    was = journal.number_of(entry.previous) + 1
    if was != entry.seq and entry._replace(seq=was).rightful_hash == entry.hash:
        return f"has been reordered: it was entry {was}"
    return "has been changed"


def _table_faults(signed: Rows, stored: Rows, day: date, version: int) -> Iterator[str]:
    for table, rows in signed.items():
        should, has = Counter(rows), Counter(stored[table])
        # A row of reports is confidential, and verify needs no login.
        shown = slice(2, 3 if table == "reports" else 2 if table in ("sightings", "source_days") else 8)
        for what, differing in (
            ("lacks the signed row", should - has),
            ("has a row that was not signed", has - should),
        ):
            for row in list(differing)[:5]:
                cells = ",".join(map(str, row[shown]))
                yield f"{day} version {version}: the table {table} {what} {cells}".strip()


def _figure_faults(ledger: Ledger, signature: Signature) -> Iterator[str]:
    place = f"{signature.entry.day} version {signature.event.version}"
    try:
        figures = Assessment(signed_evidence(ledger, signature, signature.content)).figures
    except DeskError as error:
        yield f"{place} cannot be recalculated: {error}"
        return
    signed = {figure.key: figure for figure in signature.event.figures}
    again = {key: StoredFigure.of(figure) for key, figure in figures.items()}
    for key in {**signed, **again}:
        if signed.get(key) != again.get(key):
            told, found = (
                f"{f.value} {f.basis}".strip() if f else "nothing" for f in (signed.get(key), again.get(key))
            )
            yield f"{place}: {','.join(key)} was signed as {told}, but its evidence gives {found}."


def _check_report(ledger: Ledger, path: Path) -> tuple[bool, str]:
    """A report that went out earlier shows a chain that was rewritten from end to end."""
    stamp = read_stamp(path)
    signatures = fitting = ledger.record(stamp.day).signatures
    if stamp.hash:
        fitting = [s for s in fitting if (s.entry.hash, s.event.version) == (stamp.hash, stamp.version)]
    if not fitting:
        return False, f"the store lacks its signature of {stamp.day}. One of them has been changed."
    if stamp.figures is not None:
        fitting = [s for s in fitting if stamp.figures == s.event.values]
    if not fitting:
        return False, f"its figures are not those signed for {stamp.day}."
    version = fitting[-1].event.version
    what = "signature" if stamp.figures is None else "figures"
    words = f"it carries the {what} of {stamp.day}, version {version}."
    return True, words + f" Version {len(signatures)} has replaced it." * (version < len(signatures))
