"""What makes a rulebook unusable, beyond the shape of its settings."""

import re
from collections.abc import Iterable, Iterator

from omr_desk.market.language import tr
from omr_desk.market.rates import shipped_rates
from omr_desk.market.rulebook.rulebook import Rulebook
from omr_desk.market.rulebook.upstream import curve_faults, series_faults
from omr_desk.market.vocabulary import INLAND, NATIONAL, shipped_vocabulary


def faults(rulebook: Rulebook) -> Iterator[str]:
    s, is_inland = rulebook.settings, rulebook.kind == INLAND
    if [bool(s.products or s.regions), bool(s.series), bool(s.curves)].count(True) > 1:
        yield tr("a rulebook has only one of [products], [series] and [curves]")
    if is_inland != (s.desk == INLAND):
        yield tr(
            "a rulebook with [series] or [curves] needs a desk, and any other is for the desk “{inland}”",
            inland=INLAND,
        )
    yield from _inland_faults(rulebook) if is_inland else _upstream_faults(rulebook)
    try:
        _ = rulebook.order
    except ValueError as loop:
        yield tr("these rest on each other in a loop: {loop}", loop=loop)


def _upstream_faults(rulebook: Rulebook) -> Iterator[str]:
    s, inputs = rulebook.settings, shipped_vocabulary().series
    yield from series_faults(s.series, s.freight)
    yield from curve_faults(s.curves, s.forward)
    yield from _unknown("series.group", (row.group for row in s.series.values()), s.groups)
    yield from _unknown("quoting.group_spellings", s.quoting.group_spellings, s.groups)
    yield from _unknown("series.quality", filter(None, (r.quality for r in s.series.values())), s.qualities)
    for name, freight in s.freight.items():
        yield from _unknown(f"freight.{name}.routes", freight.routes or [""], s.routes)
    fed = [f"{name}/{key}".strip("/") for name, its in inputs.items() for key in its.keys or [""]]
    yield from _unknown("series.feeds", (row.feeds for row in s.series.values() if row.feeds), fed)


def _inland_faults(rulebook: Rulebook) -> Iterator[str]:
    s, known = rulebook.settings, rulebook.vocabulary
    if not s.products or not s.regions:
        yield tr("[products] and [regions] each need at least one entry")
    if not s.loading_days:
        yield tr("loading_days is missing, or zero")
    if NATIONAL in s.regions:
        yield tr("regions: “{national}” is kept for national figures", national=NATIONAL)
    if not {"low", "high"} <= set(s.daily.fields) or rulebook.headline not in s.daily.fields:
        yield tr("daily.fields needs low, high, and vdip or mid")
    if s.daily.range == "extremes" and (s.daily.offers != "never" or "mid" in s.daily.fields):
        yield tr('daily.range = "extremes" takes deals only and has no mid')
    places = [p for region in s.regions.values() for p in (*region.locations, *region.adjusted)]
    yield from _unknown(tr("regions (add a new place under [locations])"), places, known.locations)
    yield from _unknown("regions.adjusted", rulebook.adjusted_as.values(), rulebook.adjusted_as)
    yield from (tr("regions: {p} is listed twice", p=p) for p in places if places.count(p) > 1)
    yield from _product_faults(rulebook)
    yield from _unknown("prisma.products", s.prisma.products, s.products)
    yield from _unknown("iwo_products", s.iwo_products, s.products)
    if s.look_back:
        yield from _unknown("look_back.liquid_regions", s.look_back.liquid_regions, s.regions)
    if s.intraday:
        yield from _unknown("intraday.products", s.intraday.products, rulebook.products("outright"))
    if s.imports:
        yield from _unknown("imports.destinations", s.imports.destinations, known.destinations)
        yield from _unknown("imports.products", s.imports.products, known.series["barge"].keys)
        yield from _unknown("imports.gasoline", s.imports.gasoline, known.series["barge"].keys)
    if s.rhine:
        routes = [*s.rhine.differentials, *s.rhine.differentials.values(), *s.rhine.in_francs]
        yield from _unknown("rhine", routes, known.destinations)
        for destination, base in s.rhine.differentials.items():
            if destination in (base, s.rhine.differentials.get(base)):
                yield tr("rhine.differentials: {destination} leads back to itself", destination=destination)


def _product_faults(rulebook: Rulebook) -> Iterator[str]:
    s = rulebook.settings
    for product, rule in s.products.items():
        base = rulebook.base_of(product)
        if not rulebook.vocabulary.products[product].density:
            yield tr("products.{product} is new to the desk, so it needs a density", product=product)
        if not re.fullmatch("[a-z0-9][a-z0-9-]*", product):
            yield tr("products.{product}: an id has only small letters, digits and hyphens", product=product)
        yield from _unknown(f"products.{product}.regions", rule.regions, s.regions)
        taxed = [key for key in shipped_rates().co2_per_litre if key != product]
        yield from _unknown(f"products.{product}.taxed_as", filter(None, [rule.taxed_as]), taxed)
        if rule.taxed_as and product in shipped_rates().co2_per_litre:
            yield tr("products.{product} has shipped taxes, so it takes no taxed_as", product=product)
        if not all(value.is_finite() and value >= 0 for value in rule.taxes.values()):
            yield tr("products.{product}.taxes must be numbers of zero or more", product=product)
        if rule.method != "outright" and base is None:
            yield tr(
                "products.{product}: it has no base product, so its method must be outright", product=product
            )
        if base and base not in rulebook.products("outright"):
            yield tr(
                "products.{product}: its base, {base}, must be assessed outright", product=product, base=base
            )
        by_levels = rule.method == "outright" and s.daily.range == "levels"
        if (by_levels or product in s.prisma.products) and not rule.level_volume:
            yield tr("products.{product} needs a level_volume", product=product)
        if rule.method == "look-back" and s.look_back is None:
            yield tr("products.{product} needs a [look_back] section", product=product)
        if rule.method == "surcharge":
            rates = [name for name in rulebook.vocabulary.series if name.endswith("-surcharge")]
            yield from _unknown(f"products.{product}.surcharge", [rule.surcharge or ""], rates)


def _unknown(place: str, given: Iterable[str], known: Iterable[str]) -> Iterator[str]:
    choices = list(known)
    return (
        tr("{place}: “{name}” is not one of {choices}", place=place, name=name, choices=", ".join(choices))
        for name in given
        if name not in choices
    )
