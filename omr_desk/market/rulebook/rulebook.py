"""A rulebook: its settings, and the questions that the engine asks of them."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from datetime import date, datetime, time
from functools import cached_property, lru_cache
from typing import get_args
from zoneinfo import ZoneInfo

from omr_desk.market.clock import at
from omr_desk.market.report import Report
from omr_desk.market.rulebook.schema import Settings
from omr_desk.market.rulebook.section import Weekday
from omr_desk.market.rulebook.upstream import in_order
from omr_desk.market.rulebook.vocabulary import Densities, vocabulary_of
from omr_desk.market.vocabulary import (
    Market,
)

_WEEKDAYS = get_args(Weekday)


class Rulebook(ABC):
    admissible: tuple[str, ...]  # the reasons for not counting that an editor may set aside

    def __init__(self, text: str, settings: Settings, densities: Densities = ()) -> None:
        """Unchecked: use `parse_rulebook`. `densities` are those that a day was signed with."""
        self.text, self.settings = text, settings
        self.id = settings.id
        self.zone = ZoneInfo(settings.zone)
        self.vocabulary = vocabulary_of(settings, densities)
        self.kind = self.vocabulary.kind
        self.region_of: dict[str, str] = {}
        self.adjusted_as: dict[str, str] = {}
        for region_id, region in settings.regions.items():
            self.region_of |= dict.fromkeys((*region.locations, *region.adjusted), region_id)
            self.adjusted_as |= region.adjusted
        # The figure that changes, fallbacks and differentials are taken from.
        self.headline = "vdip" if "vdip" in settings.daily.fields else "mid"
        self._market_at = lru_cache(4096)(self.market_at)  # asked several times for each report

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
        return self._market_at(report.product, report.location, report.period)

    @abstractmethod
    def market_at(self, product: str, location: str, period: str) -> Market: ...

    def periods(self, product: str, day: date) -> list[str]:
        """What a swap or a curve is published for on that day. A physical series has one, empty, period."""
        if product in self.settings.curves:
            return self.settings.forward.periods(day)
        return self.settings.swaps.periods(day) if self.settings.series[product].method == "swap" else [""]

    @abstractmethod
    def markets_on(self, day: date) -> list[Market]:
        """Upstream, they change as periods roll."""

    @abstractmethod
    def knows(self, market: Market) -> bool: ...

    @abstractmethod
    def unit_of(self, product: str) -> str: ...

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

    @abstractmethod
    def judged_fields(self, market: Market) -> tuple[str, ...]:
        """What a person sets for this market. Nothing, where its figures only follow from others."""

    def judged_on(self, market: Market, day: date) -> tuple[str, ...]:
        """As `judged_fields`, and nothing for a period that is not published on that day."""
        return self.judged_fields(market)

    @property
    def range_is_optional(self) -> bool:
        """Where low and high are the extreme deals, a judgement may do without them."""
        return False

    def rates_shown(self) -> list[tuple[str, str]]:
        """The taxes and fees that an editor looks after."""
        return []

    def rates_used(self) -> list[tuple[str, str]]:
        """(series, key) of each tax and fee that its figures can lean on."""
        products = self.settings.products
        used = [(series, product) for series in ("energy-tax", "co2-cost", "ebv") for product in products]
        used += [("iwo", "")] if self.settings.iwo_products else []
        return used + [(rule.surcharge, "") for rule in products.values() if rule.surcharge]

    def reported_deadline(self, day: date) -> time:
        deadlines = self.settings.deadlines
        return deadlines.reported_on.get(_WEEKDAYS[day.weekday()], deadlines.reported)

    def stamps_to_come(self, day: date, now: datetime) -> tuple[time, ...]:
        stamps = self.settings.intraday.stamps if self.settings.intraday else ()
        return tuple(stamp for stamp in stamps if now < at(day, stamp))

    @abstractmethod
    def region_name(self, region: str) -> str: ...

    def market_name(self, market: Market) -> str:
        product = self.vocabulary.products.get(market.product)
        return f"{product.label if product else market.product} {self.region_name(market.region)}".strip()
