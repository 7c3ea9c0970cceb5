"""Strict controls: switching them, and countersigning under them."""

from collections.abc import Sequence
from datetime import date

from omr_desk.desk.access.session import ADMIN, EDITOR, NEWSROOM, Desk, action, required
from omr_desk.desk.state.day import Day
from omr_desk.desk.state.own_changes import own_changes
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import phrase, tr
from omr_desk.store import events as e
from omr_desk.store.entry import Entry


@action((*EDITOR, *ADMIN), phrase("switch strict controls"))
def set_controls(desk: Desk, strict: bool, reason: str) -> bool:
    """Says whether anything changed. They bind the editors, so an editor can only switch them on."""
    if not strict:
        desk.require(ADMIN, phrase("switch strict controls off"))
    reason = required(reason, phrase("a reason"))
    if is_new := strict != desk.ledger.register.controls.strict:
        desk.write(e.ControlsSet(strict), reason=reason)
    return is_new


def to_countersign(desk: Desk, today: Day) -> list[Entry]:
    """The unconfirmed changes of every other editor who could sign the day."""
    ledger, record = desk.ledger, today.record
    barred = {desk.user, record.submitter if today.state == "submitted" else ""}
    editors = (a.name for a in ledger.register.accounts.values() if a.active and "editor" in a.roles)
    return sorted(
        entry
        for name in editors
        if name not in barred
        for entry in own_changes(ledger, record, name, ledger.seen)
    )


@action(NEWSROOM, phrase("countersign"))
def countersign(desk: Desk, day: date, shown: Sequence[Entry] | None = None) -> list[Entry]:
    """Returns the changes that it confirms, which must be those that the person was shown."""
    changes = to_countersign(desk, desk.unsigned(day))
    if not changes:
        raise RefusedError(
            tr("{day} has no change by another editor that waits for a countersignature.", day=day)
        )
    if shown is not None and list(shown) != changes:
        raise RefusedError(tr("The changes are no longer those that were shown. Look at them again."))
    editors = tuple(dict.fromkeys(entry.account for entry in changes))
    desk.write(e.DayCountersigned(editors, tuple(entry.seq for entry in changes)), day)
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
