"""Commands for the rules: rulebook, desk, calendar, step and intraday."""

from datetime import date, datetime

import click

from omr_desk.assess.rulebooks import find_rulebook
from omr_desk.cli.context import DAY, Call, day_option, note, reason_option
from omr_desk.cli.printing import print_changes, print_csv
from omr_desk.desk.actions import inputs, tax_steps
from omr_desk.desk.actions.sending import releases
from omr_desk.desk.actions.setting_up import desks, rulebooks
from omr_desk.desk.state.ledger import Ledger
from omr_desk.market.exact import money
from omr_desk.market.rulebook import revision_of

STAMP = click.DateTime(["%H:%M"])
_rulebook_argument = click.argument("which", metavar="FILE_OR_ID")


@click.group()
def rulebook() -> None:
    """Show, try and adopt rulebooks."""


@rulebook.command("list")
@click.pass_obj
def list_rulebooks(call: Call) -> None:
    """List the rulebooks that the desk has adopted, and say if a revision is on offer."""
    ledger = call.reader()[0]
    books = {start: ledger.register.rulebook(start) for start in sorted(ledger.register.adoptions)}
    print_csv(
        "from,rulebook,revised_since",
        (("" if s == date.min else s, b.id, "yes" if revision_of(b) else "no") for s, b in books.items()),
    )
    note_revision(ledger)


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


@click.command()
@click.argument("choice", type=click.Choice(["exclude", "count"]), required=False)
@click.option("--date", "day", type=DAY, help="The step's day. For the list, a trade day; default: today.")
@click.option("--reason", default="", help="Kept in the journal.")
@click.pass_obj
def step(call: Call, choice: str | None, day: date | None, reason: str) -> None:
    """Decide once whether deals that load across a tax, CO2 or quota step count. Alone, list those ahead."""
    desk = call.desk()
    if choice is None:
        decisions = desk.ledger.register.steps_decided()
        decided = {at: "exclude" if its.excludes else "count" for at, its in decisions.items()}
        ahead = tax_steps.steps_ahead(desk.day(day or desk.ledger.today()))
        rows = (
            (at, product, levy, "" if size is None else money(size), decided.get(at, ""))
            for at, its in ahead.items()
            for product, each in its.items()
            for levy, size in each.levies.items()
        )
        print_csv("date,product,levy,size,decision", rows)
    elif day is None:
        raise click.UsageError("Give the step's day with --date.")
    else:
        tax_steps.decide_step(desk, day, choice == "exclude", reason)
        note(f"On unsigned days, what loads across {day} {'counts' if choice == 'count' else 'is excluded'}.")


@click.command()
@click.argument("stamp", type=STAMP, metavar="HH:MM")
@day_option
@click.option("--reason", default="", help="Needed to correct a stamp that has been released.")
@click.pass_obj
def intraday(call: Call, stamp: datetime, day: date, reason: str) -> None:
    """Release one intraday stamp."""
    version = releases.release_stamp(call.desk(), day, stamp.time(), reason)
    note(f"Released the {stamp:%H:%M} stamp of {day}, version {version}.")


def note_revision(ledger: Ledger) -> None:
    if revised := rulebooks.revision_on_offer(ledger):
        note(
            f"{rulebooks.revision_notice(ledger)} “rulebook replay {revised.id}” shows what it would move, "
            f"and “rulebook adopt {revised.id}” takes it."
        )
