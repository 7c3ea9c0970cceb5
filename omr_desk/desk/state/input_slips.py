"""Market inputs against those of the day before, to see a slipped digit or a leap."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from omr_desk.assess.tables.rhine import QUOTES
from omr_desk.desk.state.evidence import day_inputs, given_on
from omr_desk.desk.state.ledger import Ledger
from omr_desk.market.calendar import DAY
from omr_desk.market.evidence import Evidence
from omr_desk.market.exact import money
from omr_desk.market.inputs import Inputs, MarketInput
from omr_desk.market.language import tr
from omr_desk.market.rates import RATE_SERIES
from omr_desk.scrutiny.slips import slip_of
from omr_desk.store import events as e

# The largest move in a day that raises no doubt, as a fraction. Freight follows the river's level.
_USUAL_MOVE, _EXCHANGE_RATE_MOVE, _FREIGHT_MOVE = 0.08, 0.025, 0.6
_LEAP = 3  # usual moves, from which a value is doubted though no slip explains it
# Freight differentials lie near zero, where a fraction says little. These leap only by so much.
_LEAST_LEAPS = {"freight-adjustment": 1, "rhine-gasoil": 10, "rhine-gasoline-premium": 10}
_LOOKS_BACK = 10  # publication days, for an input that is not given daily

Previous = dict[tuple[str, str], Decimal]


class Slip(NamedTuple):
    given: MarketInput
    previous: Decimal
    meant: Decimal | None

    @property
    def message(self) -> str:
        if self.meant is None:
            value, previous = money(self.given.value), money(self.previous)
            return tr("{value} is far from the last value, {previous}", value=value, previous=previous)
        return tr(
            "{value} may be a slip for {meant}: the day before had {previous}",
            value=money(self.given.value),
            meant=money(self.meant),
            previous=money(self.previous),
        )


def previous_values(ledger: Ledger, evidence: Evidence) -> Previous:
    """By series and key: the last of the previous publication day, or what was in force on it."""
    day = evidence.previous_day
    standing = (row for row in evidence.inputs if row.holds == "until-changed" and row.day <= day)
    return {(row.series, row.key): row.value for row in (*standing, *Inputs(given_on(ledger, day).values()))}


def slips(ledger: Ledger, evidence: Evidence, previous: Previous) -> Iterator[Slip]:
    """Of the inputs that no signature has seen yet. Another desk's prices have their own."""
    previous_day = evidence.previous_day
    for row in evidence.inputs:
        if row.holds == "until-changed":
            is_in_force = row == evidence.inputs.latest(row.series, row.key, evidence.day)
            is_new = is_in_force and (row.day > previous_day or row in _given_since_signing(ledger))
        else:
            is_new = row.day == evidence.day and not row.origin
        if is_new and (slip := slip_in(row, ledger, evidence, previous)):
            yield slip


def slip_in(row: MarketInput, ledger: Ledger, evidence: Evidence, previous: Previous) -> Slip | None:
    if row.series == "products-published":
        return None  # it is 1 or 0
    if row.series in RATE_SERIES:
        return _odd_rate(row, evidence)
    before = previous.get((row.series, row.key))
    if row.holds == "until-changed" and row.day <= evidence.previous_day:
        older = ledger.register.standing_inputs.values()
        replaced = Inputs(older).latest(row.series, row.key, row.day - DAY)
        before = replaced.value if replaced else None
    if before is not None and (meant := slip_of(row.value, before, _usual_move(row.series))):
        return Slip(row, before, meant)
    last = _last_value(ledger, evidence, row) if before is None else before
    return Slip(row, last, None) if last is not None and _leaps(row, last) else None


def _given_since_signing(ledger: Ledger) -> set[MarketInput]:
    """Among those that hold until changed, which may be dated back."""

    def find() -> set[MarketInput]:
        signed = ledger.tables.last_signature()
        return set(day_inputs(x for x in ledger.journal.undated_of(e.InputSet) if x.seq > signed).values())

    return ledger.cached("given-since-signing", find, shared=True)


def _odd_rate(row: MarketInput, evidence: Evidence) -> Slip | None:
    """A tax moves in steps, so only a leap from both the rate before it and the shipped one is doubted."""
    shipped = replace(evidence.rates, inputs=Inputs()).value(row.series, row.key, row.day)
    before = evidence.rates.value(row.series, row.key, row.day - DAY)
    known = [value for value in (before, shipped) if value]
    return Slip(row, known[0], None) if known and all(_leaps(row, value) for value in known) else None


def _last_value(ledger: Ledger, evidence: Evidence, row: MarketInput) -> Decimal | None:
    if row.holds == "until-changed":
        return None  # such an input is under no day
    kind = _kind_of(row, evidence)
    for day in evidence.calendar.earlier(evidence.day, _LOOKS_BACK):
        for old in reversed(list(given_on(ledger, day).values())):
            if _kind_of(old, evidence) == kind:
                return old.value
    return None


def _kind_of(row: MarketInput, evidence: Evidence) -> tuple[str, str]:
    """The months of a future are alike, and so are a destination's quotes and its keyed rate."""
    rhine = evidence.rulebook.settings.rhine
    is_whole_rate = row.series == "rhine-gasoil" and not (rhine and row.key in rhine.differentials)
    if is_whole_rate or row.series in QUOTES:
        return "rhine", row.key
    return row.series, "" if row.series.startswith("ice-") else row.key


def _leaps(row: MarketInput, before: Decimal) -> bool:
    move, smaller = abs(row.value - before), min(abs(row.value), abs(before))
    return move >= _LEAST_LEAPS.get(row.series, 0) and move > _LEAP * _usual_move(row.series) * float(smaller)


def _usual_move(series: str) -> float:
    if series in ("eurusd", "eurchf"):
        return _EXCHANGE_RATE_MOVE
    is_freight = series.startswith("rhine") or series in ("freight-adjustment", "worldscale")
    return _FREIGHT_MOVE if is_freight else _USUAL_MOVE
