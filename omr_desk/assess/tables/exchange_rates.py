"""The day's exchange rates."""

from collections.abc import Iterator
from decimal import Decimal

from omr_desk.assess.sheet import Sheet, Value
from omr_desk.assess.tables.declaration import Listed, ReportTable
from omr_desk.market.exact import money
from omr_desk.market.figure import Explanation, FigureKey
from omr_desk.market.language import phrase, tr
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import Market


def _assess(sheet: Sheet) -> None:
    for series in TABLE.inputs:
        if (rate := sheet.need("exchange-rates", series)) is not None:
            # Not rounded to cents: the figures that use it could not be reproduced.
            exact = Value(Decimal(money(rate)), Explanation(tr("As given.")))
            sheet.put("exchange-rates", Market(series, ""), "rate", exact)


def _series(rulebook: Rulebook) -> Iterator[Listed]:
    for pair in TABLE.inputs:
        series = rulebook.vocabulary.series[pair]
        yield Listed(FigureKey("exchange-rates", pair, "", "rate"), series.name, series.unit, "keyed")


TABLE = ReportTable(
    "exchange-rates",
    phrase("Exchange rates"),
    phrase("per euro"),
    _series,
    _assess,
    inputs=("eurusd", "eurchf"),
)
