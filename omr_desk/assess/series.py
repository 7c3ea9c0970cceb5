"""The catalogue of series that a rulebook can publish."""

from functools import lru_cache
from typing import NamedTuple

from omr_desk.assess.tables import tables_of
from omr_desk.assess.tables.declaration import Listed
from omr_desk.assess.upstream import upstream_series
from omr_desk.market.figure import FigureKey
from omr_desk.market.rulebook import Rulebook


class Series(NamedTuple):
    code: str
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


def place_in_series(rulebook: Rulebook, key: FigureKey) -> tuple[str, str, str, str]:
    """A figure's series code, its field and period within that series, and its unit."""
    code = series_code(key)
    if entry := _entries(rulebook).get(code):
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


@lru_cache(maxsize=4)
def _entries(rulebook: Rulebook) -> dict[str, Listed]:
    return {
        series_code(entry.key): entry for table in tables_of(rulebook) for entry in table.series(rulebook)
    }
