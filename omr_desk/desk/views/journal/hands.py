"""Who really had a hand in a day's signature, for the auditor."""

from collections.abc import Iterator, Sequence
from datetime import date

from omr_desk.desk.state.custody import is_keyed
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.state.record import Record
from omr_desk.market.language import tr
from omr_desk.store import events as e
from omr_desk.store.entry import Entry

_RULINGS = (e.ReportRuled, e.ReportAdmitted, e.WarningCleared)
_ON_ACCESS = (e.AccountSet, e.PasswordSet, e.ControlsSet, e.StoreRestored)


def taken_over(entries: Sequence[Entry]) -> dict[int, str]:
    """Who took each version's submission over. The first release's signatures do not say."""
    found, last = {}, ""
    for entry in entries:
        if entry.action == e.DaySubmitted.action():
            event = entry.event()
            last = entry.account if isinstance(event, e.DaySubmitted) and event.taken_over_from else ""
        elif entry.action == e.DaySigned.action():
            found[entry.seq] = last
    return found


def signers_part(record: Record, entries: Sequence[Entry]) -> Iterator[tuple[int, Entry, str]]:
    """By version: take-overs, what the signer did to the evidence, and who countersigned that."""
    confirmed = {
        seq: entry.account
        for entry in entries
        if entry.action == e.DayCountersigned.action()
        and isinstance(its := entry.event(), e.DayCountersigned)
        for seq in its.entries
    }
    begun = 0
    for signed, signature, _ in record.signatures:
        is_submitted = False
        for entry in (each for each in entries if begun < each.seq < signed.seq):
            event = entry.event()
            if isinstance(event, e.DaySubmitted):
                is_submitted = True
                if event.taken_over_from:
                    yield signature.version, entry, tr("Take-over")
            elif isinstance(event, e.DayCountersigned):
                yield signature.version, entry, tr("Countersignature")
            elif entry.account == signed.account and (is_keyed(entry, event) or isinstance(event, _RULINGS)):
                told = tr("By the signer, after submission") if is_submitted else tr("By the signer")
                if entry.seq in confirmed:
                    told += "; " + tr("countersigned by {name}", name=confirmed[entry.seq])
                yield signature.version, entry, told
        begun = signed.seq


def access_changes(ledger: Ledger, record: Record, entries: Sequence[Entry]) -> Iterator[tuple[Entry, str]]:
    """From the trade day, or its first entry, to the day of its last signature."""
    first = min(record.day, entries[0].moment.date()) if entries else record.day
    last = date.max
    if record.state == "signed":
        last = max(record.day, *(signature.entry.moment.date() for signature in record.signatures))
    actions, seen = {kind.action() for kind in _ON_ACCESS}, set[tuple[str, str]]()
    for entry in (each for each in ledger.journal.undated(ledger.seen) if each.action in actions):
        event = entry.event()
        key = entry.action, getattr(event, "name", "")
        if first <= entry.moment.date() <= last and (told := _access_change(entry, event, key not in seen)):
            yield entry, told
        seen.add(key)


def _access_change(entry: Entry, event: e.Event, is_first: bool) -> str:
    match event:
        case e.AccountSet():
            return tr("New account") if is_first else tr("Account changed")
        case e.PasswordSet() if is_first:
            return ""  # it goes with the new account
        case e.PasswordSet():
            return tr("Own password changed") if event.name == entry.account else tr("Password reset")
        case e.ControlsSet():
            return tr("Controls set")
    return tr("Store restored")
