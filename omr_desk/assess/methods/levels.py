"""Low and high from price levels, for the day and for a Prisma."""

from collections.abc import Sequence
from decimal import Decimal
from functools import partial
from itertools import groupby

from msgspec.structs import replace

from omr_desk.assess.sheet import Sheet, Value, published
from omr_desk.market.exact import ZERO, about, plain, plus, quotient
from omr_desk.market.figure import Explanation, Lot
from omr_desk.market.language import filled, phrase, tr
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.book import Book, by_level, is_differential, turnover_of, volume_of

_TAKEN = {
    ("low", True): phrase("Volume-weighted average of the lowest price levels that reach {volume} m³"),
    ("high", True): phrase("Volume-weighted average of the highest price levels that reach {volume} m³"),
    ("low", False): phrase("Volume-weighted average of the cheapest whole trades that reach {volume} m³"),
    ("high", False): phrase("Volume-weighted average of the dearest whole trades that reach {volume} m³"),
}


def weighted(lots: Sequence[Lot], text: str) -> Value:
    return _weighted(lots, turnover_of(lots), volume_of(lots), text)


def weighted_book(book: Book, offers: list[Lot], text: str) -> Value:
    turnover, volume = plus(book.turnover, turnover_of(offers)), plus(book.volume, volume_of(offers))
    return _weighted(book.deals + offers, turnover, volume, text)


def _weighted(lots: Sequence[Lot], turnover: Decimal, volume: Decimal, text: str) -> Value:
    exact = quotient(turnover, volume)
    told = tr("{what}: {mean} on {volume} m³.", what=text, mean=about(exact), volume=plain(volume))
    return published(exact, Explanation(told, tuple(lots), weighted=True))


def level_rule(ranked: Sequence[Lot], volume: Decimal, side: str, whole_level: bool) -> Value:
    """`ranked` has the lowest first. Of equal prices the smallest go first, whatever the order of entry."""
    taken: list[Lot] = []
    reached = ZERO
    for _, level in groupby(reversed(ranked) if side == "high" else ranked, key=by_level):
        for lot in sorted(level, key=lambda lot: (lot.volume, lot.reports[0].number)):
            if whole_level or reached < volume:
                taken.append(lot)
                reached = plus(reached, lot.volume)
        if reached >= volume:
            break
    if reached < volume:
        text = tr(
            "All levels together fall short of {volume} m³. Their volume-weighted average", volume=volume
        )
    else:
        text = filled(_TAKEN[side, whole_level], volume=volume)
    return weighted(taken, text)


def priced(book: Book, base: Decimal | None) -> Book:
    """Puts differentials on the base price. Without one, they wait."""

    def outright(lots: list[Lot]) -> list[Lot]:
        if base is None:
            return [lot for lot in lots if not is_differential(lot)]
        return [replace(lot, level=plus(base, lot.level)) if is_differential(lot) else lot for lot in lots]

    return Book(outright(book.deals), outright(book.bids), outright(book.offers), book.key)


def joining_offers(sheet: Sheet, market: Market, book: Book) -> list[Lot]:
    """The offers that join the levels. One with no volume counts as the low/high volume."""
    if not book.takes_offers(sheet.settings.daily, market in sheet.evidence.with_offers):
        return []
    volume = sheet.settings.products[market.product].level_volume or ZERO
    return [lot if lot.volume else replace(lot, volume=volume) for lot in book.offers]


def low_and_high(sheet: Sheet, market: Market, book: Book) -> dict[str, Value]:
    """Empty where nothing joins the levels."""
    volume = sheet.settings.products[market.product].level_volume or ZERO
    offers = joining_offers(sheet, market, book)
    if not book.deals and not offers:
        return {}
    ranked = sorted(book.ranked + offers, key=by_level) if offers else book.ranked
    end_of = partial(level_rule, volume=volume, whole_level=sheet.settings.daily.last_level == "whole")
    ends = {side: end_of(ranked, side=side) for side in ("low", "high")}
    if offers and book.deals and sheet.settings.daily.offers == "by-choice":
        # Offers that a reporter lets in only widen the range.
        ends["low"] = min(end_of(book.ranked, side="low"), ends["low"], key=lambda end: end.value)
        ends["high"] = max(end_of(book.ranked, side="high"), ends["high"], key=lambda end: end.value)
    return ends


def extreme(lots: Sequence[Lot], side: str, text: str) -> Value:
    level = (min if side == "low" else max)(map(by_level, lots))
    return published(level, Explanation(text, tuple([lot for lot in lots if lot.level == level])))
