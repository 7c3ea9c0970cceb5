"""Commands that correct a signed day. Between `open` and the end, `submit` and `sign-off` serve as ever."""

from datetime import date
from typing import Any

import click

from omr_desk.cli.context import Call, day_option, note, reason_option
from omr_desk.cli.printing import print_changes
from omr_desk.desk.access.session import Desk
from omr_desk.desk.actions import corrections, inputs, reports
from omr_desk.intake import parse_input, parse_moment
from omr_desk.intake.readers.upstream_reports import ONLY_INLAND
from omr_desk.intake.typed import parse_fields
from omr_desk.market.errors import BadInputError
from omr_desk.market.published.edition import CAUSE_NAMES
from omr_desk.market.report import TYPED_FIELDS, UPSTREAM_FIELDS, FieldError, Report
from omr_desk.market.vocabulary import INLAND
from omr_desk.publish import input_label

_terms_argument = click.argument("terms", nargs=-1, required=True, metavar="FIELD=VALUE...")
_UPSTREAM = tuple(name for name in (*TYPED_FIELDS, *UPSTREAM_FIELDS) if name not in ONLY_INLAND)


@click.group()
def correct() -> None:
    """Correct a signed day: open, change, then submit and sign off."""


@correct.command("open")
@day_option
@click.option("--cause", required=True, metavar=f"[{'|'.join(CAUSE_NAMES)}]")
@reason_option
@click.option("--source", default="", help="For the cause “source”: the company that corrects its report.")
@click.option("--spoke-at", help="When it did so. Default: now.")
@click.pass_obj
def open_correction(
    call: Call, day: date, cause: str, reason: str, source: str, spoke_at: str | None
) -> None:
    """Reopen a signed day for one of the allowed causes."""
    desk = call.desk()
    moment = parse_moment(spoke_at, desk.ledger.today()) if spoke_at else None
    corrections.open_correction(desk, day, cause, reason, source, moment)
    note(f"A correction of {day} is open.")


def _pairs(terms: tuple[str, ...], allowed: tuple[str, ...]) -> dict[str, str]:
    for term in terms:
        if "=" not in term or term.partition("=")[0] not in allowed:
            raise BadInputError(
                f"“{term}” is not FIELD=VALUE with one of these fields: {', '.join(allowed)}."
            )
    return dict(term.split("=", 1) for term in terms)


def _values(desk: Desk, day: date, terms: tuple[str, ...]) -> dict[str, Any]:
    vocabulary = corrections.under_correction(desk, day).rulebook.vocabulary
    try:
        fields = TYPED_FIELDS if vocabulary.kind == INLAND else _UPSTREAM
        read = (parse_fields(name, text, day, vocabulary) for name, text in _pairs(terms, fields).items())
        return {name: value for each in read for name, value in each.items()}
    except FieldError as error:
        raise BadInputError(f"{error.field}: {error}") from None


def _tell(desk: Desk, day: date) -> None:
    today = corrections.under_correction(desk, day)
    verdict = corrections.verdict(today)
    if doubts := [today.describe(item) for item in today.open_items if item.report_id]:
        note("\n  ".join(["Settle these first, since they may change the outcome:", *doubts]))
    next_step = {
        "correction": "Submit it, and have another editor sign it off.",
        "record": "An editor ends it with “correct record”.",
        "decision": "Submit it and sign off with --reason, or end it with “correct record”.",
    }
    note(f"{verdict.why} {next_step[verdict.calls_for]}")


@correct.command()
@click.argument("number", type=int)
@_terms_argument
@day_option
@click.pass_obj
def edit(call: Call, number: int, terms: tuple[str, ...], day: date) -> None:
    """Change report NUMBER, as in: price=98.40 volume=30."""
    desk = call.desk()
    reports.edit(desk, desk.day(day).numbered(number).report, **_values(desk, day, terms))
    _tell(desk, day)


@correct.command()
@_terms_argument
@day_option
@click.pass_obj
def add(call: Call, terms: tuple[str, ...], day: date) -> None:
    """Key a report that reached the desk in time and was overlooked."""
    desk = call.desk()
    blank: dict[str, Any] = {"source": "", "product": "", "location": ""}
    reports.enter(desk, Report(trade_date=day, **blank | _values(desk, day, terms)))
    _tell(desk, day)


@correct.command()
@click.argument("number", type=int)
@day_option
@reason_option
@click.pass_obj
def void(call: Call, number: int, day: date, reason: str) -> None:
    """Void report NUMBER."""
    desk = call.desk()
    reports.void(desk, [corrections.under_correction(desk, day).numbered(number).report], reason)
    _tell(desk, day)


def _set_input(desk: Desk, day: date, terms: tuple[str, ...]) -> None:
    cells, rulebook = (
        _pairs(terms, ("time", "series", "key", "value", "tonnes", "loading")),
        desk.day(day).rulebook,
    )
    inputs.set_inputs(desk, [row := parse_input(cells | {"date": str(day)}, rulebook.vocabulary)])
    note(f"{input_label(rulebook, row.series, row.key)} is {row.value} on {day}.")
    if desk.ledger.record(day).correction:
        _tell(desk, day)


@click.command("input")
@_terms_argument
@day_option
@click.pass_obj
def key_input(call: Call, terms: tuple[str, ...], day: date) -> None:
    """Key a market input, as in: series=freight-adjustment key=Hanau value=0.20."""
    _set_input(call.desk(), day, terms)


@correct.command("input")
@_terms_argument
@day_option
@click.pass_obj
def _correct_input(call: Call, terms: tuple[str, ...], day: date) -> None:
    """Change a market input of the day, as in: series=barge key=diesel value=702."""
    corrections.under_correction(desk := call.desk(), day)
    _set_input(desk, day, terms)


@correct.command()
@day_option
@click.pass_obj
def show(call: Call, day: date) -> None:
    """Print the old and new values, and what the rules call for."""
    desk = call.desk()
    notice = corrections.draft_notice(desk.ledger, corrections.under_correction(desk, day))
    print_changes((*notice.changes, *notice.restated))
    note(f"The fingerprint of the new figures is {desk.day(day).fingerprint}.")
    _tell(desk, day)


@correct.command()
@day_option
@reason_option
@click.pass_obj
def record(call: Call, day: date, reason: str) -> None:
    """Keep the changes on record, and let the signed figures stand."""
    corrections.record_only(call.desk(), day, reason)
    note(f"Recorded. The signed figures of {day} stand.")


@correct.command()
@day_option
@reason_option
@click.pass_obj
def drop(call: Call, day: date, reason: str) -> None:
    """Give the correction up."""
    corrections.drop_correction(call.desk(), day, reason)
    note(f"Dropped. {day} is as it was signed.")
