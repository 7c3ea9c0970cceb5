"""Commands for a day's round: import, warnings, rulings, submit and sign-off."""

from collections.abc import Callable, Sequence
from datetime import date
from pathlib import Path
from typing import Literal

import click

from omr_desk.cli.cases import CASES_HEADER, case_rows
from omr_desk.cli.context import FILE, Call, day_option, input_options, matching_files, note, reason_option
from omr_desk.cli.files import cases_option
from omr_desk.cli.printing import print_csv
from omr_desk.cli.reading import reading_options
from omr_desk.desk.access.session import EDITOR
from omr_desk.desk.actions import downstream, rulings, signing
from omr_desk.desk.actions.cases import apply_mends, mends_for
from omr_desk.desk.actions.receiving import importing
from omr_desk.desk.actions.receiving.amending import Reopening, ResentError
from omr_desk.desk.actions.sending import releases
from omr_desk.desk.files.file_set import read_files
from omr_desk.desk.upkeep import backups
from omr_desk.desk.views.published.restatements import restated_in_brief
from omr_desk.desk.views.review import queue
from omr_desk.intake.instructions import Instructions
from omr_desk.intake.questions import FURTHER, RESENT
from omr_desk.market.errors import RefusedError


@click.command("import")
@click.argument("files", nargs=-1, type=FILE, callback=matching_files)
@input_options
@click.option("--keep-late", is_flag=True, help="Record new rows for signed days as late.")
@click.option(
    "--amend", is_flag=True, help="Take a re-sent file's changed and cancelled deals as edits and voids."
)
@reading_options()
@click.pass_obj
def import_files(
    call: Call,
    files: tuple[Path, ...],
    inputs: tuple[Path, ...],
    companies: Path | None,
    keep_late: bool,
    amend: bool,
    told: Instructions,
) -> None:
    """Store the reports in FILES: all of them or none, and no row twice."""
    if not (files or inputs or companies):
        raise click.UsageError("Give a file of reports, --inputs or --companies.")
    desk = call.desk()
    register = desk.ledger.register
    read = read_files(register.latest_rulebook(), files, inputs, companies, told, register)
    _report(
        lambda: importing.import_files(desk, read, keep_late, amending="apply" if amend else "refuse"),
        read.notes,
    )


@click.command("load-prices")
@click.argument("file", type=FILE)
@click.option("--keep-late", is_flag=True, help="Record an input series' values for signed days too.")
@reading_options(with_reports=False)
@click.pass_obj
def load_prices(call: Call, file: Path, keep_late: bool, told: Instructions) -> None:
    """Load prices published before this desk was used, or with --series one series' dates and prices."""
    desk = call.desk()
    read = importing.read_price_file(desk, file, told)
    notes = [f"{read.reading.name}: {line}" for line in read.reading.notes]
    _report(lambda: importing.import_read(desk, read, keep_late), notes)


def _report(store: Callable[[], importing.Imported], notes: Sequence[str]) -> None:
    try:
        imported = store()
    except importing.SignedDayError as error:
        raise RefusedError(f"{error} Use --keep-late to record such rows as late.") from None
    except ResentError as error:
        raise RefusedError(f"{error}\n{_how_to_amend(error.reopenings)}") from None
    for line in (*notes, *imported.resent, *imported.notes):
        note(line)
    click.echo(str(imported))


def _how_to_amend(reopenings: Sequence[Reopening]) -> str:
    further = f"If they are further deals, use --answer {RESENT}={FURTHER}."
    if not reopenings:
        return f"Use --amend to take them as edits and voids. {further}"
    commands = [
        f'  omr-desk correct open --date {day} --cause source --source "{source}" --reason "Re-sent file"'
        for day, source in reopenings
    ]
    lead = "A signed day changes only by a source's correction, and has one open at a time. Run"
    return "\n".join([lead, *commands, f"and then this import with --amend. {further}"])


