"""Results as CSV on standard output."""

import csv
import io
from collections.abc import Iterable, Sequence

import click

from omr_desk.market.published.edition import Change


def print_csv(header: str, rows: Iterable[Sequence[object]]) -> None:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([header.split(","), *rows])
    click.echo(text.getvalue(), nl=False)


def print_changes(changes: Iterable[Change]) -> None:
    rows = ((c.day, *c.key, c.old, c.new, c.difference) for c in changes)
    print_csv("date,table,product,region,field,old,new,difference", rows)


def as_text(text: str) -> str:
    """Keeps a spreadsheet from taking a user's text for a formula."""
    return f"'{text}" if text.startswith(("=", "+", "-", "@")) else text
