"""What a signer put into a day themselves, and so needs a second person under strict controls."""

from collections.abc import Hashable, Iterator
from datetime import date

from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.state.record import Record
from omr_desk.store import events as e
from omr_desk.store.entry import Entry


def own_changes(ledger: Ledger, record: Record, account: str, upto: int) -> list[Entry]:
    """Those that nobody has countersigned. `record` is the day as it stood at entry `upto`."""
    # A correction keeps the standing inputs that its day was signed on.
    standing = () if record.signatures else _standing_inputs(ledger, record.day, account, upto)
    open_standing = (entry for entry in standing if entry.seq not in record.custody.countersigned)
    return sorted((*record.custody.unconfirmed(account), *open_standing))


def _standing_inputs(ledger: Ledger, day: date, account: str, upto: int) -> Iterator[Entry]:
    """Adjustments, taxes and fees belong to no day, so they fall to the first that is signed on them."""
    given: dict[Hashable, list[tuple[Entry, e.InputSet]]] = {}
    for entry in ledger.journal.undated_of(e.InputSet):
        if entry.seq <= upto and isinstance(event := entry.event(), e.InputSet) and event.input.day <= day:
            given.setdefault(event.input.slot, []).append((entry, event))
    published = ledger.tables.publications(date.min, date.max, upto).values()
    signed = [its for its in published if not its.is_loaded]
    for *earlier, (entry, event) in given.values():
        start = event.input.day
        if entry.account != account or any(s.first_seq > entry.seq and s.day >= start for s in signed):
            continue
        confirms_another = earlier and earlier[-1][0].account != account and earlier[-1][1] == event
        corrected = (
            signature.content.corrected_inputs.get(event.input.slot)
            for signature in ledger.record(start).signatures
            if signature.entry.seq < entry.seq
        )
        is_signed = any(c and (c.input, c.withdrawn) == (event.input, event.withdrawn) for c in corrected)
        if not (confirms_another or is_signed):
            yield entry
