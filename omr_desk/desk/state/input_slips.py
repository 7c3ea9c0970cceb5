"""Market inputs against those of the day before, to see a slipped digit or a leap."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from omr_desk.desk.state.evidence import given_on
from omr_desk.desk.state.ledger import Ledger
from omr_desk.market.evidence import Evidence
from omr_desk.market.exact import money
from omr_desk.market.inputs import Inputs, MarketInput
from omr_desk.market.language import tr
from omr_desk.market.rates import RATE_SERIES
from omr_desk.scrutiny.slips import slip_of

# The largest move in a day that raises no doubt, as a fraction. Freight follows the river's level.
_USUAL_MOVE, _EXCHANGE_RATE_MOVE, _FREIGHT_MOVE = 0.08, 0.025, 0.6
_LEAP = 3  # usual moves, from which a value is doubted though no slip explains it
# Freight differentials lie near zero, where a fraction says little. These leap only by so much.
_LEAST_LEAPS = {"freight-adjustment": 1, "rhine-gasoil": 10, "rhine-gasoline-premium": 10}
_LOOKS_BACK = 10  # publication days, for an input that is not given daily
_UNTESTED = (*RATE_SERIES, "products-published")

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


def slips(ledger: Ledger, evidence: Evidence) -> Iterator[Slip]:
    """Taxes and fees have their own confirmation, and another desk's prices its signature."""
    previous = previous_values(ledger, evidence)
    for row in evidence.inputs:
        if row.day != evidence.day or row.origin or row.series in _UNTESTED:
            continue
        before = previous.get((row.series, row.key))
        if before is not None and (meant := slip_of(row.value, before, _usual_move(row.series))):
            yield Slip(row, before, meant)
            continue
        last = _last_value(ledger, evidence, row) if before is None else before
        if last is not None and _leaps(row, last):
            yield Slip(row, last, None)


def _last_value(ledger: Ledger, evidence: Evidence, row: MarketInput) -> Decimal | None:
    """A future that has just rolled is held against another month."""
    for day in evidence.calendar.earlier(evidence.day, _LOOKS_BACK):
        for old in reversed(list(given_on(ledger, day).values())):
            if old.series == row.series and (old.key == row.key or row.series.startswith("ice-")):
                return old.value
    return None


def _leaps(row: MarketInput, before: Decimal) -> bool:
    move, smaller = abs(row.value - before), min(abs(row.value), abs(before))
    return move >= _LEAST_LEAPS.get(row.series, 0) and move > _LEAP * _usual_move(row.series) * float(smaller)


def _usual_move(series: str) -> float:
    if series in ("eurusd", "eurchf"):
        return _EXCHANGE_RATE_MOVE
    is_freight = series.startswith("rhine") or series in ("freight-adjustment", "worldscale")
    return _FREIGHT_MOVE if is_freight else _USUAL_MOVE
