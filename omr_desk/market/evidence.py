"""Everything that a day's figures and warnings are a function of."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, time
from decimal import Decimal
from typing import Literal

from msgspec import Struct
from msgspec.structs import replace

from omr_desk.market.calendar import LONDON_DAYS, Calendar
from omr_desk.market.companies import Companies
from omr_desk.market.figure import Figure
from omr_desk.market.futures import front_month
from omr_desk.market.inputs import Inputs
from omr_desk.market.past.history import History
from omr_desk.market.rates import Rate, Rates, RateTable, shipped_rates
from omr_desk.market.report import Report
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import Market

# Why a time of receipt is only claimed: stored on a later day, after an outage, or long after that time.
Claim = Literal["later-day", "delayed", "early"]


class Judgement(Struct, frozen=True, omit_defaults=True):
    """Prices that a person set, by field. With none, the market is not assessed."""

    values: dict[str, Decimal]
    reason: str
    evidence: str = ""
    lapses: bool = False  # made for want of a figure, so it ends when the rules give one


def fitting(judgements: Mapping[Market, Judgement], rulebook: Rulebook) -> dict[Market, Judgement]:
    """A judgement made under another rulebook stands if it gives what this one asks for."""
    kept = {}
    for market, judgement in judgements.items():
        names = rulebook.judged_fields(market)
        needed = names[:1] if rulebook.range_is_optional else names
        if names and (not judgement.values or judgement.values.keys() >= set(needed)):
            values = {name: value for name, value in judgement.values.items() if name in names}
            kept[market] = replace(judgement, values=values)
    return kept


@dataclass(frozen=True)
class Evidence:
    day: date
    rulebook: Rulebook
    reports: tuple[Report, ...] = ()
    inputs: Inputs = field(default_factory=Inputs)
    companies: Companies = field(default_factory=Companies)
    calendar: Calendar = field(default_factory=Calendar)
    rate_table: RateTable = field(default_factory=shipped_rates)
    history: History = field(default_factory=History)
    london: Calendar = field(default_factory=lambda: LONDON_DAYS)
    stamps_to_come: tuple[time, ...] = ()  # the intraday stamps that the clock has not reached
    excluded_steps: frozenset[date] = frozenset()  # an editor left out what loads across them
    # What people decided, by report id or by market
    excluded: Mapping[str, str] = field(default_factory=dict)  # with the editor's reason
    admitted: frozenset[str] = frozenset()
    back_entered: Mapping[str, Claim] = field(default_factory=dict)
    after_sign_off: frozenset[str] = frozenset()
    with_offers: frozenset[Market] = frozenset()
    narrowed: Mapping[Market, tuple[time, str]] = field(default_factory=dict)  # to trading from then, and why
    judgements: Mapping[Market, Judgement] = field(default_factory=dict)
    released: Mapping[str, tuple[Figure, ...]] = field(default_factory=dict)  # Prismas and stamps

    @property
    def rates(self) -> Rates:
        return Rates(self.rate_table, self.inputs, self.rulebook.settings.products)

    @property
    def previous_day(self) -> date:
        return self.calendar.previous(self.day)

    def front_month(self, day: date) -> str:
        return front_month(day, self.london)

    def previous_price(self, market: Market) -> Decimal | None:
        return self.history.headline(self.previous_day, market)

    def rates_in_force(self) -> list[Rate]:
        """Each tax and fee that the rulebook can use, under one key."""
        found = (
            (key, self.rates.in_force(series, key, self.day)) for series, key in self.rulebook.rates_used()
        )
        return [replace(rate, keys=(key,)) for key, rate in found if rate]

    def adjustment(self, location: str) -> Decimal | None:
        """The location's premium over its region's basis: 0 at the basis, None where none was ever given."""
        key = self.rulebook.adjusted_as.get(location)
        if key is None:
            return Decimal(0)
        given = self.inputs.latest("freight-adjustment", key, self.day)
        return given.value if given else None
