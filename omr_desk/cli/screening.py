"""The `screen` command: patterns over weeks, in files or in the store."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import Any

import click
from click.core import ParameterSource

from omr_desk.cli.context import DAY, FILE, input_options, matching_files, note
from omr_desk.cli.files import assessed, rulebook_option
from omr_desk.cli.printing import as_text, print_csv
from omr_desk.cli.reading import reading_options
from omr_desk.desk.views.screening import screen_days, screen_store


@click.command()
@click.argument("files", nargs=-1, type=FILE, callback=matching_files)
@click.option("--from", "first", type=DAY, help="The first trade day. Default: the earliest.")
@click.option("--to", "last", type=DAY, help="The last trade day. Default: the latest.")
@input_options
@rulebook_option
@reading_options()
@click.pass_context
def screen(
    ctx: click.Context, /, files: Sequence[Path], first: date | None, last: date | None, **options: Any
) -> None:
    """Print the patterns over weeks in FILES, or else in the store. Each is a reason to ask, not proof."""
    first, last = first or date.min, last or date.max
    if first > last:
        raise click.UsageError(f"--from {first} is after --to {last}.")
    if files:
        screening = screen_days(assessed(files, day=None, **options)[1], first, last)
    else:
        _refuse_file_options(ctx)
        screening = screen_store(ctx.obj.desk(), first, last)
    note(screening.extent)
    rows = (
        (as_text(its.company), as_text(its.other), its.code, its.days, f"{its.size:.2f}", its.message)
        for its in screening.patterns
    )
    print_csv("company,other,code,days,size,message", rows)


def _refuse_file_options(ctx: click.Context) -> None:
    """The store has its own inputs, companies and rulebook, so these would be ignored."""
    for option in ctx.command.params:
        is_given = ctx.get_parameter_source(option.name or "") == ParameterSource.COMMANDLINE
        if is_given and option.name not in ("files", "first", "last"):
            raise click.UsageError(f"{option.opts[0]} goes with FILES. Without them the store is screened.")
