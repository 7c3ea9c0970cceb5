"""One source gave most of the data behind a national consensus."""

from collections.abc import Iterator

from omr_desk.market.vocabulary import NATIONAL, Market
from omr_desk.scrutiny.checks.dominance import by_number
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding


def check(tape: Tape, product: str) -> Iterator[Finding]:
    rule = tape.evidence.rulebook.settings.products.get(product)
    if rule and rule.method == "consensus":
        books = tape.books_of(product).values()
        lines = [line for book in books for line in book.lines if line.lot.kind != "bid"]
        yield from by_number(tape, Market(product, NATIONAL), lines)
