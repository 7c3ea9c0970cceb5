"""Words for ids, so that people never see a raw one."""

from datetime import date

from omr_desk.market.figure import PRICE_TABLES, FigureKey, field_name
from omr_desk.market.rulebook import Rulebook

PRICE_UNIT = "€/100l"
NOT_ASSESSED = "Not assessed"

# Not strftime's, which follow the locale once a window has set it.
_MONTHS = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)
_TABLE_TITLES = {
    "daily": "Daily prices",
    "differential": "Differentials",
    "intraday": "Intraday indications",
    "futures": "Ice futures",
    "per-tonne": "Prices per tonne",
    "average-mtd": "Month-to-date average",
    "average-week": "Weekly average",
    "average-10-day": "10-day average",
    "average-half-month": "Half-month average",
    "average-month": "Monthly average",
    "freight-adjustment": "Freight adjustments",
    "import": "Import prices",
    "rhine-freight": "Rhine freight",
    "ghg-quota": "Greenhouse-gas quota",
    "cif-hamburg": "Diesel cif Hamburg",
    "changes": "Barge and biofuel changes",
    "lng": "Small-scale LNG",
}
_NAMES = {
    "class-1": "Class I",
    "class-2": "Class II",
    "lng": "LNG",
    "move": "Gasoil move",
    "ice-brent": "Ice Brent",
    "eurusd": "Dollars per euro",
    "eurchf": "Francs per euro",
    "ara": "ARA",
    "northwest-europe": "Northwest Europe",
    "per-mwh": "per MWh",
    "per-kg": "per kg",
    "per-km": "freight per km",
}


def long_date(day: date) -> str:
    return f"{day.day} {month_name(day)}"


def month_name(day: date) -> str:
    return f"{_MONTHS[day.month - 1]} {day.year}"


def table_title(table_id: str) -> str:
    return _TABLE_TITLES.get(table_id) or _words(table_id)


def product_label(rulebook: Rulebook, product: str, table: str = "") -> str:
    if table == "changes" and product in rulebook.vocabulary.barges:
        return rulebook.vocabulary.barges[product]
    known = rulebook.vocabulary.products.get(product)
    return known.short if known else _words(product)


def region_label(rulebook: Rulebook, region: str) -> str:
    if region not in rulebook.settings.regions:
        if region in _NAMES:
            return _NAMES[region]
        if region.endswith("-germany"):
            return region.replace("-", " ").title()
    return rulebook.region_name(region)


def field_label(field: str) -> str:
    """As it stands within a sentence."""
    name = _NAMES.get(field) or field_name(field)
    return name[:1].lower() + name[1:]


def figure_label(rulebook: Rulebook, key: FigureKey) -> str:
    """Names the table too, unless the figure is one of the day's own prices."""
    parts = (
        product_label(rulebook, key.product, key.table),
        region_label(rulebook, key.region),
        field_label(key.field),
    )
    label = " ".join(filter(None, parts))
    if key.table == "differential" and key.field in ("low", "high"):
        return f"{label} differential"
    return label if key.table in PRICE_TABLES else f"{label} ({table_title(key.table)})"


def key_label(rulebook: Rulebook, series: str, key: str) -> str:
    known = rulebook.vocabulary.series.get(series)
    if known is None or not key or known.key in ("location", "month", "year"):
        return key
    if known.key == "destination":
        return rulebook.vocabulary.destinations.get(key, (_words(key),))[0]
    return product_label(rulebook, key, "changes" if series.endswith("barge") else "")


def input_label(rulebook: Rulebook, series: str, key: str = "") -> str:
    known = rulebook.vocabulary.series.get(series)
    name = known.name if known else _words(series)
    return f"{name}, {key_label(rulebook, series, key)}" if key else name


def _words(identifier: str) -> str:
    return _NAMES.get(identifier) or identifier.replace("-", " ").capitalize()
