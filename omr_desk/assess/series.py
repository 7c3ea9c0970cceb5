"""The catalogue of series that a rulebook can publish."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from omr_desk.assess.tables.prisma import prisma_tables
from omr_desk.assess.tables.references import CIF_HAMBURG, EXCHANGE_RATES, ara_prices, lng_prices
from omr_desk.assess.upstream import upstream_series
from omr_desk.market.figure import FigureKey, is_price
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import NATIONAL, Market, place_id

_PRICE = "€/100l"
_ENDS = ("low", "high")
_COUNTS = {"volume": "m³", "deals": "count", "sources": "count"}
_PERIOD_NAMES = {
    "mtd": "month-to-date",
    "week": "weekly",
    "10-day": "10-day",
    "half-month": "half-monthly",
    "month": "monthly",
}


class Series(NamedTuple):
    code: str
    name: str
    unit: str
    method: str


class _Entry(NamedTuple):
    key: FigureKey
    name: str
    unit: str
    method: str


def series_code(key: FigureKey) -> str:
    """The series that a figure belongs to. The quota's compliance years are periods of one series."""
    if key.table == "ghg-quota":
        key = key._replace(product="")
    return ".".join(part for part in key if part)


def published_series(rulebook: Rulebook) -> list[Series]:
    if rulebook.is_upstream:
        return [Series(*row) for row in upstream_series(rulebook)]
    return [Series(code, entry.name, entry.unit, entry.method) for code, entry in _entries(rulebook).items()]


def series_keys(rulebook: Rulebook) -> dict[str, FigureKey]:
    """By code. Upstream, each physical series' main price: a swap or a curve has one for every period."""
    if not rulebook.is_upstream:
        return {code: entry.key for code, entry in _entries(rulebook).items()}
    return {
        code: FigureKey("daily", code, "", "vwa" if row.method == "volume-weighted" else "mid")
        for code, row in rulebook.settings.series.items()
        if row.method != "swap"
    }


def _entries(rulebook: Rulebook) -> dict[str, _Entry]:
    optional = [_TABLES[table] for table in rulebook.settings.tables]
    parts = [_daily, _differentials, _prismas, _intraday, _averages, *optional]
    return {series_code(entry.key): entry for part in parts for entry in part(rulebook)}


def _entry(rulebook: Rulebook, table: str, market: Market, field: str, method: str) -> _Entry:
    name = f"{rulebook.market_name(market)}, {'vDIP' if field == 'vdip' else field}"
    return _Entry(FigureKey(table, *market, field), name, _COUNTS.get(field, _PRICE), method)


def _daily(rulebook: Rulebook) -> Iterator[_Entry]:
    daily = rulebook.settings.daily
    methods = {"vdip": "volume-weighted", "low": daily.range, "high": daily.range, "mid": "mean"}
    for market in rulebook.markets("outright", "surcharge"):
        traded = market.product in rulebook.products("outright")
        for field in daily.fields:
            yield _entry(rulebook, "daily", market, field, methods[field] if traded else "surcharge")
        yield _entry(rulebook, "daily", market, "change", "change")
        for count in _COUNTS if traded else ():
            yield _entry(rulebook, "daily", market, count, "total")


def _differentials(rulebook: Rulebook) -> Iterator[_Entry]:
    table = "differential"
    for product in rulebook.products("consensus"):
        yield _entry(rulebook, table, Market(product, NATIONAL), "consensus", "consensus")
    for market in rulebook.markets("consensus"):
        for side in _ENDS:
            entry = _entry(rulebook, table, market, side, "extremes")
            yield entry._replace(name=f"{entry.name} differential")
        yield _entry(rulebook, table, market, "price", "consensus")
    for market in rulebook.markets("look-back"):
        for field in ("differential", "price"):
            yield _entry(rulebook, table, market, field, "look-back")


def _prices(rulebook: Rulebook) -> list[_Entry]:
    return [entry for entry in (*_daily(rulebook), *_differentials(rulebook)) if is_price(entry.key)]


def _prismas(rulebook: Rulebook) -> Iterator[_Entry]:
    prisma = rulebook.settings.prisma
    for table, cut_off in zip(prisma_tables(rulebook), prisma.cut_offs, strict=True):
        for market in (m for m in rulebook.markets() if m.product in prisma.products):
            for side in _ENDS:
                entry = _entry(rulebook, table, market, side, "levels")
                yield entry._replace(name=f"{entry.name}, Prisma {cut_off:%H:%M}")


def _intraday(rulebook: Rulebook) -> Iterator[_Entry]:
    rules = rulebook.settings.intraday
    if rules is None:
        return
    stamps = [f"{stamp:%H:%M}" for stamp in rules.stamps]
    for product, name, unit, method in (
        ("ice-gasoil", "Ice gasoil", "$/t", "keyed"),
        ("ice-brent", "Ice Brent", "$/bbl", "keyed"),
        ("move", "Move in Ice gasoil", _PRICE, "futures-move"),
    ):
        for stamp in stamps:
            yield _Entry(FigureKey("futures", product, "", stamp), f"{name}, {stamp}", unit, method)
    for market in (m for m in rulebook.markets() if m.product in rules.products):
        for stamp in stamps:
            entry = _entry(rulebook, "intraday", market, stamp, "futures-move")
            yield entry._replace(name=f"{entry.name} indication")


