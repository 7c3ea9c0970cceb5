"""Published prices over a period, as a frame of exact decimals with one row a day."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import TYPE_CHECKING, Literal, NamedTuple, cast

from omr_desk.desk.ledger import Ledger
from omr_desk.market.figure import BASIS_NAMES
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

    def table(self) -> Table:
        names = cast(list[tuple[str, str]], list(self.frame.columns))
        columns = [Column(_HEADINGS[name], line, name == "difference") for line, name in names]
        rows: list[Sequence[Cell]] = list(self.frame.itertuples(name=None))
        return Table(
            "History", self.title, [Column("Day"), *columns], rows, ("Prices in €/100l.", *self.notes)
        )


_HEADINGS = {"price": "Price", "low": "Low", "high": "High", "basis": "Basis", "difference": "Spread"}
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
    title, notes = "Published prices", []
    if view == "spreads":
        title = f"Spreads to {names[0]}" if names else "Regional spreads"
        cells = {
            (f"{n} − {names[0]}", "difference"): _less(cells[n, "price"], cells[names[0], "price"])
            for n in names[1:]
        }
    elif view == "imports":
        title, inland, cells = "Inland against import prices, both with the CO2 cost", cells, {}
        for market, name in zip(markets, names, strict=True):
            cells[name, "price"] = inland[name, "price"]
            if (destination := import_destination(rulebook, market.region)) is None:
                notes.append(f"{name} has no import price.")
                continue
            line = f"Import {rulebook.market_name(Market(market.product, destination))}"
            figures = ledger.tables.figures("import", market.product, destination, first, last)
            cells[line, "price"] = {f.day: f.value for f in figures if f.field == "price-with-co2"}
            cells[line, "difference"] = _less(cells[name, "price"], cells[line, "price"])
    frame = pd.DataFrame({column: pd.Series(values, dtype=object) for column, values in cells.items()})
    frame = frame.sort_index()
    return PriceHistory(title, frame.where(frame.notna(), None), tuple(notes))


def _market_cells(ledger: Ledger, name: str, market: Market, first: date, last: date, band: bool) -> Cells:
    daily = ledger.tables.figures("daily", *market, first, last)
    outright = [f for f in ledger.tables.figures("differential", *market, first, last) if f.field == "price"]
    # The best that each day has: its vDIP, else its mid, else its outright price.
    main = {f.day: f for field in ("price", "mid", "vdip") for f in (*outright, *daily) if f.field == field}
    cells: Cells = {(name, "price"): {day: figure.value for day, figure in main.items()}}
    if band:
        for side in ("low", "high"):
            if values := {f.day: f.value for f in daily if f.field == side}:
                cells[name, side] = dict(values)
        cells[name, "basis"] = {
            day: BASIS_NAMES.get(f.basis, f.basis.capitalize()) for day, f in main.items()
        }
    return cells


def _less(one: dict[date, Cell], other: dict[date, Cell]) -> dict[date, Cell]:
    return {
        day: value - less
        for day, value in one.items()
        if isinstance(value, Decimal) and isinstance(less := other.get(day), Decimal)
    }
