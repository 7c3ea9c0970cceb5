"""Commands for the publishing key, and for checking a sealed file."""

from pathlib import Path

import click

from omr_desk.cli.context import FILE, Call, note
from omr_desk.market import clock
from omr_desk.publish.seal import fingerprint
from omr_desk.publish.signers import check_seal, signers_line


@click.group()
def seal() -> None:
    """The key that seals reports, and the check of a sealed file."""


@seal.command()
@click.option("--replace", metavar="REASON", help="Overwrite the key that is there.")
@click.pass_obj
def create(call: Call, replace: str | None) -> None:
    """Make the publishing key, at OMR_DESK_SEAL_KEY or else in the data folder."""
    from omr_desk.desk.actions.sending import sealing

    desk = call.desk()
    public = sealing.create_key(desk, replace)
    click.echo(signers_line(public))
    note(f"The key {fingerprint(public)} is at {sealing.key_file()}. No backup holds it: keep a copy.")
    if earlier := desk.ledger.register.outlets.public_keys[:-1]:
        note(f"It replaces {fingerprint(earlier[-1])}. Subscribers need the new line.")


@seal.command()
@click.option("--all", "with_earlier", is_flag=True, help="Also the keys that were replaced, oldest first.")
@click.pass_obj
def show(call: Call, with_earlier: bool) -> None:
    """Print the key's line for a subscriber's allowed_signers file."""
    from omr_desk.desk.actions.sending import sealing

    has_store = not isinstance(call.store, Path) or call.store.exists()
    ledger = call.ledger() if has_store else None
    earlier = ledger.register.outlets.public_keys[:-1] if ledger and with_earlier else []
    for public in (*earlier, sealing.public_key_of(ledger)):
        click.echo(signers_line(public))


@seal.command("check")
@click.argument("file", type=FILE)
@click.option("--signers", type=FILE, required=True, help="A file with the line from “seal show”.")
def _check(file: Path, signers: Path) -> None:
    """Check FILE against FILE.sig. It needs no store."""
    click.echo(f"{file} is unchanged, and sealed with the key {check_seal(file, signers, clock.now())}.")
