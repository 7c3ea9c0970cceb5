"""What the window shows in its own way at each kind of desk. Texts are phrases. No Qt here."""

from collections.abc import Callable
from typing import NamedTuple

from omr_desk.market.language import phrase, tr
from omr_desk.market.vocabulary import DeskKind
from omr_desk.ui.pages.deals.columns import DEALS, ColumnSet
from omr_desk.ui.pages.deals.line_words import cargo_words, curve_words, truck_words
from omr_desk.ui.pages.upstream.columns import CURVES, PRODUCTS


class Manner(NamedTuple):
    columns: ColumnSet
    line_words: Callable[[], list[tuple[str, str]]]  # the entry line's; the first is a whole report
    first_row: str  # how to key one
    no_market: str
    input_key: str
    input_fields: int  # how many of the form's
    lacks: tuple[str, ...] = ()  # pages, and the views of History
    in_london: bool = False  # its trade times. The journal's stay German

    def market_time(self, text: str) -> str:
        return tr("London {time}", time=text) if self.in_london else text

    def journal_time(self, text: str) -> str:
        return tr("{text} (German time)", text=text) if self.in_london else text


_INLAND = Manner(
    DEALS,
    truck_words,
    first_row=phrase("Type the source, then Tab to product, location, price and volume. Enter saves."),
    no_market=phrase("Give the row a product and a location to see its market."),
    input_key=phrase("Place, product, month or year"),
    input_fields=6,
)
_PRODUCTS = Manner(
    PRODUCTS,
    cargo_words,
    first_row=phrase("Type the source, then Tab through the row. Enter saves."),
    no_market=phrase("Give the row a series to see its market."),
    input_key=phrase("Month, route or curve, if any"),
    input_fields=3,
    lacks=("calls", "imports"),
    in_london=True,
)
MANNERS: dict[DeskKind, Manner] = {
    "inland": _INLAND,
    "products": _PRODUCTS,
    "curves": _PRODUCTS._replace(columns=CURVES, line_words=curve_words),
}
