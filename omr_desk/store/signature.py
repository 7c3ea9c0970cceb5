"""What a signature freezes. Part of the store format: add fields with defaults, never change one."""

from datetime import date, time
from decimal import Decimal
from typing import NamedTuple

from msgspec import Struct

from omr_desk.market.companies import Company
from omr_desk.market.figure import Explanation, Figure, FigureKey
from omr_desk.market.inputs import MarketInput
from omr_desk.market.past.history import Averaging
from omr_desk.market.rates import RateTable


class StoredFigure(NamedTuple):
    table: str
    product: str
    region: str
    field: str
    value: Decimal
    basis: str

    @classmethod
    def of(cls, figure: Figure) -> "StoredFigure":
        return cls(figure.table, figure.product, figure.region, figure.field, figure.value, figure.basis)

    @property
    def key(self) -> FigureKey:
        return FigureKey(self.table, self.product, self.region, self.field)

    def on(self, day: date, told: str = "") -> Figure:
        return Figure(day, *self, explanation=Explanation(told))


class Frozen(Struct, frozen=True):
    """A day's evidence from outside its own entries, kept so that no later release or rate can move it."""

    rulebook: str  # the whole text
    inputs: tuple[MarketInput, ...]
    companies: tuple[Company, ...]
    rates: RateTable
    calendar_from: date
    calendar: str  # a 1 for each publication day and a 0 for each closed day, from `calendar_from`
    history: tuple[tuple[date, int], ...]  # the versions of the earlier days that it saw
    restated: tuple[tuple[date, int], ...] = ()  # later versions, which only its averages took
    # Signatures that lack these two take them from `market.released`.
    densities: tuple[tuple[str, Decimal], ...] | None = None
    london_closed: tuple[date, ...] | None = None  # the weekdays, as far as any futures month is used
    stamps_to_come: tuple[time, ...] = ()
    excluded_steps: tuple[date, ...] = ()
    averaging: Averaging | None = None
    late_inputs: tuple[MarketInput, ...] | None = None


class SourceDay(NamedTuple):
    source: str
    reports: int
    on_time: int
    excluded: int
