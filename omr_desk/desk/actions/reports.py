"""Keying, editing, flagging and voiding reports, and taking those steps back."""

import uuid
from collections.abc import Iterable, Sequence
from datetime import datetime

from msgspec.structs import replace

from omr_desk.desk.access.session import EDITOR, NEWSROOM, Desk, Revision, action, require_unsigned, required
from omr_desk.desk.state.evidence import signed_rulebook
from omr_desk.desk.state.inbox import Item, item_of
from omr_desk.desk.state.record import Held, Record
from omr_desk.desk.state.register import Mark
from omr_desk.market.clock import german
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import phrase, tr
from omr_desk.market.report import Flag, Report, check_report
from omr_desk.market.vocabulary import Vocabulary
from omr_desk.store import events as e


@action(NEWSROOM, phrase("enter reports"))
def save(desk: Desk, new: Sequence[Report] = (), edits: Sequence[tuple[Report, Report]] = ()) -> list[Report]:
    """New reports and (as it was, as it should be) edits, as one step. Returns the new ones as stored."""
    with desk.changing():
        revisions = [_edit(desk, old, changed) for old, changed in edits if old != changed]
        entered = [write_new(desk, report) for report in new]
    remember(desk, revisions + entered)
    return [revision.after for revision in entered if revision.after]


@action(NEWSROOM, phrase("enter reports"))
def keep_late(desk: Desk, *reports: Report) -> None:
    """Puts reports for a signed day on record. They change no figure."""
    for report in reports:
        if not desk.ledger.record(day := report.trade_date).is_published:
            raise RefusedError(tr("{day} is not signed, so the report can be entered as usual.", day=day))
        write_new(desk, report, after_sign_off=True)


def last_change(desk: Desk, report_id: str) -> Mark:
    """Who last entered, edited, voided or restored a report."""
    desk.require(NEWSROOM, phrase("see reports"))
    actions = {kind.action() for kind in (e.ReportEntered, e.ReportEdited, e.ReportVoided, e.ReportRestored)}
    return Mark.of([entry for entry in desk.ledger.journal.about(report_id) if entry.action in actions][-1])


def enter(desk: Desk, report: Report) -> Report:
    return save(desk, [report])[0]


def edit(desk: Desk, old: Report, **changes: object) -> Report:
    changed = replace(old, **changes)
    save(desk, edits=[(old, changed)])
    return changed


def flag(desk: Desk, reports: Iterable[Report], new: Flag | None) -> None:
    """None removes every flag."""
    edits = []
    for report in reports:
        flags = (*(f for f in report.flags if f.code != new.code), new) if new else ()
        edits.append((report, replace(report, flags=flags)))
    save(desk, edits=edits)


@action(NEWSROOM, phrase("void reports"))
def void(desk: Desk, reports: Iterable[Report], reason: str) -> None:
    reason = required(reason, phrase("a reason for voiding"))
    with desk.changing():
        remember(desk, [move(desk, Revision(r.trade_date, r.id, r, None), reason) for r in reports])


@action(NEWSROOM, phrase("restore reports"))
def restore(desk: Desk, reports: Iterable[Report]) -> None:
    with desk.changing():
        remember(desk, [move(desk, Revision(r.trade_date, r.id, None, r), "") for r in reports])


@action(NEWSROOM, phrase("undo"))
def undo(desk: Desk) -> list[Revision]:
    """Further entries that put things back. Nothing leaves the journal."""
    if not desk.undo_steps:
        raise RefusedError(tr("There is nothing to undo."))
    step = desk.undo_steps.pop()
    with desk.changing():
        for revision in reversed(step):
            move(
                desk,
                revision._replace(before=revision.after, after=revision.before),
                phrase("Undo"),
                undo=True,
            )
    for item in _items_of(desk, step):
        if item.state == "taken":
            desk.write(e.ItemPutBack(item.id), item.day, phrase("Undo"))
    desk.redo_steps.append(step)
    return step


@action(NEWSROOM, phrase("redo"))
def redo(desk: Desk) -> list[Revision]:
    if not desk.redo_steps:
        raise RefusedError(tr("There is nothing to redo."))
    step = desk.redo_steps.pop()
    for item in _items_of(desk, step):
        if item.state != "waiting":
            raise RefusedError(
                tr("“{title}” has been dealt with since: {mark}", title=item.title, mark=item.mark)
            )
        desk.write(e.ItemTaken(item.id), item.day, phrase("Redo"))
    with desk.changing():
        for revision in step:
            move(desk, revision, phrase("Redo"))
    desk.undo_steps.append(step)
    return step


