"""The day's own prices. `assess.methods` makes them, before any other table."""

from collections.abc import Iterator
from datetime import timedelta

from omr_desk.assess.sheet import Sheet
from omr_desk.assess.tables.declaration import (
    COUNT_UNITS,
    PRICE_UNIT,
    Listed,
    ReportTable,
    listed,
)
from omr_desk.market.figure import is_price
from omr_desk.market.language import phrase
from omr_desk.market.published.notes import Note
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import NATIONAL, Market


def _series(rulebook: Rulebook) -> Iterator[Listed]:
    daily = rulebook.settings.daily
    methods = {"vdip": "volume-weighted", "low": daily.range, "high": daily.range, "mid": "mean"}
    for market in rulebook.markets("outright", "surcharge"):
        traded = market.product in rulebook.products("outright")
        for field in daily.fields:
            yield listed(rulebook, "daily", market, field, methods[field] if traded else "surcharge")
        yield listed(rulebook, "daily", market, "change", "change")
        for count in COUNT_UNITS if traded else ():
            yield listed(rulebook, "daily", market, count, "total")


def _differential_series(rulebook: Rulebook) -> Iterator[Listed]:
    table = "differential"
    for product in rulebook.products("consensus"):
        yield listed(rulebook, table, Market(product, NATIONAL), "consensus", "consensus")
    for market in rulebook.markets("consensus"):
        for side in ("low", "high"):
            entry = listed(rulebook, table, market, side, "extremes")
            yield entry._replace(name=f"{entry.name} differential")
        yield listed(rulebook, table, market, "price", "consensus")
    for market in rulebook.markets("look-back"):
        for field in ("differential", "price"):
            yield listed(rulebook, table, market, field, "look-back")


def price_series(rulebook: Rulebook) -> list[Listed]:
    return [entry for entry in (*_series(rulebook), *_differential_series(rulebook)) if is_price(entry.key)]


def _notes(sheet: Sheet) -> Iterator[Note]:
    """Only the steps that a deal of the day could load across."""
    last = sheet.day + timedelta(days=sheet.settings.loading_days)
    if steps := sorted(step for step in sheet.evidence.excluded_steps if sheet.day < step <= last):
        yield Note("daily", "steps-excluded", tuple(steps))


DAILY = ReportTable("daily", phrase("Daily prices"), PRICE_UNIT, _series, None, notes=_notes)
DIFFERENTIAL = ReportTable("differential", phrase("Differentials"), PRICE_UNIT, _differential_series, None)
