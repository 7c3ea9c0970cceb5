"""The forms for strict controls: switching them, and countersigning."""

from collections.abc import Callable

from omr_desk.desk.access import accounts
from omr_desk.desk.access.session import NEWSROOM, Desk
from omr_desk.desk.actions.setting_up import controls
from omr_desk.desk.state.day import Day
from omr_desk.desk.views.journal.journal_text import Narrator
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import tr
from omr_desk.store.entry import Entry
from omr_desk.ui.widgets.account_fields import strict_in_brief
from omr_desk.ui.widgets.form import Answers, Field, reason_field
from omr_desk.ui.workspace import Workspace

_LISTED = 6


def switch(space: Workspace) -> None:
    now = space.ledger.register.controls

    def set_controls(answers: Answers) -> None:
        controls.set_controls(space.desk, answers["level"] == "strict", answers["reason"])
        strict = space.ledger.register.controls.strict
        space.tell(tr("Strict controls are on.") if strict else tr("The controls are basic."), "good")

    levels = {"strict": tr("Strict"), "basic": tr("Basic")}
    detail = strict_in_brief()
    if now.strict:
        detail += " " + tr("Only an administrator can switch them off, and later reports then say so.")
    space.ask(
        tr("Strict controls are on.") if now.strict else tr("The controls are basic."),
        [Field("level", tr("Controls"), "strict", levels), reason_field()],
        tr("Save"),
        set_controls,
        detail,
    )


def awaited(desk: Desk, day: Day) -> list[Entry]:
    """What this window can have countersigned: the user's own changes, or else the other editors'."""
    ledger = desk.ledger
    if day.state != "submitted" or not ledger.register.controls.strict:
        return []
    changes = ledger.cached(("unconfirmed", day.date), lambda: controls.unconfirmed(ledger, day))
    return [entry for entry in changes if entry.account == desk.user] or changes


def countersign(
    space: Workspace, show_page: Callable[[str], None], then: Callable[[], object] | None = None
) -> None:
    """For the user's own changes a colleague gives name and password, and nobody switches user."""
    desk, day = space.desk, space.day
    if not (shown := awaited(desk, day)):
        raise RefusedError(tr("Nothing waits for a countersignature."))
    fields = []
    if are_own := shown[0].account == desk.user:
        others = (a for a in space.ledger.register.accounts.values() if a.name != desk.user)
        names = [a.name for a in others if Desk(space.ledger, a.name).has_role(NEWSROOM)]
        fields = [
            Field("password", tr("The second person's password"), secret=True),
            Field("name", tr("Their name"), day.record.submitter, {name: name for name in names}),
        ]

    def confirm(answers: Answers) -> None:
        second = accounts.log_in(space.ledger, answers["name"], answers["password"]) if are_own else desk
        controls.countersign(second, day.date, shown)
        if then:
            space.attempt(then)
        else:
            space.tell(tr("Countersigned by {name}.", name=second.user), "good")

    lines = [line.in_brief for line in map(Narrator(desk).line, shown[:_LISTED])]
    if len(shown) > _LISTED:
        lines.append(tr("and {count} more, which the checklist shows", count=len(shown) - _LISTED))
    show_page("review")
    space.ask(
        tr("Countersign the changes by {names}", names=", ".join(dict.fromkeys(e.account for e in shown))),
        fields,
        tr("Countersign"),
        confirm,
        "\n".join(lines),
    )
