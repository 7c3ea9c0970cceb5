"""Commands for the inbox."""

from datetime import date
from pathlib import Path

import click

from omr_desk.cli.context import DAY, Call, note, output_option, reason_option
from omr_desk.cli.printing import as_text, print_csv
from omr_desk.desk.access.session import NEWSROOM, Desk
from omr_desk.desk.actions.receiving import inbox as acts
from omr_desk.desk.actions.receiving.inbox_looks import look_at, take_if_clear
from omr_desk.desk.files.opened import Opened
from omr_desk.desk.state.inbox import Item, numbered_item, settled_items, waiting_items
from omr_desk.desk.upkeep.collecting import collect
from omr_desk.desk.views.originals import original_of
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import phrase
from omr_desk.publish.files import replace_file


@click.group()
def inbox() -> None:
    """Collect mails and files from folders and mailboxes, and take them in."""


def _desk(call: Call) -> Desk:
    desk = call.desk()
    desk.require(NEWSROOM, phrase("use the inbox"))
    return desk


@inbox.command("add")
@click.argument("place", metavar="FOLDER_OR_URL")
@click.option("--since", type=DAY, help="Leave alone what came before this day.")
@click.pass_obj
def _add(call: Call, place: str, since: date | None) -> None:
    """Watch a folder, or a mailbox: imaps://user@server/FOLDER, or imap:// for STARTTLS."""
    click.echo(f"Watching {acts.add_place(call.desk(), place, since)}")


@inbox.command("remove")
@click.argument("place", metavar="FOLDER_OR_URL")
@click.pass_obj
def _remove(call: Call, place: str) -> None:
    """Stop watching a place. Its items stay."""
    acts.remove_place(call.desk(), place)
    click.echo("It is no longer watched.")


@inbox.command("places")
@click.pass_obj
def _places(call: Call) -> None:
    """List the places that are watched."""
    places = _desk(call).ledger.register.inbox_places.values()
    print_csv("place,since", ((each.place, each.since) for each in places))


@inbox.command("fetch")
@click.pass_obj
def _fetch(call: Call) -> None:
    """Collect what is new. Nothing counts until it is accepted."""
    desk = _desk(call)
    found = collect(desk).values()
    if not found:
        note("No folder or mailbox is watched. An editor adds one with “inbox add”.")
    for line in (line for each in found for line in each.unfinished):
        note(line)
    if repeated := sum(each.repeated for each in found):
        note(f"Copies of what the inbox already had: {repeated}.")
    click.echo(f"New: {sum(each.new for each in found)}. Waiting: {len(waiting_items(desk.ledger))}.")
    if faults := [line for each in found for line in each.faults]:
        raise RefusedError("\n  ".join(faults))


@inbox.command("list")
@click.option("--date", "day", type=DAY, help="Also those of this day that were taken or set aside.")
@click.pass_obj
def _list(call: Call, day: date | None) -> None:
    """Print the items that wait, and what each holds or asks."""
    desk = _desk(call)

    def line(item: Item) -> list[object]:
        if item.state == "waiting":
            look = look_at(desk, item)
            sender, state, message = look.opened.sender, "asks" if look.asks else "ready", str(look)
        else:
            sender, state, message = Opened(desk, item).sender, item.state, str(item.mark)
        texts = sender.address, sender.standing, sender.company, item.title, state, message
        return [item.number, item.arrived.isoformat(" "), *map(as_text, texts)]

    items = (settled_items(desk.ledger, day, day) if day else []) + waiting_items(desk.ledger)
    print_csv("item,arrived,sender,standing,company,title,state,message", map(line, items))


@inbox.command("accept")
@click.argument("numbers", metavar="[ITEM]...", nargs=-1, type=int)
@click.option("--all", "everything", is_flag=True, help="Every item that leaves nothing to ask.")
@click.pass_obj
def _accept(call: Call, numbers: tuple[int, ...], everything: bool) -> None:
    """Import items that leave nothing to ask. The others wait for the window's preview."""
    if everything == bool(numbers):
        raise click.UsageError("Give either items' numbers or --all.")
    desk, taken, left = _desk(call), 0, 0
    for item in [numbered_item(desk.ledger, n) for n in numbers] or waiting_items(desk.ledger):
        try:
            outcome = take_if_clear(desk, item)
        except acts.DealtWithError as error:
            if numbers:
                raise
            note(error)
            continue
        for line in [f"It waits. {outcome.asks}"] if outcome.asks else outcome.notes:
            note(f"{item.number} {item.title}: {line}")
        if outcome.imported:
            click.echo(f"{item.number} {item.title}: {' '.join(map(str, outcome.imported))}")
        taken, left = taken + (not outcome.asks), left + bool(outcome.asks)
    click.echo(f"Taken: {taken}. Waiting: {len(waiting_items(desk.ledger))}.")
    if numbers and left:
        raise RefusedError("What asks something is taken on the window's Inbox page, or set aside.")


@inbox.command("set-aside")
@click.argument("numbers", metavar="ITEM...", nargs=-1, type=int, required=True)
@reason_option
@click.pass_obj
def _set_aside(call: Call, numbers: tuple[int, ...], reason: str) -> None:
    """Keep items on record without importing them."""
    desk = _desk(call)
    acts.set_aside(desk, [numbered_item(desk.ledger, n).id for n in dict.fromkeys(numbers)], reason)
    click.echo(f"Set aside: {len(set(numbers))}.")


@inbox.command("put-back")
@click.argument("number", metavar="ITEM", type=int)
@click.pass_obj
def _put_back(call: Call, number: int) -> None:
    """Let an item that was set aside wait again."""
    desk = _desk(call)
    acts.put_back(desk, numbered_item(desk.ledger, number).id)
    click.echo(f"{number} waits again.")


@inbox.command("original")
@click.argument("number", metavar="ITEM", type=int)
@output_option
@click.pass_obj
def _original(call: Call, number: int, output: Path) -> None:
    """Write an item's mail or file as it came."""
    desk = _desk(call)
    replace_file(output, original_of(desk, numbered_item(desk.ledger, number))[1])
    note(f"Wrote {output}")
