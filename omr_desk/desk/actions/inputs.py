"""Keying market inputs, rates and the calendar."""

from collections.abc import Iterable, Mapping
from datetime import date

from omr_desk.desk.access.session import EDITOR, NEWSROOM, Desk, action, require_unsigned, required
from omr_desk.desk.actions.downstream import hand_on_calendar
from omr_desk.desk.state.evidence import day_inputs
from omr_desk.desk.state.late_inputs import is_for_next_report
from omr_desk.desk.state.ledger import Ledger
from omr_desk.market.errors import RefusedError
from omr_desk.market.inputs import MarketInput
from omr_desk.market.language import phrase, tr
from omr_desk.market.rates import RATE_SERIES
from omr_desk.market.vocabulary import InputSeries
from omr_desk.store import events as e


def open_series(ledger: Ledger, day: date, wanted: str = "") -> Mapping[str, InputSeries]:
    """Those that can still be keyed: on a signed day, only what the next report takes."""
    known = ledger.register.rulebook(day).vocabulary.series
    if ledger.record(day).state == "signed":
        late = {name: series for name, series in known.items() if is_for_next_report(ledger, name, day)}
        if wanted in late or (late and not wanted):
            return late
    require_unsigned(ledger, day)
    return known


@action(NEWSROOM, phrase("key market inputs"))
def set_inputs(desk: Desk, rows: Iterable[MarketInput], reason: str = "", withdrawn: bool = False) -> None:
    with desk.changing():
        for row in rows:
            open_series(desk.ledger, row.day, row.series)
            if row.series in RATE_SERIES:
                desk.require(EDITOR, phrase("change taxes and fees"))
            if correction := desk.ledger.record(row.day).correction:
                if correction.opened.cause == "source":
                    raise RefusedError(tr("A source's correction can change only its own reports."))
                desk.write(e.InputCorrected(row, withdrawn), row.day, reason)
            else:
                write_input(desk, row, reason, withdrawn)


@action(NEWSROOM, phrase("key market inputs"))
def replace_input(desk: Desk, old: MarketInput | None, new: MarketInput) -> None:
    if old and old.slot != new.slot:
        set_inputs(desk, [old], phrase("Replaced"), withdrawn=True)
    set_inputs(desk, [new])


@action(EDITOR, phrase("confirm rates"))
def confirm_input(desk: Desk, row: MarketInput, source: str) -> None:
    """An editor gives again a tax or fee that came in a reporter's file."""
    if (
        row not in desk.ledger.register.unconfirmed_inputs
        or row not in desk.ledger.register.standing_inputs.values()
    ):
        raise RefusedError(tr("That rate is not waiting to be confirmed."))
    checked = required(source, phrase("what you checked it against"))
    write_input(desk, row, phrase("Confirmed: {rest}").format(rest=checked))


def write_input(desk: Desk, row: MarketInput, reason: str = "", withdrawn: bool = False) -> None:
    desk.write(e.InputSet(row, withdrawn), None if row.holds == "until-changed" else row.day, reason)


def sift_inputs(desk: Desk, rows: list[MarketInput]) -> tuple[list[MarketInput], list[MarketInput]]:
    """The new rows, and those given before and changed since: an old file must not undo a later change."""
    if not rows:
        return [], []
    journal, days = desk.ledger.journal, [row.day for row in rows]
    entries = journal.of_action(e.InputSet, min(days), max(days)) + journal.of_day(None, desk.ledger.seen)
    given = {event.input for entry in entries if isinstance(event := entry.event(), e.InputSet)}
    standing = day_inputs(entries)
    superseded = [row for row in rows if row in given and standing.get(row.slot) != row]
    return [row for row in rows if row not in given], superseded


@action(EDITOR, phrase("confirm rates"))
def confirm_rate(desk: Desk, series: str, start: date, source: str) -> None:
    if series == "co2-cost":  # it is as sure as the certificate price that it comes from
        series = "co2-price"
    rates = desk.ledger.register.rate_table.rates
    if not any((rate.series, rate.start) == (series, start) and not rate.confirmed for rate in rates):
        raise RefusedError(tr("That rate is not waiting to be confirmed."))
    desk.write(e.RateConfirmed(series, start), reason=required(source, phrase("what you checked it against")))


@action(EDITOR, phrase("change the calendar"))
def set_publication_day(desk: Desk, day: date, is_open: bool, reason: str) -> str:
    """Returns a warning if an average now falls due on a day that was signed without it."""
    ledger = desk.ledger
    if ledger.record(day).is_published:
        raise RefusedError(tr("{day} has been published.", day=day))
    before = ledger.register.calendar
    with desk.changing():
        desk.write(e.CalendarSet(day, is_open), reason=required(reason, phrase("a reason")))
    hand_on_calendar(desk, day, is_open)
    after = ledger.register.calendar
    last = after.previous(day)
    periods = ledger.register.rulebook(last).settings.averages.periods
    if ledger.record(last).signatures and any(
        after.ends(p, last) and not before.ends(p, last) for p in periods
    ):
        return tr(
            "{day} now ends a period, but was signed without its average. "
            "A correction for a calculation error adds it.",
            day=last,
        )
    return ""
