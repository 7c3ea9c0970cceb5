"""What the desk must know of a report table."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from omr_desk.assess.sheet import Sheet
from omr_desk.market.evidence import Evidence
from omr_desk.market.figure import FigureKey
from omr_desk.market.inputs import MarketInput
from omr_desk.market.published.notes import Note, Why
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import Market

PRICE_UNIT = "€/100l"
COUNT_UNITS = {"volume": "m³", "deals": "count", "sources": "count"}


class Listed(NamedTuple):
    """A series in the catalogue, which is in English."""

    key: FigureKey
    name: str
    unit: str
    method: str


def listed(rulebook: Rulebook, table: str, market: Market, field: str, method: str) -> Listed:
    """A series of one truck market."""
    name = f"{rulebook.market_name(market)}, {'vDIP' if field == 'vdip' else field}"
    return Listed(FigureKey(table, *market, field), name, COUNT_UNITS.get(field, PRICE_UNIT), method)


def not_of_the_day(evidence: Evidence, row: MarketInput) -> Why | None:
    """Most tables take only the day's last value."""
    if row.day != evidence.day:
        return "closed-day"
    return None if row == evidence.inputs.latest(row.series, row.key, row.day) else "overtaken"


class ReportTable(NamedTuple):
    id: str
    title: str  # a `phrase`
    unit: str  # of the table as a whole, and a `phrase` where it has words
    series: Callable[[Rulebook], Iterable[Listed]]
    assess: Callable[[Sheet], None] | None  # None where the figures are made with another table's
    section: str = ""  # of the rulebook, which it cannot do without
    inputs: tuple[str, ...] = ()  # the market inputs that it takes
    why_unused: Callable[[Evidence, MarketInput], Why | None] = not_of_the_day  # one of those
    notes: Callable[[Sheet], Iterable[Note]] | None = None  # asked once it has figures
