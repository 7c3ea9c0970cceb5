"""The day's own prices, one product at a time: a product's regions lean on each other, and on its base."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal

from omr_desk.assess.methods.consensus import assess_consensus
from omr_desk.assess.methods.look_back import assess_look_back
from omr_desk.assess.methods.outright import assess_outright, assess_surcharge
from omr_desk.assess.sheet import Sheet
from omr_desk.assess.tables.intraday import futures_given
from omr_desk.market.figure import Figure, FigureKey
from omr_desk.market.published.edition import Gap
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding

METHODS: dict[str, Callable[[Sheet, str], None]] = {
    "outright": assess_outright,
    "surcharge": assess_surcharge,
    "consensus": assess_consensus,
    "look-back": assess_look_back,
}


@dataclass(frozen=True, eq=False)
class Priced:
    """What a product's method wrote on its sheet."""

    figures: dict[FigureKey, Figure]
    proposals: list[Finding]
    unpriced: dict[Market, str]
    gaps: dict[Gap, None]
    differentials: list[tuple[Market, Decimal, Decimal]]

    def copy_to(self, sheet: Sheet) -> None:
        sheet.figures |= self.figures
        sheet.proposals += self.proposals
        sheet.unpriced |= self.unpriced
        sheet.gaps |= self.gaps
        sheet.differentials += self.differentials


def priced_product(tape: Tape, product: str) -> Priced:
    """The same object for as long as nothing that bears on the product changes."""
    evidence, base = tape.evidence, priced_base(tape, product)
    judgements = {market: its for market, its in evidence.judgements.items() if market.product == product}
    with_offers = {market for market in evidence.with_offers if market.product == product}
    given = tape.books_of(product), base, judgements, with_offers, futures_given(evidence)
    return tape.memo.recall(("priced", product), given, lambda: apply_method(Sheet(tape), product, base))


def priced_base(tape: Tape, product: str) -> Priced | None:
    rulebook = tape.evidence.rulebook
    base = rulebook.base_of(product)
    return priced_product(tape, base) if base and base in rulebook.settings.products else None


def apply_method(sheet: Sheet, product: str, base: Priced | None) -> Priced:
    sheet.figures |= base.figures if base else {}
    METHODS[sheet.settings.products[product].method](sheet, product)
    own = {key: figure for key, figure in sheet.figures.items() if key.product == product}
    return Priced(own, sheet.proposals, sheet.unpriced, sheet.gaps, sheet.differentials)
