"""The fields for roles and new passwords, which first run, the menu and the Accounts page share."""

from collections.abc import Sequence

from omr_desk.desk.access import accounts
from omr_desk.desk.access.session import Roles
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import Names, phrase, tr
from omr_desk.store.events import Role
from omr_desk.ui.widgets.form import Answers, Field

ROLE_TITLES = Names[Role](
    {"reporter": phrase("Reporter"), "editor": phrase("Editor"), "admin": phrase("Administrator")}
)


def password_fields() -> list[Field]:
    label = tr("Password, at least {count} characters", count=accounts.MIN_PASSWORD)
    return [Field("password", label, secret=True), Field("again", tr("Password again"), secret=True)]


def role_fields(held: Roles, offered: Sequence[Role] = tuple(ROLE_TITLES)) -> list[Field]:
    return [Field(role, ROLE_TITLES[role], "yes" if role in held else "", tick=True) for role in offered]


def chosen_roles(answers: Answers) -> list[Role]:
    return [role for role in ROLE_TITLES if answers.get(role)]


def new_password(answers: Answers) -> str:
    accounts.check_new_password(answers["password"])
    if answers["password"] != answers["again"]:
        raise BadInputError(tr("The two passwords differ."))
    return answers["password"]


def strict_in_brief() -> str:
    return tr(
        "Under strict controls a second person countersigns what the signer keyed, edited or judged, "
        "no day is signed before it begins, and a password that was reset must be changed."
    )
