"""What a rulebook answers in its own way at the German desk, and at the upstream desks."""

from datetime import date

from omr_desk.market.language import tr, translated
from omr_desk.market.rulebook.rulebook import Rulebook
from omr_desk.market.rulebook.upstream import FUTURES_NAMES
from omr_desk.market.upstream.bases import split_base
from omr_desk.market.upstream.periods import is_period, period_name
from omr_desk.market.vocabulary import NATIONAL, Market, place_id


class InlandRulebook(Rulebook):
    """A market is a product in a region."""

    admissible = ("late", "across-step")

    @property
    def range_is_optional(self) -> bool:
        return self.settings.daily.range == "extremes"

    def market_at(self, product: str, location: str, period: str) -> Market:
        """The region is empty where the rulebook does not assess the location."""
        return Market(product, self.region_of.get(location, ""))

    def markets_on(self, day: date) -> list[Market]:
        return self.markets()

    def knows(self, market: Market) -> bool:
        return market in self.markets()

    def unit_of(self, product: str) -> str:
        return "€/100l"

    def judged_fields(self, market: Market) -> tuple[str, ...]:
        rule = self.settings.products.get(market.product)
        if rule and market.region == NATIONAL:
            return ("consensus",) if rule.method == "consensus" else ()
        if rule is None or market.region not in self.regions_of(market.product):
            return ()
        outright = tuple(name for name in self.settings.daily.fields if name != "mid")
        return {"outright": outright, "look-back": ("differential",)}.get(rule.method, ())

    def rates_shown(self) -> list[tuple[str, str]]:
        return [("co2-price", ""), *self.rates_used()]

    def region_name(self, region: str) -> str:
        """Also names the destinations and locations that some tables have in place of a region."""
        if region in self.settings.regions:
            return translated(self.settings.regions[region].name)
        if region in self.vocabulary.destinations:
            return translated(self.vocabulary.destinations[region][0])
        if region == NATIONAL:
            return tr("Germany")
        places = (place for place in self.vocabulary.locations if place_id(place) == region)
        return next(places, region.replace("-", " ").capitalize())


class UpstreamRulebook(Rulebook):
    """A market is a series or a curve, with a period in place of the region."""

    admissible = ("late", "outside-hours", "outside-size", "loading-window")

    def market_at(self, product: str, location: str, period: str) -> Market:
        row = self.settings.series.get(product)
        return Market(row.deals_of if row and row.deals_of else product, period)

    def markets_on(self, day: date) -> list[Market]:
        return [
            Market(name, period) for name in self.vocabulary.products for period in self.periods(name, day)
        ]

    def knows(self, market: Market) -> bool:
        return market.product in self.vocabulary.products

    def unit_of(self, product: str) -> str:
        row = self.settings.series.get(product)
        return row.unit if row else "$/t"

    def judged_fields(self, market: Market) -> tuple[str, ...]:
        if market.region and not is_period(market.region):
            return ()
        if market.product in self.settings.curves:
            return ("price",)
        row = self.settings.series.get(market.product)
        if row is None:
            return ()
        if row.is_formula:
            return ("adjustment",)
        if row.method == "volume-weighted":
            return ("premium",) if row.base else ("vwa",)
        return () if row.deals_of else ("premium-low", "premium-high") if row.base else ("low", "high")

    def judged_on(self, market: Market, day: date) -> tuple[str, ...]:
        names = self.judged_fields(market)
        is_whole_curve = bool(self.settings.curves) and not market.region
        return (
            names if names and (is_whole_curve or market.region in self.periods(market.product, day)) else ()
        )

    def region_name(self, region: str) -> str:
        """A period, a premium's base, a freight or a route."""
        if is_period(region):
            return period_name(region)
        settings, (base, period) = self.settings, split_base(region)
        if period:
            return f"{self.region_name(base)} {period_name(period)}"
        row = settings.series.get(region) or settings.curves.get(region) or settings.freight.get(region)
        return translated(
            row.name if row else settings.routes.get(region) or FUTURES_NAMES.get(region, region)
        )
