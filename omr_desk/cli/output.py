"""Commands that put things out: tables, export and audit."""

from datetime import date, datetime
from pathlib import Path

import click

from omr_desk.assess.tables.intraday import stamp_table
from omr_desk.cli.context import DAY, Call, day_option, note, output_option
from omr_desk.cli.printing import print_csv
from omr_desk.cli.rules import STAMP
from omr_desk.desk.actions.sending.sealing import export_sealed
from omr_desk.desk.state.day import open_day
from omr_desk.desk.views.journal.audit import write_audit
from omr_desk.desk.views.published.editions import UnsignedError, day_figures, edition, indication_edition
from omr_desk.desk.views.published.feed import feed
from omr_desk.desk.views.published.release_files import Wanted
from omr_desk.desk.views.published.restatements import Restatement, restatements_of
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import LANGUAGES, Language
from omr_desk.market.published.subscribers import REPORT
from omr_desk.publish import figures_csv
from omr_desk.publish.export import write_indication, write_report
from omr_desk.publish.feed_file import write_feed

_language_option = click.option(
    "--language",
    type=click.Choice(list(LANGUAGES)),
    default="en",
    show_default=True,
    help="Of a workbook or PDF. CSV and JSON are the same in both.",
)


@click.command()
@day_option
@click.pass_obj
def tables(call: Call, day: date) -> None:
    """Print a day's figures, as calc does."""
    ledger, desk = call.reader()
    figures = day_figures(ledger, day, desk)
    if not ledger.record(day).is_published:
        note(
            f"{day} is not signed: this is a draft, with the fingerprint {open_day(ledger, day).fingerprint}."
        )
    elif ledger.tables.restated(day, day, ledger.seen):
        note(f"Averages of {day} were restated after it was signed: see “omr-desk restatements”.")
    click.echo(figures_csv(figures), nl=False)


@click.command()
@click.option("--from", "first", type=DAY, default=date.min, help="The first day whose figures are meant.")
@click.option("--to", "last", type=DAY, default=date.max, help="The last one.")
@click.pass_obj
def restatements(call: Call, first: date, last: date) -> None:
    """Print every published figure that was corrected or restated since, oldest notice first."""
    print_csv(",".join(Restatement._fields), restatements_of(call.ledger(), first, last))


@click.command()
@day_option
@output_option
@click.option("--draft", is_flag=True, help="Allow an unsigned day. The file is marked as a draft.")
@click.option("--deals", is_flag=True, help="Add the anonymous deal list.")
@click.option("--version", type=int, help="An earlier version of a corrected day.")
@click.option("--prisma", type=click.IntRange(1), help="Only this Prisma.")
@click.option("--intraday", type=STAMP, metavar="HH:MM", help="Only this intraday stamp.")
@click.option("--feed", "as_feed", is_flag=True, help="The feed for a database, as .csv: a row a value.")
@click.option("--seal", is_flag=True, help="Also write FILE.sig, with the desk's publishing key.")
@_language_option
@click.pass_obj
def export(
    call: Call,
    day: date,
    output: Path,
    draft: bool,
    deals: bool,
    version: int | None,
    prisma: int | None,
    intraday: datetime | None,
    as_feed: bool,
    seal: bool,
    language: Language,
) -> None:
    """Write the subscriber report: .xlsx, .pdf, .csv or .json."""
    if prisma and intraday:
        raise click.UsageError("Give --prisma or --intraday, not both.")
    if as_feed and (draft or deals or prisma or intraday):
        raise click.UsageError("The feed is of a whole signed day, so --feed goes only with --version.")
    if seal and draft:
        raise RefusedError("A draft is never sealed. Leave out --draft or --seal.")
    ledger, desk = call.reader()
    table = stamp_table(intraday.time()) if intraday else f"prisma-{prisma}"
    if seal:
        release = table if prisma or intraday else REPORT
        export_sealed(ledger, desk, Wanted(day, release, language, version, as_feed, deals), output)
        note(f"Wrote {output} and its seal.")
        return
    try:
        if as_feed:
            write_feed(feed(ledger, day, version), output)
        elif prisma or intraday:
            write_indication(
                indication_edition(ledger, day, desk, table, draft, version), table, output, language
            )
        else:
            write_report(edition(ledger, day, desk, draft, deals, version), output, language)
    except UnsignedError as error:
        if as_feed:
            raise
        raise RefusedError(f"{error} Add --draft to export it marked as a draft.") from None
    note(f"Wrote {output}.")


@click.command()
@day_option
@output_option
@_language_option
@click.pass_obj
def audit(call: Call, day: date, output: Path, language: Language) -> None:
    """Write the confidential audit workbook. It names sources: never send it to a subscriber."""
    write_audit(call.desk(), day, output, language)
    note(f"Wrote {output}. It is confidential.")
