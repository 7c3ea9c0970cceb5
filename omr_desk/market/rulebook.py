"""A rulebook: its checked settings, and the questions that the engine asks of them."""

from collections.abc import Iterable, Iterator
from datetime import date, time
from functools import lru_cache
from pathlib import Path
from typing import get_args

from msgspec.structs import replace

from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr, translated
from omr_desk.market.resources import RESOURCES, parse_toml, shipped_text
from omr_desk.market.settings import Settings, Weekday
from omr_desk.market.vocabulary import NATIONAL, Market, place_id, shipped_vocabulary

DEFAULT_RULEBOOK = "omr-fuels-2021"


class Rulebook:
    def __init__(self, text: str, name: str = "the rulebook") -> None:
        self.text = text
        self.settings = settings = parse_toml(text, Settings, name)
        self.id = settings.id
        known = shipped_vocabulary()
        added = {p: (*known.locations.get(p, ()), *typed) for p, typed in settings.locations.items()}
        self.vocabulary = replace(known, locations=known.locations | added)
        self.region_of: dict[str, str] = {}
        self.adjusted_as: dict[str, str] = {}
        for region_id, region in settings.regions.items():
            self.region_of |= dict.fromkeys((*region.locations, *region.adjusted), region_id)
            self.adjusted_as |= region.adjusted
        # The figure that changes, fallbacks and differentials are taken from.
        self.headline = "vdip" if "vdip" in settings.daily.fields else "mid"
        if fault := next(self._faults(), None):
            raise BadInputError(f"{name}: {fault}")

    def products(self, *methods: str) -> list[str]:
        """The assessed products, or only those with one of the given methods."""
        return [p for p, rule in self.settings.products.items() if not methods or rule.method in methods]

    def markets(self, *methods: str) -> list[Market]:
        return [Market(p, region) for p in self.products(*methods) for region in self.settings.regions]

    def base_of(self, product: str) -> str | None:
        return self.vocabulary.products[product].base

    def bases_first(self, products: Iterable[str]) -> list[str]:
        return sorted(products, key=lambda product: self.base_of(product) is not None)

    def judged_fields(self, market: Market) -> tuple[str, ...]:
        """What a person sets for this market. Nothing, where its figures only follow from others."""
        rule = self.settings.products.get(market.product)
        if rule and market.region == NATIONAL:
            return ("consensus",) if rule.method == "consensus" else ()
        if rule is None or market.region not in self.settings.regions:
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
        if region == NATIONAL:
            return tr("Germany")
        places = (place for place in self.vocabulary.locations if place_id(place) == region)
        return next(places, region.replace("-", " ").capitalize())

    def market_name(self, market: Market) -> str:
        product = self.vocabulary.products.get(market.product)
        return f"{product.label if product else market.product} {self.region_name(market.region)}".strip()

    def _faults(self) -> Iterator[str]:
        s, known = self.settings, self.vocabulary
        if not s.products or not s.regions:
            yield "[products] and [regions] each need at least one entry"
        if NATIONAL in s.regions:
            yield f"regions: “{NATIONAL}” is kept for national figures"
        if not {"low", "high"} <= set(s.daily.fields) or self.headline not in s.daily.fields:
            yield "daily.fields needs low, high, and vdip or mid"
        if s.daily.range == "extremes" and (s.daily.offers != "never" or "mid" in s.daily.fields):
            yield 'daily.range = "extremes" takes deals only and has no mid'
        yield from _unknown("products", s.products, known.products)
        places = [p for region in s.regions.values() for p in (*region.locations, *region.adjusted)]
        yield from _unknown("regions (add a new place under [locations])", places, known.locations)
        yield from _unknown("regions.adjusted", self.adjusted_as.values(), self.adjusted_as)
        yield from (f"regions: {p} is listed twice" for p in places if places.count(p) > 1)
        yield from self._product_faults()
        yield from _unknown("prisma.products", s.prisma.products, s.products)
        yield from _unknown("iwo_products", s.iwo_products, s.products)
        if s.look_back:
            yield from _unknown("look_back.liquid_regions", s.look_back.liquid_regions, s.regions)
        if s.intraday:
            yield from _unknown("intraday.products", s.intraday.products, self.products("outright"))
        if s.imports:
            yield from _unknown("imports.destinations", s.imports.destinations, known.destinations)
            yield from _unknown("imports.products", s.imports.products, known.series["barge"].keys)
            yield from _unknown("imports.gasoline", s.imports.gasoline, known.series["barge"].keys)
        if s.rhine:
            routes = [*s.rhine.differentials, *s.rhine.differentials.values(), *s.rhine.in_francs]
            yield from _unknown("rhine", routes, known.destinations)
            for destination, base in s.rhine.differentials.items():
                if destination in (base, s.rhine.differentials.get(base)):
                    yield f"rhine.differentials: {destination} leads back to itself"
        needs = {"import": "imports", "rhine-freight": "rhine", "ghg-quota": "ghg_quota"}
        for table, section in needs.items():
            if table in s.tables and getattr(s, section) is None:
                yield f"the table “{table}” needs a [{section}] section"

    def _product_faults(self) -> Iterator[str]:
        s = self.settings
        for product, rule in s.products.items():
            base = self.base_of(product)
            if rule.method != "outright" and base is None:
                yield f"products.{product}: it has no base product, so its method must be outright"
            if base and base not in self.products("outright"):
                yield f"products.{product}: its base, {base}, must be assessed outright"
            by_levels = rule.method == "outright" and s.daily.range == "levels"
            if (by_levels or product in s.prisma.products) and not rule.level_volume:
                yield f"products.{product} needs a level_volume"
            if rule.method == "look-back" and s.look_back is None:
                yield f"products.{product} needs a [look_back] section"
            if rule.method == "surcharge":
                rates = [name for name in self.vocabulary.series if name.endswith("-surcharge")]
                yield from _unknown(f"products.{product}.surcharge", [rule.surcharge or ""], rates)


