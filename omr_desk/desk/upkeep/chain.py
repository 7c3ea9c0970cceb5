"""Whether the journal is as it was written: each entry whole, and in its place."""

from collections.abc import Callable

from omr_desk.market.language import tr
from omr_desk.store import events as e
from omr_desk.store.entry import GENESIS, Entry, sha256
from omr_desk.store.journal import Journal

_PASSWORD_SET = e.PasswordSet.action()


def chain_fault(journal: Journal, see: Callable[[Entry], None]) -> str | None:
    """The first one. `see` is given each entry before it."""
    seq, previous = 0, GENESIS
    for entry in journal.after(-(2**63)):
        seq += 1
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
        if entry.action == _PASSWORD_SET and sha256(journal.credential(seq)) not in entry.body:
            return tr("The password that journal entry {number} set has been changed.", number=seq)
        previous = entry.hash
        see(entry)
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
