"""A rulebook: its settings, and the questions that the engine asks of them."""

from collections.abc import Iterable
from datetime import date, datetime, time
from functools import cached_property
from typing import get_args
from zoneinfo import ZoneInfo

from omr_desk.market.bases import split_base
from omr_desk.market.clock import at
from omr_desk.market.language import tr, translated
from omr_desk.market.periods import is_period, period_name
from omr_desk.market.report import Report
from omr_desk.market.resources import parse_toml
from omr_desk.market.rulebook.schema import Settings
from omr_desk.market.rulebook.section import Weekday
from omr_desk.market.rulebook.upstream import FUTURES_NAMES, in_order
from omr_desk.market.rulebook.vocabulary import Densities, vocabulary_of
from omr_desk.market.vocabulary import (
    NATIONAL,
    Market,
    place_id,
)


class Rulebook:
    def __init__(self, text: str, name: str = "rulebook.toml", densities: Densities = ()) -> None:
        """Unchecked: use `parse_rulebook`. `densities` are those that a day was signed with."""
        self.text = text
        self.settings = settings = parse_toml(text, Settings, name)
        self.id = settings.id
        self.zone = ZoneInfo(settings.zone)
        self.is_upstream = bool(settings.series or settings.curves)
        self.vocabulary = vocabulary_of(settings, densities)
        # Where low and high are the extreme deals, a judgement may do without them.
        self.range_is_optional = settings.daily.range == "extremes" and not self.is_upstream
        self.region_of: dict[str, str] = {}
        self.adjusted_as: dict[str, str] = {}
        for region_id, region in settings.regions.items():
            self.region_of |= dict.fromkeys((*region.locations, *region.adjusted), region_id)
            self.adjusted_as |= region.adjusted
        # The figure that changes, fallbacks and differentials are taken from.
        self.headline = "vdip" if "vdip" in settings.daily.fields else "mid"

    @cached_property
    def order(self) -> list[str]:
        """Of calculation, for series and curves. A loop among them is a ValueError."""
        return in_order(self.rests_on())

    def rests_on(self) -> dict[str, list[str]]:
        settings = self.settings
        rests_on = {key: row.rests_on for key, row in settings.series.items()}
        for key, curve in settings.curves.items():
            rests_on[key] = [curve.reference] if curve.reference else []
            if curve.differential and settings.forward.futures != key:
                rests_on[key].append(settings.forward.futures)
        return rests_on

    def market_of(self, report: Report) -> Market:
        return self.market_at(report.product, report.location, report.period)

    def market_at(self, product: str, location: str, period: str) -> Market:
        """The region is empty where the rulebook does not assess the location. Upstream, it is the period."""
        if not self.is_upstream:
            return Market(product, self.region_of.get(location, ""))
        row = self.settings.series.get(product)
        return Market(row.deals_of if row and row.deals_of else product, period)

    def periods(self, product: str, day: date) -> list[str]:
        """What a swap or a curve is published for on that day. A physical series has one, empty, period."""
        if product in self.settings.curves:
            return self.settings.forward.periods(day)
        return self.settings.swaps.periods(day) if self.settings.series[product].method == "swap" else [""]

    def markets_on(self, day: date) -> list[Market]:
        """Of any desk. Upstream, they change as periods roll."""
        if not self.is_upstream:
            return self.markets()
        return [
            Market(name, period) for name in self.vocabulary.products for period in self.periods(name, day)
        ]

    def unit_of(self, product: str) -> str:
        row = self.settings.series.get(product)
        return row.unit if row else "$/t" if self.is_upstream else "€/100l"

    def products(self, *methods: str) -> list[str]:
        """The assessed products, or only those with one of the given methods."""
        return [p for p, rule in self.settings.products.items() if not methods or rule.method in methods]

    def markets(self, *methods: str) -> list[Market]:
        return [Market(p, region) for p in self.products(*methods) for region in self.regions_of(p)]

    def regions_of(self, product: str) -> list[str]:
        only = self.settings.products[product].regions
        return [region for region in self.settings.regions if not only or region in only]

    def base_of(self, product: str) -> str | None:
        return self.vocabulary.products[product].base

    def bases_first(self, products: Iterable[str]) -> list[str]:
        return sorted(products, key=lambda product: self.base_of(product) is not None)

    def judged_fields(self, market: Market) -> tuple[str, ...]:
        """What a person sets for this market. Nothing, where its figures only follow from others."""
        if self.is_upstream and market.region and not is_period(market.region):
            return ()
        if market.product in self.settings.curves:
            return ("price",)
        if row := self.settings.series.get(market.product):
            if row.is_formula:
                return ("adjustment",)
            if row.method == "volume-weighted":
                return ("premium",) if row.base else ("vwa",)
            return () if row.deals_of else ("premium-low", "premium-high") if row.base else ("low", "high")
        rule = self.settings.products.get(market.product)
        if rule and market.region == NATIONAL:
            return ("consensus",) if rule.method == "consensus" else ()
        if rule is None or market.region not in self.regions_of(market.product):
            return ()
        outright = tuple(name for name in self.settings.daily.fields if name != "mid")
        return {"outright": outright, "look-back": ("differential",)}.get(rule.method, ())

    def rates_used(self) -> list[tuple[str, str]]:
        """(series, key) of each tax and fee that its figures can lean on."""
        products = self.settings.products
        used = [(series, product) for series in ("energy-tax", "co2-cost", "ebv") for product in products]
        used += [("iwo", "")] if self.settings.iwo_products else []
        return used + [(rule.surcharge, "") for rule in products.values() if rule.surcharge]

    def reported_deadline(self, day: date) -> time:
        deadlines = self.settings.deadlines
        return deadlines.reported_on.get(get_args(Weekday)[day.weekday()], deadlines.reported)

    def stamps_to_come(self, day: date, now: datetime) -> tuple[time, ...]:
        stamps = self.settings.intraday.stamps if self.settings.intraday else ()
        return tuple(stamp for stamp in stamps if now < at(day, stamp))

    def region_name(self, region: str) -> str:
        """Also names the destinations and locations that some tables have in place of a region."""
        if region in self.settings.regions:
            return translated(self.settings.regions[region].name)
        if region in self.vocabulary.destinations:
            return translated(self.vocabulary.destinations[region][0])
        if self.is_upstream:
            return period_name(region) if is_period(region) else self._upstream_name(region)
        if region == NATIONAL:
            return tr("Germany")
        places = (place for place in self.vocabulary.locations if place_id(place) == region)
        return next(places, region.replace("-", " ").capitalize())

    def market_name(self, market: Market) -> str:
        product = self.vocabulary.products.get(market.product)
        return f"{product.label if product else market.product} {self.region_name(market.region)}".strip()

    def _upstream_name(self, key: str) -> str:
        """Of a premium's base, a freight or a route."""
        settings, (base, period) = self.settings, split_base(key)
        if period:
            return f"{self._upstream_name(base)} {period_name(period)}"
        row = settings.series.get(key) or settings.curves.get(key) or settings.freight.get(key)
        return translated(row.name if row else settings.routes.get(key) or FUTURES_NAMES.get(key, key))
