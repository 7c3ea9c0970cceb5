"""A product with few deals that has moved overnight as nothing else has. Its deals cannot show that."""

from collections.abc import Iterator

from omr_desk.market.language import display, tr
from omr_desk.scrutiny.checks.listing import listing, reports_of
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected import outlook_of
from omr_desk.scrutiny.finding import Finding

_FEWEST_LOTS = 3  # that show a product's move


def check(tape: Tape, _: None) -> Iterator[Finding]:
    rulebook = tape.evidence.rulebook
    outlooks = (outlook_of(tape, product) for product in rulebook.settings.products)
    moves = {
        its: move for its in outlooks if its and not its.is_differential and (move := its.move) is not None
    }
    for outlook, move in moves.items():
        if outlook.learns:
            continue
        guides = {
            rulebook.vocabulary.products[other.product].label: its
            for other, its in moves.items()
            if other is not outlook and other.lots.count >= _FEWEST_LOTS
        }
        if outlook.futures.overnight:
            guides[tr("Ice gasoil")] = outlook.futures.overnight
        least = float(rulebook.settings.sensitivity.lone_move)
        if guides and all(abs(move - its) > least + abs(its) / 2 for its in guides.values()):
            message = tr(
                "{product} has moved by {move:+.2f} since the previous prices, on few deals. "
                "Other moves: {others}",
                product=rulebook.vocabulary.products[outlook.product].label,
                move=move,
                others=", ".join(f"{name} {display(its, '+.2f')}" for name, its in guides.items()),
            )
            for market, book in tape.books_of(outlook.product).items():
                yield listing("lone-move", market, message, reports_of(book.lines))
