"""Keying market inputs, rates and the calendar."""

from collections.abc import Iterable
from datetime import date

from omr_desk.desk.session import EDITOR, NEWSROOM, Desk, action, require_unsigned, required
from omr_desk.market.errors import RefusedError
from omr_desk.market.inputs import MarketInput
from omr_desk.market.rates import RATE_SERIES
from omr_desk.store import events as e


@action(NEWSROOM, "key market inputs")
def set_inputs(desk: Desk, rows: Iterable[MarketInput], reason: str = "", withdrawn: bool = False) -> None:
    with desk.changing():
        for row in rows:
            require_unsigned(desk.ledger, row.day)
            if row.series in RATE_SERIES:
                desk.require(EDITOR, "change taxes and fees")
            if correction := desk.ledger.record(row.day).correction:
                if correction.opened.cause == "source":
                    raise RefusedError("A source's correction can change only its own reports.")
                desk.write(e.InputCorrected(row, withdrawn), row.day, reason)
            else:
                write_input(desk, row, reason, withdrawn)


@action(NEWSROOM, "key market inputs")
def replace_input(desk: Desk, old: MarketInput | None, new: MarketInput) -> None:
    if old and old.slot != new.slot:
        set_inputs(desk, [old], "Replaced", withdrawn=True)
    set_inputs(desk, [new])


@action(EDITOR, "confirm rates")
def confirm_input(desk: Desk, row: MarketInput, source: str) -> None:
    """An editor gives again a tax or fee that came in a reporter's file."""
    if (
        row not in desk.ledger.register.unconfirmed_inputs
        or row not in desk.ledger.register.standing_inputs.values()
    ):
        raise RefusedError("That rate is not waiting to be confirmed.")
    write_input(desk, row, "Confirmed: " + required(source, "what you checked it against"))


def write_input(desk: Desk, row: MarketInput, reason: str = "", withdrawn: bool = False) -> None:
    desk.write(e.InputSet(row, withdrawn), None if row.holds == "until-changed" else row.day, reason)


def new_inputs(desk: Desk, rows: list[MarketInput]) -> list[MarketInput]:
    """Leaves out what the store was ever given, so that an old file cannot undo a later change."""
    if not rows:
        return []
    journal, days = desk.ledger.journal, [row.day for row in rows]
    entries = journal.of_action(e.InputSet, min(days), max(days)) + journal.of_day(None, desk.ledger.seen)
    given = {event.input for entry in entries if isinstance(event := entry.event(), e.InputSet)}
    return [row for row in dict.fromkeys(rows) if row not in given]


@action(EDITOR, "confirm rates")
def confirm_rate(desk: Desk, series: str, start: date, source: str) -> None:
    rates = desk.ledger.register.rate_table.rates
    if not any((rate.series, rate.start) == (series, start) and not rate.confirmed for rate in rates):
        raise RefusedError("That rate is not waiting to be confirmed.")
    desk.write(e.RateConfirmed(series, start), reason=required(source, "what you checked it against"))


@action(EDITOR, "change the calendar")
def set_publication_day(desk: Desk, day: date, is_open: bool, reason: str) -> None:
    record = desk.ledger.record(day)
    if record.is_published:
        raise RefusedError(f"{day} has been published.")
    with desk.changing():
        desk.write(e.CalendarSet(day, is_open), reason=required(reason, "a reason"))
