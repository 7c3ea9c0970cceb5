"""The catalogue of series that a rulebook can publish."""

from typing import NamedTuple

from omr_desk.assess.kinds import method_of
from omr_desk.assess.tables import listed_series, series_code
from omr_desk.market.figure import FigureKey
from omr_desk.market.rulebook import Rulebook


class Series(NamedTuple):
    code: str
    name: str
    unit: str
    method: str


def published_series(rulebook: Rulebook) -> list[Series]:
    return [Series(*row) for row in method_of(rulebook).series(rulebook)]


def series_keys(rulebook: Rulebook) -> dict[str, FigureKey]:
    """By code."""
    return method_of(rulebook).keys(rulebook)


def place_in_series(rulebook: Rulebook, key: FigureKey) -> tuple[str, str, str, str]:
    """A figure's series code, its field and period within that series, and its unit."""
    code = series_code(key)
    if entry := listed_series(rulebook).get(code):
        return code, key.field, "" if entry.key.product else key.product, entry.unit
    # Upstream, a series holds all of a product's fields and periods.
    unit = {"volume": "t", "deals": "count", "sources": "count"}.get(key.field, rulebook.unit_of(key.product))
    if key.table == "daily":
        return key.product, key.field, key.region, unit
    if key.table == "differential" and key.product in rulebook.settings.series:
        return key.product, f"{key.field}-over-{key.region}", "", unit
    if key.product:
        return f"{key.product}.{key.table}", key.field, key.region, unit
    return f"{key.table}.{key.region}", key.field, "", unit
