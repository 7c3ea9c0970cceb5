"""The gate's cards for a first time: a store that has no account yet, and a password that was reset."""

from collections.abc import Callable

from omr_desk.desk.access import accounts
from omr_desk.desk.access.session import EDITOR, Desk
from omr_desk.desk.state.ledger import Ledger
from omr_desk.market.language import tr, translated
from omr_desk.market.rulebook import DEFAULT_RULEBOOK, shipped_rulebook, shipped_rulebook_ids
from omr_desk.ui.widgets.account_fields import (
    chosen_roles,
    new_password,
    password_fields,
    role_fields,
    strict_in_brief,
)
from omr_desk.ui.widgets.form import Answers, Field, Form


def first_person(name: str, place: str, create: Callable[[], Ledger], made: Callable[[Desk], None]) -> Form:
    def set_up(answers: Answers) -> None:
        first, password = accounts.checked_name(answers["name"]), new_password(answers)
        rulebook = shipped_rulebook(answers["rulebook"])
        made(
            accounts.set_up(
                create(), first, password, chosen_roles(answers), rulebook, bool(answers["strict"])
            )
        )

    books = {key: translated(shipped_rulebook(key).settings.name) for key in shipped_rulebook_ids()}
    fields = [
        Field("name", tr("Your name"), name),
        *password_fields(),
        *role_fields(("reporter",), ("reporter", "editor")),
        Field("rulebook", tr("Rulebook"), DEFAULT_RULEBOOK, books),
        Field("strict", tr("Strict controls"), "yes", tick=True),
    ]
    detail = tr("The first account is the administrator, and may hold more roles.")
    detail += f" {strict_in_brief()}\n{place}"
    return Form(tr("Set up the desk"), fields, tr("Create"), set_up, detail, cancel="", upright=True)


def second_person(desk: Desk) -> Form:
    roles = role_fields(("reporter",) if desk.has_role(EDITOR) else EDITOR)
    return Form(
        tr("Add the second person"),
        [Field("name", tr("Their name")), *password_fields(), *roles],
        tr("Add"),
        lambda a: accounts.add_account(desk, a["name"], new_password(a), chosen_roles(a)),
        tr(
            "Sign-off needs two people: one who submits the day, and an editor who did not. "
            "You can also add them later, on the Accounts page."
        ),
        cancel=tr("Later"),
        upright=True,
    )


def own_password(desk: Desk, given: str) -> Form:
    return Form(
        tr("Choose your own password"),
        password_fields(),
        tr("Change", "verb"),
        lambda answers: accounts.change_password(desk, given, new_password(answers)),
        tr("An administrator has reset the password of {name}, and so knows it.", name=desk.user),
        upright=True,
    )