def remember(desk: Desk, step: list[Revision]) -> None:
    if step:
        desk.undo_steps.append(step)
        desk.redo_steps.clear()


def _items_of(desk: Desk, step: Iterable[Revision]) -> list[Item]:
    return [item_of(desk.ledger, each) for each in sorted({revision.item for revision in step} - {""})]


def received(report: Report, keyed_at: datetime) -> Report:
    """With its id and receipt time. On another day than the trade day, the clock says nothing of that."""
    assumed = keyed_at if german(keyed_at).date() == report.trade_date else report.traded_at
    return replace(report, id=uuid.uuid4().hex, reported_at=report.reported_at or assumed)


def write_new(
    desk: Desk,
    report: Report,
    origin: str = "",
    after_sign_off: bool = False,
    batch: str = "",
    reason: str = "",
    item: str = "",
) -> Revision:
    ledger, day = desk.ledger, report.trade_date
    record = ledger.record(day)
    check_report(report, vocabulary_of(desk, record))
    if not after_sign_off:
        require_unsigned(ledger, day)
        if record.correction and record.correction.opened.cause == "source":
            raise RefusedError(tr("A further report is new information, which no correction may use."))
    report = replace(received(report, ledger.now()), number=record.last_number + 1)
    desk.write(e.ReportEntered(report, origin, after_sign_off, batch=batch, item=item), day, reason)
    return Revision(day, report.id, None, report, entered=True, item=item)


def vocabulary_of(desk: Desk, record: Record) -> Vocabulary:
    if record.signatures:
        return signed_rulebook(record.signatures[-1].event.frozen).vocabulary
    return desk.ledger.register.rulebook(record.day).vocabulary


def _edit(desk: Desk, old: Report, changed: Report) -> Revision:
    if (old.id, old.number, old.trade_date) != (changed.id, changed.number, changed.trade_date):
        raise RefusedError(
            tr("{label} cannot move to another day. Void it, and key it there.", label=old.label)
        )
    check_report(changed, vocabulary_of(desk, desk.ledger.record(old.trade_date)))
    return move(desk, Revision(old.trade_date, old.id, old, changed), "")


def move(desk: Desk, revision: Revision, reason: str, undo: bool = False, mend: bool = False) -> Revision:
    """Takes a report from `before` to `after`, unless someone else got there first."""
    require_unsigned(desk.ledger, revision.day)
    record = desk.ledger.record(revision.day)
    held = record.content.held.get(revision.report_id)
    if held is None:
        raise RefusedError(tr("That report is not among those of {day}.", day=revision.day))
    label = held.report.label
    if (None if held.voided else held.report) != revision.before:
        if held.voided:
            raise RefusedError(tr("{label} is void ({why}). Restore it first.", label=label, why=held.voided))
        raise RefusedError(
            tr(
                "{label} is no longer as it was shown: it now reads {size} at {quote}.",
                label=label,
                size=held.report.size,
                quote=held.report.quote,
            )
        )
    _check_correction(desk, record, held, revision.after)
    if revision.after is None:
        if (held.escalated or held.ruled) and not desk.has_role(EDITOR):
            raise RefusedError(tr("{label} is with the editor, who alone may take it out.", label=label))
        voided = e.ReportVoided(held.report.id, revision.entered, bool(revision.origin), revision.item)
        desk.write(voided, revision.day, reason)
    elif revision.before is None:
        desk.write(e.ReportRestored(held.report.id), revision.day, reason)
    else:
        edited = e.ReportEdited(revision.after, undo, revision.origin, revision.sent, revision.item, mend)
        desk.write(edited, revision.day, reason)
    return revision


def _check_correction(desk: Desk, record: Record, held: Held, after: Report | None) -> None:
    if held.after_sign_off:
        raise RefusedError(
            tr("{label} came after sign-off. It stays as it was received.", label=held.report.label)
        )
    if record.correction and (source := record.correction.opened.source):
        key = desk.ledger.register.companies.key
        if any(key(report.source) != key(source) for report in (held.report, after or held.report)):
            raise RefusedError(
                tr(
                    "This correction is {source}'s, so it can change only that source's own reports.",
                    source=source,
                )
            )
