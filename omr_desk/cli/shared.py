"""Commands for a shared desk: copy and grant."""

from contextlib import closing

import click

from omr_desk.cli.context import Call, note
from omr_desk.market.errors import BadInputError
from omr_desk.store.address import Address, parse_store
from omr_desk.store.opening import copy_store, open_shared, open_store


@click.command()
@click.argument("target")
@click.pass_obj
def copy(call: Call, target: str) -> None:
    """Copy the store to TARGET: a new file, or an empty PostgreSQL database."""
    place = parse_store(target)
    with closing(open_store(call.store)) as source:
        copy_store(source, place)
    with closing(open_store(place)) as copied:
        entries, final_hash = copied.head()
    note(f"Copied {call.store} to {place}. Journal entries: {entries}.")
    click.echo(f"Final hash: {final_hash}")


@click.command()
@click.argument("role")
@click.pass_obj
def grant(call: Call, role: str) -> None:
    """As a shared store's owner, let the database role ROLE read and append to the record."""
    if not isinstance(address := call.store, Address):
        raise BadInputError(f"{address} is a file. Only a store in PostgreSQL has database roles.")
    with closing(open_shared(address)) as store:
        store.grant(role)
    note(f"{role} may read and append in {address}, and cannot change or delete the record.")
