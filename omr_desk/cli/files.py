"""Commands that need no store: calc, check and series."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date
from pathlib import Path
from typing import Any

import click

from omr_desk.assess.assessment import Assessment
from omr_desk.assess.rulebooks import find_rulebook
from omr_desk.assess.series import published_series
from omr_desk.assess.unused_inputs import unused_inputs
from omr_desk.cli.context import DAY, FILE, Call, input_options, matching_files, note
from omr_desk.cli.printing import print_csv
from omr_desk.cli.reading import reading_options
from omr_desk.desk.files.file_set import Files, assess_files, read_files
from omr_desk.intake.instructions import Instructions
from omr_desk.market.errors import BadInputError
from omr_desk.market.figure import Figure
from omr_desk.market.published.notes import WHY_UNUSED, Unused, Why
from omr_desk.market.rulebook import DEFAULT_RULEBOOK, shipped_by_desk
from omr_desk.market.vocabulary import INLAND
from omr_desk.publish import figures_csv
from omr_desk.scrutiny.finding import Finding


def _usual_rulebook() -> str:
    call = click.get_current_context().find_object(Call)
    if call is None or call.desk_id in (None, INLAND):
        return DEFAULT_RULEBOOK
    books = shipped_by_desk()
    if call.desk_id not in books:
        raise BadInputError(f"There is no desk “{call.desk_id}”. Choose {', '.join(books)}.")
    return books[call.desk_id][-1].id


rulebook_option = click.option(
    "--rulebook",
    default=_usual_rulebook,
    help=f"A shipped rulebook's id, or a file. Default: that of --desk, or {DEFAULT_RULEBOOK}.",
)
cases_option = click.option("--cases", is_flag=True, help="One line for each of the editor's decisions.")


def _file_command(function: Callable[..., Any]) -> click.Command:
    function = click.option("--date", "day", type=DAY, help="Print only this day.")(
        reading_options()(function)
    )
    function = input_options(rulebook_option(function))
    return click.command()(
        click.argument("files", nargs=-1, required=True, type=FILE, callback=matching_files)(function)
    )


def assessed(
    files: Sequence[Path],
    inputs: Sequence[Path],
    companies: Path | None,
    rulebook: str,
    day: date | None,
    told: Instructions,
) -> tuple[Files, Iterator[Assessment]]:
    rules = find_rulebook(rulebook)
    read = read_files(rules, files, inputs, companies, told)
    for line in read.notes:
        note(line)
    return read, assess_files(read, rules, day)


@_file_command
def calc(**options: Any) -> None:
    """Print the figures of every trade date in FILES, taking each proposal as accepted."""
    figures: list[Figure] = []
    unused: dict[tuple[str, Why], list[Unused]] = {}
    for assessment in assessed(**options)[1]:
        if not assessment.evidence.calendar.is_open(assessment.evidence.day):
            note(f"{assessment.evidence.day} is not a publication day, so it has no figures.")
        else:
            for its in unused_inputs(assessment.evidence):
                unused.setdefault((f"{its.series} {its.key}".strip(), its.why), []).append(its)
        figures += assessment.figures.values()
    for (name, why), found in unused.items():
        more = sum(its.count for its in found) - 1
        others = f" and {more} more" if more else ""
        note(f"Not used: {name} of {found[0].day}{others}. {WHY_UNUSED[why]}.")
    click.echo(figures_csv(figures), nl=False)


@_file_command
@cases_option
def check(cases: bool, **options: Any) -> None:
    """Print the warnings on FILES, and the reports that do not count."""
    read, assessments = assessed(**options)
    if cases:
        from omr_desk.cli.cases import print_cases  # it loads the store, which the rest does not need

        print_cases(assessments, read.file_of if len(read.reports) > 1 else None)
        return
    rows: list[Sequence[object]] = []
    for assessment in assessments:
        tape = assessment.tape
        reports = {report.id: report for report in tape.evidence.reports}
        findings = [
            Finding("not-counted", why.code, tape.market_of(reports[key]), why.message, key)
            for key, reasons in tape.reasons.items()
            for why in reasons
        ]
        place = {key: n for n, key in enumerate(reports)}
        for f in sorted(findings + assessment.findings, key=lambda f: place.get(f.report_id, len(place))):
            report = reports.get(f.report_id)
            message = (
                f"{f.message} [{read.file_of(report)}]" if report and len(read.reports) > 1 else f.message
            )
            rows.append(
                (tape.evidence.day, report.number if report else "", *f.market, f.level, f.code, message)
            )
    print_csv("date,row,product,region,level,code,message", rows)


@click.command()
@rulebook_option
def series(rulebook: str) -> None:
    """List the series that a rulebook publishes."""
    print_csv("code,name,unit,method", published_series(find_rulebook(rulebook)))
