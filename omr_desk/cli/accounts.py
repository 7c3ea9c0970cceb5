"""Commands for the administrator: init and user."""

import click

from omr_desk.assess.rulebooks import find_rulebook
from omr_desk.cli.context import Call, ask_password, note
from omr_desk.cli.files import rulebook_option
from omr_desk.cli.printing import as_text, print_csv
from omr_desk.desk.access import accounts
from omr_desk.desk.access.session import ADMIN, ROLE_NAMES
from omr_desk.store.events import Role

_ROLE = click.Choice(list(ROLE_NAMES))
_roles_option = click.option(
    "--role", "roles", type=_ROLE, multiple=True, required=True, help="May be repeated."
)


@click.command()
@rulebook_option
@click.option("--role", "roles", type=_ROLE, multiple=True, help="Further roles for the first account.")
@click.option(
    "--controls",
    type=click.Choice(["basic", "strict"]),
    default="basic",
    show_default=True,
    help="Under strict controls, a second person countersigns the signer's own changes.",
)
@click.pass_obj
def init(call: Call, rulebook: str, roles: tuple[Role, ...], controls: str) -> None:
    """Make a store. Its first account, --user, is its administrator."""
    rules, name = find_rulebook(rulebook), accounts.checked_name(call.name)
    accounts.check_new_password(password := call.password(new=True))
    accounts.set_up(call.ledger(create=True), name, password, roles, rules, controls == "strict")
    note(f"Made {call.store} under {rules.id}, with {name} as administrator.")


@click.group()
def user() -> None:
    """Manage accounts."""


def _new_password(name: str) -> str:
    return ask_password("OMR_DESK_NEW_PASSWORD", f"New password for {name}", new=True)


@user.command()
@click.argument("name")
@_roles_option
@click.pass_obj
def add(call: Call, name: str, roles: tuple[Role, ...]) -> None:
    """Add an account. Its password comes from a prompt or OMR_DESK_NEW_PASSWORD."""
    desk = call.desk()
    desk.require(ADMIN, "add accounts")
    accounts.add_account(desk, name, _new_password(name), roles)
    note(f"Added {name}.")


@user.command("set")
@click.argument("name")
@_roles_option
@click.option("--closed", is_flag=True, help="Stop the account from logging in.")
@click.pass_obj
def set_roles(call: Call, name: str, roles: tuple[Role, ...], closed: bool) -> None:
    """Set an account's roles, and open or close it."""
    accounts.change_account(call.desk(), name, roles, not closed)
    note(f"Changed {name}.")


@user.command()
@click.argument("name", required=False)
@click.pass_obj
def password(call: Call, name: str | None) -> None:
    """Change your password or, as administrator, reset NAME's."""
    desk = call.desk()
    if name:
        accounts.reset_password(desk, name, _new_password(name))
    else:
        accounts.change_password(desk, call.password(), _new_password(desk.user))
    note("The password is changed.")


@user.command("list")
@click.pass_obj
def list_accounts(call: Call) -> None:
    """List the accounts."""
    found = call.desk().ledger.register.accounts.values()
    print_csv(
        "name,roles,open", ((as_text(a.name), " ".join(a.roles), "yes" if a.active else "no") for a in found)
    )
