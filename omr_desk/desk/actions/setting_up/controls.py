"""Strict controls: switching them, and countersigning under them."""

from collections.abc import Sequence
from datetime import date

from omr_desk.desk.access.session import ADMIN, EDITOR, NEWSROOM, Desk, action, required
from omr_desk.desk.state.day import Day
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.state.own_changes import own_changes
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import phrase, tr
from omr_desk.store import events as e
from omr_desk.store.entry import Entry


@action((*EDITOR, *ADMIN), phrase("switch strict controls"))
def set_controls(desk: Desk, strict: bool, reason: str) -> bool:
    """Says whether anything changed. They bind the editors, so an editor can only switch them on."""
    controls = desk.ledger.register.controls
    if controls.strict and not strict:
        desk.require(ADMIN, phrase("switch strict controls off"))
    reason = required(reason, phrase("a reason"))
    # Keeping basic controls is a decision too, after which strict ones are no longer offered.
    if is_new := strict != controls.strict or not controls.switched:
        desk.write(e.ControlsSet(strict), reason=reason)
    return is_new


def is_offered(desk: Desk) -> bool:
    """To those who can decide, at a desk that has never decided."""
    return not desk.ledger.register.controls.switched and desk.has_role((*EDITOR, *ADMIN))


def to_countersign(desk: Desk, today: Day) -> list[Entry]:
    return [entry for entry in unconfirmed(desk.ledger, today) if entry.account != desk.user]


def unconfirmed(ledger: Ledger, today: Day) -> list[Entry]:
    """The changes of every editor who could sign the day, as far as nobody has countersigned them."""
    record = today.record
    barred = record.submitter if today.state == "submitted" else ""
    editors = (a.name for a in ledger.register.accounts.values() if a.active and "editor" in a.roles)
    return sorted(
        entry
        for name in editors
        if name != barred
        for entry in own_changes(ledger, record, name, ledger.seen)
    )


@action(NEWSROOM, phrase("countersign"))
def countersign(desk: Desk, day: date, shown: Sequence[Entry] | None = None) -> list[Entry]:
    """Returns the changes that it confirms. With `shown`, only those, and only if they are still all."""
    changes = to_countersign(desk, desk.unsigned(day))
    if shown is not None:
        if desk.user in (editors := {entry.account for entry in shown}):
            raise RefusedError(
                tr("These are the changes of {name}, so someone else must countersign them.", name=desk.user)
            )
        changes = [entry for entry in changes if entry.account in editors]
    if not changes:
        raise RefusedError(
            tr("{day} has no change by another editor that waits for a countersignature.", day=day)
        )
    if shown is not None and list(shown) != changes:
        raise RefusedError(tr("The changes are no longer those that were shown. Look at them again."))
    names = tuple(dict.fromkeys(entry.account for entry in changes))
    desk.write(e.DayCountersigned(names, tuple(entry.seq for entry in changes)), day)
    return changes


def strict_blockers(desk: Desk, today: Day) -> list[str]:
    ledger = desk.ledger
    if not ledger.register.controls.strict:
        return []
    if today.date > ledger.today():
        return [tr("The day has not begun")]
    if desk.has_role(EDITOR) and (own := own_changes(ledger, today.record, desk.user, ledger.seen)):
        return [
            tr(
                "Another reporter or editor must countersign what {name} keyed, edited or judged. "
                "Changes: {count}",
                name=desk.user,
                count=len(own),
            )
        ]
    return []