def _unknown(place: str, given: Iterable[str], known: Iterable[str]) -> Iterator[str]:
    choices = list(known)
    return (f"{place}: “{name}” is not one of {', '.join(choices)}" for name in given if name not in choices)


@lru_cache(maxsize=16)
def parse_rulebook(text: str, name: str = "the rulebook") -> Rulebook:
    return Rulebook(text, name)


def shipped_rulebook_ids() -> list[str]:
    return sorted(path.stem for path in (RESOURCES / "rulebooks").glob("*.toml"))


@lru_cache
def shipped_rulebook(rulebook_id: str = DEFAULT_RULEBOOK) -> Rulebook:
    if rulebook_id not in shipped_rulebook_ids():
        raise BadInputError(
            f"There is no rulebook “{rulebook_id}”. Choose {', '.join(shipped_rulebook_ids())}."
        )
    return parse_rulebook(shipped_text("rulebooks", f"{rulebook_id}.toml"))


def is_shipped(rulebook: Rulebook) -> bool:
    return rulebook.id in shipped_rulebook_ids() and rulebook.text == shipped_rulebook(rulebook.id).text


def find_rulebook(id_or_path: str) -> Rulebook:
    """A shipped rulebook by its id, or a desk's own file."""
    path = Path(id_or_path)
    if id_or_path in shipped_rulebook_ids() or not (path.suffix or path.is_file()):
        return shipped_rulebook(id_or_path)
    try:
        rulebook = parse_rulebook(path.read_text(encoding="utf-8-sig"), path.name)
    except OSError as error:
        raise BadInputError(f"{path} cannot be read: {error.strerror}.") from None
    except UnicodeDecodeError:
        raise BadInputError(f"{path.name} is not UTF-8 text. Save it as UTF-8.") from None
    if rulebook.id in shipped_rulebook_ids() and rulebook.settings != shipped_rulebook(rulebook.id).settings:
        raise BadInputError(
            f"{path.name}: “{rulebook.id}” is a shipped rulebook. Give yours an id of its own."
        )
    return rulebook
