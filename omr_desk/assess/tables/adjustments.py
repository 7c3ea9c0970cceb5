"""The freight adjustments in force."""

from collections.abc import Iterator

from omr_desk.assess.sheet import Sheet, published
from omr_desk.assess.tables.declaration import PRICE_UNIT, Listed, ReportTable
from omr_desk.market.figure import FigureKey
from omr_desk.market.language import phrase, tr
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import Market, place_id


def _assess(sheet: Sheet) -> None:
    for place, taken_from in sheet.rulebook.adjusted_as.items():
        if given := sheet.evidence.inputs.latest("freight-adjustment", taken_from, sheet.day):
            text = tr(
                "Given for {place} on {day:%d %b %Y}, and in force until changed.",
                place=taken_from,
                day=given.day,
            )
            sheet.put(
                "freight-adjustment", Market("", place_id(place)), "adjustment", published(given.value, text)
            )
        else:
            sheet.miss("freight-adjustment", "freight-adjustment", taken_from)


def _series(rulebook: Rulebook) -> Iterator[Listed]:
    for place in rulebook.adjusted_as:
        key = FigureKey("freight-adjustment", "", place_id(place), "adjustment")
        yield Listed(key, f"Freight adjustment, {place}", PRICE_UNIT, "keyed")


TABLE = ReportTable("freight-adjustment", phrase("Freight adjustments"), PRICE_UNIT, _series, _assess)
