"""Commands that look after the store: backup, restore and verify."""

from datetime import date
from pathlib import Path

import click

from omr_desk.cli.context import DAY, FILE, Call, note, output_option, progress_notes
from omr_desk.desk.upkeep import backups
from omr_desk.desk.upkeep.verify import verify as verify_store
from omr_desk.market import clock
from omr_desk.market.errors import RefusedError
from omr_desk.market.vocabulary import INLAND
from omr_desk.store.address import parse_store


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
    from omr_desk.desk.views.journal.journal_text import (
        also_dropped,
    )  # slow to import, and verify need not wait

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
