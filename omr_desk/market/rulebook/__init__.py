"""A rulebook: its checked settings, and the questions that the engine asks of them."""

from collections.abc import Iterable
from datetime import date, time
from functools import lru_cache
from pathlib import Path
from typing import get_args
from zoneinfo import ZoneInfo

from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr, translated
from omr_desk.market.periods import is_period, period_name
from omr_desk.market.released import released_text
from omr_desk.market.report import Report
from omr_desk.market.resources import RESOURCES, parse_toml
from omr_desk.market.rulebook.faults import faults
from omr_desk.market.rulebook.schema import Settings
from omr_desk.market.rulebook.section import Weekday
from omr_desk.market.rulebook.upstream import FUTURES_NAMES, in_order
from omr_desk.market.rulebook.vocabulary import Densities, vocabulary_of
from omr_desk.market.vocabulary import (
    NATIONAL,
    Market,
    place_id,
)

DEFAULT_RULEBOOK = "omr-fuels-2021"


class Rulebook:
    def __init__(self, text: str, name: str = "rulebook.toml", densities: Densities = ()) -> None:
        """`densities` are those that a day was signed with."""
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
        if fault := next(faults(self), None):
            raise BadInputError(f"{name}: {fault}")
        rests_on = {key: row.rests_on for key, row in settings.series.items()}
        for key, curve in settings.curves.items():
            futures = settings.forward.futures if curve.differential else key
            rests_on[key] = [curve.reference] * bool(curve.reference) + [futures] * (futures != key)
        try:
            self.order = in_order(rests_on)  # of calculation, for series and curves
        except ValueError as loop:
            raise BadInputError(
                tr("{name}: these rest on each other in a loop: {loop}", name=name, loop=loop)
            ) from None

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
        settings = self.settings
        row = settings.series.get(key) or settings.curves.get(key) or settings.freight.get(key)
        return translated(row.name if row else settings.routes.get(key) or FUTURES_NAMES.get(key, key))


@lru_cache(maxsize=16)
def parse_rulebook(text: str, name: str = "rulebook.toml", densities: Densities = ()) -> Rulebook:
    return Rulebook(text, name, densities)


def shipped_rulebook_ids(upstream: bool = False) -> list[str]:
    """The German desk's, or those of the upstream desks."""
    return sorted(path.stem for path in _folder(upstream).glob("*.toml"))


def _folder(upstream: bool) -> Path:
    return RESOURCES / "rulebooks" / "upstream" if upstream else RESOURCES / "rulebooks"


def _all_ids() -> list[str]:
    return shipped_rulebook_ids() + shipped_rulebook_ids(upstream=True)


@lru_cache
def shipped_rulebook(rulebook_id: str = DEFAULT_RULEBOOK) -> Rulebook:
    if rulebook_id not in _all_ids():
        raise BadInputError(
            tr(
                "There is no rulebook “{name}”. Choose {others}.",
                name=rulebook_id,
                others=", ".join(_all_ids()),
            )
        )
    folder = _folder(rulebook_id not in shipped_rulebook_ids())
    return parse_rulebook((folder / f"{rulebook_id}.toml").read_text(encoding="utf-8"))


def released_rulebook(rulebook_id: str) -> Rulebook:
    return parse_rulebook(released_text(rulebook_id))


def is_shipped(rulebook: Rulebook) -> bool:
    """In this revision or an earlier one: no other rulebook may have its id."""
    return rulebook.id in _all_ids()


def revision_of(rulebook: Rulebook) -> Rulebook | None:
    """The shipped rulebook, where this is an earlier text of it."""
    if is_shipped(rulebook) and (newest := shipped_rulebook(rulebook.id)).settings != rulebook.settings:
        return newest
    return None


def find_rulebook(id_or_path: str) -> Rulebook:
    """A shipped rulebook by its id, or a desk's own file."""
    path = Path(id_or_path)
    if id_or_path in _all_ids() or not (path.suffix or path.is_file()):
        return shipped_rulebook(id_or_path)
    try:
        rulebook = parse_rulebook(path.read_text(encoding="utf-8-sig"), path.name)
    except OSError as error:
        raise BadInputError(tr("{path} cannot be read: {cause}.", path=path, cause=error.strerror)) from None
    except UnicodeDecodeError:
        raise BadInputError(tr("{file} is not UTF-8 text. Save it as UTF-8.", file=path.name)) from None
    if revision_of(rulebook) and rulebook.settings != released_rulebook(rulebook.id).settings:
        raise BadInputError(
            tr(
                "{file}: “{name}” is a shipped rulebook. Give yours an id of its own.",
                file=path.name,
                name=rulebook.id,
            )
        )
    return rulebook
