"""What earlier published days hand on to a later one."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import cached_property

import msgspec
from msgspec import Struct

from omr_desk.market.calendar import Period
from omr_desk.market.errors import DeskError
from omr_desk.market.figure import MAIN_FIELDS, FigureKey
from omr_desk.market.inputs import MarketInput
from omr_desk.market.language import tr
from omr_desk.market.past.traces import Traces
from omr_desk.market.vocabulary import Market

# The tables whose figures later days read.
REMEMBERED_TABLES = ("daily", "differential", "cif-hamburg")


class Summary(Struct, frozen=True, omit_defaults=True):
    """The little that later days need of a day's deals, so that they never read the deals themselves."""

    typical_volumes: tuple[tuple[Market, Decimal, int], ...] = ()  # median deal, number of deals
    differentials: tuple[tuple[Market, Decimal, Decimal], ...] = ()  # each deal that a look-back may take
    traces: Traces = Traces()


class OtherRules(Struct, frozen=True):
    """A rulebook that was in force on some days of an average, and is not that of its publication."""

    name: str
    days: tuple[date, ...]
    lacks: tuple[tuple[str, str], ...]  # product and field


class Averaging(Struct, frozen=True, omit_defaults=True):
    """What a day's averages depend on besides the prices. A signature freezes it."""

    loaded: tuple[date, ...] = ()
    other_rules: tuple[OtherRules, ...] = ()
    own: tuple[Period, ...] = ()  # a corrected day has published these, whatever the calendar says since
    gone_out: tuple[Period, ...] = ()  # an earlier day has published these, before this one was opened

    def between(self, first: date, last: date) -> "Averaging":
        def within(days: tuple[date, ...]) -> tuple[date, ...]:
            return tuple(day for day in days if first <= day <= last)

        others = (OtherRules(other.name, within(other.days), other.lacks) for other in self.other_rules)
        return Averaging(within(self.loaded), tuple(other for other in others if other.days))


def unreadable(day: date) -> str:
    return tr("The stored figures of {day} cannot be read. Run “omr-desk verify”.", day=day)


@dataclass(frozen=True)
class PastDay:
    day: date
    values: Mapping[FigureKey, Decimal]
    handed_on: Summary | str = field(default_factory=Summary)
    version: int = 1

    @cached_property
    def summary(self) -> Summary:
        """A store hands on JSON. A busy month's is slow to decode, and most prices need none of it."""
        if isinstance(self.handed_on, Summary):
            return self.handed_on
        try:
            return msgspec.json.decode(self.handed_on, type=Summary)
        except (TypeError, msgspec.DecodeError):
            raise DeskError(unreadable(self.day)) from None

    def headline(self, market: Market) -> Decimal | None:
        """The market's main price, whichever table and rulebook it was published under."""
        for table, name in (*(("daily", name) for name in MAIN_FIELDS), ("differential", "price")):
            if (value := self.values.get(FigureKey(table, *market, name))) is not None:
                return value
        return None


@dataclass(frozen=True)
class History:
    days: Mapping[date, PastDay] = field(default_factory=dict)  # the recent ones
    # (company, "") for each party ever seen, and (source, location) for each place that it reported
    sightings: frozenset[tuple[str, str]] = frozenset()
    # For the averages of a corrected day: other days as they stand now, where that differs from `days`
    restated: Mapping[date, PastDay] = field(default_factory=dict, kw_only=True)
    averaging: Averaging | None = field(default=None, kw_only=True)  # from a store; old signatures have none
    # The LNG prices that wait for this report. Only a store knows them: without one, they follow from `days`.
    late_inputs: tuple[MarketInput, ...] | None = field(default=None, kw_only=True)
    days_of_deals: int = 0  # how many days the sightings rest on

    def value(self, day: date, key: FigureKey) -> Decimal | None:
        past = self.days.get(day)
        return past.values.get(key) if past else None

    def headline(self, day: date, market: Market) -> Decimal | None:
        past = self.days.get(day)
        return past.headline(market) if past else None