@click.command()
@day_option
@cases_option
@click.pass_obj
def warnings(call: Call, day: date, cases: bool) -> None:
    """Print what is still open on a stored day, laid out as check does. The row is the report's number."""
    today = call.desk().day(day)
    if cases:
        print_csv(CASES_HEADER, case_rows(today.assessment, queue(today)))
        return
    print_csv(
        "date,row,product,region,level,code,message",
        (
            (
                day,
                today.held(f.report_id).report.number if f.report_id else "",
                *f.market,
                f.level,
                f.code,
                f.message,
            )
            for f in today.open_items
        ),
    )


@click.command()
@click.argument("how", type=click.Choice(["clear", "escalate", "include", "exclude", "admit", "mend"]))
@click.argument("numbers", nargs=-1, required=True, type=int)
@day_option
@reason_option
@click.pass_obj
def settle(call: Call, how: str, numbers: tuple[int, ...], day: date, reason: str) -> None:
    """Clear, escalate, include, exclude, admit or mend the reports with these NUMBERS."""
    desk = call.desk()
    today = desk.day(day)
    reports = [today.numbered(number).report for number in numbers]
    if how in ("include", "exclude"):
        ruling: Literal["include", "exclude"] = "include" if how == "include" else "exclude"
        reports = rulings.rule(desk, day, [r.id for r in reports], ruling, reason)
    elif how == "mend":
        mends = mends_for(today, reports)
        apply_mends(desk, mends, reason)
        reports = [mend.report for mend in mends]
    else:
        acts: dict[str, Callable[..., None]] = {
            "clear": rulings.clear,
            "escalate": rulings.escalate,
            "admit": rulings.admit,
        }
        acts[how](desk, day, [r.id for r in reports], reason)
    note(f"Done for {', '.join(report.label for report in reports)}.")


@click.command()
@click.argument("which", type=click.IntRange(1))
@day_option
@click.option("--reason", default="", help="Needed to correct a Prisma that has been released.")
@click.pass_obj
def prisma(call: Call, which: int, day: date, reason: str) -> None:
    """Release Prisma 1 or 2."""
    version = releases.release_prisma(call.desk(), day, f"prisma-{which}", reason)
    note(f"Released Prisma {which} of {day}, version {version}.")


@click.command()
@day_option
@click.option("--take-over", metavar="REASON", help="As editor, take over a submission that a change undid.")
@click.pass_obj
def submit(call: Call, day: date, take_over: str | None) -> None:
    """Hand a day to the editor."""
    if take_over is None:
        signing.submit(call.desk(), day)
    else:
        signing.take_over(call.desk(), day, take_over)
    note(f"{day} is submitted.")


@click.command("send-back")
@day_option
@reason_option
@click.pass_obj
def send_back(call: Call, day: date, reason: str) -> None:
    """Return a submitted day to its reporter."""
    signing.send_back(call.desk(), day, reason)
    note(f"{day} is a draft again.")


@click.command("sign-off")
@day_option
@click.option("--accept-all", metavar="REASON", help="Settle proposals and market warnings; never a deal's.")
@click.option("--reason", default="", help="Needed for a source's correction that came late.")
@click.option(
    "--figures",
    metavar="FINGERPRINT",
    help="From “tables” or “correct show”: refuse if they have moved since.",
)
@click.pass_obj
def sign_off(call: Call, day: date, accept_all: str | None, reason: str, figures: str | None) -> None:
    """Sign a submitted day, or its correction, and freeze it."""
    desk = call.desk()
    desk.require(EDITOR, "sign a day off")
    entry = signing.sign_off(
        desk, day, call.password(), figures or desk.day(day).fingerprint, reason, accept_all
    )
    version = desk.ledger.record(day).version
    click.echo(f"{day} is signed, version {version}. Signature: {entry.hash}")
    notice = desk.ledger.record(day).signatures[-1].event.notice
    if notice and notice.restated:
        note(restated_in_brief(notice.restated))
    if stale := downstream.signed_on_old_prices(desk, day):
        note(stale)
    if warning := backups.back_up_signed(call.store, desk.ledger.now()):
        note(warning)
