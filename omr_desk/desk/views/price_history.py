"""Published prices over a period, as a frame of exact decimals with one row a day."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import TYPE_CHECKING, Literal, NamedTuple, cast

from omr_desk.desk.state.ledger import Ledger
from omr_desk.market.figure import BASIS_NAMES, MAIN_FIELDS
from omr_desk.market.language import Names, phrase, tr
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import Market
from omr_desk.publish import Cell, Column, Table

if TYPE_CHECKING:
    import pandas as pd

View = Literal["prices", "spreads", "imports"]


class PriceHistory(NamedTuple):
    """The frame's columns are (line, field). Every line has the field `price`; a missing figure is None."""

    title: str
    frame: "pd.DataFrame"
    notes: tuple[str, ...] = ()
    unit: str = "€/100l"

    def table(self) -> Table:
        names = cast(list[tuple[str, str]], list(self.frame.columns))
        columns = [Column(_HEADINGS[name], line, name == "difference") for line, name in names]
        rows: list[Sequence[Cell]] = list(self.frame.itertuples(name=None))
        return Table(
            tr("History"),
            self.title,
            [Column(tr("Day")), *columns],
            rows,
            (tr("Prices in {unit}.", unit=self.unit), *self.notes),
        )


_HEADINGS = Names(
    {
        "price": phrase("Price"),
        "low": phrase("Low"),
        "high": phrase("High"),
        "basis": phrase("Basis"),
        "difference": phrase("Spread"),
    }
)
Cells = dict[tuple[str, str], dict[date, Cell]]


def import_destination(rulebook: Rulebook, region: str) -> str | None:
    """The import destination that lies in a region."""
    imports, names = rulebook.settings.imports, rulebook.vocabulary.destinations
    inside = (
        (d for d in imports.destinations if region in map(rulebook.region_of.get, names[d]))
        if imports
        else iter(())
    )
    return next(inside, None)


def price_history(
    ledger: Ledger, markets: Sequence[Market], first: date, last: date, view: View = "prices"
) -> PriceHistory:
    import pandas as pd  # half a second that the window's start can do without

    rulebook = ledger.register.rulebook(last)
    cells: Cells = {}
    for market in markets:
        cells |= _market_cells(ledger, rulebook.market_name(market), market, first, last, view == "prices")
    names = [rulebook.market_name(market) for market in markets]
    title, notes = tr("Published prices"), []
    if view == "spreads":
        title = tr("Spreads to {market}", market=names[0]) if names else tr("Regional spreads")
        inland, cells = cells, {}
        for name in names[1:]:
            line, sides = f"{name} − {names[0]}", (name, names[0])
            cells[line, "difference"] = spreads = _less(*(inland[side, "price"] for side in sides))
            cells[line, "basis"] = {
                day: " − ".join(str(inland[side, "basis"][day]) for side in sides) for day in spreads
            }
    elif view == "imports":
        title, inland, cells = tr("Inland against import prices, both with the CO2 cost"), cells, {}
        for market, name in zip(markets, names, strict=True):
            cells |= {(name, field): inland[name, field] for field in ("price", "basis")}
            if (destination := import_destination(rulebook, market.region)) is None:
                notes.append(tr("{market} has no import price.", market=name))
                continue
            line = tr("Import {market}", market=rulebook.market_name(Market(market.product, destination)))
            figures = ledger.tables.figures("import", market.product, destination, first, last)
            cells[line, "price"] = {f.day: f.value for f in figures if f.field == "price-with-co2"}
            cells[line, "difference"] = _less(cells[name, "price"], cells[line, "price"])
    frame = pd.DataFrame({column: pd.Series(values, dtype=object) for column, values in cells.items()})
    frame = frame.sort_index()
    units = ", ".join(
        dict.fromkeys(rulebook.unit_of(market.product) for market in markets or [Market("", "")])
    )
    return PriceHistory(title, frame.where(frame.notna(), None), tuple(notes), units)


def _market_cells(ledger: Ledger, name: str, market: Market, first: date, last: date, band: bool) -> Cells:
    daily = ledger.tables.figures("daily", *market, first, last)
    outright = [f for f in ledger.tables.figures("differential", *market, first, last) if f.field == "price"]
    # The best that each day has: its vDIP, else its mid, else its outright price.
    main = {f.day: f for field in reversed(MAIN_FIELDS) for f in (*outright, *daily) if f.field == field}
    cells: Cells = {(name, "price"): {day: figure.value for day, figure in main.items()}}
    if band:
        for side in ("low", "high"):
            if values := {f.day: f.value for f in daily if f.field == side}:
                cells[name, side] = dict(values)
    cells[name, "basis"] = {
        day: BASIS_NAMES.get(f.basis) or (f.basis and tr("Loaded")) for day, f in main.items()
    }
    return cells


def _less(one: dict[date, Cell], other: dict[date, Cell]) -> dict[date, Cell]:
    return {
        day: value - less
        for day, value in one.items()
        if isinstance(value, Decimal) and isinstance(less := other.get(day), Decimal)
    }
