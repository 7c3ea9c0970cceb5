"""The shipped vocabulary, with what a rulebook adds to it."""

from decimal import Decimal

from msgspec.structs import replace

from omr_desk.market.exact import ZERO
from omr_desk.market.rulebook.schema import Settings
from omr_desk.market.rulebook.upstream import quotable_over, series_spellings, spreads_to
from omr_desk.market.vocabulary import INLAND, DeskKind, Product, Vocabulary, shipped_vocabulary

Densities = tuple[tuple[str, Decimal], ...]


def vocabulary_of(settings: Settings, densities: Densities) -> Vocabulary:
    known = shipped_vocabulary()
    kind: DeskKind = "products" if settings.series else "curves" if settings.curves else INLAND
    inputs = {name: series for name, series in known.series.items() if kind in series.desks}
    if kind == INLAND:
        assessed = _assessed_locations(settings)
        return replace(
            known,
            products=_products(settings, dict(densities)),
            locations=_locations(settings),
            other_locations={p: typed for p, typed in known.other_locations.items() if p not in assessed},
            series=inputs,
        )
    prompts = [name for name, curve in settings.curves.items() if curve.prompt]
    keyed = {"worldscale": [*settings.freight], "flat-rate": [*settings.routes], "prompt": prompts}
    for name, keys in keyed.items():
        if name in inputs:
            inputs[name] = replace(inputs[name], keys=tuple(keys))
    products = {}
    spellings = series_spellings(settings.series, settings.groups, settings.quoting.group_spellings)
    for name, row in settings.series.items():
        bases = quotable_over(name, settings.series, settings.quoting)
        products[name] = Product(
            row.name, row.name, ZERO, spellings[name], None, bases, row.method == "swap", row.unit
        )
    for name, curve in settings.curves.items():
        others = spreads_to(name, settings.curves)
        products[name] = Product(curve.name, curve.name, ZERO, curve.spellings, None, others, True, "$/t")
    return Vocabulary(products, {}, {}, {}, inputs, settings.zone, kind)


def _products(settings: Settings, densities: dict[str, Decimal]) -> dict[str, Product]:
    rules, known = settings.products, shipped_vocabulary().products
    products = {}
    for key, rule in rules.items():
        shipped = known.get(key, Product(key, key, ZERO))
        products[key] = replace(
            shipped,
            name=rule.name or shipped.name,
            short=rule.name or shipped.short,
            density=rule.density or densities.get(key, shipped.density),
            spellings=(*shipped.spellings, *rule.spellings),
            assessed=True,
        )
    # The first to have a spelling keeps it, so a rulebook's own words go before the shipped ones.
    for key, shipped in known.items():
        products.setdefault(
            key, replace(shipped, density=densities.get(key, shipped.density), assessed=False)
        )
    return products


def _locations(settings: Settings) -> dict[str, tuple[str, ...]]:
    """The assessed and the rulebook's own come first, so that no other depot takes their words."""
    known = shipped_vocabulary().locations
    added = {place: (*known.get(place, ()), *typed) for place, typed in settings.locations.items()}
    assessed = _assessed_locations(settings)
    first = {place: typed for place, typed in known.items() if place in assessed} | added
    return first | {place: typed for place, typed in known.items() if place not in first}


def _assessed_locations(settings: Settings) -> set[str]:
    return {p for region in settings.regions.values() for p in (*region.locations, *region.adjusted)}