def _averages(rulebook: Rulebook) -> Iterator[_Entry]:
    prices = _prices(rulebook)
    for period in rulebook.settings.averages.periods:
        table, words = f"average-{period}", f"{_PERIOD_NAMES[period]} average"
        for price in prices:
            yield _Entry(price.key._replace(table=table), f"{price.name}, {words}", _PRICE, "mean")
        for market in rulebook.markets():
            name = f"{rulebook.market_name(market)}, days in the {words}"
            yield _Entry(FigureKey(table, *market, "days"), name, "count", "total")


def _per_tonne(rulebook: Rulebook) -> Iterator[_Entry]:
    for price in _prices(rulebook):
        yield _Entry(price.key._replace(table="per-tonne"), f"{price.name}, per tonne", "€/t", "conversion")


def _adjustments(rulebook: Rulebook) -> Iterator[_Entry]:
    for place in rulebook.adjusted_as:
        key = FigureKey("freight-adjustment", "", place_id(place), "adjustment")
        yield _Entry(key, f"Freight adjustment, {place}", _PRICE, "keyed")


def _rhine(rulebook: Rulebook) -> Iterator[_Entry]:
    rules = rulebook.settings.rhine
    assert rules is not None
    for destination, (place, *_) in rulebook.vocabulary.destinations.items():
        unit = "CHF/t" if destination in rules.in_francs else "€/t"
        rows = [("gasoil", "rate", "fixtures")]
        if destination in rules.differentials:
            rows = [("gasoil", "differential", "fixtures"), ("gasoil", "rate", "sum")]
        for product, field, method in (*rows, ("gasoline", "premium", "keyed"), ("gasoline", "rate", "sum")):
            key = FigureKey("rhine-freight", product, destination, field)
            yield _Entry(key, f"Rhine freight to {place}, {product} {field}", unit, method)


def _imports(rulebook: Rulebook) -> Iterator[_Entry]:
    rules, known = rulebook.settings.imports, rulebook.vocabulary
    assert rules is not None
    for product in rules.products:
        for destination in rules.destinations:
            name = f"{known.products[product].short} {known.destinations[destination][0]}, import price"
            for field, words in (("price", ""), ("price-with-co2", " with CO2")):
                yield _Entry(FigureKey("import", product, destination, field), name + words, _PRICE, "import")


def _ghg_quota(_: Rulebook) -> Iterator[_Entry]:
    for side in _ENDS:
        key = FigureKey("ghg-quota", "", NATIONAL, side)
        yield _Entry(key, f"Greenhouse-gas quota, {side}", "€/t CO2e", "extremes")


def _cif_hamburg(_: Rulebook) -> Iterator[_Entry]:
    for field, method in (("price", "keyed"), ("differential", "difference"), ("month-to-date", "mean")):
        yield _Entry(
            FigureKey("cif-hamburg", *CIF_HAMBURG, field), f"Diesel cif Hamburg, {field}", "$/t", method
        )


def _changes(rulebook: Rulebook) -> Iterator[_Entry]:
    for keyed in ara_prices(rulebook.vocabulary):
        name = rulebook.vocabulary.barges[keyed.market.product]
        unit = rulebook.vocabulary.series[keyed.series].unit
        for field, method in (("price", "keyed"), ("change", "change")):
            yield _Entry(FigureKey("changes", *keyed.market, field), f"{name} fob ARA, {field}", unit, method)


def _lng(rulebook: Rulebook) -> Iterator[_Entry]:
    for keyed in lng_prices(rulebook.vocabulary):
        series = rulebook.vocabulary.series[keyed.series]
        name = f"{series.name}, {keyed.market.region.replace('-', ' ').title()}"
        yield _Entry(FigureKey("lng", *keyed.market, keyed.field), name, series.unit, "keyed")


def _exchange_rates(rulebook: Rulebook) -> Iterator[_Entry]:
    for pair in EXCHANGE_RATES:
        series = rulebook.vocabulary.series[pair]
        yield _Entry(FigureKey("exchange-rates", pair, "", "rate"), series.name, series.unit, "keyed")


_TABLES: dict[str, Callable[[Rulebook], Iterator[_Entry]]] = {
    "per-tonne": _per_tonne,
    "freight-adjustment": _adjustments,
    "rhine-freight": _rhine,
    "import": _imports,
    "ghg-quota": _ghg_quota,
    "cif-hamburg": _cif_hamburg,
    "changes": _changes,
    "lng": _lng,
    "exchange-rates": _exchange_rates,
}
