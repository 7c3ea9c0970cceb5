"""One source gave most of the data behind a national consensus."""

from collections.abc import Iterator
from functools import partial

from omr_desk.market.vocabulary import NATIONAL, Market
from omr_desk.scrutiny.checks.dominance import by_number
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding


def check(tape: Tape, _: None) -> Iterator[Finding]:
    for product in tape.evidence.rulebook.products("consensus"):
        if books := tape.books_of(product):
            yield from tape.memo.recall(("consensus-source", product), books, partial(_found, tape, product))


def _found(tape: Tape, product: str) -> list[Finding]:
    books = tape.books_of(product).values()
    lines = [line for book in books for line in book.lines if line.lot.kind != "bid"]
    return list(by_number(tape, Market(product, NATIONAL), lines))
