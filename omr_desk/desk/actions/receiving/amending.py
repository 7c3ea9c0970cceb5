"""Applying a re-sent file's changes and cancellations to the stored deals."""

from collections.abc import Container, Iterable, Sequence
from datetime import date
from typing import Literal, NamedTuple

from msgspec.structs import replace

from omr_desk.desk.access.session import EDITOR, Desk, Revision
from omr_desk.desk.actions.corrections import open_correction
from omr_desk.desk.actions.reports import move, vocabulary_of
from omr_desk.desk.files.resent import Comparison, Fate
from omr_desk.desk.files.resent_notes import tell_changes
from omr_desk.desk.files.sent import Sent
from omr_desk.intake.loaded import Loaded
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import phrase, tr
from omr_desk.market.report import FieldError, Report, check_report

# What is done with changed and cancelled deals. To correct is to open a signed day for them as well.
Amending = Literal["refuse", "apply", "correct"]


class Reopening(NamedTuple):
    day: date
    source: str


class ResentError(RefusedError):
    """The file changes stored deals. `reopenings` are the source's corrections that it needs first."""

    def __init__(self, lead: str, changes: Iterable[str], reopenings: Sequence[Reopening]) -> None:
        super().__init__("\n  ".join([lead, *changes]))
        self.reopenings = reopenings


def compare_with_store(desk: Desk, rows: Sequence[Report], further: Container[int] = ()) -> Comparison:
    def sent_on(day: date) -> list[Sent]:
        held = desk.ledger.record(day).content.held.values()
        return [Sent.of(each) for each in held if each.sent and not each.undone]

    return Comparison(rows, sent_on, desk.ledger.register.companies.key, further)


def reopenings(desk: Desk, fates: Iterable[Fate]) -> list[Reopening]:
    """The signed days that these would change, and whose source has no correction open."""
    key, needed = desk.ledger.register.companies.key, {}
    for report in (fate.earlier.report for fate in fates if fate.earlier and fate.is_amendment):
        record = desk.ledger.record(report.trade_date)
        is_open = record.correction and key(record.correction.opened.source) == key(report.source)
        if record.signatures and not is_open:
            needed[report.trade_date, key(report.source)] = Reopening(report.trade_date, report.source)
    return sorted(needed.values())


def allow(desk: Desk, comparison: Comparison, file: Loaded[Report], amending: Amending) -> list[Reopening]:
    """Refuses the file's changes by name, unless they are wanted. Returns the corrections that it opened."""
    needed = reopenings(desk, comparison.fates)
    changes = tell_changes(comparison, file.places, desk.ledger.register.latest_rulebook().vocabulary)
    if needed and amending != "correct":
        lead = tr("{file} changes deals of a signed day. Nothing was imported.", file=file.name)
        raise ResentError(lead, changes, needed)
    if changes and amending == "refuse":
        lead = tr("{file} changes deals of an earlier file. Nothing was imported.", file=file.name)
        raise ResentError(lead, changes, needed)
    for day, source in needed:
        if desk.ledger.record(day).correction:
            raise RefusedError(
                tr(
                    "{day} can have one correction at a time, and that of {source} must wait. "
                    "End the other, or leave its rows out. Nothing was imported.",
                    day=day,
                    source=source,
                )
            )
        open_correction(desk, day, "source", changed_in(file.name), source)
    return needed


def changed_in(file: str) -> str:
    return phrase("Changed by the source in {rest}").format(rest=file)


def amend(desk: Desk, fate: Fate, row: Report, file: str, item: str) -> Revision:
    """A deal that moves to another day is voided here, for the caller to enter it there."""
    assert fate.earlier is not None
    old, new = fate.earlier.report, fate.amended
    record = desk.ledger.record(old.trade_date)
    reason = changed_in(file) if new else phrase("Cancelled by the source in {rest}").format(rest=file)
    revision = Revision(old.trade_date, old.id, old, new, origin=fate.origin, sent=row, item=item)
    if new and new.trade_date == old.trade_date:
        try:
            check_report(new, vocabulary_of(desk, record))
        except FieldError as error:
            raise RefusedError(f"{file}: {old.label}: {error}") from None
    elif (held := record.content.held[old.id]).escalated or held.ruled:
        # Only an editor may take it out, so it stops counting and stays on the editor's list.
        marked = Revision(old.trade_date, old.id, old, replace(old, cancelled=True), item=item)
        revision = revision._replace(after=None) if desk.has_role(EDITOR) else marked
    else:
        revision = revision._replace(after=None)
    return move(desk, revision, reason)
