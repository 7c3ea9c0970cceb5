"""Warnings on what only the store can know. A calculation from files has no such doubts."""

from collections.abc import Iterator, Mapping
from datetime import datetime

from omr_desk.assess.cases import INPUT_SLIP
from omr_desk.desk.state.evidence import given_on
from omr_desk.desk.state.input_slips import previous_values, slips
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.state.stated_times import latest_stated
from omr_desk.market.calendar import DAY, days_between, period_around
from omr_desk.market.evidence import Evidence
from omr_desk.market.inputs import MarketInput
from omr_desk.market.language import display, speaking, tr
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import INLAND, Market
from omr_desk.publish import desk_name, input_label
from omr_desk.scrutiny.checks.listing import listing
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding, against, labels
from omr_desk.store import events as e
from omr_desk.store.entry import sha256

WHOLE_DAY = Market("", "")
AHEAD_OF_CLOCK = "ahead-of-clock"


def day_warnings(
    ledger: Ledger, evidence: Evidence, corrected_upstream: Mapping[MarketInput, MarketInput | None]
) -> list[Finding]:
    def told() -> str:
        doubts = [*_doubts(ledger, evidence), *_other_settlements(ledger, evidence)]
        if corrected_upstream:
            doubts.append(
                tr("Prices were corrected upstream, and only a correction for a calculation error takes them")
            )
        return ". ".join(doubts)

    if not evidence.calendar.is_open(evidence.day) or not (message := told()):
        return []
    # Stored acceptances hold this hash, so the English wording is part of the store's format.
    with speaking("en"):
        facts = sha256(told())[:16]
    return [Finding("market", "missing-input", WHOLE_DAY, message, facts=facts)]


def slipped_inputs(ledger: Ledger, evidence: Evidence) -> Iterator[Finding]:
    for slip in slips(ledger, evidence, previous_values(ledger, evidence)):
        row = slip.given
        told = f"{input_label(evidence.rulebook, row.series, row.key)}: {slip.message}"
        facts = f"{row.series}/{row.key}={row.value}" + (f" {row.at}" if row.at else "")
        yield Finding("market", INPUT_SLIP, WHOLE_DAY, told, facts=facts)


def _doubts(ledger: Ledger, evidence: Evidence) -> Iterator[str]:
    day = evidence.day
    if day > ledger.today():
        yield tr("{day} has not begun", day=day)
    first = min(evidence.previous_day, *(period_around(p, day)[0] for p in ("week", "month")))
    known = {**evidence.history.days, **evidence.history.restated}
    earlier = (each for each in days_between(first, day - DAY) if evidence.calendar.is_open(each))
    if unsigned := [display(d) for d in earlier if d not in known and ledger.journal.has(e.ReportEntered, d)]:
        yield tr(
            "Not signed, so missing from changes, fallbacks and averages: {days}", days=", ".join(unsigned)
        )
    for row in sorted(ledger.register.unconfirmed_inputs, key=lambda row: (row.series, row.key)):
        if row == evidence.inputs.latest(row.series, row.key, day):
            name = input_label(evidence.rulebook, row.series, row.key)
            yield tr(
                "{name}: {value} came in a reporter's file, and no editor has confirmed it",
                name=name,
                value=row.value,
            )


def _other_settlements(ledger: Ledger, evidence: Evidence) -> Iterator[str]:
    """Each desk keys the Ice settlement for itself, so a slip at either shows as a difference."""
    if ledger.desk_id == INLAND:
        return
    day = evidence.day
    for desk_id in (key for key in ledger.register.desks if key != ledger.desk_id):
        for row in given_on(ledger.at(desk_id), day).values():
            own = evidence.inputs.on(row.series, row.key, day) if row.series == "ice-gasoil-settle" else None
            if own is not None and own != row.value:
                yield tr(
                    "{name} is {value} here, but {other} at the desk {desk}",
                    name=input_label(evidence.rulebook, row.series, row.key),
                    value=own,
                    other=row.value,
                    desk=desk_name(desk_id),
                )


def ahead_of_clock(tape: Tape, ahead: Mapping[str, datetime], strict: bool) -> Iterator[Finding]:
    """Under strict controls each report must be settled by itself."""
    zone = tape.evidence.rulebook.zone
    by_market: dict[Market, list[Report]] = {}
    for report in (tape.rows[key].report for key in ahead if key in tape.rows):
        if report.id not in tape.reasons:
            by_market.setdefault(tape.market_of(report), []).append(report)
    for market, reports in by_market.items():
        if not strict:
            told = tr("Timed later than the clock when they were stored: {reports}", reports=labels(reports))
            yield listing(AHEAD_OF_CLOCK, market, told, reports)
            continue
        for report in reports:
            told = tr(
                "Timed {stated:%d %b %H:%M}, but already stored at {clock:%d %b %H:%M}",
                stated=latest_stated(report).astimezone(zone),
                clock=ahead[report.id].astimezone(zone),
            )
            yield against(report, market, AHEAD_OF_CLOCK, told)
