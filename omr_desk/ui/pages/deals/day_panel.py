"""The day in small, for when no row is chosen: the board, and the markets that are short."""

from omr_desk.desk.state.day import Day
from omr_desk.desk.views.shortfalls import short_markets
from omr_desk.market.figure import main_price
from omr_desk.market.language import display, tr, translated
from omr_desk.market.vocabulary import Market
from omr_desk.ui.widgets import Reader


def tell_day(reader: Reader, day: Day) -> None:
    reader.head(tr("The day so far") if not day.is_frozen else tr("The day"))
    if day.rulebook.products("outright"):
        _board(reader, day)
    else:
        _traded(reader, day)
    reader.present()


def _board(reader: Reader, day: Day) -> None:
    rulebook = day.rulebook
    products, short = rulebook.products("outright"), {} if day.is_frozen else short_markets(day)

    def cell(market: Market) -> str:
        price = _price(day, market) if market.region in rulebook.regions_of(market.product) else ""
        return f"○ {price}" if market in short else price

    headings = ["", *(translated(rulebook.vocabulary.products[product].short) for product in products)]
    rows = (
        [rulebook.region_name(region), *(cell(Market(product, region)) for product in products)]
        for region in rulebook.settings.regions
    )
    reader.grid(headings, rows)
    if short:
        reader.head("○ " + tr("Markets that are short"))
        reader.grid(
            [tr("Market"), tr("Needs")], ([rulebook.market_name(m), str(lack)] for m, lack in short.items())
        )
    elif not day.is_frozen:
        reader.line(tr("Every market has enough."), "good")


def _traded(reader: Reader, day: Day) -> None:
    """An upstream desk has too many series for a small board."""
    books = sorted(day.assessment.tape.books.items())
    rows = [[day.rulebook.market_name(m), str(len(book.lots)), _price(day, m)] for m, book in books]
    if rows:
        reader.grid([tr("Market"), tr("Reports"), tr("Price")], rows)
    else:
        reader.line(tr("Nothing has been reported yet."), "quiet")


def _price(day: Day, market: Market) -> str:
    figure = main_price(day.prices, market)
    return display(figure.text) if figure else "–"
