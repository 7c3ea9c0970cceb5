"""Dated taxes and fees: the shipped table, overridden by what the desk's editors give."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import cache
from typing import Literal, Protocol

from msgspec import Struct

from omr_desk.market.exact import money, times
from omr_desk.market.inputs import Inputs
from omr_desk.market.language import display, phrase
from omr_desk.market.resources import parse_toml, shipped_text

RATE_SERIES = ("energy-tax", "co2-cost", "co2-price", "ebv", "iwo", "ron98-surcharge")


class Rate(Struct, frozen=True, omit_defaults=True, forbid_unknown_fields=True):
    series: str
    origin: str
    keys: tuple[str, ...] = ("",)
    start: date = date.min
    value: Decimal | None = None
    confirmed: bool = True


class RateTable(Struct, frozen=True, forbid_unknown_fields=True):
    co2_per_litre: dict[str, Decimal]
    rates: tuple[Rate, ...]
    quota_products: tuple[str, ...] = ()  # those under the greenhouse-gas quota


@cache
def shipped_rates() -> RateTable:
    return parse_toml(shipped_text("rates.toml"), RateTable, "rates.toml")


class OwnTaxes(Protocol):
    """What a rulebook says of a product's taxes."""

    @property
    def taxed_as(self) -> str: ...
    @property
    def taxes(self) -> Mapping[Literal["energy-tax", "co2-cost", "ebv"], Decimal]: ...


@dataclass(frozen=True)
class Rates:
    table: RateTable
    inputs: Inputs
    products: Mapping[str, OwnTaxes] = field(default_factory=dict)

    def shipped(self, series: str, key: str, day: date) -> Rate | None:
        rows = [r for r in self.table.rates if r.series == series and key in r.keys and r.start <= day]
        return max(rows, key=lambda rate: rate.start, default=None)

    def in_force(self, series: str, key: str, day: date) -> Rate | None:
        """A value that the desk gave holds until the desk changes it, whatever the shipped table does."""
        if given := self.inputs.latest(series, key, day):
            return Rate(series, phrase("Given by the desk"), (key,), given.day, given.value)
        if rule := self.products.get(key):
            if (own := next((v for name, v in rule.taxes.items() if name == series), None)) is not None:
                return Rate(series, phrase("Set in the rulebook"), (key,), value=own)
            if rule.taxed_as:
                return self.in_force(series, rule.taxed_as, day)
        if series == "co2-cost":
            return self._co2_cost(key, day)
        rate = self.shipped(series, key, day)
        return rate if rate and rate.value is not None else None

    def value(self, series: str, key: str, day: date) -> Decimal | None:
        rate = self.in_force(series, key, day)
        return rate.value if rate else None

    def is_under_quota(self, product: str) -> bool:
        rule = self.products.get(product)
        return ((rule and rule.taxed_as) or product) in self.table.quota_products

    def _co2_cost(self, product: str, day: date) -> Rate | None:
        price = self.in_force("co2-price", "", day)
        dated = self.shipped("co2-per-litre", product, day)
        per_litre = (dated and dated.value) or self.table.co2_per_litre.get(product)
        if price is None or price.value is None or per_litre is None:
            return None
        cost = times(times(price.value, per_litre), Decimal("0.1"))
        origin = f"{display(money(price.value))} €/t × {display(per_litre)} kg/l"
        return Rate("co2-cost", origin, (product,), price.start, cost, price.confirmed)
