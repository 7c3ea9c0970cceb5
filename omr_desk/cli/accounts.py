"""Commands for the administrator: init, user, backup, restore and verify."""

from datetime import date
from pathlib import Path

import click

from omr_desk.assess.rulebooks import find_rulebook
from omr_desk.cli.context import DAY, FILE, Call, ask_password, note, output_option, progress_notes
from omr_desk.cli.files import as_text, print_csv, rulebook_option
from omr_desk.desk.access import accounts
from omr_desk.desk.access.session import ADMIN, ROLE_NAMES
from omr_desk.desk.upkeep import backups
from omr_desk.desk.upkeep.verify import verify as verify_store
from omr_desk.desk.views.journal_text import also_dropped
from omr_desk.market import clock
from omr_desk.market.errors import RefusedError
from omr_desk.market.vocabulary import INLAND
from omr_desk.store.address import parse_store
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


@click.command()
@output_option
@click.pass_obj
def backup(call: Call, output: Path) -> None:
    """Write a consistent copy of the store, even while it is in use."""
    call.reader()[0].database.back_up(output)
    note(f"Wrote {output}.")


@click.command()
@click.argument("file", type=FILE)
@click.option("--replaces", metavar="STORE", help="The store that is given up, if it has been set aside.")
@click.pass_obj
def restore(call: Call, file: Path, replaces: str | None) -> None:
    """Verify the backup FILE, and make a copy of it the store. The file that it replaces is kept."""
    store, given_up = call.store, parse_store(replaces) if replaces else None
    with progress_notes("Verifying") as progress:
        restored = backups.restore(file, store, clock.now(), given_up, progress)
    click.echo(f"{restored.verified}\nRestored {store} from {file}.")
    for entry, lost in restored.dropped.signatures:
        day = entry.day if entry.desk == INLAND else f"{entry.day} ({entry.desk})"
        click.echo(f"Dropped: {day}, version {lost.version}, signed by {lost.editor}. Signature: {lost.hash}")
    for line in also_dropped(restored.dropped.restored):
        click.echo(line)
    if restored.dropped.signatures:
        click.echo("Signing such a day again makes a new version, with a notice.")
    if restored.replaced:
        click.echo(f"The store that it replaces, with any later work, is kept as {restored.replaced}.")


@click.command()
@click.option("--report", "reports", type=FILE, multiple=True, help="Also check this exported report.")
@click.option("--from", "first", type=DAY, default=date.min, help="Recalculate only this day and later ones.")
@click.pass_obj
def verify(call: Call, reports: tuple[Path, ...], first: date) -> None:
    """Check the journal's chain and who did what, and recalculate each signed day from its evidence."""
    with progress_notes("Verifying") as progress:
        result = verify_store(call.store, reports, progress, first)
    if result.faults:
        raise RefusedError(str(result))
    click.echo(str(result))
