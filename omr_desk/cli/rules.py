"""Commands for the rules: rulebook, desk and calendar."""

from datetime import date

import click

from omr_desk.cli.context import DAY, Call, day_option, note, reason_option
from omr_desk.cli.files import print_changes, print_csv
from omr_desk.desk.actions import desks, inputs, rulebooks
from omr_desk.market.rulebook import find_rulebook

_rulebook_argument = click.argument("which", metavar="FILE_OR_ID")


@click.group()
def rulebook() -> None:
    """Show, try and adopt rulebooks."""


@rulebook.command()
@_rulebook_argument
def show(which: str) -> None:
    """Check a rulebook and print it, to start your own from."""
    click.echo(find_rulebook(which).text, nl=False)


@rulebook.command()
@_rulebook_argument
@click.option("--from", "first", type=DAY, default=date.min, help="Default: the first signed day.")
@click.option("--to", "last", type=DAY, default=date.max, help="Default: the last signed day.")
@click.pass_obj
def replay(call: Call, which: str, first: date, last: date) -> None:
    """Print the signed prices that would have moved under a proposed rulebook."""
    days = dict(rulebooks.replay(call.desk(), find_rulebook(which), first, last))
    print_changes(change for changes in days.values() for change in changes)
    note(rulebooks.replay_summary(days))


@rulebook.command()
@_rulebook_argument
@click.option("--from", "start", type=DAY, required=True, help="The first trade day under it.")
@reason_option
@click.pass_obj
def adopt(call: Call, which: str, start: date, reason: str) -> None:
    """Switch to a rulebook. Signed days keep theirs."""
    rules = find_rulebook(which)
    rulebooks.adopt_rulebook(call.desk(), rules, start, reason)
    note(f"{rules.id} applies from {start}.")


@click.group()
def desk() -> None:
    """Add and list the store's desks. The option --desk, before a command, chooses one."""


@desk.command()
@_rulebook_argument
@click.pass_obj
def add(call: Call, which: str) -> None:
    """Add the desk that a rulebook is for: european-products-2012 or forward-curves-2021."""
    rules = find_rulebook(which)
    desks.add_desk(call.desk(), rules)
    note(f"Added. Work there with --desk {rules.settings.desk}.")


@desk.command("list")
@click.pass_obj
def list_desks(call: Call) -> None:
    """List the desks, and the rulebook of each."""
    ledger = call.reader()[0]
    print_csv(
        "desk,rulebook",
        ((key, ledger.at(key).register.latest_rulebook().id) for key in ledger.register.desks),
    )


@click.command()
@click.argument("state", type=click.Choice(["open", "close"]))
@day_option
@reason_option
@click.pass_obj
def calendar(call: Call, state: str, day: date, reason: str) -> None:
    """Open or close a publication day."""
    warning = inputs.set_publication_day(call.desk(), day, state == "open", reason)
    note(f"{day} is {'a' if state == 'open' else 'no'} publication day. {warning}".strip())
