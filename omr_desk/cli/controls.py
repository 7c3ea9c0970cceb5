"""Commands for strict controls: controls and countersign."""

from datetime import date

import click

from omr_desk.cli.context import Call, day_option, note
from omr_desk.desk.actions.setting_up import controls as actions
from omr_desk.desk.state.register import Mark
from omr_desk.desk.views.journal.journal_text import Narrator


@click.command()
@click.argument("level", required=False, type=click.Choice(["strict", "basic"]))
@click.option("--reason", help="Needed for a change, and kept in the journal.")
@click.pass_obj
def controls(call: Call, level: str | None, reason: str | None) -> None:
    """Show whether the store's controls are strict or basic, or change them."""
    if level is None:
        ledger = call.ledger()
    elif reason is None:
        raise click.UsageError("Give --reason for a change of controls.")
    else:
        ledger = (desk := call.desk()).ledger
        if not actions.set_controls(desk, level == "strict", reason):
            note("Nothing was changed.")
    found = ledger.register.controls
    click.echo("strict" if found.strict else "basic")
    if found.switched:
        switched = found.switched
        note(f"Set by {Mark(switched.account or 'a restore', switched.moment, switched.reason)}")
    else:
        note("Strict controls are recommended: omr-desk --user NAME controls strict --reason TEXT")
    if found.are_switched_off:
        note("Reports that are signed from now on say that strict controls were switched off.")


@click.command()
@day_option
@click.option("--list", "only_list", is_flag=True, help="Print the changes, and confirm nothing.")
@click.pass_obj
def countersign(call: Call, day: date, only_list: bool) -> None:
    """As a second person, confirm what an editor keyed, edited or judged on a day."""
    desk = call.desk()
    changes = (
        actions.to_countersign(desk, desk.unsigned(day)) if only_list else actions.countersign(desk, day)
    )
    for line in map(Narrator(desk).line, changes):
        click.echo(f"{line.entry.account}: {line.in_brief}")
    if not only_list:
        note(f"{day} is countersigned. Changes: {len(changes)}.")
