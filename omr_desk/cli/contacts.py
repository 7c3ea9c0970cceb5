"""Commands for contacts' phone numbers and e-mail addresses."""

from pathlib import Path

import click

from omr_desk.cli.context import FILE, Call, note
from omr_desk.desk.actions import contacts
from omr_desk.desk.actions.receiving import importing
from omr_desk.desk.files.mappings import read_recalling
from omr_desk.intake.formats.document import Document
from omr_desk.intake.instructions import Instructions
from omr_desk.intake.readers.contacts import ContactFile


@click.group()
def contact() -> None:
    """Import contacts, or erase one's numbers and addresses."""


@contact.command("import")
@click.argument("file", type=FILE)
@click.option("--company", default="", help="The company of every contact that names none.")
@click.pass_obj
def _import(call: Call, file: Path, company: str) -> None:
    """Add the contacts in a table or vCard FILE. No stored number or address is dropped."""
    desk, told = call.desk(), Instructions(given={"company": company} if company else {})
    read = read_recalling(desk.ledger.register, Document(file), ContactFile(), told)
    imported = importing.import_read(desk, read)
    for line in read.reading.notes:
        note(f"{file.name}: {line}")
    click.echo(str(imported))


@contact.command("erase")
@click.argument("company")
@click.argument("name")
@click.pass_obj
def _erase(call: Call, company: str, name: str) -> None:
    """Erase a contact's numbers and addresses. The name stays on record."""
    contacts.erase_details(call.desk(), company, name)
    click.echo(f"The numbers and addresses of {name} are erased.")
